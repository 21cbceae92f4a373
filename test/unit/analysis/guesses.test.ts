import { expect, test } from 'vitest';
import {
  countsUnder,
  guessesAbout,
  guessesThatFit,
  zoneRewordings,
} from '../../../server/src/analysis/editing/guesses.js';
import { bulkEdits } from '../../../server/src/analysis/index.js';
import { applyEdits, bulkEdited, opened, typed } from './documents.js';

const options = { settings: { types: { '//d': 'xs:date', '//e': 'xs:date', '//t': 'xs:dateTime' } } };
const field = (name: string, ...values: string[]) =>
  values.map((value) => `<${name}>${value}</${name}>`).join('');
const valuesIn = (text: string) => [...text.matchAll(/>([^<]+)</g)].map(([, value]) => value);

/** Makes a guess about the value that starts with `at`, for all like it. */
async function readAll(text: string, at: string, phrase: string) {
  const { analysis } = await opened(text, options);
  const literal = analysis.literalAt(text.indexOf(`>${at}`) + 2);
  const guess = guessesAbout(analysis.document, literal, ['Europe/Berlin']).find(
    (each) => each.phrase === phrase,
  );
  const edited = await bulkEdited(text, { kind: 'guess', field: literal.site.field, guess }, options);
  return { count: countsUnder(analysis.document, literal, [guess])[0], values: valuesIn(edited) };
}

test('day first serves the like values of one field, and no others', async () => {
  const text = `<r>${field('d', '03/06/2026', '25/12/2026', '05/05/2026', '2026-01-02', 'soon')}${field('e', '03/06/2026')}</r>`;
  expect(await readAll(text, '03/06', 'as day first')).toEqual({
    count: 3,
    values: ['2026-06-03', '2026-12-25', '2026-05-05', '2026-01-02', 'soon', '03/06/2026'],
  });
});

test.each([
  ['d', ['03/06/2026', '04/07/2026'], ['as month first', 'as day first']],
  ['d', ['03/06/2026', '05/05/2026', '2026-07-25', '25 July 2026'], ['as month first', 'as day first']],
  ['d', ['03/06/2026', '25/07/2026'], ['as day first']],
  ['d', ['03/06/2026', '7/25/26 10:00'], ['as month first']],
  ['d', ['03/06/2026', '25/07/2026', '07/25/2026'], []],
  ['d', ['03/06/26', '25/07/2026'], ['as day first, guessing the century']],
  ['n', ['1,500', '12'], ['with "," between thousands', 'with "," as the decimal mark']],
  ['n', ['1,500', '4,20'], ['with "," as the decimal mark']],
  ['n', ['1,500', '1,234.50'], ['with "," between thousands']],
])("a field's own values decide how all may be read: %s %j", async (name, values, phrases) => {
  const text = `<r>${field(name, ...values)}${field('e', '12/31/2026')}</r>`;
  const types = { ...options.settings.types, '//n': 'xs:decimal' };
  const { analysis } = await opened(text, { settings: { types } });
  const literal = analysis.literalAt(text.indexOf(values[0]) + 1);
  const guesses = guessesAbout(analysis.document, literal, []);
  const fitting = guessesThatFit(analysis.document, literal.site.field, guesses);
  expect(fitting.map(({ phrase }) => phrase)).toEqual(phrases);
  for (const guess of guesses) {
    const bulk = { kind: 'guess', field: literal.site.field, guess };
    expect((await bulkEdited(text, bulk, { settings: { types } })) !== text).toBe(fitting.includes(guess));
  }
});

test('a guess that a value past the first megabyte contradicts changes nothing, and is known for it', async () => {
  const filler = field('note', 'x'.repeat(1000)).repeat(1500);
  const text = `<r>${field('d', '03/06/2026')}${filler}${field('d', '25/07/2026')}</r>`;
  const { analysis } = await opened(text, options);
  const { document } = analysis;
  const literal = analysis.literalAt(text.indexOf('03/06') + 1);
  const { field: id } = literal.site;
  const outcomes = guessesThatFit(document, id, guessesAbout(document, literal, [])).map((guess) => {
    const chunks = [...bulkEdits(document, { kind: 'guess', field: id, guess })];
    return [
      guess.phrase,
      chunks.flatMap(({ edits }) => edits).length > 0,
      chunks.some((each) => each.isContradicted),
    ];
  });
  expect(outcomes).toEqual([
    ['as month first', false, true],
    ['as day first', true, false],
  ]);
});

test.each([
  ['xs:gMonthDay', '03/06', '25/07'],
  ['xs:dateTime', '03/06/2026 10:00', '25/07/2026 9:00 PM'],
  ['xs:date', '03.06.26', '25.07.1999'],
])('the order is shown in a field of %s too', async (type, open, plain) => {
  const text = `<r>${field('d', open, plain)}</r>`;
  const { analysis } = await opened(text, { settings: { types: { '//d': type } } });
  const literal = analysis.literalAt(text.indexOf(open) + 1);
  const guesses = guessesAbout(analysis.document, literal, []);
  const orders = (some) => some.map(({ phrase }) => /\w+ first/.exec(phrase)[0]);
  expect(orders(guesses)).toContain('month first');
  expect(orders(guessesThatFit(analysis.document, literal.site.field, guesses))).toEqual(['day first']);
});

test('counts are read as epoch seconds', async () => {
  const { values } = await readAll(
    `<r>${field('t', '1700000000', '1700000060')}</r>`,
    '17',
    'as epoch seconds',
  );
  expect(values).toEqual(['2023-11-14T22:13:20Z', '2023-11-14T22:14:20Z']);
});

test("in a zone, each time takes its own day's offset, and one that has a zone keeps it", async () => {
  const text = `<r>${field('t', '2024-01-15T10:00:00', '2024-07-15 10:00:00', '2024-07-15T10:00:00Z')}</r>`;
  expect((await readAll(text, '2024-01', 'in Europe/Berlin')).values).toEqual([
    '2024-01-15T10:00:00+01:00',
    '2024-07-15T10:00:00+02:00',
    '2024-07-15T10:00:00Z',
  ]);
});

test('the values of an inferred field can be read so too', async () => {
  const good = field(
    'on',
    '2026-01-02',
    '2026-01-03',
    '2026-01-04',
    '2026-01-05',
    '2026-01-06',
    '2026-01-07',
    '2026-01-08',
    '2026-01-09',
  );
  const { values } = await readAll(
    `<r>${field('on', '03/06/2026', '25/06/2026')}${good}</r>`,
    '03/06',
    'as day first',
  );
  expect(values.slice(0, 3)).toEqual(['2026-06-03', '2026-06-25', '2026-01-02']);
});

test('fixing all tells why each faulty value stays', async () => {
  const text = `<r>${field('d', '2026/01/02', '03/06/2026', 'soon', '2026-01-02')}<on>2026-02-30</on></r>`;
  const chunks = [...bulkEdits(await typed(text, options), { kind: 'repair', countsOutliers: true })];
  expect(chunks.flatMap(({ left }) => left)).toEqual(['needsGuess', 'hasNoRepair', 'isInferred']);
  expect(chunks.flatMap(({ edits }) => edits)).toHaveLength(1);
});

test.each([
  ['<t> 2024-05-31T09:30:00+02:00 </t>', '<t> 2024-05-31T09:30:00 </t>'],
  ['<d>2024-05-31</d>', '<d>2024-05-31Z</d>'],
  ['<feed xmlns="http://www.w3.org/2005/Atom"><updated>2024-05-31T09:30:00Z</updated></feed>', undefined],
])('the zone of %s is added or removed as its format allows', async (text, wanted) => {
  const { analysis } = await opened(text, options);
  const [first] = zoneRewordings(analysis.document, analysis.literalAt(text.indexOf('2024') + 1));
  expect(first && applyEdits(text, first.edits)).toBe(wanted);
});
