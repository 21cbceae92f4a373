import type { Decimal } from 'decimal.js';
import { wrongType } from '../../arguments.js';
import type { ParseOptions, Timezone, ValueType } from '../atomic-value.js';
import { dayOfWeek, toEpochDay } from '../gregorian.js';
import { type DecimalInput, Seconds } from '../seconds.js';
import { ValueError } from '../../value-error.js';
import { CalendarValue } from './calendar-value.js';
import { DateValue } from './date.js';
import { type CalendarComponents, epochSeconds, fromLocalSeconds, localSeconds } from './moment.js';
import { GDayValue, GMonthDayValue, GMonthValue, GYearMonthValue, GYearValue } from './partial-dates.js';
import {
  type InstantLike,
  type PlainDateTimeLike,
  plainComponents,
  type WithInstant,
  type WithPlainDateTime,
  withTemporal,
  type WithZonedDateTime,
  type ZonedDateTimeLike,
} from './temporal.js';
import { parseCalendar } from './text.js';
import { TimeValue } from './time.js';
import { isOffset, requireImplicit } from './timezone.js';

/** Julian days run from noon, so 1970-01-01 starts during day 2,440,587. */
const JULIAN_EPOCH_SECONDS = 2_440_587 * 86_400;

/** An xs:dateTime or xs:dateTimeStamp. Conversions to instants take a value with no timezone to be in UTC. */
export class DateTimeValue extends CalendarValue {
  declare readonly year: number;
  declare readonly month: number;
  declare readonly day: number;
  declare readonly hour: number;
  declare readonly minute: number;
  declare readonly second: number;
  declare readonly fraction: string;

  static readonly EPOCH = new DateTimeValue({ year: 1970, month: 1, day: 1, timezone: 0 });

  constructor(
    components: CalendarComponents<'year' | 'month' | 'day'>,
    type: 'dateTime' | 'dateTimeStamp' = 'dateTime',
  ) {
    if (type !== 'dateTime' && type !== 'dateTimeStamp') {
      throw new ValueError('XPTY0004', 'The type of a DateTimeValue is "dateTime" or "dateTimeStamp"');
    }
    super(type, components);
  }

  static override parse(text: string, options?: ParseOptions): DateTimeValue {
    return new DateTimeValue(parseCalendar(text, 'dateTime', options));
  }

  /** The system's time, in the system's timezone. A `Clock` can be fixed. */
  static now(): DateTimeValue {
    const date = new Date();
    return DateTimeValue.fromDate(date).inZone(-date.getTimezoneOffset());
  }

  /** Throws FORG0008 if the two have different timezones. */
  static fromDateAndTime(date: DateValue, time: TimeValue): DateTimeValue {
    if (!(date instanceof DateValue && time instanceof TimeValue)) {
      throw new ValueError('XPTY0004', 'A dateTime is made of a date and a time, in that order');
    }
    const timezone = date.timezone ?? time.timezone;
    if (time.hasTimezone && time.timezone !== timezone) {
      throw new ValueError('FORG0008', 'The date and the time have different timezones');
    }
    const { hour, minute, second, fraction } = time;
    return new DateTimeValue({ ...date, hour, minute, second, fraction, timezone });
  }

  static fromDate(date: Date): DateTimeValue {
    if (typeof date?.getTime !== 'function') throw wrongType('a Date', date);
    if (Number.isNaN(date.getTime())) throw new ValueError('FORG0001', 'The Date is invalid');
    return DateTimeValue.fromEpochMilliseconds(date.getTime());
  }

  static fromEpochSeconds(seconds: DecimalInput): DateTimeValue {
    return inUtc(Seconds.from(seconds));
  }

  static fromEpochMilliseconds(milliseconds: number | bigint): DateTimeValue {
    return inUtc(Seconds.fromUnits(wholeNumber(milliseconds), 3));
  }

  static fromEpochNanoseconds(nanoseconds: bigint): DateTimeValue {
    return inUtc(Seconds.fromUnits(wholeNumber(nanoseconds), 9));
  }

  /** The inverse of `toJulianInstant`. The result is in UTC. */
  static fromJulianInstant(instant: DecimalInput): DateTimeValue {
    return inUtc(Seconds.from(instant).plusWhole(-JULIAN_EPOCH_SECONDS));
  }

  static fromInstant(instant: InstantLike): DateTimeValue {
    if (instant?.epochNanoseconds === undefined) throw wrongType('a Temporal.Instant', instant);
    return DateTimeValue.fromEpochNanoseconds(instant.epochNanoseconds);
  }

  /** A dateTimeStamp with the same offset; or in UTC, if XSD has no such offset (as with local mean time). */
  static fromZonedDateTime(zoned: ZonedDateTimeLike): DateTimeValue {
    if (!Number.isFinite(zoned?.offsetNanoseconds)) throw wrongType('a Temporal.ZonedDateTime', zoned);
    return DateTimeValue.fromInstant(zoned).inZone(zoned.offsetNanoseconds / 60e9);
  }

  static fromPlainDateTime(plain: PlainDateTimeLike): DateTimeValue {
    return new DateTimeValue(plainComponents(plain));
  }

  /** The fraction in whole microseconds, 0 to 999,999. */
  get microsecond(): number {
    return Math.floor(this.nanosecond / 1000);
  }

  /** The fraction in whole nanoseconds, 0 to 999,999,999. */
  get nanosecond(): number {
    return Number(this.fraction.slice(0, 9).padEnd(9, '0'));
  }

  /** 1 for Monday to 7 for Sunday. */
  get dayOfWeek(): number {
    return dayOfWeek(this);
  }

  get dayOfYear(): number {
    return toEpochDay(this) - toEpochDay({ year: this.year, month: 1, day: 0 });
  }

  /** The same instant in UTC. A value with no timezone needs an implicit one. */
  adjustToUTC(implicitTimezone?: Timezone): DateTimeValue {
    return this.adjustTimezone(this.timezone ?? requireImplicit(implicitTimezone)).adjustTimezone(0);
  }

  toDateTime(): DateTimeValue {
    return this;
  }

  toEpochSeconds(): Decimal {
    return epochSeconds(this).toDecimal();
  }

  /** Rounded down. Throws FODT0001 outside the range of `Date`. */
  toEpochMilliseconds(): number {
    const milliseconds = Number(epochSeconds(this).toUnits(3));
    if (Math.abs(milliseconds) <= 8.64e15) return milliseconds;
    throw new ValueError('FODT0001', "The value is out of Date's range");
  }

  /** Rounded down. */
  toEpochNanoseconds(): bigint {
    return epochSeconds(this).toUnits(9);
  }

  /**
   * The number of the Julian day in which the date starts, times 86,400, plus the seconds since midnight. It ignores
   * the timezone. The astronomers' Julian date is this, taken in UTC, over 86,400, plus a half.
   */
  toJulianInstant(): Decimal {
    return localSeconds(this).plusWhole(JULIAN_EPOCH_SECONDS).toDecimal();
  }

  /** @param temporal A polyfill's `Temporal`, where the platform has none. */
  toInstant<T = InstantLike>(temporal?: WithInstant<T>): T {
    return withTemporal(temporal, 'Instant', (Instant) => new Instant(this.toEpochNanoseconds()));
  }

  /** @param temporal A polyfill's `Temporal`, where the platform has none. */
  toZonedDateTime<T = ZonedDateTimeLike>(temporal?: WithZonedDateTime<T>): T {
    const zone = this.timezone ? this.timezoneString : 'UTC';
    return withTemporal(
      temporal,
      'ZonedDateTime',
      (ZonedDateTime) => new ZonedDateTime(this.toEpochNanoseconds(), zone),
    );
  }

  /** Ignores the timezone. @param temporal A polyfill's `Temporal`, where the platform has none. */
  toPlainDateTime<T = PlainDateTimeLike>(temporal?: WithPlainDateTime<T>): T {
    const { year, month, day, hour, minute, second, microsecond, nanosecond } = this;
    const subsecond = [Math.floor(microsecond / 1000), microsecond % 1000, nanosecond % 1000] as const;
    return withTemporal(temporal, 'PlainDateTime', (PlainDateTime) => {
      return new PlainDateTime(year, month, day, hour, minute, second, ...subsecond);
    });
  }

  protected convert(type: ValueType): CalendarValue | undefined {
    switch (type) {
      case 'dateTime':
      case 'dateTimeStamp':
        return new DateTimeValue(this, type);
      case 'date':
        return new DateValue(this);
      case 'time':
        return new TimeValue(this);
      case 'gYearMonth':
        return new GYearMonthValue(this);
      case 'gYear':
        return new GYearValue(this);
      case 'gMonthDay':
        return new GMonthDayValue(this);
      case 'gMonth':
        return new GMonthValue(this);
      case 'gDay':
        return new GDayValue(this);
    }
  }

  private inZone(minutes: number): DateTimeValue {
    return this.adjustTimezone(isOffset(minutes) ? minutes : 0).castTo('dateTimeStamp');
  }
}

function inUtc(sinceEpoch: Seconds): DateTimeValue {
  return new DateTimeValue(fromLocalSeconds(sinceEpoch, 0));
}

function wholeNumber(count: number | bigint): bigint {
  if (typeof count === 'bigint' || Number.isInteger(count)) return BigInt(count);
  throw new ValueError('FORG0001', 'An epoch time in milliseconds or nanoseconds must be an integer');
}
