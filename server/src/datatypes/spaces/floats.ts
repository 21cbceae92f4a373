import { Char } from '../../../../shared/src/text/characters.js';
import { digitsValue, skipDigits } from '../../../../shared/src/values/lexical/digits.js';
import { boundsOf, isLowerBound, meetsBound } from '../bounds.js';
import { Screening, type XsdVersion } from '../simple-type.js';
import { LexicalSet } from '../lexical-set.js';
import {
  BOUND_FACETS,
  type Screener,
  type ValueSpace,
  wholeProblem,
  type FacetLimits,
} from '../value-space.js';
import { checkNumber, NumberLimit, Numeral } from './numerals.js';

export function floatSpace(primitive: 'float' | 'double', version: XsdVersion): ValueSpace {
  const specials = version === '1.0' ? ['INF', '-INF', 'NaN'] : ['INF', '+INF', '-INF', 'NaN'];
  const specialLiterals = new LexicalSet(specials);
  const round = primitive === 'float' ? Math.fround : (value: number) => value;
  const valueOf = (text: string) => round(Number(text.replace('INF', 'Infinity')));
  return {
    primitive,
    facetNames: BOUND_FACETS,
    screener: (limits) => floatScreener(limits, valueOf, round),
    lexicalRule: {
      code: 'invalid-number',
      accepts: (codes, start, end) =>
        readFloat(codes, start, end) === end || specialLiterals.has(codes, start, end),
    },
    check(text) {
      if (specials.includes(text)) return undefined;
      if (!/^[+-]?(inf|infinity|nan)$/i.test(text)) return checkNumber(text, `xs:${primitive}`, readFloat);
      return wholeProblem(
        'invalid-number',
        `The special values of an xs:${primitive} are INF, -INF and NaN`,
        text,
      );
    },
    key: (text) => String(valueOf(text)),
    compare(firstText, secondText) {
      const first = valueOf(firstText);
      const second = valueOf(secondText);
      return first === second ? 0 : first - second;
    },
  };
}

const enum Float {
  /** A decimal of this many digits is one correctly rounded division away from its double. */
  ExactDigits = 15,
}

const mantissa = new Numeral();

function readFloat(codes: Uint8Array, start: number, end: number): number {
  const at = mantissa.read(codes, start, end, true);
  if (at < 0 || at + 1 >= end || (codes[at] | 0x20) !== Char.SmallE) return at;
  const first = codes[at + 1] === Char.Plus || codes[at + 1] === Char.Minus ? at + 2 : at + 1;
  const last = skipDigits(codes, first, end);
  return last > first ? last : at;
}

function floatScreener(
  limits: FacetLimits,
  valueOf: (text: string) => number,
  round: (value: number) => number,
): Screener {
  const bounds = boundsOf(limits).map((bound) => ({
    value: valueOf(bound.value),
    side: isLowerBound(bound) ? 1 : -1,
    isInclusive: meetsBound(bound, 0),
  }));
  return (codes, start, end) => {
    if (end - start > NumberLimit.Characters) return Screening.Unsure;
    if (bounds.length === 0) return readFloat(codes, start, end) === end ? Screening.Clean : Screening.Unsure;
    if (mantissa.read(codes, start, end, true) !== end) return Screening.Unsure;
    const { sign, wholeStart, wholeEnd, fractionStart, fractionEnd } = mantissa;
    const room = Float.ExactDigits - (wholeEnd - wholeStart);
    if (room < 0) return Screening.Unsure;
    // The value lies between its first digits and, if there are more, the next number of that length.
    const keptEnd = Math.min(fractionEnd, fractionStart + room);
    let scale = 1;
    for (let at = fractionStart; at < keptEnd; at++) scale *= 10;
    const digits =
      digitsValue(codes, wholeStart, wholeEnd) * scale + digitsValue(codes, fractionStart, keptEnd);
    const near = round((sign * digits) / scale);
    const far = keptEnd < fractionEnd ? round((sign * (digits + 1)) / scale) : near;
    for (let index = 0; index < bounds.length; index++) {
      const { value, side, isInclusive } = bounds[index];
      const margin = Math.min((near - value) * side, (far - value) * side);
      if (!(margin > 0 || (margin === 0 && isInclusive))) return Screening.Unsure;
    }
    return Screening.Clean;
  };
}
