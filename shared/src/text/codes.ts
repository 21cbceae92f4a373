import { Char } from './characters.js';

const encoder = new TextEncoder();

/**
 * Text as scanners read it: one byte for each UTF-16 code unit, so that indexes carry over. An ASCII
 * character is itself and any other unit is 0x80 or above, as in UTF-8, which scanners read directly.
 */
export function toCodes(text: string, codes: Uint8Array = new Uint8Array(text.length)): Uint8Array {
  if (text.length > 64) {
    const { read, written } = encoder.encodeInto(text, codes);
    if (read === text.length && written === read) return codes;
  }
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    codes[index] = unit < Char.FirstNonAscii ? unit : Char.FirstNonAscii;
  }
  return codes;
}
