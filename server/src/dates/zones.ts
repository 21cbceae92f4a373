import { remembered } from '../../../shared/src/remembered.js';
import { formatTimezone } from '../../../shared/src/values/calendar/text.js';
import { isOffset } from '../../../shared/src/values/calendar/timezone.js';
import { Clock, DateTimeValue, type CalendarValue } from '../../../shared/src/values/index.js';

/** When and where the user is. */
export interface LocalTime {
  readonly now: Date;
  /** By default, this computer's. */
  readonly localZone?: string;
}

const OFFSET = /^(?:UTC|GMT)?([+-])(\d\d?)(?::?([0-5]\d))?$/i;
const DAY = 86_400_000;
const LARGEST_DATE = 8.64e15;
const MOST_CACHED_ZONES = 1000;

let ownZone: string | undefined;

/**
 * Minutes ahead of UTC in a zone (an offset such as `+05:30`, or an IANA name) at an instant; `undefined` if
 * there is no such zone. The odd seconds of local mean time are dropped, as XSD has no place for them.
 */
export function offsetAt(zone: string, epochMilliseconds: number): number | undefined {
  if (/^(?:Z|UTC|GMT)$/i.test(zone)) return 0;
  const fixed = OFFSET.exec(zone);
  if (fixed) return isOffset(minutesOf(fixed)) ? minutesOf(fixed) : undefined;
  if (Number.isNaN(epochMilliseconds)) return undefined;
  const instant = Math.max(-LARGEST_DATE, Math.min(epochMilliseconds, LARGEST_DATE));
  const text = formatFor(zone)?.format(instant);
  if (text === undefined) return undefined;
  const offset = /GMT([+-])(\d\d):(\d\d)/.exec(text);
  return offset ? minutesOf(offset) : 0;
}

/** The zone's offset at a value's instant, or when its clocks show a value that has no timezone. No year means now. */
export function offsetFor(value: CalendarValue, zone: string, now: Date): number | undefined {
  if (value.year === undefined) return offsetAt(zone, now.getTime());
  const instant = value.toDateTime().toEpochSeconds().toNumber() * 1000;
  const offset = value.hasTimezone ? offsetAt(zone, instant) : offsetOfWallClock(zone, instant);
  // A few places were more than 14 hours from Greenwich before they crossed the date line.
  return offset === undefined || isOffset(offset) ? offset : 0;
}

/** The zone's offset when its clocks show a time, which is given as if it were UTC; the earlier, if they show it twice. */
export function offsetOfWallClock(zone: string, clock: number): number | undefined {
  const [before, after] = [offsetAt(zone, clock - DAY), offsetAt(zone, clock + DAY)];
  const fits = (offset: number | undefined) =>
    offset !== undefined && offsetAt(zone, clock - offset * 60_000) === offset;
  return !fits(before) && fits(after) ? after : before;
}

/** The user's clock, stopped. */
export function localClock({ now, localZone = systemZone() }: LocalTime): Clock {
  return Clock.fixed(DateTimeValue.fromDate(now).adjustTimezone(offsetAt(localZone, now.getTime()) ?? 0));
}

export function formatOffset(minutes: number): string {
  return minutes === 0 ? '+00:00' : formatTimezone(minutes);
}

/** The IANA name of this computer's zone. */
export function systemZone(): string {
  if (ownZone) return ownZone;
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions() as { timeZone?: string };
  const isKnown = timeZone !== undefined && offsetAt(timeZone, 0) !== undefined;
  return (ownZone = isKnown ? timeZone : formatOffset(-new Date().getTimezoneOffset()));
}

function minutesOf([, sign, hours, minutes]: RegExpExecArray): number {
  const size = Number(hours) * 60 + Number(minutes ?? 0);
  return sign === '-' ? 0 - size : size;
}

/** Making a formatter takes far longer than using one. `undefined` for a name that is no zone. */
const formatFor = remembered((timeZone: string) => {
  // Intl also takes a few abbreviations, with surprises: BST is Bangladesh's.
  if (/^[A-Z]{3}$/i.test(timeZone)) return undefined;
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}, MOST_CACHED_ZONES);
