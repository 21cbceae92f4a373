import fc from 'fast-check';
import { expect, it } from 'vitest';
import { OptimizeStrings } from '../../../shared/src/text/index.js';
import { awkwardText, RUNS } from './arbitraries.js';

const totalLength = (texts) => texts.join('').length;

it('gives every string back, from where it says, and accounts for every character', () => {
  fc.assert(
    fc.property(
      fc.array(awkwardText(4), { size: 'medium' }),
      fc.integer({ min: 1, max: 30 }),
      (texts, splitSize) => {
        const pool = new OptimizeStrings({ splitSize }).add(texts).optimize();
        expect(pool.getStrings(texts)).toEqual(texts);
        for (const text of texts) {
          const { commonStringIndex, offset } = pool.locate(text);
          expect(pool.commonStrings[commonStringIndex].slice(offset, offset + text.length)).toBe(text);
        }
        expect(totalLength(pool.commonStrings) + pool.savedCharsExact + pool.savedCharsSubstring).toBe(
          totalLength(texts),
        );
        for (const common of pool.commonStrings)
          if (common.length > splitSize) expect(texts).toContain(common);
      },
    ),
    RUNS,
  );
});

it('stores equal strings, prefixes and substrings of a neighbour once', () => {
  const pool = new OptimizeStrings()
    .add(['date', 'dateTime', 'Time', null])
    .add('dateTime')
    .add(undefined)
    .optimize();
  expect(pool.commonStrings).toEqual(['dateTime']);
  expect([pool.savedCharsExact, pool.savedCharsSubstring]).toEqual([8, 8]);
  expect(pool.locate('Time')).toEqual({ index: 2, commonStringIndex: 0, offset: 4 });
  const texts = ['date', null, undefined];
  pool.updateStrings(texts);
  expect(texts).toEqual(['date', null, undefined]);
});

it('numbers strings in the order that they are first asked for', () => {
  const pool = new OptimizeStrings().add(['a', 'b', 'c']).optimize();
  expect([...'acaac'].map((text) => pool.indexOrSequenceNumber(text))).toEqual([2, 0, -1, -1, -2]);
});

it('says when it is used out of order', () => {
  const pool = new OptimizeStrings().add('a');
  expect(() => pool.getString('a')).toThrow('Call optimize()');
  expect(() => pool.commonStrings).toThrow('Call optimize()');
  pool.optimize();
  expect(() => pool.add('b')).toThrow('after optimize()');
  expect(() => pool.getString('b')).toThrow('was not added');
});
