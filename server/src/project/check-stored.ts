import { type CheckSummary, type FindingOptions, streamFindings, unreadableFinding } from './check-file.js';
import { type DocumentOptions, StreamedDocument } from './document.js';
import { EncodedFile } from './encoded-file.js';
import type { StoredFile } from './host.js';

/** Checks a file a chunk at a time. If it cannot be read, that is a finding. */
export async function checkStoredFile(
  stored: StoredFile,
  options: DocumentOptions & FindingOptions,
): Promise<CheckSummary | undefined> {
  let bytes;
  try {
    bytes = await stored.open();
    const file = new EncodedFile(stored.name, stored.url, bytes);
    return await streamFindings(await StreamedDocument.of(file, options), options);
  } catch (error) {
    options.onFinding(unreadableFinding(stored.name, error), { start: 0, end: 0 });
    return undefined;
  } finally {
    bytes?.close();
  }
}
