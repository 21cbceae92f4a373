import { toCodes } from '../../../shared/src/text/codes.js';
import { quote } from '../../../shared/src/values/messages.js';
import { reading, type Reading } from '../datatypes/reading.js';
import { breachOf, type Rule } from './rule.js';

// These lists change, so they come from the platform's Unicode data and not from a table of ours.

interface CodeList {
  readonly name: string;
  readonly shape: RegExp;
  /** Loading the platform's data takes 20 ms, which most documents are spared by these. */
  readonly commonest: RegExp;
  has(code: string): boolean;
  /** Codes that a text which is none may stand for. */
  meantBy(text: string): string[];
}

/** Unicode names these regions too, but ISO 3166-1 gives them to no country. */
const NOT_COUNTRIES = /^(?:AC|CP|CQ|DG|EA|EU|EZ|IC|QO|TA|UN|XA|XB|ZZ)$/;
const LONGEST_CODE = 3;
const SIGNS: Partial<Record<string, string>> = { '€': 'EUR', EURO: 'EUR', '£': 'GBP', $: 'USD' };

const displayNames: Partial<Record<'region' | 'currency', Intl.DisplayNames>> = {};

export const currency = ruleOfList({
  name: 'an ISO 4217 currency code, such as EUR',
  shape: /^[A-Z]{3}$/,
  commonest: /^(?:EUR|USD|GBP|CHF|SEK|NOK|DKK|PLN|CZK|JPY|CAD|AUD|BRL|MXN)$/,
  has: (code) => isNamed('currency', code),
  meantBy: (text) => [SIGNS[text.toUpperCase()] ?? text.toUpperCase()],
});

export const country = ruleOfList({
  name: 'an ISO 3166-1 country code of two letters, such as DE',
  shape: /^[A-Z]{2}$/,
  commonest: /^(?:DE|FR|IT|ES|NL|BE|AT|CH|GB|US|SE|NO|DK|FI|PL|PT|IE|CZ|CA|AU)$/,
  has: (code) => !NOT_COUNTRIES.test(code) && presentRegion(code) === code && isNamed('region', code),
  meantBy: (text) => (/^(?:[a-z]{2}|\d{3})$/i.test(text) ? [presentRegion(text)] : []),
});

function ruleOfList(list: CodeList): Rule<'currency' | 'country'> {
  /** The codes that have been met and found good, so that the scan can pass them without making a string. */
  const good = new Set<number>();
  const has = (text: string) => list.commonest.test(text) || (list.shape.test(text) && list.has(text));
  return {
    screener: () => (codes, start, end) => good.has(packed(codes, start, end)),

    check({ by, also }, value) {
      const { text } = value;
      if (also?.includes(text)) return undefined;
      if (has(text)) return void good.add(packed(toCodes(text), 0, text.length));
      const readings = (): Reading[] =>
        list
          .meantBy(text)
          .filter(has)
          .map((code) => (code === text.toUpperCase() ? reading(code) : reading(code, 'a guess')));
      return breachOf(value, 'format-rule', `${by} wants ${list.name}, and ${quote(text)} is none`, readings);
    },
  };
}

function isNamed(type: 'region' | 'currency', code: string): boolean {
  return (
    (displayNames[type] ??= new Intl.DisplayNames('en', { type, fallback: 'none' })).of(code) !== undefined
  );
}

/** What replaces a code that is withdrawn, informal or numeric: GB for UK, DE for 276. */
function presentRegion(code: string): string {
  return Intl.getCanonicalLocales(`und-${code}`)[0].slice('und-'.length);
}

function packed(codes: Uint8Array, start: number, end: number): number {
  if (end - start > LONGEST_CODE) return -1;
  let number = 0;
  for (let index = start; index < end; index++) number = number * 256 + codes[index];
  return number;
}
