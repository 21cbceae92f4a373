import type { DidChangeTextDocumentParams, InitializeParams, TextDocumentItem } from 'vscode-languageserver';
import { startsLikeXml } from '../../../../shared/src/protocol.js';
import { LargeStringBuffer } from '../../../../shared/src/text/large-string-buffer.js';
import type { FileWatcher, Host } from '../../project/host.js';
import { SETTINGS_FILE } from '../../project/settings.js';
import { hasEnding, SHARED_ENDINGS } from '../../project/xml-files.js';
import { fileName, urlKey } from '../../schema/locations.js';
import { isSchemaFileName } from '../../schema/locating/workspace.js';
import { SchemaStore } from '../../schema/index.js';
import { HEAD_BYTES } from '../../xml/encodings/detect.js';
import type { Client } from '../client.js';
import { Configuration } from './configuration.js';
import { EditorFiles } from './editor-files.js';
import { type DocumentHost, OpenDocument } from './open-document.js';
import { Sources } from './sources.js';
import { WorkspaceFiles } from './workspace-files.js';

interface WorkspaceListener {
  settled(document: OpenDocument): void;
  typingStopped(document: OpenDocument): void;
  /** Documents are being analysed again although their own text is the same. */
  refreshed(): void;
}

/** Typing in a schema should not compile it, and rescan all that use it, at every key. */
const REFRESH_DELAY_MS = 100;

/** The open documents, and what they depend on. */
export class Workspace implements DocumentHost {
  readonly files: WorkspaceFiles;
  readonly store: SchemaStore;
  readonly configuration: Configuration;
  readonly sources = new Sources();
  private readonly documents = new Map<string, OpenDocument>();
  private readonly watcher: FileWatcher | undefined;
  private refreshTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly host: Host,
    readonly client: Client,
    params: InitializeParams,
    private readonly listener: WorkspaceListener,
  ) {
    const connection = client.servesFiles ? client.connection : undefined;
    const editorFiles = new EditorFiles(connection, (urls) => this.loaded(urls));
    this.files = new WorkspaceFiles(host.disk, editorFiles, (url) => this.get(url));
    this.store = new SchemaStore(this.files);
    this.configuration = new Configuration(client, this.files, params);
    this.watcher = host.watchFiles?.((url) => this.changedOnDisk(url));
  }

  get loadingFiles(): Promise<void> | undefined {
    return this.files.loading;
  }

  get(uri: string): OpenDocument | undefined {
    return this.documents.get(urlKey(uri));
  }

  open({ uri, version, text }: Omit<TextDocumentItem, 'text'> & { text: string | LargeStringBuffer }): void {
    this.get(uri)?.close();
    const buffer = typeof text === 'string' ? new LargeStringBuffer(text) : text;
    const document = new OpenDocument(uri, version, buffer, this);
    this.documents.set(urlKey(uri), document);
    this.configuration.forgetSettingsFiles();
    this.edited(uri);
    document.analyse();
  }

  change({ textDocument: { uri, version }, contentChanges }: DidChangeTextDocumentParams): void {
    this.get(uri)?.change(contentChanges, version);
    this.edited(uri);
  }

  close(uri: string): void {
    const document = this.get(uri);
    if (!document) return;
    this.documents.delete(urlKey(uri));
    document.close();
    this.edited(uri);
    this.followFiles();
    this.host.releaseMemory?.(document.text.length);
  }

  /** A file has changed, come or gone. */
  changedOnDisk(url: string): void {
    const mayMatter = this.files.forget(url) || isSchemaFileName(url);
    if (url.endsWith(`/${SETTINGS_FILE}`)) {
      this.configuration.forgetSettingsFiles();
      this.refresh();
    } else if (mayMatter) {
      this.store.invalidate(url);
      this.refresh(this.dependentsOf(url));
    }
  }

  /** Editors report a folder that is moved or copied in, but not the files in it. */
  async created(url: string): Promise<void> {
    if (/\/(node_modules|\.git)(\/|$)/.test(url) || !(await this.files.isFolder(url))) return;
    for (const file of await this.files.find(url, ['.xsd', '.wsdl'])) this.changedOnDisk(file);
  }

  refresh(documents = [...this.documents.values()]): void {
    if (documents.length === 0) return;
    for (const document of documents) document.invalidate();
    clearTimeout(this.refreshTimer);
    this.refreshTimer = setTimeout(() => {
      for (const document of this.documents.values()) document.analyse();
      this.listener.refreshed();
    }, REFRESH_DELAY_MS);
  }

  async typesFor(uri: string) {
    const settings = await this.configuration.settingsFor(uri, this.isOtherToolsFile(uri));
    const url = this.configuration.originalOf(uri);
    const request = { ...settings, url, version: settings.xsdVersion, trusted: this.client.isTrusted };
    return { settings, schemas: await this.store.forDocument(request) };
  }

  settled(document: OpenDocument): void {
    this.listener.settled(document);
    this.followFiles();
  }

  typingStopped(document: OpenDocument): void {
    this.listener.typingStopped(document);
  }

  failed(error: unknown): void {
    this.client.logFailure(error);
  }

  /** An editor may call a file XML for its ending alone, as VS Code does with `.owl`. */
  private isOtherToolsFile(uri: string): boolean {
    const text = hasEnding(fileName(uri), SHARED_ENDINGS) ? this.get(uri)?.text : undefined;
    const head = text?.substring(0, Math.min(text.length, HEAD_BYTES)) ?? '';
    return head.trim() !== '' && !startsLikeXml(new TextEncoder().encode(head));
  }

  /** An open document's text may stand for a schema or a catalog. */
  private edited(uri: string): void {
    const dependents = this.dependentsOf(uri).filter(({ current }) => current);
    if (dependents.length > 0 || isSchemaFileName(uri)) this.store.invalidate(uri);
    this.refresh(isSchemaFileName(uri) ? this.dependentsOf(uri) : dependents);
  }

  /** A document that is still fetching its schemas counts too, since it may have been given the old ones. */
  private dependentsOf(url: string): OpenDocument[] {
    const itself = this.get(url);
    return [...this.documents.values()].filter(
      (document) =>
        document !== itself && (document.current?.analysis.document.schemas.dependsOn(url) ?? true),
    );
  }

  /** Files have arrived that counted as missing until now. */
  private loaded(urls: readonly string[]): void {
    this.configuration.forgetSettingsFiles();
    for (const url of urls) this.store.invalidate(url);
    // A document whose analysis is complete was not waiting for any file.
    for (const document of this.documents.values()) {
      if (document.report) continue;
      document.invalidate();
      document.analyse();
    }
  }

  private followFiles(): void {
    if (!this.watcher) return;
    const urls = [...this.documents.values()].flatMap(({ uri, current }) => {
      const settingsFile = this.configuration.settingsFileFor(uri);
      const { schemas = [], catalogs = [] } = (this.client.isTrusted && current?.settings) || {};
      const used = current?.analysis.document.schemas.usedUrls() ?? [];
      return [...used, ...schemas, ...catalogs, ...(settingsFile ? [settingsFile.url] : [])];
    });
    this.watcher.follow(urls);
  }
}
