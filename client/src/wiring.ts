import { commands, type ExtensionContext, type Uri } from 'vscode';
import { ClientCommand } from '../../shared/src/protocol.js';
import { ContextMenu } from './context-menu.js';
import { checkSavedFile, checkWorkspace } from './disk-checks.js';
import { registerDocumentCommands } from './document-commands.js';
import { LargeTabs } from './large-tabs.js';
import type { Platform } from './platform.js';
import { ServerProcess } from './server.js';
import { StatusItem } from './status-item.js';

let running: ServerProcess | undefined;

export async function start(context: ExtensionContext, platform: Platform): Promise<void> {
  const server = (running = new ServerProcess(platform));
  const largeTabs = new LargeTabs(platform);
  const statusItem = new StatusItem(server, largeTabs);

  context.subscriptions.push(
    largeTabs,
    statusItem,
    new ContextMenu(server),
    registerDocumentCommands(context, server),
    commands.registerCommand(ClientCommand.checkFile, (uri?: Uri) => checkSavedFile(server, uri)),
    commands.registerCommand(ClientCommand.checkWorkspace, () => checkWorkspace(server)),
    commands.registerCommand(ClientCommand.showSchemas, () => statusItem.showSchemas()),
    commands.registerCommand(ClientCommand.showCommands, () =>
      commands.executeCommand('workbench.action.quickOpen', '>xsdlens: '),
    ),
    commands.registerCommand(ClientCommand.restartServer, () => server.restart()),
  );
  // The manifest's menus read this. VS Code's own `isWeb` also holds where a browser has a machine behind it.
  void commands.executeCommand('setContext', 'xsdlens.isBrowser', platform.isBrowser === true);
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.dispose();
}
