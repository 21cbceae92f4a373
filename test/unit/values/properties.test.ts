import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import {
  CalendarValue,
  DateTimeValue,
  DayTimeDurationValue,
  parseValue,
  YearMonthDurationValue,
} from '../../../shared/src/values/index.js';
import { validLiterals } from '../../support/literals.js';

const LITERALS = validLiterals(30);
const ORDERED = /^(date|time|dayTime|yearMonth|base64|hex)/;
const zones = fc.integer({ min: -840, max: 840 });

const values = (type) =>
  fc
    .tuple(LITERALS[type], fc.constantFrom('1.0', '1.1'))
    .map(([text, xsdVersion]) => parseValue(type, text, { xsdVersion }).value);
const reread = (value, text) => parseValue(value.type, text, { xsdVersion: value.xsdVersion }).value;
const holds = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 300 });

describe.each(Object.keys(LITERALS))('%s', (type) => {
  test('parses back from its string', () => {
    holds(values(type), (value) => {
      const again = reread(value, value.toString());
      expect(again).toEqual(value);
      expect(again.isIdentical(value)).toBe(true);
      expect(again.identityHashCode()).toBe(value.identityHashCode());
      if (value instanceof CalendarValue)
        expect(CalendarValue.parse(value.toString()).type).toBe(value.primitiveType);
    });
  });

  test('has a canonical form that is a fixed point and equal in value', () => {
    holds(values(type), (value) => {
      const canonical = reread(value, value.toCanonicalString());
      expect(canonical.toCanonicalString()).toBe(value.toCanonicalString());
      // XPath compares times on one fixed date, which a time leaves when UTC is across midnight from it.
      if (type === 'time') expect(['PT0S', 'P1D', '-P1D']).toContain(canonical.subtract(value).toString());
      else expect([canonical.equals(value), canonical.hashCode()]).toEqual([true, value.hashCode()]);
    });
  });

  test('has keys that match just when the values do', () => {
    holds(values(type), values(type), zones, (a, b, zone) => {
      const moved = a instanceof CalendarValue ? [a.adjustTimezone(zone), a.removeTimezone()] : [];
      for (const other of [a, b, ...moved]) {
        expect(a.matchKey(zone) === other.matchKey(zone)).toBe(a.equals(other, zone));
        expect(a.mapKey() === other.mapKey()).toBe(a.compareInSchemaOrder(other) === 0);
      }
    });
  });

  test('has orders that are antisymmetric and transitive', () => {
    holds(values(type), values(type), values(type), zones, (a, b, c, zone) => {
      const orders = [(x, y) => x.compareInSchemaOrder(y)];
      if (ORDERED.test(type)) orders.push((x, y) => x.compare(y, zone));
      for (const order of orders) {
        expect(order(b, a)).toBe(order(a, b) === 'indeterminate' ? 'indeterminate' : 0 - order(a, b));
        if (order(a, b) <= 0 && order(b, c) <= 0)
          expect(order(a, c)).toBe(Math.min(order(a, b), order(b, c)));
      }
    });
  });
});

test('adding the difference of two dateTimes leads from one to the other', () => {
  holds(values('dateTime'), values('dateTime'), zones, (a, b, zone) => {
    expect(b.add(a.subtract(b, zone)).equals(a, zone)).toBe(true);
  });
});

test('sums and differences of durations are exact', () => {
  const Exact = Decimal.clone({ precision: 100 });
  holds(values('dayTimeDuration'), values('dayTimeDuration'), (a, b) => {
    expect(a.add(b).totalSeconds.toFixed()).toBe(Exact.add(a.totalSeconds, b.totalSeconds).toFixed());
    expect(a.subtract(b).totalSeconds.toFixed()).toBe(Exact.sub(a.totalSeconds, b.totalSeconds).toFixed());
  });
});

test('epoch seconds and Julian instants lose no digit', () => {
  holds(values('dateTimeStamp'), (value) => {
    expect(DateTimeValue.fromEpochSeconds(value.toEpochSeconds()).equals(value)).toBe(true);
    expect(DateTimeValue.fromJulianInstant(value.adjustToUTC().toJulianInstant()).equals(value)).toBe(true);
  });
});

test('the calendar agrees with Temporal over 400,000 years', () => {
  const instants = fc.noBias(fc.bigInt(-6n * 10n ** 21n, 6n * 10n ** 21n));
  const counts = fc.integer({ min: -100_000, max: 100_000 });
  holds(instants, zones, zones, counts, (nanoseconds, firstZone, zone, count) => {
    const value = DateTimeValue.fromEpochNanoseconds(nanoseconds)
      .adjustTimezone(firstZone)
      .adjustTimezone(zone);
    const zoned = new Temporal.ZonedDateTime(nanoseconds, zone === 0 ? 'UTC' : value.timezoneString);
    expect(value.toPlainDateTime(Temporal).equals(zoned.toPlainDateTime())).toBe(true);
    expect([value.dayOfWeek, value.dayOfYear]).toEqual([zoned.dayOfWeek, zoned.dayOfYear]);
    for (const [Class, amount] of [
      [YearMonthDurationValue, { months: count }],
      [DayTimeDurationValue, { hours: count }],
    ]) {
      expect(value.add(new Class(amount)).toEpochNanoseconds()).toBe(zoned.add(amount).epochNanoseconds);
    }
  });
});
