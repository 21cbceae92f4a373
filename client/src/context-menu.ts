import { commands, Disposable, languages, type Position, type TextEditor, window } from 'vscode';
import { plainPosition, plainRange } from './ranges.js';
import type { ServerProcess } from './server.js';

/** The manifest's menus read this: the kinds, with spaces between. It is empty in a document that is not XML. */
const CONTEXT_KEY = 'xsdlens.valueKinds';
const SCROLL_DELAY_MS = 150;

/**
 * Keeps the context menu to the commands that fit. A right click moves the cursor and opens the menu before an
 * extension hears of it, so this has to know beforehand: by the cursor, by where the pointer comes to rest, and,
 * if neither is on a value, by what is on screen.
 */
export class ContextMenu implements Disposable {
  private readonly listeners: Disposable;
  private lastRequest = 0;
  private shown = '';
  private scrollTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly server: ServerProcess) {
    const followCursor = () => {
      const editor = window.activeTextEditor;
      if (editor) void this.update(editor, editor.selection.active, true);
    };
    this.listeners = Disposable.from(
      window.onDidChangeTextEditorSelection(followCursor),
      window.onDidChangeActiveTextEditor(followCursor),
      server.onStatus(followCursor),
      window.onDidChangeTextEditorVisibleRanges(() => {
        clearTimeout(this.scrollTimer);
        this.scrollTimer = setTimeout(followCursor, SCROLL_DELAY_MS);
      }),
      languages.registerHoverProvider(server.documents, {
        provideHover: (document, position) => {
          const editor = window.visibleTextEditors.find((each) => each.document === document);
          return editor && void this.update(editor, position, false);
        },
      }),
    );
  }

  dispose(): void {
    clearTimeout(this.scrollTimer);
    this.listeners.dispose();
  }

  private async update(
    { document, visibleRanges }: TextEditor,
    at: Position,
    isCursor: boolean,
  ): Promise<void> {
    const request = ++this.lastRequest;
    const visible = plainRange({
      start: visibleRanges.at(0)?.start ?? at,
      end: visibleRanges.at(-1)?.end ?? at,
    });
    const params = { position: plainPosition(at), isCursor, visible };
    const kinds = (await this.server.valueKinds(document, params)).join(' ');
    if (request !== this.lastRequest || kinds === this.shown) return;
    await commands.executeCommand('setContext', CONTEXT_KEY, (this.shown = kinds));
  }
}
