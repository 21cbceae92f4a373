import { followedBy, gathered } from '../../../../shared/src/lists.js';
import { plainText } from '../../datatypes/plain-text.js';
import { LONGEST_SHORT_VALUE } from '../../datatypes/reading.js';
import { DatePart, has, type DateReading } from '../fields.js';
import type { Layout } from '../layouts/layout.js';
import { readCount } from './counts.js';
import { readAnyDate } from './date.js';
import { cutTime } from './time.js';
import { cutZone, readZone } from './zone.js';

/**
 * Every date or time that a text in any spelling may stand for. It is taken apart into time, zone and date, each
 * of which has its own reader. The layouts that it is meant for settle what bare digits are.
 */
export function readAnySpelling(source: string, layouts: readonly Layout[]): DateReading[] {
  if (source.length > LONGEST_SHORT_VALUE) return [];
  const text = plainText(source);
  const wanted = wantedBy(layouts);
  if (wanted !== 'm' && !/\d/.test(text)) return [];
  const written = readWritten(text, wanted);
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

const NOTHING: DateReading = { doubts: [] };

function readWritten(text: string, wanted: string): DateReading[] {
  const cut = cutTime(text, wanted);
  if (!cut) {
    const [dateText, zoneText] = cutZone(text);
    return inZones(readAnyDate(dateText, wanted, zoneText === ''), NOTHING, zoneText);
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
