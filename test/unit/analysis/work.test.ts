// The fast paths and caches change no result, so these tests count the work that each saves.
import { describe, expect, test, vi } from 'vitest';
import { steps } from '../../../server/src/analysis/document/steps.js';
import { inferredRules } from '../../../server/src/analysis/index.js';
import { Want } from '../../../server/src/analysis/scan/batch.js';
import { StringSource } from '../../../server/src/xml/text-source.js';
import { findingsIn, opened, typed, utf8Source, XS } from './documents.js';

/** How often the finder's method is called in a scan. */
async function callsOf(method, source, sizes = {}) {
  const document = await typed(source, { sizes });
  const spy = vi.spyOn(document.finder, method);
  for (const step of steps(document, Want.Findings)) expect(step.batch.problems).toEqual([]);
  return spy.mock.calls.length;
}

describe('tag prediction', () => {
  const COUNT = 200;
  const repeated = (entry) => `<r>${Array.from({ length: COUNT }, (_, order) => entry(order)).join('')}</r>`;
  const attributes = (count) => Array.from({ length: count }, (_, order) => ` a${order}="1"`).join('');
  const nested = (depth) => `${'<d>'.repeat(depth)}${repeated(() => '<e/>')}${'</d>'.repeat(depth)}`;
  const unpredicted = (source) => callsOf('startElement', source, { learningCost: 0 });

  test.each([
    ['empty tags', repeated(() => '<e/>')],
    [
      'differing values',
      repeated((order) => `\r\n\t<e x="${order}" y='${order}'><n>${order}</n><s>é${order}</s>\n</e>`),
    ],
    ['tags in three orders', repeated((order) => `<e/><${'acd'[order % 3]}>1</${'acd'[order % 3]}>`)],
    ['an element with and without children', repeated((order) => (order % 2 ? '<e>1</e>' : '<e><f/></e>'))],
    ['a namespace on each', repeated(() => '<p:e xmlns:p="urn:p"><p:f/></p:e>')],
    [
      'a stated type on each',
      repeated((order) => `<e ${XS} xsi:type="xs:${order % 2 ? 'int' : 'long'}">1</e>`),
    ],
    ['64 attributes', repeated(() => `<e${attributes(64)}/>`)],
    ['a long indentation', repeated(() => `${' '.repeat(190)}<e/>`)],
    ['names outside ASCII in UTF-8', utf8Source(repeated(() => '<é/>'))],
  ])('reads few tags of %s', async (_, source) => expect(await unpredicted(source)).toBeLessThan(COUNT / 5));

  test.each([
    ['65 attributes', repeated(() => `<e${attributes(65)}/>`)],
    ['a very long tag', repeated(() => `<${'e'.repeat(2100)}/>`)],
    ['a reference in an attribute', repeated(() => '<e x="&amp;"/>')],
    ['names outside ASCII in memory', repeated(() => '<é/>')],
    ['a schema hint', repeated(() => `<e ${XS} xsi:noNamespaceSchemaLocation=""/>`)],
  ])('leaves %s to the scanner', async (_, source) => expect(await unpredicted(source)).toBe(COUNT + 1));

  test('goes 64 elements deep', async () => {
    expect(await unpredicted(nested(63))).toBeLessThan(63 + COUNT / 5);
    expect(await unpredicted(nested(64))).toBe(64 + COUNT + 1);
  });

  test('starts only after some hundreds of tags', async () => {
    const tags = (count) => callsOf('startElement', `<r>${'<e/>'.repeat(count)}</r>`);
    expect(await tags(500)).toBe(501);
    expect(await tags(5000)).toBeLessThan(600);
  });

  test('learns few tags of a document whose tags never come again', async () => {
    const learnt = await callsOf(
      'remember',
      `<r>${Array.from({ length: 4000 }, (_, order) => `<e${order}/>`).join('')}</r>`,
    );
    expect(learnt).toBeLessThan(600);
    expect(learnt).toBeGreaterThan(300);
  });

  test('seldom tries again at a tag that it cannot learn', async () => {
    const text = `<r>${`<e ${XS} xsi:noNamespaceSchemaLocation=""/>`.repeat(2000)}</r>`;
    expect(await callsOf('remember', text)).toBeLessThan(20);
  });
});

describe('a value', () => {
  const root = (content) => `<r>${content.repeat(20)}</r>`;

  test.each(['<n>1</n>', '<u>text</u>', '<t>2024-01-01T00:00:00Z</t>'])(
    'like %s is taken without opening its element',
    async (element) => {
      expect(await callsOf('plainValue', root(element))).toBe(0);
    },
  );

  test.each(['<u>Some words &amp; more</u>', '<u><![CDATA[ <p>]]></u>', '<u>&lt;p&gt;</u>'])(
    'like %s is known for prose by its start',
    async (element) => {
      expect(await callsOf('startValue', root(element))).toBe(0);
    },
  );

  test('like <u>&#50;</u> is put together', async () =>
    expect(await callsOf('startValue', root('<u>&#50;</u>'))).toBe(20));

  test.each([
    [Want.Findings, ['x']],
    [Want.FindingsAndHintCount, ['x']],
    [Want.FindingsAndHints, ['x', 'ab']],
    [Want.NotCanonical, ['ab', ' AB']],
    [Want.Chosen, []],
    [Want.All, ['1', 'x', 'AB', 'ab', ' AB', 'text']],
  ])('becomes a literal only if request %d wants it', async (want, texts) => {
    const document = await typed('<r><n>1</n><n>x</n><h>AB</h><h>ab</h><h> AB</h><u>text</u></r>');
    expect([...steps(document, want)].flatMap(({ batch }) => batch.literals.map(({ text }) => text))).toEqual(
      texts,
    );
  });
});

test('steps grow up to the size of a chunk, and stay short where there are many literals', async () => {
  const lengths = async (element) =>
    [
      ...steps(await typed(`<r>${element.repeat(8000)}</r>`, { sizes: { chunk: 16_000 } }), Want.Findings),
    ].map(({ start, end }) => Math.round((end - start) / 1000));
  expect((await lengths('<n>1</n>')).slice(0, 5)).toEqual([2, 4, 8, 16, 16]);
  expect(Math.max(...(await lengths('<n>x</n>')))).toBe(2);
});

describe('in an open document', () => {
  const sizes = { block: 64, longValue: 100 };

  test.each([
    ['a described value', `<b x="1" type="image/png">${'QUJD'.repeat(4000)}</b>`],
    ['a stated type', `<v x="1" ${XS} xsi:type="xs:hexBinary">${'AB'.repeat(8000)}</v>`],
    ['an ignored element', `<r x="1"><!-- xsdlens-ignore one --><e>${'<n>1</n>'.repeat(500)}</e></r>`],
    ['a namespace', `<r x="1" xmlns:p="urn:p">${'<p:e/>'.repeat(700)}</r>`],
    ['a DOCTYPE', `<!--x="1"--><!DOCTYPE r [<!ENTITY e "1">]><r>${'<n>&e;</n>'.repeat(400)}</r>`],
    ['shared hints', `<r x="1">${'<h>ab</h>'.repeat(400)}</r>`],
    ['outliers', `<r x="1">${`${'<u>2024-01-01</u>'.repeat(3)}<u>2024/01/01</u>`.repeat(60)}</r>`],
    ['faults', `<r x="1">${'<n>x</n>'.repeat(500)}</r>`],
  ])('an edit before %s stays local', async (_, text) => {
    const { analysis, edit } = await opened(text, { sizes });
    analysis.report(10);
    const [at, before] = [text.indexOf('"1"') + 1, analysis.scannedLength];
    edit(at, at + 1, '2');
    analysis.advance(Infinity);
    analysis.report(10);
    expect(analysis.scannedLength - before).toBeLessThan(600);
  });

  test('a long value is judged again only when it has changed', async () => {
    const { analysis, edit } = await opened(
      `<r x="1">${'<e/>'.repeat(900)}<b>${'QUJD'.repeat(100)}*QUJD</b></r>`,
      { sizes },
    );
    const fault = analysis.report(9).findings[0].start;
    const read = vi.spyOn(analysis.document.source, 'read');
    edit(6, 7, '22');
    analysis.advance(Infinity);
    expect(analysis.report(9).findings).toMatchObject([
      { code: 'invalid-base64', start: fault + 1, end: fault + 2 },
    ]);
    expect(read.mock.calls.filter(([start]) => start > fault - 500)).toEqual([]);
  });

  test('a second look-up in the same value scans nothing, until an edit', async () => {
    const { analysis, edit } = await opened('<r><n>123</n><n>4</n></r>');
    const literal = analysis.literalAt(7);
    expect(analysis.literalAt(8)).toBe(literal);
    expect([6, 9, 10, 16].map((offset) => analysis.literalAt(offset)?.text)).toEqual([
      '123',
      '123',
      undefined,
      '4',
    ]);
    analysis.literalAt(7);
    edit(7, 8, '9');
    expect(analysis.literalAt(7).text).toBe('193');
  });
});

describe('a long value', () => {
  const sizes = { chunk: 50, longValue: 100 };

  test.each([
    ['invalid-hex', `<h>${'AB'.repeat(200)}G0</h>`, 1],
    ['invalid-base64', `<b>${'QUJD'.repeat(100)}€UJD</b>`, 3],
  ])('has its %s on the character, in bytes too', async (code, text, length) => {
    expect(await findingsIn(utf8Source(text), { sizes })).toMatchObject([
      { code, start: 403, end: 403 + length },
    ]);
  });

  test('is never read whole', async () => {
    const source = new StringSource(`<b>${'QUJD'.repeat(50_000)}</b>`);
    const read = vi.spyOn(source, 'read');
    const document = await typed(source, { sizes: { chunk: 4096, longValue: 4096 } });
    expect([...steps(document, Want.Findings)].flatMap(({ batch }) => batch.literals)).toEqual([]);
    expect(Math.max(...read.mock.calls.map(([start, end]) => end - start))).toBeLessThan(20_000);
  });

  test.each([
    ['a child element', `<b>${'QUJD'.repeat(100)}*<e/></b>`, []],
    ['faulty markup', `<b>${'QUJD'.repeat(100)}&nbsp;*</b>`, ['xml-entity']],
    ['an unknown entity', `<!DOCTYPE b SYSTEM "b"><b>${'QUJD'.repeat(100)}&e;*</b>`, []],
  ])('is not judged with %s', async (_, text, codes) => {
    expect((await findingsIn(text, { sizes })).map(({ code }) => code)).toEqual(codes);
  });
});

test.each([
  ['T10:00:00.2Z', 'T10:00:00.1Z', 1],
  [`T10:00:00.${'0'.repeat(70)}2Z`, `T10:00:00.${'0'.repeat(70)}1Z`, 1],
  [`T10:00:00.${'0'.repeat(70)}1Z`, `T10:00:00.${'0'.repeat(70)}2Z`, 0],
  ['T10:00:00+01:00', 'T09:30:00+00:00', 0],
  ['T09:30:00+00:00', 'T10:00:00+01:00', 1],
])('a period from %s to %s gets %d warnings, also after a sound one', async (from, to, count) => {
  const period = (start, end) =>
    `<FrToDt><FrDtTm>2024-01-01${start}</FrDtTm><ToDtTm>2024-01-01${end}</ToDtTm></FrToDt>`;
  const sound = period('T00:00:00Z', 'T01:00:00Z');
  const text = `<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08">${sound}${sound}${period(from, to)}${sound}</Document>`;
  const findings = await findingsIn(text, { settings: { canonicalHints: 'off' } });
  expect(findings.filter(({ code }) => code === 'value-order')).toHaveLength(count);
});

describe('the limit on fields', () => {
  const text = `<r><a>1</a><b2>1</b2>${'<u>2024-01-01</u>'.repeat(3)}<u>2024/01/01</u></r>`;

  test('decides whether a value is held against its peers', async () => {
    const counts = [3, 2].map(async (fields) => (await findingsIn(text, { sizes: { fields } })).length);
    expect(await Promise.all(counts)).toEqual([1, 0]);
  });

  test('makes rules name their namespaces, since a field that was left out may have the same names', async () => {
    const dates = '<r xmlns="urn:r" xmlns:p="urn:p" x="2024-01-01" p:y="2024-01-01"><z>2024-01-01</z></r>';
    const paths = async (fields) =>
      [...inferredRules(await typed(dates, { sizes: { fields } }))].at(-1).rules.map(({ path }) => path);
    expect(await paths(3)).toEqual(['/r/@x', '/r/@y', '/r/z']);
    expect(await paths(2)).toEqual(['/Q{urn:r}r/@Q{}x', '/Q{urn:r}r/@Q{urn:p}y']);
  });
});

test('no rule is written for a value whose type the document states, nor is its field spoiled by one', async () => {
  const text = `<r ${XS}><z>2024-01-01</z><z xsi:type="xs:string">none</z></r>`;
  expect([...inferredRules(await typed(text))].at(-1).rules).toEqual([
    { path: '/r/z', type: 'xs:date', count: 1 },
  ]);
});
