import { Char } from './characters.js';

const enum Length {
  /** Up to here, a loop is quicker than a call of the encoder. */
  Short = 64,
  /** How many units the encoder is given at a time. */
  Piece = 1 << 14,
  /** The size of the buffer that `passingCodes` reuses. */
  Scratch = 1 << 16,
}

const encoder = new TextEncoder();
/** Room for a piece in UTF-8, and for reading a word at its very end. */
const utf8 = new Uint8Array(3 * Length.Piece + 4);
const words = new DataView(utf8.buffer);

/**
 * Text as scanners read it: one byte for each UTF-16 code unit, so that indexes carry over. An ASCII
 * character is itself and any other unit is 0x80 or above, as in UTF-8, which scanners read directly.
 */
export function toCodes(text: string, codes: Uint8Array = new Uint8Array(text.length)): Uint8Array {
  if (text.length <= Length.Short) {
    for (let index = 0; index < text.length; index++) {
      codes[index] = Math.min(text.charCodeAt(index), Char.FirstNonAscii);
    }
    return codes;
  }
  for (let start = 0; start < text.length; start += Length.Piece) {
    const { read, written } = encoder.encodeInto(text.slice(start, start + Length.Piece), utf8);
    if (written > read) shrinkToUnits(written);
    codes.set(utf8.subarray(0, read), start);
  }
  return codes;
}

const scratch = new Uint8Array(Length.Scratch + 1);

/** `toCodes` into a shared buffer, which the next call overwrites. A zero follows the text's codes. */
export function passingCodes(text: string): Uint8Array {
  if (text.length > Length.Scratch) return toCodes(text);
  scratch[text.length] = 0;
  return toCodes(text, scratch);
}

/** Leaves one byte of each sequence in `utf8`, and two of one that stands for a surrogate pair. */
function shrinkToUnits(length: number): void {
  const [bytes, view] = [utf8, words];
  for (let from = 0, to = 0; from < length;) {
    const word = view.getInt32(from, true);
    if ((word & 0x80808080) === 0) {
      view.setInt32(to, word, true);
      from += 4;
      to += 4;
      continue;
    }
    const lead = word & 0xff;
    bytes[to++] = Math.min(lead, Char.FirstNonAscii);
    if (lead >= 0xf0) bytes[to++] = Char.FirstNonAscii;
    from += lead < Char.FirstNonAscii ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  }
}
