import { toCodes } from '../../text/codes.js';
import { requireOptions, requireString } from '../../arguments.js';
import type { ParseOptions } from '../atomic-value.js';
import { calendarFault } from '../lexical/calendar-fault.js';
import {
  CALENDAR_PARTS,
  CalendarFields,
  type CalendarType,
  Part,
  readCalendar,
  type XsdVersion,
} from '../lexical/calendar.js';
import { Seconds } from '../seconds.js';
import { lexicalError } from '../../value-error.js';
import { checkedVersion, checkedYear, type Moment, plusSeconds } from './moment.js';

/** The components of a literal. Those that the type lacks mean nothing. */
export function parseCalendar(text: string, type: CalendarType, options?: ParseOptions): Moment {
  requireString(text);
  const xsdVersion = versionIn(options);
  const fields = new CalendarFields();
  if (!readCalendar(toCodes(text), 0, text.length, CALENDAR_PARTS[type], xsdVersion, fields)) {
    throw lexicalError(calendarFault(text, type, xsdVersion)!);
  }
  const moment = {
    year: checkedYear(fields.year),
    month: fields.month,
    day: fields.day,
    hour: fields.hour % 24,
    minute: fields.minute,
    second: fields.second,
    fraction: text.slice(fields.fractionStart, fields.fractionEnd),
    timezone: fields.hasTimezone ? fields.timezone : undefined,
    xsdVersion,
  };
  return fields.hour === 24 && type !== 'time' ? plusSeconds(moment, new Seconds(86_400n)) : moment;
}

function versionIn(options: ParseOptions | undefined): XsdVersion {
  // A number is the index that `texts.map(DateValue.parse)` passes.
  if (typeof (options ?? 0) !== 'number') requireOptions(options);
  return checkedVersion(options?.xsdVersion ?? '1.1');
}

export function formatCalendar(type: CalendarType, moment: Moment): string {
  const parts = CALENDAR_PARTS[type];
  let text = '';
  if (parts & Part.Year) {
    const year = writtenYear(moment);
    text = (year < 0 ? '-' : '') + padded(Math.abs(year), 4);
  } else if (parts & Part.Date) {
    text = parts & Part.Month ? '-' : '--';
  }
  if (parts & Part.Month) text += `-${padded(moment.month)}`;
  if (parts & Part.Day) text += `-${padded(moment.day)}`;
  if (parts & Part.Time) {
    text += `${text && 'T'}${padded(moment.hour)}:${padded(moment.minute)}:${padded(moment.second)}`;
    if (moment.fraction) text += `.${moment.fraction}`;
  }
  return text + formatTimezone(moment.timezone);
}

export function formatTimezone(minutes: number | undefined): string {
  if (minutes === undefined) return '';
  if (minutes === 0) return 'Z';
  const size = Math.abs(minutes);
  return `${minutes < 0 ? '-' : '+'}${padded(Math.floor(size / 60))}:${padded(size % 60)}`;
}

export function writtenYear({ year, xsdVersion }: Moment): number {
  return xsdVersion === '1.0' && year <= 0 ? year - 1 : year;
}

function padded(value: number, width = 2): string {
  return String(value).padStart(width, '0');
}
