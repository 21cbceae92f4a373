import type { Outcome } from '../../../../shared/src/protocol.js';
import { counted } from '../../../../shared/src/words.js';
import { fileName } from '../../schema/locations.js';
import { type LongRequest, withProgress } from '../progress.js';
import { Refusal } from '../requests.js';
import type { OpenDocument } from '../workspace/open-document.js';
import type { Workspace } from '../workspace/workspace.js';

/** The server's only use of the network, and only when the user asks for it. */
export async function downloadSchemas(
  workspace: Workspace,
  document: OpenDocument,
  request: LongRequest,
): Promise<Outcome> {
  const { client, host } = workspace;
  const download = host.downloadSchemas?.bind(host);
  if (!download) throw new Refusal('Schemas cannot be downloaded in a browser: add a copy to the workspace');
  if (!client.isTrusted) throw new Refusal('Schemas are not downloaded until you trust the workspace');
  const { analysis } = await document.complete(request.token);
  const urls = analysis.document.schemas.problems().flatMap(({ remoteUrls = [] }) => remoteUrls);
  if (urls.length === 0) return { kind: 'inform', message: 'This document lacks no remote schema' };

  const proxy = await workspace.configuration.proxy();
  const { fetched, failed } = await withProgress(
    client,
    request,
    'Downloading schemas',
    ({ signal, report }) => download(urls, { ...proxy, signal, onFetch: (url) => report(0, fileName(url)) }),
  ).finally(() => workspace.refresh());
  if (failed.length === 0)
    return { kind: 'inform', message: `Downloaded ${counted(fetched.length, 'schema')}` };
  const others = failed.length > 1 ? ` and ${failed.length - 1} more` : '';
  throw new Refusal(`Could not download ${failed[0].url}${others}. ${failed[0].reason}`);
}
