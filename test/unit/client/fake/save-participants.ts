// What VS Code does to a document before it tells extensions of a save, in its order.
import type { Document } from './documents.js';
import { Position, Range, TextDocumentSaveReason, TextEdit } from './types.js';
import type { Workbench } from './workbench.js';

export async function runSaveParticipants(workbench: Workbench, document: Document, reason: number) {
  const isOn = (setting: string) => workbench.setting(setting, document) === true;
  const isDelayed = reason === TextDocumentSaveReason.AfterDelay;
  const editor = workbench.editorOf(document);
  const lines = () => Array.from({ length: document.lineCount }, (_, line) => document.lineAt(line).text);
  // Only auto-save after a delay spares what is before a cursor.
  const cursors = isDelayed && editor ? editor.selections.map(({ active }) => active) : [];
  const change = (edits: TextEdit[]) => {
    const selections = editor?.selections ?? [];
    // Without the focus, the cursors first move with the text.
    document.change(edits, workbench.hasTextFocus ? () => {} : undefined);
    editor?.select(selections);
  };

  if (isOn('files.trimTrailingWhitespace')) {
    const edits = lines().map((text, line) => {
      const spared = cursors.filter((cursor) => cursor.line === line).map(({ character }) => character);
      const start = Math.max(text.replace(/[ \t]+$/, '').length, ...spared);
      return new TextEdit(new Range(line, start, line, text.length), '');
    });
    change(edits);
  }
  if (isOn('editor.formatOnSave') && !isDelayed) document.change(await workbench.formatter(document));
  if (isOn('files.insertFinalNewline') && /[^ \t]/.test(lines().at(-1)!)) {
    const lineBreak = document.getText().includes('\r\n') ? '\r\n' : '\n';
    change([new TextEdit(new Range(document.end, document.end), lineBreak)]);
  }
  if (isOn('files.trimFinalNewlines')) {
    const lastKept = Math.max(lines().findLastIndex(Boolean), ...cursors.map(({ line }) => line));
    change([
      new TextEdit(document.validateRange(new Range(new Position(lastKept + 1, 0), document.end)), ''),
    ]);
  }
}
