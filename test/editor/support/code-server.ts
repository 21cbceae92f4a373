import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { runProgram } from '../../support/programs.js';
import { installBrowserBuild } from './install-browser-build.js';
import { createProfile, VSIX, type WindowOptions } from './vscode.js';

export interface ServeOptions extends WindowOptions {
  readonly password: string;
  /** Without the .vsix, for a suite that loads the extension from the checkout. */
  readonly forSuite?: boolean;
}

const SERVE =
  '--bind-addr=127.0.0.1:0 --auth=password --disable-telemetry --disable-update-check --disable-proxy';

/** Serves VS Code's browser build on a free loopback port, behind a password, until `stop` or our own end. */
export async function serveBrowserBuild(options: ServeOptions) {
  const { node, entry } = installBrowserBuild();
  const profile = createProfile(options);
  const env = {
    ...process.env,
    // code-server keeps files of its own under these.
    HOME: profile.folder,
    XDG_CONFIG_HOME: profile.folder,
    XDG_DATA_HOME: profile.folder,
    EXTENSIONS_GALLERY: '{}',
    PASSWORD: options.password,
    // From a VS Code terminal, this would make code-server hand its arguments to that window.
    VSCODE_IPC_HOOK_CLI: undefined,
  };
  const args = [entry, ...profile.args, ...SERVE.split(' ')];
  if (options.forSuite) args.push('--vscode-option', 'enable-smoke-test-driver');
  else runProgram(node, [entry, ...profile.args, '--install-extension', VSIX], { env });

  // In a process group of its own, so that its extension hosts and language servers end with it.
  const server = spawn(node, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(server, 'exit');
  const kill = () => {
    if (server.exitCode === null && server.signalCode === null) process.kill(-server.pid!, 'SIGKILL');
  };
  process.prependOnceListener('exit', kill);

  const url = await new Promise<string>((resolve, reject) => {
    let output = '';
    const read = (chunk: Buffer) => {
      output = (output + chunk).slice(-10_000);
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(output);
      if (address) resolve(address[1]);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    exited.then(() => reject(new Error(`code-server did not start\n${output}`)), reject);
  });

  async function stop() {
    kill();
    await exited;
  }
  return { url, profile: profile.folder, stop };
}

// A signal would otherwise end us without the `exit` event, and leave the server running.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(130));
