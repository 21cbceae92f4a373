import { Char } from '../../../../shared/src/text/characters.js';

// Fast tests of a valid literal in XSD's spelling. For another spelling they may wrongly say no, but never yes.

const DATE_LENGTH = '2024-05-31'.length;
const OFFSET_LENGTH = '+01:00'.length;

export function endsInZ(codes: Uint8Array, _start: number, end: number): boolean {
  return codes[end - 1] === Char.CapitalZ;
}

export function endsInOffset(codes: Uint8Array, start: number, end: number): boolean {
  const sign = end - start > OFFSET_LENGTH ? codes[end - OFFSET_LENGTH] : 0;
  return (sign === Char.Plus || sign === Char.Minus) && codes[end - 3] === Char.Colon;
}

export function isPlainDate(codes: Uint8Array, start: number, end: number): boolean {
  return end - start === DATE_LENGTH && codes[start + 4] === Char.Minus && codes[start + 7] === Char.Minus;
}
