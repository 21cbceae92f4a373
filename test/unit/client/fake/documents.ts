import {
  Position,
  Range,
  Selection,
  TextEdit,
  TextEditorSelectionChangeKind as Kind,
  type Uri,
} from './types.js';
import type { Workbench } from './workbench.js';

export class Document {
  version = 1;
  isDirty = false;
  isClosed = false;
  isReadOnly = false;
  /** The file as it was when last read or written. VS Code will not overwrite one that has changed since. */
  stat?: { mtime: number; size: number };
  private lineStarts: number[] = [];
  private text = '';

  constructor(
    private readonly workbench: Workbench,
    readonly uri: Uri,
    public languageId: string,
    text: string,
  ) {
    this.setText(text);
  }

  get isUntitled() {
    return this.uri.scheme === 'untitled';
  }

  get lineCount() {
    return this.lineStarts.length;
  }

  get end() {
    return this.positionAt(Infinity);
  }

  getText(range?: Range) {
    return range ? this.text.slice(this.offsetAt(range.start), this.offsetAt(range.end)) : this.text;
  }

  lineAt(at: number | Position) {
    const line = typeof at === 'number' ? at : at.line;
    if (!(line in this.lineStarts)) throw new Error('Illegal value for `line`');
    const text = this.text.slice(this.lineStarts[line], this.lineStarts[line + 1]).replace(/\r?\n$/, '');
    return { text, range: new Range(line, 0, line, text.length) };
  }

  offsetAt({ line, character }: Position) {
    if (line >= this.lineCount) return this.text.length;
    return this.lineStarts[line] + Math.min(character, this.lineAt(line).text.length);
  }

  positionAt(offset: number) {
    const line = this.lineStarts.findLastIndex((start) => start <= offset);
    return new Position(line, Math.min(offset - this.lineStarts[line], this.lineAt(line).text.length));
  }

  validateRange({ start, end }: Range) {
    return new Range(this.positionAt(this.offsetAt(start)), this.positionAt(this.offsetAt(end)));
  }

  save() {
    return this.workbench.save(this);
  }

  /** Extensions hear of the change first, and of the cursors after it. Without `place`, those move with the text. */
  change(edits: readonly TextEdit[], place?: (editor: Editor) => void, reason?: number) {
    const contentChanges = edits
      .map(({ range, newText: text }) => {
        const rangeOffset = this.offsetAt(range.start);
        return { range, rangeOffset, rangeLength: this.offsetAt(range.end) - rangeOffset, text };
      })
      .filter(({ range, text }) => this.getText(range) !== text)
      .sort((a, b) => b.rangeOffset - a.rangeOffset);
    if (contentChanges.length === 0) return;
    const editor = this.workbench.editorOf(this);
    let ends = editor?.selections.map(({ anchor, active }) =>
      [anchor, active].map((at) => this.offsetAt(at)),
    );
    for (const { rangeOffset: start, rangeLength, text } of contentChanges) {
      this.setText(this.text.slice(0, start) + text + this.text.slice(start + rangeLength));
      const moved = (at: number) =>
        at >= start + rangeLength ? at + text.length - rangeLength : Math.min(at, start);
      ends = ends?.map((pair) => pair.map(moved));
    }
    this.version++;
    this.workbench.events.changeDocument.fire({ document: this, contentChanges, reason });
    this.setDirty(true);
    if (editor && place) place(editor);
    else editor?.select(ends!.map(([from, to]) => new Selection(this.positionAt(from), this.positionAt(to))));
  }

  /** Reported as a change without content. */
  setDirty(isDirty: boolean) {
    if (this.isDirty === isDirty) return;
    this.isDirty = isDirty;
    this.workbench.events.changeDocument.fire({ document: this, contentChanges: [], reason: undefined });
  }

  private setText(text: string) {
    this.text = text;
    this.lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  }
}

/** A `TextEditor`, and the keys that a user presses in it. */
export class Editor {
  visibleRanges: Range[];
  revealed?: Range;
  /** How many undo steps the edits of extensions have begun or ended. */
  undoStops = 0;
  private current = [new Selection(0, 0, 0, 0)];

  constructor(
    private readonly workbench: Workbench,
    readonly document: Document,
    readonly viewColumn: number,
  ) {
    this.visibleRanges = [new Range(new Position(0, 0), document.end)];
  }

  get selections() {
    return this.current;
  }

  set selections(selections) {
    this.select(selections, Kind.Command);
  }

  get selection() {
    return this.current[0];
  }

  set selection(selection) {
    this.selections = [selection];
  }

  revealRange(range: Range) {
    this.revealed = range;
  }

  async edit(build: (builder: object) => void, stops = { undoStopBefore: true, undoStopAfter: true }) {
    if (this.workbench.editorOf(this.document) !== this) throw new Error('Illegal argument: TextEditor');
    const edits: TextEdit[] = [];
    build({ replace: (range: Range, text: string) => edits.push(new TextEdit(range, text)) });
    this.undoStops += Number(stops.undoStopBefore) + Number(stops.undoStopAfter);
    return this.workbench.applyEdits(this.document, edits);
  }

  select(selections: Selection[], kind?: number) {
    const valid = (at: Position) => this.document.positionAt(this.document.offsetAt(at));
    const old = this.current;
    this.current = selections.map(({ anchor, active }) => new Selection(valid(anchor), valid(active)));
    if (JSON.stringify(old) === JSON.stringify(this.current)) return;
    this.workbench.events.changeSelection.fire({ textEditor: this, selections: this.current, kind });
  }

  clickAt(offset: number) {
    this.moveTo(offset, Kind.Mouse);
  }

  clickAfter(text: string) {
    this.clickAt(this.document.getText().indexOf(text) + text.length);
  }

  /** A new line changes the scroll height, and the event for that reports the cursor first, without a kind. */
  type(text: string) {
    const end = this.document.offsetAt(this.selection.start) + text.length;
    const kind = text.includes('\n') ? undefined : Kind.Keyboard;
    this.document.change([new TextEdit(this.selection, text)], () => this.moveTo(end, kind));
  }

  /** Backspace and Delete are commands, so their events have no kind either. */
  press(key: 'Backspace' | 'Delete') {
    const { document, selection } = this;
    const other = document.positionAt(document.offsetAt(selection.active) + (key === 'Delete' ? 1 : -1));
    document.change([new TextEdit(new Range(selection.active, other), '')]);
  }

  private moveTo(offset: number, kind?: number) {
    const position = this.document.positionAt(offset);
    this.select([new Selection(position, position)], kind);
  }
}
