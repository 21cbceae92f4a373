import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import type { Plugin } from 'vitest/config';
import { CHECKOUT } from './programs.js';

/** The fakes are built with the source, so that the client and its tests share them. */
const SOURCE_IMPORT = /(?<=from ')[./]+\/(?:(?:client|server|shared)\/src|fake)\/[^']+(?=\.js')/g;

/** What stands in for the editor's packages. The paths are relative, since `npm run mutate` works in a copy. */
export const FAKE_PACKAGES = {
  vscode: './test/unit/client/fake/vscode.ts',
  'vscode-languageclient/browser': './test/unit/client/fake/language-client.ts',
  'vscode-languageclient/node': './test/unit/client/fake/language-client.ts',
  'vscode-languageclient': './test/unit/client/fake/language-client.ts',
};

/**
 * Gives the tests the source as esbuild bundles it for users. Vitest's own loader reaches every import and
 * `const enum` through a getter, which makes the hot loops many times slower. Watch mode keeps that loader.
 */
export function builtSource(): Plugin {
  let isWatching = false;
  let built: Promise<Map<string, string>> | undefined;
  return {
    name: 'built-source',
    enforce: 'pre',
    configureVitest({ vitest }) {
      isWatching = vitest.config.watch;
    },
    async resolveId(path, importer) {
      if (Object.values(FAKE_PACKAGES).includes(path)) return join(CHECKOUT, path);
      if (isWatching || !importer || !/\/(?:src|fake)\//.test(path)) return undefined;
      return (await (built ??= buildSource())).get(resolve(dirname(importer), path).replace(/\.js$/, ''));
    },
  };
}

/** Where each module that a test imports was built to. They share chunks, so that each class exists once. */
async function buildSource() {
  // In here the build finds its packages, and Vitest leaves it to Node.
  const folder = realpathSync(mkdtempSync(join(CHECKOUT, 'node_modules/.built-source-')));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const modules = [...new Set(['unit', 'protocol', 'cli', 'support'].flatMap(modulesImportedIn))];
  await build({
    entryPoints: modules.map((module) => `${module}.ts`),
    absWorkingDir: CHECKOUT,
    alias: FAKE_PACKAGES,
    outbase: CHECKOUT,
    outdir: folder,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    sourcemap: true,
    sourcesContent: false,
  });
  return new Map(modules.map((module) => [module, join(folder, `${relative(CHECKOUT, module)}.mjs`)]));
}

function modulesImportedIn(testFolder: string): string[] {
  const folder = join(CHECKOUT, 'test', testFolder);
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(folder, name))
    .flatMap((file) => {
      const paths = readFileSync(file, 'utf8').match(SOURCE_IMPORT) ?? [];
      return paths.map((path) => resolve(dirname(file), path));
    });
}
