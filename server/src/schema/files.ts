/** The core's only way to the outside. Locations are URLs; nothing here touches the network. */
export interface Files {
  /** A stamp that changes with the content, or `undefined` when there is no regular local file. */
  version(url: string): string | undefined;
  /** A regular local file, decoded as its byte-order mark or XML declaration says. */
  readText(url: string, maxBytes: number): FileText;
  /** The start of such a file. */
  readHead(url: string, bytes: number): FileText;
  /** The files with one of these endings under a folder, leaving out ignored and dependency folders. */
  find(folderUrl: string, endings: readonly string[]): Promise<string[]>;
  /** What lies directly in a folder, where that can be told at once. Nothing, if it cannot be listed. */
  list?(folderUrl: string): string[];
  /** Our own cache of downloaded schemas, and Red Hat XML's: folder URLs that end in `/`. */
  readonly schemaCacheUrl: string;
  readonly lemminxCacheUrl: string;
}

/** `warning` says that the text may be misread, as the bytes are not in the encoding that they claim. */
export type FileText =
  | { readonly ok: true; readonly text: string; readonly warning?: string }
  | { readonly ok: false; readonly reason: string };
