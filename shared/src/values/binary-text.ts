import { Char } from '../text/characters.js';
import { toCodes } from '../text/codes.js';
import { requireString } from '../arguments.js';
import { Alphabet, type BinaryType, DIGITS } from './lexical/alphabets.js';
import { BinarySummary } from './lexical/binary.js';
import { decodeNatively } from './native-decoding.js';
import { lexicalError } from '../value-error.js';

const PIECE_LENGTH = 0x10000;
/** Below this length, our own loop is quicker than a call of the platform's decoder. */
const NATIVE_LENGTH = 256;
const BITS_PER_DIGIT = { base64Binary: 6, hexBinary: 4 };

export function decodeBinary(text: string, type: BinaryType): Uint8Array {
  requireString(text);
  return (text.length >= NATIVE_LENGTH && decodeNatively(text, type)) || decodeStrictly(text, type);
}

function decodeStrictly(text: string, type: BinaryType): Uint8Array {
  const summary = BinarySummary.of(text, type);
  const fault = summary.fault((offset) => text.slice(offset, offset + 40));
  if (fault) throw lexicalError(fault);

  const { values } = Alphabet.of(type);
  const width = BITS_PER_DIGIT[type];
  const bytes = new Uint8Array(summary.octets);
  const codes = new Uint8Array(Math.min(text.length, PIECE_LENGTH));
  let written = 0;
  let pending = 0;
  let pendingBits = 0;
  for (let start = 0; start < text.length; start += PIECE_LENGTH) {
    const length = Math.min(PIECE_LENGTH, text.length - start);
    toCodes(text.slice(start, start + length), codes);
    for (let index = 0; index < length; index++) {
      const value = values[codes[index]];
      if (value < 0) continue;
      pending = (pending << width) | value;
      pendingBits += width;
      if (pendingBits >= 8) bytes[written++] = pending >> (pendingBits -= 8);
    }
  }
  return bytes;
}

export function encodeBinary(bytes: Uint8Array, type: BinaryType): string {
  const digits = toCodes(DIGITS[type]);
  const width = BITS_PER_DIGIT[type];
  const mask = (1 << width) - 1;
  const codes = new Uint8Array(type === 'hexBinary' ? bytes.length * 2 : Math.ceil(bytes.length / 3) * 4);
  let written = 0;
  let pending = 0;
  let pendingBits = 0;
  for (let index = 0; index < bytes.length; index++) {
    pending = (pending << 8) | bytes[index];
    pendingBits += 8;
    while (pendingBits >= width) codes[written++] = digits[(pending >> (pendingBits -= width)) & mask];
  }
  if (pendingBits > 0) codes[written++] = digits[(pending << (width - pendingBits)) & mask];
  return new TextDecoder().decode(codes.fill(Char.Equals, written));
}
