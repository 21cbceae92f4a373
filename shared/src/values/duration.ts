// A duration casts to its own subtypes, so the three classes share a module.
import type { Decimal } from 'decimal.js';
import { AtomicValue, type SchemaOrder, unrelatedOrder, type ValueType } from './atomic-value.js';
import type { CalendarValue } from './calendar/calendar-value.js';
import { type DurationComponents, totalsOf } from './duration-components.js';
import { durationOverflow, formatDuration, parseDuration } from './duration-text.js';
import { addMonths, toEpochDay } from './gregorian.js';
import { isCalendarType } from './lexical/calendar.js';
import { DURATION_UNITS, type DurationType, Unit } from './lexical/duration.js';
import { type Order, orderOf, type Seconds } from './seconds.js';
import { ValueError } from '../value-error.js';

/** An xs:duration: a number of months and a number of seconds. Its components all carry its sign. */
export class DurationValue extends AtomicValue {
  declare readonly type: DurationType;
  readonly totalMonths: number;
  /** @internal */
  readonly exactSeconds: Seconds;

  constructor(components: DurationComponents) {
    super(new.target.builtIn);
    const { months, seconds } =
      components instanceof DurationValue
        ? { months: components.totalMonths, seconds: components.exactSeconds }
        : totalsOf(components);
    this.totalMonths = Number(months);
    this.exactSeconds = Object.freeze(seconds);
    if (Math.abs(this.totalMonths) >= 2 ** 31 || seconds.abs().whole >= 2n ** 63n) throw durationOverflow();
    if (this.totalMonths * seconds.sign < 0) {
      throw new ValueError('FORG0001', "A duration's months and seconds cannot have opposite signs");
    }
    const lacks = (unit: Unit) => !(DURATION_UNITS[this.type] & (1 << unit));
    if ((months && lacks(Unit.Months)) || (seconds.sign && lacks(Unit.Seconds))) {
      throw new ValueError('FORG0001', `A ${this.type} has only the units in its name`);
    }
    Object.freeze(this);
  }

  protected static readonly builtIn: DurationType = 'duration';

  static parse(text: string): DurationValue {
    return new DurationValue(parseDuration(text, 'duration'));
  }

  get sign(): Order {
    return orderOf(this.totalMonths, 0) || this.exactSeconds.sign;
  }

  /** The days, hours, minutes and seconds together. */
  get totalSeconds(): Decimal {
    return this.exactSeconds.toDecimal();
  }

  get years(): number {
    return Number(BigInt(this.totalMonths) / 12n);
  }

  get months(): number {
    return this.totalMonths - this.years * 12;
  }

  get days(): number {
    return Number(this.wholeSeconds / 86_400n);
  }

  get hours(): number {
    return Number((this.wholeSeconds / 3600n) % 24n);
  }

  get minutes(): number {
    return Number((this.wholeSeconds / 60n) % 60n);
  }

  get seconds(): Decimal {
    return this.exactSeconds.plusWhole(-(this.wholeSeconds / 60n) * 60n).toDecimal();
  }

  negate(): this {
    return this.withTotals(-this.totalMonths, this.exactSeconds.negated());
  }

  /** Adds a duration of the same subtype, or adds this to a date or a time. */
  override add<T extends CalendarValue>(other: T): T;
  override add(other: DurationValue): this;
  override add(other: AtomicValue): AtomicValue;
  override add(other: AtomicValue): AtomicValue {
    if (other instanceof AtomicValue && isCalendarType(other.type)) return other.add(this);
    const { totalMonths, exactSeconds } = this.sameSubtype('Addition', other);
    return this.withTotals(this.totalMonths + totalMonths, this.exactSeconds.plus(exactSeconds));
  }

  override subtract(other: AtomicValue): this {
    return this.add(this.sameSubtype('Subtraction', other).negate());
  }

  equals(other: AtomicValue): boolean {
    if (!(other instanceof DurationValue)) throw this.unsupported('Equality', other);
    return this.totalMonths === other.totalMonths && this.exactSeconds.compare(other.exactSeconds) === 0;
  }

  compare(other: AtomicValue): Order {
    const { totalMonths, exactSeconds } = this.sameSubtype('Order', other);
    return orderOf(this.totalMonths, totalMonths) || this.exactSeconds.compare(exactSeconds);
  }

  compareInSchemaOrder(other: AtomicValue): SchemaOrder {
    if (!(other instanceof DurationValue)) return unrelatedOrder(other);
    if (this.totalMonths === other.totalMonths) return this.exactSeconds.compare(other.exactSeconds);
    const [first, ...rest] = REFERENCE_MONTHS.map(([year, month]) => {
      return this.endFrom(year, month).compare(other.endFrom(year, month));
    });
    return first !== 0 && rest.every((order) => order === first) ? first : 'indeterminate';
  }

  mapKey(): string {
    return `duration ${this.totalMonths} ${this.exactSeconds.toString()}`;
  }

  toString(): string {
    return formatDuration(this.type, this.totalMonths, this.exactSeconds);
  }

  protected convert(type: ValueType): DurationValue | undefined {
    const months = this.totalMonths;
    const seconds = this.exactSeconds.toString();
    if (type === 'yearMonthDuration') return new YearMonthDurationValue({ months });
    if (type === 'dayTimeDuration') return new DayTimeDurationValue({ seconds });
    return type === 'duration' ? new DurationValue({ months, seconds }) : undefined;
  }

  /** Rounded towards zero. */
  private get wholeSeconds(): bigint {
    return this.exactSeconds.abs().whole * BigInt(this.exactSeconds.sign);
  }

  private withTotals(months: number, seconds: Seconds): this {
    const Class = this.constructor as new (components: DurationComponents) => this;
    return new Class({ months, seconds: seconds.toString() });
  }

  /** XPath orders and adds only durations that have one kind of unit. */
  private sameSubtype(operation: string, other: AtomicValue): DurationValue {
    if (other instanceof DurationValue && other.type === this.type && this.type !== 'duration') return other;
    throw this.unsupported(operation, other);
  }

  private endFrom(year: number, month: number): Seconds {
    const day = toEpochDay(addMonths({ year, month, day: 1 }, this.totalMonths));
    return this.exactSeconds.plusWhole(BigInt(day) * 86_400n);
  }
}

/** An xs:dayTimeDuration: an exact number of seconds. */
export class DayTimeDurationValue extends DurationValue {
  declare readonly type: 'dayTimeDuration';
  protected static override readonly builtIn = 'dayTimeDuration';

  static override parse(text: string): DayTimeDurationValue {
    return new DayTimeDurationValue(parseDuration(text, 'dayTimeDuration'));
  }
}

/** An xs:yearMonthDuration: a number of months. */
export class YearMonthDurationValue extends DurationValue {
  declare readonly type: 'yearMonthDuration';
  protected static override readonly builtIn = 'yearMonthDuration';

  static override parse(text: string): YearMonthDurationValue {
    return new YearMonthDurationValue(parseDuration(text, 'yearMonthDuration'));
  }
}

/** XML Schema orders durations by where they end when they start in each of these months. */
const REFERENCE_MONTHS = [
  [1696, 9],
  [1697, 2],
  [1903, 3],
  [1903, 7],
];
