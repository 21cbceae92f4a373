import type { Connection } from 'vscode-languageserver';
import { type FileContent, FileMethod, type FolderEntry } from '../../../../shared/src/protocol.js';
import { Base64BinaryValue } from '../../../../shared/src/values/index.js';
import { FileError } from '../../project/file-errors.js';
import { type ReadLength, fileText, tooLarge } from '../../project/file-text.js';
import type { FileSystem, OnUnreadable, ReadableFile } from '../../project/host.js';
import { urlParts, withSlash } from '../../project/locations.js';
import { MemoryFile } from '../../project/memory-file.js';
import { hasEnding, isProjectFolder } from '../../project/xml-files.js';
import type { FileText } from '../../schema/files.js';
import { SchemaLimit } from '../../schema/limits.js';
import { isRemote, urlKey } from '../../schema/locations.js';

/** A file comes in one message, so it cannot be streamed. */
const LARGEST_OPENED = 128 << 20;
const MOST_BYTES_KEPT = 256 << 20;
const MOST_FOLDERS = 20_000;
const NO_CACHE = 'none:/';

/** A file's bytes, or why they cannot be had. `undefined` where there is no file. */
type Copy = { readonly stamp: string; readonly content: Uint8Array | FileError } | undefined;

/**
 * Files that only the editor can reach: all of them in a browser, and those of a virtual workspace. A scan
 * cannot wait, so a file that has not been loaded yet counts as missing. It is then loaded, and `onLoaded`
 * has the work done again.
 */
export class EditorFiles implements FileSystem {
  readonly homeUrl = undefined;
  readonly schemaCacheUrl = NO_CACHE;
  readonly lemminxCacheUrl = NO_CACHE;
  /** Settles when all that has been asked for is there. */
  loading: Promise<void> | undefined;
  /** How many files have arrived so far. */
  loadCount = 0;
  private readonly copies = new Map<string, Copy>();
  private readonly wanted = new Map<string, string>();
  private bytesKept = 0;

  /** Without a connection, the editor serves no files. */
  constructor(
    private readonly connection: Connection | undefined,
    private readonly onLoaded: (urls: string[]) => void,
  ) {}

  version(url: string): string | undefined {
    return this.copyOf(url)?.stamp;
  }

  readText(url: string, maxBytes: number): FileText {
    return this.read(url, maxBytes, 'whole');
  }

  readHead(url: string, bytes: number): FileText {
    return this.read(url, bytes, 'head');
  }

  /** Drops the copy of a file, or of all files in a folder. Tells whether there was any. */
  forget(url: string): boolean {
    const changed = withSlash(urlKey(url));
    const { size } = this.copies;
    for (const [key, copy] of this.copies) {
      if (!`${key}/`.startsWith(changed)) continue;
      if (copy?.content instanceof Uint8Array) this.bytesKept -= copy.content.length;
      this.copies.delete(key);
    }
    return this.copies.size < size;
  }

  nameOf(url: string): string {
    return urlKey(urlParts(url).path);
  }

  async isFolder(url: string): Promise<boolean> {
    return (await this.entriesOf(url).catch(() => undefined)) !== undefined;
  }

  async find(folderUrl: string, endings?: readonly string[], onUnreadable?: OnUnreadable): Promise<string[]> {
    let folderCount = 0;
    const visit = async (folder: string): Promise<string[]> => {
      const entries = await this.entriesOf(folder).catch(
        (error: unknown) => void onUnreadable?.(folder, error),
      );
      const found = (entries ?? []).map(async ({ name, isFolder }) => {
        const url = folder + encodeURIComponent(name);
        if (!isFolder) return hasEnding(name, endings) ? [url] : [];
        return isProjectFolder(name) && ++folderCount <= MOST_FOLDERS ? visit(`${url}/`) : [];
      });
      return (await Promise.all(found)).flat();
    };
    return (await visit(withSlash(folderUrl))).sort();
  }

  async open(url: string): Promise<ReadableFile> {
    const content = await this.fetch(url, LARGEST_OPENED);
    if (!content) throw new FileError('There is no such file');
    return new MemoryFile(content);
  }

  async update(url: string, change: (content: Uint8Array | undefined) => Uint8Array): Promise<void> {
    const content = change(await this.fetch(url, LARGEST_OPENED));
    await this.ask(FileMethod.write, url, { base64: Base64BinaryValue.encode(content) });
  }

  private read(url: string, maxBytes: number, extent: ReadLength): FileText {
    const content = this.copyOf(url)?.content;
    if (content instanceof Uint8Array) return fileText(new MemoryFile(content), maxBytes, extent);
    return { ok: false, reason: content?.message ?? 'There is no such file' };
  }

  private copyOf(url: string): Copy {
    const key = urlKey(url);
    if (this.copies.has(key) || !this.serves(url)) return this.copies.get(key);
    this.wanted.set(key, url);
    this.loading ??= this.loadWanted();
    return undefined;
  }

  private async loadWanted(): Promise<void> {
    // The scan that has just missed one file may miss more.
    await Promise.resolve();
    const found: string[] = [];
    while (this.wanted.size > 0) {
      const loads = [...this.wanted].map(async ([key, url]) => {
        const copy = await this.load(url);
        this.copies.set(key, copy);
        this.wanted.delete(key);
        if (copy) found.push(url);
      });
      await Promise.all(loads);
    }
    this.loading = undefined;
    if (found.length > 0) this.onLoaded(found);
  }

  private async load(url: string): Promise<Copy> {
    let content = await this.fetch(url, SchemaLimit.FileBytes).catch((error: FileError) => error);
    if (content instanceof Uint8Array) {
      if (this.bytesKept + content.length <= MOST_BYTES_KEPT) this.bytesKept += content.length;
      else content = new FileError("The workspace's schemas are too large to be held together");
    }
    return content && { stamp: `loaded:${++this.loadCount}`, content };
  }

  private async fetch(url: string, maxBytes: number): Promise<Uint8Array | undefined> {
    const file = await this.ask<FileContent | null>(FileMethod.read, url, { maxBytes });
    if (!file) return undefined;
    if (file.base64 === undefined) throw new FileError(tooLarge(maxBytes));
    return Base64BinaryValue.decode(file.base64);
  }

  private async entriesOf(url: string): Promise<FolderEntry[] | undefined> {
    if (!this.serves(url)) return undefined;
    return (await this.ask<FolderEntry[] | null>(FileMethod.list, url, {})) ?? undefined;
  }

  private async ask<Result>(method: string, uri: string, params: object): Promise<Result> {
    if (!this.serves(uri)) throw new FileError('It is not a file on this machine');
    return this.connection!.sendRequest<Result>(method, { uri, ...params }).catch((error: Error) => {
      throw new FileError(error.message);
    });
  }

  /** An editor in a browser would download a URL that it is asked to read. */
  private serves(url: string): boolean {
    const isFile = /^[\w+.-]+:\//.test(url) && !isRemote(url.toLowerCase()) && !url.startsWith(NO_CACHE);
    return isFile && this.connection !== undefined;
  }
}
