import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

const IS_WINDOWS = process.platform === 'win32';

/** The first of these programs that is on the PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const files = names.flatMap((name) => (IS_WINDOWS ? [`${name}.cmd`, `${name}.exe`] : name));
  return files.flatMap((file) => folders.map((folder) => join(folder, file))).find(existsSync);
}

/** Runs a program to its end and gives its standard output. A failure throws, with all that it printed. */
export function runProgram(program: string, args: string[], options: SpawnSyncOptions = {}): string {
  // Windows runs npm.cmd and code.cmd only through a shell, which needs the quotes.
  const shell = IS_WINDOWS && !program.endsWith('.exe');
  const [file, ...words] = [program, ...args].map((word) => (shell && /\s/.test(word) ? `"${word}"` : word));
  const { status, stdout, stderr, error } = spawnSync(file, words, { shell, ...options, encoding: 'utf8' });
  if (status !== 0) {
    const output = error?.message ?? `${stdout ?? ''}${stderr ?? ''}`;
    throw new Error(`${[program, ...args].join(' ')} failed\n${output}`);
  }
  return stdout;
}
