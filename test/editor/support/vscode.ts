import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { CHECKOUT } from '../../support/programs.js';
import { temporaryFolder } from '../../support/temporary-folder.js';

const { name, version } = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));

/** What `npm run package` makes. */
export const VSIX = join(CHECKOUT, `${name}-${version}.vsix`);

/** One of the two ways to run VS Code: the desktop application or the browser build. */
export interface VsCode {
  readonly name: string;
  /** Loads the extension from the checkout, and calls the `run` export of the module `suite` in its host. */
  runSuite(suite: string, workspace: string): Promise<void>;
  /** Installs the .vsix and opens a window. */
  open(workspace: string, options?: WindowOptions): Promise<VsCodeWindow>;
}

export interface WindowOptions {
  readonly settings?: object;
  readonly restricted?: boolean;
}

export interface VsCodeWindow {
  readonly page: Page;
  /** The folder that holds this window's settings and extensions. */
  readonly profile: string;
  close(): Promise<void>;
}

const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.editorLargeFileConfirmation': 1024,
  'workbench.editor.useModal': 'off',
  'chat.disableAIFeatures': true,
  'extensions.ignoreRecommendations': true,
  'git.enabled': false,
  'files.autoSave': 'off',
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
};

/** A throwaway profile, and the arguments that make either kind of VS Code use it. */
export function createProfile({ settings, restricted }: WindowOptions = {}) {
  const folder = temporaryFolder('profile');
  mkdirSync(join(folder, 'data/User'), { recursive: true });
  writeFileSync(join(folder, 'data/User/settings.json'), JSON.stringify({ ...QUIET_SETTINGS, ...settings }));
  const args = [`--user-data-dir=${join(folder, 'data')}`, `--extensions-dir=${join(folder, 'extensions')}`];
  return { folder, args: restricted ? args : [...args, '--disable-workspace-trust'] };
}

/** A throwaway copy of test/editor/workspace. */
export function createWorkspace(): string {
  const folder = join(temporaryFolder('workspace'), 'workspace');
  cpSync(join(CHECKOUT, 'test/editor/workspace'), folder, { recursive: true });
  return folder;
}
