// What the scanner remembers of earlier tags never changes a result. FUZZ_RUNS and FUZZ_SEED make a longer run.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Want } from '../../../server/src/analysis/scan/batch.js';
import { checkDocument } from '../../../server/src/analysis/index.js';
import { literalSteps, steps } from '../../../server/src/analysis/document/steps.js';
import { findingsIn, opened, typed, utf8Source, XS } from './documents.js';

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 16), numRuns: Number(process.env.FUZZ_RUNS ?? 60) };

const UBL = 'urn:oasis:names:specification:ubl:schema:xsd:Common';
const HEAD = `<r ${XS} xmlns:a="${UBL}AggregateComponents-2" xmlns:b="${UBL}BasicComponents-2" xmlns:ds="http://www.w3.org/2000/09/xmldsig#">`;
const SHEET = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

/** A value goes in place of each `%`, and a date in place of each `@`. */
const TEMPLATES = [
  '<t>%</t>',
  '<u>%</u><u>%</u>',
  '\n    <g>\n      <n>%</n>\n      <b>%</b>\n    </g>',
  '<g><g><t/><h>%</h></g>%</g>',
  '<c t="%" u=\'%\'/>',
  '<c u="%" t="%">%</c>',
  '<v xsi:type="xs:date">%</v><v xsi:type="xs:int">%</v><v xsi:type="%">%</v>',
  '<t xsi:nil="%">%</t>',
  '<b mimeType="image/png">%</b><b mimeType="%">QUJD</b>',
  '<feed xmlns="http://www.w3.org/2005/Atom"><updated>%</updated></feed><feed xmlns="%"><updated>%</updated></feed>',
  `<row xmlns="${SHEET}"><c t="d"><v>%</v></c><c t="%"><v>%</v></c></row>`,
  '<ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>%</ds:DigestValue>',
  '<ds:DigestMethod Algorithm="%"/><ds:DigestValue>QUJD</ds:DigestValue>',
  '<a:InvoicePeriod><b:StartDate>@</b:StartDate><b:EndDate>@</b:EndDate></a:InvoicePeriod>',
  '<!-- xsdlens-ignore --><n>%</n>',
  '<größe ä="%">%</größe><grüße>%</grüße>',
  '<c t="%" t="%"/>',
  '<ds:Signature/>',
];
const DATES = [
  '2024-01-01',
  '2024-01-02',
  '2024-01-02Z',
  '2024-01-01+14:00',
  '2024-01-02+00:00',
  '2024-02-30',
];
const VALUES = [
  ...['2024-01-01T00:00:00Z', '2024-01-01T00:00:00.0Z', '2024-01-01 00:00:00', ' 2024-01-01\n', '2024-02-30'],
  ...['', ' ', '17', 'true', 'n', 'QUJD', 'ff', 'QUJD'.repeat(8), 'two words', 'xs:time', 'image/gif', '€😀'],
  ...['&amp;', '"', "'", '\r\n', ']]>', '<t/>', '<', '</g>', '\x01', '<!-- c -->'],
];

const entry = (templates) =>
  fc
    .tuple(fc.constantFrom(...templates), fc.array(fc.noBias(fc.nat()), { minLength: 4, maxLength: 4 }))
    .map(([template, picks]) => {
      // The values that are faulty as XML stand last, and are picked less often.
      const pick = (list, at) => list[at % (at % 4 === 0 ? list.length : Math.min(list.length, 17))];
      let order = 0;
      return template.replace(/[%@]/g, (mark) => pick(mark === '%' ? VALUES : DATES, picks[order++] >> 3));
    });
const document = fc
  .shuffledSubarray(TEMPLATES, { minLength: 1, maxLength: 3 })
  .chain((templates) => fc.array(entry(templates), { minLength: 6, maxLength: 24, size: 'max' }))
  .map((entries) => `${HEAD}${entries.join('')}</r>`);
const cuts = fc.record({
  chunk: fc.constantFrom(30, 200, 5000),
  block: fc.constantFrom(30, 200, 5000),
  longValue: fc.constantFrom(20, 1000),
});
const [AT_ONCE, NEVER] = [0, Infinity];

const shown = (findings) =>
  findings.map(({ start, end, code, message }) => [start, end, code, message].join(' '));
const sum = (chunks, name) => chunks.reduce((total, chunk) => total + chunk[name], 0);

async function resultsOf(text, sizes) {
  const document = await typed(utf8Source(text), { sizes });
  const chunks = [...checkDocument(document, { hints: true })];
  const literals = (request) =>
    [...literalSteps(document, request)].flatMap((step) =>
      step.literals.map(({ start, end, name, path, binding, site }) =>
        JSON.stringify([start, end, name, path, binding?.type.name, binding?.payload, site.field]),
      ),
    );
  return {
    findings: shown(chunks.flatMap((chunk) => chunk.findings)),
    counts: [sum(chunks, 'literalCount'), sum(chunks, 'inferredCount')],
    all: literals({ want: Want.All, uncheckedLimit: 100 }),
    notCanonical: literals(Want.NotCanonical),
  };
}

test('a streamed document has the same findings, counts and literals', async () => {
  const property = fc.asyncProperty(document, cuts, async (text, sizes) => {
    const expected = await resultsOf(text, { ...sizes, learningCost: NEVER });
    expect(await resultsOf(text, { ...sizes, learningCost: AT_ONCE })).toEqual(expected);
  });
  await fc.assert(property, RUNS);
});

test('an edited document has the report of a fresh scan that remembers nothing', async () => {
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(3), fc.constantFrom(...VALUES)), {
    maxLength: 4,
  });
  const summary = ({ findings, ...counts }) => ({ findings: shown(findings).sort(), ...counts });
  const property = fc.asyncProperty(document, cuts, edits, async (text, sizes, edits) => {
    const { buffer, analysis, edit } = await opened(text, { sizes: { ...sizes, learningCost: AT_ONCE } });
    for (const [at, removed, inserted] of edits) {
      const start = at % (buffer.length - removed);
      if (!buffer.substring(start, start + removed + 1).match(/[^\0-~]/))
        edit(start, start + removed, inserted);
      analysis.advance(Infinity);
    }
    const fresh = await opened(buffer.toString(), {
      sizes: { longValue: sizes.longValue, learningCost: NEVER },
    });
    expect(summary(analysis.report(Infinity))).toEqual(summary(fresh.analysis.report(Infinity)));
  });
  await fc.assert(property, RUNS);
});

test('a block that ends just before a value outside ASCII leaves it to the next', async () => {
  const { analysis } = await opened(`<r>${'<n>x</n>'.repeat(5)}<n>€</n></r>`, { sizes: { block: 1 } });
  const { findings } = (
    await opened(`<r>${'<n>x</n>'.repeat(5)}<n>€</n>${' '.repeat(90)}</r>`, { sizes: { block: 45 } })
  ).analysis.report(Infinity);
  expect(shown(findings)).toEqual(shown(analysis.report(Infinity).findings));
});

test('periods that wait as codes are judged like those that are cut apart', async () => {
  const edge = fc
    .tuple(fc.constantFrom('b:StartDate', 'b:EndDate'), fc.constantFrom(...DATES))
    .map(([name, date]) => `<${name}>${date}</${name}>`);
  const period = fc.array(edge, { maxLength: 5 }).map((edges) => edges.join(''));
  const property = fc.asyncProperty(
    fc.array(period),
    fc.integer({ min: 60, max: 900 }),
    async (periods, chunk) => {
      const text = `${HEAD}${periods.map((edges) => `<a:InvoicePeriod>${edges}</a:InvoicePeriod>`).join('')}</r>`;
      const inChunksOf = async (chunk) => shown(await findingsIn(text, { sizes: { chunk } }));
      expect(await inChunksOf(chunk)).toEqual(await inChunksOf(1));
    },
  );
  await fc.assert(property, RUNS);
});

test('the work on a repetitive document does not grow with its tags and periods', async () => {
  const line = (id) =>
    `\n  <a:InvoicePeriod id="${id}">\n    <b:StartDate>2024-01-01</b:StartDate><b:EndDate>2024-01-31</b:EndDate>\n  </a:InvoicePeriod>`;
  const reversed = line(0).replace('2024-01-31', '2023-01-31');
  const document = await typed(
    `${HEAD}${Array.from({ length: 5000 }, (_, id) => line(id)).join('')}${reversed}</r>`,
  );
  const started = vi.spyOn(document.finder, 'startElement');
  const edges = [...steps(document, Want.Findings)].flatMap(({ batch }) => batch.endpoints);
  expect(started.mock.calls.length).toBeLessThan(1000);
  expect(edges.length).toBeLessThan(40);
  const findings = [...checkDocument(document, { hints: false })].flatMap((chunk) => chunk.findings);
  expect(findings.map(({ code }) => code)).toEqual(['value-order']);
});
