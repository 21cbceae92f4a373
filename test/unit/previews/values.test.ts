import { expect, test } from 'vitest';
import { localTimeLabel, previewType, previewValue } from '../../../server/src/previews/index.js';
import { listOf, restrict, unionOf } from '../../../server/src/datatypes/index.js';
import { INFO, restricted, typeOf } from '../repairs/support.js';

const OPTIONS = { now: new Date('2024-07-01T12:00:00Z'), localZone: 'America/New_York' };
const rowsOf = ({ rows }) => Object.fromEntries(rows.map(({ label, value }) => [label, value]));
const shown = ({ label, value, isCode }) => `${label}: ${isCode ? `\`${value}\`` : value}`;

test('a dateTime with an offset', () => {
  const preview = previewValue('dateTime', '2024-03-01T01:30:00.50+02:00', {
    ...OPTIONS,
    timeZones: ['Asia/Kolkata', '-03:00', 'Mars/Olympus'],
  });
  expect(preview.headline).toBe('Friday, 1 March 2024, 01:30:00.5 (UTC+02:00)');
  expect(rowsOf(preview)).toEqual({
    UTC: 'Thu 2024-02-29 23:30:00.5',
    Local: 'Thu 2024-02-29 18:30:00.5 (UTC-05:00)',
    'Asia/Kolkata': 'Fri 2024-03-01 05:00:00.5 (UTC+05:30)',
    '-03:00': 'Thu 2024-02-29 20:30:00.5 (UTC-03:00)',
    'Mars/Olympus': 'Not a known timezone',
    'From now': '4 months ago',
    'Epoch seconds': '1709249400.5',
    'Julian day': '2460370.47917',
    Canonical: '2024-02-29T23:30:00.5Z',
  });
});

test('a dateTime with no timezone says so, and is shown in no zone', () => {
  expect(rowsOf(previewValue('dateTime', '2024-07-01T10:30:00', OPTIONS))).toEqual({
    Timezone: 'None, so this is a different instant in each place',
    'From now': 'in 2 hours, 30 minutes',
    'Epoch seconds (if UTC)': '1719829800',
    'Julian day (if UTC)': '2460492.9375',
  });
});

test.each([
  ['2024-07-01', 'today'],
  ['2024-06-30', 'yesterday'],
  ['2024-08-15', 'in 45 days'],
  ['1990-01-01', '34 years ago'],
])('the date %s is %s', (text, words) => {
  expect(rowsOf(previewValue('date', text, OPTIONS))['From now']).toBe(words);
});

test.each([
  ['date', '-0043-03-15', 'Friday, 15 March 44 BCE'],
  ['dateTime', '300000-01-01T00:00:00Z', 'Saturday, 1 January 300000, 00:00:00 (UTC)'],
  ['time', '07:08:00Z', '07:08:00 of any day (UTC)'],
  ['gYear', '2024', 'The year 2024'],
  ['gYearMonth', '2024-02', 'February 2024'],
  ['gMonthDay', '--02-29', '29 February of every year'],
  ['gMonth', '--05', 'May of every year'],
  ['gDay', '---06', 'Day 6 of every month'],
  ['duration', 'P14MT90M0.5S', '1 year, 2 months, 1 hour, 30 minutes and 0.5 seconds'],
  ['dayTimeDuration', '-P1500D', 'Minus 1,500 days'],
  ['yearMonthDuration', 'P0Y', '0 months'],
  ['dateTime', '99999999999-01-01T00:00:00Z', undefined],
  ['decimal', '1', undefined],
])('%s %s: %s', (builtIn, text, headline) => {
  expect(previewValue(builtIn, text, OPTIONS)?.headline).toBe(headline);
});

test('a duration shows its total, and that P5M is not five minutes', () => {
  expect(rowsOf(previewValue('duration', 'PT90M', OPTIONS))).toEqual({
    'In all': '5,400 seconds',
    Canonical: 'PT1H30M',
  });
  expect(rowsOf(previewValue('duration', 'P5M', OPTIONS)).Note).toContain('PT5M');
});

test.each([
  ['dateTime', '2024-07-01T12:00:00Z', '08:00 local'],
  ['dateTime', '2024-01-01T02:00:05.25Z', '2023-12-31 21:00:05 local'],
  ['time', '12:00:00Z', '08:00 local'],
  ['dateTime', '2024-07-01T12:00:00-04:00', undefined],
  ['dateTime', '2024-07-01T12:00:00', undefined],
  ['date', '2024-07-01Z', undefined],
])('the inlay of %s %s is %s', (builtIn, text, label) => {
  expect(localTimeLabel(builtIn, text, OPTIONS)).toBe(label);
});

test("a type's facets and documentation", () => {
  const codes = Array.from({ length: 14 }, (_, index) => ['enumeration', String(index)]);
  const declaration = {
    url: 'file:///a.xsd',
    line: 0,
    column: 0,
    documentation: '\n  The day\n  of delivery. ',
  };
  const preview = previewType(restricted('int', ['maxInclusive', '20'], ...codes), declaration);
  expect(rowsOf(preview)).toEqual({
    'One of': '0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 and 2 more',
    'At most': '20',
  });
  expect(preview.documentation).toBe('The day of delivery.');
  expect(rowsOf(previewType(listOf(typeOf('date'), INFO)))).toEqual({ 'List of': 'xs:date' });
});

test.each([
  ['2024-07-02', 'tomorrow'],
  ['2024-06-29', '2 days ago'],
  ['2025-07-02', 'in 366 days'],
  ['2025-07-03', 'in 1 year'],
])('the date %s is %s', (text, words) => {
  expect(rowsOf(previewValue('date', text, OPTIONS))['From now']).toBe(words);
});

test.each([
  [
    'date',
    '2000-01-01',
    [
      'Timezone: None',
      'From now: 24 years ago',
      'Epoch seconds at its start (if UTC): `946684800`',
      'Julian day: `2451545`',
    ],
  ],
  [
    'date',
    '2000-01-01+01:00',
    ['From now: 24 years ago', 'Epoch seconds at its start: `946681200`', 'Julian day: `2451545`'],
  ],
  ['gYear', '2024Z', []],
  ['time', '12:00:00+01:00', ['UTC: 11:00:00', 'Local: 07:00:00 (UTC-04:00)', 'Canonical: `11:00:00Z`']],
  ['time', '00:30:00+01:00', ['UTC: 23:30:00', 'Local: 19:30:00 (UTC-04:00)']],
  ['time', '24:00:00', ['Timezone: None, so this is a different instant in each place']],
  [
    'dateTime',
    ' 2024-07-01T12:00:00Z ',
    [
      'UTC: Mon 2024-07-01 12:00:00',
      'Local: Mon 2024-07-01 08:00:00 (UTC-04:00)',
      'From now: now',
      'Epoch seconds: `1719835200`',
      'Julian day: `2460493`',
    ],
  ],
  ['duration', 'PT59S', []],
  ['duration', 'PT1M', ['In all: 60 seconds']],
  ['duration', 'P1Y', ['In all: 12 months']],
  ['duration', '-P1Y1MT1M', ['In all: minus 13 months and 60 seconds']],
  ['duration', '-P11M', ['Note: Without a T, M means months; minutes are written -PT11M']],
  ['duration', 'P1MT1S', []],
  ['yearMonthDuration', 'P0M', []],
])('the rows of the %s %j', (builtIn, text, rows) => {
  expect(previewValue(builtIn, text, OPTIONS).rows.map(shown)).toEqual(rows);
});

test("a value in a format's own spelling has no canonical form", () => {
  expect(previewValue('duration', 'PT01S', { ...OPTIONS, isOwnSpelling: true }).rows).toEqual([]);
});

test('each zone is listed once, and twelve at most', () => {
  const offsets = Array.from({ length: 13 }, (_, hours) => `+${String(hours).padStart(2, '0')}:30`);
  const timeZones = ['UTC', OPTIONS.localZone, offsets[0], ...offsets];
  const { rows } = previewValue('time', '12:00:00Z', { ...OPTIONS, timeZones });
  expect(rows.map(({ label }) => label)).toEqual(['UTC', 'Local', ...offsets.slice(0, 12)]);
});

test('the year before 1 is 1 BCE, however the version of XSD writes it', () => {
  expect(previewValue('gYear', '0000', OPTIONS).headline).toBe('The year 1 BCE');
  expect(previewValue('gYear', '-0001', { ...OPTIONS, xsdVersion: '1.0' }).headline).toBe('The year 1 BCE');
});

test('a literal of more than 200 characters has no preview, and a duration no local time', () => {
  const time = (length: number) => ` ${'12:00:00.'.padEnd(length, '1')} `;
  expect(previewValue('time', time(200), OPTIONS)).toBeDefined();
  expect(previewValue('time', time(201), OPTIONS)).toBeUndefined();
  expect(previewValue('hexBinary', 'AB', OPTIONS)).toBeUndefined();
  expect(localTimeLabel('duration', 'P1D', OPTIONS)).toBeUndefined();
  expect(localTimeLabel('time', '12:00:00Z', { ...OPTIONS, localZone: 'Mars/Olympus' })).toBeUndefined();
});

test.each([
  ['string', 'pattern', 'a+', 'Pattern'],
  ['string', 'length', '2', 'Length'],
  ['string', 'minLength', '2', 'Least length'],
  ['string', 'maxLength', '2', 'Greatest length'],
  ['string', 'whiteSpace', 'collapse', 'White space'],
  ['decimal', 'minInclusive', '2', 'At least'],
  ['decimal', 'minExclusive', '2', 'Above'],
  ['decimal', 'maxExclusive', '2', 'Below'],
  ['decimal', 'totalDigits', '2', 'Most digits'],
  ['decimal', 'fractionDigits', '2', 'Most decimals'],
  ['date', 'explicitTimezone', 'required', 'Timezone'],
])('the %s facet %s', (base, name, value, label) => {
  const type = restrict(typeOf(base), [{ name, value }], { ...INFO, name: 'Own' });
  expect(previewType(type).rows.map(shown)).toEqual([`Based on: \`xs:${base}\``, `${label}: \`${value}\``]);
});

test('what a type is made from', () => {
  const rowsFor = (type) => previewType(type).rows.map(shown);
  const codes = ['', ...'abcdefghijk'];
  expect(previewType(typeOf('date'))).toEqual({ rows: [], documentation: undefined });
  expect(rowsFor(restrict(typeOf('anySimpleType'), [], { ...INFO, name: 'Own' }))).toEqual([]);
  expect(rowsFor(listOf(typeOf('date')))).toEqual(['List of: `xs:date`']);
  expect(rowsFor(unionOf([typeOf('date'), typeOf('int')]))).toEqual(['Union of: xs:date, xs:int']);
  expect(rowsFor(restricted('string', ...codes.map((code) => ['enumeration', code])))).toEqual([
    'One of: (empty), a, b, c, d, e, f, g, h, i, j, k',
  ]);
});

test("an element's documentation comes before its type's", () => {
  const declared = (documentation) => ({ url: 'file:///a.xsd', line: 0, column: 0, documentation });
  const type = restrict(typeOf('int'), [], { ...INFO, declaration: declared('Of the type') });
  expect(previewType(type, declared('Its own')).documentation).toBe('Its own');
  expect(previewType(type, declared('')).documentation).toBe('Of the type');
});
