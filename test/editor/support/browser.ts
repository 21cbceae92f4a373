import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { chromium, type Page } from 'playwright-core';
import { CHECKOUT, findProgram, runProgram } from '../../support/programs.js';
import { serveBrowserBuild, type ServeOptions } from './code-server.js';
import type { VsCode } from './vscode.js';

const CHROMIUM_ARGS = [
  ...'--disable-gpu --disable-quic --no-first-run --disable-sync'.split(' '),
  '--disable-background-networking',
  '--disable-component-update',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];
const LOAD_TIMEOUT_MS = 180_000;

export const browserBuild: VsCode = {
  name: "VS Code's browser build",

  async runSuite(suite, workspace) {
    const { page, url, close } = await launch({ forSuite: true });
    try {
      const remote = (path: string) => `vscode-remote://${new URL(url).host}${encodeURI(path)}`;
      const payload = JSON.stringify([
        ['extensionDevelopmentPath', remote(CHECKOUT)],
        ['extensionTestsPath', remote(suite)],
      ]);
      let end: () => void;
      const ended = new Promise<void>((resolve) => (end = resolve));
      page.once('crash', () => end());
      await page.exposeFunction('codeAutomationExit', () => end());
      await page.exposeFunction('codeAutomationLog', (_level: string, args: unknown[]) =>
        console.log(...args),
      );
      await load(page, url, { folder: workspace, payload });
      await ended;
    } finally {
      await close();
    }
  },

  async open(workspace, options) {
    const window = await launch({ ...options });
    await load(window.page, window.url, { folder: workspace });
    return window;
  },
};

async function launch(options: Omit<ServeOptions, 'password'>) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });
  const password = randomUUID();
  const { url, profile, stop } = await serveBrowserBuild({ ...options, password });
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await context.request.post(`${url}/login`, {
    form: { password },
    maxRedirects: 0,
    timeout: LOAD_TIMEOUT_MS,
  });

  async function close() {
    await browser.close();
    await stop();
  }
  return { page: await context.newPage(), url, profile, close };
}

function load(page: Page, url: string, query: Record<string, string>) {
  return page.goto(`${url}/?${new URLSearchParams(query)}`, { timeout: LOAD_TIMEOUT_MS });
}

function findChromium(): string {
  const installed = findProgram('chromium', 'chromium-browser', 'google-chrome');
  if (installed) return installed;
  if (!existsSync(chromium.executablePath())) {
    console.log('There is no Chromium on the PATH, so Playwright downloads its own');
    runProgram('npx', ['playwright-core', 'install', '--no-shell', 'chromium'], { cwd: CHECKOUT });
  }
  return chromium.executablePath();
}
