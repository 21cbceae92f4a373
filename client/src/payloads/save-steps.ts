// Before it saves, VS Code may trim, format and add a final newline, all before an extension hears of the save.
// That can be turned off only by language, as the manifest does for plain text. A tab of JSON, XML or the like
// needs its own language, so there those edits are recognised, and taken back.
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
  /** It ends at a cursor, as Backspace does. */
  readonly isBeforeCursor: boolean;
  /** It is known to come from the keyboard. */
  isTyped: boolean;
}

interface SaveStep {
  readonly setting: string;
  /** Whether the step would have made this change. */
  fits(change: Change, save: Save): boolean;
}

interface Save {
  /** Auto-save after a delay, which does not format, and spares the white space before a cursor. */
  readonly isDelayed: boolean;
  readonly delay: number;
  readonly isFormatted: boolean;
}

/** A command may make the same edit as a step, and then only the time until the save tells them apart. */
const JUST_NOW_MS = 400;
/** Trimming comes before formatting, which may have to start a language server. */
const FORMATTING_MS = 5000;
const MOST_CHANGES = 8;

/** Last first. */
const STEPS: readonly SaveStep[] = [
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
      const { before, after, isAtCursor, isBeforeCursor } = change;
      // Auto-save trims after a cursor, as Delete does. But a key comes a whole delay before the save.
      if (isDelayed && isAtCursor && (isBeforeCursor || !isJustNow(change, delay / 2))) return false;
      if (!isJustNow(change, isFormatted && !isAtCursor ? FORMATTING_MS : JUST_NOW_MS)) return false;
      const [old, trimmed] = [before.split(/\r?\n/), after.split(/\r?\n/)];
      const isTrimmed = (line: string, index: number) =>
        line.startsWith(trimmed[index]) && line.slice(trimmed[index].length).trim() === '';
      return old.length === trimmed.length && old.every(isTrimmed);
    },
  },
];

/** Tells VS Code's changes to one tab from the user's. */
export class SaveSteps {
  private text: string;
  /** The latest since the last save. */
  private changes: Change[] = [];
  /** What is still to be taken back. The tab's own text may keep it for a while, if the user is typing. */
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
    const isBeforeCursor = cursors.some(({ active }) => contentChanges[0].range.end.isEqual(active));
    const isTyped = reason !== undefined;
    const before = this.text;
    this.text = this.document.getText();
    this.changes = [
      ...this.changes.slice(1 - MOST_CHANGES),
      { before, after: this.text, edits, time: Date.now(), isAtCursor, isBeforeCursor, isTyped },
    ];
    this.pending = rebased(this.pending, edits);
  }

  cursorMoved({ kind, selections }: TextEditorSelectionChangeEvent): void {
    const change = this.changes.at(-1);
    if (!change || !isJustNow(change)) return;
    const [{ start, text }] = change.edits;
    const cursor = this.document.offsetAt(selections[0].active);
    if (kind === TextEditorSelectionChangeKind.Keyboard) change.isTyped = true;
    // VS Code does not name the keyboard for a key that changes the text's height. But such a key leaves the
    // cursor after what it has inserted, while a step puts it back.
    else if (kind === undefined && change.edits.length === 1 && text !== '')
      change.isTyped = cursor === start + text.length || (change.isTyped && cursor !== start);
  }

  /** Takes back what VS Code has just done to prepare a save. Gives the edits that are left to the caller. */
  async takeBack(reason: TextDocumentSaveReason): Promise<TextEdit[]> {
    const { document, editor } = this;
    const changes = this.changes.splice(0);
    // Auto-save does not stop the user from typing.
    const typedSince = changes.splice(changes.findLastIndex((each) => !each.isTyped || !isJustNow(each)) + 1);
    const after = changes.at(-1)?.after;
    const settings = workspace.getConfiguration(undefined, document);
    const isDelayed = reason === TextDocumentSaveReason.AfterDelay;
    const save = {
      isDelayed,
      delay: settings.get('files.autoSaveDelay', 0),
      isFormatted: !isDelayed && settings.get('editor.formatOnSave') === true,
    };
    let wanted: string | undefined;
    for (const step of STEPS) {
      const change = changes.at(-1);
      if (change && !change.isTyped && settings.get(step.setting) && step.fits(change, save))
        wanted = changes.pop()!.before;
    }
    if (wanted !== undefined) {
      const fresh = typedSince.reduce(
        (edits, each) => rebased(edits, each.edits),
        whiteSpaceEdits(after!, wanted),
      );
      this.pending = [...this.pending, ...fresh].sort((a, b) => a.start - b.start);
    }
    const edits = this.pending.map(({ start, end, text }) =>
      TextEdit.replace(new Range(document.positionAt(start), document.positionAt(end)), text),
    );
    if (!editor || edits.length === 0) return edits;
    // Only an editor's edit is refused if a key has come first. Any other would remove what was typed.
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
