import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { SuiteResult } from './suite.js';
import { describeOperation, type Operation, perform } from './value-operations.js';

interface Case extends Operation {
  name: string;
  expect?: string | boolean;
  error?: string;
}

/** The value operations of the W3C QT3 suite. Every one must give the suite's result. */
export async function run(referenceDir: string): Promise<SuiteResult> {
  const lines = (await readFile(join(referenceDir, 'qt3-values.jsonl'), 'utf8')).split('\n').filter(Boolean);
  const misses = lines.flatMap((line) => {
    const testCase: Case = JSON.parse(line);
    const expected = testCase.error ? `!${testCase.error}` : String(testCase.expect);
    const actual = perform(testCase);
    return actual === expected
      ? []
      : `${testCase.name}: ${describeOperation(testCase)} gave ${actual}, not ${expected}`;
  });
  return {
    passed: lines.length > 0 && misses.length === 0,
    lines: [`${lines.length - misses.length} of ${lines.length} cases`, ...misses],
  };
}
