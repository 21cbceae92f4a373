import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { runInThisContext } from 'node:vm';
import { bundle } from '../support/bundles.js';

const BUNDLE = join(dirname(await bundle('cli')), 'cli.bundle.js');
const programIn = runInThisContext(`(process) => ${fs.readFileSync(BUNDLE, 'latin1')}`, BUNDLE);
const load = createRequire(BUNDLE);

/**
 * Runs the command's bundle from its start, as a new process would, but without the cost of one. It gets its own
 * arguments, environment, output and exit status; its files are the real ones.
 */
export async function runInProcess(cwd: string, args: string[], env: object) {
  const output = { 1: [], 2: [] };
  const files = {
    ...fs,
    fstatSync: (descriptor, ...rest) =>
      descriptor in output ? fs.statSync(BUNDLE) : fs.fstatSync(descriptor, ...rest),
    writeSync(descriptor, bytes, ...rest) {
      if (!(descriptor in output)) return fs.writeSync(descriptor, bytes, ...rest);
      const [offset = 0, length = bytes.length - offset] = rest;
      output[descriptor].push(Buffer.from(bytes.subarray(offset, offset + length)));
      return length;
    },
  };
  const before = process.cwd();
  process.chdir(cwd);
  try {
    const status = await new Promise((exit) => {
      const ownProcess = Object.create(process, {
        argv: { value: [process.execPath, BUNDLE, ...args] },
        env: { value: env },
        exitCode: { set: exit },
        once: { value() {} },
      });
      programIn(ownProcess)((name) => (name === 'node:fs' ? files : load(name)), BUNDLE, dirname(BUNDLE));
    });
    // The last of the output is written just after the status is set.
    await setImmediate();
    return { status, stdout: Buffer.concat(output[1]), stderr: Buffer.concat(output[2]) };
  } finally {
    process.chdir(before);
  }
}
