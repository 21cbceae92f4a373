import { expect, test } from 'vitest';
import { plainText, withoutInvisibles } from '../../../server/src/datatypes/plain-text.js';
import { doubting, onTopOf, reading } from '../../../server/src/datatypes/reading.js';

test.each([
  ['a "b"', 'a "b"'],
  [' a \t\n b ', 'a b'],
  ['a  b', 'a b'],
  ['" a b "', 'a b'],
  ["'ab'", 'ab'],
  ['“ab”', 'ab'],
  ['‘ab’', 'ab'],
  ['"a" b', '"a" b'],
  ['"a"b"', '"a"b"'],
  ['\ufeff1\u200b2\u00ad3\u00a04\u00855', '123 4 5'],
  ['1\u202e2', '1\u202e2'],
  ['10²', '10²'],
  ['！１２～\uff00\uff5f', '!12~\uff00\uff5f'],
  ['٠٩ ۱ २ ৩ ๔ \u065f\u066a', '09 1 2 3 4 \u065f\u066a'],
  ['−1٫5 1∕2 09∶30', '-1.5 1/2 09:30'],
  // Cyrillic, then Greek.
  ['АВСЕНМРТ асех ΑΒΕΗΜΡΤΖ Ж', 'ABCEHMPT acex ABEHMPTZ Ж'],
])('%j looks like %j', (text, plain) => expect(plainText(text)).toBe(plain));

test('line breaks stay when invisible characters go', () => {
  expect(withoutInvisibles('\u00a0a\u200b\r\n\tb\u2003c ')).toBe('a\r\n\tb c');
});

test('a reading of a reading has the doubts and the guesses of both', () => {
  const first = { ...reading('a', 'one'), guess: { key: 'k', phrase: 'as this' } };
  const second = { ...doubting(reading('b', 'two'), 'three'), guess: { key: 'l', phrase: 'in that' } };
  expect(onTopOf(first, second)).toEqual({
    text: 'b',
    doubts: ['one', 'two', 'three'],
    guess: { key: 'k, l', phrase: 'as this, in that' },
  });
  expect(onTopOf(first, reading('c')).guess).toBe(first.guess);
  expect(onTopOf(reading('c'), second).guess).toBe(second.guess);
});
