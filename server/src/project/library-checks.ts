import { SchemaStore } from '../schema/index.js';
import type { Files } from '../schema/files.js';
import { StringSource } from '../xml/text-source.js';
import { streamFindings } from './check-file.js';
import { checkSettings } from './check-settings.js';
import { type DocumentOptions, StreamedDocument } from './document.js';
import type { Finding } from './finding.js';
import { mergeSettings, type SettingsFile, type SettingsLayer } from './settings.js';

export interface CheckOptions {
  /** XML Schemas to use, as paths from the current folder or as `file:` URLs. A browser has no files. */
  readonly schemas?: readonly string[];
  /** OASIS catalogs, likewise. */
  readonly catalogs?: readonly string[];
  /** The default is 1.1. */
  readonly xsdVersion?: '1.0' | '1.1';
}

/** The library's checks. It keeps compiled schemas from one to the next, while their files are unchanged. */
export class LibraryChecks {
  private readonly store: SchemaStore;

  /** `baseFolders` tells where relative paths in the options start. */
  constructor(
    files: Files,
    private readonly baseFolders: () => Omit<SettingsLayer, 'settings'>,
  ) {
    this.store = new SchemaStore(files);
  }

  async checkText(text: string, options: CheckOptions): Promise<Finding[]> {
    if (typeof text !== 'string')
      throw new TypeError('checkText takes a string; for bytes on disk, use checkFile');
    const content = text.startsWith('\uFEFF') ? text.slice(1) : text;
    const document = await StreamedDocument.of(
      { name: '<text>', url: undefined, problem: undefined, newSource: () => new StringSource(content) },
      this.documentOptions(options),
    );
    const findings: Finding[] = [];
    await streamFindings(document, { fixes: true, onFinding: (finding) => findings.push(finding) });
    return findings;
  }

  documentOptions(options: CheckOptions, settingsFile?: SettingsFile, url?: string): DocumentOptions {
    if (settingsFile?.problems.length)
      throw new Error(`${settingsFile.path}: ${settingsFile.problems.join('\n')}`);
    const { schemas, catalogs, xsdVersion } = options;
    const given = checkSettings({ schemas, catalogs, xsdVersion });
    if (given.problems.length > 0) throw new TypeError(given.problems.join('\n'));
    const settings = mergeSettings([settingsFile, { settings: given.settings, ...this.baseFolders() }]);
    // Nothing watches the folders, so a schema may have come or gone since the last call.
    for (const changed of [...settings.searchFolders, ...(url ? [url] : [])]) this.store.invalidate(changed);
    return { store: this.store, settings, trusted: true };
  }
}
