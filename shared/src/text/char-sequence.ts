/** A string, or a buffer whose `toString()` gives its content. */
export interface CharSequence {
  readonly length: number;
  toString(): string;
}

/** Anything that takes text piece by piece, such as a Node stream. */
export interface TextWriter {
  write(text: string): unknown;
}

/** Java's `String.hashCode`, continued from the hash of the text that comes before. */
export function hashOf(text: string, hash = 0): number {
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

/** Throws unless `index` is a whole number from 0 up to, but not including, `limit`. */
export function checkIndex(index: number, limit: number): void {
  if (!Number.isInteger(index) || index < 0 || index >= limit) {
    throw new RangeError(`Index ${index} is not a whole number from 0 to below ${limit}`);
  }
}

export function checkRange(start: number, end: number, length: number): void {
  if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || start > end || end > length) {
    throw new RangeError(`${start} to ${end} is not a range in text of length ${length}`);
  }
}

export function checkCount(name: string, count: number, least = 0): void {
  if (!Number.isInteger(count) || count < least) {
    throw new RangeError(`The ${name} must be a whole number of ${least} or more, not ${count}`);
  }
}
