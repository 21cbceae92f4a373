import type { Files } from '../files.js';
import { urlKey } from '../locations.js';

/** Keeps the most recently used values, up to a total weight. */
export class RecentValues<T> {
  private readonly entries = new Map<string, { value: T; weight: number }>();
  private total = 0;

  constructor(private readonly capacity: number) {}

  get(key: string): T | undefined {
    const entry = this.entries.get(key);
    if (entry && this.entries.delete(key)) this.entries.set(key, entry);
    return entry?.value;
  }

  set(key: string, value: T, weight: number): void {
    this.delete(key);
    for (const oldest of this.entries.keys()) {
      if (this.total + weight <= this.capacity) break;
      this.delete(oldest);
    }
    this.entries.set(key, { value, weight });
    this.total += weight;
  }

  delete(key: string): void {
    this.total -= this.entries.get(key)?.weight ?? 0;
    this.entries.delete(key);
  }
}

/** What was made from files, kept for as long as each file's stamp stays the same. */
export class FileCache<T> {
  private readonly values: RecentValues<{ stamp: string; value: T }>;

  constructor(
    private readonly files: Files,
    private readonly read: (url: string) => T,
    capacity: number,
    private readonly weigh: (value: T) => number = () => 1,
  ) {
    this.values = new RecentValues(capacity);
  }

  /** `undefined` when there is no regular local file. */
  get(url: string): T | undefined {
    const stamp = this.files.version(url);
    if (stamp === undefined) return undefined;
    const key = urlKey(url);
    const known = this.values.get(key);
    if (known?.stamp === stamp) return known.value;
    const value = this.read(url);
    this.values.set(key, { stamp, value }, this.weigh(value));
    return value;
  }

  forget(url: string): void {
    this.values.delete(urlKey(url));
  }
}
