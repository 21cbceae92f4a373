import { EventEmitter, FileSystemError, FileType, type Uri } from './types.js';

type Awaitable<Value> = Value | Promise<Value>;

export interface FileSystem {
  onDidChangeFile(listener: (changes: { uri: Uri }[]) => unknown): { dispose(): unknown };
  stat(uri: Uri): Awaitable<{ type: number; mtime: number; size: number; permissions?: number }>;
  readFile(uri: Uri): Awaitable<Uint8Array>;
  writeFile(uri: Uri, content: Uint8Array): Awaitable<void>;
  readDirectory(uri: Uri): Awaitable<[string, number][]>;
}

/** The files of the `file` scheme, by path. */
export class Disk implements FileSystem {
  readonly onDidChangeFile = new EventEmitter<{ uri: Uri }[]>().event;
  readonly entries = new Map<string, { content?: Uint8Array; type?: number; size?: number }>();
  isFull = false;

  text(path: string) {
    const content = this.entries.get(path)?.content;
    return content && Buffer.from(content).toString();
  }

  stat(uri: Uri) {
    const entry = this.entries.get(uri.path);
    if (!entry) throw FileSystemError.FileNotFound(uri);
    return { type: entry.type ?? FileType.File, mtime: 0, size: entry.size ?? entry.content?.length ?? 0 };
  }

  readFile(uri: Uri) {
    this.stat(uri);
    return this.entries.get(uri.path)!.content!;
  }

  writeFile({ path }: Uri, content: Uint8Array) {
    if (this.isFull) throw new Error('No space left on device');
    this.entries.set(path, { content });
  }

  readDirectory({ path }: Uri) {
    return [...this.entries]
      .filter(([each]) => each.startsWith(`${path}/`))
      .map(([each, { type }]): [string, number] => [each.slice(path.length + 1), type ?? FileType.File]);
  }
}
