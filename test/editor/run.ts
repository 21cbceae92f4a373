// `npm run test:editor`: the suite on the `vscode` API, then the drive of the user interface in both hosts.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { downloadAndUnzipVSCode } from '@vscode/test-electron';
import { build } from 'esbuild';
import Mocha from 'mocha';
import { CHECKOUT } from '../support/programs.js';
import { browserBuild } from './support/browser.js';
import { desktop, findDesktopExecutable } from './support/desktop.js';
import { createWorkspace, type VsCode } from './support/vscode.js';

const API_SUITE_LIMIT_MINUTES = 20;
const SUITES = {
  api: runApiSuite,
  ui: (vscode: VsCode) => runUiSuite(vscode, 'workbench'),
  payloads: (vscode: VsCode) => runUiSuite(vscode, 'payloads'),
  saving: (vscode: VsCode) => runUiSuite(vscode, 'saving'),
  web: () => runUiSuite(browserBuild, 'web'),
};

const { values: flags, positionals } = parseArgs({
  options: { browser: { type: 'boolean' }, download: { type: 'boolean' } },
  allowPositionals: true,
});
if (positionals.some((name) => !(name in SUITES))) {
  console.error(
    'Usage: npm run test:editor -- [--browser | --download] [api] [ui] [payloads] [saving] [web]',
  );
  process.exit(2);
}

const executable = flags.download
  ? await downloadAndUnzipVSCode()
  : !flags.browser && findDesktopExecutable();
const vscode = executable ? desktop(executable) : browserBuild;
console.log(`Testing in ${vscode.name}`);

let passed = true;
for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) {
  const { passes, failures, pending } = await SUITES[name](vscode);
  console.log(`editor ${name}: ${passes} passed, ${failures} failed, ${pending} skipped`);
  passed &&= passes > 0 && failures === 0 && pending === 0;
}
process.exit(passed ? 0 : 1);

async function runApiSuite(vscode: VsCode): Promise<Mocha.Stats> {
  // Inside the extension's folder, the suite shares its `vscode` object and can answer its dialogs.
  mkdirSync(join(CHECKOUT, '.vscode-test'), { recursive: true });
  const folder = mkdtempSync(join(CHECKOUT, '.vscode-test/suite-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  await build({
    absWorkingDir: CHECKOUT,
    entryPoints: ['test/editor/api/index.ts', 'test/editor/api/*.test.ts'],
    outdir: folder,
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    packages: 'external',
  });

  await Promise.race([
    vscode.runSuite(join(folder, 'index.cjs'), createWorkspace()),
    setTimeout(API_SUITE_LIMIT_MINUTES * 60_000),
  ]);
  // A crashed extension host looks like a success, so only this file counts.
  const result = join(folder, 'result.json');
  if (!existsSync(result)) throw new Error('The suite on the vscode API did not run to its end');
  return JSON.parse(readFileSync(result, 'utf8'));
}

async function runUiSuite(vscode: VsCode, name: string): Promise<Mocha.Stats> {
  const mocha = new Mocha({ timeout: 300_000, slow: 30_000 });
  mocha.suite.ctx.vscode = vscode;
  mocha.addFile(join(CHECKOUT, `test/editor/ui/${name}.test.ts`));
  await mocha.loadFilesAsync();
  return new Promise((resolve) => {
    const runner = mocha.run(() => resolve(runner.stats));
  });
}
