import { requireIterable } from '../arguments.js';
import {
  type CharSequence,
  checkCodePoint,
  checkCount,
  checkIndex,
  checkRange,
  textOf,
} from './char-sequence.js';
import { INSPECT, inspectText } from './inspect.js';
import { stringOfUnits } from './units.js';

type Width = 1 | 2 | 3;

/**
 * Text that is measured and indexed in code points, as XSD's length facets count. Each takes one, two or
 * three bytes: as many as the largest one so far needs.
 */
export class UnicodeBuilder implements Iterable<number> {
  /** Little-endian, `width` bytes for each code point. */
  private bytes: Uint8Array;
  private width: Width = 1;
  private count = 0;

  /** Takes the number of code points to make room for. */
  constructor(capacity = 256) {
    checkCount('capacity', capacity);
    this.bytes = new Uint8Array(capacity);
  }

  /** In code points. */
  get length(): number {
    return this.count;
  }

  get isEmpty(): boolean {
    return this.count === 0;
  }

  get bytesPerCodePoint(): 1 | 2 | 3 {
    return this.width;
  }

  /** How many code points fit before the array has to grow. */
  get capacity(): number {
    return Math.floor(this.bytes.length / this.width);
  }

  /** A surrogate pair within `text` becomes one code point, and so does a lone surrogate. */
  append(text: CharSequence): this {
    const content = textOf(text);
    for (let index = 0; index < content.length; index++) {
      const codePoint = content.codePointAt(index)!;
      if (codePoint > 0xffff) index++;
      this.push(codePoint);
    }
    return this;
  }

  appendAll(texts: Iterable<CharSequence>): this {
    requireIterable(texts, 'an iterable of texts');
    for (const text of Array.from(texts, textOf)) this.append(text);
    return this;
  }

  appendCodePoint(codePoint: number): this {
    checkCodePoint(codePoint);
    this.push(codePoint);
    return this;
  }

  /** A `Uint8Array` is taken as ASCII or Latin-1. */
  appendCodePoints(codePoints: Iterable<number>): this {
    requireIterable(codePoints, 'an iterable of code points');
    const { count } = this;
    try {
      for (const codePoint of codePoints === this ? [...this] : codePoints) this.appendCodePoint(codePoint);
    } catch (error) {
      this.count = count;
      throw error;
    }
    return this;
  }

  codePointAt(index: number): number {
    checkIndex(index, this.count);
    return read(this.bytes, this.width, index);
  }

  /** The bounds count code points, so no character is cut in two. */
  substring(start: number, end: number = this.count): string {
    checkRange(start, end, this.count);
    if (this.width === 1) return stringOfUnits(this.bytes.subarray(start, end));
    const units = new Uint16Array((end - start) * (this.width - 1));
    let used = 0;
    for (let index = start; index < end; index++) {
      const codePoint = read(this.bytes, this.width, index);
      if (codePoint > 0xffff) units[used++] = 0xd7c0 + (codePoint >> 10);
      units[used++] = codePoint > 0xffff ? 0xdc00 | (codePoint & 0x3ff) : codePoint;
    }
    return stringOfUnits(units.subarray(0, used));
  }

  /** Empties the builder and returns it to one byte per code point. It keeps its memory. */
  clear(): void {
    this.count = 0;
    this.width = 1;
  }

  /** Gives spare capacity back. */
  trimToSize(): void {
    this.resize(this.count, this.width);
  }

  toString(): string {
    return this.substring(0);
  }

  /** @internal */
  [INSPECT](): string {
    return inspectText('UnicodeBuilder', this);
  }

  *[Symbol.iterator](): Iterator<number> {
    for (let index = 0; index < this.count; index++) yield read(this.bytes, this.width, index);
  }

  private push(codePoint: number): void {
    const needed = codePoint <= 0xff ? 1 : codePoint <= 0xffff ? 2 : 3;
    if (needed > this.width) this.resize(this.capacity, needed);
    if (this.count === this.capacity) this.resize(Math.max(16, this.count * 2), this.width);
    store(this.bytes, this.width, this.count++, codePoint);
  }

  private resize(capacity: number, width: Width): void {
    const bytes = new Uint8Array(capacity * width);
    if (width === this.width) {
      bytes.set(this.bytes.subarray(0, this.count * width));
    } else {
      for (let index = 0; index < this.count; index++) {
        store(bytes, width, index, read(this.bytes, this.width, index));
      }
    }
    this.bytes = bytes;
    this.width = width;
  }
}

function read(bytes: Uint8Array, width: Width, index: number): number {
  let codePoint = 0;
  for (let byte = 0; byte < width; byte++) codePoint |= bytes[index * width + byte] << (8 * byte);
  return codePoint;
}

function store(bytes: Uint8Array, width: Width, index: number, codePoint: number): void {
  for (let byte = 0; byte < width; byte++) bytes[index * width + byte] = codePoint >> (8 * byte);
}
