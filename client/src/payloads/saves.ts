import {
  Disposable,
  languages,
  type TextDocument,
  TextDocumentSaveReason,
  type Uri,
  window,
  workspace,
} from 'vscode';
import { PAYLOAD_SCHEME } from '../../../shared/src/protocol.js';
import { ChangeTracker } from './save-participants.js';

/**
 * How a save began. The manifest binds Ctrl+S in a tab to Save without Formatting, which is `plain`, and of
 * which no extension is told beforehand. Save All cannot be told from the menu's Save: both are `manual`.
 */
export type SaveKind = 'plain' | 'manual' | 'automatic';

/** Plain text, for which the manifest turns VS Code's save participants off. */
const VERBATIM_LANGUAGE = 'xsdlens-text';

/** Watches VS Code's saves, since a file system is handed only the bytes. */
export class Saves implements Disposable {
  private readonly trackers = new Map<string, ChangeTracker>();
  /** The saves that `onWillSaveTextDocument` has announced, and that have not ended. */
  private readonly announced = new Map<string, TextDocumentSaveReason>();
  /** How many saves of each document we have started ourselves. */
  private readonly ownSaves = new Map<string, number>();
  private readonly listeners: Disposable;

  constructor() {
    const trackerOf = ({ uri }: TextDocument) => this.trackers.get(uri.toString());
    const opened = (document: TextDocument) => {
      if (document.uri.scheme !== PAYLOAD_SCHEME) return;
      if (document.languageId === 'plaintext')
        void languages.setTextDocumentLanguage(document, VERBATIM_LANGUAGE);
      else this.trackers.set(document.uri.toString(), new ChangeTracker(document));
    };
    workspace.textDocuments.forEach(opened);
    this.listeners = Disposable.from(
      workspace.onDidOpenTextDocument(opened),
      workspace.onDidChangeTextDocument((event) => trackerOf(event.document)?.changed(event)),
      window.onDidChangeTextEditorSelection((event) =>
        trackerOf(event.textEditor.document)?.cursorMoved(event),
      ),
      workspace.onWillSaveTextDocument((event) => {
        this.announced.set(event.document.uri.toString(), event.reason);
        const edits = trackerOf(event.document)?.takeBack(event.reason);
        if (edits) event.waitUntil(edits);
      }),
      workspace.onDidSaveTextDocument(({ uri }) => this.announced.delete(uri.toString())),
      workspace.onDidCloseTextDocument(({ uri }) => {
        this.trackers.delete(uri.toString());
        this.announced.delete(uri.toString());
      }),
    );
  }

  /** For the save of a tab that has reached its file system: how it began, and what the user has written. */
  beginWrite(uri: Uri, text: string): { kind: SaveKind; text: string } {
    const key = uri.toString();
    const reason = this.announced.get(key);
    const kind =
      reason === undefined ? 'plain' : reason === TextDocumentSaveReason.Manual ? 'manual' : 'automatic';
    return { kind, text: this.trackers.get(key)?.endSave(text) ?? text };
  }

  /** VS Code has no event for a save that fails. */
  failed(uri: Uri): void {
    this.announced.delete(uri.toString());
  }

  /** Whether saving the document would write nothing that the user has not asked to have written. */
  maySave({ uri, isDirty, isUntitled }: TextDocument): boolean {
    return (
      !isUntitled && (!isDirty || this.announced.has(uri.toString()) || this.ownSaves.has(uri.toString()))
    );
  }

  /** Saves the document that a tab has just edited. Save All misses it, having listed the unsaved ones before. */
  async saveOrigin(document: TextDocument): Promise<boolean> {
    const key = document.uri.toString();
    this.ownSaves.set(key, (this.ownSaves.get(key) ?? 0) + 1);
    try {
      return await document.save();
    } finally {
      const count = this.ownSaves.get(key)! - 1;
      if (count === 0) this.ownSaves.delete(key);
      else this.ownSaves.set(key, count);
    }
  }

  dispose(): void {
    this.listeners.dispose();
  }
}
