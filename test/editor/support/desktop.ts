import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { resolveCliPathFromVSCodeExecutablePath, runTests } from '@vscode/test-electron';
import { _electron } from 'playwright-core';
import { CHECKOUT, findProgram, runProgram } from '../../support/programs.js';
import { createProfile, VSIX, type VsCode } from './vscode.js';

/** Where the application is on Linux, Windows and macOS, from the folder of its `code` script. */
const EXECUTABLES = ['../code', '../Code.exe', '../../../MacOS/Code', '../../../MacOS/Electron'];

/** The application behind the `code` on the PATH, if there is one and it has a screen to run on. */
export function findDesktopExecutable(): string | undefined {
  const script = findProgram('code');
  const hasScreen = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (!script || !hasScreen) return undefined;
  return EXECUTABLES.map((path) => resolve(realpathSync(script), '..', path)).find((path) =>
    statSync(path, { throwIfNoEntry: false })?.isFile(),
  );
}

export function desktop(executable: string): VsCode {
  return {
    name: `desktop VS Code (${executable})`,

    async runSuite(suite, workspace) {
      await runTests({
        vscodeExecutablePath: executable,
        extensionDevelopmentPath: CHECKOUT,
        extensionTestsPath: suite,
        launchArgs: [workspace, ...createProfile().args],
      });
    },

    async open(workspace, options) {
      const { folder, args } = createProfile(options);
      runProgram(resolveCliPathFromVSCodeExecutablePath(executable), [...args, '--install-extension', VSIX]);
      const application = await _electron.launch({ executablePath: executable, args: [...args, workspace] });
      // Quitting would ask about unsaved files.
      const close = async () => void application.process().kill('SIGKILL');
      return { page: await application.firstWindow(), profile: folder, close };
    },
  };
}
