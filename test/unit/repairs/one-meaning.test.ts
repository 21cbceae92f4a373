// A safe repair has one possible meaning. Each text here has a second, which a writer may well have meant.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { repairsOf, safeRepairEdits } from '../../../server/src/analysis/editing/fixes.js';
import { listOf, unionOf } from '../../../server/src/datatypes/index.js';
import { bulkEdited, findingsIn, typed } from '../analysis/documents.js';
import { INFO, onlyOffers, repair, repairsSafely, restricted, typeOf } from './support.js';

const union = (...members) => unionOf(members.map(typeOf), INFO);

describe('a soft hyphen', () => {
  onlyOffers('decimal', [
    ['\u00ad12.50', '-12.50', '12.50'],
    ['\u00ad12,50', '-12.50', '12.50'],
    ['12.50\u00ad', '-12.50', '12.50'],
    ['1\u00ad2', '12'],
  ]);
  onlyOffers('unsignedInt', [['\u00ad12', '12']]);
  onlyOffers('double', [['1E\u00ad5', '1E-5', '1E5']]);
  onlyOffers('duration', [['\u00adP1D', '-P1D', 'P1D']]);
  onlyOffers('time', [['07:08:09\u00ad05:00', '07:08:09-05:00']]);
  onlyOffers(listOf(typeOf('int'), INFO), [['1 \u00ad2', '1 -2', '1 2']]);
  repairsSafely('date', [['2019\u00ad05\u00ad06', '2019-05-06']]);
  repairsSafely('boolean', [['tr\u00adue', 'true']]);
  repairsSafely('hexBinary', [['1A\u00ad2B', '1A2B']]);
  repairsSafely('base64Binary', [['QUJ1\u00adREVG', 'QUJ1REVG']]);
});

describe('dates and times', () => {
  onlyOffers('date', [
    ['2019-05-06-0002', '2019-05-06-00:02'],
    ['2019-05-06-1130', '2019-05-06-11:30'],
    ['16.05.2019-11:30', '2019-05-16-11:30'],
    ['1402/05/06', '1402-05-06'],
    ['16/05/2562', '2562-05-16'],
    ['6 listopada 2019', '2019-11-06'],
    ['6 lip 2019', '2019-07-06'],
  ]);
  repairsSafely('date', [
    ['2019-05-06\u221205:00', '2019-05-06-05:00'],
    ['2019-05-06 -0500', '2019-05-06-05:00'],
    ['6 lipca 2019', '2019-07-06'],
    ['29 May 1453', '1453-05-29'],
  ]);
  onlyOffers('dateTime', [
    ['20190506_0002', '2019-05-06T00:02:00'],
    ['20190506-000012', '2019-05-06T00:00:12'],
    ['2019-05-06 0012', '2019-05-06T00:12:00'],
    ['2019-05-06 09:00:00 - 10:30', '2019-05-06T09:00:00-10:30'],
    ['2019-05-06T07:08:09-0002', '2019-05-06T07:08:09-00:02'],
    ['2019-05-06T07:08:09+0120', '2019-05-06T07:08:09+01:20'],
    ['2019-05-06 09:00:00-10:00:00', '2019-05-06T09:00:00-10:00'],
  ]);
  repairsSafely('dateTime', [
    ['20190506_000000', '2019-05-06T00:00:00'],
    ['20190506_070809', '2019-05-06T07:08:09'],
    ['2019-05-06 09:00:00 -10:00', '2019-05-06T09:00:00-10:00'],
  ]);
  onlyOffers('time', [['22:00-06:00', '22:00:00-06:00']]);
  onlyOffers('gYearMonth', [
    ['2011/12', '2011-12'],
    ['2019.5', '2019-05'],
  ]);
});

describe('durations, numbers and binary', () => {
  onlyOffers('duration', [
    ['30m 2h', 'P30MT2H', 'PT2H30M'],
    ['PT1Y2M', 'P1Y2M', 'P1YT2M'],
    ['1y 2m 3s', 'P1YT2M3S', 'P1Y2MT3S'],
    ['2.000 days', 'P2D'],
  ]);
  repairsSafely('duration', [
    ['1y 2m 3d', 'P1Y2M3D'],
    ['PT1.500H', 'PT1H30M'],
  ]);
  onlyOffers(restricted('integer', ['pattern', '\\d{4}']), [['01234', '1234']]);
  onlyOffers('hexBinary', [['10:30:00', '103000']]);
  onlyOffers('base64Binary', [['-123', '+123']]);
});

describe('a union with facets', () => {
  const type = union(restricted('date', ['minInclusive', '1900-01-01']), 'dateTime', 'time');
  repairsSafely(type, [
    ['2019/05/06', '2019-05-06'],
    ['2019-05-06 07:08', '2019-05-06T07:08:00'],
    ['7:08', '07:08:00'],
  ]);
  test('six digits may be a date or a time', () => {
    const repairs = repair(type, '190506');
    expect(repairs.map(({ text }) => text)).toEqual(expect.arrayContaining(['19:05:06', '2019-05-06']));
    expect(repairs.filter(({ safe }) => safe)).toEqual([]);
  });
});

const CBC = 'urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2';
const invoice = (content: string) =>
  `<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:b="${CBC}">` +
  `<b:CustomizationID>urn:cen.eu:en16931:2017</b:CustomizationID>${content}</Invoice>`;
const sheet = (content: string) =>
  `<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData><row>${content}</row></sheetData></worksheet>`;
const each = (values: string[], before: string, after: string) =>
  values.map((value) => before + value + after).join('');

const settings = { types: {} };
const FORMATS = {
  amount: (values) => invoice(each(values, '<b:TaxAmount currencyID="EUR">', '</b:TaxAmount>')),
  date: (values) => invoice(each(values, '<b:DueDate>', '</b:DueDate>')),
  cell: (values) => sheet(each(values, '<c t="d"><v>', '</v></c>')),
  rss: (values) => `<rss><channel>${each(values, '<item><pubDate>', '</pubDate></item>')}</channel></rss>`,
  gpx: (values) =>
    `<gpx xmlns="http://www.topografix.com/GPX/1/1">${each(values, '<wpt><time>', '</time></wpt>')}</gpx>`,
};

test.each([
  ['amount', '17.000', '17.000'],
  ['amount', '17.0000', '17.00'],
  ['cell', '190506', '190506'],
  ['cell', '2019-05-06 07:08', '2019-05-06T07:08:00'],
  ['rss', 'Mon May 06 07:08:09 CST 2019', 'Mon May 06 07:08:09 CST 2019'],
  ['rss', 'Mon May 06 07:08:09 UTC 2019', 'Mon, 06 May 2019 07:08:09 GMT'],
])('fixing all makes the %s %s into %s', async (format, before, after) => {
  const text = FORMATS[format]([before]);
  expect(await findingsIn(text, { settings })).toHaveLength(1);
  expect(await bulkEdited(text, { kind: 'repair' }, { settings })).toBe(FORMATS[format]([after]));
});

describe('a repair is never safe when another is offered beside it', () => {
  const oneOf = (words: string) => fc.constantFrom(...words.split('|'));
  const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join('').trim());
  const TEXTS = fc.oneof(
    joined(
      oneOf('2019-05-06|2019/5/6|16.05.2019|05/06/2019|20190506|190506|Mon, 6 May 2019|2019-05|'),
      oneOf('|| 07:08|T07:08:09| 7:08:09.50 PM|-0708|T24:00:00'),
      oneOf('|||Z|+0100|+00:00|-0002|\u00ad05:00| UTC| CST| EDT|+01:00Z|+2700'),
    ),
    joined(oneOf('||-|\u00ad|\u200b'), oneOf('0|17|017|1,234|1.234|1 234'), oneOf('|.000|,5|,500|.50|E3|-')),
    fc
      .array(oneOf('P|T|1|2|Y|M|m|D|h|:30| |,|AB|0x|=|-|_|\u00ad|\u200b|kW|True'), { maxLength: 6 })
      .map((pieces) => pieces.join('').trim()),
  );
  const seed = Number(process.env.FUZZ_SEED ?? 20);
  const numRuns = Number(process.env.FUZZ_RUNS ?? 600);

  const SIMPLE =
    'dateTime dateTimeStamp date time gYearMonth duration decimal int double hexBinary base64Binary boolean'.split(
      ' ',
    );
  const restriction = (base: string, facets: string) =>
    `<xs:simpleType><xs:restriction base="xs:${base}">${facets}</xs:restriction></xs:simpleType>`;
  const members = (...types: string[]) =>
    `<xs:simpleType><xs:union>${types.join('')}</xs:union></xs:simpleType>`;
  const UNITS = restriction('token', '<xs:enumeration value="kW"/><xs:enumeration value="mW"/>');
  const TYPES = [
    ...SIMPLE.map((name) => restriction(name, '')),
    restriction('dateTime', '<xs:pattern value=".*:..Z?"/>'),
    restriction('date', '<xs:explicitTimezone value="prohibited"/>'),
    restriction('decimal', '<xs:pattern value="-?\\d+\\.\\d\\d"/>'),
    UNITS,
    members(restriction('date', '<xs:minInclusive value="1900-01-01"/>'), restriction('time', '')),
    members(restriction('int', ''), restriction('duration', ''), restriction('hexBinary', ''), UNITS),
    '<xs:simpleType><xs:list itemType="xs:decimal"/></xs:simpleType>',
    '<xs:simpleType><xs:list itemType="xs:date"/></xs:simpleType>',
  ];
  const underSchema = (type: string) => [
    (values) => `<r>${each(values, '<v>', '</v>')}</r>`,
    `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="r"><xs:complexType><xs:sequence>
      <xs:element name="v" maxOccurs="unbounded">${type}</xs:element></xs:sequence></xs:complexType></xs:element></xs:schema>`,
  ];

  test('in the editor, or to --fix', async () => {
    const values = fc.sample(TEXTS, { seed, numRuns });
    const counts = { safe: 0, rivalled: 0 };
    for (const [write, schema] of [
      ...TYPES.map(underSchema),
      ...Object.values(FORMATS).map((format) => [format]),
    ]) {
      const text = write(values);
      const document = await typed(text, { schema, settings });
      for (const { literal, code } of await findingsIn(text, { schema, settings })) {
        if (!literal || code === 'non-canonical') continue;
        const repairs = repairsOf(document, literal);
        const safe = repairs.find((one) => one.safe);
        if (safe) expect(repairs, literal.text).toEqual([safe]);
        expect(safeRepairEdits(document, literal), literal.text).toEqual(safe?.edits());
        counts.safe += Number(safe !== undefined);
        counts.rivalled += Number(repairs.length > 1);
      }
    }
    expect(Math.min(counts.safe, counts.rivalled)).toBeGreaterThan(numRuns / 2);
  });
});
