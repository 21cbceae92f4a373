import { Char, isHighSurrogate } from '../../../../../shared/src/text/characters.js';
import { LargeStringBuffer, SEGMENT_SIZE } from '../../../../../shared/src/text/large-string-buffer.js';
import { Segment } from '../../../../../shared/src/text/segment.js';
import { sequenceLength } from '../../../xml/encodings/utf8.js';

const BACKSLASH = 0x5c;
const LETTER_U = 0x75;
const REPLACEMENT_CHARACTER = 0xfffd;
/** `\u0000`, which is longer than any UTF-8 sequence. */
const LONGEST_CHARACTER = 6;
const MAX_POOL_BYTES = 64 << 20;

/** What each letter after a backslash stands for; 0 if JSON has no such escape. */
const ESCAPES = new Uint8Array(256);
for (const letter of '"\\/bfnrt')
  ESCAPES[letter.charCodeAt(0)] = (JSON.parse(`"\\${letter}"`) as string).charCodeAt(0);

/**
 * Reads a JSON string from its bytes straight into a buffer's segments. Going through strings and JSON.parse,
 * a large document takes twice as long to arrive.
 */
export class JsonStringReader {
  /** The string has a bad escape or a raw control character. */
  isFaulty = false;
  isAtEnd = false;

  private readonly segments: Segment[] = [];
  /** The current segment's codes, with room for a last word or character that overshoots. */
  private readonly codes = new Uint8Array(SEGMENT_SIZE + 8);
  private readonly codeWords = new DataView(this.codes.buffer);
  private length = 0;
  /** Its code units outside ASCII, each of which `codes` marks with `Char.FirstNonAscii`. */
  private readonly nonAscii: number[] = [];

  /** What is left of one allocation for many segments. Unlike many small ones, it goes back to the system. */
  private pool = new Uint8Array(0);

  /** `size` is about how many bytes will come. */
  constructor(private readonly size: number) {}

  /** Stops at the closing quote, or at a character that more bytes may complete, and tells where. */
  read(bytes: Buffer, areLast: boolean): number {
    const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const nearEnd = bytes.length - LONGEST_CHARACTER;
    let index = 0;
    while (index < bytes.length && !this.isAtEnd) {
      index = this.copyAscii(words, index, nearEnd);
      const mayBeCut = index > nearEnd && (bytes[index] === BACKSLASH || bytes[index] >= Char.FirstNonAscii);
      if (this.length >= SEGMENT_SIZE) this.endSegment();
      else if (mayBeCut && !areLast) break;
      else index = this.readCharacter(bytes, index);
    }
    return index;
  }

  finish(): LargeStringBuffer {
    if (this.length > 0) this.segments.push(this.segment());
    return LargeStringBuffer.ofSegments(this.segments);
  }

  /**
   * Fast path: copies ASCII and two-character escapes, four bytes at a time, up to the first other character.
   *
   * The four are tested together, by making the highest bit of each byte say "stop here". A byte outside ASCII
   * has that bit already. Subtracting 0x20 from every byte sets it in a control character, which falls below
   * zero. XOR with a quote or a backslash turns just that character into zero, and subtracting 1 then sets it
   * too. A borrow can also mark a later byte wrongly, but only the first mark is used.
   */
  private copyAscii(words: DataView, from: number, end: number): number {
    const { codeWords } = this;
    let { length } = this;
    let index = from;
    while (index < end && length < SEGMENT_SIZE) {
      const word = words.getInt32(index, true);
      codeWords.setInt32(length, word, true);
      const quotes = (word ^ 0x22222222) - 0x01010101;
      const backslashes = (word ^ 0x5c5c5c5c) - 0x01010101;
      const stops = (word | (word - 0x20202020) | quotes | backslashes) & 0x80808080;
      // `stops & -stops` keeps the lowest mark, and its place, in eights, counts the plain bytes before it.
      const plain = stops === 0 ? 4 : (31 - Math.clz32(stops & -stops)) >> 3;
      index += plain;
      length += plain;
      if (stops === 0) continue;
      const escaped = words.getUint8(index) === BACKSLASH ? ESCAPES[words.getUint8(index + 1)] : 0;
      if (escaped === 0) break;
      codeWords.setUint8(length++, escaped);
      index += 2;
    }
    this.length = length;
    return index;
  }

  private readCharacter(bytes: Buffer, index: number): number {
    const byte = bytes[index];
    if (byte >= Char.FirstNonAscii) return this.readSequence(bytes, index);
    if (byte === BACKSLASH) return this.readEscape(bytes, index);
    if (byte === Char.DoubleQuote) {
      this.isAtEnd = true;
      return index;
    }
    if (byte < Char.Space) this.isFaulty = true;
    this.add(byte);
    return index + 1;
  }

  private readEscape(bytes: Buffer, index: number): number {
    const isUnit = bytes[index + 1] === LETTER_U;
    const digits = isUnit ? bytes.toString('latin1', index + 2, index + LONGEST_CHARACTER) : '';
    if (/^[\da-f]{4}$/i.test(digits)) {
      this.add(parseInt(digits, 16));
      return index + LONGEST_CHARACTER;
    }
    const escaped = ESCAPES[bytes[index + 1]];
    if (escaped) this.add(escaped);
    else this.isFaulty = true;
    return index + 2;
  }

  private readSequence(bytes: Buffer, index: number): number {
    const length = sequenceLength(bytes, index);
    // The lead byte has `7 - length` bits of the code point, and each further byte has six.
    let codePoint = length === 0 ? REPLACEMENT_CHARACTER : bytes[index] & (0x7f >> length);
    for (let next = 1; next < length; next++) codePoint = (codePoint << 6) | (bytes[index + next] & 0x3f);
    // A surrogate pair takes ten bits each. 0xd7c0 is 0xd800, less the 0x10000 that pairs start from.
    if (codePoint > 0xffff) this.add(0xd7c0 + (codePoint >> 10));
    this.add(codePoint > 0xffff ? 0xdc00 + (codePoint & 0x3ff) : codePoint);
    return index + Math.max(length, 1);
  }

  private add(unit: number): void {
    this.codes[this.length++] = Math.min(unit, Char.FirstNonAscii);
    if (unit >= Char.FirstNonAscii) this.nonAscii.push(unit);
  }

  /** What may be the first half of a CRLF or of a surrogate pair goes on to the next segment. */
  private endSegment(): void {
    const code = this.codes[this.length - 1];
    const last = code < Char.FirstNonAscii ? code : this.nonAscii.at(-1)!;
    const isHeldBack = last === Char.CarriageReturn || isHighSurrogate(last);
    if (isHeldBack) this.length--;
    if (isHeldBack && last !== code) this.nonAscii.pop();
    this.segments.push(this.segment());
    this.length = this.nonAscii.length = 0;
    if (isHeldBack) this.add(last);
  }

  private segment(): Segment {
    const { length } = this;
    if (this.pool.length < length) this.pool = new Uint8Array(Math.min(this.size, MAX_POOL_BYTES) + length);
    const codes = this.pool.subarray(0, length);
    codes.set(this.codes.subarray(0, length));
    // Rounded up to a multiple of four, so that the next segment can be read by words.
    this.pool = this.pool.subarray((length + 3) & ~3);
    return new Segment(codes, String.fromCharCode(...this.nonAscii));
  }
}
