// Draws the sample, and is the Stryker plugin that keeps every other mutant from being run.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { declareValuePlugin, PluginKind } from '@stryker-mutator/api/plugin';

/** The folders and files that are mutated, under the names that the report gives them. */
export const AREAS = {
  values: ['shared/src/values'],
  dates: ['server/src/dates', 'server/src/rules/dates'],
  repairs: ['server/src/repairs'],
  edits: ['canonical', 'bulk-edits', 'fixes', 'guesses'].map(
    (name) => `server/src/analysis/editing/${name}.ts`,
  ),
};

/** The same in Stryker's sandbox as in the checkout. */
export const pathOf = (file) =>
  /(?:server|shared)\/src\/.*/.exec(relative('.', file).replaceAll('\\', '/'))[0];

/** Of all the mutants that Stryker can make in the areas, those that the seed ranks first. */
export async function drawSample(seed, size, only = '') {
  const { Instrumenter } = await import('@stryker-mutator/instrumenter');
  const silent = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false };
  const files = Object.values(AREAS)
    .flat()
    .flatMap(filesIn)
    .filter((name) => name.includes(only))
    .map((name) => ({ name, content: readFileSync(name, 'utf8'), mutate: true }));
  // Ignored mutants are listed all the same, and the work of placing them is saved.
  const options = { plugins: null, excludedMutations: [], ignorers: [{ shouldIgnore: () => NOT_DRAWN }] };
  const { mutants } = await new Instrumenter(silent).instrument(files, options);
  const sample = mutants
    .map((mutant) => ({ range: rangeOf(mutant), rank: rankOf(mutant, seed) }))
    .sort((a, b) => (a.rank < b.rank ? -1 : 1))
    .slice(0, size);
  if (sample.length === 0) throw new Error('No mutant was drawn: see --size and --only');
  // The checker below runs in another process.
  process.env.XSDLENS_SAMPLE = JSON.stringify({ seed, lastRank: sample.at(-1).rank });
  return { population: mutants.length, ranges: sample.map(({ range }) => range) };
}

function filesIn(path) {
  if (path.endsWith('.ts')) return [path];
  const names = readdirSync(path, { recursive: true }).filter((name) => name.endsWith('.ts'));
  return names.map((name) => `${path}/${name.replaceAll('\\', '/')}`);
}

function rangeOf({ fileName, location: { start, end } }) {
  return `${pathOf(fileName)}:${start.line + 1}:${start.column}-${end.line + 1}:${end.column}`;
}

function rankOf(mutant, seed) {
  const key = `${seed} ${rangeOf(mutant)} ${mutant.mutatorName} ${mutant.replacement}`;
  return createHash('sha256').update(key).digest('hex');
}

export const NOT_DRAWN = 'Not in the sample';

/** Stryker is given ranges, and makes every mutant inside one. A checker is its only way to refuse a single mutant. */
const sampleChecker = {
  async init() {},
  async group(mutants) {
    return [mutants.map(({ id }) => id)];
  },
  async check(mutants) {
    const { seed, lastRank } = JSON.parse(process.env.XSDLENS_SAMPLE);
    const resultOf = (mutant) =>
      rankOf(mutant, seed) <= lastRank ? { status: 'passed' } : { status: 'compileError', reason: NOT_DRAWN };
    return Object.fromEntries(mutants.map((mutant) => [mutant.id, resultOf(mutant)]));
  },
};

export const strykerPlugins = [declareValuePlugin(PluginKind.Checker, 'sample', sampleChecker)];
