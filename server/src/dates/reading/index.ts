import { followedBy, gathered } from '../../../../shared/src/lists.js';
import { plainText } from '../../datatypes/plain-text.js';
import { LONGEST_SHORT_VALUE } from '../../datatypes/reading.js';
import { DatePart, type DateReading, has, lastDayOf, readingOf, withDoubt } from '../fields.js';
import type { Layout } from '../layouts/layout.js';
import { readCount } from './counts.js';
import { readAnyDate } from './date.js';
import { cutTime } from './time.js';
import { AS_OFFSET, cutZone, readZone } from './zone.js';

/**
 * Every date or time that a text in any spelling may stand for. It is taken apart into time, zone and date, each
 * of which has its own reader. The layouts that it is meant for settle what bare digits are.
 */
export function readAnySpelling(source: string, layouts: readonly Layout[]): DateReading[] {
  if (source.length > LONGEST_SHORT_VALUE) return [];
  return readNearlyXsd(source) ?? readInParts(source, layouts);
}

/** The commonest faults by far lie between or after parts that are spelled as XSD wants. */
const NEARLY_XSD =
  /^(\d{4})-(0[1-9]|1[0-2])-(0[1-9]|[123]\d)[ T]([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d+))?([Z+-][!-SU-~]*)?$/;

/** A fast path, with the same result as `readInParts`. */
function readNearlyXsd(text: string): DateReading[] | undefined {
  const parts: readonly (string | undefined)[] | null = NEARLY_XSD.exec(text);
  // What ends in seconds again may be a range of times.
  if (!parts || /:.*:/.test(parts[8] ?? '')) return undefined;
  const local = readingOf({
    year: parts[1],
    month: parts[2],
    day: parts[3],
    hour: parts[4],
    minute: parts[5],
    second: parts[6],
    fraction: parts[7],
  });
  if (local.day! > '28' && Number(local.day) > lastDayOf(local)) return undefined;
  return parts[8] === undefined ? [local] : inZones([local], local, parts[8]);
}

/** Only in a text of this form does a zone's name have the meaning that RFC 822 gives it. Java's PST may be Manila's. */
const RFC_822_ORDER = /^(?:[a-z]+,? )?\d\d?[ -][a-z]+[ -]\d+,? [\d:.]+ [a-z]+$/i;

export function readInParts(source: string, layouts: readonly Layout[]): DateReading[] {
  const text = plainText(source);
  const wanted = wantedBy(layouts);
  if (wanted !== 'm' && !/\d/.test(text)) return [];
  const written = readWritten(text, wanted).map((date) =>
    date.zoneName && !RFC_822_ORDER.test(text) ? { ...date, zoneName: undefined } : date,
  );
  return wanted.startsWith('ymd') ? followedBy(written, readCount(text)) : written;
}

/** The first letters of year, month, day and time, for those that the layouts have. */
function wantedBy(layouts: readonly Layout[]): string {
  let fields = 0;
  for (const { forms } of layouts) for (const form of forms) fields |= form.fields;
  let wanted = '';
  for (let field = DatePart.Year; field <= DatePart.Hour; field++)
    if (has(fields, field)) wanted += 'ymdt'[field];
  return wanted;
}

/** Valid once quotes and look-alike characters are gone, so its hyphen surely starts an offset. */
const XSD_DATE_WITH_OFFSET = /^\d{4}-\d\d-\d\d-\d\d:\d\d$/;
const NOTHING: DateReading = { doubts: [] };

function readWritten(text: string, wanted: string): DateReading[] {
  const cut = cutTime(text, wanted);
  if (!cut) {
    const [dateText, zoneText] = cutZone(text);
    const dates = inZones(readAnyDate(dateText, wanted, zoneText === ''), NOTHING, zoneText);
    // A hyphen right after a date may as well lead to a time or a serial number.
    if (text[dateText.length] !== '-' || XSD_DATE_WITH_OFFSET.test(text)) return dates;
    return dates.map((date) => (date.doubts.includes(AS_OFFSET) ? date : withDoubt(date, AS_OFFSET)));
  }
  const dates = cut.dateText === '' ? [NOTHING] : readAnyDate(cut.dateText, 'ymd', false);
  return inZones(dates, cut.time, cut.zoneText);
}

function inZones(dates: readonly DateReading[], time: DateReading, zoneText: string): DateReading[] {
  return gathered(dates, (date) => {
    const local = joined(date, time, NOTHING);
    return zoneText === '' ? [local] : readZone(zoneText, local).map((zone) => joined(date, time, zone));
  });
}

function joined(date: DateReading, time: DateReading, zone: DateReading): DateReading {
  return {
    year: date.year,
    month: date.month,
    day: date.day,
    hour: time.hour,
    minute: time.minute,
    second: time.second,
    fraction: time.fraction,
    zone: zone.zone,
    zoneName: zone.zoneName,
    doubts: followedBy(followedBy(date.doubts, time.doubts), zone.doubts),
    order: date.order,
  };
}
