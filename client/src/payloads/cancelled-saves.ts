import { Position, Range, type Uri, window, workspace, WorkspaceEdit } from 'vscode';

const BRIEF_MESSAGE_MS = 6000;
/** A tab that is saved on closing has gone by then. */
const SETTLING_MS = 300;

/**
 * VS Code shows any error of a file system as a failure, and takes anything else for a save. So a cancelled save
 * ends as if it had worked, and then the tab is given its unsaved text again, even if it has been closed.
 */
export function keepUnsaved(uri: Uri, text: string): void {
  window.setStatusBarMessage('Not saved: the document is unchanged', BRIEF_MESSAGE_MS);
  const listener = workspace.onDidSaveTextDocument((saved) => {
    if (saved.uri.toString() !== uri.toString()) return;
    listener.dispose();
    setTimeout(() => void makeDirty(uri, text, saved.isClosed), SETTLING_MS);
  });
}

async function makeDirty(uri: Uri, text: string, wasClosed: boolean): Promise<void> {
  const document = await workspace.openTextDocument(uri);
  if (document.isDirty) return;
  const replace = (range: Range, newText: string) => {
    const edit = new WorkspaceEdit();
    edit.replace(uri, range, newText);
    return workspace.applyEdit(edit);
  };
  const start = new Position(0, 0);
  if (wasClosed) await replace(new Range(start, document.positionAt(Infinity)), text);
  // An edit that changes nothing is dropped, so it takes two.
  else if ((await replace(new Range(start, start), ' ')) && document.lineAt(0).text.startsWith(' '))
    await replace(new Range(start, start.translate(0, 1)), '');
}
