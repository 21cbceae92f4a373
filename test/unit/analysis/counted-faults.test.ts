import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Want } from '../../../server/src/analysis/scan/batch.js';
import { findingsIn, opened, typed } from './documents.js';

const TYPES =
  'dateTime dateTimeStamp date gYear duration dayTimeDuration decimal byte double boolean hexBinary base64Binary NMTOKENS'.split(
    ' ',
  );
const PIECES =
  '2020-02-29|2021-02-29|T10:00:00|Z|0|1|999|.|-|+|e|INF|NaN|true|P1D|P1M|QQ|==|ab| |\n|é|!|${x}|@v@|%V%'.split(
    '|',
  );
const values = fc
  .sample(fc.array(fc.constantFrom(...PIECES), { maxLength: 3 }), { seed: 3, numRuns: 150 })
  .map((pieces) => pieces.join(''));
const types = Object.fromEntries(
  TYPES.flatMap((type) => [`//${type}`, `//@${type}`].map((path) => [path, `xs:${type}`])),
);
const byRules = values
  .flatMap((value) => TYPES.map((type) => `<${type}>${value}</${type}><a ${type}="${value}"/>`))
  .join('');
const byVocabulary = values
  .map((value) => `<wpt lat="${value}"><time>${value}</time><ele>${value}</ele></wpt>`)
  .join('');

test.each([
  ['rules', `<r>${byRules}</r>`, {}],
  ['severities', `<r>${byRules}</r>`, { 'invalid-number': 'warning', 'invalid-hex': 'off' }],
  ['a vocabulary', `<gpx xmlns="http://www.topografix.com/GPX/1/1">${byVocabulary}</gpx>`, {}],
  ['ignored codes', `<r>${'<!-- xsdlens-ignore --><byte>x</byte><byte>x</byte>'.repeat(20)}</r>`, {}],
])('an open document counts as many faults as a check words: %s', async (_, text, severity) => {
  const options = { settings: { types, severity, canonicalHints: 'off' } };
  const worded = await findingsIn(text, options);
  const { counts, findings } = (await opened(text, options)).analysis.report(Infinity);
  for (const [level, count] of Object.entries(counts)) {
    const isOfLevel = (finding) => finding.severity === level;
    expect(count).toBe(worded.filter(isOfLevel).length);
    expect(findings.filter(isOfLevel).map(({ message }) => message)).toEqual(
      worded.filter(isOfLevel).map(({ message }) => message),
    );
  }
  expect(counts.error).toBeGreaterThan(10);
});

test('misspelt values past the first few are not made literals', async () => {
  const text = `<r>${'<t>soon</t>'.repeat(100)}</r>`;
  const document = await typed(text);
  const { batch } = document.finder.scan(0, text.length, document.begin(), {
    want: Want.Findings,
    countsAfter: 4,
  });
  expect([batch.literals.length, batch.countedFaults.length, batch.literalCount]).toEqual([4, 96, 100]);
});
