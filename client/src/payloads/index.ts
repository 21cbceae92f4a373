// Keeps the tabs that Open Decoded opens in step with their documents.
import {
  commands,
  Disposable,
  type ExtensionContext,
  type TextDocument,
  Uri,
  window,
  workspace,
} from 'vscode';
import { DocumentCommand, PAYLOAD_SCHEME } from '../../../shared/src/protocol.js';
import { inform, warn } from '../messages.js';
import { commandRunner, type RunCommand } from '../run-command.js';
import type { ServerProcess } from '../server.js';
import { PayloadFiles, SAVE_AT_CURSOR } from './files.js';
import { isAtOrIn, keyOf, TabRecords } from './records.js';
import { Saves } from './saves.js';

export function registerPayloadFiles(context: ExtensionContext, server: ServerProcess): PayloadFiles {
  const run = commandRunner(server);
  const records = new TabRecords(context.workspaceState);
  const saves = new Saves();
  const files = new PayloadFiles(records, saves, run);
  const tabsIn = (place: Uri) =>
    workspace.textDocuments.filter(
      ({ uri }) => uri.scheme === PAYLOAD_SCHEME && isAtOrIn(records.get(uri)?.origin ?? '', place),
    );
  // The server forgets a value's place when its document closes, and then the ticket has to be up to date.
  const renewTickets = (place: Uri) => Promise.all(tabsIn(place).map(({ uri }) => files.renewTicket(uri)));

  context.subscriptions.push(
    Disposable.from(
      saves,
      workspace.registerFileSystemProvider(PAYLOAD_SCHEME, files, { isCaseSensitive: true }),
      workspace.onDidCloseTextDocument((document) => files.closed(document)),
      workspace.onDidChangeTextDocument((event) => {
        if (!server.holds(event.document) && tabsIn(event.document.uri).length > 0)
          server.reportChange(event);
      }),
      workspace.onDidSaveTextDocument(({ uri }) => void renewTickets(uri)),
      workspace.onWillRenameFiles((event) =>
        event.waitUntil(Promise.all(event.files.map(({ oldUri }) => renewTickets(oldUri)))),
      ),
      workspace.onDidRenameFiles((event) => {
        for (const { oldUri, newUri } of event.files) void records.renamed(oldUri, newUri);
      }),
      commands.registerCommand(SAVE_AT_CURSOR, (key: string) => {
        const tab = workspace.textDocuments.find(
          ({ uri }) => uri.scheme === PAYLOAD_SCHEME && keyOf(uri) === key,
        );
        return tab && saveAtCursor(tab, files, records, run);
      }),
    ),
  );
  return files;
}

/** Gives a tab that has lost its value the one at the cursor, and saves it there. */
async function saveAtCursor(
  tab: TextDocument,
  files: PayloadFiles,
  records: TabRecords,
  run: RunCommand,
): Promise<void> {
  const editor = window.activeTextEditor;
  if (!editor || editor.document === tab)
    return void inform('First click in the value that this tab is to replace, and then click the link again');
  const outcome = await run(DocumentCommand.openDecoded, editor.document, [editor.selection]);
  if (outcome?.kind === 'refuse') return void warn(outcome.message);
  if (outcome?.kind !== 'tab' || outcome.isReadOnly)
    return void warn('The value at the cursor holds no text');
  const origin = editor.document.uri.toString();
  await records.set(tab.uri, { ...records.get(tab.uri)!, origin, ticket: outcome.ticket });
  await files.reveal(tab.uri);
  await commands.executeCommand('workbench.action.files.saveWithoutFormatting');
}
