import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encode, encodingNamed, type EncodingName, ENCODINGS, inMemory, sourceOf } from './samples.js';

const RUNS = { seed: 7, numRuns: 150 };

describe.each(Object.keys(ENCODINGS) as EncodingName[])('%s', (name) => {
  const texts = fc.array(fc.constantFrom(...ENCODINGS[name].characters, '<', '1', 'a', '\n'), {
    maxLength: 40,
  });

  test('any window holds whole characters, with only the ASCII ones as ASCII codes', () => {
    const ranges = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1 });
    const property = fc.property(texts, ranges, (characters, ranges) => {
      const { unitBytes } = encodingNamed(name);
      const offsets = [0];
      for (const character of characters)
        offsets.push(offsets.at(-1)! + encode(character, name).length / unitBytes);
      const source = sourceOf(encode(characters.join(''), name), name);
      expect(source.length).toBe(offsets.at(-1));
      for (const range of ranges) {
        const [start, end] = range.map((offset) => offset % (source.length + 1)).sort((a, b) => a - b);
        const first = offsets.findLastIndex((offset) => offset <= start);
        const last = offsets.findIndex((offset) => offset >= end);
        const window = source.read(start, end);
        expect([window.start, window.start + window.length]).toEqual([offsets[first], offsets[last]]);
        expect(window.text(0, window.length)).toBe(characters.slice(first, last).join(''));
        expect(window.undecodable).toBeUndefined();
        const ascii = String.fromCharCode(...window.codes.filter((code) => code < 0x80));
        expect(ascii).toBe(
          characters
            .slice(first, last)
            .filter((character) => character < '\x80')
            .join(''),
        );
        for (let index = first; index < last; index++) {
          if (characters[index] < '\x80') continue;
          expect(window.start + window.characterEnd(offsets[index] - window.start)).toBe(offsets[index + 1]);
        }
      }
    });
    fc.assert(property, RUNS);
  });

  test('consecutive windows cover any bytes exactly, and find the same first fault', () => {
    const property = fc.property(
      fc.uint8Array({ maxLength: 60 }),
      fc.integer({ min: 1, max: 9 }),
      (bytes, size) => {
        const source = sourceOf(bytes, name);
        const expected = source.read(0, source.length).undecodable?.index;
        let fault;
        for (let offset = 0; offset < source.length;) {
          const window = source.read(offset, Math.min(offset + size, source.length));
          expect(window.start).toBe(offset);
          if (window.undecodable) fault ??= offset + window.undecodable.index;
          offset += window.length;
        }
        expect(fault).toBe(expected);
      },
    );
    fc.assert(property, RUNS);
  });
});

test.each([
  ['UTF-8', '61e93c', 1, /0xE9 is not valid in UTF-8/],
  ['UTF-8', 'c3a9c080', 2, /0xC0/],
  ['UTF-8', 'eda080', 0, /0xED/],
  ['UTF-8', '61e282', 1, /0xE2/],
  ['UTF-16LE', '61003dd83c00', 1, /Half of a UTF-16LE character/],
  ['UTF-16BE', '006100', 1, /Half/],
  ['Shift_JIS', '61833c', 1, /0x83 is not valid in Shift_JIS/],
] as const)('%s %s is undecodable at %i', (name, hex, index, message) => {
  const source = sourceOf(Buffer.from(hex, 'hex'), name);
  expect(source.read(0, source.length).undecodable).toEqual({
    index,
    message: expect.stringMatching(message),
  });
});

test('a long run without ASCII is read once', () => {
  const bytes = inMemory(encode('あ'.repeat(50_000), 'EUC-JP'));
  const source = encodingNamed('EUC-JP').source(bytes, 0);
  for (let offset = 0; offset < source.length;) offset += source.read(offset, offset + 1001).length;
  expect(bytes.bytesRead).toBeLessThan(1.1 * bytes.length);
});

test('short reads inside the last window do not go to the file again', () => {
  const bytes = inMemory(Buffer.from('0123456789'.repeat(10_000)));
  const source = encodingNamed('UTF-8').source(bytes, 0);
  source.read(0, source.length);
  for (let offset = 0; offset < source.length; offset += 1000) {
    expect(source.read(offset + 3, offset + 6).text(0, 3)).toBe('345');
  }
  expect(bytes.bytesRead).toBe(bytes.length);
});
