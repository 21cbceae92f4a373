// Follows the values that have tabs through the edits of their document.
import { hashOf } from '../../../../shared/src/text/char-sequence.js';
import type { LargeStringBuffer } from '../../../../shared/src/text/large-string-buffer.js';
import type { OffsetRange } from '../../analysis/index.js';
import type { EditListener } from '../workspace/open-document.js';

interface Span {
  start: number;
  end: number;
}

/** Text that an edit puts in or takes out, without the white space around it: a moved line is indented anew. */
interface Piece {
  /** Missing if it is too long to compare. */
  readonly text: string | undefined;
  readonly span: Span;
  /** How much white space came first. */
  readonly indent: number;
}

/** An edit has taken the value away, or has left it open which of two copies it is. */
interface Loss {
  /** All that has been written since. If the value is anywhere, it is in here. */
  written: Span[];
  /** Hashes of what has been taken out elsewhere since. Moving that does not make it the value. */
  readonly foreign: Set<number>;
  /** What was taken out with the value, where that was, and the value's place in it. */
  readonly cut?: { readonly text: string; readonly span: Span; readonly value: OffsetRange };
  /** What was inserted beside the value. */
  readonly copy?: string;
  /** The change that caused the loss is still being applied. */
  isFresh: boolean;
}

/** A value that moves with longer text has to be found by its name. */
const LONGEST_PIECE = 1 << 20;
const MOST_PIECES = 256;
/** What an edit of the value itself may add at either end, as opposed to a neighbour or a line. */
const CONTINUATION = /^[\w+/=%.~-]+$/;

/** The place of one value. */
export class Mark {
  private span: Span;
  private loss: Loss | undefined = undefined;

  constructor({ start, end }: OffsetRange) {
    this.span = { start, end };
  }

  /** Missing while the value is lost. */
  get place(): OffsetRange | undefined {
    return this.loss ? undefined : { ...this.span };
  }

  /** Whether a lost value can have gone there. A copy that was there before is another value. */
  mayHaveMovedTo(range: OffsetRange): boolean {
    return this.loss?.written.some((span) => overlap(span, range)) ?? false;
  }

  /** `text` is as it was before the edit. */
  edit(text: LargeStringBuffer, edit: OffsetRange, inserted: string, removed: Piece): void {
    const { span, loss } = this;
    if (loss) {
      if (removed.text && !this.mayHaveMovedTo(removed.span)) loss.foreign.add(hashOf(removed.text));
      for (const each of loss.written) move(each, edit, inserted);
      loss.written = loss.written.filter(({ start, end }) => start < end);
      if (loss.cut && edit.start < loss.cut.span.start) move(loss.cut.span, edit, inserted);
    } else if (isWithin(span, edit, inserted)) {
      span.end += inserted.length - (edit.end - edit.start);
    } else {
      const isCut = overlap(span, edit);
      const cut = isCut ? cutOf(edit, removed, span) : undefined;
      const copy = isCopyBeside(text, span, edit, inserted) ? inserted.trim() : undefined;
      move(span, edit, inserted);
      const written = span.start < span.end ? [span] : [];
      if (isCut || copy) this.loss = { written, foreign: new Set(), cut, copy, isFresh: true };
    }
  }

  /** Takes the value up again if one change has moved it or its neighbour, or a later one has put it back. */
  endChange(inserted: readonly Piece[], removed: readonly Piece[]): void {
    const { loss } = this;
    if (!loss) return;
    const { cut, copy, isFresh, written, foreign } = loss;
    loss.isFresh = false;
    const pieces = inserted.filter(({ text }) => text === undefined || !foreign.has(hashOf(text)));
    const back = pieces.filter(
      ({ text, span, indent }) =>
        cut && text === cut.text && (isFresh || span.start - indent === cut.span.start),
    );
    if (cut && back.length === 1) {
      const { start } = back[0].span;
      this.span = { start: start + cut.value.start, end: start + cut.value.end };
      this.loss = undefined;
    } else if (isFresh && copy && removed.some(({ text }) => text === copy)) this.loss = undefined;
    else {
      for (const { span } of pieces) {
        const last = written.at(-1);
        // Typing makes one span, not one for each key.
        if (last && last.start <= span.start && span.start <= last.end)
          last.end = Math.max(last.end, span.end);
        else if (written.length < MOST_PIECES) written.push({ ...span });
      }
    }
  }
}

/** The marks of one document, by the ids of their tabs, each with what was last known of its value. */
export class Marks<Known> implements EditListener {
  readonly byId = new Map<string, { readonly mark: Mark; readonly known: Known }>();
  /** What the current change has inserted and removed so far. */
  private inserted: Piece[] = [];
  private removed: Piece[] = [];
  /** Removed by the change before, which this one may be undoing. */
  private lastRemoved: Piece[] = [];

  willEdit(text: LargeStringBuffer, edit: OffsetRange, inserted: string): void {
    const removed =
      edit.end - edit.start > LONGEST_PIECE
        ? { text: undefined, span: edit, indent: 0 }
        : pieceOf(text.substring(edit.start, edit.end), edit.start);
    for (const { mark } of this.byId.values()) mark.edit(text, edit, inserted, removed);
    if (this.hasTooManyEdits) return;
    for (const { span } of this.inserted) move(span, edit, inserted);
    if (inserted.trim() !== '') this.inserted.push(pieceOf(inserted, edit.start));
    if (removed.text) this.removed.push(removed);
  }

  didChange(): void {
    const [inserted, removed] = this.hasTooManyEdits
      ? [[], []]
      : [this.inserted, [...this.removed, ...this.lastRemoved]];
    for (const { mark } of this.byId.values()) mark.endChange(inserted, removed);
    this.inserted = [];
    this.lastRemoved = this.removed;
    this.removed = [];
  }

  /** A value that such a change takes away stays lost. */
  private get hasTooManyEdits(): boolean {
    return this.inserted.length > MOST_PIECES;
  }
}

export function overlap(first: OffsetRange, second: OffsetRange): boolean {
  return first.start < second.end && second.start < first.end;
}

function isWithin(span: Span, { start, end }: OffsetRange, inserted: string): boolean {
  if (start < span.start || end > span.end) return false;
  const isAtEdge = start === end && (start === span.start || start === span.end);
  return !isAtEdge || span.start === span.end || CONTINUATION.test(inserted);
}

/** What is left of a span after an edit. Text that is inserted at either of its ends stays outside it. */
function move(span: Span, { start, end }: OffsetRange, inserted: string): void {
  const growth = inserted.length - (end - start);
  if (span.start >= end) span.start += growth;
  else span.start = Math.min(span.start, start);
  span.end = Math.max(span.end > end ? span.end + growth : Math.min(span.end, start), span.start);
}

/** Copy Line Down inserts its copy above, and Copy Line Up below, so such an edit does not tell which is which. */
function isCopyBeside(
  text: LargeStringBuffer,
  span: Span,
  { start, end }: OffsetRange,
  inserted: string,
): boolean {
  const from = start <= span.start ? start : start - inserted.length;
  const to = from + inserted.length;
  const hasValue = from >= 0 && from <= span.start && span.end <= to && to <= text.length;
  return start === end && hasValue && text.substring(from, to) === inserted;
}

function cutOf({ start, end }: OffsetRange, { text, span }: Piece, value: Span): Loss['cut'] {
  if (!text || start > value.start || end < value.end) return undefined;
  const [from, to] = [value.start, value.end].map((offset) =>
    Math.min(Math.max(offset - span.start, 0), text.length),
  );
  return { text, span: { start, end: start }, value: { start: from, end: to } };
}

function pieceOf(spaced: string, offset: number): Piece {
  const indent = spaced.length - spaced.trimStart().length;
  const text = spaced.trim();
  const span = { start: offset + indent, end: offset + indent + text.length };
  return { text: text.length > LONGEST_PIECE ? undefined : text, span, indent };
}
