// A copy of the checkout for the mutants to be placed in, and the bundle of its tests.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

/** Copies the files that Git does not ignore, and gives their paths. */
export function copyCheckout(checkout, sandbox) {
  const list = 'ls-files -z --cached --others --exclude-standard --deduplicate'.split(' ');
  const paths = execFileSync('git', list, { cwd: checkout, encoding: 'utf8' })
    .split('\0')
    .filter((path) => path && path !== 'node_modules' && existsSync(join(checkout, path)));
  for (const path of paths) cpSync(join(checkout, path), join(sandbox, path));
  symlinkSync(join(checkout, 'node_modules'), join(sandbox, 'node_modules'), 'junction');
  return paths;
}

const keepOwnUrl = {
  name: 'keep-own-url',
  setup(bundler) {
    bundler.onLoad({ filter: /\.(?:ts|mjs)$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path))),
      loader: 'ts',
    }));
  },
};

/**
 * Writes a module whose function gives a loader for each test file. Each call makes the tests and the source anew, so
 * that no table or cache is left from another mutant, and yet they are compiled only once.
 */
export async function bundleTests(sandbox, files, alias) {
  const loaders = files.map(
    (file) => `${JSON.stringify(file)}: () => import(${JSON.stringify(`./${file}`)})`,
  );
  const { outputFiles, metafile } = await build({
    stdin: { contents: `testFiles = { ${loaders.join(', ')} };`, resolveDir: sandbox },
    absWorkingDir: sandbox,
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    alias,
    plugins: [keepOwnUrl],
    logLevel: 'error',
  });
  const packages = new Set(Object.values(metafile.outputs)[0].imports.map(({ path }) => path));
  const imports = [];
  const body = outputFiles[0].text.replace(/^import (?:[\w\s$,*{}]+ from )?"([^"]+)";$/gm, (line, name) => {
    if (!packages.has(name)) return line;
    imports.push(line);
    return '';
  });
  const bundle = join(sandbox, 'tests.bundle.mjs');
  const text = `${imports.join('\n')}\nexport default function () { let testFiles;\n${body}\nreturn testFiles; }`;
  writeFileSync(bundle, text);
  return bundle;
}
