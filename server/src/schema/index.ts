import { BoundedCache } from '../../../shared/src/bounded-cache.js';
import { DocumentSchemas } from './document-schemas.js';
import { readSchemaFile, type SchemaFile } from './documents/schema-file.js';
import type { SchemaNode } from './documents/schema-node.js';
import type { Files } from './files.js';
import { Catalogs, readCatalog, type Catalog } from './locating/catalogs.js';
import { FileCache } from './locating/file-cache.js';
import { SchemaFinder, type CompiledSchemas, type SchemaRequest } from './locating/finder.js';
import { Locator } from './locating/locator.js';
import { Referrers } from './locating/referrers.js';
import { WorkspaceSchemas } from './locating/workspace.js';
import { SchemaLimit } from './limits.js';
import type { XsdVersion } from '../datatypes/simple-type.js';

export type { ResolvedHints } from './typings/scope.js';
export type { DocumentSchemas, SchemaRequest };

/**
 * Finds, reads and compiles schemas, and keeps the results: one for each process. A parsed file is reused while
 * its stamp is the same, and a compiled schema while it is made of the same parsed files.
 */
export class SchemaStore {
  private readonly schemaFiles: Record<XsdVersion, FileCache<SchemaFile>>;
  private readonly catalogFiles: FileCache<Catalog>;
  private readonly compiled: CompiledSchemas = new BoundedCache(
    SchemaLimit.Nodes,
    ({ nodeCount }) => nodeCount,
  );
  private readonly workspace: WorkspaceSchemas;
  private readonly referrers: Referrers;

  constructor(private readonly files: Files) {
    const cacheFor = (version: XsdVersion) =>
      new FileCache(
        files,
        (url) => readSchemaFile(files, url, version),
        SchemaLimit.Nodes,
        (file) => file.nodeCount,
      );
    this.schemaFiles = { '1.0': cacheFor('1.0'), '1.1': cacheFor('1.1') };
    this.catalogFiles = new FileCache(files, (url) => readCatalog(files, url), SchemaLimit.Files);
    this.workspace = new WorkspaceSchemas(files);
    this.referrers = new Referrers(files);
  }

  async forDocument(request: SchemaRequest): Promise<DocumentSchemas> {
    const { trusted, version, url, checkedSchemas = [] } = request;
    const folders = trusted ? request.searchFolders : [];
    const searched = await Promise.all(folders.map((folder) => this.workspace.search(folder)));
    const catalogs = new Catalogs(this.catalogFiles, trusted ? request.catalogs : []);
    const locator = new Locator(
      trusted ? this.files : undefined,
      this.schemaFiles[version],
      catalogs,
      searched.map(({ index }) => index),
    );
    const findReferrers = () =>
      trusted && url ? this.referrers.of(url, [checkedSchemas, ...searched.map(({ urls }) => urls)]) : [];
    return new DocumentSchemas(new SchemaFinder(request, locator, this.compiled, findReferrers), catalogs);
  }

  /** Why a file that exists is of no use at all as a schema, or as a catalog. */
  refusalOf(url: string, role: 'schema' | 'catalog', version: XsdVersion): string | undefined {
    if (role === 'catalog') {
      const catalog = this.catalogFiles.get(url);
      return catalog?.fault && catalog.entries.length === 0 ? `The file ${catalog.fault}` : undefined;
    }
    const file = this.schemaFiles[version].get(url);
    if (!file || file.schemas.length + file.serviceImports.length > 0) return undefined;
    return file.fault?.message ?? 'The file holds no XML Schema';
  }

  /**
   * For a document whose root no schema has typed: the first of some files that declares that root. Pass the same
   * array for all the documents of a folder, so that each file's namespace is looked up once.
   */
  unusedSchemaAmong({ untypedRoot }: DocumentSchemas, urls: readonly string[]): string | undefined {
    if (!untypedRoot) return undefined;
    const declaresRoot = ({ kind, name }: SchemaNode) => kind === 'element' && name === untypedRoot.localName;
    return this.workspace
      .indexOfFiles(urls)
      .get(untypedRoot.namespace)
      ?.find((url) =>
        this.schemaFiles['1.1'].get(url)?.schemas.some(({ children }) => children.some(declaresRoot)),
      );
  }

  /** Says that a file or a folder has changed, come or gone. Folders are listed again only after this. */
  invalidate(url: string): void {
    for (const cache of [...Object.values(this.schemaFiles), this.catalogFiles]) cache.forget(url);
    this.workspace.invalidate(url);
    this.referrers.invalidate();
  }
}
