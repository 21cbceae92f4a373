import { commands, Disposable, type ExtensionContext, type TextEditor, Uri, window } from 'vscode';
import { type CommandTarget, DocumentCommand } from '../../shared/src/protocol.js';
import { activeTabUri } from './large-tabs.js';
import { warn } from './messages.js';
import { carryOut } from './outcomes.js';
import type { PayloadFiles } from './payloads/files.js';
import { registerPayloadFiles } from './payloads/index.js';
import { toRange } from './ranges.js';
import { commandRunner } from './run-command.js';
import type { ServerProcess } from './server.js';

/** Registers every `DocumentCommand`, and the file system behind the tabs that Open Decoded opens. */
export function registerDocumentCommands(context: ExtensionContext, server: ServerProcess): Disposable {
  const files = registerPayloadFiles(context, server);

  return Disposable.from(
    ...Object.values(DocumentCommand).map((command) =>
      commands.registerCommand(command, (target?: CommandTarget | Uri) =>
        runDocumentCommand(server, command, target, files),
      ),
    ),
  );
}

/** A hover or a code action passes a `CommandTarget`, the context menu a `Uri`, and the palette nothing. */
async function runDocumentCommand(
  server: ServerProcess,
  command: DocumentCommand,
  argument: CommandTarget | Uri | undefined,
  files: PayloadFiles,
): Promise<void> {
  const target = argument && 'position' in argument ? argument : undefined;
  const editor = target ? await editorOf(Uri.parse(target.uri)) : window.activeTextEditor;
  if (!editor) {
    const sizeNote = activeTabUri() ? ': VS Code hides files over 50 MB from extensions' : '';
    return void warn(`This command needs a text editor${sizeNote}`);
  }
  const { document } = editor;
  const { version } = document;
  const cursor = target && document.validateRange(toRange({ start: target.position, end: target.position }));
  const outcome = await commandRunner(server)(command, document, cursor ? [cursor] : editor.selections);
  if (outcome?.kind === 'tab') await files.show(outcome, document);
  else if (outcome) await carryOut(outcome, editor, version);
}

async function editorOf(uri: Uri): Promise<TextEditor> {
  const shown = [window.activeTextEditor, ...window.visibleTextEditors].find(
    (editor) => editor?.document.uri.toString() === uri.toString(),
  );
  return shown ?? window.showTextDocument(uri);
}
