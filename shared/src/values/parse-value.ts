import { trimmedBounds, trimXmlSpace } from '../text/characters.js';
import { requireString } from '../arguments.js';
import type { AtomicValue, ParseOptions, ValueType } from './atomic-value.js';
import { Base64BinaryValue, HexBinaryValue } from './binary.js';
import type { CalendarValue } from './calendar/calendar-value.js';
import { DateTimeValue } from './calendar/date-time.js';
import { DateValue } from './calendar/date.js';
import {
  GDayValue,
  GMonthDayValue,
  GMonthValue,
  GYearMonthValue,
  GYearValue,
} from './calendar/partial-dates.js';
import { parseCalendar } from './calendar/text.js';
import { TimeValue } from './calendar/time.js';
import { DayTimeDurationValue, DurationValue, YearMonthDurationValue } from './duration.js';
import type { CalendarType } from './lexical/calendar.js';
import { quote } from './messages.js';
import { ValueError, type ValueErrorCode } from '../value-error.js';

/** The class of each type's values. */
export interface ValueOfType {
  dateTime: DateTimeValue;
  dateTimeStamp: DateTimeValue;
  date: DateValue;
  time: TimeValue;
  gYearMonth: GYearMonthValue;
  gYear: GYearValue;
  gMonthDay: GMonthDayValue;
  gMonth: GMonthValue;
  gDay: GDayValue;
  duration: DurationValue;
  dayTimeDuration: DayTimeDurationValue;
  yearMonthDuration: YearMonthDurationValue;
  base64Binary: Base64BinaryValue;
  hexBinary: HexBinaryValue;
}

export type ParseResult<T = AtomicValue> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: ParseFailure };

export interface ParseFailure {
  readonly code: ValueErrorCode;
  readonly message: string;
  /** The bounds of the offending part, in the text as it was given. */
  readonly start: number;
  readonly end: number;
}

/**
 * Reads a literal of a calendar, duration or binary type, named with or without `xs:`. Any other type fails with
 * XPTY0004, and a valid literal that is too large for its class with FODT0001.
 */
export function parseValue<T extends ValueType>(
  type: T,
  text: string,
  options?: ParseOptions,
): ParseResult<ValueOfType[T]>;
export function parseValue(type: string, text: string, options?: ParseOptions): ParseResult;
export function parseValue(type: string, text: string, options?: ParseOptions): ParseResult {
  try {
    requireString(type, "a type's name");
    const name = type.replace(/^xs:/, '');
    if (isValueType(name)) return { ok: true, value: PARSERS[name].parse(text, options) };
    throw new ValueError('XPTY0004', `${quote(name)} is not a calendar, duration or binary type`);
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    const [first, last] = typeof text === 'string' ? trimmedBounds(text) : [0, 0];
    const { code, message, start = first, end = last } = error;
    return { ok: false, error: { code, message, start, end } };
  }
}

function isValueType(name: string): name is ValueType {
  return Object.hasOwn(PARSERS, name);
}

/** Chooses the type by the text's outline alone, so that a near miss is explained as the type that was meant. */
export function parseByShape(text: string, options?: ParseOptions): CalendarValue {
  requireString(text);
  const literal = trimXmlSpace(text);
  const type = SHAPES.find(([shape]) => shape.test(literal))?.[1] ?? 'dateTime';
  return PARSERS[type].parse(text, options);
}

// A hyphen that leads hh: starts a timezone, not a further field.
const SHAPES: [RegExp, CalendarType][] = [
  [/^---/, 'gDay'],
  [/^--\d+-\d+(?![\d:])/, 'gMonthDay'],
  [/^--/, 'gMonth'],
  [/^\d\d?:/, 'time'],
  [/^-?\d+-\d+-\d+[Tt ]/, 'dateTime'],
  [/^-?\d+-\d+-\d+(?![\d:])/, 'date'],
  [/^-?\d+-\d+(?![\d:])/, 'gYearMonth'],
  [/^-?\d+($|[Z+-])/, 'gYear'],
];

const PARSERS: { [T in ValueType]: { parse(text: string, options?: ParseOptions): ValueOfType[T] } } = {
  dateTime: DateTimeValue,
  dateTimeStamp: {
    parse: (text, options) =>
      new DateTimeValue(parseCalendar(text, 'dateTimeStamp', options), 'dateTimeStamp'),
  },
  date: DateValue,
  time: TimeValue,
  gYearMonth: GYearMonthValue,
  gYear: GYearValue,
  gMonthDay: GMonthDayValue,
  gMonth: GMonthValue,
  gDay: GDayValue,
  duration: DurationValue,
  dayTimeDuration: DayTimeDurationValue,
  yearMonthDuration: YearMonthDurationValue,
  base64Binary: Base64BinaryValue,
  hexBinary: HexBinaryValue,
};
