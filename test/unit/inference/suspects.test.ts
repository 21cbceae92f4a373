import { describe, expect, test } from 'vitest';
import { bulkEdited, checkMarked, findingsIn } from '../analysis/documents.js';

const BLOB = Buffer.from(Array.from({ length: 300 }, (_, index) => index * 37)).toString('base64');
const PEERS = {
  dateTime: ['2024-03-01T08:00:00Z', '2024-03-02T08:00:00Z', '2024-03-03T08:00:00Z', '2024-03-04T08:00:00Z'],
  date: ['2024-03-01', '2024-03-02', '2024-03-03', '2024-03-04'],
  time: ['08:00:00', '09:00:00', '10:00:00', '11:00:00'],
  duration: ['PT1H', 'PT2H', 'P1D', 'PT30M'],
};

const field = (values: string[], name = 'placed') =>
  `<a>${values.map((value) => `<${name}>${value}</${name}>`).join('')}</a>`;
const suspects = async (values: string[], name?: string) =>
  (await findingsIn(field(values, name))).map(({ code, severity, literal }) => {
    expect([code, severity, literal.binding.source.kind]).toEqual(['suspect-value', 'warning', 'inferred']);
    return literal.text;
  });
const replaced = (text: string, at: number, by: string) => text.slice(0, at) + by + text.slice(at + 1);

describe('alone', () => {
  test.each([
    '2026-02-30',
    '2023-02-29+01:00',
    '2018-38-06',
    '2026-02-30T10:00:00Z',
    '2026-04-31T10:00',
    '2026-01-01T25:00:00',
    '2026-01-01T24:30:00Z',
    '2026-01-01T10:15:60Z',
    replaced(BLOB, 45, '*'),
    replaced(BLOB, 3, '€'),
    replaced(BLOB, 205, '-'),
    replaced(BLOB, 205, '.'),
    BLOB.slice(0, -3),
    `${BLOB}==`,
    replaced(BLOB.repeat(200), 50_001, '!'),
    BLOB.repeat(200).slice(0, -1),
  ])('case %# is suspect', async (value) => expect(await suspects([value])).toEqual([value]));

  test.each([
    '',
    '0000-00-00',
    '0000-00-00T00:00:00',
    '2024-00-00',
    '4711-02-30',
    '2024-55-77',
    '2024-02-30-A',
    '2016-12-31T23:59:60Z',
    '2017-01-01T05:29:60+05:30',
    '2024-03-01 08:00:00',
    '25:00:00',
    BLOB.replace(/[+/]/g, 'x').slice(0, -1),
    BLOB.replaceAll('+', '-').replaceAll('/', '_'),
    `sha512-${BLOB}`,
    `${BLOB}:${BLOB}`,
    `${BLOB.slice(0, 200)}...${BLOB.slice(200)}`,
    `${BLOB}QQ== ${BLOB}QQ==`,
    `${BLOB}QQ%3D%3D`,
    `"${BLOB}"`,
    `${BLOB}, as it was sent`,
    `${'Modules/Billing/InvoiceTests/'.repeat(8)}Main.java`,
    `${'0aF1'.repeat(60)}x`,
    'A long text. '.repeat(5000),
  ])('case %# is left in peace', async (value) => expect(await suspects([value])).toEqual([]));

  test('the finding has the usual explanation and range', async () => {
    const text = '<a><c on="2026-02-«30»T10:00:00Z"/></a>';
    const { findings, marked } = await checkMarked(text);
    expect([marked, findings[0].type]).toEqual([text, 'xs:dateTime']);
    expect(findings[0].message).toMatch(/February/);
  });

  test('part numbers are known by their name or by their company', async () => {
    expect(await suspects(['2024-02-30'], 'partNumber')).toEqual([]);
    expect(await suspects(['2024-17-03'], 'ProductCode')).toEqual([]);
    expect(await suspects(['2024-17-03', '4711-22-33', '2001-02-30', '2001-02-03'])).toEqual([]);
    expect(await suspects(['2024-17-03', 'AB-12'])).toEqual([]);
    expect(await suspects(['2024-31-01', '2024-25-03', '2024-13-02', '2024-01-02'])).toEqual([]);
  });
});

describe('among its peers', () => {
  test.each([
    ['dateTime', '2024-03-01 08:00:00Z'],
    ['dateTime', '2024-03-01T08:00Z'],
    ['dateTime', '2024-03-01T08:00:00+0100'],
    ['dateTime', '2024-03-01T08:00:00 UTC'],
    ['dateTime', '2024-3-1T8:00:00'],
    ['dateTime', '2024-03-01t08:00:00z'],
    ['dateTime', '20240301T080000Z'],
    ['dateTime', '3/1/2024 8:00:00 AM'],
    ['dateTime', 'Fri, 01 Mar 2024 08:00:00 GMT'],
    ['dateTime', 'Fri Mar 01 08:00:00 CET 2024'],
    ['dateTime', '1709280000'],
    ['date', '01.03.2024'],
    ['date', '2024/03/01'],
    ['date', '2019-03-127'],
    ['date', '20224-03-01'],
    ['date', '2O24-03-01'],
    ['date', '20240301'],
    ['date', '1 March 2024'],
    ['date', 'March 1, 2024'],
    ['time', '8:00:00'],
    ['time', '08:00'],
    ['time', '08:61:00'],
    ['duration', 'P1H'],
    ['duration', 'PT90'],
    ['duration', 'pt5m'],
  ])('a %s like %s is suspect, first or last', async (type, value) => {
    expect(await suspects([value, ...PEERS[type]])).toEqual([value]);
    expect(await suspects([...PEERS[type], 'never', '', value])).toEqual([value]);
  });

  test.each([
    ['dateTime', '2024-03-01'],
    ['dateTime', '2016-12-31T23:59:60Z'],
    ['dateTime', '0000-00-00 00:00:00'],
    ['dateTime', '{{now}}'],
    ['date', '2024-03-01T08:00:00Z'],
    ['date', 'never'],
    ['date', '2024'],
    ['date', '2024-03'],
    ['date', '2020-2021'],
    ['date', '2024-01-01/2024-02-01'],
    ['date', '2024-01-01 release notes'],
    ['date', '17'],
    ['time', '23:59:60'],
    ['time', '08:00-17:00'],
    ['duration', 'P2W'],
  ])('a %s like %s is left in peace', async (type, value) => {
    expect(await suspects([...PEERS[type], value])).toEqual([]);
  });

  test('a field with a spelling of its own, with mixed kinds or with few values is left in peace', async () => {
    expect(await suspects(['01.03.2024', '02.03.2024', '03.03.2024', '2024-03-04'])).toEqual([]);
    expect(await suspects([...PEERS.date, '12.5', '42', '1.2.2024'])).toEqual([]);
    expect(await suspects([...PEERS.date, ...PEERS.duration, '1.2.2024'])).toEqual([]);
    expect(await suspects(['2024-03-01', '2024-03-02', '1.2.2024'])).toEqual([]);
  });

  test('namesakes at another path or in another namespace are no peers', async () => {
    const peers = field(PEERS.date).slice(3, -4);
    const others =
      '<c placed="1.2.2024"><placed>1.2.2024</placed></c><placed xmlns="urn:x">1.2.2024</placed>';
    expect(await findingsIn(`<a placed="1.2.2024">${peers}${others}</a>`)).toEqual([]);
  });

  test('the message says how the others are written', async () => {
    const [one] = await findingsIn(field(['2024-03-01 08:00:00', ...PEERS.dateTime]));
    expect(one.message).toMatch(/\. The other 4 values of <placed> are written like 2024-03-01T08:00:00Z$/);
    const [other] = await findingsIn(field(['2024-03-01 08:00:00', 'never', ...PEERS.dateTime]));
    expect(other.message).toMatch(/\. 4 other values of <placed> are/);
  });
});

test('settings and comments can raise or silence it', async () => {
  const text = field(['2026-02-30']);
  const withSeverity = (chosen) => findingsIn(text, { settings: { severity: { 'suspect-value': chosen } } });
  expect(await withSeverity('error')).toMatchObject([{ severity: 'error' }]);
  expect(await withSeverity('off')).toEqual([]);
  expect(await findingsIn(text.replace('<p', '<!-- xsdlens-ignore suspect-value --><p'))).toEqual([]);
  expect(await findingsIn(text, { settings: { types: { '//placed': 'xs:string' } } })).toEqual([]);
});

test('bulk edits pass over inferred values', async () => {
  const wrapped = BLOB.repeat(200).replace(/.{64}/g, '$&\n');
  const text = field([...PEERS.dateTime, '2024-03-01 08:00:00Z', '2024-03-01T08:00:00.000Z', wrapped]);
  expect(await bulkEdited(text, { kind: 'repair' })).toBe(text);
  expect(await bulkEdited(text, { kind: 'canonicalize', keepOffset: false })).toBe(text);
});

describe('a date with a time, among dates alone', () => {
  test.each(['1995-09-10 11:12:13.0', '1995-09-10 11:12', '1995-09-10T11:12', '1995-09-10 11:12:13 +0200'])(
    '%s is only more precise',
    async (value) => {
      expect(await suspects([...PEERS.date, value])).toEqual([]);
      expect(await suspects([...PEERS.date, PEERS.dateTime[0], value])).toEqual([value]);
    },
  );

  test.each(['1995-09-31 11:12:13', '1995-09-10 25:12:13', '10.09.1995 11:12:13'])(
    '%s has a fault of its own',
    async (value) => expect(await suspects([...PEERS.date, value])).toEqual([value]),
  );
});
