// VS Code's save participants trim, format and add a final newline, all before an extension hears of the save.
// They can be turned off only by language, as the manifest does for plain text. A tab of JSON, XML or the like
// needs its own language, so there their edits are recognised, and taken back.
import {
  Range,
  type TextDocument,
  type TextDocumentChangeEvent,
  TextDocumentSaveReason,
  TextEdit,
  type TextEditorSelectionChangeEvent,
  TextEditorSelectionChangeKind,
  window,
  workspace,
} from 'vscode';
import { applied, type OffsetEdit, rebased, whiteSpaceEdits } from './white-space-edits.js';

interface Change {
  readonly before: string;
  readonly after: string;
  readonly edits: readonly OffsetEdit[];
  readonly time: number;
  /** Each of its edits touches a cursor, as those of Backspace, Delete and Tab do. */
  readonly isAtCursor: boolean;
  /** It removes text that ends at a cursor, as Backspace does. */
  readonly deletesLeft: boolean;
  /** It is known to come from the keyboard. */
  isTyped: boolean;
}

interface Participant {
  readonly setting: string;
  /** Whether the participant would have made this change. */
  fits(change: Change, save: Save): boolean;
}

interface Save {
  /** Auto-save after a delay, which does not format, and spares the white space before a cursor. */
  readonly isDelayed: boolean;
  /** That delay, in milliseconds. */
  readonly delay: number;
  readonly isFormatted: boolean;
}

/** A command may make the same edit as a participant. Then only the time until the save tells them apart. */
const JUST_NOW_MS = 400;
/** Trimming comes before formatting, which may have to start a language server. */
const FORMATTING_MS = 5000;
const MOST_CHANGES = 8;

/** In the reverse of the order in which VS Code runs them. */
const PARTICIPANTS: readonly Participant[] = [
  {
    setting: 'files.trimFinalNewlines',
    fits: (change, { isDelayed }) =>
      isJustNow(change) &&
      !(isDelayed && change.isAtCursor) &&
      (change.after === '' || change.after.endsWith('\n')) &&
      change.before.startsWith(change.after) &&
      /^[\r\n]+$/.test(change.before.slice(change.after.length)),
  },
  {
    setting: 'files.insertFinalNewline',
    fits: ({ before, after }) =>
      before.slice(before.lastIndexOf('\n') + 1).trim() !== '' &&
      (after === `${before}\n` || after === `${before}\r\n`),
  },
  {
    setting: 'editor.formatOnSave',
    fits: (change, { isFormatted }) =>
      isFormatted &&
      !change.isAtCursor &&
      isJustNow(change) &&
      change.before.replace(/\s+/g, '') === change.after.replace(/\s+/g, ''),
  },
  {
    setting: 'files.trimTrailingWhitespace',
    fits(change, { isDelayed, delay, isFormatted }) {
      const { before, after, isAtCursor } = change;
      // Auto-save trims after a cursor, as Delete does. But a key comes a whole delay before the save.
      if (isDelayed && isAtCursor && !isJustNow(change, delay / 2)) return false;
      if (!isJustNow(change, isFormatted && !isAtCursor ? FORMATTING_MS : JUST_NOW_MS)) return false;
      const [old, trimmed] = [before.split(/\r?\n/), after.split(/\r?\n/)];
      const isTrimmed = (line: string, index: number) =>
        line.startsWith(trimmed[index]) && line.slice(trimmed[index].length).trim() === '';
      return old.length === trimmed.length && old.every(isTrimmed);
    },
  },
];

/** Tracks the changes to one tab, to tell the save participants' from the user's. */
export class ChangeTracker {
  private text: string;
  /** The most recent changes since the last save. */
  private changes: Change[] = [];
  /** Edits that take back a participant's change, and are not in the tab yet because the user was typing. */
  private pending: OffsetEdit[] = [];

  constructor(private readonly document: TextDocument) {
    this.text = document.getText();
  }

  changed({ contentChanges, reason }: TextDocumentChangeEvent): void {
    if (contentChanges.length === 0) return;
    const edits = contentChanges.map(({ rangeOffset: start, rangeLength, text }) => ({
      start,
      end: start + rangeLength,
      text,
    }));
    const cursors = this.editor?.selections ?? [];
    const isAtCursor = contentChanges.every(({ range }) =>
      cursors.some(({ active }) => range.contains(active)),
    );
    const [{ range, rangeLength }] = contentChanges;
    const deletesLeft = rangeLength > 0 && cursors.some(({ active }) => range.end.isEqual(active));
    // Only Undo and Redo have a reason.
    const isTyped = reason !== undefined;
    const before = this.text;
    this.text = this.document.getText();
    this.changes = [
      ...this.changes.slice(1 - MOST_CHANGES),
      { before, after: this.text, edits, time: Date.now(), isAtCursor, deletesLeft, isTyped },
    ];
    this.pending = rebased(this.pending, edits);
  }

  cursorMoved({ kind, selections }: TextEditorSelectionChangeEvent): void {
    const change = this.changes.at(-1);
    if (!change || !isJustNow(change)) return;
    const [{ start, text }] = change.edits;
    const cursor = this.document.offsetAt(selections[0].active);
    if (kind === TextEditorSelectionChangeKind.Keyboard) change.isTyped = true;
    // The event has no kind for a key that adds a line. But such a key leaves the cursor after what it has
    // inserted, while a participant puts the cursor back.
    else if (kind === undefined && change.edits.length === 1 && text !== '')
      change.isTyped = cursor === start + text.length || (change.isTyped && cursor !== start);
  }

  /** Takes back the participants' changes. For a tab without an editor, gives the edits for VS Code to apply. */
  async takeBack(reason: TextDocumentSaveReason): Promise<TextEdit[]> {
    const { document, editor } = this;
    const changes = this.changes.splice(0);
    const isDelayed = reason === TextDocumentSaveReason.AfterDelay;
    // Auto-save does not stop the user from typing, so keys may follow the participants' changes.
    const isKey = (change: Change) =>
      isJustNow(change) && (change.isTyped || (isDelayed && change.deletesLeft));
    const typedSince = changes.splice(changes.findLastIndex((change) => !isKey(change)) + 1);
    const after = changes.at(-1)?.after;
    const settings = workspace.getConfiguration(undefined, document);
    const save = {
      isDelayed,
      delay: settings.get('files.autoSaveDelay', 0),
      isFormatted: !isDelayed && settings.get('editor.formatOnSave') === true,
    };
    let userText: string | undefined;
    for (const participant of PARTICIPANTS) {
      const change = changes.at(-1);
      if (change && !change.isTyped && settings.get(participant.setting) && participant.fits(change, save))
        userText = changes.pop()!.before;
    }
    if (userText !== undefined) {
      const fresh = typedSince.reduce(
        (edits, each) => rebased(edits, each.edits),
        whiteSpaceEdits(after!, userText),
      );
      this.pending = [...this.pending, ...fresh].sort((a, b) => a.start - b.start);
    }
    const edits = this.pending.map(({ start, end, text }) =>
      TextEdit.replace(new Range(document.positionAt(start), document.positionAt(end)), text),
    );
    if (!editor || edits.length === 0) return edits;
    // VS Code refuses an editor's edit if a key has come first. Edits given to `waitUntil` would overwrite the key.
    await editor.edit((builder) => edits.forEach(({ range, newText }) => builder.replace(range, newText)), {
      undoStopBefore: false,
      undoStopAfter: false,
    });
    return [];
  }

  /** Gives what the user has written, in place of the text that VS Code saves. */
  endSave(saved: string): string {
    this.changes = [];
    return this.pending.length > 0 ? applied(this.text, this.pending) : saved;
  }

  private get editor() {
    return [window.activeTextEditor, ...window.visibleTextEditors].find(
      (each) => each?.document === this.document,
    );
  }
}

function isJustNow({ time }: Change, limit = JUST_NOW_MS): boolean {
  return Date.now() - time < limit;
}
