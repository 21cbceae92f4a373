import type { Problem } from '../../../shared/src/problem.js';
import { Char } from '../../../shared/src/text/characters.js';
import { type Bytes, SpanReader } from '../xml/encodings/encoded-source.js';
import { isUtf8 } from './strict-utf8.js';

const BLOCK_BYTES = 256 * 1024;

/**
 * For an encoding in which any bytes are valid: tells when the first text outside ASCII is well-formed UTF-8,
 * which text in that encoding hardly ever is by chance.
 */
export function mislabeledUtf8(bytes: Bytes, declaredName: string): Problem | undefined {
  const reader = new SpanReader(bytes, 0);
  for (let position = 0; position < reader.length; position += BLOCK_BYTES) {
    const block = reader.read(position, position + BLOCK_BYTES);
    if (isAscii(block)) continue;
    const start = position + block.findIndex((byte) => byte >= Char.FirstNonAscii);
    const sample = reader.read(start, start + BLOCK_BYTES);
    const wholeLength = sample.findLastIndex((byte) => byte < Char.FirstNonAscii);
    if (wholeLength < 0 || !isUtf8(sample.subarray(0, wholeLength))) return undefined;
    const message = `The declaration says ${declaredName}, but these bytes look like UTF-8, so parsers will garble them`;
    return { code: 'encoding-mismatch', message, start, end: start + 2 };
  }
  return undefined;
}

/** Four bytes at a time: no byte of ASCII has its highest bit set. */
function isAscii(bytes: Uint8Array): boolean {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let seen = 0;
  let index = 0;
  for (const last = bytes.length - 4; index <= last; index += 4) seen |= words.getInt32(index, true);
  for (; index < bytes.length; index++) seen |= bytes[index];
  return (seen & 0x80808080) === 0;
}
