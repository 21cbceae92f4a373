import { counted } from '../../../../shared/src/words.js';
import { fetchSchemas } from '../../hosts/node/fetch-schemas.js';
import { streamFindings } from '../../project/check-file.js';
import type { Arguments } from '../arguments.js';
import type { ExitStatus } from '../failure.js';
import { Run } from '../run.js';
import { printable, showStatus, stdout } from '../terminal.js';

export async function fetchRemoteSchemas(args: Arguments): Promise<ExitStatus> {
  const run = await Run.of(args);
  const urls = new Set<string>();
  await run.forEachDocument(async (document) => {
    // Any element may name a schema, so the whole document is scanned.
    await streamFindings(document, { onFinding() {} });
    for (const { remoteUrls = [] } of document.typed.schemas.problems()) {
      for (const url of remoteUrls) urls.add(url);
    }
  });
  const onFetch = (url: string) => showStatus(`Downloading ${url}`);
  const { fetched, failed } = await fetchSchemas([...urls], run.documents.files, { onFetch });
  for (const url of fetched) stdout.write(`${printable(url)}\n`);
  for (const { url, reason } of failed) run.reportFailure(`${url} is not downloaded. ${reason}`);
  stdout.write(
    urls.size > 0 ? `Downloaded ${counted(fetched.length, 'schema')}\n` : 'No remote schema is missing\n',
  );
  return run.status;
}
