import { detach } from '../../../../shared/src/text/detach.js';
import type { Files } from '../files.js';
import { FileCache } from './file-cache.js';
import { resolveLocation, urlKey } from '../locations.js';
import { isSchemaFileName } from './workspace.js';

/** Includes and imports come before a schema's definitions. */
const HEAD_BYTES = 1 << 16;
const LOCATION = /<!--[^]*?(?:-->|$)|\sschemaLocation\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/g;
const KEPT_FILES = 100_000;
/** A schema's main file is sought in a part's own folder, and in those just above it. */
const NEARBY_FOLDERS = ['./', '../', '../../'];

/** For each file's key, the URLs of the files that name it. */
type ReferrerIndex = Map<string, string[]>;

/** Finds the schema files that include or import a given file. */
export class Referrers {
  private readonly targets: FileCache<string[]>;
  private readonly listings = new Map<string, readonly string[]>();
  private indexes = new WeakMap<readonly string[], ReferrerIndex>();

  constructor(private readonly files: Files) {
    this.targets = new FileCache(files, (url) => targetsOf(files, url), KEPT_FILES);
  }

  /** The files that include or import `url`, directly or not, outermost first. They are sought near it and in `lists`. Each array is indexed once. */
  of(url: string, lists: readonly (readonly string[])[]): string[] {
    const nearby = NEARBY_FOLDERS.map((step) => this.schemasIn(resolveLocation(step, url)));
    const indexes = [...nearby, ...lists].map((urls) => this.indexOf(urls));
    const reached = new Map([[urlKey(url), url]]);
    for (const key of reached.keys()) {
      for (const referrer of indexes.flatMap((index) => index.get(key) ?? []))
        reached.set(urlKey(referrer), referrer);
    }
    return [...reached.values()].slice(1).reverse();
  }

  /** Some file has changed, come or gone. */
  invalidate(): void {
    this.listings.clear();
    this.indexes = new WeakMap();
  }

  private schemasIn(folderUrl: string | undefined): readonly string[] {
    if (folderUrl === undefined) return [];
    if (!this.listings.has(folderUrl))
      this.listings.set(folderUrl, this.files.list?.(folderUrl).filter(isSchemaFileName) ?? []);
    return this.listings.get(folderUrl)!;
  }

  private indexOf(urls: readonly string[]): ReferrerIndex {
    const known = this.indexes.get(urls);
    if (known) return known;
    const index: ReferrerIndex = new Map();
    for (const url of urls) {
      for (const target of this.targets.get(url) ?? []) {
        if (!index.get(target)?.push(url)) index.set(target, [url]);
      }
    }
    this.indexes.set(urls, index);
    return index;
  }
}

/** A search of the text, since parsing every schema of a workspace would take long. */
function targetsOf(files: Files, url: string): string[] {
  const head = files.readHead(url, HEAD_BYTES);
  return [...(head.ok ? head.text : '').matchAll(LOCATION)].flatMap(([, double, single]) => {
    const location = (double ?? single) as string | undefined;
    const target = location && resolveLocation(location, url);
    return target ? detach(urlKey(target)) : [];
  });
}
