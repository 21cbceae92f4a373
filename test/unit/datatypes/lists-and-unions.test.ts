import { expect, test } from 'vitest';
import { listOf, NO_PREFIXES, unionOf } from '../../../server/src/datatypes/index.js';
import { check, derive, explain, list, misjudged, union, xs } from './support.js';

const occurs = union('nonNegativeInteger', derive('token', { enumeration: 'unbounded' }));
const partialDate = union('gYear', 'gYearMonth', 'date', 'dateTime');

test.each([
  [list('int'), ['', ' 1\n2 '], ['1 x', '1,2']],
  [derive(list('int'), { length: 2 }), ['1  2'], ['1', '', '1 2 3']],
  [derive(list('decimal'), { enumeration: '1 2' }), ['1.0  02'], ['2 1', '12']],
  [derive(list('int'), { pattern: '1( \\d)*' }), [' 1\n2'], ['2 1']],
  [list(occurs), ['1 unbounded'], ['1 -1']],
  [union(list('int'), 'boolean'), ['1 2', 'true'], ['1 true']],
  [derive(union('int', 'string'), { enumeration: ['1', 'a'] }), [' 01', 'a'], [' a', '2']],
  [derive(union('float', 'decimal', 'boolean'), { enumeration: 'true' }), ['true'], ['1']],
  [derive(union('int', 'string'), { pattern: '\\w' }), [' 1 ', 'a'], [' a ']],
  [union(derive(union('int', 'date'), { pattern: '1.*' }), 'boolean'), ['12', '0'], ['2']],
])('literals of a list or union (%#)', (type, valid, invalid) => {
  expect(misjudged(type, valid, invalid)).toEqual([]);
});

test.each([
  [list('byte'), ' 1 300 2', ' 1 «300» 2 invalid-number: An xs:byte must be at most 127'],
  [
    derive(list('int'), { minLength: 2 }),
    '1',
    '«1» facet-length: The value has 1 item, but its minLength is 2',
  ],
  [partialDate, '2023-02-30', '2023-02-«30» invalid-date-time: February 2023 has 28 days'],
  [
    partialDate,
    ' soon',
    ' «soon» invalid-date-time: "soon" fits no member of the union (xs:gYear, xs:gYearMonth, xs:date, xs:dateTime)',
  ],
  [
    union(derive('int', { maxInclusive: 9 }), 'boolean'),
    '10',
    '«10» facet-range: The value must be at most 9 (maxInclusive)',
  ],
  [
    occurs,
    'unbound',
    '«unbound» invalid-value: "unbound" fits no member of the union (xs:nonNegativeInteger, xs:token); the nearest enumeration value is "unbounded"',
  ],
])('a list or union explains a fault (%#)', (type, text, expected) => {
  expect(explain(type, text)).toBe(expected);
});

test("a union's literal belongs to the first member that accepts it, however deep", () => {
  const type = union(partialDate, 'int', 'string');
  const members = ['2020', '2020-01-01', '20', 'x'].map((text) => type.memberFor(text, NO_PREFIXES).builtIn);
  expect(members).toEqual(['gYear', 'date', 'int', 'string']);
});

test('suggestions spell the whole literal, and come from every member', () => {
  const colours = union(derive('token', { enumeration: 'red' }), derive('token', { enumeration: 'blue' }));
  expect(check(list(colours), 'red blu red')?.suggestions).toEqual(['red blue red', 'red red red']);
});

test('unions that double at each level are cut off', () => {
  const reports: string[] = [];
  let type = xs('int');
  while (reports.length === 0) type = unionOf([type, type], { report: (text) => reports.push(text) });
  expect(reports).toEqual(['A union of more than 1000 types is not checked']);
  expect(type.acceptsAnything).toBe(true);
});

test('a list of lists is reported, and read as one list', () => {
  const reports: string[] = [];
  const type = listOf(xs('IDREFS'), { report: (text) => reports.push(text) });
  expect(reports).toEqual(['The items of a list cannot be lists themselves, as xs:IDREFS is']);
  expect(type.itemType).toBe(xs('IDREF'));
});
