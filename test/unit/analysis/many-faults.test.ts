// The short cuts that a document full of faults takes must give what the long ways give.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { repairsOf, safeRepairEdits } from '../../../server/src/analysis/editing/fixes.js';
import { xsdLayouts } from '../../../server/src/dates/layouts/index.js';
import { readAnySpelling, readInParts } from '../../../server/src/dates/reading/index.js';
import { screenFor } from '../../../server/src/rules/demands.js';
import { toCodes } from '../../../shared/src/text/codes.js';
import { findingsIn, typed } from './documents.js';

const oneOf = (words: string) => fc.constantFrom(...words.split('|'));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));

const DATES = joined(
  oneOf('2020-02-29|2021-02-29|1999-12-31|2020-13-01|03/06/2020|25.12.2020|20200229|2020-02|'),
  oneOf(' | |T|t|_'),
  oneOf('10:00:00|00:14:60|24:00:00|09:05:07|9:5:07|10:30|010:00:00|'),
  oneOf('|||.5|.000|,25|.|:123| PM'),
  oneOf('|||Z|z|+01:00|-05:00|+0100|+01|-10:00!|+7200| UTC| EST|Z+01:00|+01:00[Europe/Paris]|-/2020:'),
);
const NEARLY_XSD = joined(
  oneOf('2020|2021|1900|0000'),
  oneOf('-01|-02|-04|-12|-00|-13'),
  oneOf('-01|-28|-29|-30|-31|-32|-00'),
  oneOf(' |T'),
  oneOf('00:00:00|09:14:07|23:59:59|23:59:60|24:00:00'),
  oneOf('||.5|.000'),
  oneOf('||Z|+01:00|-0500|+01|+7200|-10:00!|Z+01:00|+01:00[Europe/Paris]|-10:00:00|Zulu|+1pm|-2020'),
);
const OTHERS = oneOf('1,5|1,500|1 234|0xAB|a:b|P1W|1:30|QQ|QUJD!|TRUE| 1,5 |1&#44;5|1<!---->,5|');
const TYPES =
  'dateTime dateTimeStamp date time gYear decimal int duration hexBinary base64Binary boolean'.split(' ');

test('a date that is nearly as XSD wants it is read like any other', () => {
  fc.assert(
    fc.property(fc.oneof(DATES, NEARLY_XSD), oneOf('dateTime|date|time|gMonth'), (text, type) => {
      expect(readAnySpelling(text, xsdLayouts(type))).toEqual(readInParts(text, xsdLayouts(type)));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('the safe repair alone is the safe one among all', async () => {
  const values = fc.sample(fc.oneof(DATES, DATES, OTHERS), { seed: 2, numRuns: 200 });
  const rows = values.flatMap((value) => TYPES.map((type) => `<${type}>${value}</${type}>`));
  const text = `<r>${rows.join('')}</r>`;
  const options = {
    settings: { types: Object.fromEntries(TYPES.map((type) => [`//${type}`, `xs:${type}`])) },
  };
  const document = await typed(text, options);
  const literals = (await findingsIn(text, options)).map(({ literal }) => literal);
  const alone = literals.map((literal) => safeRepairEdits(document, literal));
  expect(alone).toEqual(
    literals.map((literal) =>
      repairsOf(document, literal)
        .find(({ safe }) => safe)
        ?.edits(),
    ),
  );
  expect(alone.filter(Boolean).length).toBeGreaterThan(30);
});

test('a date is screened when its weekday is right, and reported when it is not', async () => {
  const days = fc.sample(
    fc.date({ min: new Date('1600-01-01'), max: new Date('2400-01-01'), noInvalidDate: true }),
    { seed: 4, numRuns: 100 },
  );
  const right = days.map((day) => day.toUTCString());
  const wrong = right.map((text) => (text.startsWith('Mon') ? 'Tue' : 'Mon') + text.slice(3));
  const screen = screenFor([{ rule: 'weekday', by: 'RFC 822' }]);
  expect([...right, ...wrong].filter((text) => screen(toCodes(text), 0, text.length))).toEqual(right);
  const items = [...right, ...wrong].map((text) => `<item><pubDate>${text}</pubDate></item>`);
  const found = await findingsIn(`<rss version="2.0"><channel>${items.join('')}</channel></rss>`);
  expect(found.map(({ literal }) => literal.text)).toEqual(wrong);
});
