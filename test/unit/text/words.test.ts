import { expect, test } from 'vitest';
import { followedBy, gathered } from '../../../shared/src/lists.js';
import { clipped, counted, distanceInWords, listedWithAnd, sizeInWords } from '../../../shared/src/words.js';

test.each([
  [0, '0 days'],
  [1n, '1 day'],
  ['1.5', '1.5 days'],
  [1234567, '1,234,567 days'],
  ['1000.0001', '1,000.0001 days'],
  ['100'.repeat(10), `${Array(10).fill('100').join()} days`],
  ['1'.repeat(31), `${'1'.repeat(31)} days`],
])('%s counted', (amount, words) => expect(counted(amount, 'day')).toBe(words));

test.each([
  [1024, '1 KB'],
  [9.9 * 1024, '9.9 KB'],
  [10.4 * 1024, '10 KB'],
  [1023.5 * 1024 - 1, '1023 KB'],
  [1023.5 * 1024, '1 MB'],
  [2 ** 30, '1 GB'],
  [2 ** 41, '2048 GB'],
])('%d bytes are %s', (octets, words) => expect(sizeInWords(octets)).toBe(words));

test.each([
  [0.9, 'now'],
  [-1, '1 second ago'],
  [59, 'in 59 seconds'],
  [60, 'in 1 minute'],
  [599, 'in 9 minutes, 59 seconds'],
  [601, 'in 10 minutes'],
  [-3660, '1 hour, 1 minute ago'],
  [31 * 86_400, 'in 1 month'],
  [400 * 86_400, 'in 1 year, 1 month'],
])('%d seconds from now is %s', (seconds, words) => expect(distanceInWords(seconds)).toBe(words));

test.each([
  ['abcde', 'abcde'],
  ['abcdef', 'abcd…'],
  [' a \n\0b ', 'a b'],
  ['abc😀d', 'abc…'],
  ['😀abcd', '😀ab…'],
  [`a${' '.repeat(18)}b`, 'a b'],
  [`a${' '.repeat(19)}b`, 'a…'],
])('%j in five characters', (text, line) => expect(clipped(text, 5)).toBe(line));

test('a list in words', () => {
  expect(['a', 'ab', 'abc'].map((parts) => listedWithAnd([...parts]))).toEqual([
    'a',
    'a and b',
    'a, b and c',
  ]);
});

test('the list helpers give what flatMap and concat do, and copy no list that they can pass on', () => {
  const [one, two] = [[1], [2, 3]];
  expect(gathered([one, [], two], (list) => list)).toStrictEqual([1, 2, 3]);
  expect(gathered([two], (list) => list)).toBe(two);
  expect(followedBy(one, two)).toEqual([1, 2, 3]);
  expect(followedBy(one, [])).toBe(one);
  expect(followedBy([], two)).toBe(two);
});
