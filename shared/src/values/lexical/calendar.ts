import { Char, isXmlSpace } from '../../text/characters.js';
import { daysInMonth } from '../gregorian.js';
import { digitsValue, isDigit, significantEnd, skipDigits } from './digits.js';

export type XsdVersion = '1.0' | '1.1';

export const enum Part {
  Year = 1,
  Month = 2,
  Day = 4,
  Time = 8,
  RequiredTimezone = 16,
  Date = Year | Month | Day,
}

/** What each calendar type is made of. */
export const CALENDAR_PARTS = {
  dateTime: Part.Date | Part.Time,
  dateTimeStamp: Part.Date | Part.Time | Part.RequiredTimezone,
  date: Part.Date,
  time: Part.Time,
  gYearMonth: Part.Year | Part.Month,
  gYear: Part.Year,
  gMonthDay: Part.Month | Part.Day,
  gMonth: Part.Month,
  gDay: Part.Day,
} as const;

export type CalendarType = keyof typeof CALENDAR_PARTS;

export function isCalendarType(name: string): name is CalendarType {
  return Object.hasOwn(CALENDAR_PARTS, name);
}

/** The rule that a text broke. calendar-fault.ts puts it into words. */
export const enum CalendarRule {
  YearDigits,
  YearLeadingZero,
  YearZero,
  LeadingHyphens,
  /** Each of these six is broken at the separator that should lead its two digits. */
  MonthSpelling,
  DaySpelling,
  HourSpelling,
  MinuteSpelling,
  SecondSpelling,
  TimezoneSpelling,
  MonthRange,
  DayRange,
  HourRange,
  MinuteRange,
  SecondRange,
  EndOfDay,
  FractionDigits,
  TimezoneRange,
  TimezoneRequired,
  TimezoneOrEnd,
  End,
}

/** What `readCalendar` found. Only the parts that the type has are filled, and only as they are written. */
export class CalendarFields {
  /** Astronomical: 0 is 1 BCE in both XSD versions. Approximate beyond 15 digits. */
  year = 0;
  yearDigits = 0;
  month = 0;
  day = 0;
  /** 24 for the end of the day. */
  hour = 0;
  minute = 0;
  second = 0;
  /** The bounds of the fraction's digits, without trailing zeros. */
  fractionStart = 0;
  fractionEnd = 0;
  hasTimezone = false;
  /** Minutes east of UTC. */
  timezone = 0;
  /** Whether the text, white space aside, is the value's `toCanonicalString()`. */
  isCanonical = false;
  brokenRule = CalendarRule.End;
  brokenAt = 0;
}

/**
 * Whether the text is in the lexical space of the type with these `parts`; XML white space may surround it.
 * A year of any length is valid here, though the value classes have a limit.
 */
export function readCalendar(
  codes: Uint8Array,
  start: number,
  end: number,
  parts: number,
  version: XsdVersion,
  fields: CalendarFields,
): boolean {
  while (start < end && isXmlSpace(codes[start])) start++;
  while (end > start && isXmlSpace(codes[end - 1])) end--;
  fields.isCanonical = true;
  let at = start;
  if (parts & Part.Date) at = readDate(codes, at, end, parts, version, fields);
  if (parts & Part.Time && at >= 0) at = readTime(codes, at, end, parts, fields);
  return at >= 0 && readTimezone(codes, at, end, parts, fields) >= 0;
}

// Each step below returns where it stopped, or -1 once it has recorded a broken rule.

function readDate(
  codes: Uint8Array,
  start: number,
  end: number,
  parts: number,
  version: XsdVersion,
  fields: CalendarFields,
): number {
  let at: number;
  if (parts & Part.Year) {
    const century = start + 5 <= end && !isDigit(codes[start + 4]) ? twoDigits(codes, start) : -1;
    const year = century < 0 ? -1 : twoDigits(codes, start + 2);
    if (year >= 0 && century > 0) {
      fields.year = century * 100 + year;
      fields.yearDigits = 4;
      at = start + 4;
    } else {
      at = readAnyYear(codes, start, end, version, fields);
      if (at < 0) return at;
    }
  } else {
    // The last of the leading hyphens is read as the first field's separator.
    at = start + (parts & Part.Month ? 1 : 2);
    for (let index = start; index <= at; index++) {
      if (index >= end || codes[index] !== Char.Minus)
        return fail(fields, CalendarRule.LeadingHyphens, start);
    }
  }
  const yearEnd = at;
  let month = 1;
  if (parts & Part.Month) {
    month = fields.month = field(codes, at, end, Char.Minus);
    if (month < 0) return fail(fields, CalendarRule.MonthSpelling, at);
    if (month < 1 || month > 12) return fail(fields, CalendarRule.MonthRange, at + 1);
    at += 3;
  }
  if (parts & Part.Day) {
    const day = (fields.day = field(codes, at, end, Char.Minus));
    if (day < 0) return fail(fields, CalendarRule.DaySpelling, at);
    if (day < 1 || day > 28) {
      const year = parts & Part.Year ? yearInCycle(codes, start, yearEnd, version) : 0;
      if (day < 1 || day > daysInMonth(year, month)) return fail(fields, CalendarRule.DayRange, at + 1);
    }
    at += 3;
  }
  return at;
}

function readAnyYear(
  codes: Uint8Array,
  start: number,
  end: number,
  version: XsdVersion,
  fields: CalendarFields,
): number {
  const isNegative = start < end && codes[start] === Char.Minus;
  const first = isNegative ? start + 1 : start;
  const after = skipDigits(codes, first, end);
  fields.yearDigits = after - first;
  if (after - first < 4) return fail(fields, CalendarRule.YearDigits, first);
  if (after - first > 4 && codes[first] === Char.Zero)
    return fail(fields, CalendarRule.YearLeadingZero, first);
  const written = digitsValue(codes, first, after);
  if (written === 0 && version === '1.0') return fail(fields, CalendarRule.YearZero, first);
  if (written === 0 && isNegative) fields.isCanonical = false;
  fields.year = isNegative ? negativeYear(written, version) : written;
  return after;
}

/** A year with the same leap day as the one written, however long that is: the calendar repeats every 400. */
function yearInCycle(codes: Uint8Array, start: number, end: number, version: XsdVersion): number {
  const lastDigits = digitsValue(codes, end - 4, end);
  return codes[start] === Char.Minus ? negativeYear(lastDigits, version) : lastDigits;
}

function negativeYear(digits: number, version: XsdVersion): number {
  return (version === '1.0' ? 1 : 0) - digits;
}

function readTime(
  codes: Uint8Array,
  start: number,
  end: number,
  parts: number,
  fields: CalendarFields,
): number {
  const hasDate = (parts & Part.Date) !== 0;
  const at = hasDate ? start + 1 : start;
  const hour = at + 2 > end || (hasDate && codes[start] !== Char.CapitalT) ? -1 : twoDigits(codes, at);
  if (hour < 0) return fail(fields, CalendarRule.HourSpelling, start);
  const minute = field(codes, at + 2, end, Char.Colon);
  if (minute < 0) return fail(fields, CalendarRule.MinuteSpelling, at + 2);
  const second = field(codes, at + 5, end, Char.Colon);
  if (second < 0) return fail(fields, CalendarRule.SecondSpelling, at + 5);
  if (hour > 24) return fail(fields, CalendarRule.HourRange, at);
  if (minute > 59) return fail(fields, CalendarRule.MinuteRange, at + 3);
  if (second > 59) return fail(fields, CalendarRule.SecondRange, at + 6);
  fields.hour = hour;
  fields.minute = minute;
  fields.second = second;

  let after = at + 8;
  fields.fractionStart = fields.fractionEnd = after;
  if (after < end && codes[after] === Char.Dot) {
    after = skipDigits(codes, at + 9, end);
    if (after === at + 9) return fail(fields, CalendarRule.FractionDigits, at + 8);
    fields.fractionStart = at + 9;
    fields.fractionEnd = significantEnd(codes, at + 9, after);
    if (fields.fractionEnd < after) fields.isCanonical = false;
  }
  if (hour === 24) {
    const isExact = minute === 0 && second === 0 && fields.fractionStart === fields.fractionEnd;
    if (!isExact) return fail(fields, CalendarRule.EndOfDay, at);
    fields.isCanonical = false;
  }
  return after;
}

function readTimezone(
  codes: Uint8Array,
  at: number,
  end: number,
  parts: number,
  fields: CalendarFields,
): number {
  fields.timezone = 0;
  fields.hasTimezone = at < end;
  if (at === end) return parts & Part.RequiredTimezone ? fail(fields, CalendarRule.TimezoneRequired, at) : at;
  const sign = codes[at];
  if (sign === Char.CapitalZ) return at + 1 === end ? end : fail(fields, CalendarRule.End, at + 1);
  if (sign !== Char.Plus && sign !== Char.Minus) return fail(fields, CalendarRule.TimezoneOrEnd, at);
  const hours = field(codes, at, end, sign);
  const minutes = field(codes, at + 3, end, Char.Colon);
  if (hours < 0 || minutes < 0) return fail(fields, CalendarRule.TimezoneSpelling, at);
  const offset = hours * 60 + minutes;
  if (minutes > 59 || offset > 14 * 60) return fail(fields, CalendarRule.TimezoneRange, at);
  fields.timezone = sign === Char.Plus ? offset : 0 - offset;
  if (offset === 0 || parts & Part.Time) fields.isCanonical = false;
  return at + 6 === end ? end : fail(fields, CalendarRule.End, at + 6);
}

/** The two digits that follow `separator` at `at`, or -1. */
function field(codes: Uint8Array, at: number, end: number, separator: number): number {
  return at + 3 <= end && codes[at] === separator ? twoDigits(codes, at + 1) : -1;
}

function twoDigits(codes: Uint8Array, at: number): number {
  const tens = codes[at] - Char.Zero;
  const ones = codes[at + 1] - Char.Zero;
  return tens >>> 0 <= 9 && ones >>> 0 <= 9 ? tens * 10 + ones : -1;
}

function fail(fields: CalendarFields, rule: CalendarRule, at: number): -1 {
  fields.brokenRule = rule;
  fields.brokenAt = at;
  return -1;
}
