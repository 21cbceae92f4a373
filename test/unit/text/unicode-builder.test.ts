import fc from 'fast-check';
import { expect, it } from 'vitest';
import { UnicodeBuilder } from '../../../shared/src/text/index.js';
import { awkwardText, RUNS } from './arbitraries.js';

it('matches an array of code points under random appends', () => {
  const pieces = fc.array(fc.oneof(awkwardText(4), fc.string({ unit: 'binary' }), fc.constant(undefined)));
  fc.assert(
    fc.property(fc.nat(5), pieces, (capacity, texts) => {
      const builder = new UnicodeBuilder(capacity);
      let characters = [];
      for (const [index, text] of texts.entries()) {
        if (text === undefined) builder.clear();
        else if (index % 2) builder.append(text).trimToSize();
        else builder.appendCodePoints([...text].map((character) => character.codePointAt(0)));
        characters = text === undefined ? [] : [...characters, ...text];
      }
      const codePoints = characters.map((character) => character.codePointAt(0));
      const largest = Math.max(...codePoints);
      expect([...builder]).toEqual(codePoints);
      expect(codePoints.map((_, index) => builder.codePointAt(index))).toEqual(codePoints);
      expect([builder.length, builder.isEmpty]).toEqual([codePoints.length, codePoints.length === 0]);
      expect(builder.bytesPerCodePoint).toBe(largest > 0xffff ? 3 : largest > 0xff ? 2 : 1);
      expect(builder.toString()).toBe(characters.join(''));
      expect(builder.substring(characters.length >> 1)).toBe(
        characters.slice(characters.length >> 1).join(''),
      );
    }),
    RUNS,
  );
});

it('takes bytes as Latin-1, several texts, and itself', () => {
  const builder = new UnicodeBuilder().appendCodePoints(Uint8Array.of(0x41, 0xe9)).appendAll(['€', '😀']);
  expect(builder.appendCodePoints(builder).toString()).toBe('Aé€😀Aé€😀');
  builder.trimToSize();
  expect(builder.capacity).toBe(8);
});

it.each([-1, 0x110000, 1.5, NaN])('refuses %d as a code point', (number) => {
  expect(() => new UnicodeBuilder().appendCodePoint(number)).toThrow(RangeError);
});
