import { commands, Uri, window, workspace } from 'vscode';
import { Method } from '../../shared/src/protocol.js';
import { warn } from './messages.js';
import { showMessage } from './outcomes.js';
import type { ServerProcess } from './server.js';

/** The Explorer's menu passes a `uri`. */
export function checkSavedFile(server: ServerProcess, uri = activeFileUri()): Promise<void> {
  return checkOnDisk(server, uri ? [uri] : [], 'Open a file that has been saved first');
}

export function checkWorkspace(server: ServerProcess): Promise<void> {
  const folders = (workspace.workspaceFolders ?? []).map((folder) => folder.uri);
  return checkOnDisk(server, folders, 'Open a folder first');
}

/** An archive's tab is not a text tab. */
function activeFileUri(): Uri | undefined {
  const { uri } = (window.tabGroups.activeTabGroup.activeTab?.input ?? {}) as { uri?: unknown };
  return uri instanceof Uri ? uri : undefined;
}

async function checkOnDisk(server: ServerProcess, places: readonly Uri[], whenNone: string): Promise<void> {
  const uris = places.filter((uri) => uri.scheme !== 'untitled').map((uri) => uri.toString());
  if (uris.length === 0) return void warn(whenNone);

  const outcome = await server.request(Method.checkFiles, { uris });
  if (outcome?.kind === 'inform') await commands.executeCommand('workbench.panel.markers.view.focus');
  if (outcome?.kind === 'inform' || outcome?.kind === 'refuse') void showMessage(outcome);
}
