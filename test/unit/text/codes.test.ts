import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toCodes } from '../../../shared/src/text/codes.js';

it('gives one code for each unit of text of any length, and ASCII as it is', () => {
  const part = fc.string({ unit: fc.constantFrom(...'ab\n\0é€😀', '\ud83d', '\ude00'), minLength: 1 });
  fc.assert(
    fc.property(part, fc.constantFrom(0, 1, 30, 9000), (part, count) => {
      const text = part.repeat(count);
      const expected = Buffer.from(text.replace(/[\u0080-\uffff]/g, '\x80'), 'latin1');
      expect(expected.equals(toCodes(text))).toBe(true);
    }),
    { seed: 3, numRuns: 200 },
  );
});
