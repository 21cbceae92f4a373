import { EventEmitter } from 'node:events';
import { truncateSync } from 'node:fs';
import os from 'node:os';
import { join } from 'node:path';
import threads from 'node:worker_threads';
import { afterEach, expect, test, vi } from 'vitest';
import { emptyTotals } from '../../server/src/cli/totals.js';
import { BROKEN, folderWith, xsdlens } from './command.js';

const SMALL = ['a.xml', 'b.xml', 'c.xml', 'd.xml'];
const folder = folderWith({
  ...Object.fromEntries(SMALL.map((name) => [name, BROKEN])),
  'large.xml': '',
  'medium.xml': '',
});
// These hold only zeros, so they take no space and are refused at once.
truncateSync(join(folder, 'large.xml'), 64 << 20);
truncateSync(join(folder, 'medium.xml'), 63 << 20);

afterEach(() => vi.restoreAllMocks());

/** Runs a check with stand-ins for the threads, each of which does `work`. */
async function checkWith(args: string, cores: number, work = () => {}) {
  const workers = [];
  vi.spyOn(os, 'availableParallelism').mockReturnValue(cores);
  vi.spyOn(threads, 'Worker').mockImplementation(function (_file, { workerData }) {
    const worker = Object.assign(new EventEmitter(), { terminate: vi.fn() });
    workers.push(worker);
    work(worker, workerData);
    return worker;
  });
  return { ...(await xsdlens(folder, `check ${args}`)), workers };
}

test.each([
  ['large.xml a.xml', 8, 1],
  ['a.xml b.xml none.xml large.xml', 3, 2],
  [`large.xml ${SMALL.join(' ')}`, 8, 3],
  ['large.xml a.xml', 1, 0],
  ['large.xml', 8, 0],
  ['medium.xml a.xml', 8, 0],
  ['--fix large.xml medium.xml', 8, 0],
])('"%s" on %d cores starts %d threads, and ends them', async (args, cores, count) => {
  const { workers, stdout } = await checkWith(args, cores);
  expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual(Array(count).fill(1));
  expect(stdout).toContain('Checked');
});

/** The thread takes the second file, and does `finish` long after the main thread has come to it. */
const takingSecond =
  (finish) =>
  (worker, { claims }) => {
    claims[1] = 1;
    setTimeout(() => finish(worker), 50);
  };

test("the main thread waits for a worker's result, and prints it in its place", async () => {
  const result = {
    entries: [['From a worker\n', 'error']],
    totals: { ...emptyTotals(), error: 5 },
    status: 1,
  };
  const work = takingSecond((worker) => worker.emit('message', [1, result]));
  const { stdout } = await checkWith('large.xml a.xml b.xml', 2, work);
  expect(stdout).toMatch(/^large\.xml:.*\n\nFrom a worker\nb\.xml:[^]*: 7 errors\n/);
});

test('the main thread checks the file of a worker that has failed', async () => {
  const work = takingSecond((worker) => {
    worker.emit('error', new Error('Out of memory'));
    worker.emit('exit');
  });
  expect((await checkWith('large.xml a.xml', 2, work)).stdout).toMatch(/\na\.xml:2:[^]*: 2 errors\n/);
});
