#!/usr/bin/env node
// Starts a bundled program. It keeps V8's code cache beside the bundle, if it may write there.
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** The build fills this in. V8 tells one source from another only by its length, hence the hash. */
declare const PROGRAM: { readonly name: string; readonly hash: string };

const filename = join(__dirname, `${PROGRAM.name}.bundle.js`);
const cacheFile = join(__dirname, `${PROGRAM.name}-${PROGRAM.hash}-${process.versions.v8}.cache`);

const cachedData = readCache();
const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
// Only code that has run is compiled, so a run of `--help` would leave a poor cache.
const isTypicalRun = PROGRAM.name === 'server' || process.argv[2] === 'check';
if (isTypicalRun && (!cachedData || script.cachedDataRejected)) process.once('exit', writeCache);
(script.runInThisContext() as (...globals: unknown[]) => void)(require, __filename, __dirname);

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

function writeCache(): void {
  const draft = `${cacheFile}.${Math.random().toString(36).slice(2)}.cache`;
  try {
    // An empty file first, so that a folder that cannot be written to costs no time.
    writeFileSync(draft, '');
    try {
      writeFileSync(draft, script.createCachedData());
      renameSync(draft, cacheFile);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // The program only starts a little later without it.
  }
}
