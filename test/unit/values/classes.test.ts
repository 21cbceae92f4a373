import { Temporal } from 'temporal-polyfill';
import { afterEach, expect, test, vi } from 'vitest';
import {
  Base64BinaryValue,
  CalendarValue,
  Clock,
  DateTimeValue,
  DateValue,
  DayTimeDurationValue,
  DurationValue,
  HexBinaryValue,
  parseValue,
  TimeValue,
} from '../../../shared/src/values/index.js';

afterEach(() => {
  vi.unstubAllGlobals();
});

test.each([
  ['FORG0001', () => new DateValue({ year: 2023, month: 2, day: 29 })],
  ['FORG0001', () => new DateValue({ year: 2023, month: 2 })],
  ['FORG0001', () => new TimeValue({ second: 1.5 })],
  ['FORG0001', () => new TimeValue({ fraction: '.5' })],
  ['FODT0003', () => new TimeValue({ timezone: 841 })],
  ['FORG0001', () => new DurationValue({ months: 1, days: -1 })],
  ['FORG0001', () => new DurationValue({ hours: 1.5 })],
  ['FORG0001', () => new DayTimeDurationValue({ months: 1 })],
  ['FORG0001', () => DateTimeValue.fromEpochSeconds('soon')],
  ['FODT0001', () => DateTimeValue.fromEpochSeconds('1e999999999')],
  ['FODT0001', () => DateTimeValue.fromEpochNanoseconds(10n ** 400n)],
  ['FODT0001', () => DateValue.parse('300000-01-01').toDate()],
  ['FODT0001', () => DateTimeValue.parse('300000-01-01T00:00:00').toInstant(Temporal)],
  ['FODT0003', () => DateTimeValue.parse('2024-01-01T00:00:00').adjustToUTC()],
  ['FODT0003', () => DateValue.parse('2024-01-01').matchKey()],
  ['FORG0001', () => Clock.fixed(DateTimeValue.parse('2024-01-01T00:00:00'))],
  ['XPTY0004', () => DateValue.parse('2024-01-01', { xsdVersion: 1 })],
  ['XPTY0004', () => DateValue.parse(undefined)],
  ['XPTY0004', () => DateTimeValue.EPOCH < DateTimeValue.EPOCH],
  ['XPTY0004', () => DateTimeValue.EPOCH.equals('1970-01-01T00:00:00Z')],
])('throws %s for %s', (code, action) => {
  expect(action).toThrow(expect.objectContaining({ name: 'ValueError', code }));
});

test.each(['integer', 'constructor', 'xsd:date'])(
  'parseValue refuses the type %s without throwing',
  (type) => {
    expect(parseValue(type, '1').error.code).toBe('XPTY0004');
  },
);

test('parsing by shape explains a near miss as the type that was meant', () => {
  expect(() => CalendarValue.parse('2023-02-29')).toThrow('February 2023 has 28 days');
  expect(() => CalendarValue.parse('2023-02-01 10:00:00')).toThrow('joined by "T"');
  expect(CalendarValue.parse(' 2023-02-05:00 ')).toMatchObject({
    type: 'gYearMonth',
    day: undefined,
    timezone: -300,
  });
});

test("a negative duration's components all carry its sign", () => {
  const { years, months, days, hours, minutes, seconds, sign } = DurationValue.parse('-P14M1DT2H3M59.5S');
  expect([years, months, days, hours, minutes, seconds.toNumber(), sign]).toEqual([
    -1, -2, -1, -2, -3, -59.5, -1,
  ]);
});

test('values cannot be changed, even through their octets', () => {
  const bytes = Buffer.from([1, 2]);
  const value = new HexBinaryValue(bytes);
  bytes.fill(0);
  value.toBytes().fill(0);
  expect(value.toString()).toBe('0102');
  for (const each of [value, value.withTypeLabel('Hash'), DateTimeValue.EPOCH, DurationValue.parse('P1D')]) {
    expect(() => (each.typeLabel = 'other')).toThrow(TypeError);
  }
});

test.each([
  [Base64BinaryValue, 'base64', (text) => text.replace(/.{76}/g, '$&\n')],
  [HexBinaryValue, 'hex', (text) => text],
])('large binary values are coded as Node codes them (%#)', (Class, encoding, wrap) => {
  const bytes = Buffer.alloc(3_000_001).map((_, index) => Math.imul(index, 2654435761) >>> 24);
  const text = bytes.toString(encoding);
  expect(bytes.equals(Class.decode(wrap(text)))).toBe(true);
  expect(Class.encode(bytes) === (encoding === 'hex' ? text.toUpperCase() : text)).toBe(true);
  expect(() => Class.decode(`${text.slice(0, 1_000_000)}é${text}`)).toThrow(
    expect.objectContaining({ start: 1_000_000 }),
  );
});

test('instants before the epoch round down', () => {
  const value = DateTimeValue.parse('1969-12-31T23:59:59.9999999999Z');
  expect([value.toEpochMilliseconds(), value.toEpochNanoseconds()]).toEqual([-1, -1n]);
  expect(DateTimeValue.fromEpochMilliseconds(-1).toString()).toBe('1969-12-31T23:59:59.999Z');
});

test('a ZonedDateTime keeps its instant when XSD has no such offset', () => {
  const zoned = Temporal.ZonedDateTime.from('1880-01-01T00:00[Europe/Paris]');
  expect(DateTimeValue.fromZonedDateTime(zoned).toString()).toBe('1879-12-31T23:50:39Z');
});

test('a PlainDateTime is read in the ISO calendar', () => {
  const iso = Temporal.PlainDateTime.from('2024-05-31T09:30:00.001002003');
  const buddhist = { year: 2567, month: 5, day: 31, hour: 9, minute: 30, second: 0, withCalendar: () => iso };
  expect(DateTimeValue.fromPlainDateTime(buddhist).toString()).toBe('2024-05-31T09:30:00.001002003');
});

test("Temporal is the platform's unless one is given", () => {
  vi.stubGlobal('Temporal', undefined);
  expect(() => DateTimeValue.EPOCH.toInstant()).toThrow('no Temporal');
  vi.stubGlobal('Temporal', Temporal);
  expect(DateTimeValue.EPOCH.toInstant().toString()).toBe('1970-01-01T00:00:00Z');
});

test("the system's clock runs in the system's timezone, and a fixed one stands still", () => {
  // The tests run in St. John's: see test/support/time-zone.mjs.
  let now = 0;
  class StoppedDate extends Date {
    constructor(time = now) {
      super(time);
    }
  }
  vi.stubGlobal('Date', StoppedDate);
  const fixed = Clock.fixed();
  now = 1500;
  expect(Clock.system.now().toString()).toBe('1969-12-31T20:30:01.5-03:30');
  expect([fixed.now().toString(), fixed.timezone]).toEqual(['1969-12-31T20:30:00-03:30', -210]);
});
