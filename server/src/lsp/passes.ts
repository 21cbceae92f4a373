import type { TypedDocument } from '../analysis/index.js';
import type { Client } from './client.js';
import { type LongRequest, withProgress } from './progress.js';
import { Slices } from './requests.js';
import type { OpenDocument } from './workspace/open-document.js';

interface Pass<Chunk> {
  /** For the progress bar. */
  readonly title: string;
  chunksOf(document: TypedDocument): Iterable<Chunk>;
  take(chunk: Chunk): void | Promise<void>;
}

/** Goes through a whole document. Shows progress, and rejects if that is cancelled or the document changes. */
export function runPass<Chunk extends { readonly scanned: number }>(
  client: Client,
  document: OpenDocument,
  request: LongRequest,
  pass: Pass<Chunk>,
): Promise<void> {
  const check = document.guard(request.token);
  return withProgress(client, request, pass.title, async ({ signal, report }) => {
    const { analysis } = await document.complete(request.token);
    check();
    const slices = new Slices();
    for (const chunk of pass.chunksOf(analysis.document)) {
      await pass.take(chunk);
      check();
      if (!slices.isOver) continue;
      report(chunk.scanned / document.text.length);
      await slices.next();
      signal.throwIfAborted();
      check();
    }
  });
}
