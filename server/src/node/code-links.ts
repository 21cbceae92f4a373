import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ProblemCode } from '../../../shared/src/problem.js';

/** The manual that ships beside dist/. Only the CommonJS bundles have a `__dirname`, so the library cannot use it. */
export const CODES_PAGE = pathToFileURL(join(__dirname, '..', 'docs', 'diagnostics.md')).href;

/** Where a finding's code is explained. */
export function codeLink(code: ProblemCode): string {
  return `${CODES_PAGE}#${code}`;
}
