import { Char } from '../../../../shared/src/text/characters.js';
import { lengthRange } from '../bounds.js';
import { Screening } from '../simple-type.js';
import { LENGTH_FACETS, type Screener, type ValueSpace, type FacetLimits } from '../value-space.js';

export const STRING_SPACE: ValueSpace = {
  primitive: 'string',
  facetNames: LENGTH_FACETS,
  acceptsAnything: true,
  screener: lengthScreener,
  check: () => undefined,
  key: (text) => text,
  length: { unit: 'character', of: countCodePoints },
};

/** Of anySimpleType and anyAtomicType, which no facet applies to. */
export const ANY_SPACE: ValueSpace = { ...STRING_SPACE, facetNames: [] };

/** Normalizing and decoding only ever shorten a text, so the count of its codes settles a maximum. */
function lengthScreener(limits: FacetLimits): Screener {
  const [min, max] = lengthRange(limits);
  return (codes, start, end) => {
    if (end - start > max || end - start < min) return Screening.Unsure;
    return min <= 1 || countsAtLeast(codes, start, end, min) ? Screening.Clean : Screening.Unsure;
  };
}

/** Counts only what is sure to stay a character of its own: ASCII, and one for each run of anything else. */
function countsAtLeast(codes: Uint8Array, start: number, end: number, min: number): boolean {
  let count = 0;
  let previous = 0xff;
  for (let at = start; at < end && count < min; at++) {
    const code = codes[at];
    if (code <= Char.Space) count += Number(previous > Char.Space);
    else count += Number(code < Char.FirstNonAscii || previous < Char.FirstNonAscii);
    previous = code;
  }
  return count >= min;
}

function countCodePoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}
