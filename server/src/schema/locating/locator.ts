import { XML_NAMESPACE } from '../../xml/namespaces.js';
import type { SchemaFile } from '../documents/schema-file.js';
import { targetNamespaceOf } from '../documents/schema-node.js';
import { shorten, type SchemaFault } from '../fault.js';
import type { Files } from '../files.js';
import type { Catalogs } from './catalogs.js';
import { cachedCopyUrls } from './download-cache.js';
import type { FileCache } from './file-cache.js';
import {
  endingMostLike,
  fileName,
  folderName,
  isRemote,
  isUrn,
  mayFollow,
  resolveLocation,
  urlKey,
} from '../locations.js';
import type { NamespaceIndex } from './workspace.js';

/** A schema file, and the URL that its own references are relative to: for a cached copy, the remote one. */
export interface Source {
  readonly file: SchemaFile;
  readonly baseUrl: string | undefined;
  /** Nobody named this very file: it lies in the workspace. */
  readonly isFound?: boolean;
}

export function isSource(found: Source | SchemaFault | undefined): found is Source {
  return found !== undefined && 'file' in found;
}

export function isFor(namespace: string, { file }: Source): boolean {
  return file.schemas.some((schema) => targetNamespaceOf(schema) === namespace);
}

const UNTRUSTED: SchemaFault = { message: 'Schemas are not read until the workspace is trusted' };

/** Turns locations and namespaces into files for one document, which sees each file in one state only. */
export class Locator {
  private readonly seen = new Map<string, SchemaFile | undefined>();
  /** Whether a new file in the workspace could change an answer. */
  hasSearchedWorkspace = false;

  constructor(
    /** `undefined` in a workspace that is not trusted. */
    private readonly files: Files | undefined,
    private readonly schemaFiles: FileCache<SchemaFile>,
    private readonly catalogs: Catalogs,
    private readonly indexes: readonly (() => NamespaceIndex)[],
  ) {}

  /** A location that a document or a schema names. */
  follow(location: string, baseUrl: string | undefined): Source | SchemaFault {
    const found = this.locate(location, baseUrl);
    return isSource(found) ? found : { ...found, location: found.remoteUrl ?? location };
  }

  private locate(location: string, baseUrl: string | undefined): Source | SchemaFault {
    const url = resolveLocation(location, baseUrl);
    const mapped = this.catalogs.resolve(location) ?? (url && this.catalogs.resolve(url));
    if (mapped) {
      const copy = this.open(mapped);
      const original = !isSource(copy) && url && mayFollow(url, baseUrl) ? this.open(url) : undefined;
      // A rewrite rule covers a whole site, of which the folder may hold only a part.
      return isSource(original) || original?.remoteUrl ? original : copy;
    }
    if (url === undefined) return { message: `The schema ${shorten(location)} was not found` };
    if (isUrn(url))
      return { message: `The schema ${shorten(location)} is not read, because no catalog maps it` };
    if (!mayFollow(url, baseUrl)) {
      return { message: `The schema ${shorten(location)} is not read, because it is not a local file` };
    }
    return this.open(url);
  }

  /** A URL from the settings. */
  configured(url: string): Source | SchemaFault {
    return this.open(this.catalogs.resolve(url) ?? url);
  }

  /** Catalogs map namespaces to DTDs and RELAX NG grammars too, and those are no fault. */
  inCatalogs(namespace: string): Source | SchemaFault | undefined {
    const url = namespace === '' ? undefined : this.catalogs.resolve(namespace);
    if (url === undefined) return undefined;
    const found = this.open(url);
    return isSource(found) || /\.xsd$/i.test(url) ? found : undefined;
  }

  /** The files in the workspace that define something for a namespace. No namespace identifies nothing. */
  inWorkspace(namespace: string): Source[] {
    return namespace === '' ? [] : this.openFound(this.urlsFor(namespace));
  }

  /** The files in the workspace for a namespace, or for none, that have a location's name. */
  namedLike(location: string, namespace: string): Source[] {
    return this.openFound(endingMostLike(location, this.urlsFor(namespace)));
  }

  hasLookedAt(url: string): boolean {
    return this.seen.has(urlKey(url)) || this.catalogs.hasLookedAt(url);
  }

  private urlsFor(namespace: string): string[] {
    // XML itself defines xml:lang and its kin, and a project's copy is often narrowed for one schema's sake.
    if (namespace === XML_NAMESPACE) return [];
    this.hasSearchedWorkspace = true;
    return [...new Set(this.indexes.flatMap((index) => index().get(namespace) ?? []))];
  }

  private openFound(urls: readonly string[]): Source[] {
    const sources = urls.map((url) => this.open(url)).filter(isSource);
    return sources.map((source) => ({ ...source, isFound: true }));
  }

  private open(url: string): Source | SchemaFault {
    if (!this.files) return UNTRUSTED;
    for (const local of isRemote(url) ? cachedCopyUrls(this.files, url) : [url]) {
      const key = urlKey(local);
      if (!this.seen.has(key)) this.seen.set(key, this.schemaFiles.get(local));
      const file = this.seen.get(key);
      if (file?.isUsable) return { file, baseUrl: url };
      if (file?.fault && !isRemote(url)) return file.fault;
    }
    return isRemote(url)
      ? { message: `The schema ${shorten(url)} has not been downloaded`, remoteUrl: url }
      : { message: `The schema ${shorten(fileName(url))} was not found at ${shorten(folderName(url))}` };
  }
}
