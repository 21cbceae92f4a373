import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import type { Severity } from '../../../shared/src/problem.js';
import type { Arguments } from './arguments.js';
import { Checker, type CheckerOptions, type FileResult } from './checker.js';
import { Documents } from './documents.js';
import { STANDARD_INPUT } from './paths.js';

type Entry = [text: string, severity: Severity];

interface WorkerResult extends FileResult {
  readonly entries: readonly Entry[];
}

interface Assignment {
  readonly files: readonly string[];
  readonly flags: Arguments['flags'];
  readonly options: CheckerOptions;
  /** One for each file, shared between the threads: 1 once a thread has taken it. */
  readonly claims: Int32Array;
}

/**
 * A worker thread's first argument, which no command line can hold. Asking `isMainThread` instead would load
 * Node's streams, and slow every start.
 */
export const WORKER_ARGUMENT = '\0worker';

const MAX_THREADS = 3;
/** A worker's entries wait in memory until the main thread prints them, so it stops at this much. */
const MAX_HELD_CHARACTERS = 8 << 20;

/**
 * Threads that check files from the last one backwards, while the main thread goes forwards and prints. So the
 * report keeps its order and is the same with or without them, and nobody waits for a thread to start.
 */
export class WorkerThreads {
  private readonly assignment: Assignment;
  private readonly workers = new Set<Worker>();
  private readonly results = new Map<number, WorkerResult>();
  private wake: (() => void) | undefined;

  constructor(files: readonly string[], flags: Arguments['flags'], options: CheckerOptions) {
    this.assignment = {
      files,
      flags,
      options,
      claims: new Int32Array(new SharedArrayBuffer(4 * files.length)),
    };
  }

  async start(): Promise<void> {
    const { Worker } = await import('node:worker_threads');
    const count = Math.min(availableParallelism() - 1, MAX_THREADS, this.assignment.files.length - 1);
    for (let started = 0; started < count; started++) {
      const worker = new Worker(__filename, { argv: [WORKER_ARGUMENT], workerData: this.assignment });
      this.workers.add(worker);
      worker.on('message', ([index, result]: [number, WorkerResult]) => {
        this.results.set(index, result);
        this.wake?.();
      });
      // The main thread checks a failed worker's file again, and reports the fault if it recurs.
      worker.on('error', () => {});
      worker.on('exit', () => {
        this.workers.delete(worker);
        this.wake?.();
      });
    }
  }

  /** A worker's result for the file, or `undefined` when it is the main thread's to check. */
  async resultFor(index: number): Promise<WorkerResult | undefined> {
    if (claim(this.assignment.claims, index)) return undefined;
    while (!this.results.has(index) && this.workers.size > 0) {
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    return this.results.get(index);
  }

  stop(): void {
    for (const worker of this.workers) void worker.terminate();
  }
}

export async function runWorker(): Promise<void> {
  const threads = await import('node:worker_threads');
  const { files, flags, options, claims } = threads.workerData as Assignment;
  const checker = new Checker(new Documents(flags, files), options);
  let held = 0;
  for (let index = files.length - 1; index >= 0; index--) {
    if (files[index] === STANDARD_INPUT || !claim(claims, index)) continue;
    const entries: Entry[] = [];
    const outcome = await checker.check(files[index], (entry, severity) => {
      held += entry.length;
      if (held > MAX_HELD_CHARACTERS) throw new RangeError('The report is too long to hold');
      entries.push([entry, severity]);
    });
    threads.parentPort!.postMessage([index, { ...outcome, entries }]);
  }
}

function claim(claims: Int32Array, index: number): boolean {
  return Atomics.exchange(claims, index, 1) === 0;
}
