import { DatePart, NO_ZONE, withDoubt } from '../../dates/fields.js';
import { writtenDate, type WrittenDate } from '../../dates/layouts/index.js';
import { inUtc } from '../../dates/moving.js';
import { WITHOUT_ZONE, writeExactly, writeWithZone } from '../../dates/writing.js';
import { breachOf, type Breach, type DemandScreen, type Rule, type ValidValue } from '../rule.js';
import { endsInOffset, endsInZ, isPlainDate } from './screens.js';

const ZERO_OFFSET = /^[+-]00:00$/;

const SCREENS: Readonly<Record<string, DemandScreen>> = {
  required: (codes, start, end) =>
    endsInZ(codes, start, end) || endsInOffset(codes, start, end) || isPlainDate(codes, start, end),
  utc: (codes, start, end) => endsInZ(codes, start, end) || isPlainDate(codes, start, end),
  forbidden: isPlainDate,
};

/** A format needs a timezone with every time, or UTC, or allows none. */
export const timezone: Rule<'timezone'> = {
  screener: ({ wants }) => SCREENS[wants],

  check({ wants, by, takesZeroOffset }, value) {
    const written = writtenDate(value.type, value.text);
    if (!written) return undefined;
    const { date, layouts } = written;
    const hasZone = (date.zone ?? date.zoneName) !== undefined;

    if (wants === 'forbidden') {
      if (!hasZone) return undefined;
      return onZone(value, written, `${by} allows no timezone here`, () =>
        writeExactly(withDoubt({ ...date, ...NO_ZONE }, WITHOUT_ZONE), layouts),
      );
    }
    if (date.hour === undefined) return undefined;
    const needed =
      wants === 'utc' ? 'times in UTC, ending in Z' : 'a timezone with a time, such as Z or +01:00';
    if (!hasZone) {
      const message = `${by} needs ${needed}, and this time has no timezone`;
      return breachOf(value, 'format-rule', message, (withGuesses) =>
        withGuesses ? writeWithZone(date, layouts) : [],
      );
    }
    if (wants === 'required' || !date.zone || date.zone === 'Z') return undefined;
    if (takesZeroOffset && ZERO_OFFSET.test(date.zone)) return undefined;
    return onZone(value, written, `${by} needs ${needed}, and not an offset`, () => {
      const moved = inUtc(date);
      return moved ? writeExactly(moved, layouts) : [];
    });
  },
};

function onZone(
  { text }: ValidValue,
  { layouts }: WrittenDate,
  message: string,
  readings: Breach['readings'],
): Breach {
  return { code: 'format-rule', message, ...layouts[0].rangeOf(text, DatePart.Zone)!, readings };
}
