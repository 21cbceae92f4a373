// However a document is cut up or arrived at, its findings are the same. FUZZ_RUNS and FUZZ_SEED make a longer run.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkDocument } from '../../../server/src/analysis/index.js';
import { findingsIn, opened, typed, utf8Source, XS } from './documents.js';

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
const BLOB = Buffer.from(Array.from({ length: 240 }, (_, index) => index * 37)).toString('base64');
/** Values that only their peers give a type, periods, and spellings that a field shares. */
const ACROSS = [
  '<u>2024-01-01T08:00:00Z</u>'.repeat(3),
  '<u>\r\n2024-01-02T08:00:00Z </u><u><![CDATA[2024-01-03T08:00:00Z]]></u>',
  '<u>2024-01-01 08:00:00Z</u>',
  '<u>2024-02-30T08:00:00Z</u><u>never</u>',
  '<u>Some text &amp; more €</u><u>17</u>',
  '<w u="PT1M"/><w u="PT2M"/><w u="PT3M"/>',
  '<w u="P1H"/><w u="2024-38-06"/>',
  '<w><u>2024-02-30</u></w>',
  `<x>${BLOB.slice(0, 200)}*${BLOB.slice(201)}</x>`,
  `<x>${BLOB.slice(0, 100)}&#13;\n${BLOB.slice(100, 202)}</x>`,
  `<x>${BLOB}</x>`,
  '<t>2024-01-01T00:00:00.000Z</t>'.repeat(2),
  '<period xmlns="http://hl7.org/fhir"><start value="2024-02-01"/> <end value="2024-01-01"/></period>',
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
  ...['<p:c/>', '<?xml version="1.0"?>', '\uFFFE', '\u00a0', '×', '<% if x %>', '<% end %>', '{{ x }}'],
  ...['QUJD', 'A', '0', ' ', '\r', '\n', '€', '😀', '\x01', ''],
];
const HEAD = `<!DOCTYPE r [<!ENTITY e "1x">]><r ${XS} xmlns:ds="http://www.w3.org/2000/09/xmldsig#">`;

const whole = fc.oneof(fc.constantFrom(...WHOLE), fc.constantFrom(...ACROSS));
const fragment = fc.oneof(whole, fc.constantFrom(...BROKEN));
const edit = fc.record({
  at: fc.noBias(fc.nat()),
  removed: fc.constantFrom(0, 0, 0, 1, 1, 3, 40),
  text: fragment,
});
const document = fc
  .tuple(fc.array(whole, { maxLength: 16, size: 'max' }), fc.array(edit, { maxLength: 3 }))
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
  learningCost: fc.constantFrom(0, 4),
});
const limits = fc.record({
  longValue: fc.constantFrom(4, 20, 1000),
  fields: fc.constantFrom(1, 3, 1000, 1000),
});

/** Between whole characters, and mostly after the root's start tag. */
function rangeIn(text: string, { at, removed }) {
  const snap = (index) => (text.slice(0, index).isWellFormed() ? Math.min(index, text.length) : index - 1);
  const skipped = at % 5 === 0 ? 0 : Math.min(HEAD.length, text.length);
  const start = snap(skipped + (at % (text.length - skipped + 1)));
  return [start, Math.max(start, snap(start + removed))];
}

const shown = (findings, offsetOf = (offset) => offset) =>
  findings
    .map(({ start, end, code, message, related }) =>
      [offsetOf(start), offsetOf(end), code, message, related && offsetOf(related.start)].join(' '),
    )
    .sort();

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

test('chunk boundaries and the encoding never change the findings', async () => {
  const property = fc.asyncProperty(document, tiny, limits, async (text, sizes, limits) => {
    const whole = await findingsIn(text, { sizes: limits });
    for (const { start, end } of whole) expect(0 <= start && start <= end && end <= text.length).toBe(true);
    const options = { sizes: { ...sizes, ...limits } };
    expect(shown(await findingsIn(text, options))).toEqual(shown(whole));
    const inCharacters = (offset) => Buffer.from(text).subarray(0, offset).toString().length;
    expect(shown(await findingsIn(utf8Source(text), options), inCharacters)).toEqual(shown(whole));
  });
  await fc.assert(property, RUNS);
}, 180_000);

test('after any edits, incremental findings equal those of a fresh scan', async () => {
  const steps = fc.array(fc.tuple(edit, fc.constantFrom(0, 30, Infinity, Infinity)), {
    minLength: 1,
    maxLength: 8,
  });
  const property = fc.asyncProperty(document, steps, tiny, limits, async (text, steps, sizes, limits) => {
    const { buffer, analysis, edit } = await opened(text, { sizes: { ...sizes, ...limits } });
    for (const [change, budget] of steps) {
      const [start, end] = rangeIn(buffer.toString(), change);
      edit(start, end, change.text);
      const isComplete = analysis.advance(budget);
      const literal = analysis.literalAt(start);
      if (literal)
        expect(literal.start <= start && start <= literal.end && literal.end <= buffer.length).toBe(true);
      if (!isComplete) continue;
      const chunks = [...checkDocument(await typed(buffer.toString(), { sizes: limits }), { hints: true })];
      const streamed = chunks.flatMap((chunk) => chunk.findings);
      const fresh = (await opened(buffer.toString(), { sizes: limits })).analysis.report(Infinity);
      const { findings, counts, inferredCount } = analysis.report(Infinity);
      expect(shown(findings)).toEqual(shown(fresh.findings));
      // Only an open document has one hint for a shared spelling.
      const isNoHint = ({ code }) => code !== 'non-canonical';
      expect(shown(findings.filter(isNoHint))).toEqual(shown(streamed.filter(isNoHint)));
      const hinted = ({ message }) => 1 + Number(/(\d+) more values/.exec(message)?.[1] ?? 0);
      expect(sum(findings.map(hinted))).toBe(streamed.length);
      expect(sum(Object.values(counts))).toBe(findings.length);
      expect(inferredCount).toBe(sum(chunks.map((chunk) => chunk.inferredCount)));
    }
  });
  await fc.assert(property, RUNS);
}, 180_000);
