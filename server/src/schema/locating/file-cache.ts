import { BoundedCache } from '../../../../shared/src/bounded-cache.js';
import type { Files } from '../files.js';
import { urlKey } from '../locations.js';

/** What was made from files, kept for as long as each file's stamp stays the same. */
export class FileCache<T> {
  private readonly values: BoundedCache<string, { stamp: string; value: T }>;

  constructor(
    private readonly files: Files,
    private readonly read: (url: string) => T,
    capacity: number,
    weigh: (value: T) => number = () => 1,
  ) {
    this.values = new BoundedCache(capacity, ({ value }) => weigh(value));
  }

  /** `undefined` when there is no regular local file. */
  get(url: string): T | undefined {
    const stamp = this.files.version(url);
    if (stamp === undefined) return undefined;
    const key = urlKey(url);
    const known = this.values.get(key);
    // Setting a known entry again keeps the files that are in use from being dropped.
    return this.values.set(key, known?.stamp === stamp ? known : { stamp, value: this.read(url) }).value;
  }

  forget(url: string): void {
    this.values.delete(urlKey(url));
  }
}
