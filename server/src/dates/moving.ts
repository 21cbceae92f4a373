import { fromEpochDay, toEpochDay } from '../../../shared/src/values/gregorian.js';
import { isZero, twoDigits, withDoubt, yearDigits, type DateFields, type DateReading } from './fields.js';
import { formatOffset, offsetAt, offsetOfWallClock, systemZone } from './zones.js';

// Timezone arithmetic on fields. The value classes would drop trailing zeros and refuse a leap second, so this adds
// whole minutes and leaves the seconds as written.

const MINUTES_IN_DAY = 1440;
const LONGEST_YEAR = 6;

/** The same instant in UTC, for a value that has a timezone. */
export function inUtc(date: DateReading): DateReading | undefined {
  const offset = offsetAt(date.zone!, 0);
  if (offset === undefined) return undefined;
  const utc = { ...date, zone: 'Z', zoneName: undefined };
  return offset === 0 ? utc : plusMinutes(utc, -offset);
}

/** For 24:00:00: the start of the next day, or the nearest that a time without a date can come. */
export function withoutHour24(date: DateReading): DateReading | undefined {
  const isEndOfDay = isZero(`${date.minute}${date.second}${date.fraction}`);
  if (!isEndOfDay) return undefined;
  if (date.year) return plusMinutes(date, 0);
  return withDoubt({ ...date, hour: '23', minute: '59', second: '59' }, "the day's last second");
}

/**
 * Gives a value that has no timezone the offset that a zone (an IANA name or an offset) has when its clocks show
 * that value. A value without a year takes the offset that the zone has now.
 */
export function inZone(date: DateReading, zone: string, now = Date.now()): DateReading | undefined {
  const offset = date.year ? offsetOfWallClock(zone, minutesOf(date) * 60_000) : offsetAt(zone, now);
  if (offset === undefined) return undefined;
  return { ...date, zone: /^(?:Z|UTC|GMT)$/i.test(zone) ? 'Z' : formatOffset(offset) };
}

/** In UTC, and in this computer's zone where that differs. */
export function inLikelyZones(date: DateReading): DateReading[] {
  return ['UTC', systemZone()].flatMap((zone, index) => {
    const zoned = inZone(date, zone);
    return zoned && (index === 0 || !isZero(zoned.zone!)) ? [withDoubt(zoned, `if it is in ${zone}`)] : [];
  });
}

function plusMinutes(date: DateReading, minutes: number): DateReading | undefined {
  if ((date.year?.length ?? 0) > LONGEST_YEAR) return undefined;
  const total = minutesOf(date) + minutes;
  const days = Math.floor(total / MINUTES_IN_DAY);
  const ofDay = total - days * MINUTES_IN_DAY;
  const moved = { ...date, hour: twoDigits(Math.floor(ofDay / 60)), minute: twoDigits(ofDay % 60) };
  // A time's date is elsewhere, so it cannot move to another day.
  if (!date.year) return days === 0 ? moved : undefined;
  const { year, month, day } = fromEpochDay(days);
  return { ...moved, year: yearDigits(year), month: twoDigits(month), day: twoDigits(day) };
}

/** Since the start of 1970 on the value's own clock. */
function minutesOf({ year = '1970', month = '1', day = '1', hour = '0', minute = '0' }: DateFields): number {
  const days = toEpochDay({ year: Number(year), month: Number(month), day: Number(day) });
  return days * MINUTES_IN_DAY + Number(hour) * 60 + Number(minute);
}
