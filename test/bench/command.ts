// `xsdlens check` as a whole process, beside xmllint and Xerces.
import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle } from '../support/bundles.js';
import { findProgram, runProgram } from '../support/programs.js';
import { MB, writeDocument, writeSchema, type Shape } from './documents.js';
import { median, megabytes, memoryIn, milliseconds, type Figure } from './figures.js';

const ROUNDS = 15;
const XERCES_ROUNDS = 3;

export async function* measureCommand(folder: string): AsyncGenerator<Figure> {
  if (!findProgram('xmllint') || !findProgram('javac')) {
    throw new Error(
      'The comparison needs xmllint and a JDK: on Debian, libxml2-utils and default-jdk-headless',
    );
  }
  const cli = await bundle('cli');
  const schema = writeSchema(folder);
  runProgram('javac', ['-d', folder, fileURLToPath(new URL('Validate.java', import.meta.url))]);
  const check = (path: string) => [process.execPath, cli, 'check', path];
  const memoryFigure = (what: string, path: string, status = 0): Figure => {
    const peak = peakMemory(folder, check(path), status);
    return {
      work: `check, ${what}: peak memory`,
      result: megabytes(peak),
      target: 'under 150 MB',
      isMet: peak < 150e6,
    };
  };

  for (const shape of ['records', 'one line', 'one value'] as Shape[]) {
    const path = writeDocument(folder, shape, 100 * MB);
    // Streaming is quadratic in the length of one value.
    const xmllint = [
      'xmllint',
      '--noout',
      '--huge',
      ...(shape === 'one value' ? [] : ['--sax']),
      '--schema',
      schema,
      path,
    ];
    const rounds = Array.from({ length: ROUNDS }, () => [wallTime(check(path)), wallTime(xmllint)]);
    const [ours, theirs] = [0, 1].map((column) => median(rounds.map((round) => round[column])));
    // A machine's speed drifts, so each run is compared with its neighbour.
    const ratio = median(rounds.map(([own, other]) => own / other));
    const xerces = median(
      Array.from({ length: XERCES_ROUNDS }, () =>
        wallTime(['java', '-cp', folder, 'Validate', schema, path]),
      ),
    );
    yield {
      work: `check, 100 MB, ${shape}`,
      result: `${milliseconds(ours)}, ${ratio.toFixed(2)} of xmllint's ${milliseconds(theirs)} (Xerces ${milliseconds(xerces)})`,
      target: 'at most 0.75',
      isMet: ratio <= 0.75,
    };
    yield memoryFigure(`100 MB, ${shape}`, path);
    rmSync(path);
  }
  for (const shape of ['records', 'one value'] as Shape[]) {
    const path = writeDocument(folder, shape, 1000 * MB);
    yield { work: `check, 1 GB, ${shape}`, result: milliseconds(wallTime(check(path))) };
    yield memoryFigure(`1 GB, ${shape}`, path);
    rmSync(path);
  }
  const wrong = writeDocument(folder, 'all wrong', 52 * MB);
  yield { work: 'check, a million faults, each printed', result: milliseconds(wallTime(check(wrong), 1)) };
  yield memoryFigure('a million faults', wrong, 1);
}

function wallTime([program, ...args]: string[], expectedStatus = 0): number {
  const start = performance.now();
  const { status } = spawnSync(program, args, { stdio: 'ignore' });
  if (status !== expectedStatus) throw new Error(`${program} ${args.join(' ')} ended with status ${status}`);
  return performance.now() - start;
}

/** The process's own high-water mark: the one that `resourceUsage` gives is inherited from its parent. */
function peakMemory(folder: string, [node, ...args]: string[], expectedStatus: number): number {
  const hook = join(folder, 'report-memory.cjs');
  writeFileSync(
    hook,
    "process.on('exit', () => { const fs = require('fs'); fs.writeSync(3, fs.readFileSync('/proc/self/status')); });",
  );
  const { output, status } = spawnSync(node, ['--require', hook, ...args], {
    stdio: ['ignore', 'ignore', 'inherit', 'pipe'],
  });
  if (status !== expectedStatus) throw new Error(`${args.join(' ')} ended with status ${status}`);
  return memoryIn(String(output[3]), 'VmHWM');
}
