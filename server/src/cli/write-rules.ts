import { dirname, relative, resolve, sep } from 'node:path';
import { counted } from '../../../shared/src/words.js';
import { inferredRules } from '../analysis/index.js';
import { folderUrl } from '../hosts/node/locations.js';
import { PathSettingsFiles } from '../hosts/node/paths.js';
import { splitPartName } from '../project/archives.js';
import { fileErrorMessage } from '../project/file-errors.js';
import { writeTypeRules } from '../project/settings-edits.js';
import { SETTINGS_FILE } from '../project/settings.js';
import type { ExitStatus } from './failure.js';
import type { Run } from './run.js';
import { printable, stdout } from './terminal.js';

/** The rules inferred from the documents under one settings file. */
interface CandidateRules {
  readonly types: Map<string, string>;
  /** Paths whose rule would make an error in one of the documents. */
  readonly unfit: Set<string>;
}

/** Each rule goes into the settings file that governs its document. */
export async function writeInferredRules(run: Run): Promise<ExitStatus> {
  const settingsFiles = new PathSettingsFiles();
  const bySettingsUrl = new Map<string, CandidateRules>();
  let passedOver = 0;
  await run.forEachDocument(async (document, { name }) => {
    const [path] = splitPartName(name);
    const url = settingsFiles.forFile(path)?.url ?? folderUrl(folderForNewSettings(path)) + SETTINGS_FILE;
    const candidates = bySettingsUrl.get(url) ?? {
      types: new Map<string, string>(),
      unfit: new Set<string>(),
    };
    bySettingsUrl.set(url, candidates);
    await document.run(inferredRules(document.typed), (chunk) => {
      passedOver += chunk.passedOver ?? 0;
      for (const path of chunk.unfitPaths ?? []) candidates.unfit.add(path);
      for (const { path, type } of chunk.rules ?? []) {
        if ((candidates.types.get(path) ?? type) !== type) candidates.unfit.add(path);
        candidates.types.set(path, type);
      }
    });
  });

  let written = 0;
  for (const [url, candidates] of bySettingsUrl) {
    const rules = [...candidates.types].filter(([path]) => !candidates.unfit.has(path));
    passedOver += candidates.types.size - rules.length;
    if (rules.length === 0) continue;
    const name = relative('', settingsFiles.files.nameOf(url));
    try {
      await writeTypeRules(settingsFiles.files, url, Object.fromEntries(rules));
      for (const [path, type] of rules) stdout.write(`${printable(`${name}: ${path} ${type}`)}\n`);
      written += rules.length;
    } catch (error) {
      run.reportFailure(`${name} is not changed. ${fileErrorMessage(error)}`);
    }
  }
  const others =
    passedOver > 0
      ? `, and none for ${counted(passedOver, 'field')} whose values are not all of one type`
      : '';
  stdout.write(`Wrote ${counted(written, 'rule')}${others}\n`);
  return run.status;
}

/** A new settings file goes into the current folder, unless the document lies outside that. */
function folderForNewSettings(path: string): string {
  return resolve(path).startsWith(resolve('.') + sep) ? '.' : dirname(path);
}
