import { Position, Range, type Uri, workspace, WorkspaceEdit } from 'vscode';
import { showInStatusBar } from '../messages.js';

/** Long enough for a tab that was saved on closing to have closed. */
const CLOSING_MS = 300;

/**
 * VS Code shows any error of a file system as a failure, and takes anything else for a save. So a cancelled save
 * ends as if it had worked, and then the tab is given its unsaved text again, even if it has been closed.
 */
export function keepUnsaved(uri: Uri, text: string): void {
  showInStatusBar('Not saved: the document is unchanged');
  const listener = workspace.onDidSaveTextDocument((saved) => {
    if (saved.uri.toString() !== uri.toString()) return;
    listener.dispose();
    setTimeout(() => void makeDirty(uri, text, saved.isClosed), CLOSING_MS);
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
  // VS Code drops an edit that changes nothing, so insert a space and remove it again.
  else if ((await replace(new Range(start, start), ' ')) && document.lineAt(0).text.startsWith(' '))
    await replace(new Range(start, start.translate(0, 1)), '');
}
