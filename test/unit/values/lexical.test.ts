import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toCodes } from '../../../shared/src/text/codes.js';
import { parseValue } from '../../../shared/src/values/index.js';
import { BinarySummary } from '../../../shared/src/values/lexical/binary.js';
import { CALENDAR_PARTS, CalendarFields, readCalendar } from '../../../shared/src/values/lexical/calendar.js';
import { DURATION_UNITS, DurationFields, readDuration } from '../../../shared/src/values/lexical/duration.js';
import { nearMisses, validLiterals } from '../../support/literals.js';

const LITERALS = validLiterals(12);
const calendar = new CalendarFields();
const duration = new DurationFields();

/** Reads the text between neighbours that would change its meaning if the reader strayed. */
function read(type, text, around = '') {
  const bounds = [toCodes(around + text + around), around.length, around.length + text.length] as const;
  if (type in DURATION_UNITS) return readDuration(...bounds, DURATION_UNITS[type], duration) && duration;
  return readCalendar(...bounds, CALENDAR_PARTS[type], '1.1', calendar) && calendar;
}

test.each([...Object.keys(CALENDAR_PARTS), ...Object.keys(DURATION_UNITS)])(
  'the %s reader agrees with the class on what is valid and canonical',
  (type) => {
    const canonical = LITERALS[type].map((text) => parseValue(type, text).value.toCanonicalString());
    const cut = fc.tuple(LITERALS[type], fc.nat(25)).map(([text, length]) => text.slice(0, length));
    const texts = fc.oneof(LITERALS[type], canonical, nearMisses(canonical), cut);
    const property = fc.property(
      texts,
      fc.constantFrom('0000', '-01', ':00', 'Z', 'S', '.5'),
      (text, around) => {
        const result = parseValue(type, text);
        fc.pre(result.ok || result.error.code === 'FORG0001');
        const fields = read(type, text, around);
        expect(fields && fields.isCanonical === (result.value?.toCanonicalString() === text.trim())).toBe(
          result.ok,
        );
        expect(Boolean(fields)).toBe(result.ok);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 1000 });
  },
);

test.each([
  ['date', `${'1'.repeat(400)}2000-02-29`],
  ['date', `-${'1'.repeat(30)}0004-02-29`],
  ['gYear', '2147483648'],
  ['dateTime', '2147483647-12-31T24:00:00'],
  ['duration', `P${'9'.repeat(400)}Y`],
  ['duration', 'P2147483648M'],
  ['duration', '-PT9223372036854775808S'],
])('a huge %s is valid, but overflows its class (%#)', (type, text) => {
  expect(read(type, text)).toBeTruthy();
  expect(parseValue(type, ` ${text} `).error).toMatchObject({
    code: 'FODT0001',
    start: 1,
    end: text.length + 1,
  });
});

describe.each([
  [
    'base64Binary',
    'base64',
    /^([A-Za-z\d+/]{4})*([A-Za-z\d+/]{2}[AEIMQUYcgkosw048]=|[A-Za-z\d+/][AQgw]==)?$/,
  ],
  ['hexBinary', 'hex', /^([\da-fA-F]{2})*$/],
] as const)('a %s summary', (type, encoding, grammar) => {
  const long = fc.uint8Array({ minLength: 150, maxLength: 600 }).map((bytes) => {
    const text = Buffer.from(bytes).toString(encoding);
    return encoding === 'hex' ? text.toUpperCase() : text.replace(/.{76}/g, '$&\r\n');
  });
  const texts = fc.oneof(
    LITERALS[type],
    long,
    nearMisses(long),
    fc.string({ unit: fc.constantFrom(...'AAa1= \n!') }),
  );
  const outcome = (summary, text) => ({
    isValid: summary.isValid,
    isCanonical: summary.isCanonical,
    octets: summary.octets,
    fault: summary.fault((offset) => text.slice(offset, offset + 40)),
  });

  test("follows the specification's grammar", () => {
    const property = fc.property(texts, (text) => {
      const bare = text.replace(encoding === 'hex' ? /^[ \t\r\n]+|[ \t\r\n]+$/g : /[ \t\r\n]/g, '');
      const summary = BinarySummary.of(text, type);
      expect(summary.isValid).toBe(grammar.test(bare));
      if (!summary.isValid) return;
      expect(summary.octets).toBe(Buffer.from(bare, encoding).length);
      expect(summary.isCanonical).toBe(encoding === 'base64' || bare === bare.toUpperCase());
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test('is the same however the text is cut and the parts are grouped', () => {
    const reused = new BinarySummary(type);
    const property = fc.property(texts, fc.array(fc.noBias(fc.nat()), { maxLength: 6 }), (text, places) => {
      const cuts = [
        0,
        ...places.map((place) => place % (text.length + 1)).sort((a, b) => a - b),
        text.length,
      ];
      const pieces = cuts.slice(1).map((end, index) => text.slice(cuts[index], end));
      const fromLeft = new BinarySummary(type);
      reused.reset();
      pieces.forEach((piece, index) => {
        reused.add(toCodes(`!${piece}!`).subarray(1), 0, piece.length, cuts[index]);
        fromLeft.append(BinarySummary.of(piece, type), cuts[index]);
      });
      const fromRight = pieces.reduceRight((rest, piece) => {
        const summary = BinarySummary.of(piece, type);
        summary.append(rest, piece.length);
        return summary;
      }, new BinarySummary(type));
      const whole = outcome(BinarySummary.of(text, type), text);
      for (const summary of [reused, fromLeft, fromRight]) expect(outcome(summary, text)).toEqual(whole);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
