import {
  type Disposable,
  EventEmitter,
  type FileChangeEvent,
  FileChangeType,
  FilePermission,
  type FileStat,
  FileSystemError,
  type FileSystemProvider,
  FileType,
  Uri,
  ViewColumn,
  window,
  workspace,
  WorkspaceEdit,
  type TextDocument,
} from 'vscode';
import {
  DocumentCommand,
  type Outcome,
  PAYLOAD_SCHEME,
  type PayloadTab,
} from '../../../shared/src/protocol.js';
import { nameOf, showInStatusBar, withoutIcons, withoutLinks } from '../messages.js';
import { ask, type Question } from '../questions.js';
import { toRange } from '../ranges.js';
import type { RunCommand } from '../run-command.js';
import { keepUnsaved } from './cancelled-saves.js';
import { keyOf, type TabRecord, type TabRecords } from './records.js';
import type { SaveKind, Saves } from './saves.js';

/** Only the link in a failed save's message runs it, with the tab's key. */
export const SAVE_AT_CURSOR = '_xsdlens.saveTabAtCursor';
/** The document's own save participants may change it while a tab is being encoded. */
const MOST_ATTEMPTS = 3;
const NO_DOCUMENT = 'The document that this tab came from cannot be opened';

/** Shows payloads as files: reading one decodes a value, and writing one encodes it back. */
export class PayloadFiles implements FileSystemProvider {
  private readonly changed = new EventEmitter<FileChangeEvent[]>();
  readonly onDidChangeFile = this.changed.event;
  /** The contents of the open tabs. */
  private readonly contents = new Map<string, Uint8Array>();
  /** Tabs are saved one at a time, since each edit is made for one version of its document. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly records: TabRecords,
    private readonly saves: Saves,
    private readonly run: RunCommand,
  ) {}

  async show(tab: PayloadTab, origin: TextDocument): Promise<void> {
    // The path is what VS Code shows above the text.
    const uri = Uri.from({
      scheme: PAYLOAD_SCHEME,
      authority: tab.id,
      path: `/${documentName(origin)}/${tab.fileName}`,
    });
    const isNew = !this.contents.has(keyOf(uri));
    const hasChanged = await this.store(uri, origin.uri.toString(), tab, bytesOf(tab.text, uri));
    if (hasChanged && !isNew) this.changed.fire([{ type: FileChangeType.Changed, uri }]);
    await this.reveal(uri);
  }

  async reveal(uri: Uri): Promise<void> {
    const shown = window.visibleTextEditors.find(
      ({ document }) => document.uri.toString() === uri.toString(),
    );
    await window.showTextDocument(uri, {
      viewColumn: shown?.viewColumn ?? ViewColumn.Beside,
      preview: false,
    });
  }

  /** VS Code also reports a change of language as closing, but without `isClosed`. */
  closed({ uri, isClosed }: TextDocument): void {
    if (isClosed && uri.scheme === PAYLOAD_SCHEME) this.contents.delete(keyOf(uri));
  }

  stat(uri: Uri): FileStat {
    if (uri.path.lastIndexOf('/') <= 0) return { type: FileType.Directory, ctime: 0, mtime: 0, size: 0 };
    const { mtime, size, isReadOnly } = this.recordOf(uri);
    return {
      type: FileType.File,
      ctime: 0,
      mtime,
      size,
      permissions: isReadOnly ? FilePermission.Readonly : undefined,
    };
  }

  async readFile(uri: Uri): Promise<Uint8Array> {
    const known = this.contents.get(keyOf(uri));
    if (known) return known;
    const { origin, ticket } = this.recordOf(uri);
    const document = await documentAt(origin);
    if (!document) throw new Error(NO_DOCUMENT);
    const outcome = await this.run(DocumentCommand.openDecoded, document, [], { ticket });
    if (outcome?.kind !== 'tab') throw new Error(reasonOf(outcome));
    const content = bytesOf(outcome.text, uri);
    this.contents.set(keyOf(uri), content);
    return content;
  }

  /** Whatever it throws, VS Code shows, and the tab keeps its unsaved text. */
  async writeFile(uri: Uri, content: Uint8Array): Promise<void> {
    try {
      const { kind, text } = this.saves.beginWrite(uri, textOf(content));
      const { followUp } = await this.enqueue(() => this.encode(uri, content, text, kind));
      await followUp;
    } catch (error) {
      this.saves.failed(uri);
      throw error;
    }
  }

  /** Has the server describe the value as it now stands in its document. */
  renewTicket(uri: Uri): Promise<void> {
    return this.enqueue(async () => {
      const { origin, ticket } = this.recordOf(uri);
      const document = await documentAt(origin);
      const outcome = document && (await this.run(DocumentCommand.openDecoded, document, [], { ticket }));
      const record = this.recordOf(uri);
      if (outcome?.kind === 'tab' && record.ticket === ticket)
        await this.records.set(uri, { ...record, ticket: outcome.ticket });
    }).catch(() => undefined);
  }

  watch(): Disposable {
    return { dispose: () => undefined };
  }

  readDirectory(): [] {
    return [];
  }

  createDirectory(uri: Uri): never {
    throw FileSystemError.NoPermissions(uri);
  }

  delete(uri: Uri): never {
    throw FileSystemError.NoPermissions(uri);
  }

  rename(uri: Uri): never {
    throw FileSystemError.NoPermissions(uri);
  }

  private enqueue<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** `followUp` may wait for the save of another tab, so awaiting it inside the queue would deadlock. */
  private async encode(
    uri: Uri,
    content: Uint8Array,
    text: string,
    kind: SaveKind,
  ): Promise<{ followUp?: Promise<void> }> {
    const record = this.recordOf(uri);
    const document = await documentAt(record.origin);
    if (!document) throw lostValueError(uri, NO_DOCUMENT);
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const { version } = document;
      const tab = { ticket: record.ticket, text };
      const outcome = await this.run(
        DocumentCommand.openDecoded,
        document,
        [],
        tab,
        kind === 'automatic' ? refuseToAsk : ask,
      );
      if (!outcome) {
        keepUnsaved(uri, text);
        return {};
      }
      if (document.version !== version) continue;
      if (outcome.kind === 'refuse' && outcome.isLost) throw lostValueError(uri, outcome.message);
      if (outcome.kind !== 'tabSaved') throw new Error(reasonOf(outcome));
      const savesOrigin = kind === 'manual' && this.saves.maySave(document);
      const edit = new WorkspaceEdit();
      for (const { range, newText } of outcome.edits) edit.replace(document.uri, toRange(range), newText);
      if (edit.size > 0 && !(await workspace.applyEdit(edit))) continue;
      const followUp = edit.size > 0 ? this.saveAndReport(document, savesOrigin) : undefined;
      await this.store(uri, record.origin, { ...record, ticket: outcome.ticket }, content);
      return { followUp };
    }
    throw new Error('The document is read-only or has just changed, so nothing was saved');
  }

  private async saveAndReport(document: TextDocument, savesOrigin: boolean): Promise<void> {
    const rest =
      savesOrigin && (await this.saves.saveOrigin(document))
        ? ', and saved that'
        : '; save that to keep the change';
    const name = withoutIcons(documentName(document));
    showInStatusBar(`$(check) Encoded into ${name}${rest}`);
  }

  private recordOf(uri: Uri): TabRecord {
    const record = this.records.get(uri);
    if (!record) throw FileSystemError.FileNotFound(uri);
    return record;
  }

  /** Gives whether the content changed. If not, `mtime` stays, or VS Code would see a conflict with unsaved text. */
  private async store(
    uri: Uri,
    origin: string,
    { ticket, isReadOnly }: Pick<TabRecord, 'ticket' | 'isReadOnly'>,
    content: Uint8Array,
  ): Promise<boolean> {
    const old = this.records.get(uri);
    const known = this.contents.get(keyOf(uri));
    const isSame =
      old?.size === content.length && (known?.every((byte, index) => byte === content[index]) ?? true);
    const record: TabRecord = {
      origin,
      ticket,
      isReadOnly,
      mtime: isSame ? old.mtime : Date.now(),
      size: content.length,
    };
    this.contents.set(keyOf(uri), content);
    await this.records.set(uri, record);
    return !isSame;
  }
}

function documentAt(origin: string): Thenable<TextDocument | undefined> {
  return workspace.openTextDocument(Uri.parse(origin)).then(undefined, () => undefined);
}

function documentName({ uri }: TextDocument): string {
  return nameOf(uri) || 'document';
}

/** Where VS Code would take the file for anything but UTF-8, a byte-order mark stops it. */
function bytesOf(text: string, uri: Uri): Uint8Array {
  const files = workspace.getConfiguration('files', uri);
  const needsMark = files.get('encoding') !== 'utf8' || files.get('autoGuessEncoding') === true;
  return new TextEncoder().encode(needsMark ? `\ufeff${text}` : text);
}

function textOf(content: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(content);
  } catch {
    throw new Error('Save this tab as UTF-8: the value keeps its own encoding all the same');
  }
}

function reasonOf(outcome: Outcome | undefined): string {
  return outcome?.kind === 'refuse' ? withoutLinks(outcome.message) : 'It was cancelled';
}

function lostValueError(uri: Uri, reason: string): Error {
  // A parenthesis would end the link.
  const query = encodeURIComponent(JSON.stringify([keyOf(uri)]))
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
  return new Error(
    `${withoutLinks(reason)}. Your text is still here. Click in the value that it is to replace, and then ` +
      `[save it there](command:${SAVE_AT_CURSOR}?${query})`,
  );
}

/** A dialog would take the keys that are being typed. After a failure, VS Code stops saving the tab by itself. */
function refuseToAsk(question: Question): never {
  const reason = question.kind === 'confirm' ? question.message : question.prompt;
  throw new Error(`${reason}, so auto-save leaves this tab alone. Save it yourself to go ahead`);
}
