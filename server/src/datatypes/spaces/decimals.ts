import { boundsOf, inUnits, isLowerBound, meetsBound, limitText } from '../bounds.js';
import { Screening, type TypeProblem } from '../simple-type.js';
import {
  BOUND_FACETS,
  type Screener,
  type ValueSpace,
  wholeProblem,
  type FacetLimits,
} from '../value-space.js';
import { checkNumber, NumberLimit, Numeral, readNumeral } from './numerals.js';

/** xs:decimal if a point is allowed, else xs:integer or one of its subtypes. Both are exact at any length. */
export function decimalSpace(typeName: string, allowsPoint: boolean): ValueSpace {
  const numeral = new Numeral();
  return {
    primitive: 'decimal',
    facetNames: [...BOUND_FACETS, 'totalDigits', 'fractionDigits'],
    screener: (limits) => decimalScreener(limits, numeral, allowsPoint),
    lexicalRule: {
      code: 'invalid-number',
      accepts: (codes, start, end) => numeral.read(codes, start, end, allowsPoint) === end,
    },
    check: (text) =>
      checkNumber(text, typeName, (codes, start, end) => numeral.read(codes, start, end, allowsPoint)),
    key(text) {
      const { sign, wholeStart, wholeEnd, fractionStart, fractionEnd } = readNumeral(text).numeral;
      return `${sign} ${text.slice(wholeStart, wholeEnd)}.${text.slice(fractionStart, fractionEnd)}`;
    },
    compare(firstText, secondText) {
      const first = readNumeral(firstText);
      const second = readNumeral(secondText);
      return first.numeral.compare(first.codes, second.numeral, second.codes);
    },
    checkOwnLimits: checkDigits,
  };
}

function decimalScreener(limits: FacetLimits, numeral: Numeral, allowsPoint: boolean): Screener {
  const digitLimit = (limit: FacetLimits['totalDigits']) =>
    Math.min(Number(limit?.value ?? Infinity), NumberLimit.Characters);
  const totalDigits = digitLimit(limits.totalDigits);
  const fractionDigits = digitLimit(limits.fractionDigits);
  const bounds = boundsOf(limits).map((bound) => {
    const { codes, numeral } = readNumeral(bound.value);
    return { codes, numeral, isLower: isLowerBound(bound), isInclusive: meetsBound(bound, 0) };
  });
  return (codes, start, end) => {
    if (end - start > NumberLimit.Characters || numeral.read(codes, start, end, allowsPoint) !== end) {
      return Screening.Unsure;
    }
    if (numeral.totalDigits > totalDigits || numeral.fractionDigits > fractionDigits) return Screening.Unsure;
    for (let index = 0; index < bounds.length; index++) {
      const bound = bounds[index];
      const order = numeral.compare(codes, bound.numeral, bound.codes);
      if (order === 0 ? !bound.isInclusive : order > 0 !== bound.isLower) return Screening.Unsure;
    }
    return Screening.Clean;
  };
}

function checkDigits(text: string, { totalDigits, fractionDigits }: FacetLimits): TypeProblem | undefined {
  if (!totalDigits && !fractionDigits) return undefined;
  const { numeral } = readNumeral(text);
  if (fractionDigits && numeral.fractionDigits > Number(fractionDigits.value)) {
    const count = inUnits(numeral.fractionDigits, 'digit');
    return {
      code: 'facet-digits',
      message: `The value has ${count} after the point, but its fractionDigits is ${limitText(fractionDigits)}`,
      start: numeral.fractionStart + Number(fractionDigits.value),
      end: numeral.fractionEnd,
      declaration: fractionDigits.declaration,
    };
  }
  if (!totalDigits || numeral.totalDigits <= Number(totalDigits.value)) return undefined;
  const message = `The value has ${numeral.totalDigits} digits, but its totalDigits is ${limitText(totalDigits)}`;
  return wholeProblem('facet-digits', message, text, totalDigits.declaration);
}
