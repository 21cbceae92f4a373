import { dirname, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isArchiveName } from '../project/archives.js';
import { StreamedDocument } from '../project/document.js';
import { EncodedFile } from '../project/encoded-file.js';
import { FileError } from '../project/file-errors.js';
import type { OnUnreadable } from '../project/host.js';
import { DiskFile, PathSettingsFiles, storedAt, workingFolder } from '../hosts/node/paths.js';
import { nodeFiles } from '../hosts/node/files.js';
import { folderUrl, localPath } from '../hosts/node/locations.js';
import type { OpenFile } from '../hosts/node/open-file.js';
import {
  mergeSettings,
  type ResolvedSettings,
  type SettingsFile,
  type SettingsLayer,
} from '../project/settings.js';
import { spoolStandardInput } from '../hosts/node/spool.js';
import { SchemaStore } from '../schema/index.js';
import { isSchemaFileName } from '../schema/locating/workspace.js';
import type { Arguments } from './arguments.js';
import { STANDARD_INPUT } from './paths.js';

export type DocumentWork<T> = (document: StreamedDocument, file: DiskFile) => Promise<T>;
export type ReadingWork = (document: StreamedDocument, file: EncodedFile) => Promise<void>;

export class ArchiveError extends FileError {
  constructor() {
    super('An archive is never rewritten: unpack it, mend its parts, and pack it again');
  }
}

/** Opens documents with the settings of their folder, which the command line overrides. */
export class Documents {
  readonly files = nodeFiles();
  onProgress: ((fraction: number) => void) | undefined;
  private readonly store = new SchemaStore(this.files);
  private readonly resolved = new Map<SettingsFile | undefined, ResolvedSettings>();
  private readonly schemasByFolder = new Map<string, string[]>();
  private readonly given: SettingsLayer;
  private readonly checkedSchemas: readonly string[];
  private spooled: OpenFile | undefined;

  constructor(
    private readonly flags: Arguments['flags'],
    paths: readonly string[],
    private readonly settingsFiles = new PathSettingsFiles(),
  ) {
    this.checkedSchemas = paths.filter(isSchemaFileName).map((path) => pathToFileURL(path).href);
    const xsdVersion = flags['xsd-version']?.at(-1) as '1.0' | '1.1' | undefined;
    const settings = { schemas: flags.schema, catalogs: flags.catalog, ...(xsdVersion && { xsdVersion }) };
    this.given = { settings, ...workingFolder() };
  }

  /** What is wrong with the command line's files and with the settings for these documents. */
  problems(paths: readonly string[]): string[] {
    const { schemas, catalogs, xsdVersion } = mergeSettings([this.given]);
    const unusable = [...schemas, ...catalogs].flatMap((url) => {
      const path = localPath(url);
      if (path === undefined) return [];
      const role = schemas.includes(url) ? 'schema' : 'catalog';
      const isMissing = this.files.version(url) === undefined;
      const fault = isMissing ? `There is no such ${role} file` : this.store.refusalOf(url, role, xsdVersion);
      return fault === undefined ? [] : `${relative('', path) || '.'}: ${fault}`;
    });
    const settingsFiles = new Set(paths.map((path) => this.settingsFiles.forFile(path)));
    const faults = [...settingsFiles].flatMap(
      (file) => file?.problems.map((problem) => `${relative('', file.path)}: ${problem}`) ?? [],
    );
    return [...unusable, ...faults];
  }

  /** Read when it is first needed, and kept until the process ends. */
  get standardInput(): OpenFile {
    return (this.spooled ??= spoolStandardInput());
  }

  set standardInput(content: OpenFile) {
    this.spooled = content;
  }

  /** Does `work` with a file or, if it is an archive, with each of its XML parts. One that fails stops no other. */
  async read(path: string, work: ReadingWork, onUnreadable: OnUnreadable): Promise<void> {
    if (!isArchiveName(path)) {
      return this.use(path, work).catch((error: unknown) => onUnreadable(path, error));
    }
    const { archiveParts } = await import('../hosts/node/archives/index.js');
    for await (const part of archiveParts(storedAt(path))) {
      let bytes;
      try {
        bytes = await part.open();
        const file = new EncodedFile(part.name, part.url, bytes);
        await work(await this.documentOf(file, path), file);
      } catch (error) {
        onUnreadable(part.name, error);
      } finally {
        bytes?.close();
      }
    }
  }

  /** For work that may rewrite the file. Throws what `fileErrorMessage` explains. */
  async use<T>(path: string, work: DocumentWork<T>): Promise<T> {
    if (isArchiveName(path)) throw new ArchiveError();
    return DiskFile.use(
      path,
      async (file) => work(await this.documentOf(file, path), file),
      path === STANDARD_INPUT ? this.standardInput : undefined,
    );
  }

  /** After a check: a schema in the document's folder that fits it, but that no hint or setting names. */
  unusedSchemaBeside({ text, typed }: StreamedDocument): string | undefined {
    if (!typed.schemas.untypedRoot || text.name === STANDARD_INPUT) return undefined;
    const folder = dirname(text.name);
    const urls =
      this.schemasByFolder.get(folder) ?? this.files.list!(folderUrl(folder)).filter(isSchemaFileName);
    this.schemasByFolder.set(folder, urls);
    const url = this.store.unusedSchemaAmong(typed.schemas, urls);
    return url && relative('', fileURLToPath(url));
  }

  private documentOf(file: EncodedFile, path: string): Promise<StreamedDocument> {
    const { store, onProgress, checkedSchemas } = this;
    return StreamedDocument.of(file, {
      store,
      settings: this.settingsFor(path),
      trusted: true,
      onProgress,
      checkedSchemas,
    });
  }

  private settingsFor(path: string): ResolvedSettings {
    const file = this.settingsFiles.forFile(path);
    let settings = this.resolved.get(file);
    if (!settings) {
      settings = mergeSettings([file, this.given]);
      if (this.flags.hints && settings.canonicalHints === 'off')
        settings = { ...settings, canonicalHints: 'hint' };
      this.resolved.set(file, settings);
    }
    return settings;
  }
}
