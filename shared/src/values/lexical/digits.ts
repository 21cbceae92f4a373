import { Char } from '../../text/characters.js';

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

/** Where the digits that begin at `start` end. */
export function skipDigits(codes: Uint8Array, start: number, end: number): number {
  while (start < end && isDigit(codes[start])) start++;
  return start;
}

/** Where a fraction's digits end, less the zeros that trail them. */
export function significantEnd(codes: Uint8Array, start: number, end: number): number {
  while (end > start && codes[end - 1] === Char.Zero) end--;
  return end;
}

/** Exact up to `Number.MAX_SAFE_INTEGER`, and above that for anything larger. */
export function digitsValue(codes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let index = start; index < end; index++) value = value * 10 + (codes[index] - Char.Zero);
  return value;
}
