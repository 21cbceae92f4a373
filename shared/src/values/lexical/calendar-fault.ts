import { trimmedBounds } from '../../text/characters.js';
import { passingCodes } from '../../text/codes.js';
import { daysInMonth, MONTH_NAMES } from '../gregorian.js';
import { type Fault, quote } from '../messages.js';
import {
  CALENDAR_PARTS,
  CalendarFields,
  CalendarRule,
  type CalendarType,
  Part,
  readCalendar,
  type XsdVersion,
} from './calendar.js';
import { emptyFault, expectedFault, matchAt, shiftedFault, surplusFault } from './spelling.js';

/** Why `text` is not in the type's lexical space, if it is not. Offsets count the white space around it. */
export function calendarFault(text: string, type: CalendarType, version: XsdVersion): Fault | undefined {
  const [start, end] = trimmedBounds(text);
  if (start === end) return emptyFault(text, type, EXAMPLES[type]);
  const literal = text.slice(start, end);
  const fields = new CalendarFields();
  if (readCalendar(passingCodes(literal), 0, literal.length, CALENDAR_PARTS[type], version, fields))
    return undefined;
  return shiftedFault(explain(literal, type, fields), start);
}

function explain(text: string, type: CalendarType, fields: CalendarFields): Fault {
  const at = fields.brokenAt;
  const over = (length: number, message: string): Fault => ({ message, start: at, end: at + length });
  const digits = text.slice(at, at + 2);
  switch (fields.brokenRule) {
    case CalendarRule.YearDigits:
      return shortYearFault(text, at, type);
    case CalendarRule.YearLeadingZero:
      return over(fields.yearDigits, 'A year of more than four digits cannot start with 0');
    case CalendarRule.YearZero:
      return over(4, 'XSD 1.0 has no year 0000: the year before 0001 is -0001');
    case CalendarRule.LeadingHyphens:
      return wholeFault(text, `A ${type} starts with ${type === 'gDay' ? 'three' : 'two'} hyphens`, type);
    case CalendarRule.MonthSpelling:
      return numberFault(text, type) ?? fieldFault(text, at, '-', 'month');
    case CalendarRule.DaySpelling:
      return fieldFault(text, at, '-', 'day', type === 'gDay' ? undefined : 'month');
    case CalendarRule.HourSpelling:
      return type === 'time' ? digitsFault(text, at, 'hour') : timeStartFault(text, at, type);
    case CalendarRule.MinuteSpelling:
      if (type === 'time' && matchAt(text, 0, /^\d{4}-\d\d-\d\d/)) {
        return { message: 'A time has no date: it looks like 09:30:00', start: 0, end: 10 };
      }
      return fieldFault(text, at, ':', 'minutes', 'hour');
    case CalendarRule.SecondSpelling:
      if (at === text.length || matchAt(text, at, /^[Z+-]/)) {
        return { message: 'The seconds are missing: a time is written hh:mm:ss', start: at - 5, end: at };
      }
      return fieldFault(text, at, ':', 'seconds', 'minutes');
    case CalendarRule.TimezoneSpelling:
      return offsetFault(text, at, type);
    case CalendarRule.MonthRange:
      return over(2, `There is no month ${digits}: months run from 01 to 12`);
    case CalendarRule.DayRange:
      return over(2, dayMessage(text, at, type, fields));
    case CalendarRule.HourRange:
      return over(2, `There is no hour ${digits}: hours run from 00 to 23`);
    case CalendarRule.MinuteRange:
      return over(2, `There is no minute ${digits}: minutes run from 00 to 59`);
    case CalendarRule.SecondRange:
      if (digits === '60') return over(2, 'XSD has no leap seconds: seconds run from 00 to 59');
      return over(2, `There is no second ${digits}: seconds run from 00 to 59`);
    case CalendarRule.EndOfDay:
      return over(2, 'Hour 24 is allowed only in 24:00:00, the end of the day');
    case CalendarRule.FractionDigits:
      return over(1, 'The decimal point needs a digit after it');
    case CalendarRule.TimezoneRange:
      if (Number(text.slice(at + 4, at + 6)) > 59) {
        return { message: "An offset's minutes run from 00 to 59", start: at + 4, end: at + 6 };
      }
      return over(6, 'A timezone offset lies between -14:00 and +14:00');
    case CalendarRule.TimezoneRequired:
      return { message: 'A dateTimeStamp needs a timezone, such as Z or +01:00', start: 0, end: at };
    case CalendarRule.TimezoneOrEnd:
      return tailFault(text, at, type);
    case CalendarRule.End:
      return surplusFault(text, at, 'the timezone');
  }
}

function shortYearFault(text: string, at: number, type: CalendarType): Fault {
  if (matchAt(text, 0, /^\d\d?:\d\d/)) return wholeFault(text, 'The date is missing', type);
  if (type !== 'gYear' && matchAt(text, 0, /^\d\d?[-./ ](\w+[-./ ]\d\d|\d{4})/)) {
    return wholeFault(text, 'The year comes first, in four digits', type);
  }
  const digits = matchAt(text, at, /^\d+/);
  if (matchAt(text, at + digits.length, /^[^ -~]/))
    return expectedFault(text, at + digits.length, 'the year');
  if (digits) return { message: 'The year needs at least four digits', start: at, end: at + digits.length };
  if (text.startsWith('+')) return { message: 'A year takes no plus sign', start: 0, end: 1 };
  return wholeFault(text, `There is no year at the start of ${quote(text, 24)}`, type);
}

/** Epoch numbers and the basic format would otherwise be read as one long year. */
function numberFault(text: string, type: CalendarType): Fault | undefined {
  if (/^\d{9,13}(\.\d+)?$/.test(text))
    return wholeFault(text, 'This is a number, perhaps an epoch time', type);
  const digits = matchAt(text, 0, /^\d{6,}/);
  if (!digits) return undefined;
  return { ...wholeFault(text, 'The date needs hyphens between its parts', type), end: digits.length };
}

function wholeFault(text: string, reason: string, type: CalendarType): Fault {
  return { message: `${reason}: a ${type} looks like ${EXAMPLES[type]}`, start: 0, end: text.length };
}

/** A field that should follow its separator at `at`, perhaps after a `previous` one of two digits. */
function fieldFault(text: string, at: number, separator: string, name: string, previous?: string): Fault {
  if (text[at] === separator) return digitsFault(text, at + 1, name);
  if (previous && matchAt(text, at, /^\d(?!\d)/)) return digitsFault(text, at - 2, previous);
  return expectedFault(text, at, at < text.length ? `"${separator}" before the ${name}` : `the ${name}`);
}

function digitsFault(text: string, at: number, name: string): Fault {
  const digits = matchAt(text, at, /^\d+/);
  const after = at + digits.length;
  if (!digits || (digits.length === 1 && matchAt(text, after, /^[^ -~]/))) {
    return expectedFault(text, after, `the two digits of the ${name}`);
  }
  return { message: `The ${name} must have two digits`, start: at, end: after };
}

function timeStartFault(text: string, at: number, type: CalendarType): Fault {
  if (/^(Z|[+-]\d\d:\d\d)?$/.test(text.slice(at))) {
    return wholeFault(text, 'This is a date without a time', type);
  }
  const over = (message: string): Fault => ({ message, start: at, end: at + 1 });
  if (text[at] === ' ') return over('The date and the time are joined by "T", not by a space');
  if (text[at] === 't') return over('The "T" before the time must be a capital');
  return fieldFault(text, at, 'T', text[at] === 'T' ? 'hour' : 'time', 'day');
}

function dayMessage(
  text: string,
  at: number,
  type: CalendarType,
  { year, month, day }: CalendarFields,
): string {
  if (day === 0) return 'There is no day 00: days start at 01';
  if (type === 'gDay') return 'No month has more than 31 days';
  const name = MONTH_NAMES[month - 1];
  if (type === 'gMonthDay')
    return `${name} has ${month === 2 ? 'at most ' : ''}${daysInMonth(0, month)} days`;
  const writtenYear = text.slice(0, at - 4);
  if (writtenYear.length <= 12) return `${name} ${writtenYear} has ${daysInMonth(year, month)} days`;
  return `${name} of that year has no day ${day}`;
}

function offsetFault(text: string, at: number, type: CalendarType): Fault {
  const over = (length: number, message: string): Fault => ({ message, start: at, end: at + length });
  const parts = CALENDAR_PARTS[type];
  if (type === 'gMonth' && matchAt(text, at, /^--/))
    return over(2, 'A gMonth has no hyphens after the month');
  if (!(parts & (Part.Day | Part.Time)) && matchAt(text, at, /^-\d\d(?![:\d])/)) {
    const surplus = parts & Part.Month ? 'day' : 'month';
    return over(text.length - at, `A ${type} has no ${surplus}: it looks like ${EXAMPLES[type]}`);
  }
  const offset = matchAt(text, at, /^[-+\d:.]+/);
  const after = at + offset.length;
  if (matchAt(text, after, /^[^ -~]/)) return expectedFault(text, after, 'an offset such as +01:00');
  if (/^.\d{4}$/.test(offset))
    return over(5, 'A timezone offset needs a colon between its hours and minutes');
  return over(offset.length, 'A timezone offset is written +hh:mm or -hh:mm');
}

/** The value could end at `at`, and what follows is no timezone. */
function tailFault(text: string, at: number, type: CalendarType): Fault {
  const over = (length: number, message: string): Fault => ({ message, start: at, end: at + length });
  const parts = CALENDAR_PARTS[type];
  const rest = text.length - at;
  const last =
    parts & Part.Time ? 'seconds' : parts & Part.Day ? 'day' : parts & Part.Month ? 'month' : 'year';
  if (matchAt(text, at, /^\d/)) return digitsFault(text, at - 2, last);
  if (text.slice(at) === 'z') return over(1, 'The "Z" for UTC must be a capital');
  if (matchAt(text, at, /^ +(Z$|[+-]\d)/)) {
    return over(matchAt(text, at, /^ +/).length, 'No space is allowed before the timezone');
  }
  if (parts & Part.Time) {
    if (matchAt(text, at, /^,\d/)) return over(1, 'A fraction of a second follows a point, not a comma');
    if (matchAt(text, at, /^ ?[AP]M\b/i)) return over(rest, 'Times use the 24-hour clock, without AM or PM');
    if (matchAt(text, at, /^ \d\d:\d\d$/))
      return over(rest, 'A timezone offset starts with "+" or "-", not a space');
  } else if (matchAt(text, at, /^[T ]\d\d?:/)) {
    return over(rest, `A ${type} has no time of day: it looks like ${EXAMPLES[type]}`);
  }
  if (matchAt(text, at, /^ ?([A-Z]{2,5}\b|\[?[A-Z][a-z]+\/)/)) {
    return over(rest, 'A timezone is written as Z or as an offset such as +01:00, not by name');
  }
  return surplusFault(text, at, `the ${last}`);
}

const EXAMPLES: Record<CalendarType, string> = {
  dateTime: '2024-05-31T09:30:00',
  dateTimeStamp: '2024-05-31T09:30:00Z',
  date: '2024-05-31',
  time: '09:30:00',
  gYearMonth: '2024-05',
  gYear: '2024',
  gMonthDay: '--05-31',
  gMonth: '--05',
  gDay: '---31',
};
