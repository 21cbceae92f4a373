import { requireNumber, requireOptions } from '../arguments.js';
import {
  type CharSequence,
  checkCount,
  checkIndex,
  checkRange,
  checkWriter,
  hashOf,
  textOf,
  type TextWriter,
} from './char-sequence.js';
import { Char } from './characters.js';
import { countLeading } from './count-leading.js';
import { INSPECT, inspectText } from './inspect.js';
import { cutIntoSegments, type Segment } from './segment.js';

/** @internal */
export const SEGMENT_SIZE = 8192;

/**
 * Editable text of any size, held in segments, with a line index. An edit costs about as much as the
 * segments that it touches. Offsets count UTF-16 code units, and lines end in LF, CRLF or CR.
 */
export class LargeStringBuffer {
  private readonly segmentSize: number;
  private stored: Segment[];
  /** Appended text waits here until it fills a segment or is read. */
  private pending = '';

  /** @internal Takes over segments of which none is empty or splits a CRLF or a surrogate pair. */
  static ofSegments(segments: Segment[]): LargeStringBuffer {
    const buffer = new LargeStringBuffer();
    if (segments.length > 0) buffer.stored = segments;
    buffer.renumberFrom(0);
    return buffer;
  }

  /** Segments hold about `segmentSize` code units, and never part of a CRLF or a surrogate pair. */
  constructor(text: CharSequence = '', options: { readonly segmentSize?: number } = {}) {
    requireOptions(options);
    const { segmentSize = SEGMENT_SIZE } = options;
    checkCount('segment size', segmentSize, 1);
    this.segmentSize = segmentSize;
    this.stored = cutIntoSegments('', segmentSize);
    this.append(text);
  }

  get length(): number {
    return this.stored.at(-1)!.end + this.pending.length;
  }

  /** One more than the number of line breaks. */
  get lineCount(): number {
    const last = this.segments().at(-1)!;
    return last.firstLine + last.lineBreaks + 1;
  }

  get segmentSizes(): number[] {
    return this.length === 0 ? [] : this.segments().map(({ length }) => length);
  }

  append(text: CharSequence): this {
    if (text instanceof LargeStringBuffer) {
      for (const segment of [...text.segments()]) this.append(segment.text);
      return this;
    }
    this.pending += textOf(text);
    if (this.pending.length >= this.segmentSize) this.storePending();
    return this;
  }

  replace(start: number, end: number, text: CharSequence): this {
    checkRange(start, end, this.length);
    const inserted = textOf(text);
    this.storePending();
    this.splice(start, end, inserted);
    return this;
  }

  /** Cuts the text short. A greater length changes nothing. */
  setLength(length: number): void {
    checkCount('length', length);
    if (length < this.length) this.replace(length, this.length, '');
  }

  charAt(index: number): string {
    return String.fromCharCode(this.charCodeAt(index));
  }

  charCodeAt(index: number): number {
    checkIndex(index, this.length);
    const segment = this.segments()[this.indexAt(index)];
    const code = segment.codes[index - segment.start];
    return code < Char.FirstNonAscii ? code : segment.text.charCodeAt(index - segment.start);
  }

  substring(start: number, end: number = this.length): string {
    checkRange(start, end, this.length);
    const segments = this.segments();
    let result = '';
    for (let index = this.indexAt(start); index < segments.length && segments[index].start < end; index++) {
      const segment = segments[index];
      result += segment.text.substring(start - segment.start, end - segment.start);
    }
    return result;
  }

  /** @internal The characters outside ASCII of the segments that a range touches. It decodes nothing. */
  nonAsciiAround(start: number, end: number): string {
    const segments = this.segments();
    let units = '';
    for (let index = this.indexAt(start); index < segments.length && segments[index].start < end; index++)
      units += segments[index].others;
    return units;
  }

  /** @internal Fills `codes` with those of the text from `start` on. */
  copyCodes(start: number, codes: Uint8Array): void {
    const segments = this.segments();
    for (let index = this.indexAt(start), filled = 0; filled < codes.length; index++) {
      const from = start + filled - segments[index].start;
      const part = segments[index].codes.subarray(from, from + codes.length - filled);
      codes.set(part, filled);
      filled += part.length;
    }
  }

  /** The offset of a 0-based position. One past its line's end, or outside the text, is moved to the nearest. */
  offsetAt(line: number, character: number): number {
    requireNumber(line);
    requireNumber(character);
    const lineCount = this.lineCount;
    if (!(line >= 0)) return 0;
    if (line >= lineCount) return this.length;
    const wholeLine = Math.floor(line);
    const end = wholeLine + 1 < lineCount ? this.lineEnd(wholeLine) : this.length;
    return Math.min(this.lineStart(wholeLine) + (character > 0 ? Math.floor(character) : 0), end);
  }

  /** The 0-based position of an offset, which is first moved into the text and out of a CRLF. */
  positionAt(offset: number): { line: number; character: number } {
    requireNumber(offset);
    const inText = offset > 0 ? Math.min(Math.floor(offset), this.length) : 0;
    const segment = this.segments()[this.indexAt(inText)];
    const { start, firstLine, lineStarts } = segment;
    const index = inText - start - (segment.isInsideCrLf(inText - start) ? 1 : 0);
    const line = firstLine + countLeading(lineStarts, (lineStart) => lineStart <= index);
    return { line, character: start + index - this.lineStart(line) };
  }

  /** Hands the text over a segment at a time, without joining it. */
  write(writer: TextWriter): void {
    checkWriter(writer);
    for (const { text } of this.segments()) if (text !== '') writer.write(text);
  }

  /** Whether the content is the same, however it is cut into segments. */
  equals(other: CharSequence): boolean {
    const content = other instanceof LargeStringBuffer ? other : textOf(other);
    if (content.length !== this.length) return false;
    return this.segments().every(({ text, start, end }) => content.substring(start, end) === text);
  }

  hashCode(): number {
    return this.segments().reduce((hash, { text }) => hashOf(text, hash), 0);
  }

  toString(): string {
    return this.substring(0);
  }

  /** @internal */
  [INSPECT](): string {
    return inspectText('LargeStringBuffer', this);
  }

  private segments(): readonly Segment[] {
    this.storePending();
    return this.stored;
  }

  private storePending(): void {
    if (this.pending === '') return;
    const { end } = this.stored.at(-1)!;
    this.splice(end, end, this.pending);
    this.pending = '';
  }

  private splice(start: number, end: number, inserted: string): void {
    const old = this.stored;
    // Taking in the characters on both sides lets a CRLF or a pair form, or part, at either end.
    const first = this.indexAt(start - 1);
    let last = this.indexAt(end);
    let text =
      old[first].text.slice(0, start - old[first].start) +
      inserted +
      old[last].text.slice(end - old[last].start);
    if (text.length < this.segmentSize / 2 && last + 1 < old.length) text += old[++last].text;

    const fresh = cutIntoSegments(text, this.segmentSize);
    if (fresh.length <= MOST_SPREAD_ARGUMENTS) old.splice(first, last + 1 - first, ...fresh);
    else this.stored = old.slice(0, first).concat(fresh, old.slice(last + 1));
    this.renumberFrom(first);
  }

  private renumberFrom(first: number): void {
    const segments = this.stored;
    for (let index = Math.max(first, 1); index < segments.length; index++) {
      const previous = segments[index - 1];
      segments[index].start = previous.end;
      segments[index].firstLine = previous.firstLine + previous.lineBreaks;
    }
  }

  /** The segment that holds an offset, or the nearest one. */
  private indexAt(offset: number): number {
    return Math.max(0, countLeading(this.stored, ({ start }) => start <= offset) - 1);
  }

  private lineStart(line: number): number {
    if (line === 0) return 0;
    const segment = this.stored[countLeading(this.stored, ({ firstLine }) => firstLine < line) - 1];
    return segment.start + segment.lineStarts[line - segment.firstLine - 1];
  }

  /** Where the line break that ends a line starts. */
  private lineEnd(line: number): number {
    const last = this.lineStart(line + 1) - 1;
    const segment = this.stored[this.indexAt(last)];
    return segment.isInsideCrLf(last - segment.start) ? last - 1 : last;
  }
}

const MOST_SPREAD_ARGUMENTS = 1000;
