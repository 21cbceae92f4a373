import { Char } from '../../../shared/src/text/characters.js';
import { toCodes } from '../../../shared/src/text/codes.js';
import { ibanLengthOf } from './codes/iban-lengths.js';
import { breachOf, type Rule } from './rule.js';

const SHAPE = /^[A-Z]{2}\d\d[A-Z\d]{1,30}$/;
/** Examples and templates repeat a group, as in 123412341234. No slip of the hand gives that. */
const MADE_UP = /(?!0000)(\d{4})\1\1/;
/** The country and the check digits, which count as if they stood at the end. */
const HEAD_LENGTH = 4;
const MODULUS = 97;
const LOWER_CASE_BIT = 0x20;

/**
 * ISO 13616: each country's IBANs have one length, and read as one number, with 10 to 35 for the letters, an IBAN
 * leaves 1 when divided by 97.
 */
export const iban: Rule<'iban'> = {
  screener: () => isValidIban,

  check({ takesOtherAccounts }, value) {
    // Where the type lets them through, spaces and lower case must not hide a slip.
    const text = value.text.replace(/\s/g, '').toUpperCase();
    // Another shape is for the type's pattern to refuse.
    if (!SHAPE.test(text)) return undefined;
    const codes = toCodes(text);
    if (isValidIban(codes, 0, text.length)) return undefined;
    const length = ibanLengthOf(codes[0], codes[1]);
    if (takesOtherAccounts && !isNear(length, text.length)) return undefined;
    const isWrongLength = length !== undefined && length !== text.length;
    const lengths = `${text.length} characters, but one from ${text.slice(0, 2)} has ${length}`;
    if (MADE_UP.test(text)) {
      const sign = isWrongLength ? `it has ${lengths}` : 'its check digits do not fit';
      return { ...breachOf(value, 'format-rule', `This IBAN is made up: ${sign}`), severity: 'info' };
    }
    // No repair: new check digits would only hide a slip elsewhere, and send money to the wrong account.
    const message = isWrongLength
      ? `The IBAN has ${lengths}`
      : "The IBAN's check digits do not fit the rest of it (ISO 13616), so a character is wrong or missing";
    return breachOf(value, 'format-rule', message);
  },
};

/** A slip drops or doubles one character. Two fewer is a national account number behind its country's code. */
function isNear(wanted: number | undefined, length: number): boolean {
  return wanted !== undefined && Math.abs(wanted - length) <= 1;
}

function isValidIban(codes: Uint8Array, start: number, end: number): boolean {
  if (!hasRightCheckDigits(codes, start, end)) return false;
  const length = ibanLengthOf(codes[start], codes[start + 1]);
  return length === undefined || length === end - start;
}

function hasRightCheckDigits(codes: Uint8Array, start: number, end: number): boolean {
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
