import {
  commands,
  env,
  Selection,
  type TextDocument,
  type TextEditor,
  TextEditorRevealType,
  UIKind,
  Uri,
  ViewColumn,
  window,
  workspace,
} from 'vscode';
import type { Outcome, PayloadEntry, TextEdit } from '../../shared/src/protocol.js';
import { inform, showInStatusBar, warn, withoutIcons } from './messages.js';
import { folderOf, type Question } from './questions.js';
import { toRange, toSelection } from './ranges.js';
import { select } from './selecting.js';

/** Acts on a command's outcome. `version` is that of the text that the server worked on. */
export async function carryOut(
  outcome: Exclude<Outcome, Question>,
  editor: TextEditor,
  version: number,
): Promise<void> {
  switch (outcome.kind) {
    case 'edit':
      if (editor.document.isClosed || editor.document.version !== version) {
        void warn('The document changed while the command ran, so nothing was edited');
      } else if (!(await applyEdits(outcome.edits, editor, outcome.selects))) {
        void warn('VS Code refused the edit: the document is read-only or has just changed');
      } else if (outcome.message) void inform(outcome.message);
      return;
    case 'open':
      return commands.executeCommand('vscode.open', Uri.parse(outcome.uri), ViewColumn.Beside);
    case 'save':
      return saveAs(Uri.parse(outcome.uri), outcome.fileName, editor.document);
    case 'launch':
      if (await tryLaunch(Uri.parse(outcome.uri))) return;
      return saveAs(Uri.parse(outcome.uri), outcome.fileName, editor.document);
    case 'goTo':
      return goTo(outcome.prompt, outcome.entries, editor);
    case 'select':
      return select(outcome.ranges, editor, version);
    case 'copy':
      return copy(outcome.text);
    case 'inform':
    case 'refuse':
      return void showMessage(outcome);
  }
}

/** Resolves only when the message goes away, so a command must not wait for it. */
export async function showMessage(outcome: Extract<Outcome, { kind: 'inform' | 'refuse' }>): Promise<void> {
  if (outcome.kind === 'refuse') await warn(outcome.message);
  else if (outcome.copyable === undefined) await inform(outcome.message);
  else if (await inform(outcome.message, 'Copy')) await copy(outcome.copyable);
}

async function applyEdits(edits: readonly TextEdit[], editor: TextEditor, selects = false): Promise<boolean> {
  const shown = await showAgain(editor);
  // Text that replaces a selection is selected in its turn.
  if (selects) shown.selections = edits.map(({ range }) => toSelection(range));
  return shown.edit((builder) => {
    for (const { range, newText } of edits) builder.replace(toRange(range), newText);
  });
}

/** The user may have turned to another tab during a long command, which disposes of the editor. */
async function showAgain(editor: TextEditor): Promise<TextEditor> {
  return window.visibleTextEditors.includes(editor) ? editor : window.showTextDocument(editor.document);
}

/** Opens the system's viewer. A browser has none, and a local viewer cannot read a remote machine's file. */
async function tryLaunch(uri: Uri): Promise<boolean> {
  const isLocal = env.uiKind === UIKind.Desktop && env.remoteName === undefined && uri.scheme === 'file';
  return isLocal && env.openExternal(uri).then(undefined, () => false);
}

async function goTo(prompt: string, entries: readonly PayloadEntry[], editor: TextEditor): Promise<void> {
  const items = entries.map(({ label, description, range }) => ({
    label: withoutIcons(label),
    description: withoutIcons(description),
    start: toRange(range).start,
  }));
  const picked = await window.showQuickPick(items, { placeHolder: prompt, matchOnDescription: true });
  if (!picked) return;
  const shown = await showAgain(editor);
  shown.selection = new Selection(picked.start, picked.start);
  shown.revealRange(shown.selection, TextEditorRevealType.InCenterIfOutsideViewport);
}

async function saveAs(source: Uri, fileName: string, document: TextDocument): Promise<void> {
  const folder = folderOf(document);
  const defaultUri = folder && Uri.joinPath(folder, fileName);
  const destination = await window.showSaveDialog({ title: 'Save Decoded As', defaultUri });
  if (!destination) return;
  // A copy would keep the temporary file's private permissions.
  await workspace.fs.writeFile(destination, await workspace.fs.readFile(source));
  showInStatusBar('$(check) Saved the decoded content');
}

async function copy(text: string): Promise<void> {
  await env.clipboard.writeText(text);
  showInStatusBar('$(check) Copied to the clipboard');
}
