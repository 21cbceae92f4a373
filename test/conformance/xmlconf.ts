import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkFile } from '../../server/src/index.js';
import type { SuiteResult } from './suite.js';
import { unpacked } from './unpacked.js';

/** The W3C XML suite's cases that need no other file: a malformed one gets an error, and a well-formed one none. */
export async function run(referenceDir: string): Promise<SuiteResult> {
  const root = unpacked(referenceDir, 'xmlconf');
  const rows = readFileSync(join(root, 'cases.tsv'), 'utf8').trim().split('\n').slice(1);
  const counts = { malformed: { right: 0, all: 0 }, 'well-formed': { right: 0, all: 0 } };
  const misses: string[] = [];
  for (const [expected, file] of rows.map((row) => row.split('\t'))) {
    const error = (await checkFile(join(root, file))).find(({ severity }) => severity === 'error');
    counts[expected].all++;
    if ((expected === 'malformed') === (error !== undefined)) counts[expected].right++;
    else misses.push(`MISS ${file} (${expected}): ${error?.message ?? 'No error is found'}`);
  }
  const results = Object.entries(counts);
  return {
    passed: misses.length === 0 && results.every(([, { all }]) => all > 0),
    lines: [
      ...results.map(([kind, { right, all }]) => `Judged rightly, ${kind}: ${right} of ${all}`),
      ...misses,
    ],
  };
}
