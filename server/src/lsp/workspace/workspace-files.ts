import { tooLarge } from '../../project/file-text.js';
import type { FileSystem, OnUnreadable, ReadableFile } from '../../project/host.js';
import type { FileText } from '../../schema/files.js';
import type { EditorFiles } from './editor-files.js';
import type { OpenDocument } from './open-document.js';

/** The disk's files and the editor's as one file system, with the text of open documents laid over them. */
export class WorkspaceFiles implements FileSystem {
  readonly homeUrl: string | undefined;
  readonly schemaCacheUrl: string;
  readonly lemminxCacheUrl: string;

  constructor(
    private readonly disk: FileSystem | undefined,
    private readonly editorFiles: EditorFiles,
    private readonly openDocument: (url: string) => OpenDocument | undefined,
  ) {
    const nearest = disk ?? editorFiles;
    this.homeUrl = nearest.homeUrl;
    this.schemaCacheUrl = nearest.schemaCacheUrl;
    this.lemminxCacheUrl = nearest.lemminxCacheUrl;
  }

  /** Set while files are loading. Results from that time may lack one of them. */
  get loading(): Promise<void> | undefined {
    return this.editorFiles.loading;
  }

  /** Does `work` again until it has lacked no file. */
  async whenLoaded<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    for (;;) {
      const { loadCount } = this.editorFiles;
      const result = await work();
      if (!this.loading && loadCount === this.editorFiles.loadCount) return result;
      await this.loading;
    }
  }

  /** A file has changed. Gives false for an editor's file that was never read: nothing can depend on that. */
  forget(url: string): boolean {
    return (
      this.holderOf(url) === this.disk || this.editorFiles.forget(url) || this.openDocument(url) !== undefined
    );
  }

  version(url: string): string | undefined {
    const document = this.openDocument(url);
    return document ? `open:${document.stamp}` : this.holderOf(url).version(url);
  }

  readText(url: string, maxBytes: number): FileText {
    const text = this.openDocument(url)?.text;
    if (!text) return this.holderOf(url).readText(url, maxBytes);
    return text.length > maxBytes ? { ok: false, reason: tooLarge(maxBytes) } : this.readHead(url, maxBytes);
  }

  readHead(url: string, bytes: number): FileText {
    const text = this.openDocument(url)?.text;
    if (!text) return this.holderOf(url).readHead(url, bytes);
    return { ok: true, text: text.substring(0, Math.min(bytes, text.length)).replace(/^\ufeff/, '') };
  }

  find(folderUrl: string, endings?: readonly string[], onUnreadable?: OnUnreadable): Promise<string[]> {
    return this.holderOf(folderUrl).find(folderUrl, endings, onUnreadable);
  }

  list(folderUrl: string): string[] {
    return this.holderOf(folderUrl).list?.(folderUrl) ?? [];
  }

  nameOf(url: string): string {
    return this.holderOf(url).nameOf(url);
  }

  isFolder(url: string): Promise<boolean> {
    return this.holderOf(url).isFolder(url);
  }

  /** The file as it was saved. */
  open(url: string): Promise<ReadableFile> {
    return this.holderOf(url).open(url);
  }

  update(url: string, change: (content: Uint8Array | undefined) => Uint8Array): Promise<void> {
    return this.holderOf(url).update(url, change);
  }

  private holderOf(url: string): FileSystem {
    return this.disk && /^file:/i.test(url) ? this.disk : this.editorFiles;
  }
}
