import { requireNumber, tagOf, wrongType } from '../arguments.js';

/** A string, or a buffer whose `toString()` gives its content. */
export interface CharSequence {
  readonly length: number;
  toString(): string;
}

/** Anything that takes text piece by piece, such as a Node stream. */
export interface TextWriter {
  write(text: string): unknown;
}

/** The text of a string, a buffer, a number or a value. An array's or a plain object's `toString` is not its text. */
export function textOf(text: CharSequence): string {
  if (typeof text === 'string') return text;
  const hasText =
    text !== null &&
    !['undefined', 'symbol', 'function'].includes(typeof text) &&
    !Array.isArray(text) &&
    hasOwnToString(text);
  const content: unknown = hasText && text.toString();
  if (typeof content === 'string') return content;
  throw wrongType('a string or a text buffer', text);
}

function hasOwnToString({ toString }: { readonly toString: unknown }): boolean {
  return (
    typeof toString === 'function' &&
    toString !== Object.prototype.toString &&
    toString !== Array.prototype.toString
  );
}

export function checkWriter(writer: TextWriter): void {
  if (typeof writer?.write !== 'function') throw wrongType('an object with a write method', writer);
}

export function checkUnits(units: Uint16Array | Uint8Array): void {
  if (!/^Uint(8|16)Array$/.test(tagOf(units))) throw wrongType('a Uint16Array or a Uint8Array', units);
}

export function checkCodePoint(codePoint: number): void {
  if (!Number.isInteger(codePoint) || codePoint < 0 || codePoint > 0x10ffff) {
    requireNumber(codePoint);
    throw new RangeError(`${codePoint} is not a code point`);
  }
}

/** Java's `String.hashCode`, continued from the hash of the text that comes before. */
export function hashOf(text: string, hash = 0): number {
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

/** Throws unless `index` is a whole number from 0 up to, but not including, `limit`. */
export function checkIndex(index: number, limit: number): void {
  if (!Number.isInteger(index) || index < 0 || index >= limit) {
    requireNumber(index);
    throw new RangeError(`Index ${index} is not a whole number from 0 to below ${limit}`);
  }
}

export function checkRange(start: number, end: number, length: number): void {
  if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || start > end || end > length) {
    requireNumber(start);
    requireNumber(end);
    throw new RangeError(`${start} to ${end} is not a range in text of length ${length}`);
  }
}

export function checkCount(name: string, count: number, least = 0): void {
  if (!Number.isInteger(count) || count < least) {
    requireNumber(count);
    throw new RangeError(`The ${name} must be a whole number of ${least} or more, not ${count}`);
  }
}
