// npm run mutate -- [--seed TEXT] [--size COUNT] [--only PART-OF-PATH]... [--concurrency COUNT]
//                   [--survivors] [--record FILE]
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import picomatch from 'picomatch';
import { tsImport } from 'tsx/esm/api';
import { reportOf, shareKilled } from './report.mjs';
import { drawSample, findAgain, hashOf, listMutants, placeMutants } from './sample.mjs';
import { bundleTests, copyCheckout } from './sandbox.mjs';
import { TestProcess } from './test-process.mjs';
import { Trial } from './trial.mjs';

const LEAST_SHARE_KILLED = 0.9;
const SOURCE = /^[^/]+\/src\/.*(?<!\.d)\.ts$/;
const CACHE = 'node_modules/.cache/xsdlens-mutation';

const { values: flags } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    size: { type: 'string', default: '400' },
    only: { type: 'string', multiple: true, default: [''] },
    concurrency: { type: 'string', default: '1' },
    survivors: { type: 'boolean' },
    record: { type: 'string', default: join(CACHE, 'last-run.json') },
  },
});

function refuse(message) {
  console.error(message);
  process.exit(2);
}

for (const name of ['size', 'concurrency']) {
  if (!/^[1-9]\d*$/.test(flags[name])) refuse(`--${name} must be a whole number above 0`);
}
if (flags.survivors && !existsSync(flags.record)) refuse(`No run is recorded in ${flags.record}`);
const earlier = flags.survivors && JSON.parse(readFileSync(flags.record, 'utf8'));

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'mutation-')));
const sandbox = join(scratch, 'checkout');
const processes = [];
process.on('exit', () => {
  for (const runner of processes) runner.stop();
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(130));

const paths = copyCheckout(process.cwd(), sandbox);
const isWanted = (path) => flags.only.some((part) => path.includes(part));
const sources = paths.filter((path) => SOURCE.test(path) && isWanted(path));
const population = await listMutants(sandbox, sources, CACHE);
const sample = earlier ? survivorsOf(earlier) : drawSample(population, flags.seed, Number(flags.size));
if (sample.length === 0) refuse('There is no mutant to try: see --only and --survivors');
await placeMutants(sandbox, sample);

const { default: config } = await tsImport(pathToFileURL('vitest.config.mjs').href, import.meta.url);
const isTest = picomatch(config.test.include, { ignore: 'test/mutation/**' });
const testHashes = Object.fromEntries(
  paths.filter((path) => isTest(path)).map((path) => [path, hashOf(readFileSync(join(sandbox, path)))]),
);
const files = Object.keys(testHashes).filter(
  (path) => !earlier || earlier.testHashes[path] !== testHashes[path],
);
if (files.length === 0) refuse('No test file is new or has changed since the recorded run');

const bundle = await bundleTests(sandbox, files, config.test.alias);
while (processes.length < Number(flags.concurrency)) {
  processes.push(new TestProcess({ sandbox, bundle, scratch, mutantCount: sample.length }));
}
const sourcePaths = sample.map(({ path }) => path);
const trial = new Trial(sourcePaths, processes, showProgress);
const mutants = (await trial.run(files)).map((outcome, id) => ({ ...sample[id], ...outcome }));

console.log(
  earlier
    ? `${sample.length} survivors, against ${files.length} new or changed test files\n`
    : `Seed ${flags.seed}: ${sample.length} of ${population.length} mutants, against ${files.length} test files\n`,
);
console.log(reportOf(mutants, trial.unreliable));
if (!earlier) writeFileSync(flags.record, JSON.stringify({ mutants, testHashes }, null, 1));
for (const runner of processes) runner.stop();
process.exitCode = !earlier && shareKilled(mutants) < LEAST_SHARE_KILLED ? 1 : 0;

function survivorsOf({ mutants }) {
  const found = new Set();
  for (const survivor of mutants.filter(({ status }) => status !== 'killed')) {
    const mutant = findAgain(population, survivor);
    if (mutant) found.add(mutant);
    else if (isWanted(survivor.path)) console.log(`${survivor.path}:${survivor.line} has changed since`);
  }
  return [...found];
}

function showProgress({ stage, done, total, killed }) {
  if (done % Math.ceil(total / 10) !== 0 && done !== total) return;
  console.error(`${Math.round(process.uptime())} s  ${stage}: ${done} of ${total}, ${killed} killed`);
}
