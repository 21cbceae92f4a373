import { Char } from '../../../shared/src/text/characters.js';
import { toCodes } from '../../../shared/src/text/codes.js';
import { breachOf, type Rule } from './rule.js';

const SHAPE = /^[A-Z]{2}\d\d[A-Za-z\d]{1,30}$/;
/** Examples and templates repeat a group, as in 123412341234. No slip of the hand gives that. */
const MADE_UP = /(?!0000)(\d{4})\1\1/;
/** The country and the check digits, which count as if they stood at the end. */
const HEAD_LENGTH = 4;
const MODULUS = 97;
const LOWER_CASE_BIT = 0x20;

/** ISO 13616: read as one number, with 10 to 35 for the letters, an IBAN leaves 1 when divided by 97. */
export const iban: Rule<'iban'> = {
  screener: () => addsUp,

  check(_demand, value) {
    const { text } = value;
    // Another shape is for the type's pattern to refuse.
    if (!SHAPE.test(text) || addsUp(toCodes(text), 0, text.length)) return undefined;
    if (MADE_UP.test(text)) {
      return {
        ...breachOf(value, 'format-rule', 'This IBAN is made up: its check digits do not fit'),
        severity: 'info',
      };
    }
    // No repair: new check digits would only hide a slip elsewhere, and send money to the wrong account.
    const message =
      "The IBAN's check digits do not fit the rest of it (ISO 13616), so a character is wrong or missing";
    return breachOf(value, 'format-rule', message);
  },
};

function addsUp(codes: Uint8Array, start: number, end: number): boolean {
  if (end - start <= HEAD_LENGTH) return false;
  return remainder(remainder(0, codes, start + HEAD_LENGTH, end), codes, start, start + HEAD_LENGTH) === 1;
}

function remainder(before: number, codes: Uint8Array, start: number, end: number): number {
  let rest = before;
  for (let index = start; index < end; index++) {
    const code = codes[index];
    const next =
      code <= Char.Nine
        ? rest * 10 + code - Char.Zero
        : rest * 100 + (code | LOWER_CASE_BIT) - Char.SmallA + 10;
    rest = next % MODULUS;
  }
  return rest;
}
