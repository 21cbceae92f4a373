import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ProblemCode } from '../../../shared/src/problem.js';

/** The manual that ships beside dist/. Only the CommonJS bundles have a `__dirname`, so the library cannot use it. */
export const CODES_PAGE = pathToFileURL(join(__dirname, '..', 'docs', 'diagnostics.md')).href;

/** Where a finding's code is explained. */
export function codeLink(code: ProblemCode): string {
  return `${CODES_PAGE}#${code}`;
}

let pageLines: string[] | undefined;

/** The same for an editor, which opens the page as text and knows lines but no headings. */
export function codeLineLink(code: ProblemCode): string {
  try {
    pageLines ??= readFileSync(new URL(CODES_PAGE), 'utf8').split(/\r?\n/);
  } catch {
    pageLines = [];
  }
  const index = pageLines.indexOf(`### ${code}`);
  return index < 0 ? codeLink(code) : `${CODES_PAGE}#L${index + 1}`;
}
