import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkFile } from '../../server/src/index.js';
import type { SuiteResult } from './suite.js';
import { unpacked } from './unpacked.js';

/** The W3C XML Schema suite's instance tests that turn on values alone, through `checkFile`. */
export async function run(referenceDir: string): Promise<SuiteResult> {
  const root = unpacked(referenceDir, 'xsts');
  const rows = readFileSync(join(root, 'cases.tsv'), 'utf8').trim().split('\n').slice(1);
  const counts = { '1.0': { right: 0, all: 0 }, '1.1': { right: 0, all: 0 } };
  const misses: string[] = [];
  for (const row of rows) {
    const [, version, expected, schemas, instance] = row.split('\t');
    const xsdVersion = version as keyof typeof counts;
    const findings = await checkFile(join(root, instance), {
      schemas: schemas.split(' ').map((schema) => join(root, schema)),
      xsdVersion,
    });
    const errors = findings.filter(({ severity }) => severity === 'error');
    const valueErrors = errors.filter(({ code }) => !/^(xml|schema)/.test(code));
    counts[xsdVersion].all++;
    if (expected === 'valid' ? errors.length === 0 : valueErrors.length > 0) {
      counts[xsdVersion].right++;
      continue;
    }
    const said = (errors[0] ?? findings[0])?.message ?? 'No error is found';
    misses.push(`${instance} (${version}, ${expected}): ${said}`);
  }
  const results = Object.entries(counts);
  return {
    passed: misses.length === 0 && results.every(([, { all }]) => all > 0),
    lines: [...results.map(([version, { right, all }]) => `XSD ${version}: ${right} of ${all}`), ...misses],
  };
}
