import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { PART_SCHEME } from '../../../../shared/src/protocol.js';
import { sizeInWords } from '../../../../shared/src/words.js';
import { isArchiveName, PART_MARK } from '../../project/archives.js';
import type { StoredFile } from '../../project/host.js';
import { EncodedFile } from '../../project/encoded-file.js';
import { fileErrorMessage, FileError } from '../../project/file-errors.js';
import { urlParts } from '../../project/locations.js';
import { urlKey } from '../../schema/locations.js';
import type { Workspace } from '../workspace/workspace.js';

const LARGEST_SHOWN = 50 << 20;

/** A file on disk itself or, if it is an archive, its parts, under the URIs that their findings have. */
export async function* documentsIn(workspace: Workspace, url: string): AsyncGenerator<StoredFile> {
  const { host, files } = workspace;
  const stored = { name: url, url, open: () => files.open(url) };
  if (!host.archiveParts || !isArchiveName(url) || !url.startsWith('file:')) {
    yield stored;
    return;
  }
  for await (const part of host.archiveParts(stored)) {
    yield { ...part, name: part.url === url ? url : part.url.replace(/^file/, PART_SCHEME) };
  }
}

/** The URL of the archive that a part's URI lies in; any other URI as it is. */
export function archiveOf(uri: string): string {
  if (!uri.startsWith(`${PART_SCHEME}:`)) return uri;
  // Editors normalize a URI in their own ways: they may drop the `//`, or escape the `!`.
  const steps = uri
    .replace(/^[^/]*(?:\/\/)?/, 'file://')
    .replace(/%21\//g, PART_MARK)
    .split(PART_MARK);
  const outermost = steps.findIndex((step) => isArchiveName(step));
  return steps.slice(0, outermost + 1).join(PART_MARK);
}

export async function textOfPart(workspace: Workspace, uri: string): Promise<{ text: string }> {
  const pathOf = (url: string) => urlKey(`file://${urlParts(url).path}`);
  try {
    for await (const part of documentsIn(workspace, archiveOf(uri))) {
      const isWanted = part.name.startsWith(PART_SCHEME) ? pathOf(part.name) === pathOf(uri) : undefined;
      if (isWanted) return { text: await textOf(part) };
      // The archive itself stands for its parts when it cannot be read, and then this throws the reason.
      if (isWanted === undefined) (await part.open()).close();
    }
    throw new FileError('The archive no longer has this part');
  } catch (error) {
    throw new ResponseError(LSPErrorCodes.RequestFailed, fileErrorMessage(error));
  }
}

async function textOf(part: StoredFile): Promise<string> {
  const bytes = await part.open();
  try {
    if (bytes.length > LARGEST_SHOWN) {
      throw new FileError(
        `A part over ${sizeInWords(LARGEST_SHOWN)} is not shown: unpack the archive to see it`,
      );
    }
    const source = new EncodedFile(part.name, part.url, bytes).newSource();
    const window = source.read(0, source.length);
    return window.text(0, window.length);
  } finally {
    bytes.close();
  }
}
