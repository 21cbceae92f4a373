// The test process. It runs chosen tests of one file at a time with Vitest's own runner, without starting Vitest.
import { readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startTests } from '@vitest/runner';
import { getTests } from '@vitest/runner/utils';
import { vi } from 'vitest';
import '../support/time-zone.mjs';
import probe from './probe.cjs';

const { default: makeTestFiles } = await import(pathToFileURL(process.argv[2]));
const [root, environment] = [process.cwd(), { ...process.env }];
// The parent keeps the time, because it can also end a loop.
const config = {
  root,
  setupFiles: [],
  maxConcurrency: 5,
  sequence: { hooks: 'stack' },
  testTimeout: 0,
  hookTimeout: 0,
};

/** Written at once, so that the parent knows which test it was that never ended. */
const tell = (event) => writeSync(3, `${JSON.stringify(event)}\n`);

// What `vi` and `expect` look for in a worker of Vitest.
globalThis.__vitest_worker__ = { config, metaEnv: process.env };

let strayError;
process.on('uncaughtException', (error) => (strayError ??= error));
process.on('disconnect', () => process.exit());
process.setMaxListeners(0);
process.on('message', (job) => {
  const broken = (error) => ({ tests: [], stoppedAt: job.tests?.[0] ?? 0, error: error.stack });
  run(job)
    .catch(broken)
    .then((result) => process.send(result));
});
process.send('ready');

function enter({ folder, active, mutantCount }) {
  vi.useRealTimers().restoreAllMocks().unstubAllGlobals().unstubAllEnvs();
  process.chdir(root);
  for (const name of Object.keys(process.env)) if (!(name in environment)) delete process.env[name];
  Object.assign(process.env, environment, {
    TMPDIR: join(folder, 'tmp'),
    TEMP: join(folder, 'tmp'),
    XSDLENS_CACHE_DIR: join(folder, 'cache'),
    XSDLENS_MUTATION_JOB: JSON.stringify({ folder, active, mutantCount }),
  });
  probe.start({ folder, active, mutantCount });
  strayError = undefined;
}

/** Without `job.tests`, all the tests run, and a failure does not stop them. */
async function run(job) {
  enter(job);
  let logLength = 0;
  const takeVisits = () => {
    probe.report();
    const log = readFileSync(join(job.folder, 'visits'), 'latin1');
    const visits = {};
    for (const [, id, count] of log.slice(logLength).matchAll(/(\d+) (\d+)\n/g)) {
      visits[id] = (visits[id] ?? 0) + Number(count);
    }
    logLength = log.length;
    return visits;
  };
  const result = { tests: [] };
  let tests = [];
  let startTime = performance.now();
  const [file] = await startTests([join(root, job.file)], {
    config,
    importFile: () => makeTestFiles()[job.file](),
    trace: (...args) => args.at(-1)(),
    onCollected(files) {
      tests = getTests(files);
      const chosen = job.tests && new Set(job.tests);
      if (chosen) keepOnly(files[0], (test) => chosen.has(tests.indexOf(test)));
      result.loading = { visits: takeVisits(), time: performance.now() - startTime };
    },
    onBeforeTryTask(test) {
      tell({ index: tests.indexOf(test) });
      startTime = performance.now();
    },
    onAfterRunTask(test) {
      const error = test.result.state === 'fail' ? test.result.errors[0] : strayError;
      strayError = undefined;
      result.tests.push({
        index: tests.indexOf(test),
        name: test.name,
        time: performance.now() - startTime,
        visits: takeVisits(),
        error: error && String(error.message).slice(0, 300),
      });
      if (error && job.tests) keepOnly(test.file, (other) => other.result !== undefined);
    },
  });
  result.loading.lateVisits = takeVisits();
  const error = suiteErrorIn(file) ?? strayError;
  return { ...result, error: error && String(error.message).slice(0, 300) };
}

/** A suite without a test to run is skipped too, and with it its hooks. */
function keepOnly(task, isKept) {
  task.tasks?.forEach((child) => keepOnly(child, isKept));
  const hasWork = task.tasks ? task.tasks.some(({ mode }) => mode !== 'skip') : isKept(task);
  if (!hasWork && !task.result) task.mode = 'skip';
}

function suiteErrorIn({ tasks, result }) {
  return tasks && (result?.errors?.[0] ?? tasks.map(suiteErrorIn).find(Boolean));
}
