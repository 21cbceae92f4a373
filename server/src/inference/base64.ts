import { Char, isXmlSpace } from '../../../shared/src/text/characters.js';
import { BinarySummary } from '../../../shared/src/values/lexical/binary.js';

/** From this length on, text that looks encoded is taken for base64. Shorter text is as often a key or an id. */
export const LONG_BASE64 = 160;
/** How much of a value's start, and of what follows its fault, is looked at. */
export const SAMPLE_LENGTH = 1024;
/** Encoders break lines at a fixed width, while prose has short words. */
const SHORTEST_LINE = 32;

const summary = new BinarySummary('base64Binary');

export function isValidBase64(codes: Uint8Array, start: number, end: number): boolean {
  summary.reset();
  summary.add(codes, start, end);
  return summary.isValid;
}

/**
 * Whether a text has `length` characters besides white space, and those read like base64, one stray character
 * aside. Names and paths use that alphabet too, but they are mostly lower case; codes have no lower case at all,
 * and hex has few letters.
 */
export function looksEncoded(codes: Uint8Array, start: number, end: number, length: number): boolean {
  let seen = 0;
  let capitals = 0;
  let small = 0;
  let nonHexLetters = 0;
  let slashes = 0;
  let strays = 0;
  let lineStart = start;
  for (let index = start; index < end && seen < length; index++, seen++) {
    const code = codes[index];
    const letter = (code | 0x20) - 0x61;
    if (letter >>> 0 < 26) {
      if (code & 0x20) small++;
      else capitals++;
      if (letter > 5) nonHexLetters++;
    } else if (isXmlSpace(code)) {
      if (index > lineStart && index - lineStart < SHORTEST_LINE) return false;
      lineStart = index + 1;
      seen--;
    } else if (code === Char.Slash) {
      if (codes[index - 1] !== Char.Slash) slashes++;
    } else if ((code - Char.Zero) >>> 0 > 9 && code !== Char.Plus && code !== Char.Equals) {
      // The units of one character outside ASCII count once.
      if (code >= Char.FirstNonAscii && index > start && codes[index - 1] >= Char.FirstNonAscii) seen--;
      else if (++strays > 1) return false;
    }
  }
  return seen === length && small > 0 && nonHexLetters > 0 && capitals * 2 > small && slashes * 8 < length;
}

/** What is known of invalid text that looks encoded, without holding all of it. */
interface FaultyBase64 {
  /** Its first `SAMPLE_LENGTH` characters, without the white space before them. */
  readonly head: string;
  /** As many, from its first fault on. */
  readonly rest: string;
  /** How many octets come before a stray character. */
  readonly octets: number;
}

/** What joins or wraps the parts of a token, and what base64url has in place of "+" and "/". */
const JOINER = /^[-_.,:;|$#~@%\\"'()[\]{}<>]/;
/** Room for a label such as `sha512-` or `v1:`. */
const LONGEST_LABEL = 40;

/** Whether it is base64 with one stray character or a broken end, and not a token or several values. */
export function isDamagedBase64({ head, rest, octets }: FaultyBase64): boolean {
  // A token of letters and digits can have any length.
  if (/^[A-Za-z\d+/]?[=\s]*$/.test(rest)) return /[+/=]|\S\s+\S/.test(head) || head.length >= SAMPLE_LENGTH;
  if (!/^[^A-Za-z\d+/=\s][A-Za-z\d+/\s]*[=\s]*$/u.test(rest)) return false;
  if (!JOINER.test(rest)) return true;
  const position = head.replace(/\s+/g, '').search(/[^A-Za-z\d+/=]/);
  // Past the sample only the octets are known, which leaves one case in four in doubt.
  const joinsWholeParts = position < 0 ? octets % 3 === 0 : position % 4 === 0;
  const isLabelled = position >= 0 && position < LONGEST_LABEL;
  const isStandard = /[+/]/.test(head) || /[+/]/.test(rest);
  return isStandard && !isLabelled && (/^[-_]/.test(rest) || !joinsWholeParts) && !/^%[\dA-F]{2}/i.test(rest);
}
