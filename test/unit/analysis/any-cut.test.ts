// However a document is cut up or arrived at, its findings are the same. FUZZ_RUNS and FUZZ_SEED make a longer run.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findingsIn, opened, utf8Source, XS } from './documents.js';

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 6), numRuns: Number(process.env.FUZZ_RUNS ?? 600) };

const WHOLE = [
  '<t>2024-01-01T00:00:00Z</t>',
  '<t>2023-02-29T00:00:00Z</t>',
  '<t>\r\n2024-01-01T00:00:00<!-- c -->&#x2B;00:00</t>',
  '<c t="2024-13-01T00:00:00Z" b=\'QU&#10;JD\' é="😀"/>',
  '<b>QUJDQUJD&#13;\nQUJD<![CDATA[QUJD]]>QUJDQUJDQQ==</b>',
  '<b>QUJDQUJDQUJDQUJDQUJD€QUJDQUJD</b>',
  '<h>00ff00ff00ff00ff00ff00ff</h>',
  '<v xsi:type="xs:date">2024-02-30</v>',
  '<d>&e;</d><n>&e;</n>',
  '<!-- xsdlens-ignore --><n>x</n>',
  '<g xmlns="http://www.w3.org/2005/Atom"><entry><updated>x</updated></entry></g>',
  '<ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>QUJD</ds:DigestValue>',
  '<größe>€😀</größe>\r\n',
];
const BROKEN = [
  ...[
    '<',
    '>',
    '</',
    '/>',
    '<t',
    '<t>',
    '</t>',
    '<b>',
    '</b>',
    '<c>',
    '</c>',
    '</r>',
    '<c t="',
    '"',
    "'",
    '=',
  ],
  ...['<!--', '-->', '--', '<![CDATA[', ']]>', ']', '<?', '?>', '&', ';', '&#', '&e;', '<!DOCTYPE r [', ']>'],
  ...[' xmlns:xs="urn:other"', ' xmlns="urn:other"', ' xsi:nil="true"', '<ds:Signature/>'],
  ...['QUJD', 'A', '0', ' ', '\r', '\n', '€', '😀', '\x01', ''],
];
const HEAD = `<!DOCTYPE r [<!ENTITY e "1x">]><r ${XS} xmlns:ds="http://www.w3.org/2000/09/xmldsig#">`;

const fragment = fc.oneof(fc.constantFrom(...WHOLE), fc.constantFrom(...BROKEN));
const edit = fc.record({
  at: fc.noBias(fc.nat()),
  removed: fc.constantFrom(0, 0, 0, 1, 1, 3, 40),
  text: fragment,
});
const document = fc
  .tuple(fc.array(fc.constantFrom(...WHOLE), { maxLength: 10 }), fc.array(edit, { maxLength: 3 }))
  .map(([parts, edits]) =>
    edits.reduce(
      (text, each) => {
        const [start, end] = rangeIn(text, each);
        return text.slice(0, start) + each.text + text.slice(end);
      },
      `${HEAD}${parts.join('')}</r>`,
    ),
  );
const tiny = fc.record({
  chunk: fc.integer({ min: 1, max: 40 }),
  block: fc.integer({ min: 1, max: 40 }),
  margin: fc.nat(12),
});
const longValue = fc.constantFrom(4, 20, 1000);

/** Between whole characters, and mostly after the root's start tag. */
function rangeIn(text: string, { at, removed }) {
  const snap = (index) => (text.slice(0, index).isWellFormed() ? Math.min(index, text.length) : index - 1);
  const skipped = at % 5 === 0 ? 0 : Math.min(HEAD.length, text.length);
  const start = snap(skipped + (at % (text.length - skipped + 1)));
  return [start, Math.max(start, snap(start + removed))];
}

const shown = (findings, offsetOf = (offset) => offset) =>
  findings
    .map(({ start, end, code, message }) => `${offsetOf(start)}-${offsetOf(end)} ${code} ${message}`)
    .sort();

test('chunk boundaries and the encoding never change the findings', async () => {
  const property = fc.asyncProperty(document, tiny, longValue, async (text, sizes, longValue) => {
    const whole = await findingsIn(text, { sizes: { longValue } });
    for (const { start, end } of whole) expect(0 <= start && start <= end && end <= text.length).toBe(true);
    const options = { sizes: { ...sizes, longValue } };
    expect(shown(await findingsIn(text, options))).toEqual(shown(whole));
    const inCharacters = (offset) => Buffer.from(text).subarray(0, offset).toString().length;
    expect(shown(await findingsIn(utf8Source(text), options), inCharacters)).toEqual(shown(whole));
  });
  await fc.assert(property, RUNS);
});

test('after any edits, incremental findings equal those of a fresh scan', async () => {
  const steps = fc.array(fc.tuple(edit, fc.constantFrom(0, 30, Infinity, Infinity)), {
    minLength: 1,
    maxLength: 8,
  });
  const property = fc.asyncProperty(
    document,
    steps,
    tiny,
    longValue,
    async (text, steps, sizes, longValue) => {
      const { buffer, analysis, edit } = await opened(text, { sizes: { ...sizes, longValue } });
      for (const [change, budget] of steps) {
        const [start, end] = rangeIn(buffer.toString(), change);
        edit(start, end, change.text);
        const isComplete = analysis.advance(budget);
        const literal = analysis.literalAt(start);
        if (literal)
          expect(literal.start <= start && start <= literal.end && literal.end <= buffer.length).toBe(true);
        if (!isComplete) continue;
        const fresh = await findingsIn(buffer.toString(), { sizes: { longValue } });
        const { findings, counts } = analysis.report(Infinity);
        expect(shown(findings)).toEqual(shown(fresh));
        expect(Object.values(counts).reduce((sum, count) => sum + count)).toBe(fresh.length);
      }
    },
  );
  await fc.assert(property, RUNS);
});
