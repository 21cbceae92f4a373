import { Char, isXmlSpace } from '../../text/characters.js';
import { passingCodes } from '../../text/codes.js';
import type { Fault } from '../messages.js';
import { Alphabet, type BinaryType, Weight } from './alphabets.js';
import { strayCharacterFault } from './binary-fault.js';

/** Why `text` is not in the type's lexical space, if it is not. */
export function binaryFault(text: string, type: BinaryType): Fault | undefined {
  return BinarySummary.of(text, type).fault((offset) => text.slice(offset, offset + 40));
}

/**
 * All that the rules of base64 or hex need to know about a stretch of text, in constant space. A summary knows
 * nothing of what came before it, and every way of cutting a text into runs and summaries has the same result.
 *
 * A "closer" is a character that no digit may follow: "=" in base64, and in hex any white space after a digit.
 * Nothing past the first stray character is looked at.
 */
export class BinarySummary {
  private readonly alphabet: Alphabet;
  private readonly isHex: boolean;
  private digits = 0;
  private closers = 0;
  private hasLowerCase = false;
  private hasDigitAfterCloser = false;
  private hasStray = false;
  private lastDigitCode = 0;
  // Offsets, each with a meaning only where the counts and flags say that there is such a character.
  private firstDigit = 0;
  private lastDigit = 0;
  private stray = 0;
  private lastCloser = 0;
  private hasLeadingCloser = false;
  private leadingCloser = 0;
  private hasCloserAfterDigit = false;
  private closerAfterDigit = 0;

  constructor(readonly type: BinaryType) {
    this.alphabet = Alphabet.of(type);
    this.isHex = type === 'hexBinary';
  }

  /** The summary of a whole text, which is read in pieces so as not to be copied. */
  static of(text: string, type: BinaryType): BinarySummary {
    const summary = new BinarySummary(type);
    for (let start = 0; start < text.length && !summary.hasStray; start += Size.Piece) {
      const piece = text.slice(start, start + Size.Piece);
      summary.add(passingCodes(piece), 0, piece.length, start);
    }
    return summary;
  }

  get isValid(): boolean {
    if (this.hasStray || this.hasDigitAfterCloser) return false;
    if (this.isHex) return this.digits % 2 === 0;
    const missing = this.missingDigits;
    return missing < 3 && this.closers === missing && !this.hasLeadingCloser && !this.hasLeftoverBits;
  }

  /** How many octets a valid text stands for. */
  get octets(): number {
    return Math.floor(this.isHex ? this.digits / 2 : (this.digits * 3) / 4);
  }

  /** Whether the text, white space aside, is the canonical form of a value. */
  get isCanonical(): boolean {
    return !this.hasLowerCase && this.isValid;
  }

  reset(): void {
    this.digits = this.closers = 0;
    this.hasLowerCase = this.hasDigitAfterCloser = this.hasStray = false;
    this.hasLeadingCloser = this.hasCloserAfterDigit = false;
  }

  /** Takes in the next run of the text. The offset of `codes[index]` is recorded as `index + shift`. */
  add(codes: Uint8Array, start: number, end: number, shift = 0): void {
    let at = start;
    while (at < end && !this.hasStray) {
      at = this.addDigits(codes, at, end, shift);
      if (at === end) return;
      if (this.isHex ? isXmlSpace(codes[at]) : codes[at] === Char.Equals) {
        this.noteCloser(at + shift);
        this.lastCloser = at + shift;
        this.closers++;
      } else {
        this.hasStray = true;
        this.stray = at + shift;
      }
      at++;
    }
  }

  /** Takes in the summary of the text that follows, whose offsets move by `shift`. `next` is not changed. */
  append(next: BinarySummary, shift = 0): void {
    if (this.hasStray) return;
    if (next.hasLeadingCloser) this.noteCloser(next.leadingCloser + shift);
    if (next.digits > 0) {
      this.noteDigits(next.digits, next.firstDigit + shift, next.lastDigit + shift, next.lastDigitCode);
    }
    if (next.hasCloserAfterDigit) this.noteCloser(next.closerAfterDigit + shift);
    if (next.closers > 0) this.lastCloser = next.lastCloser + shift;
    this.closers += next.closers;
    this.hasLowerCase ||= next.hasLowerCase;
    this.hasDigitAfterCloser ||= next.hasDigitAfterCloser;
    this.hasStray = next.hasStray;
    this.stray = next.stray + shift;
  }

  /** Why the text is invalid, if it is. `textAt` gives up to 40 characters from a recorded offset. */
  fault(textAt: (offset: number) => string): Fault | undefined {
    if (this.isValid) return undefined;
    if (this.hasStray) {
      return strayCharacterFault(
        this.type,
        this.digits > 0 ? this.firstDigit : this.stray,
        this.stray,
        textAt,
      );
    }
    const at = (start: number, message: string) => ({ message, start, end: start + 1 });
    if (!this.isHex) return this.paddingFault(at);
    if (this.hasDigitAfterCloser)
      return at(this.closerAfterDigit, 'Hex digits cannot have white space between them');
    return at(this.lastDigit, `An odd number of hex digits (${this.digits}): each octet takes two`);
  }

  private paddingFault(at: (start: number, message: string) => Fault): Fault {
    if (this.hasLeadingCloser)
      return at(this.leadingCloser, 'Base64 cannot start with the padding character "="');
    if (this.hasDigitAfterCloser) {
      return at(this.closerAfterDigit, 'Base64 goes on after its "=" padding, as if two values were joined');
    }
    const missing = this.missingDigits;
    if (missing === 3) {
      return at(
        this.lastDigit,
        'The last group of base64 has only one of its four characters: it may be cut short',
      );
    }
    const padding = `"${'='.repeat(missing)}"`;
    if (this.closers < missing) {
      const last = this.closers > 0 ? this.lastCloser : this.lastDigit;
      return at(last, `The base64 must end with the padding ${padding}, unless it has been cut short`);
    }
    if (this.closers > missing) {
      const message = `Too much padding: this base64 takes ${missing === 0 ? 'no "="' : `only ${padding}`}`;
      return { message, start: this.closerAfterDigit, end: this.lastCloser + 1 };
    }
    const digit = String.fromCharCode(this.lastDigitCode);
    return at(
      this.lastDigit,
      `Base64 cannot end in "${digit}" before ${padding}: its leftover bits are not zero`,
    );
  }

  /** How many characters the last group of base64 lacks. */
  private get missingDigits(): number {
    return -this.digits & 3;
  }

  private get hasLeftoverBits(): boolean {
    return (this.alphabet.values[this.lastDigitCode] & ((1 << (2 * this.missingDigits)) - 1)) !== 0;
  }

  /** Takes digits, and the white space that may stand between them, and returns where they end. */
  private addDigits(codes: Uint8Array, start: number, end: number, shift: number): number {
    const { weights } = this.alphabet;
    let at = start;
    let count = 0;
    let seen = 0;
    if (end - at >= Size.Long && this.closers < Size.ManyClosers) {
      // Sixteen characters per iteration, two per look-up, and no branch on where the lines break.
      const pairs = this.alphabet.pairWeights;
      const view = new DataView(codes.buffer, codes.byteOffset, codes.byteLength);
      for (const last = end - 16; at <= last; at += 16) {
        const a = view.getInt32(at, true);
        const b = view.getInt32(at + 4, true);
        const c = view.getInt32(at + 8, true);
        const d = view.getInt32(at + 12, true);
        const sum =
          pairs[a & 0xffff] +
          pairs[a >>> 16] +
          pairs[b & 0xffff] +
          pairs[b >>> 16] +
          pairs[c & 0xffff] +
          pairs[c >>> 16] +
          pairs[d & 0xffff] +
          pairs[d >>> 16];
        if (sum >= Weight.Stop) break;
        count += sum & Weight.DigitMask;
        seen |= sum;
      }
    }
    for (; at + 4 <= end; at += 4) {
      const sum =
        weights[codes[at]] + weights[codes[at + 1]] + weights[codes[at + 2]] + weights[codes[at + 3]];
      if (sum >= Weight.Stop) break;
      count += sum & Weight.DigitMask;
      seen |= sum;
    }
    for (; at < end; at++) {
      const weight = weights[codes[at]];
      if (weight >= Weight.Stop) break;
      count += weight & Weight.Digit;
      seen |= weight;
    }
    if (count === 0) return at;
    if (seen & Weight.LowerCaseMask) this.hasLowerCase = true;
    let first = start;
    let last = at - 1;
    while (codes[first] <= Char.Space) first++;
    while (codes[last] <= Char.Space) last--;
    this.noteDigits(count, first + shift, last + shift, codes[last]);
    return at;
  }

  private noteDigits(count: number, first: number, last: number, lastCode: number): void {
    if (this.digits === 0) this.firstDigit = first;
    if (this.hasCloserAfterDigit) this.hasDigitAfterCloser = true;
    this.digits += count;
    this.lastDigit = last;
    this.lastDigitCode = lastCode;
  }

  private noteCloser(offset: number): void {
    if (this.digits > 0) {
      if (!this.hasCloserAfterDigit) this.closerAfterDigit = offset;
      this.hasCloserAfterDigit = true;
    } else if (!this.hasLeadingCloser) {
      this.leadingCloser = offset;
      this.hasLeadingCloser = true;
    }
  }
}

const enum Size {
  /** From this length on, a run is worth the cost of a DataView. */
  Long = 192,
  /** Past this many closers the text is broken into short runs, each of which would make its own DataView. */
  ManyClosers = 256,
  Piece = 0x10000,
}
