import { followedBy } from '../../../shared/src/lists.js';
import { dayOfWeek, daysInMonth } from '../../../shared/src/values/gregorian.js';

/** A date or a time, taken apart. Each field has the digits that XSD would write; one that was not written is missing. */
export interface DateFields {
  readonly year?: string;
  readonly month?: string;
  readonly day?: string;
  readonly hour?: string;
  readonly minute?: string;
  readonly second?: string;
  readonly fraction?: string;
  /** `Z`, or an offset such as `+01:00`. */
  readonly zone?: string;
  /** The abbreviation that was written in place of an offset. */
  readonly zoneName?: string;
}

/** One way to read a text, or a part of one. */
export interface DateReading extends DateFields {
  /** What is guessed or dropped. Each phrase is the same for every value that is read this way. */
  readonly doubts: readonly string[];
  /** `day first` or `month first`, even where the digits left no choice. */
  readonly order?: string;
}

/** The parts of a layout. A set of them is a bit mask. */
export const enum DatePart {
  Year,
  Month,
  Day,
  Hour,
  Minute,
  Second,
  Fraction,
  Zone,
  Week,
  Weekday,
  Comment,
  /** Separators, which all share this value. */
  None,
}

/** In the order of DatePart. */
export const FIELD_NAMES: readonly (keyof DateFields)[] = [
  'year',
  'month',
  'day',
  'hour',
  'minute',
  'second',
  'fraction',
  'zone',
];

/** The set of the fields that were written. */
export function fieldsIn({ year, month, day, hour, minute, second, fraction, zone }: DateFields): number {
  const bit = (value: string | undefined, field: DatePart) => (value === undefined ? 0 : 1 << field);
  const ofDate = bit(year, DatePart.Year) | bit(month, DatePart.Month) | bit(day, DatePart.Day);
  const ofClock = bit(hour, DatePart.Hour) | bit(minute, DatePart.Minute) | bit(second, DatePart.Second);
  return ofDate | ofClock | bit(fraction, DatePart.Fraction) | bit(zone, DatePart.Zone);
}

export const NO_TIME = { hour: undefined, minute: undefined, second: undefined, fraction: undefined };
export const NO_ZONE = { zone: undefined, zoneName: undefined };

export function has(fields: number, field: DatePart): boolean {
  return (fields & (1 << field)) !== 0;
}

/** Each field is named, which is many times quicker than spreading objects of so many shapes. */
export function readingOf(
  { year, month, day, hour, minute, second, fraction, zone, zoneName }: DateFields,
  doubts: readonly string[] = [],
  order?: string,
): DateReading {
  return { year, month, day, hour, minute, second, fraction, zone, zoneName, doubts, order };
}

export function withDoubt(date: DateReading, ...doubts: string[]): DateReading {
  return doubts.length === 0 ? date : readingOf(date, followedBy(date.doubts, doubts), date.order);
}

export function twoDigits(digits: string | number): string {
  const text = String(digits);
  return text.length < 2 ? text.padStart(2, '0') : text;
}

export function yearDigits(year: number): string {
  return (year < 0 ? '-' : '') + String(Math.abs(year)).padStart(4, '0');
}

export function isZero(digits: string): boolean {
  return !/[1-9]/.test(digits);
}

export function isZeroOffset({ zone = '' }: DateFields): boolean {
  return /^(?:Z|[+-]00:00)$/.test(zone);
}

/** A year of two digits is taken to lie between 1969 and 2068, as POSIX has it. */
export function withCentury(date: DateReading): DateReading {
  const { year } = date;
  return year?.length === 2 ? { ...date, year: (Number(year) < 69 ? '20' : '19') + year } : date;
}

/** 1 for Monday to 7 for Sunday. */
export function weekdayOf(date: DateFields): number | undefined {
  if (!date.year || !date.day) return undefined;
  return dayOfWeek({ year: equivalentYear(date), month: Number(date.month), day: Number(date.day) });
}

export function lastDayOf(date: DateFields): number {
  return daysInMonth(equivalentYear(date), Number(date.month ?? 1));
}

/** A small year with the same calendar, which repeats every 400 years. A missing year is a leap year. */
function equivalentYear({ year = '0' }: DateFields): number {
  return Number(year.slice(-4)) * (year.startsWith('-') ? -1 : 1);
}
