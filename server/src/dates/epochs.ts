import { DateTimeValue } from '../../../shared/src/values/index.js';
import { twoDigits, yearDigits, type DateFields } from './fields.js';

/** One thing that a number may count. */
interface Count {
  /** `seconds`, `milliseconds`, `.NET ticks`. */
  readonly unit: string;
  /** Ends "Read it …". */
  readonly phrase: string;
  /** Whole seconds since 1970, with a sign if they are before it. */
  readonly seconds: string;
  /** The digits after the point. */
  readonly fraction: string;
  /** It lands between 1973 and 2100. One that does not is more likely some other number. */
  readonly isRecent: boolean;
}

/** Each unit serves until its count reaches the year 5138; a larger count is taken for the next unit. */
const UNIX_UNITS = ['seconds', 'milliseconds', 'microseconds', 'nanoseconds'];
const DIGITS_OF_SECONDS = 11;
/** These count tenths of a microsecond, from so many seconds before 1970. */
const TICK_CLOCKS = [
  ['.NET ticks', 62_135_596_800],
  ['a Windows file time', 11_644_473_600],
] as const;
const DIGITS_OF_TICKS = 7;
const [EARLIEST, LATEST] = [1e8, 4_102_444_800];

/** What a number may count: first Unix time, whose unit the number's size tells, then the other clocks. */
export function countsIn(text: string): Count[] {
  const [, sign, whole, fraction = ''] = /^([+-]?)0*(\d{1,20})(?:\.(\d+))?$/.exec(text) ?? [];
  if (whole === undefined) return [];
  const count = (unit: string, phrase: string, places: number, origin: number): Count => {
    const point = Math.max(whole.length - places, 0);
    const seconds = `${sign === '-' ? sign : ''}${Number(whole.slice(0, point)) - origin}`;
    return {
      unit,
      phrase,
      seconds,
      fraction: whole.slice(point) + fraction,
      isRecent: isRecent(Number(seconds)),
    };
  };
  const thousands = Math.max(Math.ceil((whole.length - DIGITS_OF_SECONDS) / 3), 0);
  const unit = UNIX_UNITS[thousands];
  return [
    count(unit, `as epoch ${unit}`, thousands * 3, 0),
    ...TICK_CLOCKS.map(([name, origin]) => count(name, `as ${name}`, DIGITS_OF_TICKS, origin)),
  ];
}

export function isRecent(epochSeconds: number): boolean {
  return epochSeconds >= EARLIEST && epochSeconds < LATEST;
}

/** What a clock that is `offset` minutes ahead of UTC shows, to the second. */
export function fieldsAt(epochSeconds: number, offset = 0): DateFields {
  const { year, month, day, hour, minute, second } = DateTimeValue.fromEpochSeconds(
    epochSeconds + offset * 60,
  );
  return {
    year: yearDigits(year),
    month: twoDigits(month),
    day: twoDigits(day),
    hour: twoDigits(hour),
    minute: twoDigits(minute),
    second: twoDigits(second),
  };
}
