import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT } from '../../support/programs.js';

const read = (file: string) => readFileSync(join(CHECKOUT, file), 'utf8');
const withoutCodeBlocks = (page: string) => read(page).replace(/^```.*?^```/gms, '');

function filesIn(folder: string, ending: string): string[] {
  return readdirSync(join(CHECKOUT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));
}

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page: string): string[] {
  return [...withoutCodeBlocks(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** The files that a page links to, from the checkout's root, each with its anchor if it has one. */
function linksOf(page: string): [file: string, anchor?: string][] {
  return [...withoutCodeBlocks(page).matchAll(/\]\((?![a-z]+:)([^)#]*)(?:#([^)]*))?\)/g)].map(
    ([, path, anchor]) => [path ? join(dirname(page), path) : page, anchor],
  );
}

function isBroken([file, anchor]: [string, string?]): boolean {
  return !existsSync(join(CHECKOUT, file)) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
}

const manual = filesIn('docs', '.md');
const pages = ['README.md', ...manual];

test.each(pages)('the links of %s lead to files and headings', (page) => {
  expect(linksOf(page).filter(isBroken)).toEqual([]);
});

test('another page links to each page of the manual', () => {
  const linked = pages.flatMap((page) => linksOf(page).flatMap(([file]) => (file === page ? [] : [file])));
  expect(manual.filter((page) => !linked.includes(page))).toEqual([]);
});

test('the pages that the source and the manifest name exist', () => {
  const sources = ['client/src', 'server/src', 'shared/src'].flatMap((folder) => filesIn(folder, '.ts'));
  const named = [...sources, 'package.json', 'esbuild.config.mjs']
    .flatMap((file) => [...read(file).matchAll(/\b(docs\/[\w./-]+\.(?:md|json))(?:#([\w-]+))?/g)])
    .map(([, file, anchor]): [string, string?] => [file, anchor]);
  expect(named).not.toEqual([]);
  expect(named.filter(isBroken)).toEqual([]);
});
