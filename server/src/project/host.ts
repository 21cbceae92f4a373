import type { ProblemCode } from '../../../shared/src/problem.js';
import type { Files } from '../schema/files.js';
import type { Detection } from '../xml/encodings/detect.js';
import type { Bytes } from '../xml/encodings/encoded-source.js';

/** What the platform does for the language server. A browser lacks the optional parts. */
export interface Host {
  /** This machine's files. All others are asked of the editor. */
  readonly disk?: FileSystem;
  readonly temporaryFiles: TemporaryFiles;
  /** Notices changes on disk that no editor reports. */
  watchFiles?(onChange: (url: string) => void): FileWatcher;
  /** Fetches schemas, and all that they include and import, into the disk's cache. */
  downloadSchemas?(urls: readonly string[], options: DownloadOptions): Promise<Downloads>;
  /** The XML files in an archive on disk. */
  archiveParts?(archive: StoredFile): AsyncIterable<StoredFile>;
  /** Where a finding's code is explained. */
  codeLink?(code: ProblemCode): string;
  /** A document of this length has been closed. */
  releaseMemory?(documentLength: number): void;
}

/** Files by their URLs. What fails throws, or rejects with, something that `fileErrorMessage` explains. */
export interface FileSystem extends Files {
  /** The folder that `~/` stands for. */
  readonly homeUrl: string | undefined;
  /** A location as its user knows it, which on disk is a path. */
  nameOf(url: string): string;
  isFolder(url: string): Promise<boolean>;
  /** Without endings, every file is found. */
  find(folderUrl: string, endings?: readonly string[], onUnreadable?: OnUnreadable): Promise<string[]>;
  /** Close the file after use. */
  open(url: string): Promise<ReadableFile>;
  /** Rewrites a small file whole or not at all. `change` gets nothing if the file is new. */
  update(url: string, change: (content: Uint8Array | undefined) => Uint8Array): Promise<void>;
}

export type OnUnreadable = (folder: string, error: unknown) => void;

/** A file on disk, in the editor or in an archive, before it is opened. */
export interface StoredFile {
  /** What findings call it. */
  readonly name: string;
  readonly url: string;
  open(): ReadableFile | Promise<ReadableFile>;
}

export interface ReadableFile extends Bytes {
  head(maxBytes: number): Uint8Array;
  detectEncoding(): Detection;
  close(): void;
}

/** Decoded content, which only the user can read and which goes when the server does. */
export interface TemporaryFiles {
  /** Gives the new file's URL. `name` is a bare file name. */
  create(name: string, content: Iterable<Uint8Array> | AsyncIterable<Uint8Array>): Promise<string>;
  delete(url: string): void;
  /** Where the files are not on a disk, the editor has to ask the server for them. */
  contentOf?(url: string): Uint8Array | undefined;
}

export interface FileWatcher {
  /** From now on, these and no others. */
  follow(urls: Iterable<string>): void;
}

export interface DownloadOptions {
  readonly signal: AbortSignal;
  readonly onFetch: (url: string) => void;
  /** The editor's own proxy, and the hosts that are reached without it. */
  readonly proxy?: string;
  readonly noProxy?: string[];
  /** The value of the `Proxy-Authorization` header. */
  readonly proxyAuthorization?: string;
}

interface Downloads {
  readonly fetched: readonly string[];
  readonly failed: readonly { readonly url: string; readonly reason: string }[];
}
