import { MONTH_NAMES, WEEKDAY_NAMES } from '../../../shared/src/values/gregorian.js';
import { Kind, kindOfText, LONGEST_NEAR } from './kinds.js';

// These patterns match outlines, and extract no fields. The lenient reader in dates/reading cannot stand in for them:
// it refuses the mistyped values that matter most here (2019-03-127), and finds dates in codes (12 11 22).

const anyOf = (names: readonly string[]) => `(${names.map((name) => name.slice(0, 3)).join('|')})[a-z]*`;

const MONTH = String.raw`${anyOf(MONTH_NAMES)}\.?`;
const WEEKDAY = `(${anyOf(WEEKDAY_NAMES)},? +)?`;
const CLOCK = String.raw`\d{1,3}([:.-]\d{0,3}){0,3}([.,]\d*)?( ?[ap]m)?`;
const ZONE = String.raw` ?([a-z]{1,4})? ?([+-]\d{1,4}(:\d{0,2}){0,2})?z?`;

/** A day, however it is written and whether or not it exists. */
const DAYS = [
  String.raw`\d[\dOl]{1,4}[-/.:]\d[\dOl]{0,2}[-/.:]\d[\dOl]{0,2}`,
  String.raw`\d{1,2}[-/.] ?\d{1,2}[-/.] ?\d{2,4}`,
  String.raw`\d{4}-\d{4}(?=T)|\d{4}-[01]\d[0-3]\d|\d{6}-\d\d`,
  String.raw`(19|20)\d\d[01]\d[0-3]\d`,
  String.raw`\d{4}年\d{1,2}月\d{1,2}日`,
  String.raw`${WEEKDAY}\d{1,2}[-/. ]+${MONTH}[-/, ]+\d{2,4}`,
  String.raw`\d{4}[-/ ]${MONTH}[-/ ]\d{1,2}`,
  String.raw`${WEEKDAY}${MONTH} +\d{1,2}(,? +\d{4}| +${CLOCK}${ZONE} \d{4})`,
];

const DATE = new RegExp(`^(${DAYS.join('|')})(([T_:,-]| +| T|T |TT)?(${CLOCK}|\\d{4,6})?)${ZONE}.?$`, 'i');
const SPAN_OF_YEARS = /^\d{4}-(19|20)\d\d$/;
const EPOCH = /^1\d{9}(\d{3})?$/;
const TIME = new RegExp(String.raw`^(?=\d+(:|[.-]\d+[.-]))${CLOCK}${ZONE}.?$`, 'i');
const SPAN_OF_TIMES = /^\d\d?:\d\d ?- ?\d\d?:\d\d$/;
const DURATION = /^-?P[\d.,: TYMWDHS-]+.?$/i;
/** ISO 8601 has weeks, though XSD does not. */
const WEEKS = /^P\d+W$/;
/** As SQL and ISO 8601 write a time after a date. */
const TIMESTAMP =
  /^(\d{4}-\d\d-\d\d)[ T](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)?(?: ?(?:Z|UTC|[+-]\d\d(?::?\d\d)?))?$/;

/** Whether an invalid text, without the white space around it, is an attempt at a value of this kind. */
export function isNearMiss(text: string, expected: Kind): boolean {
  if (text.length > LONGEST_NEAR) return false;
  if (expected === Kind.Time) return TIME.test(text) && !SPAN_OF_TIMES.test(text);
  if (expected === Kind.Duration) return DURATION.test(text) && !WEEKS.test(text);
  if (expected === Kind.Date && isDateWithTime(text)) return false;
  return (DATE.test(text) && !SPAN_OF_YEARS.test(text)) || (expected === Kind.DateTime && EPOCH.test(text));
}

/** Among dates alone, a timestamp is only more precise: no other value shows how the field writes a time. */
function isDateWithTime(text: string): boolean {
  const date = TIMESTAMP.exec(text)?.[1];
  return date !== undefined && kindOfText(date) === Kind.Date;
}
