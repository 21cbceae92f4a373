import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseValue } from '../../../shared/src/values/index.js';
import { describeCharacter, quote } from '../../../shared/src/values/messages.js';
import { nearMisses, validLiterals } from '../../support/literals.js';

/** « and » mark the part that must be underlined. */
const FAULTS = {
  dateTime: [
    ['«»', 'The value is empty'],
    ['« \n»', 'The value is empty'],
    ['\n  2023-02-«29»T10:00:00Z ', 'February 2023 has 28 days'],
    ['1900-02-«29»T10:00:00', 'February 1900 has 28 days'],
    ['2024-04-«31»T10:00:00', 'April 2024 has 30 days'],
    ['2024-04-«00»T10:00:00', 'no day 00'],
    ['0000-«00»-00T00:00:00Z', 'no month 00'],
    ['2024-«13»-01T00:00:00Z', 'no month 13'],
    ['2024-01-01T«25»:00:00', 'no hour 25'],
    ['2024-01-01T«24»:00:00.1', 'only in 24:00:00'],
    ['2024-01-01T10:«60»:00', 'no minute 60'],
    ['2016-12-31T23:59:«60»Z', 'leap second'],
    ['2024-01-01T10:00:«64»', 'no second 64'],
    ['2024-01-01T10:00:«001»', 'seconds must have two digits'],
    ['2024-01-01T«1»:00:00', 'hour must have two digits'],
    ['2024-01-«011»T10:00:00', 'day must have two digits'],
    ['2024-01-01T«10:00»Z', 'seconds are missing'],
    ['2024-01-01T«10»', 'ends before the minutes'],
    ['2024-01-01T10:00:00«.»Z', 'needs a digit'],
    ['2024-01-01T10:00:00«,»5', 'not a comma'],
    ['2024-01-01« »10:00:00', 'not by a space'],
    ['2024-01-01«t»10:00:00', 'capital'],
    ['2024-01-01T10:00:00«z»', 'capital'],
    ['«2024-01-01»', 'date without a time'],
    ['«2024-01-01+01:00»', 'date without a time'],
    ['«10:00:00»', 'date is missing'],
    ['2024-01-01T10:00:00«+14:01»', '14:00'],
    ['2024-01-01T10:00:00+01:«60»', 'minutes run from 00 to 59'],
    ['2024-01-01T10:00:00«+0100»', 'colon'],
    ['2024-01-01T10:00:00«+02»', '+hh:mm'],
    ['2024-01-01T10:00:00« »+01:00', 'No space'],
    ['2024-01-01T10:00:00« 01:00»', 'starts with "+"'],
    ['2024-01-01T10:00:00« CST»', 'not by name'],
    ['2024-01-01T10:00:00« PM»', '24-hour'],
    ['2024-01-01T10:00:00«−05:00»', 'U+2212 (minus sign)'],
    ['2024-01-01T10:00:00Z«[UTC]»', 'after the timezone'],
    ['«20240101»T100000Z', 'hyphens'],
    ['«1676980800000»', 'epoch'],
    ['«Wed, 22 Mar 2017 10:00:00 GMT»', 'no year at the start'],
  ],
  dateTimeStamp: [['«2024-01-01T10:00:00»', 'needs a timezone']],
  date: [
    ['2023-07-19«\u00a0»', 'U+00A0 (no-break space)'],
    ['«\ufeff»2023-07-19', 'U+FEFF'],
    ['2023«😀»07-19', 'U+1F600'],
    ['2023«/»07/19', 'Expected "-"'],
    ['2023-«Jul»-19', 'two digits of the month'],
    ['2023-07-19«T10:00:00»', 'no time of day'],
    ['«31.12.2023»', 'year comes first'],
    ['«987»-01-01', 'at least four digits'],
    ['«02024»-01-01', 'cannot start with 0'],
    ['«+»2024-01-01', 'plus sign'],
    [`${'1'.repeat(400)}-02-«29»`, 'February of that year'],
  ],
  time: [
    ['«9»:05:00', 'hour must have two digits'],
    ['«2024-01-01»T10:00:00', 'no date'],
  ],
  gYear: [['2024«-05»', 'no month']],
  gYearMonth: [['2024-05«-31»', 'no day']],
  gMonthDay: [['--02-«30»', 'February has at most 29 days']],
  gMonth: [
    ['--05«--»', 'no hyphens after'],
    ['«05»', 'two hyphens'],
  ],
  gDay: [['---«32»', '31 days']],
  duration: [
    ['«PT»', 'needs a number'],
    ['P1D«T»', 'must be followed'],
    ['«1 day»', 'starts with "P"'],
    ['P«1W»', 'weeks'],
    ['P«2H»30M', 'need a "T"'],
    ['PT«2D»', 'before the "T"'],
    ['P1D«2Y»', 'order'],
    ['P1D«2D»', 'once'],
    ['PT«1.5H»', 'Only the seconds'],
    ['PT1«.»S', 'digit after'],
    ['PT«.»5S', 'digit before'],
    ['PT1«,»5S', 'comma'],
    ['P«-»1D', 'before the "P"'],
    ['«p»t15m', 'capitals'],
    ['PT15«m»', 'capitals'],
    ['PT«15»', 'H, M or S'],
    ['PT1H«T»1S', 'a number'],
    ['PT1S«Z»', 'after the seconds'],
  ],
  dayTimeDuration: [['P«1M»', 'no years or months']],
  yearMonthDuration: [['P1Y«2D»', 'only years and months']],
  base64Binary: [
    ['SG«k»', 'padding "="'],
    ['SA«=»', 'padding "=="'],
    ['SGk«==»', 'only "="'],
    ['QUJD«=»', 'no "="'],
    ['«=»QUJD', 'cannot start'],
    ['QUJD«R»\n', 'cut short'],
    ['A«B»==', 'leftover bits'],
    ['AA«B»=', 'leftover bits'],
    ['QUI«=»\nQ0Q=', 'two values'],
    ['«-»_-_', 'base64url'],
    ['QUI«%3D»', 'URL-encoded'],
    ['QUJD«\\n»QUJD', 'backslash'],
    ['server«.»crt', '"."'],
    [' «cid:part1»', 'attachment'],
    ['«data:text/plain;base64,»SGk=', '"data:" URI'],
    ['«https://example.com/a.png»', 'URL'],
    ['\n«-----BEGIN CERTIFICATE-----»\nQUJD', 'PEM'],
    ['QUJD\n«-----END CERTIFICATE-----»', 'PEM'],
  ],
  hexBinary: [
    ['AB«C» ', 'odd number'],
    ['12«G»4', '"G"'],
    [' 1A« »2B', 'white space'],
    ['1A«:»2B', '":"'],
    ['«0x»1A', '"0x"'],
  ],
};

describe.each(Object.entries(FAULTS))('%s', (type, cases) => {
  test.each(cases)('%j says %j', (marked, mention) => {
    expect(parseValue(type, marked.replace(/[«»]/g, ''))).toEqual({
      ok: false,
      error: {
        code: 'FORG0001',
        message: expect.stringContaining(mention),
        start: marked.indexOf('«'),
        end: marked.indexOf('»') - 1,
      },
    });
  });
});

test.each(Object.entries(validLiterals(12)))(
  'any fault in a %s is a short sentence about a part of the text',
  (type, valid) => {
    const padded = fc
      .tuple(nearMisses(valid), fc.constantFrom('9', 'x', '\u0001', ' .'))
      .map(([text, filler]) => {
        return text.slice(0, -2) + filler.repeat(500) + text.slice(-2);
      });
    const property = fc.property(
      fc.oneof(nearMisses(valid), padded, fc.string({ unit: 'binary' })),
      (text) => {
        const result = parseValue(type, text);
        if (result.ok) return;
        const { message, start, end } = result.error;
        expect(message).toMatch(/^[A-Z]\P{C}{10,200}[^.]$/u);
        expect(start).toBeGreaterThanOrEqual(0);
        expect(end).toBeGreaterThanOrEqual(text ? start + 1 : 0);
        expect(end).toBeLessThanOrEqual(text.length);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 1000 });
  },
);

test.each([
  ['G', '"G"'],
  [' ', 'a space'],
  ['\u00a0', 'U+00A0 (no-break space)'],
  ['\u001b', 'U+001B'],
  ['é', '"é" (U+00E9)'],
])('describes %j as %s', (character, description) => {
  expect(describeCharacter(character)).toBe(description);
});

test('quotes are short and show what is invisible', () => {
  expect(quote('a\n\u001b\u202eé')).toBe('"a\\n<U+001B><U+202E>é"');
  expect(quote('x'.repeat(1000))).toBe(`"${'x'.repeat(40)}…"`);
});
