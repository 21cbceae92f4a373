import { expect, test } from 'vitest';
import { Trial } from './trial.mjs';

/** Says whether a test fails, given the active mutants, the tests that ran before it, and how often it has run. */
type Fails = (active: number[], before: number[], runs: number) => boolean;

/** The status of each of four mutants, which all these tests reach. Slow tests are left out of the first try. */
async function statusesWith(tests: Fails[], time: number) {
  const runs = tests.map(() => 0);
  const runner = {
    stop() {},
    async run({ tests: chosen = [...tests.keys()], active = {} }) {
      const ids = Object.keys(active).map(Number);
      const results = chosen.map((index, place) => ({
        index,
        time,
        visits: { 0: 1, 1: 1, 2: 1, 3: 1 },
        error: tests[index](ids, chosen.slice(0, place), runs[index]++) ? 'failed' : undefined,
      }));
      return { loading: { time: 0, visits: {} }, tests: results };
    },
  };
  const outcomes = await new Trial(Array(4).fill('server/src/a.ts'), [runner]).run(['a.test.ts']);
  return outcomes.map(({ status }) => status[0]).join('');
}

const CASES: [string, Fails[], string][] = [
  ['kills each mutant that fails a test', [(ids) => ids.includes(1) || ids.includes(3)], 'sksk'],
  ['goes on after a failure', [(ids) => ids.includes(0), () => false, (ids) => ids.includes(2)], 'ksks'],
  [
    'kills by a test that needs an earlier one',
    [() => false, (ids, before) => !before.length || ids.includes(2)],
    'ssks',
  ],
  ['ignores a test that always fails', [() => true, (ids) => ids.includes(1)], 'skss'],
  ['ignores a test that fails from its second run on', [(_, __, runs) => runs > 0], 'ssss'],
  ['ignores a test that fails once', [(_, __, runs) => runs === 1], 'ssss'],
  ['ignores a test that fails every third time', [(_, __, runs) => runs % 3 === 1], 'ssss'],
  ['ignores a failure that takes two mutants', [(ids) => ids.includes(0) && ids.includes(3)], 'ssss'],
  [
    'takes back a kill when its test turns out flaky',
    [(_, __, runs) => runs === 1 || runs === 3 || runs > 4],
    'ssss',
  ],
];

test.each(CASES)('%s, among quick tests', async (_, tests, expected) => {
  expect(await statusesWith(tests, 1)).toBe(expected);
});

test.each(CASES)('%s, among slow tests', async (_, tests, expected) => {
  expect(await statusesWith(tests, 10_000)).toBe(expected);
});
