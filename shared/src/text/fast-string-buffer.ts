import { requireNumber, wrongType } from '../arguments.js';
import {
  type CharSequence,
  checkCodePoint,
  checkCount,
  checkIndex,
  checkRange,
  checkUnits,
  checkWriter,
  hashOf,
  textOf,
  type TextWriter,
} from './char-sequence.js';
import { INSPECT, inspectText } from './inspect.js';
import { stringOfUnits } from './units.js';

/** Mutable text in one array of UTF-16 code units, for values that are assembled or edited in place. */
export class FastStringBuffer {
  private units: Uint16Array;
  private used = 0;

  /** Takes the initial content, or the capacity to start with. */
  constructor(initial: CharSequence | number = 64) {
    const content = typeof initial === 'number' ? '' : textOf(initial);
    const capacity = typeof initial === 'number' ? initial : content.length;
    checkCount('capacity', capacity);
    this.units = new Uint16Array(capacity);
    this.append(content);
  }

  /** Printable ASCII as it is, and every other code unit as `\uXXXX`. */
  static diagnosticPrint(text: CharSequence): string {
    return textOf(text).replace(
      /[^ -~]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
    );
  }

  get length(): number {
    return this.used;
  }

  get isEmpty(): boolean {
    return this.used === 0;
  }

  /** How many code units fit before the array has to grow. */
  get capacity(): number {
    return this.units.length;
  }

  append(text: CharSequence): this {
    return this.insert(this.used, text);
  }

  /** Appends code units, or bytes that each stand for a Latin-1 character. */
  appendUnits(units: Uint16Array | Uint8Array, start = 0, end?: number): this {
    checkUnits(units);
    if (end === undefined) end = units.length;
    checkRange(start, end, units.length);
    this.ensureCapacity(end - start);
    this.units.set(units.subarray(start, end), this.used);
    this.used += end - start;
    return this;
  }

  appendCodePoint(codePoint: number): this {
    checkCodePoint(codePoint);
    return this.append(String.fromCodePoint(codePoint));
  }

  /** Puts `times` copies of the text at the start; none if that is zero or less. */
  prepend(text: CharSequence, times = 1): this {
    requireNumber(times);
    return this.insert(0, textOf(text).repeat(Math.max(0, times)));
  }

  insert(index: number, text: CharSequence): this {
    checkIndex(index, this.used + 1);
    const content = textOf(text);
    this.ensureCapacity(content.length);
    const { units } = this;
    if (index < this.used) units.copyWithin(index + content.length, index, this.used);
    for (let offset = 0; offset < content.length; offset++)
      units[index + offset] = content.charCodeAt(offset);
    this.used += content.length;
    return this;
  }

  setCharAt(index: number, character: string): void {
    checkIndex(index, this.used);
    if (typeof character?.length !== 'number') throw wrongType('a character', character);
    const content = textOf(character);
    if (content.length !== 1) throw new RangeError(`Expected one code unit, not ${content.length}`);
    this.units[index] = content.charCodeAt(0);
  }

  removeCharAt(index: number): void {
    checkIndex(index, this.used);
    this.units.copyWithin(index, index + 1, this.used--);
  }

  /** Cuts the text short and keeps the capacity. A greater length changes nothing. */
  setLength(length: number): void {
    checkCount('length', length);
    this.used = Math.min(this.used, length);
  }

  /** Makes room for `extra` more code units. */
  ensureCapacity(extra: number): void {
    checkCount('extra capacity', extra);
    const needed = this.used + extra;
    if (needed > this.capacity) this.resize(Math.max(needed, this.capacity * 2));
  }

  /** Gives spare capacity back when it is over 256 units, or over 20 and more than half of the array. */
  condense(): this {
    const spare = this.capacity - this.used;
    if (spare > 256 || (spare > 20 && spare > this.used)) this.resize(this.used);
    return this;
  }

  charAt(index: number): string {
    return String.fromCharCode(this.charCodeAt(index));
  }

  charCodeAt(index: number): number {
    checkIndex(index, this.used);
    return this.units[index];
  }

  /** The first place, at or after `from`, where `text` stands, or -1. */
  indexOf(text: CharSequence, from = 0): number {
    const sought = textOf(text);
    requireNumber(from);
    const first = from > 0 ? Math.min(Math.floor(from), this.used) : 0;
    for (let start = first; start + sought.length <= this.used; start++) {
      let matched = 0;
      while (matched < sought.length && this.units[start + matched] === sought.charCodeAt(matched)) matched++;
      if (matched === sought.length) return start;
    }
    return -1;
  }

  substring(start: number, end: number = this.used): string {
    checkRange(start, end, this.used);
    return stringOfUnits(this.units.subarray(start, end));
  }

  /** A copy of the code units in a range. */
  toUnits(start = 0, end: number = this.used): Uint16Array {
    checkRange(start, end, this.used);
    return this.units.slice(start, end);
  }

  write(writer: TextWriter): void {
    checkWriter(writer);
    writer.write(this.toString());
  }

  equals(other: CharSequence): boolean {
    const content = textOf(other);
    return content.length === this.used && content === this.toString();
  }

  hashCode(): number {
    return hashOf(this.toString());
  }

  toString(): string {
    return this.substring(0);
  }

  /** @internal */
  [INSPECT](): string {
    return inspectText('FastStringBuffer', this);
  }

  private resize(capacity: number): void {
    const units = new Uint16Array(capacity);
    units.set(this.units.subarray(0, this.used));
    this.units = units;
  }
}
