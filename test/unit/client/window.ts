import { onTestFinished, vi } from 'vitest';
import * as desktop from '../../../client/src/extension.js';
import * as web from '../../../client/src/web-extension.js';
import type { Outcome, RunCommandParams } from '../../../shared/src/protocol.js';
import { LanguageClient } from './fake/language-client.js';
import { connect, Uri } from './fake/vscode.js';
import { Workbench } from './fake/workbench.js';

/** Lets everything happen that waits neither for the user nor for the clock. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

export async function wait(milliseconds: number) {
  await settle();
  vi.advanceTimersByTime(milliseconds);
  await settle();
}

export const range = (line: number, from: number, to: number) => ({
  start: { line, character: from },
  end: { line, character: to },
});

/** Activates the extension in a new window, which `prepare` may set up first. The clock stands still. */
export async function openWindow(prepare?: (workbench: Workbench) => unknown, isBrowser = false) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  onTestFinished(() => void vi.useRealTimers().unstubAllGlobals());
  const workbench = new Workbench();
  await prepare?.(workbench);
  connect(workbench);
  const { storage } = workbench;
  const context = {
    subscriptions: [] as { dispose(): unknown }[],
    extensionUri: Uri.parse('file:///extension'),
    asAbsolutePath: (path: string) => `/extension/${path}`,
    workspaceState: {
      get: (key: string, otherwise: unknown) =>
        storage.has(key) ? JSON.parse(storage.get(key)!) : otherwise,
      update: async (key: string, value: unknown) => void storage.set(key, JSON.stringify(value)),
    },
  };
  const extension = isBrowser ? web : desktop;
  await extension.activate(context as never);
  const server = LanguageClient.latest;
  server.answers['xsdlens/valueKinds'] = () => [];
  return {
    workbench,
    server,
    /** The server gives these outcomes, one for each request to run a command. */
    willAnswer(...outcomes: (Outcome | (() => Outcome | Promise<Outcome>))[]) {
      server.answers['xsdlens/runCommand'] = () => {
        const outcome = outcomes.shift();
        return typeof outcome === 'function' ? outcome() : outcome;
      };
    },
    requests: () => server.paramsOf<RunCommandParams>('xsdlens/runCommand'),
    async deactivate() {
      await extension.deactivate();
      for (const each of context.subscriptions) each.dispose();
    },
  };
}
