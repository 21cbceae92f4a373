import { expect, test } from 'vitest';
import { orderFault } from '../../../server/src/rules/order.js';

const SHAPES = {
  dateTime: /T/,
  date: /^\d+-\d\d-\d\d(?!:)/,
  gYearMonth: /^\d+-\d\d/,
  time: /^\d\d:/,
  gYear: /./,
};
const value = (text: string) => ({
  builtIn: Object.keys(SHAPES).find((name) => SHAPES[name].test(text)),
  text,
});

test.each([
  ['2024-03-01T08:00:00Z', '2024-03-01T07:59:59.9Z', 'reversed'],
  ['2024-03-01T08:00:00Z', '2024-03-01T09:00:00+02:00', 'reversed'],
  ['2024-03-01T08:00:00-05:00', '2024-03-01T09:00:00+01:00', 'reversed'],
  ['2024-03-01T08:00:00+02:00', '2024-03-01T07:00:00Z', undefined],
  ['2024-03-01T08:00:00', '2024-03-01T07:00:00', 'reversed'],
  ['2024-03-01T08:00:00Z', '2024-03-01T08:00:00Z', undefined],
  ['2024-03-01T08:00:00Z', '2024-03-01T07:00:00', undefined],
  ['2024-03-02T08:00:00Z', '2024-03-01T07:00:00', 'reversed'],
  ['2024-03-02', '2024-03-01', 'reversed'],
  ['2024-03-01', '2024-03-01', undefined],
  ['2024-03-01Z', '2024-03-01+02:00', undefined],
  ['2024-03-01T23:00:00', '2024-03-01', undefined],
  ['2024-03-02T01:00:00Z', '2024-03-01', undefined],
  ['2024-03-01', '2024-03-01T00:00:00', undefined],
  ['2024-03-03', '2024-03-01T12:00:00Z', 'reversed'],
  ['2024-03-31', '2024-03', undefined],
  ['2024-04', '2024-03-31', 'reversed'],
  ['2024-12-31', '2024', undefined],
  ['2025', '2024', 'reversed'],
  ['22:00:00', '06:00:00', undefined],
])('from %s to %s: %s', (start, end, fault) =>
  expect(orderFault(value(start), value(end), false)).toBe(fault),
);

test('a period that stops just before its end is empty if that is its start', () => {
  expect(orderFault(value('2024-03-01T08:00:00Z'), value('2024-03-01T09:00:00+01:00'), true)).toBe('empty');
  expect(orderFault(value('2024-03-01'), value('2024-03-01'), true)).toBeUndefined();
});

test.each([
  ['gYear', '-0002', '-0001', undefined],
  ['gYear', '-0001', '-0002', 'reversed'],
  ['gYear', '20250', '2024', undefined],
  ['gYear', '2024', '-20250', undefined],
  ['gYearMonth', '2024-04', '2024-03', 'reversed'],
  ['dateTimeStamp', '2024-03-01T08:00:01Z', '2024-03-01T08:00:00Z', 'reversed'],
  ['dateTime', '2024-03-01T08:00:00.1234Z', '2024-03-01T09:00:00+02:00', 'reversed'],
  ['dateTime', '2024-03-01T08:00:00-01:00', '2024-03-01T08:30:00+01:00', 'reversed'],
  ['dateTime', '2024-03-01T08:00:00.12345', '2024-03-01T09:00:00+01:00', undefined],
  ['dateTime', `2024-03-01T08:00:00.${'1'.repeat(80)}`, '2024-03-01T07:00:00', 'reversed'],
  ['dateTime', `2024-03-01T08:00:00.${'1'.repeat(81)}`, '2024-03-01T07:00:00', undefined],
])('a period of %s, case %#', (builtIn, start, end, fault) => {
  expect(orderFault({ builtIn, text: start }, { builtIn, text: end }, false)).toBe(fault);
});

test('an end that was written to the minute lasts for that minute', () => {
  const end = { ...value('2024-03-01T08:00:00Z'), length: 'PT1M' };
  expect(orderFault(value('2024-03-01T08:00:59Z'), end, false)).toBeUndefined();
  expect(orderFault(value('2024-03-01T08:01:00Z'), end, false)).toBe('reversed');
});

test('the same text at both ends is an empty period, if the end is exclusive', () => {
  expect(orderFault(value('2024-03-01T08:00:00Z'), value('2024-03-01T08:00:00Z'), true)).toBe('empty');
  expect(orderFault(value('2024-03-01T08:00:00Z'), value('2024-03-01T08:00:00.5Z'), true)).toBeUndefined();
});
