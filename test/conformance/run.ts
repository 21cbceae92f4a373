import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { SuiteResult } from './suite.js';

const SUITES = [
  'qt3',
  'saxon',
  'xmlconf',
  'xsts',
  'corpus',
  'repairs',
  'audit',
  'coverage',
  'wild',
  'released',
];

const [referenceDir, ...chosen] = process.argv.slice(2);
if (!referenceDir || !existsSync(referenceDir) || chosen.some((name) => !SUITES.includes(name))) {
  console.error(`Usage: npm run conformance -- REFERENCE_DIR [${SUITES.join('|')}]…`);
  process.exit(2);
}

const names = chosen.length > 0 ? chosen : SUITES;
let failed = 0;
for (const name of names) {
  const suite = await import(`./${name}.js`);
  const result: SuiteResult = await suite.run(resolve(referenceDir));
  console.log(`${result.passed ? 'PASS' : 'FAIL'} ${name}`);
  for (const line of result.lines) console.log(`  ${line}`);
  if (!result.passed) failed++;
}
console.log(`conformance: ${names.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
