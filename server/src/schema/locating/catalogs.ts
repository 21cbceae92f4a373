import { detach } from '../../../../shared/src/text/detach.js';
import { XML_NAMESPACE } from '../../xml/namespaces.js';
import { attributeOf, readTree, type XmlElement } from '../../xml/tree.js';
import { shorten, type SchemaFault } from '../fault.js';
import type { Files } from '../files.js';
import { SchemaLimit } from '../limits.js';
import type { FileCache } from './file-cache.js';
import { normalizePublicId, normalizeUri, unwrapPublicId } from './identifiers.js';
import { fileName, resolveLocation, urlKey } from '../locations.js';

const CATALOG = 'urn:oasis:names:tc:entity:xmlns:xml:catalog';

type CatalogMatch = 'exact' | 'rewrite' | 'suffix' | 'delegate' | 'next';
type IdKind = 'uri' | 'system' | 'public';
/** The identifier to look up, normalized for each kind of entry. A kind drops out once its delegation has failed. */
type Identifiers = Map<IdKind | undefined, string>;

interface CatalogEntry {
  /** None for `nextCatalog`. */
  readonly kind: IdKind | undefined;
  readonly match: CatalogMatch;
  readonly key: string;
  readonly target: string;
}

/** An OASIS XML catalog. People use its URI, system and public entries alike for schemas, so we do too. */
export interface Catalog {
  readonly entries: readonly CatalogEntry[];
  /** The end of a sentence about the file. */
  readonly fault?: string;
}

const ENTRIES = new Map<string, readonly [match: CatalogMatch, key: string, target: string, kind?: IdKind]>([
  ['uri', ['exact', 'name', 'uri', 'uri']],
  ['system', ['exact', 'systemId', 'uri', 'system']],
  ['public', ['exact', 'publicId', 'uri', 'public']],
  ['rewriteURI', ['rewrite', 'uriStartString', 'rewritePrefix', 'uri']],
  ['rewriteSystem', ['rewrite', 'systemIdStartString', 'rewritePrefix', 'system']],
  ['uriSuffix', ['suffix', 'uriSuffix', 'uri', 'uri']],
  ['systemSuffix', ['suffix', 'systemIdSuffix', 'uri', 'system']],
  ['delegateURI', ['delegate', 'uriStartString', 'catalog', 'uri']],
  ['delegateSystem', ['delegate', 'systemIdStartString', 'catalog', 'system']],
  ['delegatePublic', ['delegate', 'publicIdStartString', 'catalog', 'public']],
  ['nextCatalog', ['next', 'catalog', 'catalog']],
]);

export function readCatalog(files: Files, url: string): Catalog {
  const result = files.readText(url, SchemaLimit.CatalogBytes);
  if (!result.ok) return { entries: [], fault: `cannot be read. ${result.reason}` };
  const { root, isWellFormed } = readTree(result.text);
  if (root?.namespace !== CATALOG) return { entries: [], fault: 'is not an OASIS XML catalog' };
  const entries = entriesIn(root, url, 0);
  return isWellFormed ? { entries } : { entries, fault: 'is not well-formed' };
}

/** The catalogs of one document, each read when it is first needed. */
export class Catalogs {
  /** Of the catalogs that the settings name. The standard has a resolver pass over any others that fail. */
  readonly faults: SchemaFault[] = [];
  private readonly read = new Map<string, Catalog>();

  constructor(
    private readonly cache: FileCache<Catalog>,
    private readonly urls: readonly string[],
  ) {
    for (const url of urls) {
      const { fault } = this.catalogAt(url);
      if (fault)
        this.faults.push({ message: `The catalog ${shorten(fileName(url))} ${fault}`, isWarning: true });
    }
  }

  /** The URL that a location or a namespace is mapped to. */
  resolve(id: string): string | undefined {
    if (this.urls.length === 0) return undefined;
    const unwrapped = unwrapPublicId(id);
    const ids: Identifiers = new Map([['public', normalizePublicId(unwrapped ?? id)]]);
    if (unwrapped === undefined) ids.set('uri', normalizeUri(id)).set('system', normalizeUri(id));
    return this.search(ids, this.urls, new Set());
  }

  hasLookedAt(url: string): boolean {
    return this.read.has(urlKey(url));
  }

  private search(ids: Identifiers, urls: readonly string[], seen: Set<string>): string | undefined {
    for (const url of urls) {
      if (seen.has(url) || seen.size >= SchemaLimit.Files) continue;
      seen.add(url);
      const found = this.searchEntries(ids, this.catalogAt(url).entries, seen);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  private searchEntries(
    ids: Identifiers,
    entries: readonly CatalogEntry[],
    seen: Set<string>,
  ): string | undefined {
    const longestFirst = (wanted: CatalogMatch, test: (id: string, key: string) => boolean) =>
      entries
        .filter(({ match, kind, key }) => match === wanted && ids.has(kind) && test(ids.get(kind)!, key))
        .sort((a, b) => b.key.length - a.key.length);
    const [exact] = longestFirst('exact', (id, key) => id === key);
    if (exact) return exact.target;
    const [rewrite] = longestFirst('rewrite', (id, key) => id.startsWith(key));
    const rest = rewrite && ids.get(rewrite.kind)!.slice(rewrite.key.length).replaceAll('%5C', '/');
    const rewritten = rewrite && resolveLocation(rewrite.target + rest, undefined);
    // The rest of the id is the document's to choose, and must not lead out of the folder or to another host.
    if (rewritten?.startsWith(rewrite.target)) return rewritten;
    const [suffix] = longestFirst('suffix', (id, key) => id.endsWith(key));
    if (suffix) return suffix.target;
    const targetsOf = (some: readonly CatalogEntry[]) => some.map(({ target }) => target);
    const delegates = longestFirst('delegate', (id, key) => id.startsWith(key));
    const delegated = this.search(new Map(ids), targetsOf(delegates), seen);
    if (delegated !== undefined) return delegated;
    for (const { kind } of delegates) ids.delete(kind);
    return this.search(ids, targetsOf(entries.filter(({ match }) => match === 'next')), seen);
  }

  private catalogAt(url: string): Catalog {
    const key = urlKey(url);
    if (!this.read.has(key))
      this.read.set(key, this.cache.get(url) ?? { entries: [], fault: 'was not found' });
    return this.read.get(key)!;
  }
}

function entriesIn(element: XmlElement, outerBase: string, depth: number): CatalogEntry[] {
  if (element.namespace !== CATALOG || depth > SchemaLimit.Nesting) return [];
  const base = resolveLocation(attributeOf(element, 'base', XML_NAMESPACE) ?? '', outerBase) ?? outerBase;
  const form = ENTRIES.get(element.localName);
  if (!form) return element.children.flatMap((child) => entriesIn(child, base, depth + 1));
  const [match, keyAttribute, targetAttribute, kind] = form;
  const key = attributeOf(element, keyAttribute);
  const location = attributeOf(element, targetAttribute);
  const target = location === undefined ? undefined : resolveLocation(location, base);
  if (key === undefined || target === undefined) return [];
  return [
    { kind, match, key: detach(kind === 'public' ? normalizePublicId(key) : normalizeUri(key)), target },
  ];
}
