// Lists the mutants that Stryker's instrumenter can make, draws the sample, and writes it into the source as switches.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Instrumenter } from '@stryker-mutator/instrumenter';

// The package offers no way to place one mutant of a node without the others, so its own step is wrapped.
const INSTRUMENTER = import.meta.resolve('@stryker-mutator/instrumenter');
const { transform } = await import(new URL('transformers/index.js', INSTRUMENTER));

/** What a placed mutant calls. These stand at a file's end, because its first line may be a shebang. */
const SWITCH = `
function stryMutAct_9fa48(id) { return globalThis.isMutantActive?.(+id); }
function stryCov_9fa48() {}
`;

export const hashOf = (...parts) => createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, 20);

/** Stryker takes the whole of `table as const` for a type and skips it. It does look inside `satisfies`. */
function exposeCasts(node) {
  if (node.type === 'TSAsExpression') node.type = 'TSSatisfiesExpression';
  for (const child of Object.values(node).flat()) if (typeof child?.type === 'string') exposeCasts(child);
}

/** `idOf` is asked about each mutant in turn, and those that it gives an id are placed. */
async function instrument(path, content, idOf) {
  let index = 0;
  const placeChosen = (ast, collector, context) => {
    const collect = (...args) => {
      const mutant = collector.collect(...args);
      const id = idOf(index++, mutant);
      return Object.assign(mutant, { id: String(id), ignoreReason: id === undefined ? 'not drawn' : '' });
    };
    exposeCasts(ast.root.program);
    transform(ast, { collect, hasPlacedMutants: () => false }, context);
  };
  const silent = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false };
  const { files } = await new Instrumenter(silent, undefined, undefined, placeChosen).instrument(
    [{ name: path, content, mutate: true }],
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  return files[0].content + SWITCH;
}

/** A mutant's fingerprint leaves out its path and line number, so that it is found again after its code has moved. */
async function mutantsIn(path, content) {
  const lines = content.split('\n');
  const mutants = [];
  const repeats = new Map();
  await instrument(path, content, (index, { original: { start, end, loc }, replacementCode }) => {
    const { line, column } = loc.start;
    const [original, replacement] = [content.slice(start, end), replacementCode].map((code) =>
      code.replace(/\s+/g, ' ').slice(0, 200),
    );
    const key = hashOf(lines[line - 1].trim(), original, replacement);
    repeats.set(key, (repeats.get(key) ?? 0) + 1);
    const fingerprint = `${key}-${repeats.get(key)}`;
    mutants.push({ index, line, column: column + 1, original, replacement, fingerprint });
  });
  return mutants;
}

/** All the mutants of these files. The list for each content is kept in the folder `cache`. */
export async function listMutants(root, paths, cache) {
  mkdirSync(cache, { recursive: true });
  const version = [import.meta.url, new URL('../../package.json', INSTRUMENTER)].map((url) =>
    readFileSync(new URL(url), 'utf8'),
  );
  const all = [];
  for (const path of paths) {
    const content = readFileSync(join(root, path), 'utf8');
    const file = join(cache, `${hashOf(...version, content)}.json`);
    if (!existsSync(file)) writeFileSync(file, JSON.stringify(await mutantsIn(path, content)));
    for (const mutant of JSON.parse(readFileSync(file, 'utf8'))) all.push({ path, ...mutant });
  }
  return all;
}

export function drawSample(mutants, seed, size) {
  return mutants
    .map((mutant) => ({ mutant, rank: hashOf(seed, mutant.path, mutant.fingerprint) }))
    .sort((a, b) => (a.rank < b.rank ? -1 : 1))
    .slice(0, size)
    .map(({ mutant }) => mutant);
}

/** Today's place of a mutant from an earlier run: in the same file, or else the only one like it. */
export function findAgain(mutants, { path, fingerprint }) {
  const alike = mutants.filter((mutant) => mutant.fingerprint === fingerprint);
  return alike.find((mutant) => mutant.path === path) ?? (alike.length === 1 ? alike[0] : undefined);
}

/** Rewrites the files under `root`. A mutant's id is its place in the sample. */
export async function placeMutants(root, sample) {
  const ids = new Map(sample.map(({ path, index }, id) => [`${path} ${index}`, id]));
  for (const path of new Set(sample.map((mutant) => mutant.path))) {
    const content = readFileSync(join(root, path), 'utf8');
    writeFileSync(join(root, path), await instrument(path, content, (index) => ids.get(`${path} ${index}`)));
  }
}
