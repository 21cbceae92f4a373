import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applied, rebased, whiteSpaceEdits } from '../../../client/src/payloads/white-space-edits.js';

test('white space is put back as it was, and no edit splits a CRLF', () => {
  const gap = fc.string({ unit: fc.constantFrom(' ', '\t', '\r\n'), maxLength: 3 });
  fc.assert(
    fc.property(fc.array(fc.tuple(gap, gap), { minLength: 1 }), (gaps) => {
      const [text, wanted] = [0, 1].map((side) => gaps.map((pair) => pair[side]).join('x'));
      const edits = whiteSpaceEdits(text, wanted);
      expect(applied(text, edits)).toBe(wanted);
      for (const { start, end } of edits) expect([text[start - 1], text[end - 1]]).not.toContain('\r');
    }),
    { seed: Number(process.env.FUZZ_SEED ?? 14) },
  );
});

test.each([
  ['typing before it', { start: 2, end: 2, text: 'c' }, 'abc'],
  ['a newline before it', { start: 2, end: 2, text: '\n' }, 'ab\n'],
  ['deleting further up', { start: 0, end: 1, text: '' }, 'b'],
  ['typing after it', { start: 3, end: 3, text: 'c' }, 'ab\nc'],
  ['deleting it', { start: 2, end: 3, text: '' }, 'ab'],
])('taking back a final newline keeps %s', (_, made, own) => {
  expect(applied(applied('ab\n', [made]), rebased(whiteSpaceEdits('ab\n', 'ab'), [made]))).toBe(own);
});
