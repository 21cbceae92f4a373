// Finds a value again after its document has been edited, closed, or handed to another server.
// A value is known by its content, its name and its place. Where those disagree, it is not found.
// The fields of these types are stored in tickets, so their names must stay.
import { hashOf } from '../../../../shared/src/text/char-sequence.js';
import type { LargeStringBuffer } from '../../../../shared/src/text/large-string-buffer.js';
import { HexBinaryValue } from '../../../../shared/src/values/binary.js';
import type { OffsetRange } from '../../analysis/index.js';
import { sha256Of, utf8Of } from '../../payloads/bytes.js';
import { contentModified } from '../requests.js';
import { type Selectable, type Selected, Word } from '../selections/index.js';
import { offsetsIn } from '../workspace/open-document.js';
import { Mark, Marks, overlap } from './marks.js';
import type { Followed } from '../workspace/sources.js';
import { nameOfValue, type ValueName } from './value-names.js';

/** One content that a value has had. */
interface Version {
  /** Of its name and its text, without white space: a formatter may indent it anew. */
  readonly digest: string;
  /** A few characters of it to search for, and how far into it they stand. */
  readonly needle: string;
  readonly lead: number;
  /** Set if the user selected the value, rather than putting the cursor in it. */
  readonly selectedLength: number | undefined;
  /** Missing if there are too many copies to look at. */
  readonly twins?: Twins;
}

/** The values with the same content and the same label, this one included. */
interface Twins {
  readonly count: number;
  readonly before: number;
  /** If there are others: a hash of the text from the previous twin to the next, which is all that tells them apart. */
  readonly surroundings?: number;
}

/** What a value is known by. It is plain JSON. */
export interface Anchor extends Version {
  readonly word: keyof typeof Word;
  /** A hash of its `ValueName.label`. A ticket of the first format has none. */
  readonly label?: number;
  /** The labels of the other values with the same content. */
  readonly rivals?: readonly number[];
  /** What it was before, newest first, since an undo in the document may bring that back. */
  readonly earlier?: readonly Version[];
}

/** A value as it is, or as it is about to be. */
interface AnchoredText {
  readonly text: string;
  /** As it stands in the document, with its escapes. */
  readonly written: string;
}

interface Match extends OffsetRange {
  readonly value: Selected;
  readonly label: number;
}

const NO_WORD = /(?:)/g;
const NEEDLE = /[A-Za-z\d]{12,16}/;
/** Limits the search hits that are examined. With more, a value is only followed while its document stays open. */
const MOST_CANDIDATES = 1000;
const MOST_VERSIONS = 50;
const WINDOW = 64 << 10;

const marksByDocument = new WeakMap<Followed, Marks<Anchor>>();

export class Anchors {
  private readonly stamp: number;

  constructor(
    private readonly selectable: Selectable,
    private readonly document: Followed,
    private readonly isXml: boolean,
  ) {
    this.stamp = document.stamp;
  }

  nameOf(value: Selected): ValueName {
    return nameOfValue(this.selectable.text, this.placeOf(value), this.isXml);
  }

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
    const own = this.matchOf(value);
    const anchor = {
      digest: await digestOf(value, next.text),
      needle,
      lead: written.indexOf(needle),
      word,
      selectedLength: isSelected ? written.length : undefined,
      label: own.label,
    };
    const others = await this.matches(anchor, word, own);
    if (!others) return anchor;
    const twins = [own, ...others.filter(({ label }) => label === own.label)].sort(
      (a, b) => a.start - b.start,
    );
    const rivals = new Set(others.map(({ label }) => label).filter((label) => label !== own.label));
    return { ...anchor, twins: this.twinsOf(twins, twins.indexOf(own)), rivals: [...rivals] };
  }

  /** The id is the same for as long as the value is followed, so that opening it again leads to the same tab. */
  async tabOf(uri: string, value: Selected, anchor: Anchor): Promise<{ id: string; anchor: Anchor }> {
    const place = this.placeOf(value);
    const { byId } = this.marks;
    for (const [id, { mark, known }] of byId) {
      const isThere = mark.place && overlap(mark.place, place) && known.label === anchor.label;
      if (isThere && versionsOf(known).some(({ digest }) => digest === anchor.digest))
        return { id, anchor: withHistory(anchor, known) };
    }
    // The id is derived from the whole anchor, so that it cannot be that of another value's tab from before a reload.
    let id = await shortDigestOf(JSON.stringify([uri, place.start, anchor]));
    while (byId.has(id)) id = await shortDigestOf(id);
    return { id, anchor };
  }

  follow(id: string, value: Selected, known: Anchor): void {
    if (this.document.stamp !== this.stamp) throw contentModified();
    this.marks.byId.set(id, { mark: new Mark(this.placeOf(value)), known });
  }

  /** `undefined` if the value has changed or gone, or cannot be told from its copies. */
  async find(id: string, anchor: Anchor): Promise<Selected | undefined> {
    const mark = this.marks.byId.get(id)?.mark;
    const place = mark?.place;
    if (place) return this.foundAt(place, anchor);
    for (const version of versionsOf(anchor)) {
      const matches = await this.matches(version, anchor.word);
      const twins = matches?.filter(({ label }) => label === (anchor.label ?? label));
      if (twins?.length === 0) continue;
      const known = version.twins;
      if (!twins || twins.length !== known?.count) return undefined;
      const match = twins[known.before];
      const isSame = this.twinsOf(twins, known.before).surroundings === known.surroundings;
      return isSame && (mark?.mayHaveMovedTo(match) ?? true) ? match.value : undefined;
    }
    return undefined;
  }

  private async foundAt(place: OffsetRange, anchor: Anchor): Promise<Selected | undefined> {
    const versions = versionsOf(anchor);
    for (const length of new Set(versions.map(({ selectedLength }) => selectedLength))) {
      // Text that was typed up against the value has become part of its place, at either end.
      for (const start of [place.start, place.end - (length ?? 0)]) {
        const value = await this.candidateAt(start, length, anchor.word);
        const own = value && this.matchOf(value);
        if (!own || !(overlap(own, place) || (own.start === own.end && own.start === start))) continue;
        const digest = await digestOf(value, value.text);
        const version = versions.find((each) => each.digest === digest);
        if (version) return (await this.mayBeAnother(own, version, anchor)) ? undefined : value;
      }
    }
    return undefined;
  }

  /** An edit that is worked out by comparing texts may swap two values by changing only their names. */
  private async mayBeAnother(own: Match, version: Version, anchor: Anchor): Promise<boolean> {
    if (own.label === (anchor.label ?? own.label)) return false;
    if (anchor.rivals?.includes(own.label)) return true;
    const others = version.needle === '' ? [] : await this.matches(version, anchor.word, own);
    return (
      !others || others.filter(({ label }) => label === anchor.label).length >= (version.twins?.count ?? 1)
    );
  }

  private placeOf({ range }: Selected): OffsetRange {
    return offsetsIn(this.selectable.text, range);
  }

  private matchOf(value: Selected): Match {
    return { value, ...this.placeOf(value), label: hashOf(this.nameOf(value).label) };
  }

  private twinsOf(twins: readonly OffsetRange[], before: number): Twins {
    const count = twins.length;
    if (count === 1) return { count, before };
    const { text } = this.selectable;
    const { start, end } = twins[before];
    const head = hashOfText(text, twins[before - 1]?.end ?? 0, start, 0);
    return {
      count,
      before,
      surroundings: hashOfText(text, end, twins[before + 1]?.start ?? text.length, head),
    };
  }

  /** The values that have this content, in order, but for the one at `except`. */
  private async matches(
    version: Version,
    word: Anchor['word'],
    except?: OffsetRange,
  ): Promise<Match[] | undefined> {
    const { needle, lead, selectedLength, digest } = version;
    if (needle === '') return undefined;
    const { text } = this.selectable;
    const matches: Match[] = [];
    for (let hit = indexIn(text, needle, 0), tried = 0; hit >= 0; tried++) {
      if (tried === MOST_CANDIDATES) return undefined;
      const isWord = selectedLength === undefined;
      const value = await this.candidateAt(isWord ? hit + 1 : hit - lead, selectedLength, word);
      const place = value && this.placeOf(value);
      if (place && place.start !== except?.start && (await digestOf(value, value.text)) === digest)
        matches.push(this.matchOf(value));
      hit = indexIn(text, needle, Math.max(hit + 1, place && isWord ? place.end : 0));
    }
    return matches;
  }

  /** What a selection of this length would give, or without one a cursor. */
  private async candidateAt(
    start: number,
    length: number | undefined,
    word: Anchor['word'],
  ): Promise<Selected | undefined> {
    const { text } = this.selectable;
    const end = start + (length ?? 0);
    if (start < 0 || end > text.length) return undefined;
    // A tab that was saved empty has left no word to find.
    return this.selectable.selectedAt({ start, end }, length === 0 ? NO_WORD : Word[word]);
  }

  private get marks(): Marks<Anchor> {
    let marks = marksByDocument.get(this.document);
    if (!marks) {
      marksByDocument.set(this.document, (marks = new Marks()));
      this.document.editListeners.add(marks);
    }
    return marks;
  }
}

/** `anchor`, which also knows the contents of `old`. The first of all is kept however many follow. */
export function withHistory(anchor: Anchor, old: Anchor): Anchor {
  const earlier = versionsOf(old)
    .filter(({ digest }) => digest !== anchor.digest)
    .map(({ digest, needle, lead, selectedLength, twins }) => ({
      digest,
      needle,
      lead,
      selectedLength,
      twins,
    }));
  if (earlier.length > MOST_VERSIONS) earlier.splice(-2, 1);
  return { ...anchor, earlier };
}

function versionsOf(anchor: Anchor): Version[] {
  return [anchor, ...(anchor.earlier ?? [])];
}

function indexIn(text: LargeStringBuffer, needle: string, from: number): number {
  // Windows grow, so that hits which are close together cost little each.
  for (let start = from, size = 256; start < text.length; start += size, size = Math.min(size * 2, WINDOW)) {
    const index = text.substring(start, Math.min(start + size + needle.length, text.length)).indexOf(needle);
    if (index >= 0) return start + index;
  }
  return -1;
}

/** White space does not count. */
function hashOfText(text: LargeStringBuffer, start: number, end: number, seed: number): number {
  let hash = hashOf('\0', seed);
  for (let from = start; from < end; from += WINDOW)
    hash = hashOf(text.substring(from, Math.min(from + WINDOW, end)).replace(/\s+/g, ''), hash);
  return hash;
}

function digestOf({ literal }: Selected, text: string): Promise<string> {
  return shortDigestOf(`${literal?.name ?? ''} ${text.replace(/\s+/g, '')}`);
}

async function shortDigestOf(text: string): Promise<string> {
  return HexBinaryValue.encode((await sha256Of(utf8Of(text))).subarray(0, 10)).toLowerCase();
}
