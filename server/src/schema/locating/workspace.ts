import { findInStartTags } from '../../xml/find-element.js';
import { XSD_NAMESPACE } from '../../xml/namespaces.js';
import { StringSource } from '../../xml/text-source.js';
import { detach } from '../../../../shared/src/text/detach.js';
import { parseSchemaFile } from '../documents/schema-file.js';
import { targetNamespaceOf } from '../documents/schema-node.js';
import type { Files } from '../files.js';
import { SchemaLimit } from '../limits.js';
import { FileCache } from './file-cache.js';
import { folderKey, urlKey } from '../locations.js';

/** The URLs of a folder's schemas by target namespace. */
export type NamespaceIndex = ReadonlyMap<string, readonly string[]>;

const ENDINGS = ['.xsd', '.wsdl'];
/** The root's start tag is usually in the first of these, but may follow a long licence or change log. */
const HEAD_SIZES = [4096, 1 << 16, SchemaLimit.FileBytes];
const KEPT_FILES = 100_000;

export function isSchemaFileName(url: string): boolean {
  return ENDINGS.some((ending) => url.toLowerCase().endsWith(ending));
}

interface Folder {
  readonly listing: Promise<string[]>;
  /** Set once the listing is in. */
  keys?: Set<string>;
  index?: NamespaceIndex;
}

/** Knows which files in the search folders are schemas for which namespaces. */
export class WorkspaceSchemas {
  private readonly folders = new Map<string, Folder>();
  private readonly listed = new WeakMap<readonly string[], NamespaceIndex>();
  private readonly namespaces: FileCache<string[]>;

  constructor(private readonly files: Files) {
    this.namespaces = new FileCache(files, (url) => readNamespaces(files, url), KEPT_FILES);
  }

  /** Lists a folder now. Its files are read only if the index is asked for, as a document with a good hint never does. */
  async search(folderUrl: string): Promise<{ urls: readonly string[]; index: () => NamespaceIndex }> {
    const key = folderKey(folderUrl);
    const folder: Folder = this.folders.get(key) ?? { listing: this.files.find(folderUrl, ENDINGS) };
    this.folders.set(key, folder);
    const urls = await folder.listing;
    folder.keys ??= new Set(urls.map(urlKey));
    return { urls, index: () => (folder.index ??= this.index(urls)) };
  }

  /** Kept for as long as the array is, so it does not follow changes. */
  indexOfFiles(urls: readonly string[]): NamespaceIndex {
    if (!this.listed.has(urls)) this.listed.set(urls, this.index(urls));
    return this.listed.get(urls)!;
  }

  invalidate(url: string): void {
    this.namespaces.forget(url);
    const isFile = this.files.version(url) !== undefined;
    if (isFile && !isSchemaFileName(url) && !url.endsWith('/.gitignore')) return;
    const changed = folderKey(url);
    for (const [key, folder] of this.folders) {
      if (!changed.startsWith(key) && !key.startsWith(changed)) continue;
      // Each key press in an open schema comes here, and is no reason to walk the folder again.
      if (isFile && folder.keys?.has(urlKey(url))) folder.index = undefined;
      else this.folders.delete(key);
    }
  }

  private index(urls: readonly string[]): NamespaceIndex {
    const index = new Map<string, string[]>();
    for (const url of urls.toSorted()) {
      for (const namespace of this.namespaces.get(url) ?? []) {
        if (!index.get(namespace)?.push(url)) index.set(namespace, [url]);
      }
    }
    return index;
  }
}

function readNamespaces(files: Files, url: string): string[] {
  for (const size of /\.wsdl$/i.test(url) ? [SchemaLimit.FileBytes] : HEAD_SIZES) {
    const head = files.readHead(url, size);
    if (!head.ok) break;
    const root = findInStartTags(new StringSource(head.text), head.text.length, (tag) => ({
      isSchema: tag.namespace === XSD_NAMESPACE && tag.localName === 'schema',
      namespace: tag.attribute('', 'targetNamespace') ?? '',
    }));
    if (root?.isSchema) return [detach(root.namespace.trim())];
    const { schemas } = parseSchemaFile(head.text, undefined, '1.1');
    if (schemas.length > 0) return [...new Set(schemas.map(targetNamespaceOf))];
    // No encoding has more than four bytes to a character.
    if (head.text.length < size / 4) break;
  }
  return [];
}
