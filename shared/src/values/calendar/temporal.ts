// The little that is needed of Temporal, by shape, so that the built-in one and any polyfill will do.
import { tagOf, wrongType } from '../../arguments.js';
import { ValueError } from '../../value-error.js';
import type { CalendarComponents } from './moment.js';

export interface InstantLike {
  readonly epochNanoseconds: bigint;
}

export interface ZonedDateTimeLike extends InstantLike {
  readonly offsetNanoseconds: number;
}

export interface PlainDateTimeLike {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond?: number;
  readonly microsecond?: number;
  readonly nanosecond?: number;
  withCalendar?(calendar: string): PlainDateTimeLike;
}

export interface WithInstant<T> {
  readonly Instant: new (epochNanoseconds: bigint) => T;
}

export interface WithZonedDateTime<T> {
  readonly ZonedDateTime: new (epochNanoseconds: bigint, timeZone: string) => T;
}

export interface WithPlainDateTime<T> {
  readonly PlainDateTime: new (
    ...fields: [number, number, number, number, number, number, number, number, number]
  ) => T;
}

/** Runs `create` on a class of the given Temporal, or else of the platform's. */
export function withTemporal<Api, Name extends keyof Api, T>(
  given: Api | undefined,
  name: Name,
  create: (Class: Api[Name]) => T,
): T {
  const temporal = given ?? (globalThis as { Temporal?: Api }).Temporal;
  if (temporal === undefined)
    throw new ValueError('XPTY0004', "This platform has no Temporal: pass a polyfill's as the argument");
  const Class = (temporal as Api)[name];
  if (typeof Class !== 'function') throw wrongType('Temporal', given);
  try {
    return create(Class);
  } catch (error) {
    throw error instanceof RangeError
      ? new ValueError('FODT0001', "The value is out of Temporal's range")
      : error;
  }
}

/** The fields that any of Temporal's dates and times may have. */
interface TemporalFields extends Partial<PlainDateTimeLike> {
  readonly calendarId?: string;
  readonly monthCode?: string;
  readonly offsetNanoseconds?: number;
}

/** What one of Temporal's objects says, in the ISO calendar. */
export function temporalComponents(given: unknown): CalendarComponents {
  const tag = tagOf(given);
  if (tag === 'Temporal.Instant')
    throw wrongType('a date or a time', given, 'use DateTimeValue.fromInstant()');
  const fields = inIsoCalendar(given as TemporalFields);
  if (fields.monthCode === undefined && fields.hour === undefined) throw wrongType('a date or a time', given);
  const { monthCode, offsetNanoseconds } = fields;
  return {
    ...wallClock(fields),
    // A PlainMonthDay has no `month`.
    month: monthCode === undefined ? undefined : Number(monthCode.slice(1)),
    timezone: offsetNanoseconds === undefined ? undefined : offsetNanoseconds / 60e9,
  };
}

export function plainComponents(plain: PlainDateTimeLike): CalendarComponents<'year' | 'month' | 'day'> {
  if (plain?.year === undefined) throw wrongType('a Temporal.PlainDateTime', plain);
  return wallClock(inIsoCalendar(plain)) as CalendarComponents<'year' | 'month' | 'day'>;
}

function inIsoCalendar(fields: TemporalFields): TemporalFields {
  if (typeof fields.withCalendar === 'function') return fields.withCalendar('iso8601');
  if (['iso8601', 'gregory'].includes(fields.calendarId ?? 'iso8601')) return fields;
  throw new ValueError('FORG0001', 'A part of a date in another calendar has no equal in the ISO calendar');
}

function wallClock(fields: TemporalFields): CalendarComponents {
  const { year, month, day, hour, minute, second, millisecond = 0, microsecond = 0, nanosecond = 0 } = fields;
  const counts = [millisecond, microsecond, nanosecond];
  if (!counts.every((count) => Number.isInteger(count) && count >= 0 && count <= 999))
    throw new ValueError('FORG0001', 'Milli-, micro- and nanoseconds each run from 0 to 999');
  const fraction = counts.some(Boolean)
    ? counts.map((count) => String(count).padStart(3, '0')).join('')
    : undefined;
  return { year, month, day, hour, minute, second, fraction };
}
