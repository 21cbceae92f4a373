import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';
import * as temporal from 'temporal-polyfill';
import { expect, test } from 'vitest';
import * as checking from '../../../server/src/index.js';
import * as text from '../../../shared/src/text/index.js';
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
const MODULES = {
  xsdlens: checking,
  'xsdlens/values': values,
  'xsdlens/text': text,
  'temporal-polyfill': temporal,
};
const AsyncFunction = (async () => {}).constructor;

test.each(examples)('the example under $heading runs', async ({ source }) => {
  expect(source).toMatch(/^assert\./m);
  const { code } = await transform(source, { loader: 'ts' });
  const body = code.replace(/^import (.*?) from (".*?");$/gms, 'const $1 = modules[$2];');
  await AsyncFunction('modules', 'assert', body)(MODULES, assert);
});

test('the page names every export and every difference from Saxon', () => {
  const names = [
    ...Object.keys({ ...checking, ...values, ...text }),
    ...DIFFERENCES.map(({ name }) => `| ${name} `),
  ];
  expect(names.filter((name) => !page.includes(name))).toEqual([]);
});
