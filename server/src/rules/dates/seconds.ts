import { Char } from '../../../../shared/src/text/characters.js';
import { DatePart, isZero, withDoubt } from '../../dates/fields.js';
import { writtenDate } from '../../dates/layouts/index.js';
import { writeExactly } from '../../dates/writing.js';
import { breachOf, type Rule } from '../rule.js';
import { isPlainDate } from './screens.js';

const SECONDS_COLON = '2024-05-31T09:30'.length;

/** A format has no fractions of a second. */
export const wholeSeconds: Rule<'whole-seconds'> = {
  screener: () => hasNoPoint,

  check({ by }, { type, text }) {
    const written = writtenDate(type, text);
    if (written?.date.fraction === undefined) return undefined;
    const { date, layouts } = written;
    const { start, end } = layouts[0].rangeOf(text, DatePart.Fraction)!;
    const doubts = isZero(written.date.fraction) ? [] : ['dropping the fraction'];
    return {
      code: 'format-rule',
      message: `${by} needs whole seconds, without a fraction`,
      start: start - 1,
      end,
      readings: () => writeExactly(withDoubt({ ...date, fraction: undefined }, ...doubts), layouts),
    };
  },
};

/** A format's text lets the seconds be left out, but its schema does not. */
export const writtenSeconds: Rule<'written-seconds'> = {
  screener: () => (codes, start, end) =>
    isPlainDate(codes, start, end) ||
    (end > start + SECONDS_COLON && codes[start + SECONDS_COLON] === Char.Colon),

  check({ by }, value) {
    const written = writtenDate(value.type, value.text);
    if (!written?.date.hour || written.date.second) return undefined;
    // The value is valid as it is, so fix-all leaves it alone.
    const full = withDoubt({ ...written.date, second: '00' }, 'adding the seconds');
    const message = `This time is valid without its seconds, but ${by} needs them`;
    const breach = breachOf(value, 'format-rule', message, () => writeExactly(full, written.layouts));
    return { ...breach, severity: 'hint' };
  },
};

function hasNoPoint(codes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (codes[at] === Char.Dot) return false;
  return true;
}
