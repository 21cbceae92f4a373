// Each figure of docs/inference.md, from both sides.
import { describe, expect, test } from 'vitest';
import { typedLiterals } from '../../../server/src/analysis/index.js';
import { findingsIn, typed } from '../analysis/documents.js';

const BLOB = Buffer.from(Array.from({ length: 300 }, (_, index) => index * 37)).toString('base64');
const DAMAGED = `${BLOB.slice(0, 45)}*${BLOB.slice(46)}`;
const [DATE, NEAR] = ['2024-03-01', '01.03.2024'];

const times = (count: number, value: string): string[] => Array(count).fill(value);
const field = (values: string[], name = 'placed') =>
  `<a>${values.map((value) => `<${name}>${value}</${name}>`).join('')}</a>`;
const outliers = async (values: string[], name?: string) =>
  (await findingsIn(field(values, name))).map(({ literal }) => literal.text);
const typesIn = async (values: string[]) =>
  [...typedLiterals(await typed(field(values)))].flatMap(({ literals }) =>
    literals.map(({ binding }) => binding.type.builtIn),
  );

describe.each([
  [DATE, NEAR, 'PT1H'],
  ['2024-03-01T08:00:00Z', '2024-03-01 08:00:00Z', '08:00:00'],
  ['08:00:00', '8:00', DATE],
  ['PT1H', 'P1H', '08:00:00'],
])('among values like %s, the near miss %s', (valid, near, otherKind) => {
  test.each([
    ['needs three valid values', 3, [near]],
    ['needs two valid values for each near miss', 4, [near, near]],
    ['needs six for three', 6, [near, near, near]],
    ['needs ten for a number', 10, [near, '17']],
    ['needs twenty for a number and a code', 20, [near, '17', 'AB-12']],
    ['needs ten for a value of another kind', 10, [near, otherKind]],
    ['needs one for every two words', 4, [near, ...times(8, 'never')]],
    ['needs four for seven words', 4, [near, ...times(7, 'never')]],
    ['needs no more for blanks', 3, [near, ...times(20, ' ')]],
  ])('%s', async (_, needed, others) => {
    expect(await outliers([...times(needed, valid), ...others])).toEqual(
      others.filter((each) => each === near),
    );
    expect(await outliers([...times(needed - 1, valid), ...others])).toEqual([]);
  });
});

test('dates and dateTimes count together, and impossible ones do not count against them', async () => {
  const impossible = ['2024-02-30', '2024-02-30T08:00:00'];
  expect(await outliers([DATE, DATE, `${DATE}T08:00:00`, NEAR, ...impossible])).toEqual([
    NEAR,
    ...impossible,
  ]);
});

test('among dates and dateTimes, a near miss is held to the kind that it resembles', async () => {
  const values = [DATE, DATE, DATE, `${DATE}T08:00:00`, NEAR, `${NEAR} 08:00`];
  expect((await findingsIn(field(values))).map(({ type }) => type)).toEqual(['xs:date', 'xs:dateTime']);
});

test.each([
  [['08:00:00'], []],
  [times(2, '08:00:00'), ['time', 'time']],
  [['P2D'], []],
  [times(2, 'P2D'), ['duration', 'duration']],
  [[...times(2, 'P2D'), ...times(2, '08:00:00')], []],
  [[DATE], ['date']],
  [[DATE, '4711-22-33'], []],
  [
    [DATE, DATE, '4711-22-33'],
    ['date', 'date'],
  ],
  [[`${DATE}T08:00:00`, ...times(3, '4711-22-33')], ['dateTime']],
  [[BLOB.slice(0, 156)], []],
  [[BLOB.slice(0, 160)], ['base64Binary']],
  [[BLOB, ...times(3, DAMAGED)], []],
])('which values get a type: case %#', async (values, types) => expect(await typesIn(values)).toEqual(types));

test.each([
  ['1699', false],
  ['1700', true],
  ['2199', true],
  ['2200', false],
])('an impossible day in the year %s is suspect alone: %s', async (year, isSuspect) => {
  for (const value of [`${year}-02-30`, `${year}-02-30T08:00:00`])
    expect(await outliers([value])).toEqual(isSuspect ? [value] : []);
});

test('damaged base64 is suspect from 160 characters on', async () => {
  expect(await outliers([DAMAGED.slice(0, 159)])).toEqual([]);
  expect(await outliers([DAMAGED.slice(0, 160)])).toHaveLength(1);
});

test.each([
  [0, 2, 2],
  [0, 3, 0],
  [2, 3, 0],
  [3, 3, 3],
])('beside %i sound values, %i of damaged base64 give %i warnings', async (sound, damaged, warnings) => {
  expect(await outliers([...times(sound, BLOB), ...times(damaged, DAMAGED)])).toHaveLength(warnings);
});

test.each([
  [0, 2, [], 2],
  [0, 3, [], 0],
  [5, 3, [], 0],
  [6, 3, [], 3],
  [0, 1, ['17'], 0],
  [0, 1, [NEAR], 0],
  [0, 1, ['never'], 1],
  [1, 1, ['17'], 1],
])(
  'beside %i dates, %i with the day first and %j give %i warnings',
  async (dates, swapped, rest, warnings) => {
    expect(await outliers([...times(dates, DATE), ...times(swapped, '2024-25-03'), ...rest])).toHaveLength(
      warnings,
    );
  },
);

test.each(['part', 'SKU', 'serial', 'article_no', 'item-nr', 'modelNum', 'SerialNumber', 'sparePartId'])(
  'a value of <%s> is a part number',
  async (name) => {
    expect(await outliers([...times(4, DATE), '2024-02-30', NEAR], name)).toEqual([]);
    expect(await outliers(['2024-02-30T08:00:00'], name)).toHaveLength(1);
  },
);

test.each(['orderNumber', 'docNo', 'zipCode', 'ref', 'version', 'userId'])(
  'a value of <%s> is taken for a code only if it is far from a date, and the field has no dates',
  async (name) => {
    expect(await outliers(['2018-38-06'], name)).toEqual([]);
    expect(await outliers([DATE, '2018-38-06'], name)).toHaveLength(1);
    expect(await outliers(['2018-02-30'], name)).toHaveLength(1);
  },
);

test.each(['valid', 'paid', 'void', 'partNumberSince', 'depart', 'partial', 'codeFreeze'])(
  '<%s> is not the name of a code',
  async (name) => expect(await outliers(['2018-38-06'], name)).toHaveLength(1),
);
