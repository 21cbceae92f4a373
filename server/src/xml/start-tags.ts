import { Char } from '../../../shared/src/text/characters.js';
import { Class, CLASSES } from './character-classes.js';
import { IGNORES_CONTENT, type ScanHandler } from './handler.js';
import type { Name } from './names.js';
import type { Prolog } from './prolog.js';
import { Scanner } from './scanner.js';
import { Flag, Mode, SURROUNDING_ELEMENT } from './state.js';
import type { Tag } from './tag.js';
import type { TextSource } from './text-source.js';
import type { OffsetRange } from './value-edits.js';

/** Where a start tag and its parts stand in the source. */
export interface WrittenTag {
  readonly start: number;
  readonly name: Name;
  readonly attributes: readonly {
    readonly name: Name;
    readonly nameStart: number;
    readonly value: OffsetRange;
  }[];
}

/** `origin` is the offset of the window that the tag was read in. */
export function writtenTag({ start, name, attributes, attributeCount }: Tag, origin: number): WrittenTag {
  const written = attributes.slice(0, attributeCount).map(({ name, nameStart, valueStart, valueEnd }) => ({
    name,
    nameStart: origin + nameStart,
    value: { start: origin + valueStart, end: origin + valueEnd },
  }));
  return { start: origin + start, name, attributes: written };
}

/** How much is read at a time, and how far white space and end tags are followed. */
const REACH = 4096;

/** The start tag that `offset` is in, or that ends there. */
export function startTagAt(source: TextSource, offset: number, prolog: Prolog): WrittenTag | undefined {
  let start = -1;
  for (let end = offset; start < 0 && end > 0; end -= REACH) {
    const before = source.read(Math.max(0, end - REACH), end);
    const index = before.codes.lastIndexOf(Char.LessThan);
    if (index >= 0) start = before.start + index;
  }
  if (start < 0) return undefined;
  let found: WrittenTag | undefined;
  const handler: ScanHandler<void> = {
    ...IGNORES_CONTENT,
    startElement: ({ window }, tag) => void (found = writtenTag(tag, window.start)),
  };
  const state = { mode: Mode.Content, flags: Flag.RootSeen, open: SURROUNDING_ELEMENT, prolog };
  new Scanner(source, handler).step(start, start + 1, state);
  return found;
}

/** Where the white space that ends at `offset` starts. */
export function startOfSpace(source: TextSource, offset: number): number {
  const { codes, start } = source.read(Math.max(0, offset - REACH), offset);
  return start + codes.findLastIndex((code) => (CLASSES[code] & Class.Space) === 0) + 1;
}

/** Past the `>` of the end tag that starts at `offset`. */
export function endOfEndTagAt(source: TextSource, offset: number): number | undefined {
  const { codes } = source.read(offset, Math.min(offset + REACH, source.length));
  const last = codes.findIndex(
    (code, index) => code === Char.GreaterThan || (code === Char.LessThan && index > 0),
  );
  return codes[1] === Char.Slash && codes[last] === Char.GreaterThan ? offset + last + 1 : undefined;
}
