import { describe, expect, test } from 'vitest';
import { checkDocument } from '../../../server/src/analysis/index.js';
import { StringSource } from '../../../server/src/xml/text-source.js';
import { checkMarked, findingsIn, opened, typed } from './documents.js';

const BLOCK = 8192;
const GOOD = '<r><on>2024-03-01T08:00:00Z</on><note>none</note></r>\n';
const ODD = '<r><on>2024-03-01 08:00:00Z</on></r>\n';

describe('suspect values in a large document', () => {
  const text = `<a>${ODD}${GOOD.repeat(30_000)}${ODD}</a>`;

  test('a streamed check reads again only where they are', async () => {
    const source = new StringSource(text);
    let readLength = 0;
    const read = (start, end) => ((readLength += end - start), source.read(start, end));
    const findings = await findingsIn({ length: text.length, read }, { sizes: { chunk: BLOCK } });
    expect(findings.map(({ message }) => /\. ([\d,]+) other values/.exec(message)[1])).toEqual([
      '30,000',
      '30,000',
    ]);
    expect(readLength).toBeLessThan(2.3 * text.length);
    const withSuspects = readLength;
    readLength = 0;
    const withoutThem = { sizes: { chunk: BLOCK }, settings: { severity: { 'suspect-value': 'off' } } };
    await findingsIn({ length: text.length, read }, withoutThem);
    expect(withSuspects - readLength).toBeLessThan(4 * BLOCK);
  });

  test('a keystroke rescans little, and the count of peers follows it', async () => {
    const { analysis, edit } = await opened(text);
    const at = text.indexOf('T08', text.length / 2);
    const before = analysis.scannedLength;
    edit(at, at + 1, ' ');
    expect(analysis.advance(Infinity)).toBe(true);
    const { findings } = analysis.report(10);
    expect(findings.map(({ message }) => message.includes('29,999 other values'))).toEqual([
      true,
      true,
      true,
    ]);
    expect(analysis.scannedLength - before).toBeLessThan(5 * BLOCK);
  });

  test("when a keystroke changes which of a field's values are outliers, they are looked at in slices", async () => {
    const { analysis, edit } = await opened(`<a>${ODD}${(GOOD + GOOD + ODD).repeat(4000)}</a>`);
    expect(analysis.report(5).counts.warning).toBe(0);
    edit(3, 3 + ODD.length, '');
    expect(analysis.advance(4 * BLOCK)).toBe(false);
    analysis.advance(Infinity);
    expect(analysis.report(5)).toMatchObject({ counts: { warning: 4000 }, findings: { length: 5 } });
    edit(3, 3, ODD);
    analysis.advance(Infinity);
    expect(analysis.report(5).counts.warning).toBe(0);
  });

  test('past the limit on fields, a value is still judged alone', async () => {
    const paths = Array.from({ length: 50 }, (_, index) => `<f${index}>2024-03-01</f${index}>`).join('');
    const many = `<a>${GOOD.repeat(4)}${paths}<last>2024-02-30</last>${ODD}</a>`;
    const chunks = [...checkDocument(await typed(many, { sizes: { fields: 10 } }), { hints: false })];
    const texts = chunks.flatMap(({ findings }) => findings.map(({ literal }) => literal.text));
    expect(texts).toEqual(['2024-02-30', '2024-03-01 08:00:00Z']);
    expect(chunks.reduce((sum, { inferredCount }) => sum + inferredCount, 0)).toBe(56);
  });
});

describe('a spelling that a field shares', () => {
  const point = (time: string) => `<p><t>2024-01-01T08:00:00${time}</t></p>`;
  const track = `<a><t>2024-01-01T08:00:00.000Z</t>${point('.000Z').repeat(5000)}${point('+02:00')}</a>`;

  test('has one hint in an open document, while other fields and spellings keep theirs', async () => {
    const { analysis } = await opened(track);
    const { findings, counts } = analysis.report(100);
    expect(findings.map(({ message }) => message)).toEqual([
      'The canonical form is 2024-01-01T08:00:00Z',
      'The canonical form is 2024-01-01T08:00:00Z. 4,999 more values of this field are spelled this way',
      'The canonical form is 2024-01-01T06:00:00Z',
    ]);
    expect(counts.hint).toBe(3);
    expect(analysis.scannedLength).toBeLessThan(track.length + 3 * BLOCK);
  });

  test('has all of them in a streamed check, and as warnings', async () => {
    expect(await findingsIn(track)).toHaveLength(5002);
    const { analysis } = await opened(track, { settings: { canonicalHints: 'warning' } });
    expect(analysis.report(Infinity).findings).toHaveLength(5002);
  });
});

describe('periods', () => {
  const period = (start: string, end: string, between = '') =>
    `<period><start value="${start}"/>${between}<end value="${end}"/></period>`;
  const fhir = (content: string) => `<Encounter xmlns="http://hl7.org/fhir">${content}</Encounter>`;

  test('an end before its start points at both', async () => {
    const marked = fhir(period('2024-03-02', '«2024-03-01»'));
    const { findings, marked: found } = await checkMarked(marked);
    const start = marked.indexOf('2024-03-02');
    expect(found).toBe(marked);
    expect(findings).toMatchObject([{ code: 'value-order', related: { start, end: start + 10 } }]);
    expect(findings[0].message).toBe('The period ends before it starts: <start> is 2024-03-02');
  });

  test.each([
    ['20130130093000', '2013013009', []],
    ['20130130093030', '201301300930', []],
    ['20130130100000', '2013013009', ['value-order']],
    ['20130130093100', '201301300930', ['value-order']],
    ['20130130093001', '20130130093000', ['value-order']],
  ])('an end that stops at the hour or the minute lasts through it: %s to %s', async (low, high, codes) => {
    const text = `<effectiveTime xmlns="urn:hl7-org:v3"><low value="${low}"/><high value="${high}"/></effectiveTime>`;
    expect((await findingsIn(text)).map(({ code }) => code)).toEqual(codes);
  });

  test('the ends of different elements are not compared', async () => {
    const text = '<period><start value="2024-03-02"/></period><period><end value="2024-03-01"/></period>';
    expect(await findingsIn(fhir(text))).toEqual([]);
  });

  test('ends that lie far apart are compared, also after an edit to either', async () => {
    const text = fhir(period('2024-03-01', '2024-03-02', '<extension/>'.repeat(5000)));
    const { analysis, edit } = await opened(text);
    expect(analysis.report(10).findings).toEqual([]);
    const at = text.indexOf('03-01');
    edit(at, at + 2, '04');
    analysis.advance(Infinity);
    const expected = { start: text.indexOf('2024-03-02'), related: { start: at - 5 } };
    expect(analysis.report(10).findings).toMatchObject([expected]);
  });
});
