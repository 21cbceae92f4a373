import { describe, expect, test } from 'vitest';
import { bulkEdits } from '../../../server/src/analysis/index.js';
import { applyEdits, bulkEdited, typed, XS } from './documents.js';

const REPAIR = { kind: 'repair' };
const IN_UTC = { kind: 'canonicalize', keepOffset: false };
const SMALL = { sizes: { longValue: 4, chunk: 3 } };
const ATOM = '<feed xmlns="http://www.w3.org/2005/Atom">';
const SPDX = '<checksumValue xmlns="http://spdx.org/rdf/terms#">';

const as = (type, text) => `<v ${XS} xsi:type="xs:${type}">${text}</v>`;
const chunksOf = async (text, bulk, options = {}) => [...bulkEdits(await typed(text, options), bulk)];

async function outcome(text, bulk, options = {}) {
  const chunks = await chunksOf(text, bulk, options);
  expect(chunks.at(-1).scanned).toBe(text.length);
  return {
    text: applyEdits(
      text,
      chunks.flatMap(({ edits }) => edits),
    ),
    count: chunks.reduce((sum, { literalCount }) => sum + literalCount, 0),
    left: chunks.flatMap(({ left = [] }) => left),
  };
}

describe('fix all', () => {
  test.each([{}, SMALL])('counts each literal once, with %j', async (options) => {
    const text = '<r><h>0xDE 0xAD</h><n>1.5</n><n>x</n><n>1</n><n>2.0</n><on>2026-02-30</on></r>';
    expect(await outcome(text, REPAIR, options)).toEqual({
      text: text.replace('0xDE 0xAD', 'DEAD').replace('2.0', '2'),
      count: 2,
      left: ['needsGuess', 'hasNoRepair'],
    });
  });

  test.each([
    ['a fault of another kind', '<n>x</n>', { ...REPAIR, code: 'invalid-hex' }, {}],
    [
      'a code that is switched off',
      '<h>0x1A</h>',
      REPAIR,
      { settings: { severity: { 'invalid-hex': 'off' } } },
    ],
    ['a placeholder', `${ATOM}<updated>{{ now }}</updated></feed>`, REPAIR, {}],
    ['a valid value that is unlikely', '<t>0001-01-01T00:00:00</t>', REPAIR, {}],
  ])('neither changes nor counts %s', async (_, text, bulk, options) => {
    expect(await outcome(text, bulk, options)).toEqual({ text, count: 0, left: [] });
  });

  test('can leave out the reasons, and changes the same values', async () => {
    const text = '<r><n>1.5</n><n>x</n><n> 2.0 </n><t>2024-05-31 09:30</t><t>2024-05-31 09:30 CET</t></r>';
    expect(await outcome(text, { ...REPAIR, withReasons: false })).toEqual({
      text: text.replace('2.0', '2').replace('31 09:30', '31T09:30:00'),
      count: 2,
      left: [],
    });
  });

  test('counts suspect values on request, and never changes them', async () => {
    const text = `<r>${[1, 2, 3, 4].map((day) => `<on>2026-01-0${day}</on>`).join('')}<on>2026/01/05</on></r>`;
    expect(await outcome(text, { ...REPAIR, countsOutliers: true })).toEqual({
      text,
      count: 0,
      left: ['isInferred'],
    });
  });

  test("mends a breach of a format's rule where only the spelling changes", async () => {
    const plist = (date) => `<plist><date>${date}</date></plist>`;
    expect(await bulkEdited(plist('2024-05-31T21:00:00-03:30'), REPAIR)).toBe(plist('2024-06-01T00:30:00Z'));
  });

  test('two values in one entity reference give no overlapping edits', async () => {
    const head = "<!DOCTYPE r [<!ENTITY e \"xs:date('2024/01/02'), xs:date('2024/01/03')\">]>";
    const text = `${head}<stylesheet xmlns="http://www.w3.org/1999/XSL/Transform"><value-of select="&e;"/></stylesheet>`;
    const { text: edited, count } = await outcome(text, REPAIR);
    expect([edited.slice(edited.indexOf('select')).replaceAll('&apos;', "'"), count]).toEqual([
      `select="xs:date('2024-01-02'), xs:date('2024/01/03')"/></stylesheet>`,
      1,
    ]);
  });
});

describe('canonicalize', () => {
  test.each([
    ['dateTime', '2024-12-31T24:00:00+00:00', '2025-01-01T00:00:00Z'],
    ['dateTime', '2024-05-31T21:00:00-03:30', '2024-06-01T00:30:00Z'],
    ['dateTimeStamp', '2024-05-31T09:30:00.0+01:00', '2024-05-31T08:30:00Z'],
    ['date', '2024-05-31+00:00', '2024-05-31Z'],
    ['time', '09:30:00.0', '09:30:00'],
    ['time', '09:24:24.0', '09:24:24'],
    ['gYear', '2024+00:00', '2024Z'],
    ['gYearMonth', '2024-05-00:00', '2024-05Z'],
    ['gMonth', '--05+00:00', '--05Z'],
    ['gMonthDay', '--05-31+00:00', '--05-31Z'],
    ['gDay', '---31+00:00', '---31Z'],
    ['duration', 'P13MT90M', 'P1Y1MT1H30M'],
    ['dayTimeDuration', 'PT36H', 'P1DT12H'],
    ['yearMonthDuration', 'P0Y', 'P0M'],
    ['hexBinary', ' 0aFf ', '0AFF'],
    ['time', '23:59:00-00:00', '23:59:00Z'],
    ['base64Binary', 'qu \t\r\njd', 'qujd'],
  ])('the %s %j becomes %s', async (type, before, after) => {
    expect(await outcome(as(type, before), IN_UTC)).toEqual({ text: as(type, after), count: 1, left: [] });
  });

  test.each([
    ['a number', as('decimal', '+01.50')],
    ['a boolean', as('boolean', '1')],
    ['the end of a day', as('time', ' 24:00:00')],
    ['a date whose canonical year is out of range', as('date', '2147483647-12-31-14:00')],
    ['a faulty value', '<h>abcdef012</h>'],
    ['an ignored value', '<r><!-- xsdlens-ignore non-canonical --><h>abcdef0123</h></r>'],
    ['a value whose spelling its format prescribes', `${SPDX}abcdef0123</checksumValue>`],
    ['months where minutes were meant', as('duration', 'P20M').replace(/\bv\b/g, 'timeout')],
  ])('leaves %s alone', async (_, text) => {
    for (const options of [{}, SMALL])
      expect(await outcome(text, IN_UTC, options)).toEqual({ text, count: 0, left: [] });
  });

  test.each([
    ['xs:int xs:duration', 'PT60M', 'PT1H'],
    ['xs:int xs:hexBinary', ' ab', 'AB'],
    // Without its space, this would be the number 1234.
    ['xs:int xs:base64Binary', '12 34', '12 34'],
  ])('a union of %s keeps the member of %j', async (members, before, after) => {
    const schema = `<xs:schema ${XS}><xs:element name="u"><xs:simpleType><xs:union memberTypes="${members}"/>
      </xs:simpleType></xs:element></xs:schema>`;
    expect(await bulkEdited(`<u>${before}</u>`, IN_UTC, { schema })).toBe(`<u>${after}</u>`);
  });

  test("keeps to a format's rules", async () => {
    const feed = (date) => `${ATOM}<updated> ${date} </updated></feed>`;
    expect(await bulkEdited(feed('2024-05-31T09:30:00.50+02:00'), IN_UTC)).toContain(
      '>2024-05-31T07:30:00.5Z<',
    );
    expect(await bulkEdited(feed('2024-05-31T09:30:00.50'), IN_UTC)).toBe(feed('2024-05-31T09:30:00.50'));
  });

  test('a long value counts once, among the short ones around it, and only if it changes', async () => {
    const text = '<r><h>ab</h><h>ABCD<![CDATA[ef01]]>abcd</h><h>ABCD<!---->EF01</h><h>cd</h></r>';
    expect(await outcome(text, IN_UTC, { sizes: { longValue: 4 } })).toEqual({
      text: '<r><h>AB</h><h>ABCD<![CDATA[EF01]]>ABCD</h><h>ABCD<!---->EF01</h><h>CD</h></r>',
      count: 3,
      left: [],
    });
  });

  test.each([
    ['many parts', 'ab<!---->'.repeat(5000), 2],
    ['long parts', `${'ab'.repeat(100_000)}<!---->`.repeat(7), 2],
  ])('a value of %s comes in chunks of bounded size', async (_, value, chunkCount) => {
    const chunks = (await chunksOf(`<h>${value}</h>`, IN_UTC)).filter(({ edits }) => edits.length > 0);
    expect(chunks).toHaveLength(chunkCount);
    expect(chunks.map(({ literalCount }) => literalCount)).toEqual([1, 0]);
    const written = chunks.flatMap(({ edits }) => edits.map(({ text }) => text)).join('');
    expect(written === value.replaceAll('<!---->', '').toUpperCase()).toBe(true);
  });
});
