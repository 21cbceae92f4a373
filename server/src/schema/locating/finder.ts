import type { BoundedCache } from '../../../../shared/src/bounded-cache.js';
import { remembered } from '../../../../shared/src/remembered.js';
import type { ExpandedName } from '../../xml/namespaces.js';
import type { Space } from '../documents/schema-node.js';
import { Schema } from '../components/schema.js';
import { shorten, type SchemaFault } from '../fault.js';
import { SchemaLimit } from '../limits.js';
import type { XsdVersion } from '../../datatypes/simple-type.js';
import { isAssociated, type Association } from './associations.js';
import { candidatesFor } from './candidates.js';
import type { Hint } from './hints.js';
import { assemble } from './loader.js';
import { isUrn, relativeLocation } from '../locations.js';
import { isSource, type Locator, type Source } from './locator.js';
import { isNarrowedCopy } from './narrowed-copies.js';

export interface SchemaRequest {
  /** The document's own URL, which its hints are relative to. */
  readonly url: string | undefined;
  readonly version: XsdVersion;
  readonly schemas: readonly string[];
  readonly catalogs: readonly string[];
  readonly fileAssociations: readonly Association[];
  /** The folders whose schemas are found by their target namespace. */
  readonly searchFolders: readonly string[];
  /** The schema files that are checked together with the document, of which it may be a part. */
  readonly checkedSchemas?: readonly string[];
  /** Without trust, no file is read. */
  readonly trusted: boolean;
}

export interface Loaded {
  readonly source: Source;
  readonly schema: Schema;
  /** What went wrong in gathering its files. */
  readonly faults: readonly SchemaFault[];
}

/** By the key of the files that each is made of. */
export type CompiledSchemas = BoundedCache<string, { schema: Schema; nodeCount: number }>;

/** Other tools share file associations with us. */
const OTHER_GRAMMAR = /\.(dtd|rng|rnc|sch|nvdl)$/i;

/** The schemas that one document can reach. */
export class SchemaFinder {
  private readonly loaded = new Map<string, Loaded>();
  private readonly cataloged = remembered((namespace: string) => this.locator.inCatalogs(namespace));
  private readonly candidatesFor = remembered((namespace: string) =>
    candidatesFor(namespace, this.locator).filter(
      ({ definitions }) => !isNarrowedCopy(namespace, definitions),
    ),
  );
  private referringSchemas: Schema[] | undefined;

  constructor(
    readonly request: SchemaRequest,
    readonly locator: Locator,
    private readonly compiled: CompiledSchemas,
    /** The URLs of the files that lead to the document, outermost first. */
    private readonly findReferrers: () => string[],
  ) {}

  /** What the settings name for this document. */
  configured(): (Source | SchemaFault)[] {
    const { url, schemas, fileAssociations } = this.request;
    const associated = fileAssociations
      .filter((association) => url !== undefined && isAssociated(url, association))
      .map(({ systemId }) => systemId)
      .filter((systemId) => !OTHER_GRAMMAR.test(systemId));
    const urls = [...new Set([...schemas, ...associated])];
    return urls.map((each) => this.locator.configured(each));
  }

  hinted(location: string): Source | SchemaFault {
    return this.locator.follow(location, this.request.url);
  }

  /**
   * For a hint that led to no schema: the workspace's files of that name are used instead. A remote location is no
   * fault if the workspace or a catalog has its namespace; a missing local file is none only if a catalog has.
   */
  recover({ namespace, location }: Hint, fault: SchemaFault): { standIns: Source[]; fault?: SchemaFault } {
    if (isSource(this.cataloged(namespace))) return { standIns: [] };
    const alike = this.locator.namedLike(location, namespace);
    // A name such as config.xsd identifies nothing without a namespace, so that file is only offered.
    const standIns = namespace === '' ? [] : alike;
    if (fault.remoteUrl !== undefined || isUrn(location)) {
      const isServed = standIns.length > 0 || this.candidatesFor(namespace).length > 0;
      return isServed ? { standIns } : { standIns, fault };
    }
    if (alike.length === 0) return { standIns, fault };
    const moved = alike.slice(0, SchemaLimit.Versions).map(({ baseUrl }) => ({
      location,
      url: baseUrl!,
      replacement: relativeLocation(baseUrl!, this.request.url),
    }));
    const message = `${fault.message}; the workspace has ${shorten(moved[0].replacement)}`;
    return { standIns, fault: { ...fault, message, moved } };
  }

  /** The catalogs' schema for a name's namespace, or else the workspace's schemas that define the name. */
  byNamespace(space: Space, { namespace, localName }: ExpandedName): (Source | SchemaFault)[] {
    const cataloged = this.cataloged(namespace);
    if (isSource(cataloged)) return [cataloged];
    const candidates = this.candidatesFor(namespace);
    if (candidates.length === 0) return cataloged ? [cataloged] : [];
    const key = `${space} ${localName}`;
    const defining = candidates.filter(({ definitions }) => definitions.has(key));
    // A fault may be why the name is missing, and the user should then hear of it.
    const chosen = defining.length > 0 ? defining : candidates.filter(({ isPartial }) => isPartial);
    return chosen.map(({ source }) => source);
  }

  /** For a document that is a schema: those that include or import it, directly or not. */
  loadReferrers(): Schema[] {
    this.locator.hasSearchedWorkspace = true;
    return (this.referringSchemas ??= this.findReferrers()
      .slice(0, SchemaLimit.Versions)
      .map((url) => this.hinted(url))
      .filter(isSource)
      .map((source) => this.load(source, []).schema));
  }

  load(source: Source, peers: readonly Source[]): Loaded {
    const request = [source.isFound, source.file.id, ...peers.map(({ file }) => file.id)].join();
    let loaded = this.loaded.get(request);
    if (!loaded) {
      const { parts, faults, key, nodeCount } = assemble(source, this.locator, peers);
      const schema = this.compiled.get(key)?.schema ?? new Schema(parts, this.request.version);
      this.compiled.set(key, { schema, nodeCount });
      this.loaded.set(request, (loaded = { source, schema, faults }));
    }
    return loaded;
  }
}
