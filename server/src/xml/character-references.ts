import type { ProblemCode } from '../../../shared/src/problem.js';
import { Char } from '../../../shared/src/text/characters.js';
import { Class, CLASSES, startsWith } from './character-classes.js';
import { codePointName } from './messages.js';

export const NO_REFERENCE = 'This & starts no reference; write &amp; for the character itself';

export interface ReferenceFault {
  readonly code: ProblemCode;
  readonly message: string;
}

/** The character that the codes between `&#` and `;` stand for. */
export function characterReference(
  codes: Uint8Array,
  from: number,
  to: number,
  isXml11: boolean,
): { readonly text?: string; readonly fault?: ReferenceFault } {
  const codePoint = parseCodePoint(codes, from, to);
  const message = codePointFault(codePoint, isXml11);
  return message ? { fault: { code: 'xml-syntax', message } } : { text: String.fromCodePoint(codePoint) };
}

function codePointFault(codePoint: number, isXml11: boolean): string | undefined {
  if (Number.isNaN(codePoint)) return 'A character reference is written like &#65; or &#x41;';
  if (codePoint > 0x10ffff) return 'This reference is past U+10FFFF, the last character';
  const isControl = codePoint < Char.Space && (CLASSES[codePoint] & Class.Forbidden) !== 0;
  const isNoCharacter = codePoint === 0 || (codePoint & ~0x7ff) === 0xd800 || (codePoint | 1) === 0xffff;
  if (!isNoCharacter && (!isControl || isXml11)) return undefined;
  return `XML does not allow ${codePointName(codePoint)}, even as a reference`;
}

/** Each code's value as a hex digit, or 16. */
const DIGIT_VALUES = new Uint8Array(256).fill(16);
for (const digit of '0123456789abcdefABCDEF') DIGIT_VALUES[digit.charCodeAt(0)] = parseInt(digit, 16);

function parseCodePoint(codes: Uint8Array, from: number, to: number): number {
  const radix = startsWith(codes, from, to, 'x') ? 16 : 10;
  const firstDigit = radix === 16 ? from + 1 : from;
  let value = firstDigit < to ? 0 : NaN;
  for (let index = firstDigit; index < to; index++) {
    const digit = DIGIT_VALUES[codes[index]];
    value = digit < radix ? value * radix + digit : NaN;
  }
  return value;
}
