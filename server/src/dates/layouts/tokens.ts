import { MONTH_NAMES, WEEKDAY_NAMES } from '../../../../shared/src/values/gregorian.js';
import { isRfc822Name } from '../abbreviations.js';
import { DatePart, weekdayOf, type DateFields } from '../fields.js';
import * as scans from './scans.js';

/** One piece of a layout. */
export interface Token {
  readonly field: DatePart;
  /** Ends "Expected …". */
  readonly expected: string;
  readonly scan: scans.Scan;
  /** Matches the unfinished texts that could yet become this piece. */
  readonly unfinished: RegExp;
  /** Undefined for a piece that is read but never written. */
  readonly write: ((date: DateFields) => string) | undefined;
}

const UNFINISHED_OFFSET = /^[+-](?:[01]|(?:0\d|1[0-4]):?[0-5]?)?$/;
const UNFINISHED_BASIC_OFFSET = /^[+-](?:[01]|(?:0\d|1[0-4])[0-5]?)?$/;
const NEVER = /(?!)/;

const MONTHS = MONTH_NAMES.map((name) => name.slice(0, 3));
const UNFINISHED_MONTH = new RegExp(`^(?:${MONTHS.map(([a, b]) => `${a}${b}?`).join('|')})$`, 'i');

const token = (
  field: DatePart,
  expected: string,
  scan: scans.Scan,
  unfinished: RegExp,
  write: Token['write'],
): Token => ({ field, expected, scan, unfinished, write });

/** In the order of DatePart. One function that looked each up by its name would take several times as long. */
const FIELD_GETTERS: readonly ((date: DateFields) => string)[] = [
  ({ year }) => year!,
  ({ month }) => month!,
  ({ day }) => day!,
  ({ hour }) => hour!,
  ({ minute }) => minute!,
  ({ second }) => second!,
  ({ fraction }) => fraction!,
  ({ zone }) => zone!,
];

const twoDigitToken = (field: DatePart, name: string, firstDigit: RegExp, write = FIELD_GETTERS[field]) =>
  token(field, `the two digits of the ${name}`, scans.digits(2), firstDigit, write);

const year = (expected: string, scan: scans.Scan, unfinished = /^\d{1,3}$/) =>
  token(DatePart.Year, expected, scan, unfinished, FIELD_GETTERS[DatePart.Year]);

const zone = (examples: string, scan: scans.Scan, unfinished: RegExp, write = FIELD_GETTERS[DatePart.Zone]) =>
  token(DatePart.Zone, `a timezone such as ${examples}`, scan, unfinished, write);

const basicZone = (date: DateFields) => date.zone!.replace(':', '');

/** What each name in a layout stands for. A name comes before those that it starts with. */
export const TOKENS = {
  XsdYear: year('a year of four or more digits', scans.signedYear, /^-?\d{0,3}$/),
  YYYY: year('the four digits of the year', scans.digits(4)),
  YY: twoDigitToken(DatePart.Year, 'year', /^\d$/, (date) => date.year!.slice(-2)),
  Year: year('a year of four or two digits', scans.digitRun(2, 4)),
  MM: twoDigitToken(DatePart.Month, 'month', /^[01]$/),
  Month: token(
    DatePart.Month,
    'a month in three letters, such as Jan',
    scans.monthName,
    UNFINISHED_MONTH,
    (date) => MONTHS[Number(date.month) - 1],
  ),
  WW: token(DatePart.Week, 'the two digits of the week', scans.digits(2), /^[0-5]$/, undefined),
  Weekday: token(DatePart.Weekday, 'a weekday', scans.letters(Infinity), NEVER, (date) =>
    WEEKDAY_NAMES[weekdayOf(date)! - 1].slice(0, 3),
  ),
  DD: twoDigitToken(DatePart.Day, 'day', /^[0-3]$/),
  Day: token(DatePart.Day, 'the day of the month', scans.digitRun(1, 2), /^0$/, FIELD_GETTERS[DatePart.Day]),
  hh: twoDigitToken(DatePart.Hour, 'hour', /^[0-2]$/),
  mm: twoDigitToken(DatePart.Minute, 'minutes', /^[0-5]$/),
  ss: twoDigitToken(DatePart.Second, 'seconds', /^[0-6]$/),
  f: token(
    DatePart.Fraction,
    'the digits of a fraction',
    scans.anyDigits,
    NEVER,
    FIELD_GETTERS[DatePart.Fraction],
  ),
  TZD: zone('Z or +01:00', scans.either(scans.character('Z'), scans.offset), UNFINISHED_OFFSET),
  // CAP, which allows no Z, prescribes this sign for UTC.
  '±hh:mm': zone('+01:00, or -00:00 for UTC', scans.offset, UNFINISHED_OFFSET, (date) =>
    date.zone!.replace('Z', '-00:00'),
  ),
  '±hhmm': zone('+0100', scans.either(scans.basicOffset, scans.hourOffset), UNFINISHED_BASIC_OFFSET, (date) =>
    basicZone(date).replace('Z', '+0000'),
  ),
  Offset: zone(
    'Z or +0100',
    scans.either(scans.character('Z'), scans.offset, scans.basicOffset, scans.hourOffset),
    UNFINISHED_OFFSET,
    basicZone,
  ),
  Zone: zone(
    'GMT or +0100',
    scans.either(scans.basicOffset, scans.letters(5)),
    UNFINISHED_BASIC_OFFSET,
    (date) =>
      isRfc822Name(date.zoneName ?? '')
        ? date.zoneName!.toUpperCase()
        : basicZone(date).replace(/Z|\+0000/, 'GMT'),
  ),
  Z: token(DatePart.Zone, '"Z"', scans.character('Z'), NEVER, () => 'Z'),
  Comment: token(DatePart.Comment, 'a comment in parentheses', scans.comment, /^\([^()]*$/, undefined),
  ' ': token(DatePart.None, 'a space', scans.spaces, NEVER, () => ' '),
};

/** A name in the table, or a character that stands for itself. */
export function tokenFor(piece: string): Token {
  const named = (TOKENS as Partial<Record<string, Token>>)[piece];
  return named ?? token(DatePart.None, `"${piece}"`, scans.character(piece), NEVER, () => piece);
}
