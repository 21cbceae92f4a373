import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import {
  isAsciiLetter,
  isHighSurrogate,
  isXmlSpace,
  trimmedBounds,
} from '../../../shared/src/text/characters.js';
import { passingCodes } from '../../../shared/src/text/codes.js';
import { intern } from '../../../shared/src/text/detach.js';
import {
  FastStringBuffer,
  LargeStringBuffer,
  OptimizeStrings,
  UnicodeBuilder,
} from '../../../shared/src/text/index.js';

const fast = () => new FastStringBuffer('ab');
const large = () => new LargeStringBuffer('ab');
const builder = () => new UnicodeBuilder().append('ab');
const pool = () => new OptimizeStrings().add('a').optimize();

test.each([
  [() => new FastStringBuffer(-1), 'The capacity must be a whole number of 0 or more, not -1'],
  [() => new UnicodeBuilder(1.5), 'The capacity must be a whole number of 0 or more, not 1.5'],
  [
    () => new LargeStringBuffer('', { segmentSize: 0 }),
    'The segment size must be a whole number of 1 or more, not 0',
  ],
  [() => new OptimizeStrings({ splitSize: 0 }), 'The split size must be a whole number of 1 or more, not 0'],
  [() => fast().setLength(-1), 'The length must be a whole number of 0 or more, not -1'],
  [() => large().setLength(-1), 'The length must be a whole number of 0 or more, not -1'],
  [() => fast().ensureCapacity(-1), 'The extra capacity must be a whole number of 0 or more, not -1'],
  [() => fast().charAt(0.5), 'Index 0.5 is not a whole number from 0 to below 2'],
  [() => builder().codePointAt(2), 'Index 2 is not a whole number from 0 to below 2'],
  [() => fast().toUnits(-1), '-1 to 2 is not a range in text of length 2'],
  [() => builder().substring(2, 1), '2 to 1 is not a range in text of length 2'],
  [() => large().substring(0.5), '0.5 to 2 is not a range in text of length 2'],
  [() => large().substring(0, 1.5), '0 to 1.5 is not a range in text of length 2'],
  [() => fast().appendUnits(Uint8Array.of(1), 0, 2), '0 to 2 is not a range in text of length 1'],
  [() => fast().setCharAt(0, ''), 'Expected one code unit, not 0'],
  [() => builder().appendCodePoint(-1), '-1 is not a code point'],
])('out of range, case %#', (call, message) => {
  expect(call).toThrow(RangeError);
  expect(call).toThrow(message);
});

test.each([
  [() => fast().append(null), 'a string or a text buffer, not null'],
  [() => fast().append(undefined), 'a string or a text buffer, not undefined'],
  [() => fast().append(Symbol()), 'a string or a text buffer, not a symbol'],
  [() => fast().append(() => 'a'), 'a string or a text buffer, not a function'],
  [() => fast().append(Object.create(null)), 'a string or a text buffer, not an object'],
  [() => fast().append({ toString: () => 1 }), 'a string or a text buffer, not an object'],
  [() => fast().setCharAt(0, 7), 'a character, not a number'],
  [() => fast().write(undefined), 'an object with a write method, not undefined'],
  [() => large().write({}), 'an object with a write method, not an object'],
  [() => builder().appendAll(7), 'an iterable of texts, not a number'],
  [() => builder().appendCodePoints(7), 'an iterable of code points, not a number'],
  [() => new OptimizeStrings().add(7), 'a string or an iterable of strings, not a number'],
  [() => pool().getStrings(7), 'an iterable of strings, not a number'],
  [() => pool().getStrings('a'), 'an iterable of strings, not a string: getString() takes one'],
  [() => pool().updateStrings(new Set()), 'an array of strings, not a Set'],
])('of the wrong type, case %#', (call, words) => expect(call).toThrow(`Expected ${words}`));

test('a FastStringBuffer grows only when it is full, and then at least doubles', () => {
  const buffer = new FastStringBuffer(4);
  expect(['abcd', 'e', 'x'.repeat(20)].map((text) => buffer.append(text).capacity)).toEqual([4, 8, 25]);
});

test.each([
  [1000, 744, 1000],
  [1000, 743, 743],
  [21, 0, 0],
])('a capacity of %i that holds %i is condensed to %i', (capacity, length, wanted) => {
  expect(new FastStringBuffer(capacity).append('x'.repeat(length)).condense().capacity).toBe(wanted);
});

test.each([-1, NaN, 0, 1.9, 3, 4, 9])('a search from %d finds what a string does', (from) => {
  for (const sought of ['', 'a', 'ba', 'a\0'])
    expect(new FastStringBuffer(9).append('aaba').indexOf(sought, from)).toBe('aaba'.indexOf(sought, from));
});

test('a part of an array of units is appended', () => {
  expect(
    fast()
      .appendUnits(Uint8Array.of(65, 66, 0xe9, 67), 1, 3)
      .toString(),
  ).toBe('abBé');
});

test.each([
  [0, 1],
  [0xff, 1],
  [0x100, 2],
  [0xffff, 2],
  [0x10000, 3],
  [0x10ffff, 3],
])('the code point %i takes %i bytes', (codePoint, width) => {
  const text = `${String.fromCodePoint(codePoint)}a`;
  const built = new UnicodeBuilder(0).append(text).appendCodePoint(codePoint);
  expect([built.bytesPerCodePoint, built.length, built.substring(0, 2)]).toEqual([width, 3, text]);
  expect(built.append('😀').substring(0, 2)).toBe(text);
});

test('a UnicodeBuilder grows only when it is full, and then doubles', () => {
  const built = new UnicodeBuilder(2);
  expect(['a€', 'c', 'x'.repeat(14)].map((text) => built.append(text).capacity)).toEqual([2, 16, 32]);
});

test('a common string is filled up to the split size, and optimizing again changes nothing', () => {
  const optimized = new OptimizeStrings({ splitSize: 4 }).add(['aa', 'bb', 'cc', 'c']).optimize().optimize();
  expect([optimized.commonStrings, optimized.savedCharsSubstring]).toEqual([['ccbb', 'aa'], 1]);
  expect(inspect(new OptimizeStrings())).toBe('OptimizeStrings(0 distinct, not yet optimized)');
});

test('a string is sought only near the start of its neighbour', () => {
  const saved = (offset: number) =>
    new OptimizeStrings().add(['a', `${'z'.repeat(offset)}a`]).optimize().savedCharsSubstring;
  expect([saved(1024), saved(1025)]).toEqual([1, 0]);
});

test('a buffer of 100 characters is inspected whole', () => {
  expect(inspect(new LargeStringBuffer('a'.repeat(100)))).toBe(`LargeStringBuffer(100) "${'a'.repeat(100)}"`);
});

test('a range of a LargeStringBuffer gives its codes, and the other characters of its segments', () => {
  const buffer = new LargeStringBuffer('aébc€defghöi', { segmentSize: 4 });
  const codes = new Uint8Array(7);
  buffer.copyCodes(2, codes);
  expect(Buffer.from(codes).toString('latin1')).toBe('bc\x80defg');
  expect([buffer.nonAsciiAround(5, 8), buffer.nonAsciiAround(3, 9)]).toEqual(['€', 'é€ö']);
});

test('the classes of characters', () => {
  const among = (isIn: (code: number) => boolean) =>
    String.fromCharCode(...Array.from({ length: 256 }, (_, code) => code).filter(isIn));
  expect(among(isXmlSpace)).toBe('\t\n\r ');
  expect(among(isAsciiLetter)).toMatch(/^[A-Z]{26}[a-z]{26}$/);
  expect([0xd7ff, 0xd800, 0xdbff, 0xdc00].map(isHighSurrogate)).toEqual([false, true, true, false]);
  expect([trimmedBounds(' \u00a0a\n'), trimmedBounds('  ')]).toEqual([
    [1, 3],
    [2, 2],
  ]);
  expect(intern('__proto__')).toBe('__proto__');
});

test('short texts share one buffer of codes, and end in a zero there', () => {
  const shared = passingCodes('a'.repeat(65_536));
  expect(passingCodes('bé') === shared).toBe(true);
  expect([...shared.subarray(0, 3)]).toEqual([98, 0x80, 0]);
  expect(passingCodes('a'.repeat(70_000))[69_999]).toBe(97);
});
