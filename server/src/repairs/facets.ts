import { isCalendarType } from '../../../shared/src/values/lexical/calendar.js';
import { NO_PREFIXES, type SimpleType, type TypeProblem } from '../datatypes/simple-type.js';
import { dateReadingsForZoneFacet, dateRespellings } from './dates.js';
import { asRounded, isNumberType, orAsThousands, rounded } from './number.js';
import { plainText, withoutInvisibles } from '../datatypes/plain-text.js';
import { LONGEST_SHORT_VALUE, reading, type Reading } from '../datatypes/reading.js';

const MOST_DECIMALS = 12;
/** Trailing zeros past the two decimals that amounts usually have. */
const SURPLUS_ZEROS = /(?<=\.\d{2,}?)0+$/;
/** As in `IBAN: DE02 …`. */
const LABEL = /^[A-Za-z-]{2,8}(?:: ?| )(?=\S{4})/;

/** For a literal that is spelled as its built-in type wants, but breaks a facet. */
export function readingsForFacet(type: SimpleType, text: string, problem: TypeProblem): Reading[] {
  if (problem.suggestions) return fromSuggestions(text, problem.suggestions);
  if (text === '' || text.length > LONGEST_SHORT_VALUE) return [];
  switch (problem.code) {
    case 'facet-pattern':
      if (isNumberType(type.builtIn)) return numberRespellings(type, text);
      return isCalendarType(type.builtIn) ? dateRespellings(type, text) : respellings(type.builtIn, text);
    case 'facet-timezone':
      return dateReadingsForZoneFacet(type, text);
    case 'facet-digits': {
      const places = type.facets.find(({ name }) => name === 'fractionDigits')?.value;
      return places === undefined
        ? []
        : [asRounded(rounded(text, Number(places)).replace(SURPLUS_ZEROS, ''))];
    }
    default:
      return [];
  }
}

/** Even another case may be another value (mW, MW), so only what nobody can see is safely removed. */
function fromSuggestions(text: string, suggestions: readonly string[]): Reading[] {
  const visible = withoutInvisibles(text);
  if (suggestions.includes(visible)) return [reading(visible)];
  return suggestions.map((value) => reading(value, 'an allowed value'));
}

/** A pattern says what it wants only by accepting it, so this tries the usual ways to differ. */
function respellings(builtIn: string, text: string): Reading[] {
  if (builtIn === 'hexBinary') return [reading(text.toUpperCase()), reading(text.toLowerCase())];
  if (builtIn === 'boolean') {
    return (text === '1' || text === 'true' ? ['true', '1'] : ['false', '0']).map((word) => reading(word));
  }
  if (builtIn === 'base64Binary') return [];
  const plain = plainText(text);
  const compact = plain.replace(/[ -]/g, '');
  const spellings = [plain, plain.toUpperCase(), plain.toLowerCase(), compact, compact.toUpperCase()];
  const readings = [...new Set(spellings)].map((spelling) => reading(spelling, 'to fit the pattern'));
  const [label] = LABEL.exec(plain) ?? [];
  if (!label) return readings;
  return [...readings, reading(plain.slice(label.length).replaceAll(' ', ''), `dropping "${label.trim()}"`)];
}

/** The same number with as many decimals as its pattern wants; or else the nearest that it takes. */
function numberRespellings(type: SimpleType, text: string): Reading[] {
  const isAccepted = (spelling: string) => !type.check(spelling, NO_PREFIXES);
  const sameAs = (number: string) => paddings(number).find(isAccepted);
  const same = sameAs(text);
  if (same !== undefined) {
    // Digits that are padded to a width may be a code, or have their decimals implied.
    const doubts = /^[+-]?0\d+$/.test(text) ? ['dropping the leading zeros'] : [];
    return orAsThousands(text, reading(same, ...doubts), sameAs);
  }
  const shortest = paddings(text).at(0) ?? '';
  const places = shortest.split('.').at(1)?.length ?? 0;
  const nearest = Array.from({ length: Math.min(places, MOST_DECIMALS + 1) }, (_, fewer) =>
    rounded(shortest, fewer),
  ).findLast(isAccepted);
  if (nearest === undefined) return [];
  return orAsThousands(
    text,
    asRounded([nearest.replace(SURPLUS_ZEROS, ''), nearest].find(isAccepted)!),
    sameAs,
  );
}

/** A decimal without leading or trailing zeros, and then with more and more trailing ones. */
function paddings(text: string): string[] {
  const [, sign = '', whole, fraction = ''] = /^(?:\+|(-))?0*(\d*)(?:\.(\d*?)0*)?$/.exec(text) ?? [];
  if (whole === undefined) return [];
  return Array.from({ length: Math.max(MOST_DECIMALS - fraction.length, 0) + 1 }, (_, zeros) => {
    const decimals = fraction + '0'.repeat(zeros);
    return `${sign}${whole || '0'}${decimals && '.'}${decimals}`;
  });
}
