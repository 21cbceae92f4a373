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
import { SaveSteps } from './save-steps.js';

/**
 * How a save began. The manifest binds Ctrl+S in a tab to Save without Formatting, which is `plain`, and of
 * which no extension is told beforehand. Save All cannot be told from the menu's Save: both are `manual`.
 */
export type SaveKind = 'plain' | 'manual' | 'automatic';

/** Plain text, for which the manifest turns VS Code's save steps off. */
const VERBATIM_LANGUAGE = 'xsdlens-text';

/** Watches VS Code's saves, since a file system is handed only the bytes. */
export class Saves implements Disposable {
  private readonly steps = new Map<string, SaveSteps>();
  /** The saves that have been announced, and have not ended. */
  private readonly announced = new Map<string, TextDocumentSaveReason>();
  /** How many saves of each document we have started ourselves. */
  private readonly passedOn = new Map<string, number>();
  private readonly listeners: Disposable;

  constructor() {
    const stepsOf = ({ uri }: TextDocument) => this.steps.get(uri.toString());
    const opened = (document: TextDocument) => {
      if (document.uri.scheme !== PAYLOAD_SCHEME) return;
      if (document.languageId === 'plaintext')
        void languages.setTextDocumentLanguage(document, VERBATIM_LANGUAGE);
      else this.steps.set(document.uri.toString(), new SaveSteps(document));
    };
    workspace.textDocuments.forEach(opened);
    this.listeners = Disposable.from(
      workspace.onDidOpenTextDocument(opened),
      workspace.onDidChangeTextDocument((event) => stepsOf(event.document)?.changed(event)),
      window.onDidChangeTextEditorSelection((event) =>
        stepsOf(event.textEditor.document)?.cursorMoved(event),
      ),
      workspace.onWillSaveTextDocument((event) => {
        this.announced.set(event.document.uri.toString(), event.reason);
        const edits = stepsOf(event.document)?.takeBack(event.reason);
        if (edits) event.waitUntil(edits);
      }),
      workspace.onDidSaveTextDocument(({ uri }) => this.announced.delete(uri.toString())),
      workspace.onDidCloseTextDocument(({ uri }) => {
        this.steps.delete(uri.toString());
        this.announced.delete(uri.toString());
      }),
    );
  }

  /** For the save of a tab that has reached its file system: how it began, and what the user has written. */
  arrived(uri: Uri, text: string): { kind: SaveKind; text: string } {
    const key = uri.toString();
    const reason = this.announced.get(key);
    const kind =
      reason === undefined ? 'plain' : reason === TextDocumentSaveReason.Manual ? 'manual' : 'automatic';
    return { kind, text: this.steps.get(key)?.endSave(text) ?? text };
  }

  /** VS Code tells of no save that fails. */
  failed(uri: Uri): void {
    this.announced.delete(uri.toString());
  }

  /** Whether saving the document would write nothing that the user has not asked to have written. */
  maySave({ uri, isDirty, isUntitled }: TextDocument): boolean {
    return (
      !isUntitled && (!isDirty || this.announced.has(uri.toString()) || this.passedOn.has(uri.toString()))
    );
  }

  /** Save All has chosen its documents before a tab's edit reaches one. */
  async passOn(document: TextDocument): Promise<boolean> {
    const key = document.uri.toString();
    this.passedOn.set(key, (this.passedOn.get(key) ?? 0) + 1);
    try {
      return await document.save();
    } finally {
      const count = this.passedOn.get(key)! - 1;
      if (count === 0) this.passedOn.delete(key);
      else this.passedOn.set(key, count);
    }
  }

  dispose(): void {
    this.listeners.dispose();
  }
}
