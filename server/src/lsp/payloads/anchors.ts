// Finds a value again after its document has been edited, closed, or handed to another server.
import { HexBinaryValue } from '../../../../shared/src/values/binary.js';
import { sha256Of, utf8Of } from '../../payloads/bytes.js';
import { offsetsIn, type Selectable, type Selected, Word } from '../selections/index.js';
import type { OpenDocument } from '../workspace/open-document.js';

/** What a value is known by. It is plain JSON. */
export interface Anchor {
  /** Of its name and its text, without white space: a formatter may indent it anew. */
  readonly digest: string;
  /** A few characters of it to search for, and how far into it they stand. */
  readonly needle: string;
  readonly lead: number;
  readonly word: keyof typeof Word;
  /** Where the user chose its extent by selecting it. */
  readonly selectedLength: number | undefined;
  /** How many values of the document are just like it, itself included, and how many of those come before it. */
  readonly twins?: { readonly count: number; readonly before: number };
}

/** A value as it is, or as it is about to be. */
interface AnchoredText {
  readonly text: string;
  /** As the document spells it. */
  readonly written: string;
}

const NEEDLE = /[A-Za-z\d]{12,16}/;
/** Each costs a look at the document. With more, a value is only followed while the document stays open. */
const MOST_CANDIDATES = 1000;

/** Where the values that have tabs start. One is dropped when an edit takes away what stands before it. */
const marks = new WeakMap<OpenDocument, Map<string, { start: number; digest: string }>>();

export class Anchors {
  constructor(
    private readonly selectable: Selectable,
    private readonly document: OpenDocument | undefined,
  ) {}

  /** The anchor of `value` once it reads `next`. */
  async anchorOf(
    value: Selected,
    next: AnchoredText,
    word: Anchor['word'],
    isSelected: boolean,
  ): Promise<Anchor> {
    const { written } = next;
    // Values of one kind begin alike, and differ in their middles.
    const needle =
      (NEEDLE.exec(written.slice(written.length >> 1)) ?? /[A-Za-z\d]{1,16}/.exec(written))?.[0] ?? '';
    const anchor = {
      digest: await digestOf(value, next.text),
      needle,
      lead: written.indexOf(needle),
      word,
      selectedLength: isSelected ? written.length : undefined,
    };
    const start = this.startOf(value);
    const others = (await this.matches(anchor, start))?.map((each) => this.startOf(each));
    const twins = others && {
      count: others.length + 1,
      before: others.filter((each) => each < start).length,
    };
    return { ...anchor, twins };
  }

  /** The same for as long as the value is followed, so that opening it again leads to the same tab. */
  async idOf(uri: string, value: Selected, { digest }: Anchor): Promise<string> {
    const start = this.startOf(value);
    for (const [id, mark] of this.marks) if (mark.start === start && mark.digest === digest) return id;
    const id = await shortDigestOf(`${uri} ${start} ${digest}`);
    return this.marks.has(id) ? shortDigestOf(`${id} ${this.document?.stamp}`) : id;
  }

  follow(id: string, value: Selected, { digest }: Anchor): void {
    this.marks.set(id, { start: this.startOf(value), digest });
  }

  /** `undefined` if the value has changed or gone, or cannot be told from its twins. */
  async find(id: string, anchor: Anchor): Promise<Selected | undefined> {
    const mark = this.marks.get(id);
    if (mark) {
      const value = await this.candidateAt(mark.start, 0, anchor);
      return value && (await digestOf(value, value.text)) === anchor.digest ? value : undefined;
    }
    const matches = await this.matches(anchor);
    return anchor.twins && matches?.length === anchor.twins.count ? matches[anchor.twins.before] : undefined;
  }

  private startOf({ range }: Selected): number {
    return offsetsIn(this.selectable.text, range).start;
  }

  /** The values that have the anchor's digest, but for the one that starts at `except`. */
  private async matches(anchor: Anchor, except?: number): Promise<Selected[] | undefined> {
    const { needle, lead } = anchor;
    if (needle === '') return undefined;
    const text = this.selectable.text.toString();
    const matches: Selected[] = [];
    for (let hit = text.indexOf(needle), tried = 0; hit >= 0; tried++) {
      if (tried === MOST_CANDIDATES) return undefined;
      const value = await this.candidateAt(hit - lead, lead + 1, anchor);
      const isOther = value && this.startOf(value) !== except;
      if (isOther && (await digestOf(value, value.text)) === anchor.digest) matches.push(value);
      const isPassed = value && anchor.selectedLength === undefined;
      hit = text.indexOf(
        needle,
        Math.max(hit + 1, isPassed ? offsetsIn(this.selectable.text, value.range).end : 0),
      );
    }
    return matches;
  }

  /** What the same selection, or a cursor `depth` into the value, would give if the value were at `start`. */
  private async candidateAt(
    start: number,
    depth: number,
    { selectedLength, word }: Anchor,
  ): Promise<Selected | undefined> {
    const offsets =
      selectedLength === undefined
        ? { start: start + depth, end: start + depth }
        : { start, end: start + selectedLength };
    const isInside = offsets.start >= 0 && offsets.end <= this.selectable.text.length;
    return isInside ? this.selectable.selectedAt(offsets, Word[word]) : undefined;
  }

  /** Nothing is followed in a document whose edits the server does not see. */
  private get marks(): Map<string, { start: number; digest: string }> {
    const { document } = this;
    const known = document && marks.get(document);
    if (known) return known;
    const fresh = new Map<string, { start: number; digest: string }>();
    if (document) marks.set(document, fresh);
    document?.editListeners.add((start, end, length) => {
      for (const [id, mark] of fresh) {
        if (end < mark.start) mark.start += length - (end - start);
        else if (start < mark.start) fresh.delete(id);
      }
    });
    return fresh;
  }
}

function digestOf({ literal }: Selected, text: string): Promise<string> {
  return shortDigestOf(`${literal?.name ?? ''} ${text.replace(/\s+/g, '')}`);
}

async function shortDigestOf(text: string): Promise<string> {
  return HexBinaryValue.encode((await sha256Of(utf8Of(text))).subarray(0, 10)).toLowerCase();
}
