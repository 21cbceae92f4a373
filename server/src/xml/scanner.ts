import { Char, isXmlSpace } from '../../../shared/src/text/characters.js';
import { Class, CLASSES, findStop, findText, skipClass, startsWith } from './character-classes.js';
import { Cursor, Read } from './cursor.js';
import { readStart } from './declaration.js';
import { DOCTYPE_OPENER, readDoctype } from './dtd/doctype.js';
import { closeIfMatching, firstUnclosed, plainValueEnd, readEndTag, readStartTag } from './elements.js';
import {
  IGNORES_CONTENT,
  type Cause,
  type MarkupProblem,
  type ScanHandler,
  type ValueHandler,
} from './handler.js';
import { formatCount, XmlLimit } from './limits.js';
import { cutOffMessage } from './messages.js';
import type { Prolog } from './prolog.js';
import { replay } from './prediction/replay.js';
import { TagCache } from './prediction/tag-cache.js';
import { openSection, readSection, sectionAt, SectionLength, sectionOf } from './sections.js';
import { Flag, Mode, SURROUNDING_ELEMENT, type ScanState } from './state.js';
import { TagReader, TOO_MUCH_MARKUP } from './tag-reader.js';
import { StringSource, SUBSTITUTE, type TextSource, type TextWindow } from './text-source.js';
import { readText } from './text.js';
import { endsInRawData } from './vtk-raw-data.js';

/** As Git writes it. Both sides follow, so their tags need not nest. */
const CONFLICT_MARKER = '<<<<<<< ';

export interface Step<Data> {
  /** The offset that the scan can be resumed at, with `state`. */
  readonly end: number;
  readonly state: ScanState<Data>;
  /** How much text after `end` was looked at, and so can change this step's results. */
  readonly lookahead: number;
  readonly undecodable: { readonly offset: number; readonly message: string } | undefined;
}

const enum Margin {
  /** Read beyond the stop, so that the token that crosses it usually fits. */
  Window = 256,
  /** The most that a reader looks beyond its token without saying so. */
  Lookahead = 16,
  /** How much of an unusual value its handler sees before the value is read. */
  Glance = 48,
}

/** Tag prediction learns one tag for this many that it has missed. */
const LEARNING_COST = 4;

/** The one XML scanner: tolerant of faults, and resumable between any two tokens. */
export class Scanner<Data> {
  private readonly cursor: Cursor<Data>;
  private readonly tagCache: TagCache<Data> | undefined;
  private lastEnd = -1;
  private tags: TagReader<Data> | undefined = undefined;

  constructor(
    private readonly source: TextSource,
    handler: ScanHandler<Data>,
    private readonly margin: number = Margin.Window,
    learningCost = LEARNING_COST,
  ) {
    this.cursor = new Cursor(handler);
    this.tagCache = handler.values && new TagCache(this.cursor, learningCost);
  }

  /** Scans from `start` to the first place at or after `stop` where it can pause. */
  step(start: number, stop: number, state: ScanState<Data>): Step<Data> {
    const { cursor, source } = this;
    const target = Math.min(stop, source.length);
    cursor.restore(state);
    cursor.lookedUpTo = start;
    if (start !== this.lastEnd) cursor.expansionBudget = XmlLimit.FreeExpansion;
    cursor.expansionBudget += (target - start) * XmlLimit.ExpansionRatio;
    this.updateTextEvents();
    let position = start;
    let reach = target + this.margin;
    let undecodable: Step<Data>['undecodable'];
    while (position < target && cursor.mode !== Mode.Stopped) {
      const window = source.read(position, Math.min(reach, source.length));
      cursor.enter(window, source.length);
      const scanned = this.scanUntil(0, pausePoint(cursor.window, target - position));
      const bad = window.undecodable;
      const readLength = (cursor.mode as Mode) === Mode.Stopped ? cursor.stoppedAt - position : scanned;
      if (bad && bad.index < readLength)
        undecodable ??= { offset: position + bad.index, message: bad.message };
      position += scanned;
      const held = window.length - scanned;
      if (position < target && held > XmlLimit.MarkupLength) {
        cursor.giveUp('xml-limit', `${TOO_MUCH_MARKUP}; the rest is not checked`, scanned, scanned + 1);
        cursor.lookAt(window.length);
      }
      reach = position + Math.min(held * 4 + this.margin + 1, XmlLimit.MarkupLength + 1);
    }
    const end = (this.lastEnd = Math.max(position, target));
    if (end === source.length) this.reportUnfinished();
    const lookahead = Math.max(cursor.lookedUpTo - end, 0) + Margin.Lookahead;
    return { end, state: cursor.snapshot(), lookahead, undecodable };
  }

  /** Stops short of `stop` when a token does not fit the window. */
  private scanUntil(from: number, stop: number): number {
    const { cursor, tagCache } = this;
    const { codes } = cursor;
    let index = from;
    while (index < stop) {
      if (tagCache !== undefined && mayPredictAt(cursor, index))
        index = replay(cursor, tagCache, index, stop);
      const { mode } = cursor;
      let next: number;
      if (mode === Mode.Content) {
        // Most text between tags is indentation, which is not worth a call.
        if (!cursor.emitsText) while (index + 1 < stop && isXmlSpace(codes[index])) index++;
        next = codes[index] === Char.LessThan ? this.readMarkup(index) : readText(cursor, index, stop);
      } else if (mode === Mode.ValueStart) next = this.readValue(index, cursor.handler.values!);
      else if (mode === Mode.Start) next = readStart(cursor, index);
      else next = mode === Mode.Stopped ? stop : readSection(cursor, index, stop);
      if (next === Read.NeedMore) break;
      index = next;
    }
    return index;
  }

  private readMarkup(from: number): number {
    const { cursor } = this;
    if (cursor.lacks(from + SectionLength.LongestOpener)) return Read.NeedMore;
    if (from + 1 === cursor.length)
      return cursor.giveUp('xml-unclosed', cutOffMessage('inside a tag'), from, from + 1);
    const second = cursor.codes[from + 1];
    const isEndTag = second === Char.Slash;
    if (!isEndTag && (CLASSES[second] & Class.NameStart) === 0) return this.readOtherMarkup(from);
    if (cursor.flags & Flag.Streaming) {
      cursor.flags &= ~Flag.Streaming;
      this.updateTextEvents();
      cursor.handler.values?.endValue(cursor, from, isEndTag);
    }
    return isEndTag
      ? readEndTag(cursor, from)
      : readStartTag(
          cursor,
          (this.tags ??= new TagReader(cursor, cursor.handler.names)),
          this.tagCache,
          from,
        );
  }

  private readOtherMarkup(from: number): number {
    const { cursor } = this;
    const section = sectionAt(cursor.codes, from, cursor.length);
    if (section) return openSection(cursor, from, section);
    if (startsWith(cursor.codes, from, cursor.length, DOCTYPE_OPENER))
      return readDoctype(cursor, from, firstFaultInContent);
    if (startsWith(cursor.codes, from, cursor.length, CONFLICT_MARKER)) {
      const message = 'A merge conflict starts here; the rest is not checked until it is resolved';
      return cursor.giveUp('xml-syntax', message, from, from + CONFLICT_MARKER.length);
    }
    cursor.report('xml-syntax', 'This < starts no tag; write &lt; for the character itself', from, from + 1);
    return from + 1;
  }

  private readValue(from: number, values: ValueHandler<Data>): number {
    const { cursor } = this;
    const limit = values.holdLimit(cursor.open.data);
    const end = plainValueEnd(cursor, from, limit);
    if (end < 0) return this.readUnusualValue(from, from + limit + 1, values);
    cursor.mode = Mode.Content;
    values.plainValue(cursor, from, end);
    return closeIfMatching(cursor, end) ?? end;
  }

  private readUnusualValue(from: number, reach: number, values: ValueHandler<Data>): number {
    const { cursor } = this;
    const { codes, words, length } = cursor;
    const searchEnd = Math.min(reach, length);
    const first = skipClass(codes, from, searchEnd, Class.Space);
    // Only past this is it certain that the value is not a plain one that the window has cut short.
    const glancedAt = findStop(codes, words, first, searchEnd, Class.PlainTextStop) + Margin.Glance;
    if (cursor.lacks(glancedAt)) return Read.NeedMore;
    cursor.lookAt(glancedAt);
    if (values.tryTakeByStart(cursor, first, Math.min(first + Margin.Glance, length))) {
      cursor.mode = Mode.Content;
      return from;
    }
    const end = findTag(cursor, from, searchEnd);
    const decidedAt = (end < 0 ? reach : end) + SectionLength.LongestOpener;
    if (cursor.lacks(decidedAt)) return Read.NeedMore;
    cursor.lookAt(decidedAt);
    cursor.mode = Mode.Content;
    if (end < 0) {
      if (reach <= cursor.length) this.startLongValue(from, values);
      return from;
    }
    if (!startsWith(cursor.codes, end, cursor.length, '</')) return from;
    values.startValue(cursor, from, false);
    cursor.emitsText = true;
    this.scanUntil(from, end);
    this.updateTextEvents();
    values.endValue(cursor, end, true);
    return end;
  }

  private startLongValue(from: number, values: ValueHandler<Data>): void {
    const { cursor } = this;
    const treatment = values.whenLonger(cursor.open.data);
    if (treatment === 'stream') {
      cursor.flags |= Flag.Streaming;
      this.updateTextEvents();
      values.startValue(cursor, from, true);
    } else if (treatment === 'refuse') {
      const message = `This value is longer than the limit of ${formatCount(XmlLimit.ValueLength)} characters, and is not checked`;
      cursor.report('xml-limit', message, from, cursor.characterEnd(from));
    }
  }

  private updateTextEvents(): void {
    const { cursor } = this;
    cursor.emitsText = cursor.handler.wantsAllText || (cursor.flags & Flag.Streaming) !== 0;
  }

  private reportUnfinished(): void {
    const { mode, open, flags, handler } = this.cursor;
    if (mode === Mode.Stopped && !endsInRawData(flags, this.source)) return;
    const end = this.source.length;
    const report = (message: string, cause?: Cause) =>
      handler.problem({ code: 'xml-unclosed', message, start: end, end, cause });
    const section = sectionOf(mode);
    const unclosed = firstUnclosed(open);
    if (section)
      report(cutOffMessage(`inside ${section.description}: its ${section.opener} has no ${section.closer}`));
    else if (unclosed !== undefined) report(cutOffMessage(`before the end tag of <${unclosed}>`), 'nesting');
    else if ((flags & (Flag.RootSeen | Flag.OutsideReported)) === 0) {
      report(end === 0 ? 'The file is empty' : 'The file has no root element', 'outside-root');
    }
  }
}

/** The faults of a text that stands inside some element, as an entity's does. */
export function faultsInContent(source: TextSource, prolog: Prolog): MarkupProblem[] {
  const faults: MarkupProblem[] = [];
  const handler = { ...IGNORES_CONTENT, problem: (fault: MarkupProblem) => void faults.push(fault) };
  const state = { mode: Mode.Content, flags: Flag.RootSeen, open: SURROUNDING_ELEMENT, prolog };
  new Scanner(source, handler).step(0, source.length, state);
  return faults;
}

function firstFaultInContent(text: string, prolog: Prolog): MarkupProblem | undefined {
  return faultsInContent(new StringSource(text), prolog).at(0);
}

/** Whether a known tag could start here: not in the middle of text, nor where the handler is told of all text. */
function mayPredictAt<Data>({ mode, emitsText, codes }: Cursor<Data>, index: number): boolean {
  const isAtTag = codes[index] === Char.LessThan || (index > 0 && codes[index - 1] === Char.GreaterThan);
  return isAtTag && mode === Mode.Content && !emitsText;
}

/** The first index from `wanted` on that splits neither a character nor a CRLF. */
function pausePoint({ codes, length }: TextWindow, wanted: number): number {
  let index = wanted;
  const splits = (before: number, after: number) =>
    before === Char.CarriageReturn ||
    (before === SUBSTITUTE && after === SUBSTITUTE) ||
    (before >= Char.FirstNonAscii && after >= Char.FirstNonAscii);
  while (index < length && splits(codes[index - 1], codes[index])) index++;
  return index;
}

/** The first `<` before `end` that opens no section and lies in none, or -1. */
function findTag<Data>({ codes, words, length }: Cursor<Data>, from: number, end: number): number {
  for (let index = from; (index = findStop(codes, words, index, end, Class.TextStop)) < end; index++) {
    if (codes[index] !== Char.LessThan) continue;
    const section = sectionAt(codes, index, length);
    if (!section) return index;
    index = findText(codes, index + section.opener.length, end, section.closer);
    if (index < 0) break;
  }
  return -1;
}
