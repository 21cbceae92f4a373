import {
  commands,
  env,
  Range,
  type TextDocument,
  type TextEditor,
  Uri,
  ViewColumn,
  window,
  workspace,
} from 'vscode';
import type { Outcome, TextEdit } from '../../shared/src/protocol.js';
import { inform, warn } from './messages.js';
import { folderOf, type Question } from './questions.js';

const BRIEF_MESSAGE_MS = 4000;

/** Does what a command came to. `version` is that of the text that the server worked on. */
export async function carryOut(
  outcome: Exclude<Outcome, Question>,
  editor: TextEditor,
  version: number,
): Promise<void> {
  switch (outcome.kind) {
    case 'edit':
      if (editor.document.isClosed || editor.document.version !== version) {
        void warn('The document changed while the command ran, so nothing was edited');
      } else if (!(await applyEdits(outcome.edits, editor))) {
        void warn('VS Code refused the edit: the document is read-only or has just changed');
      } else if (outcome.message) void inform(outcome.message);
      return;
    case 'open':
      return commands.executeCommand('vscode.open', Uri.parse(outcome.uri), ViewColumn.Beside);
    case 'save':
      return saveAs(Uri.parse(outcome.uri), outcome.fileName, editor.document);
    case 'copy':
      return copy(outcome.text);
    case 'inform':
    case 'refuse':
      return void tell(outcome);
  }
}

/** Resolves only when the message goes away, so a command must not wait for it. */
export async function tell(outcome: Extract<Outcome, { kind: 'inform' | 'refuse' }>): Promise<void> {
  if (outcome.kind === 'refuse') await warn(outcome.message);
  else if (outcome.copyable === undefined) await inform(outcome.message);
  else if (await inform(outcome.message, 'Copy')) await copy(outcome.copyable);
}

async function applyEdits(edits: readonly TextEdit[], editor: TextEditor): Promise<boolean> {
  // The user may have turned to another tab during a long command, which disposes of the editor.
  const shown = window.visibleTextEditors.includes(editor)
    ? editor
    : await window.showTextDocument(editor.document);
  return shown.edit((builder) => {
    for (const { range, newText } of edits) {
      builder.replace(
        new Range(range.start.line, range.start.character, range.end.line, range.end.character),
        newText,
      );
    }
  });
}

async function saveAs(source: Uri, fileName: string, document: TextDocument): Promise<void> {
  const folder = folderOf(document);
  const defaultUri = folder && Uri.joinPath(folder, fileName);
  const destination = await window.showSaveDialog({ title: 'Save Decoded As', defaultUri });
  if (!destination) return;
  // A copy would keep the temporary file's private permissions.
  await workspace.fs.writeFile(destination, await workspace.fs.readFile(source));
  window.setStatusBarMessage('$(check) Saved the decoded content', BRIEF_MESSAGE_MS);
}

async function copy(text: string): Promise<void> {
  await env.clipboard.writeText(text);
  window.setStatusBarMessage('$(check) Copied to the clipboard', BRIEF_MESSAGE_MS);
}
