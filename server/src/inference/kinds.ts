import { Char } from '../../../shared/src/text/characters.js';
import { toCodes } from '../../../shared/src/text/codes.js';
import {
  CalendarFields,
  CalendarRule,
  Part,
  readCalendar,
} from '../../../shared/src/values/lexical/calendar.js';
import { digitsValue, isDigit } from '../../../shared/src/values/lexical/digits.js';
import { DURATION_UNITS, DurationFields, readDuration } from '../../../shared/src/values/lexical/duration.js';
import { Class, skipClass, startsWith } from '../xml/character-classes.js';
import { isValidBase64, LONG_BASE64, looksEncoded } from './base64.js';
import { isPlainDateOrDateTime } from './plain-dates.js';

/** What a value without a type is, going by its own text alone. A field's values are counted by these. */
export const enum Kind {
  Date,
  DateTime,
  Time,
  Duration,
  Base64,
  /** It may stand in for a value of any type: a word, a year or a month, a date of zeros, a leap second. */
  StandIn,
  /** A number or a code. */
  Other,
  /** It might be a date, a time or a duration in another spelling. */
  Near,
  /** A day that its month lacks, such as 30 February. */
  ImpossibleDate,
  ImpossibleDateTime,
  /** A month or a day far out of range, as in 2018-38-06: a typo or a code. */
  FarDate,
  /** Digits and hyphens in a date's places, but no plausible date: 4711-22-33. */
  DateShapedCode,
  DamagedBase64,
  /** This says nothing of its field, and is not counted. */
  Empty,
}

/** The slots for each field in a table of counts: at least one for each kind. */
export const KIND_COUNT = 16;

/** Outside these years, a date that does not exist is more likely a code than a typo. */
const enum PlausibleYear {
  First = 1700,
  Last = 2199,
}

/** No spelling of a date or a duration is longer. */
export const LONGEST_NEAR = 64;

const CDATA_OPENER = '<![CDATA[';
const PROSE_SAMPLE = 24;

const calendar = new CalendarFields();
const duration = new DurationFields();

/**
 * Every value without a type passes here, so it allocates nothing and settles most on a few of their codes. It is
 * one function because V8 then compiles it once, where it would copy smaller ones into each of their callers.
 */
export function kindOf(codes: Uint8Array, start: number, end: number): Kind {
  while (start < end && codes[start] <= Char.Space) start++;
  while (end > start && codes[end - 1] <= Char.Space) end--;
  const length = end - start;
  if (length === 0) return Kind.Empty;
  if (length >= LONG_BASE64 && looksEncoded(codes, start, end, LONG_BASE64))
    return isValidBase64(codes, start, end) ? Kind.Base64 : Kind.DamagedBase64;
  const first = codes[start];
  if (!isDigit(first)) {
    if (((first | 0x20) === Char.SmallP || first === Char.Minus) && startsDuration(codes, start, end))
      return readDuration(codes, start, end, DURATION_UNITS.duration, duration) ? Kind.Duration : Kind.Near;
    const endsInDigit = isDigit(codes[end - 1]);
    if (length >= 10) {
      // `June 3, 2008` and `Tue, 3 Jun …` are told from other text by a space or a comma at a fixed place.
      if (endsInDigit && codes[end - 5] === Char.Space && isYearStart(codes, end - 4)) return Kind.Near;
      if (
        codes[start + 3] === Char.Comma &&
        (first | codes[start + 1] | codes[start + 2]) < Char.FirstNonAscii
      )
        return Kind.Near;
    }
    return endsInDigit ? Kind.Other : Kind.StandIn;
  }
  if (length >= 10 && codes[start + 4] === Char.Minus && codes[start + 7] === Char.Minus) {
    const hasTime = length > 10 && codes[start + 10] === Char.CapitalT;
    if (isPlainDateOrDateTime(codes, start, end)) return hasTime ? Kind.DateTime : Kind.Date;
    return kindOfUnusualIso(codes, start, end, hasTime);
  }
  let at = start + 1;
  while (at < end && isDigit(codes[at])) at++;
  if (at === end) {
    if (length === 4) return Kind.StandIn;
    // Eight and fourteen digits are how compact dates are written, and ten and thirteen epoch times.
    return length === 8 || length === 10 || length === 13 || length === 14 ? Kind.Near : Kind.Other;
  }
  const separator = codes[at];
  if (separator === Char.Dot) {
    do at++;
    while (at < end && isDigit(codes[at]));
    return at === end ? Kind.Other : Kind.Near;
  }
  if (separator === Char.Colon) {
    if (readCalendar(codes, start, end, Part.Time, '1.1', calendar)) return Kind.Time;
    return isLeapSecond(codes) ? Kind.StandIn : Kind.Near;
  }
  if (separator === Char.Minus) return length === 7 && at === start + 4 ? Kind.StandIn : Kind.Near;
  if (separator === Char.Slash || separator === Char.Space || separator === Char.CapitalT) return Kind.Near;
  // Chinese, Japanese and Korean put a character after the year.
  return separator >= Char.FirstNonAscii && at === start + 4 ? Kind.Near : Kind.Other;
}

export function kindOfText(text: string): Kind {
  return kindOf(toCodes(text), 0, text.length);
}

/**
 * Whether a value that starts with this source text is surely prose or markup. Such a value counts as a
 * stand-in, which spares putting it together from its references and sections.
 */
export function startsAsProse(codes: Uint8Array, start: number, end: number): boolean {
  const isInSection = startsWith(codes, start, end, CDATA_OPENER);
  if (isInSection) start = skipClass(codes, start + CDATA_OPENER.length, end, Class.Space);
  const first = codes[start];
  if (start + 1 >= end || isDigit(first)) return false;
  if (first === Char.LessThan) return isInSection;
  if (first === Char.Ampersand) return startsWith(codes, start, end, '&lt;');
  for (let index = start; index + 1 < end && index < start + PROSE_SAMPLE; index++) {
    const code = codes[index];
    if (code >= Char.FirstNonAscii || code === Char.Colon || code === Char.DoubleQuote) return true;
    if (code === Char.LessThan || code === Char.CloseBracket) break;
    if (code === Char.Space && codes[index + 1] > Char.Question && codes[index + 1] !== Char.CloseBracket)
      return true;
  }
  return false;
}

const DATE_SHAPE = /^\d{4}-\d\d-\d\d(Z|[+-]\d\d:\d\d)?$/;
const DATE_TIME_SHAPE = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d([.,]\d+)?)?(Z|[+-]\d\d(:?\d\d)?)?$/;

function kindOfUnusualIso(codes: Uint8Array, start: number, end: number, hasTime: boolean): Kind {
  // XSD 1.0 refuses the year 0000, which is a stand-in in any case.
  if (readCalendar(codes, start, end, hasTime ? Part.Date | Part.Time : Part.Date, '1.0', calendar))
    return hasTime ? Kind.DateTime : Kind.Date;
  const { brokenRule } = calendar;
  if (brokenRule === CalendarRule.YearZero || isLeapSecond(codes)) return Kind.StandIn;
  const isOutOfRange = brokenRule >= CalendarRule.MonthRange && brokenRule <= CalendarRule.EndOfDay;
  if (!isOutOfRange || end - start > LONGEST_NEAR) return Kind.Near;
  const text = String.fromCharCode(...codes.subarray(start, end));
  if (!(hasTime ? DATE_TIME_SHAPE : DATE_SHAPE).test(text)) return Kind.Near;
  const year = digitsValue(codes, start, start + 4);
  const month = digitsValue(codes, start + 5, start + 7);
  const day = digitsValue(codes, start + 8, start + 10);
  if ((month === 0 && day === 0) || (month === 99 && day === 99)) return Kind.StandIn;
  const isPlausible = year >= PlausibleYear.First && year <= PlausibleYear.Last;
  if (hasTime) return isPlausible ? Kind.ImpossibleDateTime : Kind.Near;
  if (!isPlausible || (month > 12 && day > 45)) return Kind.DateShapedCode;
  return brokenRule === CalendarRule.DayRange && day > 0 && day <= 32 ? Kind.ImpossibleDate : Kind.FarDate;
}

/**
 * Whether the text that `readCalendar` last refused is a leap second. Offsets are whole quarters of an hour, so its
 * minute can be 14, 29 or 44 too.
 */
function isLeapSecond(codes: Uint8Array): boolean {
  const { brokenRule, brokenAt } = calendar;
  return (
    brokenRule === CalendarRule.SecondRange &&
    digitsValue(codes, brokenAt, brokenAt + 2) === 60 &&
    digitsValue(codes, brokenAt - 3, brokenAt - 1) % 15 === 14
  );
}

function startsDuration(codes: Uint8Array, start: number, end: number): boolean {
  if (codes[start] === Char.Minus) start++;
  if (start + 2 >= end || (codes[start] | 0x20) !== Char.SmallP) return false;
  return isDigit(codes[(codes[start + 1] | 0x20) === Char.SmallT ? start + 2 : start + 1]);
}

function isYearStart(codes: Uint8Array, at: number): boolean {
  return codes[at] === Char.Zero + 1 || codes[at] === Char.Zero + 2;
}
