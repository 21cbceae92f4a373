import { TEMPORARY_SCHEME } from '../../../../shared/src/protocol.js';
import type { Host, TemporaryFiles } from '../../project/host.js';
import { urlKey } from '../../schema/locations.js';

/** A worker has no disk and no network of ours: files come from the editor. */
export function browserHost(): Host {
  return { temporaryFiles: new TemporaryMemory() };
}

class TemporaryMemory implements TemporaryFiles {
  private readonly contents = new Map<string, Uint8Array>();

  async create(name: string, content: Iterable<Uint8Array> | AsyncIterable<Uint8Array>): Promise<string> {
    const pieces: Uint8Array<ArrayBuffer>[] = [];
    // A piece may be overwritten by the next.
    for await (const piece of content) pieces.push(piece.slice());
    // The editor may still show a file of a server that has been restarted, so a count would not do.
    const url = `${TEMPORARY_SCHEME}:/${crypto.randomUUID()}/${encodeURIComponent(name)}`;
    this.contents.set(urlKey(url), new Uint8Array(await new Blob(pieces).arrayBuffer()));
    return url;
  }

  delete(url: string): void {
    this.contents.delete(urlKey(url));
  }

  contentOf(url: string): Uint8Array | undefined {
    return this.contents.get(urlKey(url));
  }
}
