import { type CivilDate, daysInMonth, fromEpochDay, toEpochDay } from '../gregorian.js';
import { CALENDAR_PARTS, type CalendarType, Part, type XsdVersion } from '../lexical/calendar.js';
import { Seconds, withoutTrailingZeros } from '../seconds.js';
import { ValueError } from '../../value-error.js';
import { offsetMinutes } from './timezone.js';

/** Every component of a calendar value, with conventional ones where its type has none. */
export interface Moment extends CivilDate {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** The digits after the seconds' decimal point. */
  readonly fraction: string;
  /** Minutes east of UTC. */
  readonly timezone: number | undefined;
  readonly xsdVersion: XsdVersion;
}

/** What a constructor takes: the `Required` components, and any of the rest. Year 0 is 1 BCE. */
export type CalendarComponents<Required extends keyof Moment = never> = Pick<Moment, Required> &
  Partial<Moment>;

/** The components that the type has, checked, with conventional values for the others. */
export function momentOf(type: CalendarType, components: CalendarComponents): Moment {
  const parts = CALENDAR_PARTS[type];
  const { timezone, xsdVersion = '1.1' } = components;
  const { hour, minute, second, fraction = '' } = parts & Part.Time ? components : {};
  const date = type === 'time' ? { year: 1972, month: 12, day: 31 } : { year: 2000, month: 1, day: 1 };
  if (parts & Part.Year) date.year = checkedYear(components.year);
  if (parts & Part.Month) date.month = checked('month', components.month, 1, 12);
  if (parts & Part.Day) date.day = checked('day', components.day, 1, daysInMonth(date.year, date.month));
  if (typeof fraction !== 'string' || /\D/.test(fraction)) {
    throw new ValueError('FORG0001', 'The fraction must be a string of digits');
  }
  if (parts & Part.RequiredTimezone && timezone === undefined) {
    throw new ValueError('FORG0001', 'A dateTimeStamp needs a timezone');
  }
  return {
    year: date.year,
    month: date.month,
    day: date.day,
    hour: checked('hour', hour ?? 0, 0, 23),
    minute: checked('minute', minute ?? 0, 0, 59),
    second: checked('second', second ?? 0, 0, 59),
    fraction: withoutTrailingZeros(fraction),
    timezone: timezone === undefined ? undefined : offsetMinutes(timezone),
    xsdVersion: checkedVersion(xsdVersion),
  };
}

/** Whole minutes from the epoch, taking a moment without a timezone to be in UTC. Exact in every year. */
export function epochMinutes(moment: Moment): number {
  return toEpochDay(moment) * 1440 + moment.hour * 60 + moment.minute - (moment.timezone ?? 0);
}

/** Seconds from 1970-01-01T00:00:00 on the moment's own wall clock. */
export function localSeconds(moment: Moment): Seconds {
  const timeOfDay = moment.hour * 3600 + moment.minute * 60 + moment.second;
  return new Seconds(BigInt(toEpochDay(moment)) * 86_400n + BigInt(timeOfDay), moment.fraction);
}

/** Seconds from the epoch, taking a moment without a timezone to be in the `assumed` one. */
export function epochSeconds(moment: Moment, assumed = 0): Seconds {
  return localSeconds(moment).plusWhole(-60 * (moment.timezone ?? assumed));
}

export function fromLocalSeconds(
  { whole, fraction }: Seconds,
  timezone: number | undefined,
  xsdVersion: XsdVersion = '1.1',
): Moment {
  const timeOfDay = Number(((whole % 86_400n) + 86_400n) % 86_400n);
  const epochDay = Number((whole - BigInt(timeOfDay)) / 86_400n);
  // Far past the last year, but short of where days are no longer counted exactly.
  if (Math.abs(epochDay) > 1e15) throw yearOverflow();
  const { year, month, day } = fromEpochDay(epochDay);
  const hour = Math.floor(timeOfDay / 3600);
  const minute = Math.floor(timeOfDay / 60) % 60;
  return { year, month, day, hour, minute, second: timeOfDay % 60, fraction, timezone, xsdVersion };
}

export function plusSeconds(moment: Moment, seconds: Seconds): Moment {
  return fromLocalSeconds(localSeconds(moment).plus(seconds), moment.timezone, moment.xsdVersion);
}

/** The same instant in another timezone; a moment without one is simply given it. */
export function inTimezone(moment: Moment, timezone: number): Moment {
  return fromLocalSeconds(
    epochSeconds(moment, timezone).plusWhole(timezone * 60),
    timezone,
    moment.xsdVersion,
  );
}

export function checkedYear(year: number | undefined): number {
  if (typeof year === 'number' && Math.abs(year) > MAX_YEAR) throw yearOverflow();
  return checked('year', year, -MAX_YEAR, MAX_YEAR);
}

const MAX_YEAR = 2_147_483_647;

function yearOverflow(): ValueError {
  return new ValueError('FODT0001', `The year is out of range: years are limited to ±${MAX_YEAR}`);
}

export function checkedVersion(version: unknown): XsdVersion {
  if (version === '1.0' || version === '1.1') return version;
  throw new ValueError('XPTY0004', 'The xsdVersion must be the string "1.0" or "1.1"');
}

function checked(name: string, value: number | undefined, min: number, max: number): number {
  // Adding zero turns -0 into 0.
  if (value !== undefined && Number.isInteger(value) && value >= min && value <= max) return value + 0;
  throw new ValueError('FORG0001', `The ${name} must be an integer from ${min} to ${max}`);
}
