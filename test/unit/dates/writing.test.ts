import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { presentValues } from '../../../server/src/conversions/now.js';
import { restrict, unionOf } from '../../../server/src/datatypes/index.js';
import { readInZone, zoneActions } from '../../../server/src/repairs/dates.js';
import { layoutType, offers, repairsOf, RSS, typeOf, W3C } from './support.js';

// The local zone is America/St_Johns: see test/support/time-zone.mjs.

const BASIC_UTC = 'YYYYMMDDThhmmssZ';
const HL7 = 'YYYY[MM[DD[hh[mm[ss[.f]]][±hhmm]]]]';
const CAP = 'YYYY-MM-DDThh:mm:ss±hh:mm';
const NO_24 = layoutType('YYYY-MM-DDThh:mm:ss[.f]', { lacksHour24: true });
const TIME_NO_24 = layoutType('hh:mm:ss', { lacksHour24: true });
const withPattern = (type, value) => restrict(typeOf(type), [{ name: 'pattern', value }], { version: '1.1' });
const PARTIAL = unionOf(['dateTime', 'date', 'gYearMonth', 'gYear'].map(typeOf), { version: '1.1' });

test.each([
  [RSS, '2024-05-31T09:30:00+02:00', 'Fri, 31 May 2024 09:30:00 +0200'],
  [RSS, '1965-3-1 9:30Z', 'Mon, 01 Mar 1965 09:30:00 GMT'],
  [RSS, '2024-12-01T09:30:00.000+00:00', 'Sun, 01 Dec 2024 09:30:00 GMT'],
  [RSS, '2024-12-01T09:30:00-00:00', 'Sun, 01 Dec 2024 09:30:00 -0000'],
  [RSS, '2024-12-01T09:30:00.5Z', 'Sun, 01 Dec 2024 09:30:00 GMT (dropping the fraction)'],
  [RSS, 'Thursday, 1 June 2023 10:00:00 cdt', 'Thu, 01 Jun 2023 10:00:00 CDT'],
  [
    RSS,
    'Thursday, 1 June 2023 10:00:00 CST',
    'Thu, 01 Jun 2023 10:00:00 -0600 (if CST is -06:00)',
    'Thu, 01 Jun 2023 10:00:00 +0800 (if CST is +08:00)',
  ],
  [RSS, 'Thu Jun 01 10:00:00 PST 2023', 'Thu, 01 Jun 2023 10:00:00 -0800 (if PST is -08:00)'],
  [RSS, 'Thu, 1 June 2023 10:00:00 CEST', 'Thu, 01 Jun 2023 10:00:00 +0200 (if CEST is +02:00)'],
  [RSS, 'Mon, 1 June 2023 10:00:00 EDT', 'Thu, 01 Jun 2023 10:00:00 EDT (though the weekday does not match)'],
  [RSS, '1717147800', 'Fri, 31 May 2024 09:30:00 GMT (as epoch seconds)'],
  [
    RSS,
    'Sun, 09 Jan 2022',
    'Sun, 09 Jan 2022 00:00:00 GMT (if it is in UTC, at midnight)',
    'Sun, 09 Jan 2022 00:00:00 -0330 (if it is in America/St_Johns, at midnight)',
  ],
  [RSS, '10:00 GMT'],
  [BASIC_UTC, '2024-12-31T21:15:07-03:30', '20250101T004507Z'],
  [BASIC_UTC, '2024-03-01T00:15:00+05:45', '20240229T183000Z'],
  [BASIC_UTC, '1969-12-31T23:00:00-00:59', '19691231T235900Z'],
  [BASIC_UTC, '0001-01-01T00:00:00+00:01', '00001231T235900Z'],
  [BASIC_UTC, '2024-05-31T24:00:00+00:00', '20240531T240000Z'],
  [BASIC_UTC, '2024-05-31T09:30:00+15:00'],
  [
    BASIC_UTC,
    '2024-07-01 12:00',
    '20240701T120000Z (if it is in UTC)',
    '20240701T143000Z (if it is in America/St_Johns)',
  ],
  ['XsdYear-MM-DDThh:mmZ', '0000-01-01T00:00+01:00', '-0001-12-31T23:00Z'],
  ['XsdYear-MM-DDThh:mmZ', '123456-01-01T01:00+01:00', '123456-01-01T00:00Z'],
  ['XsdYear-MM-DDThh:mmZ', '1234567-01-01T01:00+01:00'],
  ['hh:mmZ', '01:00+01:00', '00:00Z'],
  ['hh:mmZ', '00:59+01:00'],
  ['hh:mmZ', '23:00-01:00'],
  [HL7, '20180321093000+01:00', '20180321093000+0100'],
  [HL7, '20180321093000Z', '20180321093000+0000'],
  [HL7, '2018-03-21T09:30', '201803210930'],
  [HL7, '2018-03-21T09:30:00.250', '20180321093000.250'],
  [HL7, '2018-03', '201803'],
  [HL7, '2018-03-21Z', '20180321 (dropping the timezone)'],
  [CAP, '2024-05-31T09:30:00Z', '2024-05-31T09:30:00-00:00'],
  ['YYYYMMDDhhmm[Offset]', '2024-05-31T09:30:00-05:00', '202405310930-0500'],
  ['YYYYMMDDhhmm', '2024-05-31T09:30:15.5', '202405310930 (dropping the seconds)'],
  ['YYYYMMDDhhmm', '2024-05-31T09:30:00.5', '202405310930 (dropping the fraction)'],
  ['YYYYMMDD', '2024-05-31T00:00:00Z', '20240531 (dropping the time and timezone)'],
  ['YYYYMMDD', '20230229', "20230228 (the month's last day)"],
  ['YYYYMMDD', '20231301', '20230113 (swapping month and day)'],
  ['YYYYMMDD', '2024', '20240101 (at the start of the year)'],
  ['YYYYMMDD', 'May 2024', '20240501 (at the start of the month)'],
  ['YYYYMMDD', '31 May'],
  ['YYMMDD', '2024-05-31', '240531 (dropping the century)'],
  ['Day Month Year', '2024-05-03', '03 May 2024'],
  ['YYYYMM', '2024-05-31', '202405 (dropping the day)'],
  ['YYYYWW', '2024-05-31'],
  ['hhmm', '2024-05-31T09:30', '0930 (dropping the date)'],
  ['hhmm', '2024-05-31'],
  ['gDay', '2024-05'],
  ['gMonth', '2024-05-31', '--05 (dropping the year and day)'],
  [NO_24, '2024-02-28T24:00:00', '2024-02-29T00:00:00'],
  [NO_24, '2024-02-28 23:00', '2024-02-28T23:00:00'],
  [NO_24, '2024-02-28T24:01:00'],
  [NO_24, '2024-02-28T24:00:01'],
  [NO_24, '2024-02-28T24:00:00.5'],
  [TIME_NO_24, '24:00:00', "23:59:59 (the day's last second)"],
  [
    'date',
    '2019-05-06T23:00:00-05:00',
    '2019-05-06 (dropping the timezone, dropping the time)',
    '2019-05-06-05:00 (dropping the time)',
  ],
  ['dateTime', '2017-02-09T21:10:05+1:00', '2017-02-09T21:10:05+01:00'],
  ['dateTime', '2017-02-09T21:10:05 UTC', '2017-02-09T21:10:05Z'],
  ['dateTime', '2017-02-09 21:10:05+01:00', '2017-02-09T21:10:05+01:00'],
  [PARTIAL, '2024-05-31 09:30:00', '2024-05-31T09:30:00'],
  [PARTIAL, '31.05.2024', '2024-05-31'],
  [PARTIAL, '5/2024', '2024-05'],
  [W3C, '2024-05-31 09:30+02:00', '2024-05-31T09:30:00+02:00'],
  [W3C, '2024/05/31+02:00', '2024-05-31+02:00'],
  [
    layoutType('YYYY-MM-DD[Thh:mmTZD]'),
    '2024-01-31 09:30',
    '2024-01-31T09:30Z (if it is in UTC)',
    '2024-01-31T09:30-03:30 (if it is in America/St_Johns)',
    '2024-01-31 (dropping the time)',
  ],
  [withPattern('time', '.*Z'), '21:30:00-05:00'],
  [withPattern('time', '.*Z'), '11:30:00-05:00', '16:30:00Z (in UTC)'],
  [withPattern('time', '.*Z'), '11:30:00-00:00', '11:30:00Z'],
  [withPattern('time', '.*:..'), '11:30:00Z', '11:30:00+00:00'],
])('repair %#', (type, text, ...wanted) => {
  expect(offers(type, text)).toEqual(wanted);
});

test('moving to UTC keeps the instant', () => {
  const type = typeOf(BASIC_UTC);
  const two = (count) => String(count).padStart(2, '0');
  fc.assert(
    fc.property(
      fc.integer({ min: -2e9, max: 8e9 }),
      fc.integer({ min: -840, max: 840 }),
      (seconds, offset) => {
        const clock = new Date((seconds + offset * 60) * 1000).toISOString().slice(0, 19);
        const zone = `${offset < 0 ? '-' : '+'}${two(Math.floor(Math.abs(offset) / 60))}:${two(Math.abs(offset) % 60)}`;
        const text = new Date(seconds * 1000).toISOString().replace(/[-:]|\.000/g, '');
        expect(repairsOf(type, clock + zone)[0]).toMatchObject({ text, safe: true });
      },
    ),
    { seed: 3, numRuns: 60 },
  );
});

test('values that are read alike share a guess', () => {
  const guesses = (text, type = 'date') => repairsOf(type, text).map(({ guess }) => guess?.key);
  expect(guesses('03.04.2021')).toEqual(['as day first', 'as month first']);
  expect(guesses('25.04.2021')).toEqual(['as day first']);
  expect(guesses('25 April 2021')).toEqual([undefined]);
  expect(guesses('2021/4/25')).toEqual([undefined]);
  expect(guesses('4/2021', 'gYearMonth')).toEqual([undefined]);
  expect(guesses('25.04.99')).toEqual(['as day first, guessing the century']);
  expect(guesses('1676980800000', 'dateTime')).toEqual(['as epoch milliseconds']);
  expect(repairsOf(RSS, '2024-07-01 12:00')[1].guess).toEqual({
    key: 'in America/St_Johns',
    phrase: 'in America/St_Johns',
  });
});

describe('reading a time in a zone', () => {
  test.each([
    ['2024-01-15T12:00:00', 'Europe/Berlin', '2024-01-15T12:00:00+01:00'],
    ['2024-07-15 12:00', 'Europe/Berlin', '2024-07-15T12:00:00+02:00'],
    ['2024-03-31T01:59:59', 'Europe/Berlin', '2024-03-31T01:59:59+01:00'],
    // Clocks never showed this time, and showed the one in October twice.
    ['2024-03-31T02:30:00', 'Europe/Berlin', '2024-03-31T02:30:00+01:00'],
    ['2024-03-31T03:00:00', 'Europe/Berlin', '2024-03-31T03:00:00+02:00'],
    ['2024-10-27T02:59:00', 'Europe/Berlin', '2024-10-27T02:59:00+02:00'],
    ['2024-10-27T03:00:00', 'Europe/Berlin', '2024-10-27T03:00:00+01:00'],
    ['2024-11-03T01:30:00', 'America/St_Johns', '2024-11-03T01:30:00-02:30'],
    ['2024-11-03T02:00:00', 'America/St_Johns', '2024-11-03T02:00:00-03:30'],
    ['2024-01-15T12:00:00', 'Europe/London', '2024-01-15T12:00:00+00:00'],
    ['2024-01-15T12:00:00.50', 'utc', '2024-01-15T12:00:00.50Z'],
    ['2024-01-15T12:00:00', 'GMT-0330', '2024-01-15T12:00:00-03:30'],
    ['2024-01-15T12:00:00', 'UTC+5', '2024-01-15T12:00:00+05:00'],
    ['2024-01-15T12:00:00', 'Etc/GMT', '2024-01-15T12:00:00+00:00'],
    ['2024-01-15T12:00:00', '+14:01', undefined],
    ['2024-01-15T12:00:00', '+01:00x', undefined],
    ['2024-01-15T12:00:00', 'BST', undefined],
    ['2024-01-15T12:00:00', 'Mars/Olympus', undefined],
    ['2024-01-15T12:00:00Z', 'Europe/Berlin', undefined],
    ['03/04/2024 12:00', 'Europe/Berlin', undefined],
    ['2024-01-15', 'Europe/Berlin', undefined],
  ])('%s in %s', (text, zone, wanted) => {
    expect(readInZone(typeOf('dateTime'), text, zone)?.text).toBe(wanted);
  });

  test("keeps the field's spelling", () => {
    expect(readInZone(typeOf(HL7), '202407151200', 'Asia/Kolkata')).toMatchObject({
      text: '202407151200+0530',
      guess: { phrase: 'in Asia/Kolkata' },
    });
    expect(readInZone(typeOf('time'), '12:00:00', 'Asia/Tokyo')?.text).toBe('12:00:00+09:00');
  });
});

describe('adding and removing a timezone', () => {
  const XML_RPC = layoutType('YYYYMMDDThh:mm:ss[Offset]', { alsoReads: ['YYYY-MM-DDThh:mm:ss[TZD]'] });
  const XMLTV = layoutType('YYYYMMDDhhmm[ ±hhmm]', { alsoReads: ['YYYYMMDDhhmm[ Zone]'] });

  test.each([
    ['dateTime', '2024-07-01T12:00:00.50+02:00', '2024-07-01T12:00:00.50'],
    ['dateTime', '-0044-03-15T24:00:00Z', '-0044-03-15T24:00:00'],
    ['date', '2024-07-01', '2024-07-01Z', '2024-07-01-02:30'],
    ['gYearMonth', '2024-01', '2024-01Z', '2024-01-03:30'],
    ['gYear', '2024Z', '2024'],
    ['gMonthDay', '--02-29Z', '--02-29'],
    ['gDay', '---31Z', '---31'],
    ['dateTimeStamp', '2024-07-01T12:00:00Z'],
    [withPattern('date', '[^Z]*'), '2024-07-01', '2024-07-01+00:00', '2024-07-01-02:30'],
    [XML_RPC, '20240101T12:00:00', '20240101T12:00:00Z', '20240101T12:00:00-0330'],
    [XML_RPC, '2024-01-01T12:00:00', '2024-01-01T12:00:00Z', '2024-01-01T12:00:00-03:30'],
    [XMLTV, '202401011200', '202401011200 +0000', '202401011200 -0330'],
    [XMLTV, '202401011200 IST', '202401011200'],
    [HL7, '20240101'],
    [RSS, 'Fri, 31 May 2024 09:30:00 GMT'],
    ['string', '2024-07-01'],
  ])('value %#', (type, text, ...wanted) => {
    expect(zoneActions(typeOf(type), text).map((action) => action.text)).toEqual(wanted);
  });

  test('titles', () => {
    const titles = ['12:00:00Z', '12:00:00'].flatMap((text) =>
      zoneActions(typeOf('time'), text).map(({ title }) => title),
    );
    expect(titles).toEqual([
      'Remove the timezone',
      'Add the timezone UTC',
      'Add the local timezone (America/St_Johns)',
    ]);
  });
});

describe('now and today', () => {
  const now = new Date('2024-07-01T20:00:07.789Z');
  const present = (type, localZone, ...demands) =>
    presentValues({ type: typeOf(type), demands }, { now, localZone }).map(
      ({ label, text }) => `${label} ${text}`,
    );

  test.each([
    ['dateTime', 'Now 2024-07-02T01:30:07+05:30'],
    ['time', 'Now 01:30:07+05:30'],
    ['date', 'Today 2024-07-02'],
    ['gYear', 'Today 2024'],
    [W3C, 'Now 2024-07-02T01:30:07+05:30', 'Today 2024-07-02'],
    [RSS, 'Now Tue, 02 Jul 2024 01:30:07 +0530'],
    [BASIC_UTC, 'Now 20240701T200007Z'],
    ['YYYYMMDDhhmm', 'Now 202407020130'],
    [withPattern('dateTime', '.*Z'), 'Now 2024-07-01T20:00:07Z'],
    [withPattern('dateTime', '.{19}'), 'Now 2024-07-02T01:30:07'],
    ['duration'],
  ])('type %#', (type, ...wanted) => {
    expect(present(type, 'Asia/Kolkata')).toEqual(wanted);
  });

  test("follow the format's rule", () => {
    const rule = (wants) => ({ rule: 'timezone', wants });
    expect(present('dateTime', '-03:30', rule('utc'))).toEqual(['Now 2024-07-01T20:00:07Z']);
    expect(present('dateTime', '-03:30', rule('required'))).toEqual(['Now 2024-07-01T16:30:07-03:30']);
    expect(present('dateTime', '-03:30', rule('forbidden'))).toEqual(['Now 2024-07-01T16:30:07']);
    expect(present('dateTime', 'UTC')).toEqual(['Now 2024-07-01T20:00:07Z']);
    expect(present('dateTime', 'UTC', { rule: 'narrower', type: () => typeOf(CAP) })).toEqual([
      'Now 2024-07-01T20:00:07+00:00',
    ]);
  });
});
