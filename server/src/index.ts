import { nodeFiles } from './hosts/node/files.js';
import { PathSettingsFiles, storedAt, workingFolder } from './hosts/node/paths.js';
import { userPath } from './hosts/node/locations.js';
import { isArchiveName } from './project/archives.js';
import { checkStoredFile } from './project/check-stored.js';
import type { Finding, Fix } from './project/finding.js';
import { type CheckOptions, LibraryChecks } from './project/library-checks.js';

export type { CheckOptions, Finding, Fix };

let checks: LibraryChecks | undefined;
const libraryChecks = () => (checks ??= new LibraryChecks(nodeFiles(), workingFolder));

/**
 * Checks a file, or the XML in an archive, as `xsdlens check` does, with the settings of the nearest
 * `.xsdlens.json`. A file that cannot be read gives a finding. Only a bad option or setting rejects.
 */
export async function checkFile(path: string | URL, options: CheckOptions = {}): Promise<Finding[]> {
  const file = userPath(path);
  const stored = storedAt(file);
  const findings: Finding[] = [];
  const checking = {
    ...libraryChecks().documentOptions(options, new PathSettingsFiles().forFile(file), stored.url),
    fixes: true,
    onFinding: (finding: Finding) => findings.push(finding),
  };
  const documents = isArchiveName(file)
    ? (await import('./hosts/node/archives/index.js')).archiveParts(stored)
    : [stored];
  for await (const document of documents) await checkStoredFile(document, checking);
  return findings;
}

/** Checks a document in memory. It has no folder, so no `.xsdlens.json` applies, and its findings' `file` is `<text>`. */
export function checkText(text: string, options: CheckOptions = {}): Promise<Finding[]> {
  return libraryChecks().checkText(text, options);
}
