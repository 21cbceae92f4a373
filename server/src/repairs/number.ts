import { gathered } from '../../../shared/src/lists.js';
import { plainText } from '../datatypes/plain-text.js';
import { doubting, reading, type Guess, type Reading } from '../datatypes/reading.js';

const NUMBER_TYPE = /^(?:decimal|float|double|long|int|short|byte|unsigned[A-Z]\w+|\w*[iI]nteger)$/;
const NUMBER = /^([+-]?) ?([.,]?\d(?:[\d.,'’_ ]*[\d.,])?)(?:[eE]([+-]?\d{1,3}))?$/;
const AFFIXED = /^([+-]?)(\p{Sc}|[A-Z]{3})? ?([+-]?[\d.,][\d.,'’ ]*?) ?(\p{Sc}|%|\p{L}{1,3})?$/u;
const IP_ADDRESS = /^\d{1,3}(?:\.[12]\d\d){3}$/;
/** A valid decimal that much of the world reads as a whole number. */
const THOUSANDS = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;
const LARGEST_WRITTEN_OUT_EXPONENT = 40;

/** The digits on each side of the decimal mark, and what was guessed to find it. */
interface Digits {
  readonly whole: string;
  readonly fraction: string;
  readonly doubts: readonly string[];
  readonly guess?: Guess;
}

export function isNumberType(builtIn: string): boolean {
  return NUMBER_TYPE.test(builtIn);
}

export function readNumber(source: string, builtIn: string): Reading[] {
  const text = plainText(source);
  if (/^\+?(?:inf|infinity|∞)$/i.test(text)) return [reading('INF')];
  if (/^-(?:inf|infinity|∞)$/i.test(text)) return [reading('-INF')];
  if (/^nan$/i.test(text)) return [reading('NaN')];
  if (/^0x[\da-f]+$/i.test(text)) return [reading(String(BigInt(text)), 'from hexadecimal')];

  const negative = /^\(([^+-]+)\)$|^([^+-]+)-$/.exec(text);
  if (negative) {
    const readings = readDigits(`-${negative[1] ?? negative[2]}`, builtIn, source);
    return readings.map((each) => doubting(each, 'as a negative number'));
  }
  const readings = readDigits(text, builtIn, source);
  if (readings.length > 0) return readings;

  const [, sign, prefix, digits, suffix] = AFFIXED.exec(text) ?? [];
  const affix = prefix ?? suffix;
  if (!affix || (prefix && suffix)) return [];
  return readDigits(sign + digits, builtIn, source).map((each) => doubting(each, `dropping "${affix}"`));
}

/** A decimal with at most `places` digits after the point; halves go away from zero. */
export function rounded(decimal: string, places: number): string {
  const [, sign, whole, fraction] = /^([+-]?)(\d*)\.?(\d*)$/.exec(decimal) ?? [];
  if (whole === undefined || fraction.length <= places) return decimal;
  const units = BigInt(whole + fraction.slice(0, places)) + (fraction[places] >= '5' ? 1n : 0n);
  const digits = String(units).padStart(places + 1, '0');
  const point = digits.length - places;
  return (units === 0n ? '' : sign) + joined(digits.slice(0, point), digits.slice(point));
}

export function asRounded(text: string): Reading {
  return { ...reading(text, 'rounded'), guess: { key: 'rounded', phrase: 'as rounded' } };
}

/** For a valid decimal that has to be written with other decimals: 25.000 may as well be 25000. */
export function orAsThousands(
  decimal: string,
  respelled: Reading,
  spellWhole = (whole: string): string | undefined => whole,
): Reading[] {
  if (!THOUSANDS.test(decimal)) return [respelled];
  const guess = { key: asDecimalMark('.'), phrase: 'with three decimals' };
  const asDecimal =
    respelled.doubts.length > 0 ? respelled : { ...reading(respelled.text, `read ${guess.phrase}`), guess };
  const text = spellWhole(decimal.replace('.', ''));
  if (text === undefined) return [asDecimal];
  return [asDecimal, { text, doubts: ['"." groups thousands'], guess: guessOf(betweenThousands('.')) }];
}

/** The keys of the guesses that an unambiguous number rules out: beside 4,20, a comma cannot group thousands. */
export function marksRuledOutBy(source: string): string[] {
  const mantissa = NUMBER.exec(plainText(source))?.[2] ?? '';
  const splits = /[.,]/.test(mantissa) ? splitAtDecimalMark(mantissa) : [];
  if (splits.length !== 1 || splits[0].doubts.length > 0) return [];
  const point = splits[0].fraction && mantissa.at(-splits[0].fraction.length - 1);
  return [...'.,']
    .filter((mark) => mantissa.includes(mark))
    .map((mark) => (mark === point ? betweenThousands(mark) : asDecimalMark(mark)));
}

function betweenThousands(mark: string): string {
  return `with "${mark}" between thousands`;
}

function asDecimalMark(mark: string): string {
  return `with "${mark}" as the decimal mark`;
}

function readDigits(text: string, builtIn: string, source: string): Reading[] {
  const [, sign, mantissa, exponent] = NUMBER.exec(text) ?? [];
  if (mantissa === undefined) return [];
  // A no-break space groups digits; an ordinary one may as well stand between two numbers.
  const spaceDoubts = /\d[ \t\r\n]+\d/.test(source) ? ['as one number'] : [];
  return gathered(splitAtDecimalMark(mantissa), (digits) =>
    spell(sign, digits, exponent, builtIn).map(({ text, doubts }) => ({
      text,
      doubts: [...doubts, ...spaceDoubts],
      guess: digits.guess,
    })),
  );
}

function splitAtDecimalMark(mantissa: string): Digits[] {
  const found: Digits[] = [];
  const asWhole = ungrouped(mantissa);
  if (asWhole !== undefined) found.push({ whole: asWhole, fraction: '', doubts: [] });
  const [, before, mark, fraction] = /^(.*)([.,])(\d*)$/.exec(mantissa) ?? [];
  const whole = mark && !before.includes(mark) ? ungrouped(before) : undefined;
  if (whole !== undefined) {
    const doubts = fraction === '' ? [`dropping "${mark}"`] : [];
    // A comma in front may be left over from a list.
    if (before === '' && mark === ',') doubts.push('"," is the decimal mark');
    found.push({ whole, fraction, doubts });
  }
  if (found.length < 2) return found;
  return [
    {
      ...found[0],
      doubts: [`"${mark}" groups thousands`],
      guess: guessOf(betweenThousands(mark)),
    },
    {
      ...found[1],
      doubts: [`"${mark}" is the decimal mark`],
      guess: guessOf(asDecimalMark(mark)),
    },
  ];
}

function guessOf(phrase: string): Guess {
  return { key: phrase, phrase };
}

/** Digits in threes with one separator throughout, or in the Indian manner: 12,34,567. */
function ungrouped(text: string): string | undefined {
  if (/^\d*$/.test(text)) return text;
  if (IP_ADDRESS.test(text)) return undefined;
  const isGrouped = /^[1-9]\d{0,2}(\D)\d{3}(?:\1\d{3})*$|^[1-9]\d?(?:,\d\d)+,\d{3}$/.test(text);
  return isGrouped ? text.replace(/\D/g, '') : undefined;
}

function spell(sign: string, digits: Digits, exponent: string | undefined, builtIn: string): Reading[] {
  let { whole, fraction } = digits;
  const doubts = [...digits.doubts];
  if (builtIn === 'float' || builtIn === 'double') {
    return [reading(sign + joined(whole, fraction) + (exponent ? `E${exponent}` : ''), ...doubts)];
  }
  if (exponent) {
    const shift = Number(exponent);
    if (Math.abs(shift) > LARGEST_WRITTEN_OUT_EXPONENT) return [];
    // A spreadsheet shows a long number as 1.23457E+11, and saves it so.
    if (shift > fraction.length && exponent.startsWith('+')) doubts.push('though digits may have been lost');
    const point = Math.max(whole.length + shift, 0);
    const all = ('0'.repeat(point - whole.length - shift) + whole + fraction).padEnd(point, '0');
    whole = all.slice(0, point).replace(/^0+/, '');
    fraction = all.slice(point);
  }
  const decimal = sign + joined(whole, fraction);
  if (builtIn === 'decimal') return [reading(decimal, ...doubts)];
  return [reading(rounded(decimal, 0), ...doubts, ...(/[1-9]/.test(fraction) ? ['rounded'] : []))];
}

function joined(whole: string, fraction: string): string {
  return (whole || '0') + (fraction && `.${fraction}`);
}
