import { Char } from '../../../../shared/src/text/characters.js';
import { dayOfWeek, MONTH_NAMES, WEEKDAY_NAMES } from '../../../../shared/src/values/gregorian.js';
import { digitsValue } from '../../../../shared/src/values/lexical/digits.js';
import { DatePart, weekdayOf, withCentury } from '../../dates/fields.js';
import { writtenDate } from '../../dates/layouts/index.js';
import { anyDigits, numberOfName } from '../../dates/layouts/scans.js';
import type { Rule } from '../rule.js';

/** A weekday contradicts its date. */
export const weekday: Rule<'weekday'> = {
  screener: () => startsWithItsWeekday,

  check({ by }, { type, text }) {
    const written = writtenDate(type, text);
    const range = written?.layouts[0].rangeOf(text, DatePart.Weekday);
    if (!written || !range) return undefined;
    const { start, end } = range;
    const name = WEEKDAY_NAMES[weekdayOf(withCentury(written.date))! - 1];
    const short = name.slice(0, 3);
    if (text.slice(start, end).toLowerCase() === short.toLowerCase()) return undefined;
    // Either of the two may be the mistake.
    const doubt = 'trusting the date';
    const mended = text.slice(0, start) + short + text.slice(end);
    return {
      code: 'format-rule',
      message: `That day is a ${name}, and ${by} needs the weekday to match the date`,
      start,
      end,
      readings: () => [{ text: mended, doubts: [doubt], guess: { key: doubt, phrase: doubt } }],
    };
  },
};

/** Where the parts of `Fri, 31 May 2024` are. */
const enum At {
  Day = 5,
  Month = 8,
  Year = 12,
  End = 16,
}

function startsWithItsWeekday(codes: Uint8Array, start: number, end: number): boolean {
  const hasDay = anyDigits(codes, start + At.Day, end) === start + At.Month - 1;
  if (!hasDay || anyDigits(codes, start + At.Year, end) !== start + At.End) return false;
  if (codes[start + At.Day - 1] !== Char.Space || codes[start + At.Year - 1] !== Char.Space) return false;
  const month = numberOfName(MONTH_NAMES, codes, start + At.Month, start + At.Year - 1);
  if (month === 0) return false;
  const year = digitsValue(codes, start + At.Year, start + At.End);
  const day = digitsValue(codes, start + At.Day, start + At.Month - 1);
  const name = WEEKDAY_NAMES[dayOfWeek({ year, month, day }) - 1];
  for (let index = 0; index < 3; index++) if (codes[start + index] !== name.charCodeAt(index)) return false;
  return true;
}
