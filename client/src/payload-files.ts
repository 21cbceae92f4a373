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
  type Memento,
  Uri,
  ViewColumn,
  window,
  workspace,
  WorkspaceEdit,
  type TextDocument,
} from 'vscode';
import { DocumentCommand, type Outcome, PAYLOAD_SCHEME, type PayloadTab } from '../../shared/src/protocol.js';
import { nameOf, withoutIcons, withoutLinks } from './messages.js';
import { toRange } from './ranges.js';
import type { RunCommand } from './running.js';

/** What is kept of a tab across reloads. Its text is not: that is read from the document again. */
interface TabRecord {
  /** The URI of the document that has the value. */
  readonly origin: string;
  readonly ticket: string;
  readonly isReadOnly: boolean;
  readonly mtime: number;
  readonly size: number;
}

const STORAGE_KEY = 'payloadTabs';
const MOST_RECORDS = 200;
const BRIEF_MESSAGE_MS = 6000;

/** Shows payloads as files: reading one decodes a value, and writing one encodes it back. */
export class PayloadFiles implements FileSystemProvider {
  private readonly changed = new EventEmitter<FileChangeEvent[]>();
  readonly onDidChangeFile = this.changed.event;
  /** The contents of the open tabs. */
  private readonly contents = new Map<string, Uint8Array>();

  constructor(
    private readonly storage: Memento,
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
    const hasChanged = await this.remember(uri, origin.uri.toString(), tab, bytesOf(tab.text, uri));
    if (hasChanged && !isNew) this.changed.fire([{ type: FileChangeType.Changed, uri }]);
    const shown = window.visibleTextEditors.find(
      ({ document }) => document.uri.toString() === uri.toString(),
    );
    await window.showTextDocument(uri, {
      viewColumn: shown?.viewColumn ?? ViewColumn.Beside,
      preview: false,
    });
  }

  closed({ uri }: TextDocument): void {
    if (uri.scheme === PAYLOAD_SCHEME) this.contents.delete(keyOf(uri));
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
    const { outcome } = await this.ask(origin, { ticket });
    if (outcome?.kind !== 'tab') throw failureOf(outcome);
    const content = bytesOf(outcome.text, uri);
    this.contents.set(keyOf(uri), content);
    return content;
  }

  /** Whatever it throws, VS Code shows, and the tab keeps its unsaved text. */
  async writeFile(uri: Uri, content: Uint8Array): Promise<void> {
    const record = this.recordOf(uri);
    const { outcome, document, version } = await this.ask(record.origin, {
      ticket: record.ticket,
      text: textOf(content),
    });
    if (outcome?.kind !== 'tabSaved') throw failureOf(outcome);
    if (outcome.edits.length > 0) {
      const edit = new WorkspaceEdit();
      for (const { range, newText } of outcome.edits) edit.replace(document.uri, toRange(range), newText);
      if (document.version !== version || !(await workspace.applyEdit(edit))) {
        throw new Error('The document is read-only or has just changed, so nothing was saved');
      }
      const name = withoutIcons(documentName(document));
      window.setStatusBarMessage(
        `$(check) Encoded into ${name}; save that to keep the change`,
        BRIEF_MESSAGE_MS,
      );
    }
    await this.remember(uri, record.origin, { ...record, ticket: outcome.ticket }, content);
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

  private async ask(origin: string, tab: { ticket: string; text?: string }) {
    const document = await workspace.openTextDocument(Uri.parse(origin)).then(undefined, () => {
      throw new Error('The document that this tab came from cannot be opened');
    });
    const { version } = document;
    return { outcome: await this.run(DocumentCommand.openDecoded, document, [], tab), document, version };
  }

  private get records(): Partial<Record<string, TabRecord>> {
    return this.storage.get(STORAGE_KEY, {});
  }

  private recordOf(uri: Uri): TabRecord {
    const record = this.records[keyOf(uri)];
    if (!record) throw FileSystemError.FileNotFound(uri);
    return record;
  }

  /** Tells whether the content is new. If not, its time stays, or VS Code would see a conflict with unsaved text. */
  private async remember(
    uri: Uri,
    origin: string,
    { ticket, isReadOnly }: Pick<TabRecord, 'ticket' | 'isReadOnly'>,
    content: Uint8Array,
  ): Promise<boolean> {
    const { [keyOf(uri)]: old, ...others } = this.records;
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
    await this.storage.update(
      STORAGE_KEY,
      Object.fromEntries([...Object.entries(others).slice(1 - MOST_RECORDS), [keyOf(uri), record]]),
    );
    return !isSame;
  }
}

function keyOf({ authority, path }: Uri): string {
  return authority + path;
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

function failureOf(outcome: Outcome | undefined): Error {
  return new Error(
    outcome?.kind === 'refuse'
      ? withoutLinks(outcome.message)
      : 'It was cancelled, and the document is unchanged',
  );
}
