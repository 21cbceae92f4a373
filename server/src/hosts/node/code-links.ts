import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ProblemCode } from '../../../../shared/src/problem.js';

/** The manual that ships beside dist/. Only the CommonJS bundles have a `__dirname`, so the library cannot use it. */
export const CODES_PAGE = pathToFileURL(join(__dirname, '..', 'docs', 'diagnostics.md')).href;

let lineLinks: ReadonlyMap<string, string> | undefined;

/** Where a finding's code is explained. An editor opens the page as text and knows lines but no headings. */
export function codeLineLink(code: ProblemCode): string {
  lineLinks ??= new Map(
    pageLines().flatMap((line, index) =>
      line.startsWith('### ') ? [[line.slice('### '.length), `${CODES_PAGE}#L${index + 1}`] as const] : [],
    ),
  );
  return lineLinks.get(code) ?? `${CODES_PAGE}#${code}`;
}

function pageLines(): string[] {
  try {
    return readFileSync(new URL(CODES_PAGE), 'utf8').split(/\r?\n/);
  } catch {
    return [];
  }
}
