import { statSync } from 'node:fs';
import type { Arguments } from '../arguments.js';
import { Checker } from '../checker.js';
import { ExitStatus } from '../failure.js';
import { Fixer } from '../fixer.js';
import { WorkerThreads } from '../worker-threads.js';
import { STANDARD_INPUT } from '../paths.js';
import type { Report } from '../reporters/reporter.js';
import { Run } from '../run.js';
import { summary } from '../summary.js';
import { addTo, emptyTotals } from '../totals.js';
import { printable, stderr, stdout, printMessage } from '../terminal.js';

export async function check(args: Arguments): Promise<ExitStatus> {
  const { flags } = args;
  const run = await Run.of(args);
  const fixer = flags.fix && new Fixer(run, flags.force !== undefined);
  // The repaired document takes standard output.
  const output = fixer && run.files.includes(STANDARD_INPUT) ? stderr : stdout;
  const format = flags.format?.at(-1) ?? 'text';
  const options = { format, hasColor: output.hasColor, hints: flags.hints !== undefined };
  const checker = new Checker(run.documents, options);
  const report = checker.reporter.start(output);
  const emit: Report['add'] = (entry, severity) => report.add(entry, severity);
  const workers = new WorkerThreads(run.files, flags, options);
  const total = emptyTotals();
  try {
    if (!fixer && isWorthThreads(run.files)) await workers.start();
    for (const [index, path] of run.files.entries()) {
      run.showProgressOf(index);
      await fixer?.fix(path);
      const fromWorker = await workers.resultFor(index);
      fromWorker?.entries.forEach((entry) => emit(...entry));
      const { totals, status } = fromWorker ?? (await checker.check(path, emit));
      addTo(total, totals);
      if (status === ExitStatus.CouldNotRun) run.reportFailure(`${path} could not be read`);
      run.raiseStatus(status);
    }
  } finally {
    workers.stop();
  }
  const omissions = [report.close(), run.takeLeftOutNote()].filter((line) => line !== undefined);
  const facts = { fileCount: run.files.length, fixed: fixer?.fixed, namesSchema: !!flags.schema, omissions };
  for (const line of summary(total, facts)) {
    if (format === 'text' || format === 'github') output.write(`${printable(line)}\n`);
    else if (output !== stderr) printMessage(line);
  }
  output.flush();
  return run.status;
}

/** A thread compiles the program and the schemas anew, so it pays only from about this much text on. */
const WORTH_THREADS_BYTES = 64 << 20;
/** The fixed cost of a file, as the bytes of text that take as long to check. */
const BYTES_PER_FILE = 8 << 10;

function isWorthThreads(files: readonly string[]): boolean {
  if (files.length < 2) return false;
  let bytes = files.length * BYTES_PER_FILE;
  for (let index = 0; index < files.length && bytes < WORTH_THREADS_BYTES; index++)
    bytes += sizeOf(files[index]);
  return bytes >= WORTH_THREADS_BYTES;
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}
