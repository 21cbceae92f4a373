import { Char, isXmlSpace, isAsciiLetter } from '../../../../shared/src/text/characters.js';
import { MONTH_NAMES } from '../../../../shared/src/values/gregorian.js';
import { skipDigits } from '../../../../shared/src/values/lexical/digits.js';

// The pieces of dates, read from codes without allocating.

/** Where a piece that starts at `at` ends, or NO_MATCH. */
export type Scan = (codes: Uint8Array, at: number, end: number) => number;

export const NO_MATCH = -1;

const OPEN = 0x28;
const CLOSE = 0x29;
/** The bit that makes a letter small. */
const SMALL = 0x20;

export function character(text: string): Scan {
  const code = text.charCodeAt(0);
  return (codes, at, end) => (at < end && codes[at] === code ? at + 1 : NO_MATCH);
}

/** So many digits, whatever follows. */
export function digits(count: number): Scan {
  return (codes, at, end) => (hasDigits(codes, at, end, count) ? at + count : NO_MATCH);
}

/** A whole run of digits that has one of two lengths. */
export function digitRun(shorter: number, longer: number): Scan {
  return (codes, at, end) => {
    const after = skipDigits(codes, at, end);
    return after === at + shorter || after === at + longer ? after : NO_MATCH;
  };
}

export const anyDigits: Scan = (codes, at, end) =>
  hasDigits(codes, at, end, 1) ? skipDigits(codes, at, end) : NO_MATCH;

export const signedYear: Scan = (codes, at, end) => {
  const first = codes[at] === Char.Minus ? at + 1 : at;
  return hasDigits(codes, first, end, 4) ? skipDigits(codes, first, end) : NO_MATCH;
};

/** A whole word of at most so many letters. */
export function letters(most: number): Scan {
  return (codes, at, end) => {
    const after = afterLetters(codes, at, end);
    return after > at && after - at <= most ? after : NO_MATCH;
  };
}

export const monthName: Scan = (codes, at, end) =>
  numberOfName(MONTH_NAMES, codes, at, afterLetters(codes, at, end)) > 0 ? at + 3 : NO_MATCH;

/** `+01` */
export const hourOffset: Scan = (codes, at, end) =>
  isSign(codes[at]) && hasDigits(codes, at + 1, end, 2) ? at + 3 : NO_MATCH;

/** `+0100` */
export const basicOffset: Scan = (codes, at, end) =>
  isSign(codes[at]) && hasDigits(codes, at + 1, end, 4) ? at + 5 : NO_MATCH;

/** `+01:00` */
export const offset: Scan = (codes, at, end) =>
  hourOffset(codes, at, end) !== NO_MATCH && codes[at + 3] === Char.Colon && hasDigits(codes, at + 4, end, 2)
    ? at + 6
    : NO_MATCH;

export const spaces: Scan = (codes, at, end) => {
  let after = at;
  while (after < end && isXmlSpace(codes[after])) after++;
  return after > at ? after : NO_MATCH;
};

export const comment: Scan = (codes, at, end) => {
  if (codes[at] !== OPEN) return NO_MATCH;
  for (let index = at + 1; index < end && codes[index] !== OPEN; index++) {
    if (codes[index] === CLOSE) return index + 1;
  }
  return NO_MATCH;
};

/** The first of these that matches. */
export function either(...choices: Scan[]): Scan {
  return (codes, at, end) => {
    let after = NO_MATCH;
    for (let index = 0; index < choices.length && after === NO_MATCH; index++) {
      after = choices[index](codes, at, end);
    }
    return after;
  };
}

export function isSign(code: number): boolean {
  return code === Char.Plus || code === Char.Minus;
}

/** Which name, counting from 1, these three letters start, in any case; 0 for none. */
export function numberOfName(
  names: readonly string[],
  codes: Uint8Array,
  start: number,
  end: number,
): number {
  if (end - start !== 3) return 0;
  for (let index = 0; index < names.length; index++) {
    let same = 0;
    while (same < 3 && (codes[start + same] | SMALL) === (names[index].charCodeAt(same) | SMALL)) same++;
    if (same === 3) return index + 1;
  }
  return 0;
}

function hasDigits(codes: Uint8Array, at: number, end: number, count: number): boolean {
  return skipDigits(codes, at, Math.min(end, at + count)) === at + count;
}

function afterLetters(codes: Uint8Array, at: number, end: number): number {
  while (at < end && isAsciiLetter(codes[at])) at++;
  return at;
}
