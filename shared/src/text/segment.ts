import { Char } from './characters.js';
import { toCodes } from './codes.js';
import { detach } from './detach.js';

const decoder = new TextDecoder();
/** A cache of the last segment's text, since reads are mostly sequential. */
let lastRead: { readonly id: number; readonly text: string } | undefined;
let lastId = 0;

/**
 * A piece of a LargeStringBuffer. Its lines are relative to it, so an edit elsewhere changes two numbers.
 * It is stored as codes, which scanners read as they are; as a string, one "€" would double its size.
 */
export class Segment {
  /** Where it starts in the buffer, and on which line. */
  start = 0;
  firstLine = 0;
  readonly length: number;
  readonly lineBreaks: number;
  /** The cache's key. A reference to the segment would keep a closed document's memory alive. */
  private readonly id = ++lastId;
  private knownLineStarts: number[] | undefined = undefined;

  static of(text: string): Segment {
    const codes = toCodes(text);
    return new Segment(codes, nonAsciiUnits(text, codes));
  }

  /** `codes` start at a multiple of four in their memory. `others` are the units that are not ASCII, in order. */
  constructor(
    readonly codes: Uint8Array,
    readonly others: string,
  ) {
    this.length = codes.length;
    this.lineBreaks = countLineBreaks(codes);
  }

  get text(): string {
    if (lastRead?.id === this.id) return lastRead.text;
    // Each code that stands for another unit is decoded as one replacement character.
    let used = 0;
    const text = decoder
      .decode(this.codes)
      .replace(/\ufffd+/g, ({ length }) => this.others.slice(used, (used += length)));
    lastRead = { id: this.id, text };
    return text;
  }

  isInsideCrLf(index: number): boolean {
    return this.codes[index] === Char.LineFeed && this.codes[index - 1] === Char.CarriageReturn;
  }

  get end(): number {
    return this.start + this.length;
  }

  /** The index after each line break. Most segments are never asked, so it is found on demand. */
  get lineStarts(): readonly number[] {
    return (this.knownLineStarts ??= Array.from(
      this.text.matchAll(/\r\n?|\n/g),
      (match) => match.index + match[0].length,
    ));
  }
}

/** Cuts text into even segments of about `size`; empty text gives one empty segment. */
export function cutIntoSegments(text: string, size: number): Segment[] {
  const step = Math.ceil(text.length / Math.max(1, Math.round(text.length / size)));
  const segments: Segment[] = [];
  let start = 0;
  do {
    const end = start + step + (isInsidePair(text, start + step) ? 1 : 0);
    segments.push(Segment.of(text.slice(start, end)));
    start = end;
  } while (start < text.length);
  return segments;
}

function isInsidePair(text: string, index: number): boolean {
  return text.startsWith('\r\n', index - 1) || (text.codePointAt(index - 1) ?? 0) > 0xffff;
}

function nonAsciiUnits(text: string, codes: Uint8Array): string {
  const words = wordsOf(codes);
  let units = '';
  for (let word = 0; word <= words.length; word++) {
    while (word < words.length && (words[word] & 0x80808080) === 0) word++;
    for (let index = word * 4; index < Math.min(word * 4 + 4, codes.length); index++) {
      if (codes[index] >= Char.FirstNonAscii) units += text[index];
    }
  }
  return detach(units);
}

function countLineBreaks(codes: Uint8Array): number {
  const words = wordsOf(codes);
  let count = 0;
  let hasReturn = 0;
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    // The multiplication adds up the four bytes.
    count += Math.imul(zeroBytes(word ^ 0x0a0a0a0a), 0x01010101) >> 24;
    hasReturn |= zeroBytes(word ^ 0x0d0d0d0d);
  }
  for (let index = words.length * 4; index < codes.length; index++)
    if (codes[index] === Char.LineFeed) count++;
  for (let index = hasReturn ? 0 : words.length * 4; index < codes.length; index++) {
    if (codes[index] === Char.CarriageReturn && codes[index + 1] !== Char.LineFeed) count++;
  }
  return count;
}

function wordsOf(codes: Uint8Array): Int32Array {
  return new Int32Array(codes.buffer, codes.byteOffset, codes.length >> 2);
}

/** A word with 1 in each byte that is zero, and 0 in the others. */
function zeroBytes(word: number): number {
  return (~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) >> 7) & 0x01010101;
}
