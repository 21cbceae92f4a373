// Node's decoders are many times quicker than a loop, but they pass over what is wrong. So their result counts only
// when it proves that the text was valid; otherwise the strict reader takes over, and says why it is not.
import { isXmlSpace, trimXmlSpace } from '../text/characters.js';
import type { BinaryType } from './lexical/alphabets.js';

interface NodeGlobals {
  readonly Buffer?: {
    allocUnsafeSlow(size: number): {
      readonly buffer: ArrayBuffer;
      write(text: string, encoding: string): number;
    };
  };
  readonly process?: { readonly versions?: { readonly node?: string } };
}

/** The octets of a valid text, if the platform has a decoder of its own. */
export function decodeNatively(text: string, type: BinaryType): Uint8Array | undefined {
  const { Buffer, process } = globalThis as unknown as NodeGlobals;
  // A browser's polyfill of Buffer is slow, and lenient in other ways. Node's reads a character's low byte only.
  if (!Buffer || !process?.versions?.node || /[\u0100-\uffff]/.test(text)) return undefined;
  const literal = trimXmlSpace(text);
  const octets = type === 'hexBinary' ? literal.length / 2 : promisedOctets(literal);
  if (!Number.isInteger(octets)) return undefined;
  const target = Buffer.allocUnsafeSlow(octets);
  // A character that is no digit is skipped or ends the decoding, and either leaves the count short.
  const written = target.write(literal, type === 'hexBinary' ? 'hex' : 'base64');
  return written === octets ? new Uint8Array(target.buffer) : undefined;
}

/** How many octets base64 has if all but its padding and line breaks is digits; NaN if it cannot be valid. */
function promisedOctets(literal: string): number {
  // Node takes these as digits of base64url.
  if (literal.includes('-') || literal.includes('_')) return NaN;
  let lastGroup = '';
  for (let at = literal.length - 1; at >= 0 && lastGroup.length < 4; at--) {
    if (!isXmlSpace(literal.charCodeAt(at))) lastGroup = literal[at] + lastGroup;
  }
  const length = literal.length - spacesBetweenLines(literal);
  if (length % 4 !== 0 || !LAST_GROUP.test(lastGroup)) return NaN;
  return (length / 4) * 3 - (lastGroup.endsWith('==') ? 2 : lastGroup.endsWith('=') ? 1 : 0);
}

/**
 * Counts the white space between lines without reading the lines: each is taken to be as long as the last, until one
 * is not. White space that is missed passes for a fault, which only costs time.
 */
function spacesBetweenLines(literal: string): number {
  let count = 0;
  for (let start = 0; ;) {
    const line = /[ \t\r\n]+/.exec(literal.slice(start, start + LONGEST_LINE));
    if (!line) return count;
    const [lineLength, gap] = [line.index, line[0].length];
    const lines = linesAlike(literal, start, lineLength, gap);
    count += lines * gap;
    start += lines * (lineLength + gap);
  }
}

/** How many lines in a row, from `start`, have `gap` characters of white space after `lineLength` others. */
function linesAlike(literal: string, start: number, lineLength: number, gap: number): number {
  let lines = 0;
  for (let at = start + lineLength; at + gap <= literal.length; at += lineLength + gap, lines++) {
    for (let offset = 0; offset < gap; offset++)
      if (!isXmlSpace(literal.charCodeAt(at + offset))) return lines;
  }
  return lines;
}

const LONGEST_LINE = 0x10000;

/** The digit before the padding has no leftover bits. */
const LAST_GROUP = /^[^=](?:[^=]{3}|[^=][AEIMQUYcgkosw048]=|[AQgw]==)$/;
