import { type TextEditor, workspace } from 'vscode';
import type { Range } from '../../shared/src/protocol.js';
import { warn } from './messages.js';
import { toSelection } from './ranges.js';

/** VS Code drops the selections beyond its limit, and a command would then change only a part of a field. */
export function select(ranges: readonly Range[], editor: TextEditor, version: number): void {
  const { document } = editor;
  if (document.version !== version) return void warn('The document changed, so nothing was selected');
  const limit = workspace.getConfiguration('editor', document).get('multiCursorLimit', Infinity);
  if (ranges.length > limit) {
    const counts = `${ranges.length.toLocaleString('en')} values, and VS Code allows ${limit.toLocaleString('en')}`;
    return void warn(`The field has ${counts} selections: raise the setting editor.multiCursorLimit`);
  }
  editor.selections = ranges.map(toSelection);
}
