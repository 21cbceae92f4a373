import { Char } from '../../../shared/src/text/characters.js';

// A fast path past `readCalendar` for the dates that nearly all documents have. It may say no to a valid text, and
// never says yes to an invalid one. It calls nothing: compiling the full reader takes as long as running it.

/** For each code, its value as a digit, or for a non-digit a value that puts any field out of range. */
const DIGITS = Uint16Array.from({ length: 256 }, (_, code) =>
  code >= Char.Zero && code <= Char.Nine ? code - Char.Zero : 1000,
);
const DAYS_IN_MONTH = Uint8Array.of(0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31);

/** For a text of ten codes or more, with a hyphen as its fifth and its eighth. */
export function isPlainDateOrDateTime(codes: Uint8Array, start: number, end: number): boolean {
  const digits = DIGITS;
  const year =
    digits[codes[start]] + digits[codes[start + 1]] + digits[codes[start + 2]] + digits[codes[start + 3]];
  const month = digits[codes[start + 5]] * 10 + digits[codes[start + 6]];
  const day = digits[codes[start + 8]] * 10 + digits[codes[start + 9]];
  if (year === 0 || year > 36 || month > 12 || day === 0 || day > DAYS_IN_MONTH[month]) return false;
  let at = start + 10;
  if (at + 9 <= end && codes[at] === Char.CapitalT) {
    const hour = digits[codes[at + 1]] * 10 + digits[codes[at + 2]];
    const minute = digits[codes[at + 4]] * 10 + digits[codes[at + 5]];
    const second = digits[codes[at + 7]] * 10 + digits[codes[at + 8]];
    if (hour > 23 || minute > 59 || second > 59) return false;
    if (codes[at + 3] !== Char.Colon || codes[at + 6] !== Char.Colon) return false;
    at += 9;
    if (at + 1 < end && codes[at] === Char.Dot && digits[codes[at + 1]] <= 9) {
      for (at += 2; at < end && digits[codes[at]] <= 9;) at++;
    }
  }
  if (at + 6 !== end) return at === end || (at + 1 === end && codes[at] === Char.CapitalZ);
  const hours = digits[codes[at + 1]] * 10 + digits[codes[at + 2]];
  const minutes = digits[codes[at + 4]] * 10 + digits[codes[at + 5]];
  const isSigned = codes[at] === Char.Plus || codes[at] === Char.Minus;
  return isSigned && codes[at + 3] === Char.Colon && hours < 14 && minutes <= 59;
}
