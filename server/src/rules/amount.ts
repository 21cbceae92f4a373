import { Char } from '../../../shared/src/text/characters.js';
import { counted } from '../../../shared/src/words.js';
import { reading, type Reading } from '../datatypes/reading.js';
import { asRounded, orAsThousands, rounded } from '../repairs/number.js';
import { breachOf, type Rule } from './rule.js';

/** The whole part is taken without the zeros in front of it. */
const DECIMAL = /^[+-]?0*([1-9]\d*)?\.(\d+)$/;
/** A double that should be a short decimal is printed with a run of zeros or nines, and then a few stray digits. */
const NOISE = /^(\d*?)(?:0{6,}[1-9]\d?\d?|9{6,}\d{0,3})$/;
/** Only a number with about all the digits of a double can show its noise. */
const FEWEST_NOISY_DIGITS = 15;
const FEWEST_NOISY_DECIMALS = 7;
/** A double is printed with fewer, and the search for noise is slower than linear. */
const MOST_NOISY_DECIMALS = 40;
const USUAL_DECIMALS = 2;

/** A sum of money has no floating-point noise, and no more decimals than its format allows. */
export const amount: Rule<'amount'> = {
  screener({ decimals = Infinity }) {
    const most = Math.min(decimals, FEWEST_NOISY_DECIMALS - 1);
    return (codes, start, end) => {
      for (let index = end - most - 2; index >= start; index--) if (codes[index] === Char.Dot) return false;
      return true;
    };
  },

  check({ by, decimals = Infinity }, value) {
    const { text } = value;
    const [, whole = '', fraction] = DECIMAL.exec(text) ?? [];
    if (fraction === undefined) return undefined;
    const meant = decimalsBeforeNoise(whole, fraction);
    if (fraction.length > decimals) {
      const most = `${by} allows an amount at most ${counted(decimals, 'decimal')}, and this one has ${fraction.length}`;
      const message = meant === undefined ? most : `${most}, which are floating-point noise`;
      return breachOf(value, 'format-rule', message, () =>
        orAsThousands(text, roundedTo(text, fraction, decimals)),
      );
    }
    if (meant === undefined) return undefined;
    const places = Math.max(meant.length, USUAL_DECIMALS);
    const message = `This amount ends in floating-point noise: it was probably meant to be ${rounded(text, places)}`;
    return breachOf(value, 'unlikely-value', message, () => [roundedTo(text, fraction, places)]);
  },
};

function decimalsBeforeNoise(whole: string, fraction: string): string | undefined {
  const mayBeDouble =
    whole.length + fraction.length >= FEWEST_NOISY_DIGITS && fraction.length <= MOST_NOISY_DECIMALS;
  return mayBeDouble ? NOISE.exec(fraction)?.[1] : undefined;
}

/** Dropping zeros changes no value, so it adds no doubt. */
function roundedTo(text: string, fraction: string, places: number): Reading {
  const shorter = rounded(text, places);
  if (!/[1-9]/.test(fraction.slice(places))) return reading(shorter);
  return asRounded(shorter);
}
