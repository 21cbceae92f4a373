// Passes files between VS Code and the server, where the two share no disk.
import { Disposable, FileSystemError, FileType, Uri, workspace } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import {
  type FileContent,
  FileMethod,
  type FolderEntry,
  TEMPORARY_SCHEME,
} from '../../shared/src/protocol.js';

/** Lets the server read and write the files of a virtual workspace, and in a browser all files. */
export function serveWorkspaceFiles(client: BaseLanguageClient): void {
  client.onRequest(FileMethod.read, ({ uri, maxBytes }: { uri: string; maxBytes: number }) =>
    ifPresent(uri, FileType.File, async (file, size): Promise<FileContent> =>
      size > maxBytes ? {} : { base64: toBase64(await workspace.fs.readFile(file)) },
    ),
  );
  client.onRequest(FileMethod.list, ({ uri }: { uri: string }) =>
    ifPresent(uri, FileType.Directory, async (folder): Promise<FolderEntry[]> => {
      const entries = await workspace.fs.readDirectory(folder);
      // A link to a folder can lead in circles, so it counts as neither.
      return entries
        .filter(([, type]) => type === FileType.Directory || type & FileType.File)
        .map(([name, type]) => ({ name, isFolder: type === FileType.Directory }));
    }),
  );
  client.onRequest(FileMethod.write, async ({ uri, base64 }: { uri: string; base64: string }) => {
    await workspace.fs.writeFile(Uri.parse(uri), bytesOfBase64(base64));
    return null;
  });
}

/** Lets VS Code open the decoded content that a server in a browser holds. */
export function showTemporaryFiles(client: BaseLanguageClient): Disposable {
  const readFile = async (uri: Uri) => {
    // VS Code's image viewer adds a query to get past its cache.
    const params = { uri: uri.with({ query: '', fragment: '' }).toString() };
    const file = await client.sendRequest<FileContent | null>(FileMethod.readTemporary, params);
    if (file?.base64 === undefined) throw FileSystemError.FileNotFound(uri);
    return bytesOfBase64(file.base64);
  };
  const refuse = (uri: Uri) => {
    throw FileSystemError.NoPermissions(uri);
  };
  const nothingToWatch = () => Disposable.from();
  return workspace.registerFileSystemProvider(
    TEMPORARY_SCHEME,
    {
      readFile,
      stat: async (uri) => ({ type: FileType.File, ctime: 0, mtime: 0, size: (await readFile(uri)).length }),
      readDirectory: () => [],
      onDidChangeFile: nothingToWatch,
      watch: nothingToWatch,
      createDirectory: refuse,
      writeFile: refuse,
      delete: refuse,
      rename: refuse,
    },
    { isReadonly: true, isCaseSensitive: true },
  );
}

async function ifPresent<Result>(
  url: string,
  kind: FileType,
  read: (uri: Uri, size: number) => Promise<Result>,
): Promise<Result | null> {
  const uri = Uri.parse(url);
  // For a scheme that it does not know, VS Code would wait for some extension to provide it.
  const isInWorkspace = workspace.getWorkspaceFolder(uri) !== undefined;
  if (!isInWorkspace && workspace.fs.isWritableFileSystem(uri.scheme) === undefined) return null;
  const stats = await workspace.fs.stat(uri).then(undefined, () => undefined);
  return stats && stats.type & kind ? read(uri, stats.size) : null;
}

/** A multiple of three, so that the pieces join without padding, and few enough to be a call's arguments. */
const PIECE_BYTES = 3 * 8192;

function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    text += btoa(String.fromCharCode(...bytes.subarray(start, start + PIECE_BYTES)));
  }
  return text;
}

function bytesOfBase64(text: string): Uint8Array {
  const characters = atob(text);
  return new Uint8Array(characters.length).map((_, index) => characters.charCodeAt(index));
}
