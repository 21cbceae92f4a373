import { words } from './code-list.js';

/** The countries of SWIFT's IBAN registry, release 101, by the length of their IBANs. */
const COUNTRIES_BY_LENGTH: Readonly<Record<number, string>> = {
  15: 'NO',
  16: 'BE',
  18: 'DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'LY PT ST',
  26: 'IS TR',
  27: 'BI DJ FR GR IT MC MR SM',
  28: 'AL AZ BY CY DO GT HN HU LB NI PL SV',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};

let lengths: Map<number, number> | undefined;

/** Given the codes of a country's two letters. Some countries use IBANs without being in the registry. */
export function ibanLengthOf(first: number, second: number): number | undefined {
  return (lengths ??= indexLengths()).get(keyOf(first, second));
}

function indexLengths(): Map<number, number> {
  return new Map(
    Object.entries(COUNTRIES_BY_LENGTH).flatMap(([length, countries]) =>
      words(countries).map((country) => [
        keyOf(country.charCodeAt(0), country.charCodeAt(1)),
        Number(length),
      ]),
    ),
  );
}

function keyOf(first: number, second: number): number {
  return (first << 8) | second;
}
