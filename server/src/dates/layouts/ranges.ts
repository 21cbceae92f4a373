import { MAX_OFFSET } from '../../../../shared/src/values/calendar/timezone.js';
import { daysInMonth, MONTH_NAMES, WEEKDAY_NAMES } from '../../../../shared/src/values/gregorian.js';
import { digitsValue, isDigit } from '../../../../shared/src/values/lexical/digits.js';
import { DatePart, has } from '../fields.js';
import { isSign, numberOfName } from './scans.js';

/** Where the fields of a text are. A layout has one of these, and fills it anew for each text. */
export class Spans {
  /** The set of the fields that were found. */
  found = 0;
  readonly starts = new Int32Array(DatePart.None + 1);
  readonly ends = new Int32Array(DatePart.None + 1);
}

/** What XSD has and some formats lack. */
export interface Omissions {
  readonly lacksYearZero?: boolean;
  readonly lacksHour24?: boolean;
}

/** The first field whose value no calendar or clock has, or DatePart.None. It allocates nothing. */
export function fieldOutOfRange(codes: Uint8Array, spans: Spans, omissions: Omissions): DatePart {
  const { found, starts, ends } = spans;
  if (has(found, DatePart.Weekday)) {
    if (numberOfName(WEEKDAY_NAMES, codes, starts[DatePart.Weekday], ends[DatePart.Weekday]) === 0)
      return DatePart.Weekday;
  }
  // Only its last four digits make a year a leap year, and so a missing one counts as one.
  const yearEnd = ends[DatePart.Year];
  const year = has(found, DatePart.Year)
    ? digitsValue(codes, Math.max(starts[DatePart.Year], yearEnd - 4), yearEnd)
    : 4;
  if (year === 0 && omissions.lacksYearZero) return DatePart.Year;
  const month = monthIn(codes, spans);
  if (month < 1 || month > 12) return DatePart.Month;
  const week = valueOf(codes, spans, DatePart.Week, 1);
  if (week < 1 || week > 53) return DatePart.Week;
  const day = valueOf(codes, spans, DatePart.Day, 1);
  if (day < 1 || day > daysInMonth(year, month)) return DatePart.Day;

  const hour = valueOf(codes, spans, DatePart.Hour, 0);
  const minute = valueOf(codes, spans, DatePart.Minute, 0);
  const second = valueOf(codes, spans, DatePart.Second, 0);
  if (hour > 23) {
    const isEndOfDay = hour === 24 && minute + second + valueOf(codes, spans, DatePart.Fraction, 0) === 0;
    if (!isEndOfDay || omissions.lacksHour24) return DatePart.Hour;
  }
  if (minute > 59) return DatePart.Minute;
  // Unlike XSD, ISO 8601 and the internet's formats have leap seconds.
  if (second > 60) return DatePart.Second;
  return has(found, DatePart.Zone) && isBeyondZones(codes, starts[DatePart.Zone], ends[DatePart.Zone])
    ? DatePart.Zone
    : DatePart.None;
}

export function monthIn(codes: Uint8Array, spans: Spans): number {
  const start = spans.starts[DatePart.Month];
  return has(spans.found, DatePart.Month) && !isDigit(codes[start])
    ? numberOfName(MONTH_NAMES, codes, start, start + 3)
    : valueOf(codes, spans, DatePart.Month, 1);
}

function valueOf(
  codes: Uint8Array,
  { found, starts, ends }: Spans,
  field: DatePart,
  otherwise: number,
): number {
  return has(found, field) ? digitsValue(codes, starts[field], ends[field]) : otherwise;
}

function isBeyondZones(codes: Uint8Array, start: number, end: number): boolean {
  if (!isSign(codes[start])) return false;
  const minutes = end - start > 3 ? digitsValue(codes, end - 2, end) : 0;
  return minutes > 59 || digitsValue(codes, start + 1, start + 3) * 60 + minutes > MAX_OFFSET;
}
