import { deflateRawSync, deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  base64ToHex,
  decodeToText,
  encodeText,
  hexToBase64,
  rewrapBase64,
} from '../../../server/src/conversions/binary.js';
import {
  addDuration,
  convertTimezone,
  currentDateTime,
  dateTimeToEpoch,
  difference,
  epochToDateTime,
} from '../../../server/src/conversions/calendar.js';
import { attempted } from '../../../server/src/conversions/conversion.js';
import { decodeSamlRedirect } from '../../../server/src/conversions/saml.js';

const OPTIONS = { now: new Date('2024-07-01T12:00:00.789Z'), localZone: 'Asia/Kolkata' };

/** A string is the wanted text; a pattern is the wanted refusal. */
function check(conversion, wanted) {
  if (typeof wanted === 'string') expect(conversion).toMatchObject({ ok: true, text: wanted });
  else expect(conversion).toEqual({ ok: false, message: expect.stringMatching(wanted) });
}

describe('binary', () => {
  test('text survives either encoding', () => {
    fc.assert(
      fc.property(
        fc.string({ unit: 'grapheme' }),
        fc.constantFrom('base64Binary', 'hexBinary'),
        (text, type) => {
          check(decodeToText(encodeText(text, type).text, type), text);
        },
      ),
      { seed: 5 },
    );
  });

  test('one encoding into the other', () => {
    check(base64ToHex('3q2+\n7w=='), 'DEADBEEF');
    check(hexToBase64('deadbeef'), '3q2+7w==');
  });

  test('refusals say why', () => {
    check(decodeToText('3q2+7w==', 'base64Binary'), /4 bytes.*not text/);
    check(decodeToText('4G', 'hexBinary'), /"G"/);
    check(hexToBase64('ABC'), /odd/);
    check(encodeText('\ud83d', 'hexBinary'), /half of a character/);
  });

  test.each([
    ['QUJD REVG\nSGk=', 8, 'QUJDREVG\r\n  SGk='],
    ['QUJD REVG\nSGk=', 0, 'QUJDREVGSGk='],
    ['QUJD!', 4, /"!"/],
    ['QUJD', NaN, /whole number/],
  ])('rewraps %j at %d', (text, width, wanted) =>
    check(rewrapBase64(text, { width, separator: '\r\n  ' }), wanted),
  );
});

describe('SAML', () => {
  const xml = '<AuthnRequest ID="é" Destination="https://idp.example.org/sso?a=>>>"/>';
  const base64 = deflateRawSync(xml).toString('base64');
  const escaped = encodeURIComponent(base64);

  test.each([
    [`https://idp.example.org/sso?RelayState=a&SAMLRequest=${escaped}&SigAlg=b#c`, xml],
    [`SAMLResponse=${escaped}&amp;RelayState=a`, xml],
    [`https://a.example.org/?next=${encodeURIComponent(`/sso?SAMLRequest=${escaped}&b=c`)}`, xml],
    [escaped, xml],
    [` ${base64.replaceAll('+', ' ').replaceAll('=', '')}\n`, xml],
    [deflateSync(xml).toString('base64'), xml],
    [Buffer.from(xml).toString('base64'), xml],
    ['https://idp.example.org/sso?a=b', /no SAMLRequest/],
    [base64.slice(0, 40), /cut short/],
    ['not*base64', /not base64/],
    ['', /no SAML message/],
    [deflateRawSync(Buffer.alloc(33 << 20, 'a')).toString('base64'), /more than 32 MB/],
  ])('case %#', async (text, wanted) => check(await decodeSamlRedirect(text), wanted));

  test('a POST body of many megabytes is decoded', async () => {
    const large = `<Response>${'some words '.repeat(1_000_000)}</Response>`;
    const body = `SAMLResponse=${encodeURIComponent(Buffer.from(large).toString('base64'))}&RelayState=a`;
    const conversion = await decodeSamlRedirect(body);
    expect(conversion.ok && conversion.text === large).toBe(true);
  });
});

describe('calendar', () => {
  test.each([
    ['2024-01-15T12:00:00.123456789012Z', 'Europe/Paris', '2024-01-15T13:00:00.123456789012+01:00'],
    ['2024-03-31T01:00:00Z', 'europe/paris', '2024-03-31T03:00:00+02:00'],
    ['2024-01-01T00:00:00+02:00', ' -0330', '2023-12-31T18:30:00-03:30'],
    ['2024-01-01T00:00:00+02:00', 'UTC', '2023-12-31T22:00:00Z'],
    ['2024-03-10T04:00:00', 'America/New_York', '2024-03-10T04:00:00-04:00'],
    ['12:00:00Z', 'America/New_York', '08:00:00-04:00'],
    ['2024-01-01Z', '+01:00', /not an instant/],
    ['2024-01-01T00:00:00Z', '+15:00', /not a timezone/],
    ['2024-01-01T00:00:00Z', 'BST', /not a timezone/],
    ['2023-02-29T00:00:00Z', 'UTC', /28/],
  ])('%s in %s', (text, zone, wanted) => check(convertTimezone(text, zone, OPTIONS), wanted));

  test.each([
    ['2024-01-31T10:00:00+02:00', 'P1MT1H', '2024-02-29T11:00:00+02:00'],
    ['2024-03-01', '-P1W', '2024-02-23'],
    ['23:00:00', '1h 30min', '00:30:00'],
    ['PT45M', 'PT45M', 'PT1H30M'],
    ['2024-03-01', 'PT1H', /whole days/],
    ['23:00:00', 'P1M', /months/],
    ['23:00:00', '5m', /PT5M or P5M/],
    ['2024-03-01', 'soon', /P/],
    ['2024', 'P1D', /gYear/],
  ])('%s plus %s', (text, duration, wanted) => check(addDuration(text, duration), wanted));

  test.each([
    ['2024-01-01T00:00:00+01:00', '2024-01-02T00:00:00.5Z', 'P1DT1H0.5S'],
    ['2024-03-01', '2024-02-01T12:00:00', '-P28DT12H'],
    ['09:00:00', '17:30:00', 'PT8H30M'],
    ['2023-11', '2025-01', 'P1Y2M'],
    ['PT1H', 'P1D', 'PT23H'],
    ['2024-01-01Z', '2024-01-02', /timezone/],
    ['2024-01-01', '10:00:00', /date and a time/],
    ['2024-01-01', 'P1D', /duration/],
    ['1999', '2024', 'P25Y'],
    ['20240531', '20240601', /"20240531" would be read as a year/],
  ])('from %s to %s', (first, second, wanted) => check(difference(first, second), wanted));

  test.each([
    ['0', '1970-01-01T00:00:00Z'],
    ['-1.5', '1969-12-31T23:59:58.5Z'],
    ['1709249400', '2024-02-29T23:30:00Z'],
    ['1709249400123', '2024-02-29T23:30:00.123Z'],
    ['1709249400123456789', '2024-02-29T23:30:00.123456789Z'],
    ['12 o’clock', /not a count/],
  ])('the epoch time %s', (text, wanted) => check(epochToDateTime(text), wanted));

  test('to epoch seconds, with a note where UTC is assumed', () => {
    expect(dateTimeToEpoch('2024-03-01T01:30:00.000000000001+02:00')).toEqual({
      ok: true,
      text: '1709249400.000000000001',
    });
    expect(dateTimeToEpoch('1970-01-02')).toEqual({
      ok: true,
      text: '86400',
      note: expect.stringContaining('UTC'),
    });
    check(dateTimeToEpoch('10:00:00'), /not an instant/);
  });

  test('now', () => expect(currentDateTime(OPTIONS)).toBe('2024-07-01T17:30:00+05:30'));
});

describe('notes and refusals', () => {
  const done = (text, note?) => (note ? { ok: true, text, note } : { ok: true, text });
  const refusal = (message) => ({ ok: false, message });

  test.each([
    [() => convertTimezone('09:30:00.50+02:00 ', ' None ', OPTIONS), done('09:30:00.50 ')],
    [() => convertTimezone('2024-01-01Z', 'none', OPTIONS), done('2024-01-01')],
    [() => convertTimezone('09:30:00Z', '+01:00', OPTIONS), done('10:30:00+01:00')],
    [
      () => convertTimezone('2024-01-01', ' +01:00 ', OPTIONS),
      done('2024-01-01+01:00', 'The value had no timezone, so it was taken to be in +01:00'),
    ],
    [
      () => convertTimezone('09:30:00Z', 'nonesuch', OPTIONS),
      refusal(expect.stringMatching(/^"nonesuch" is not a timezone/)),
    ],
    [
      () => convertTimezone('09:30:00Z', 'or none', OPTIONS),
      refusal(expect.stringMatching(/^"or none" is not a timezone/)),
    ],
    [() => addDuration(' -P1Y', 'P2M'), done('-P10M')],
    [() => addDuration('2024-03-01', 'PT24H'), done('2024-03-02')],
    [() => addDuration('2024-03-01', 'PT1M'), refusal(expect.stringContaining('only whole days'))],
    [() => addDuration('2024-03-01', 'PT0.5S'), refusal(expect.stringContaining('only whole days'))],
    [() => addDuration('09:00:00', '1.000 days'), refusal(expect.stringContaining('"P"'))],
    [() => difference('P1Y', 'P2M'), done('-P10M', 'Minus 10 months')],
    [() => difference('2024', '2024'), done('P0M', '0 months')],
    [() => difference('2024', '12024'), done('P10000Y', '10,000 years')],
    [
      () => difference('2024', ' 202405 '),
      refusal('"202405" would be read as a year: write it as a date, such as 2024-05-31'),
    ],
    [() => difference('09:00:00.123456', '09:00:01.123456'), done('PT1S', '1 second')],
    [() => difference('P1D', '2024'), refusal('Only one of the two values is a duration')],
    [
      () => difference('2024', '2024-05'),
      refusal('There is no difference between a gYear and a gYearMonth to work out'),
    ],
    [
      () => difference('2024-05-01', '2024-05'),
      refusal('There is no difference between a date and a gYearMonth to work out'),
    ],
    [
      () => difference('--05', '--06'),
      refusal('There is no difference between a gMonth and a gMonth to work out'),
    ],
    [() => epochToDateTime(' 99999999999 '), done('5138-11-16T09:46:39Z')],
    [
      () => epochToDateTime('100000000000'),
      done('1973-03-03T09:46:40Z', 'The number was taken to count milliseconds'),
    ],
    [() => epochToDateTime(' x '), refusal('"x" is not a count of seconds, or of finer units, since 1970')],
    [() => dateTimeToEpoch('2024'), refusal('A gYear is not an instant')],
    [
      () => rewrapBase64('QUJD', { width: -1, separator: '\n' }),
      refusal('The width must be a whole number, or 0 for one line'),
    ],
    [
      () => decodeSamlRedirect(' http://idp.example.org/sso'),
      refusal(expect.stringContaining('no SAMLRequest')),
    ],
    [() => decodeSamlRedirect('/sso?a=b'), refusal(expect.stringContaining('no SAMLRequest'))],
    [() => decodeSamlRedirect('PGEv \r\n Pg%3d%3d&RelayState=a'), done('<a/>')],
    [
      () => decodeSamlRedirect(btoa('plain words')),
      refusal('The message is not deflated data, or it is cut short'),
    ],
    [
      () => decodeSamlRedirect(deflateSync(Buffer.alloc(40)).toString('base64')),
      refusal('The inflated message is not text'),
    ],
  ])('case %#', async (convert, wanted) => expect(await convert()).toStrictEqual(wanted));

  test('a fault of the program is not passed off as a refusal', () => {
    expect(() => attempted(() => JSON.parse('{'))).toThrow(SyntaxError);
  });
});
