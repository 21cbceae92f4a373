import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { Decimal } from 'decimal.js';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import * as text from '../../../shared/src/text/index.js';
import * as values from '../../../shared/src/values/index.js';

const {
  AtomicValue,
  Base64BinaryValue,
  BinaryValue,
  CalendarValue,
  Clock,
  DateTimeValue,
  DateValue,
  DurationValue,
} = values;
const { GMonthDayValue, GYearMonthValue, HexBinaryValue, parseValue, TimeValue, ValueError } = values;
const { FastStringBuffer, LargeStringBuffer, OptimizeStrings, UnicodeBuilder } = text;

const PLAIN = Temporal.PlainDateTime.from('2024-05-31T09:30:15.001002003');
const ZONED = PLAIN.toZonedDateTime('America/St_Johns');
const DAY = { year: 2024, month: 5, day: 31 };
const { EPOCH } = DateTimeValue;

class Day {
  year = 2024;
  month = 5;
  get day() {
    return 31;
  }
  describe() {}
}

test.each([
  ['P14D', () => new DurationValue({ weeks: 2 })],
  [
    'PT1.002003004S',
    () => new DurationValue({ seconds: 1, milliseconds: 2, microseconds: 3, nanoseconds: 4n }),
  ],
  ['PT0.75S', () => new DurationValue({ seconds: new Decimal('1.25'), milliseconds: -500 })],
  ['-P1Y2M25DT5H6M7.008S', () => new DurationValue(Temporal.Duration.from('-P1Y2M3W4DT5H6M7.008S'))],
  ['-P1MT0.5S', () => new DurationValue(DurationValue.parse('-P1MT0.5S'))],
  ['2024-05-31T09:30:15.001002003', () => new DateTimeValue(PLAIN)],
  ['2024-05-31T09:30:15.001002003', () => new DateTimeValue(PLAIN.withCalendar('gregory'))],
  ['2024-05-31T09:30:15.001002003-02:30', () => new DateTimeValue(ZONED)],
  ['2024-05-31T00:00:00', () => new DateTimeValue(PLAIN.toPlainDate())],
  ['2024-05-31-02:30', () => new DateValue(ZONED)],
  ['09:30:15.001002003', () => new TimeValue(PLAIN.toPlainTime())],
  ['00:00:00.000000007', () => new TimeValue(Temporal.PlainTime.from({ nanosecond: 7 }))],
  ['2024-11', () => new GYearMonthValue(Temporal.PlainYearMonth.from('2024-11'))],
  ['--02-29', () => new GMonthDayValue(Temporal.PlainMonthDay.from('02-29'))],
  ['1970-01-02T00:00:00Z', () => new DateTimeValue({ ...EPOCH, day: 2 })],
  ['2024-05-31', () => new DateValue(new Day())],
  ['2024-05-31', () => new DateValue(Object.assign(Object.create(null), DAY))],
  ['2024-05-31', () => new DateValue(runInNewContext('({ year: 2024, month: 5, day: 31 })'))],
  ['2024-05-31', () => new DateValue({ id: 7, ...DAY })],
  ['2024-05-31', () => new DateValue({ ...DAY, [Symbol.toStringTag]: 'Row' })],
  ['2024-05-31T00:00:00', () => new DateTimeValue({ ...DAY, millisecond: 5 })],
  ['2024-05', () => new GYearMonthValue({ ...DAY, type: 'invoice', note: null })],
  ['--05-31', () => new GMonthDayValue({ ...DAY, name: 'Ada' })],
  ['09:00:00', () => new TimeValue({ id: 7, hour: 9, minute: null, second: null })],
  ['P1D', () => new DurationValue({ id: 7, days: 1, seconds: null })],
  ['2024-05-31T00:00:00', () => DateTimeValue.fromPlainDateTime({ ...DAY, id: 7, seconds: 1 })],
  ['1970-01-01T00:00:00', () => DateTimeValue.fromPlainDateTime(EPOCH)],
  ['2024-05', () => new GYearMonthValue(PLAIN.withCalendar('gregory').toPlainDate().toPlainYearMonth())],
  ['7 1970-01-01T00:00:00Z', () => new FastStringBuffer().append(7).append(' ').append(EPOCH)],
  ['true7', () => new LargeStringBuffer().append(true).append(7n)],
  ['a,1', () => new OptimizeStrings().add(['a', 1]).optimize().getStrings(['a', 1])],
  ['00:00:00', () => new TimeValue({})],
  ['09:00:00', () => new TimeValue({ ...DAY, hour: 9 })],
  ['2024-05-31,2024-06-01', () => ['2024-05-31', '2024-06-01'].map(DateValue.parse)],
  ['2024-05-31T00:00:00.999', () => DateTimeValue.fromPlainDateTime({ ...DAY, millisecond: 999 })],
  ['2024-05-31T09:30:15.001002003', () => DateTimeValue.fromPlainDateTime(PLAIN)],
  ['2024-05-31T09:30:15.001002003-02:30', () => DateTimeValue.fromZonedDateTime(ZONED)],
  ['1970-01-01T00:00:00+00:00[UTC]', () => EPOCH.toZonedDateTime(Temporal)],
  ['0102', () => new HexBinaryValue(runInNewContext('Uint8Array.of(1, 2)'))],
])('%s comes of %s', (expected, make) => {
  expect(String(make())).toBe(expected);
});

test.each([
  [
    'XPTY0004',
    'Expected an object of components, not a string: parse() reads a literal',
    () => new DurationValue('P1D'),
  ],
  ['XPTY0004', 'parse() reads', () => new TimeValue('10:00:00')],
  ['XPTY0004', 'Expected a Uint8Array, not a string: parse() reads', () => new HexBinaryValue('00')],
  ['XPTY0004', /not an Array$/, () => new HexBinaryValue([1])],
  ['XPTY0004', /not a Uint16Array$/, () => Base64BinaryValue.encode(Uint16Array.of(256))],
  ['XPTY0004', 'Expected a Uint8Array', () => new HexBinaryValue({ [Symbol.toStringTag]: 'Uint8Array' })],
  ['XPTY0004', /not a number$/, () => new DurationValue(5)],
  ['XPTY0004', /not undefined$/, () => new DurationValue()],
  ['XPTY0004', /not null$/, () => new TimeValue(null)],
  ['XPTY0004', 'no component "day", only years, months, weeks', () => new DurationValue({ day: 1 })],
  ['XPTY0004', 'no component "hours", only year, month', () => new TimeValue({ hours: 1 })],
  ['XPTY0004', 'no component "day"', () => new DurationValue(Object.create({ day: 1 }))],
  ['XPTY0004', 'none of the components year, month', () => new TimeValue(new (class {})())],
  ['XPTY0004', 'not a Date: use DateTimeValue.fromDate()', () => new TimeValue(new Date())],
  ['XPTY0004', 'use DateTimeValue.fromInstant()', () => new TimeValue(ZONED.toInstant())],
  [
    'XPTY0004',
    'Expected a date or a time, not a Temporal.Duration',
    () => new TimeValue(Temporal.Duration.from('PT1H')),
  ],
  ['XPTY0004', 'not a Temporal.PlainDateTime', () => new DurationValue(PLAIN)],
  ['XPTY0004', 'no time of day', () => new TimeValue(PLAIN.toPlainDate())],
  ['XPTY0004', 'no time of day', () => new TimeValue({ year: 2024 })],
  ['XPTY0004', 'A duration is not a time', () => new TimeValue(DurationValue.parse('PT1H'))],
  ['XPTY0004', '"dateTime" or "dateTimeStamp"', () => new DateTimeValue(DAY, 'date')],
  ['XPTY0004', 'Expected an object of options', () => DateValue.parse('0000-01-01', '1.0')],
  ['XPTY0004', '"1.0" or "1.1"', () => new DateValue({ ...DAY, xsdVersion: '1' })],
  ['XPTY0004', 'Expected a string, not an object', () => CalendarValue.parse(EPOCH)],
  ['XPTY0004', 'Expected a Date', () => DateTimeValue.fromDate(0)],
  ['XPTY0004', 'Expected a Temporal.Instant', () => DateTimeValue.fromInstant(PLAIN)],
  ['XPTY0004', 'Expected a Temporal.ZonedDateTime', () => DateTimeValue.fromZonedDateTime(ZONED.toInstant())],
  ['XPTY0004', 'Expected a Temporal.PlainDateTime', () => DateTimeValue.fromPlainDateTime({ years: 1 })],
  ['XPTY0004', 'a date and a time', () => DateTimeValue.fromDateAndTime(EPOCH.castTo('date'), EPOCH)],
  ['XPTY0004', 'Expected Temporal', () => EPOCH.toInstant(Temporal.Instant)],
  ['XPTY0004', 'Expected a DateTimeValue', () => Clock.fixed(new Date())],
  ['XPTY0004', "Expected a type's name", () => EPOCH.withTypeLabel(5)],
  ['XPTY0004', "Expected a type's name", () => EPOCH.castTo(DateValue)],
  ['XPTY0004', 'Expected an XSD value', () => EPOCH.compareInSchemaOrder('1970')],
  ['XPTY0004', 'Expected an XSD value', () => DurationValue.parse('P1D').compareInSchemaOrder('P1D')],
  ['XPTY0004', 'Expected an XSD value', () => HexBinaryValue.parse('').compareInSchemaOrder('')],
  ['XPTY0004', 'a number of minutes or a dayTimeDuration', () => EPOCH.adjustTimezone('+01:00')],
  ['XPTY0004', 'abstract', () => new AtomicValue('date')],
  ['XPTY0004', 'abstract', () => new CalendarValue('date', DAY)],
  ['XPTY0004', 'abstract', () => new BinaryValue('hexBinary', new Uint8Array())],
  ['FORG0001', 'string of digits', () => new TimeValue({ fraction: 5 })],
  ['FORG0001', 'must be integers', () => new DurationValue({ days: '1' })],
  ['FORG0001', 'The Date is invalid', () => DateTimeValue.fromDate(new Date(NaN))],
  ['FORG0001', 'must be an integer', () => DateTimeValue.fromEpochMilliseconds(0.5)],
  ['FORG0001', '0 to 999', () => DateTimeValue.fromPlainDateTime({ ...DAY, microsecond: 1000 })],
  ['FORG0001', '0 to 999', () => DateTimeValue.fromPlainDateTime({ ...DAY, nanosecond: -1 })],
  [
    'FORG0001',
    'another calendar',
    () => new GYearMonthValue({ [Symbol.toStringTag]: 'Temporal.PlainYearMonth', calendarId: 'hebrew' }),
  ],
  [
    'FODT0003',
    'whole number of minutes',
    () => new DateTimeValue(Temporal.ZonedDateTime.from('1880-01-01[Europe/Paris]')),
  ],
  ['XPTY0004', 'a string or a text buffer', () => new FastStringBuffer().append(['a', 'b'])],
  ['XPTY0004', 'a string or a text buffer', () => new LargeStringBuffer(Uint8Array.of(65))],
  ['XPTY0004', 'a string or a text buffer', () => new UnicodeBuilder().append({ length: 1 })],
  ['XPTY0004', 'a number', () => new LargeStringBuffer('a').offsetAt({ line: 0, character: 1 })],
  ['XPTY0004', 'a number', () => new FastStringBuffer('ab').indexOf('b', '1')],
  ['XPTY0004', 'a Uint16Array', () => new FastStringBuffer().appendUnits(Uint32Array.of(0x1f600))],
  ['XPTY0004', 'getString() takes one', () => new OptimizeStrings().add('a').optimize().getStrings('a')],
])('%s says %s for %s', (code, message, action) => {
  expect(action).toThrow(message);
  expect(action).toThrow(expect.objectContaining({ name: 'ValueError', code }));
});

test('parseValue gives a result for arguments of any type', () => {
  expect(parseValue(['date'], '2024-05-31').error.message).toBe("Expected a type's name, not an Array");
  expect(parseValue('date', 5).error).toMatchObject({ code: 'XPTY0004', start: 0, end: 0 });
});

describe('a foreign argument never gets past a guard', () => {
  const FOREIGN = [
    undefined,
    null,
    true,
    Symbol(),
    {},
    Object.create(null),
    [[]],
    () => {},
    new Map([[1, 2]]),
    /x/,
    ZONED,
  ];
  const GOOD_FIRST = [0, 'a', EPOCH];
  const LITERALS = {
    dateTime: '2024-05-31T09:30:00',
    time: '09:30:00',
    gDay: '---31',
    dayTimeDuration: 'P1D',
    hexBinary: '00',
  };
  const SUBJECTS = [
    ...Object.entries({ ...values, ...text })
      .filter(([name]) => /^(?!ValueError)[A-Z]/.test(name))
      .map(([name, Class]) => [name, () => Class]),
    ...Object.entries(LITERALS).map(([type, literal]) => [
      `a ${type}`,
      () => parseValue(type, literal).value,
    ]),
    ['a FastStringBuffer', () => new FastStringBuffer('ab')],
    ['a LargeStringBuffer', () => new LargeStringBuffer('ab')],
    ['a UnicodeBuilder', () => new UnicodeBuilder().append('ab')],
    ['an OptimizeStrings', () => new OptimizeStrings().add('a').optimize()],
  ];
  const PUBLIC =
    /^(parse|fixed|from.*|to[A-Z].*|[de][en]code|diagnosticPrint|add|subtract|adjust.*|castTo|equals|compare.*|isIdentical|matchKey|withTypeLabel|append.*|prepend|insert|replace|set.*|remove.*|ensureCapacity|char.*|codePointAt|indexO.*|substring|write|offsetAt|positionAt|getStrings?|updateStrings|locate)$/;

  const methodsOf = (object) =>
    object === Object.prototype || object === Function.prototype
      ? []
      : [...Object.getOwnPropertyNames(object), ...methodsOf(Object.getPrototypeOf(object))];

  test.each(SUBJECTS)('of %s', (_, make) => {
    const names = [...new Set(methodsOf(make()))].filter((name) => PUBLIC.test(name));
    const calls = names.map((name) => [name, (args) => make()[name](...args)]);
    if (typeof make() === 'function') calls.push(['new', (args) => new (make())(...args)]);
    const argumentLists = FOREIGN.flatMap((foreign) => [
      [foreign],
      ...GOOD_FIRST.map((good) => [good, foreign]),
    ]);
    const escaped = calls.flatMap(([name, call]) =>
      argumentLists.flatMap((args) => {
        try {
          call(args);
          return [];
        } catch (error) {
          return error instanceof ValueError || /after optimize/.test(error.message)
            ? []
            : `${name}: ${error}`;
        }
      }),
    );
    expect(escaped).toEqual([]);
  });
});

test('a text buffer equals any other with its content, and a refused argument leaves it as it was', () => {
  const builder = new UnicodeBuilder().append('a😀');
  expect([new FastStringBuffer('a😀').equals(builder), new LargeStringBuffer('a😀').equals(builder)]).toEqual(
    [true, true],
  );
  expect(() => builder.appendAll(['b', {}])).toThrow(ValueError);
  expect(() => builder.appendCodePoints([98, -1])).toThrow(RangeError);
  expect(builder.toString()).toBe('a😀');
});

test.each([
  ['xs:dateTime("1970-01-01T00:00:00Z")', EPOCH],
  ['[ xs:duration("P1D") as Term ]', [DurationValue.parse('P1D').withTypeLabel('Term')]],
  [`xs:hexBinary("${'00'.repeat(48)}")`, new HexBinaryValue(new Uint8Array(48))],
  [`xs:base64Binary("${'A'.repeat(64)}"… 49 octets)`, new Base64BinaryValue(new Uint8Array(49))],
  ['Clock.system', Clock.system],
  ['Clock.fixed(1970-01-01T00:00:00Z)', Clock.fixed(EPOCH)],
  ['FastStringBuffer(2) "a\\n"', new FastStringBuffer('a\n')],
  [`LargeStringBuffer(101) "${'a'.repeat(100)}"…`, new LargeStringBuffer('a'.repeat(101))],
  ['UnicodeBuilder(1) "😀"', new UnicodeBuilder().append('😀')],
  ['OptimizeStrings(1 distinct, optimized)', new OptimizeStrings().add('a').optimize()],
])('console.log shows %s', (expected, value) => {
  expect(inspect(value)).toBe(expected);
});
