import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { DIFFERENCES } from './saxon/differences.js';
import { randomOperations } from './saxon/operations.js';
import type { SuiteResult } from './suite.js';
import { describeOperation, type Operation, perform } from './value-operations.js';

const COUNT = 200_000;
const JAR = process.env.SAXON_JAR ?? '/usr/share/java/Saxon-HE.jar';
const SEED = Number(process.env.SAXON_SEED ?? 1);
const ORACLE = fileURLToPath(new URL('saxon/Oracle.java', import.meta.url));

/** Random operations, on which the library must agree with Saxon-HE 9.9 but for the documented differences. */
export async function run(): Promise<SuiteResult> {
  if (!existsSync(JAR))
    return failure(`No Saxon-HE at ${JAR}: install Debian's libsaxonhe-java, or set SAXON_JAR`);
  if (spawnSync('java', ['-version']).error)
    return failure('No java on the PATH: install a JDK, version 11 or later');
  const operations = randomOperations(COUNT, SEED);
  const input = operations.map(request).join('');
  const java = spawnSync('java', ['-cp', JAR, ORACLE], { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
  const answers = java.stdout.split(/\r?\n/).slice(0, -1);
  if (java.status !== 0 || answers.length !== COUNT) {
    return failure(`Saxon did not run (it needs a full JDK and Saxon-HE 9.9): ${java.stderr.slice(0, 1000)}`);
  }

  const counts = new Map(DIFFERENCES.map((difference) => [difference, 0]));
  const misses: string[] = [];
  let same = 0;
  operations.forEach((operation, index) => {
    const ours = perform(operation);
    const saxons = answers[index];
    if (ours === saxons) return void same++;
    const difference = DIFFERENCES.find(({ explains }) => explains(operation, ours, saxons));
    if (difference) counts.set(difference, counts.get(difference)! + 1);
    else misses.push(`${describeOperation(operation)} gave ${ours}; Saxon gives ${saxons}`);
  });
  return {
    passed: misses.length === 0,
    lines: [
      `${COUNT} operations with seed ${SEED}: ${same} the same, ${misses.length} unexplained`,
      ...[...counts].map(([{ name }, count]) => `documented difference, ${name}: ${count}`),
      ...misses.slice(0, 50),
    ],
  };
}

function request({ op, xsdVersion, implicitTimezone, a, b, to }: Operation): string {
  const operands = [a, b].flatMap((literal) => [literal?.type, encodeURIComponent(literal?.text ?? '')]);
  return `${[op, xsdVersion, implicitTimezone, ...operands, to].join('\t')}\n`;
}

function failure(message: string): SuiteResult {
  return { passed: false, lines: [message] };
}
