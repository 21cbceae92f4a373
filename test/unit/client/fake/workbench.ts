// One window of VS Code: its state, which a test reads, and what a user does to it.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import type { FileDialog, Message, ProgressBar, QuickPick } from './dialogs.js';
import { Document, Editor } from './documents.js';
import { Disk, type FileSystem } from './files.js';
import { runSaveParticipants } from './save-participants.js';
import {
  EventEmitter,
  FileType,
  Position,
  Range,
  TabInputText,
  TextDocumentSaveReason,
  TextEdit,
  UIKind,
  Uri,
  ViewColumn,
} from './types.js';

const { contributes } = JSON.parse(readFileSync('package.json', 'utf8'));
const DEFAULTS: Record<string, unknown> = { 'files.encoding': 'utf8', 'files.autoSaveDelay': 1000 };
const LANGUAGES = ['xml', 'xsl', 'svg', 'plist', 'yaml', 'json'];

interface Waiting {
  waitUntil(work: Promise<unknown>): void;
}
type Renames = { files: { oldUri: Uri; newUri: Uri }[] };

export class Workbench {
  readonly events = {
    openDocument: new EventEmitter<Document>(),
    closeDocument: new EventEmitter<Document>(),
    changeDocument: new EventEmitter<object>(),
    willSave: new EventEmitter<Waiting & { document: Document; reason: number }>(),
    didSave: new EventEmitter<Document>(),
    willRename: new EventEmitter<Waiting & Renames>(),
    didRename: new EventEmitter<Renames>(),
    grantTrust: new EventEmitter(),
    changeActiveEditor: new EventEmitter<Editor | undefined>(),
    changeSelection: new EventEmitter<object>(),
    scroll: new EventEmitter(),
    changeTabs: new EventEmitter<{ closed: { input: unknown }[] }>(),
    changeTabGroups: new EventEmitter(),
  };
  readonly disk = new Disk();
  readonly fileSystems = new Map<
    string,
    { provider: FileSystem; isReadonly?: boolean; isCaseSensitive?: boolean }
  >([['file', { provider: this.disk }]]);
  readonly commands = new Map<string, (...args: never[]) => unknown>();
  readonly hoverProviders = new Set<{ provideHover(document: Document, position: Position): unknown }>();
  readonly contextKeys = new Map<string, unknown>();
  /** The commands of VS Code's own that have been run, each with its arguments. */
  readonly commandsRun: unknown[][] = [];
  readonly settings: Record<string, unknown> = {};
  readonly storage = new Map<string, string>();
  readonly env = { uiKind: UIKind.Desktop, remoteName: undefined as string | undefined };
  folders?: string[] = ['file:///work'];
  isTrusted = true;

  readonly documents: Document[] = [];
  editors: Editor[] = [];
  activeEditor?: Editor;
  activeTab?: { input: unknown };
  /** The tabs that the next one to open would replace. */
  readonly previews = new Set<Document>();
  hasTextFocus = true;

  readonly messages: Message[] = [];
  readonly statusMessages: string[] = [];
  readonly progressBars = new Set<ProgressBar>();
  readonly statusItem = { isVisible: false, name: '', text: '', tooltip: '', command: '' };
  readonly log = { name: '', isShown: false, isDisposed: false };
  picker?: QuickPick;
  fileDialog?: FileDialog;
  clipboard = '';
  /** The system's viewer. */
  openExternal = async (uri: Uri) => Boolean(uri);
  formatter: (document: Document) => TextEdit[] | Promise<TextEdit[]> = () => [];
  /** Each runs while one edit of an extension's is on its way to the editor. */
  readonly duringEdit: (() => void)[] = [];

  get messageTexts() {
    return this.messages.map(({ text }) => text);
  }

  setting(name: string, scope?: Document | Uri) {
    const language =
      scope instanceof Document ? contributes.configurationDefaults[`[${scope.languageId}]`] : {};
    return language?.[name] ?? this.settings[name] ?? DEFAULTS[name];
  }

  editorOf(document: Document) {
    return this.editors.find((editor) => editor.document === document);
  }

  documentAt(uri: Uri | string) {
    return this.documents.find((document) => `${document.uri}` === `${uri}`);
  }

  providerOf({ scheme }: Uri) {
    return this.fileSystems.get(scheme)!.provider;
  }

  async run(command: string, ...args: unknown[]): Promise<unknown> {
    if (this.commands.has(command)) return this.commands.get(command)!(...(args as never[]));
    if (command === 'setContext') this.contextKeys.set(args[0] as string, args[1]);
    else if (command === 'workbench.action.files.saveWithoutFormatting') await this.pressSave();
    else this.commandsRun.push([command, ...args.map((each) => (each instanceof Uri ? `${each}` : each))]);
  }

  showMessage(severity: Message['severity'], text: string, buttons: string[] = [], isModal = false) {
    return new Promise((press) => this.messages.push({ severity, text, buttons, isModal, press }));
  }

  /** Writes a file of the workspace, and opens it. */
  openFile(name: string, text: string) {
    this.disk.entries.set(`/work/${name}`, { content: Buffer.from(text) });
    return this.show(Uri.from({ scheme: 'file', path: `/work/${name}` }));
  }

  async load(uri: Uri, text?: string): Promise<Document> {
    if (this.documentAt(uri)) return this.documentAt(uri)!;
    const file = text === undefined ? await this.read(uri) : { text };
    const ending = posix.extname(uri.path).slice(1);
    const document = new Document(this, uri, LANGUAGES.includes(ending) ? ending : 'plaintext', file.text);
    if ('stat' in file) Object.assign(document, { stat: file.stat, isReadOnly: file.stat.permissions === 1 });
    this.documents.push(document);
    this.events.openDocument.fire(document);
    return document;
  }

  /** An editor lasts only while its tab is in front. */
  async show(what: Uri | Document, options: { viewColumn?: number; preview?: boolean } = {}) {
    const document = what instanceof Uri ? await this.load(what) : what;
    const activeColumn = this.activeEditor?.viewColumn ?? 1;
    const column =
      options.viewColumn === ViewColumn.Beside ? activeColumn + 1 : (options.viewColumn ?? activeColumn);
    const old = this.editors.find(({ viewColumn }) => viewColumn === column);
    const editor = old?.document === document ? old : new Editor(this, document, column);
    this.editors = [...this.editors.filter((each) => each !== old), editor];
    if (options.preview !== false) this.previews.add(document);
    this.focus(editor);
    return editor;
  }

  focus(editor: Editor) {
    this.activeTab = { input: new TabInputText(editor.document.uri) };
    this.activeEditor = editor;
    this.events.changeActiveEditor.fire(editor);
    this.events.changeTabs.fire({ closed: [] });
  }

  /** A tab without a text editor: an image, an archive, or a text too large for extensions. */
  showTab(input: unknown) {
    this.activeTab = { input };
    if (this.activeEditor) this.events.changeActiveEditor.fire((this.activeEditor = undefined));
    this.events.changeTabs.fire({ closed: [] });
  }

  close(document: Document) {
    this.editors = this.editors.filter((editor) => editor.document !== document);
    if (this.activeEditor?.document === document) this.showTab(undefined);
    this.documents.splice(this.documents.indexOf(document), 1);
    document.isClosed = true;
    this.events.closeDocument.fire(document);
    this.events.changeTabs.fire({ closed: [{ input: new TabInputText(document.uri) }] });
  }

  async setLanguage(document: Document, languageId: string) {
    await Promise.resolve();
    this.events.closeDocument.fire(document);
    document.languageId = languageId;
    this.events.openDocument.fire(document);
  }

  /** Refused if the document is no longer as the extension saw it. */
  async applyEdits(document: Document, edits: readonly TextEdit[]) {
    const { version } = document;
    await Promise.resolve();
    this.duringEdit.shift()?.();
    if (document.isReadOnly || document.version !== version) return false;
    document.change(edits);
    return true;
  }

  /** A file has changed behind its document, which follows unless it has unsaved text. */
  async reload(uri: Uri) {
    const document = this.documentAt(uri);
    if (!document || document.isDirty) return;
    const { text, stat } = await this.read(uri);
    document.change([new TextEdit(new Range(new Position(0, 0), document.end), text)]);
    document.setDirty(false);
    document.stat = stat;
  }

  /** `meanwhile` runs after VS Code's own changes, before extensions hear of the save. */
  async save(document: Document, reason = TextDocumentSaveReason.Manual, meanwhile?: () => void) {
    await runSaveParticipants(this, document, reason);
    meanwhile?.();
    const results = await this.fireAndWait(this.events.willSave, { document, reason });
    for (const edits of results) if (Array.isArray(edits)) await this.applyEdits(document, edits);
    return this.write(document);
  }

  /** Save without Formatting, which runs no participant and is not announced. */
  pressSave() {
    return this.write(this.activeEditor!.document);
  }

  saveAll() {
    return Promise.all(this.documents.filter(({ isDirty }) => isDirty).map((each) => this.save(each)));
  }

  async write(document: Document, content: Uint8Array = Buffer.from(document.getText())) {
    const { uri, version, stat: known } = document;
    const provider = this.providerOf(uri);
    try {
      const now = await provider.stat(uri);
      if (known && known.mtime < now.mtime && known.size !== now.size)
        throw new Error('The content of the file is newer');
      await provider.writeFile(uri, content);
    } catch (error) {
      void this.showMessage('error', (error as Error).message);
      return false;
    }
    document.stat = await provider.stat(uri);
    if (document.version === version) document.setDirty(false);
    this.events.didSave.fire(document);
    return true;
  }

  /** Renames a file or a folder of the workspace. The documents in it are closed. */
  async rename(from: string, to: string) {
    const [oldUri, newUri] = [from, to].map((name) => Uri.parse(`file:///work/${name}`));
    await this.fireAndWait(this.events.willRename, { files: [{ oldUri, newUri }] });
    for (const [path, entry] of [...this.disk.entries]) {
      if (!`${path}/`.startsWith(`${oldUri.path}/`)) continue;
      const document = this.documentAt(oldUri.with({ path }));
      if (document) this.close(document);
      this.disk.entries.delete(path);
      this.disk.entries.set(newUri.path + path.slice(oldUri.path.length), entry);
    }
    this.events.didRename.fire({ files: [{ oldUri, newUri }] });
  }

  private async read(uri: Uri) {
    const provider = this.providerOf(uri);
    const stat = await provider.stat(uri);
    if (!(stat.type & FileType.File)) throw new Error(`${uri} is a directory`);
    const bytes = await provider.readFile(uri);
    // A byte-order mark outranks the settings. A guess may be wrong, and here it is.
    const isUtf8 = this.setting('files.encoding') === 'utf8' && !this.setting('files.autoGuessEncoding');
    return { stat, text: new TextDecoder(isUtf8 || bytes[0] === 0xef ? 'utf-8' : 'latin1').decode(bytes) };
  }

  private fireAndWait<Event>(emitter: EventEmitter<Waiting & Event>, event: Event) {
    const work: Promise<unknown>[] = [];
    emitter.fire({ ...event, waitUntil: (each: Promise<unknown>) => void work.push(each) });
    return Promise.all(work);
  }
}
