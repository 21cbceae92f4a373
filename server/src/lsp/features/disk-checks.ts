import { type CancellationToken, type Diagnostic, Range } from 'vscode-languageserver';
import type { Severity } from '../../../../shared/src/problem.js';
import type { CheckFilesParams, Outcome } from '../../../../shared/src/protocol.js';
import { unreadableFinding } from '../../project/check-file.js';
import { checkStoredFile } from '../../project/check-stored.js';
import type { Finding } from '../../project/finding.js';
import { describeLeftOut, type FolderFiles, pickXmlFiles } from '../../project/folder-files.js';
import type { Host, StoredFile } from '../../project/host.js';
import { parentUrl } from '../../project/locations.js';
import { SETTINGS_FILE } from '../../project/settings.js';
import { remembered } from '../../../../shared/src/remembered.js';
import { counted } from '../../../../shared/src/words.js';
import { fileName, folderKey, urlKey } from '../../schema/locations.js';
import { type WorkProgress, withProgress } from '../progress.js';
import { MOST_FINDINGS } from '../workspace/open-document.js';
import type { Workspace } from '../workspace/workspace.js';
import { archiveOf, documentsIn } from './archive-parts.js';
import { SEVERITIES, toDiagnostic, withRestCounted } from './diagnostics.js';

/** Once a check has shown this many findings, each further file shows only a few. */
const MOST_IN_FULL = 20_000;
const FEW = 10;

/** Checks files from disk, streamed, and publishes their findings until they are opened or changed. */
export class DiskChecks {
  private readonly published = new Map<string, string>();

  constructor(private readonly workspace: Workspace) {}

  check({ uris, workDoneToken }: CheckFilesParams, token: CancellationToken): Promise<Outcome> {
    return withProgress(
      this.workspace.client,
      { token, workDoneToken },
      'Checking values',
      async (progress) => {
        const { host, client } = this.workspace;
        const roots = uris.filter((uri) => client.servesFiles || uri.startsWith('file:///'));
        if (roots.length === 0)
          return { kind: 'refuse', message: 'Only files on this machine can be checked' };
        const total = new KeptFindings(host, 0);
        for (const key of this.published.keys()) {
          if (uris.some((uri) => `${archiveOf(key)}/`.startsWith(folderKey(uri)))) this.clear(key);
        }
        const { taken: urls, leftOut } = await this.filesUnder(roots, total, progress.signal);
        let fileCount = 0;
        for (const [index, url] of urls.entries()) {
          const report = (fraction: number) =>
            progress.report((index + fraction) / urls.length, fileName(url));
          progress.signal.throwIfAborted();
          report(0);
          for await (const stored of documentsIn(this.workspace, url)) {
            total.include(await this.checkFile(stored, total, { ...progress, report }, token));
            fileCount++;
          }
        }
        const { literalCount, counts } = total;
        const checked = `Checked ${counted(literalCount, 'value')} in ${counted(fileCount, 'file')}`;
        const message = `${checked}: ${counted(counts.error, 'error')}, ${counted(counts.warning, 'warning')}`;
        const omission = describeLeftOut(leftOut, 'the setting xsdlens.fileEndings');
        return { kind: 'inform', message: omission ? `${message}. ${omission}` : message };
      },
    );
  }

  clear(uri: string): void {
    const shown = this.published.get(uri) ?? this.published.get(urlKey(uri));
    if (shown !== undefined) this.publish(shown, []);
  }

  private async filesUnder(
    roots: readonly string[],
    total: KeptFindings,
    signal: AbortSignal,
  ): Promise<FolderFiles> {
    const { configuration, files, host } = this.workspace;
    const onUnreadable = (folder: string, error: unknown) => {
      const tally = new KeptFindings(host, FEW);
      tally.add(unreadableFinding(folder, error));
      this.publish(folder, tally.diagnostics());
      total.include(tally);
    };
    const settingsIn = remembered((folder: string) => configuration.settingsFor(`${folder}${SETTINGS_FILE}`));
    const access = {
      open: (url: string) => files.open(url),
      endingsFor: async (url: string) => (await settingsIn(parentUrl(url)!)).fileEndings,
      signal,
    };
    const found = await Promise.all(
      roots.map(async (root) =>
        (await files.isFolder(root))
          ? pickXmlFiles(await files.find(root, undefined, onUnreadable), access)
          : { taken: [root], leftOut: [] },
      ),
    );
    const taken = new Set(found.flatMap((each) => each.taken));
    const leftOut = new Set(found.flatMap((each) => each.leftOut).filter((url) => !taken.has(url)));
    return { taken: [...taken], leftOut: [...leftOut] };
  }

  private async checkFile(
    stored: StoredFile,
    total: KeptFindings,
    progress: WorkProgress,
    token: CancellationToken,
  ): Promise<CheckTotals> {
    const { client, configuration, files, host, store } = this.workspace;
    const uri = stored.name;
    // An open document has its own diagnostics, of its unsaved text.
    const open = this.workspace.get(uri);
    if (open) await open.settle(token);
    if (open?.report) return open.report;

    const limit = total.counts.error + total.counts.warning < MOST_IN_FULL ? MOST_FINDINGS : FEW;
    const checked = await files.whenLoaded(async () => {
      const tally = new KeptFindings(host, limit);
      const summary = await checkStoredFile(stored, {
        store,
        settings: await configuration.settingsFor(archiveOf(uri)),
        trusted: client.isTrusted,
        signal: progress.signal,
        onProgress: progress.report,
        onFinding: (finding) => tally.add(finding),
      });
      tally.literalCount = summary?.literalCount ?? 0;
      return tally;
    });
    if (!this.workspace.get(uri)) this.publish(uri, checked.diagnostics());
    return checked;
  }

  private publish(uri: string, diagnostics: Diagnostic[]): void {
    const wasShown = this.published.delete(urlKey(uri));
    if (diagnostics.length > 0) this.published.set(urlKey(uri), uri);
    else if (!wasShown) return;
    void this.workspace.client.connection.sendDiagnostics({ uri, diagnostics });
  }
}

interface CheckTotals {
  readonly counts: Readonly<Record<Severity, number>>;
  readonly literalCount: number;
}

/** Counts all findings, and keeps the first few of each severity. */
class KeptFindings implements CheckTotals {
  readonly counts = { error: 0, warning: 0, info: 0, hint: 0 };
  literalCount = 0;
  private readonly kept: Record<Severity, Diagnostic[]> = { error: [], warning: [], info: [], hint: [] };

  constructor(
    private readonly host: Host,
    private readonly limit: number,
  ) {}

  add(finding: Finding): void {
    const { severity, line, column, endLine, endColumn } = finding;
    if (this.counts[severity]++ >= this.limit) return;
    const range = Range.create(line - 1, column - 1, endLine - 1, endColumn - 1);
    this.kept[severity].push(toDiagnostic(this.host, finding, range));
  }

  include({ counts, literalCount }: CheckTotals): void {
    for (const severity of SEVERITIES) this.counts[severity] += counts[severity];
    this.literalCount += literalCount;
  }

  diagnostics(): Diagnostic[] {
    const shown = SEVERITIES.flatMap((severity) => this.kept[severity]).slice(0, this.limit);
    return withRestCounted(shown, this.counts);
  }
}
