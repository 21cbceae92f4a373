// The little that is needed of Temporal, by shape, so that the built-in one and any polyfill will do.
import { ValueError } from '../value-error.js';
import type { Moment } from './moment.js';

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

/** Runs `create` on the given Temporal, or else on the platform's. */
export function withTemporal<Api, T>(given: Api | undefined, create: (temporal: Api) => T): T {
  const temporal = given ?? (globalThis as { Temporal?: Api }).Temporal;
  if (!temporal)
    throw new ValueError('XPTY0004', "This platform has no Temporal: pass a polyfill's as the argument");
  try {
    return create(temporal);
  } catch (error) {
    throw error instanceof RangeError
      ? new ValueError('FODT0001', "The value is out of Temporal's range")
      : error;
  }
}

export function plainMoment(plain: PlainDateTimeLike): Moment {
  const iso = plain.withCalendar?.('iso8601') ?? plain;
  const { year, month, day, hour, minute, second, millisecond = 0, microsecond = 0, nanosecond = 0 } = iso;
  const fraction = [millisecond, microsecond, nanosecond]
    .map((count) => String(count).padStart(3, '0'))
    .join('');
  if (fraction.length > 9)
    throw new ValueError('FORG0001', 'Milli-, micro- and nanoseconds each run from 0 to 999');
  return { year, month, day, hour, minute, second, fraction, timezone: undefined, xsdVersion: '1.1' };
}
