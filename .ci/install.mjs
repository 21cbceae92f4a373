// Runs before the npm scripts, so that each works on a fresh clone. It may import nothing but Node's modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const ROOT = new URL('..', import.meta.url);

function readJson(path) {
  const file = new URL(path, ROOT);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

const { packages } = readJson('package-lock.json');
const { dependencies, devDependencies } = packages[''];
const isInstalled = Object.keys({ ...dependencies, ...devDependencies })
  .map((name) => `node_modules/${name}`)
  .every((folder) => readJson(`${folder}/package.json`)?.version === packages[folder].version);

if (!isInstalled) {
  console.error('Installing the dependencies…');
  // `npm ci` would empty an existing node_modules, and none of our dependencies needs its install script.
  const command = existsSync(new URL('node_modules', ROOT)) ? 'install --no-save' : 'ci';
  const { status } = spawnSync(`npm ${command} --include=dev --ignore-scripts --no-audit --no-fund`, {
    cwd: ROOT,
    shell: true,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  process.exitCode = status ?? 1;
}
