import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../support/eventually.js';

const NAMESPACES =
  'xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

export const run = vscode.commands.executeCommand;

export function workspaceFile(name: string): vscode.Uri {
  return vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0].uri, name);
}

/** A document with one element of this type for each value. */
export function typed(type: string, ...values: string[]): string {
  return `<r ${NAMESPACES}>${values.map((value) => `<v xsi:type="xs:${type}">${value}</v>`).join('')}</r>`;
}

let shownCount = 0;

/** Shows an untitled document. In `marked`, `|` is a cursor and `«…»` a selection. */
export async function show(marked: string, language = 'xml'): Promise<vscode.TextEditor> {
  // Under a name that has just been closed, VS Code may give the earlier document again.
  const empty = await vscode.workspace.openTextDocument(vscode.Uri.parse(`untitled:case-${++shownCount}`));
  const editor = await focus(await vscode.languages.setTextDocumentLanguage(empty, language));
  await eventually(async () => {
    assert.ok(await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), unmarked(marked))));
  });
  const at = (index: number) => editor.document.positionAt(unmarked(marked.slice(0, index)).length);
  const selections = [...marked.matchAll(/\||«[^»]*»/g)].map(
    ({ 0: mark, index }) => new vscode.Selection(at(index), at(index + mark.length)),
  );
  if (selections.length > 0) {
    editor.selections = selections;
    // A round trip, after which no report of an older selection can still be on its way.
    await editor.edit(() => undefined);
    await eventually(() => assert.deepEqual(editor.selections, selections));
  }
  return editor;
}

/** Shows a file of the workspace, which is first written if `content` is given. */
export async function showFile(name: string, content?: string): Promise<vscode.TextEditor> {
  if (content !== undefined) await vscode.workspace.fs.writeFile(workspaceFile(name), Buffer.from(content));
  return focus(await vscode.workspace.openTextDocument(workspaceFile(name)));
}

export function unmarked(marked: string): string {
  return marked.replace(/[|«»]/g, '');
}

export function rangeOf({ document }: vscode.TextEditor, text: string): vscode.Range {
  const offset = document.getText().indexOf(text);
  assert.notEqual(offset, -1, `The document has no ${text}`);
  return new vscode.Range(document.positionAt(offset), document.positionAt(offset + text.length));
}

export function expectText({ document }: vscode.TextEditor, text: string): Promise<void> {
  return eventually(() => assert.equal(document.getText(), text));
}

/** Waits until the findings are these, each as its severity, its code and the text that it underlines. */
export function expectFindings({ document }: vscode.TextEditor, expected: string[]) {
  return eventually(() => {
    const findings = vscode.languages
      .getDiagnostics(document.uri)
      .filter(({ source }) => source === 'xsdlens');
    const described = findings.map(
      ({ severity, code, range }) =>
        `${vscode.DiagnosticSeverity[severity]} ${(code as { value: string }).value} ${document.getText(range)}`,
    );
    assert.deepEqual(described.sort(), expected.toSorted());
    return findings;
  });
}

export async function closeEditors(): Promise<void> {
  const tabs = () => vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  await eventually(async () => {
    await run('workbench.action.focusLastEditorGroup');
    await run('workbench.action.revertAndCloseActiveEditor');
    assert.equal(tabs().length, 0);
  });
}

async function focus(document: vscode.TextDocument): Promise<vscode.TextEditor> {
  const editor = await vscode.window.showTextDocument(document);
  await eventually(() => assert.equal(vscode.window.activeTextEditor, editor));
  return editor;
}
