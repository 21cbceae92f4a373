import type { Severity } from '../../../shared/src/problem.js';

const COUNTS = [
  'error',
  'warning',
  'info',
  'hint',
  'literals',
  'inferred',
  'fixable',
  'fixableIfForced',
  // Findings printed in one line. Their repairs were not worked out, so `fixable` does not count them.
  'brief',
  'filesWithUnusedHint',
  'filesWithSchema',
] as const;
const LISTS = ['unusedHints', 'schemaFaults', 'unusedSchemas'] as const;

/** The summary names only the first few of each list. */
const MAX_LISTED = 3;

/** What a check's summary is made from. Plain data, so that another thread can send it. */
export type Totals = Record<Severity | (typeof COUNTS)[number], number> &
  Record<(typeof LISTS)[number], string[]>;

export function emptyTotals(): Totals {
  return Object.fromEntries([...COUNTS.map((key) => [key, 0]), ...LISTS.map((key) => [key, []])]) as Totals;
}

export function addTo(total: Totals, totals: Totals): void {
  for (const key of COUNTS) total[key] += totals[key];
  for (const key of LISTS) {
    if (totals[key].length > 0)
      total[key] = [...new Set([...total[key], ...totals[key]])].slice(0, MAX_LISTED);
  }
}
