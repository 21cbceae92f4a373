import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import * as values from '../../../shared/src/values/index.js';
import { DIFFERENCES } from '../../conformance/saxon/differences.js';

const root = fileURLToPath(new URL('../../../', import.meta.url));
const page = readFileSync(join(root, 'docs/library.md'), 'utf8').replaceAll('\r\n', '\n');
const examples = [...page.matchAll(/^```ts\n(.*?)^```$/gms)].map((match) => ({
  heading: page
    .slice(0, match.index)
    .match(/^#+ .*/gm)
    .at(-1),
  source: match[1],
}));
const folder = mkdtempSync(join(tmpdir(), 'xsdlens-manual-'));
afterAll(() => rmSync(folder, { recursive: true }));

test.each(examples)('the example under $heading runs', async ({ source }) => {
  expect(source).toMatch(/^assert\./m);
  const outfile = join(folder, 'example.mjs');
  await build({
    stdin: { contents: source, loader: 'ts', resolveDir: root },
    alias: {
      xsdlens: join(root, 'server/src/index.ts'),
      'xsdlens/values': join(root, 'shared/src/values/index.ts'),
      'xsdlens/text': join(root, 'shared/src/text/index.ts'),
    },
    // Bundled CommonJS packages ask for Node's modules with require.
    banner: { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' },
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    format: 'esm',
    outfile,
  });
  const { status, stderr } = spawnSync(process.execPath, [outfile], { cwd: folder, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
});

test('the page names every export and every difference from Saxon', () => {
  const names = [...Object.keys(values), ...DIFFERENCES.map(({ name }) => `| ${name} `)];
  expect(names.filter((name) => !page.includes(name))).toEqual([]);
});
