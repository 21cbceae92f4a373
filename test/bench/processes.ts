// Timing whole processes.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from '../support/bundles.js';
import { median, megabytes, memoryIn, milliseconds, type Figure, type Plan } from './figures.js';

const ROUNDS = 15;
const MOST_MEMORY = 150e6;

interface Launch {
  readonly words: readonly string[];
  /** Where it runs, and so where the command looks for schemas. */
  readonly folder: string;
  /** The exit status that shows that it has done its work, if not 0. */
  readonly status?: number;
}

export async function checkCommand(folder: string, ...args: string[]): Promise<Launch> {
  return { words: [process.execPath, await bundle('cli'), 'check', ...args], folder };
}

export function xmllint(folder: string, ...args: string[]): Launch {
  return { words: ['xmllint', '--noout', '--nonet', '--huge', ...args], folder };
}

export function wallTime({ words: [program, ...args], folder, status: expected = 0 }: Launch): number {
  const start = performance.now();
  const { status } = spawnSync(program, args, { stdio: 'ignore', cwd: folder });
  if (status !== expected) throw new Error(`${program} ${args.join(' ')} ended with status ${status}`);
  return performance.now() - start;
}

export function medianTime(command: Launch, runs: number): number {
  return median(Array.from({ length: runs }, () => wallTime(command)));
}

/** A machine's speed drifts, so the two take turns, and each run is compared with its neighbour. */
export function comparison(
  plan: Plan,
  work: string,
  ours: Launch,
  other: { readonly name: string; readonly command: Launch; readonly limit?: number },
): Figure {
  const { name, command, limit } = other;
  // The first run of all leaves the compiled code.
  wallTime(ours);
  const rounds = Array.from({ length: plan.runs(ROUNDS) }, () => [wallTime(ours), wallTime(command)]);
  const [ourTime, theirTime] = [0, 1].map((column) => median(rounds.map((round) => round[column])));
  const ratio = median(rounds.map(([own, theirs]) => own / theirs));
  const result = `${milliseconds(ourTime)}, ${ratio.toFixed(2)} of ${name}'s ${milliseconds(theirTime)}`;
  return limit === undefined
    ? { work, result }
    : { work, result, target: `at most ${limit}`, isMet: ratio <= limit };
}

/** The process's own high-water mark: the one that `resourceUsage` gives is inherited from its parent. */
export function peakMemory(
  work: string,
  { words: [node, ...args], folder, status: expected = 0 }: Launch,
): Figure {
  const hook = join(folder, 'report-memory.cjs');
  writeFileSync(
    hook,
    "process.on('exit', () => { const fs = require('fs'); fs.writeSync(3, fs.readFileSync('/proc/self/status')); });",
  );
  const { output, status } = spawnSync(node, ['--require', hook, ...args], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    cwd: folder,
  });
  if (status !== expected) throw new Error(`${args.join(' ')} ended with status ${status}`);
  const peak = memoryIn(String(output[3]), 'VmHWM');
  const target = `under ${megabytes(MOST_MEMORY)}`;
  return { work: `${work}: peak memory`, result: megabytes(peak), target, isMet: peak < MOST_MEMORY };
}
