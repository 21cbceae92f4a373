// Decides which tests run with which mutants, and when a failure counts as a kill.
import { basename } from 'node:path';

/** What a mutant's first try, alone, may cost. */
const FIRST_TRY = { files: 4, milliseconds: 500 };
/** A test has hung once it takes `factor` times as long as without a mutant, and `slack` milliseconds more. */
const TIME_LIMIT = { factor: 5, slack: 5000 };
/** Likewise for the visits to a mutant, which show most endless loops sooner. */
const VISIT_LIMIT = { factor: 100, slack: 1_000_000 };
const BASELINE_TIME_LIMIT = 300_000;

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const wordsOf = (path) => path.toLowerCase().replace(/\..*/, '').split(/[/-]/);
const halves = (list) => [list.slice(0, list.length >> 1), list.slice(list.length >> 1)];

function visitsIn({ loading, tests }) {
  const total = new Map();
  for (const visits of [loading?.visits, loading?.lateVisits, ...tests.map((test) => test.visits)]) {
    for (const [id, count] of Object.entries(visits ?? {})) total.set(+id, (total.get(+id) ?? 0) + count);
  }
  return total;
}

export class Trial {
  /** Each test file's run without a mutant. */
  #baselines = new Map();
  #kills = new Map();
  /** The tests and files that failed without a mutant, each with its message. They kill nothing. */
  unreliable = new Map();

  /** `paths` has each mutant's source file, by id. */
  constructor(paths, processes, onProgress = () => {}) {
    Object.assign(this, { paths, processes, onProgress });
  }

  /** Gives each mutant's outcome, by id. */
  async run(files) {
    const ids = [...this.paths.keys()];
    await this.#each('Files run without mutants', files, (runner, file) => this.#measure(runner, file));
    await this.#each('Mutants tried alone', ids, (runner, id) => this.#tryAlone(runner, id));
    const baselines = [...this.#baselines.values()].sort((a, b) => a.time - b.time);
    await this.#each('Files run with the rest', baselines, (runner, baseline) => {
      const group = ids.filter((id) => baseline.visits.has(id) && this.#isAlive(id));
      return this.#tryTogether(runner, baseline, group);
    });
    return ids.map((id) => {
      if (!this.#isAlive(id)) return { status: 'killed', ...this.#kills.get(id) };
      return { status: baselines.some(({ visits }) => visits.has(id)) ? 'survived' : 'not reached' };
    });
  }

  async #each(stage, items, act) {
    const queue = [...items];
    let done = 0;
    const work = async (runner) => {
      while (queue.length > 0) {
        await act(runner, queue.shift());
        this.onProgress({ stage, done: ++done, total: items.length, killed: this.#kills.size });
      }
    };
    await Promise.all(this.processes.map(work));
  }

  #isAlive(id) {
    return !this.#kills.has(id) || this.unreliable.has(this.#kills.get(id).test);
  }

  async #measure(runner, file) {
    const result = await runner.run({ file, timeLimit: () => BASELINE_TIME_LIMIT });
    if (result.error) return void this.unreliable.set(file, result.error);
    const tests = new Map();
    for (const test of result.tests) {
      test.title = `${file}, test ${test.index + 1}: ${test.name}`;
      if (test.error) this.unreliable.set(test.title, test.error);
      else tests.set(test.index, test);
    }
    const time = result.loading.time + sum(result.tests.map((test) => test.time));
    this.#baselines.set(file, { file, tests, time, loading: result.loading, visits: visitsIn(result) });
  }

  /** Runs tests up to the first that fails. `leastTime` is what they have just been seen to need. */
  async #attempt(runner, { file, tests, loading, visits }, indexes, ids, leastTime = 0) {
    const limitOf = ({ factor, slack }, usual) => factor * usual + slack;
    const active = Object.fromEntries(ids.map((id) => [id, limitOf(VISIT_LIMIT, visits.get(id))]));
    const timeLimit = (index) => limitOf(TIME_LIMIT, Math.max(leastTime, (tests.get(index) ?? loading).time));
    const start = performance.now();
    const result = await runner.run({ file, tests: indexes, active, timeLimit });
    const failed = result.tests.find((test) => test.error);
    const error = failed?.error ?? result.error;
    // A hook that failed is charged to the first test that it kept from running, or else to the last.
    const notRun = indexes.find((index) => !result.tests.some((test) => test.index === index));
    const failedAt =
      error === undefined ? undefined : (failed?.index ?? result.stoppedAt ?? notRun ?? indexes.at(-1));
    const reached = result.loading ? ids.filter(Map.prototype.has, visitsIn(result)) : ids;
    return { failedAt, error, reached, time: performance.now() - start };
  }

  /** Most mutants fall to a few quick tests that reach them, in the files whose names are most like their own. */
  async #tryAlone(runner, id) {
    const words = wordsOf(this.paths[id]);
    const plans = [...this.#baselines.values()]
      .filter(({ visits }) => visits.has(id))
      .map((baseline) => {
        const all = [...baseline.tests.values()];
        const reaching = all.filter(({ visits }) => id in visits);
        const likeness =
          wordsOf(baseline.file).filter((word) => words.includes(word)).length +
          wordsOf(basename(baseline.file)).filter((word) => words.includes(word)).length;
        const tests = (reaching.length > 0 ? reaching : all).sort((a, b) => a.time - b.time);
        const cost = 30 + baseline.loading.time + (tests[0]?.time ?? Infinity);
        return { baseline, tests, promise: (4 ** likeness * Math.sqrt(1 + reaching.length)) / cost };
      })
      .sort((a, b) => b.promise - a.promise);
    for (const { baseline, tests } of plans.slice(0, FIRST_TRY.files)) {
      let time = 0;
      const quick = tests.filter((test) => (time += test.time) < FIRST_TRY.milliseconds / 2);
      const indexes = quick.map(({ index }) => index).sort((a, b) => a - b);
      if (indexes.length === 0) continue;
      const { failedAt } = await this.#attempt(runner, baseline, indexes, [id]);
      if (failedAt !== undefined && (await this.#confirm(runner, baseline, [failedAt], id))) return;
    }
  }

  /**
   * Those that are left mostly survive, so they are active together and share one run of the whole file. One mutant
   * can hide another, which may cost a kill but never makes one.
   */
  async #tryTogether(runner, baseline, ids) {
    const living = () => ids.filter((id) => this.#isAlive(id));
    const all = [...baseline.tests.keys()].filter(
      (index) => !this.unreliable.has(baseline.tests.get(index).title),
    );
    const seen = new Set();
    let rest = all;
    while (rest.length > 0 && living().length > 0) {
      const { failedAt, reached } = await this.#attempt(runner, baseline, rest, living());
      for (const id of reached) seen.add(id);
      if (failedAt === undefined) break;
      // A test may depend on those before it.
      const upToFailure = all.filter((index) => index <= failedAt);
      const isExplained =
        (await this.#blame(runner, baseline, [failedAt], reached)) ||
        (await this.#blame(runner, baseline, upToFailure, living()));
      rest = rest.filter((index) => index > failedAt || (isExplained && index === failedAt));
    }
    const bypassed = living().filter((id) => !seen.has(id));
    if (bypassed.length < ids.length) await this.#tryTogether(runner, baseline, bypassed);
  }

  /** Halves the group until a mutant fails the tests alone, and says whether one was killed. */
  async #blame(runner, baseline, indexes, ids) {
    if (ids.length === 0 || this.unreliable.has(baseline.tests.get(indexes.at(-1)).title)) return false;
    const { failedAt, reached } = await this.#attempt(runner, baseline, indexes, ids);
    if (failedAt !== indexes.at(-1)) return false;
    if (ids.length === 1) return reached.length === 1 && this.#confirm(runner, baseline, indexes, ids[0]);
    const parts = reached.length === 1 ? [reached] : halves(reached);
    for (const part of parts) if (await this.#blame(runner, baseline, indexes, part)) return true;
    return false;
  }

  /** A test that failed with a mutant must pass without it, fail with it again, and pass again. */
  async #confirm(runner, baseline, indexes, id) {
    const { title } = baseline.tests.get(indexes.at(-1));
    const passesWithout = async () => {
      const result = await this.#attempt(runner, baseline, indexes, [], BASELINE_TIME_LIMIT / 10);
      if (result.failedAt === undefined) return result;
      // What a mutant left in the process must not fail the next test too.
      runner.stop();
      const hadItsPredecessors = indexes.length > 1 || indexes[0] === baseline.tests.keys().next().value;
      if (hadItsPredecessors && result.failedAt === indexes.at(-1)) this.unreliable.set(title, result.error);
    };
    const control = await passesWithout();
    if (!control) return false;
    const { failedAt, error, reached } = await this.#attempt(runner, baseline, indexes, [id], control.time);
    if (failedAt !== indexes.at(-1) || reached.length === 0 || !(await passesWithout())) return false;
    this.#kills.set(id, { test: title, error });
    return true;
  }
}
