import { detach } from './text/detach.js';

/**
 * A map that drops its oldest entries when it is full. Reading an entry leaves its age alone; setting it again makes
 * it the newest. The capacity is a number of entries, or a total of what `weigh` gives for the values.
 */
export class BoundedCache<Key, Value> {
  private readonly values = new Map<Key, Value>();
  private total = 0;

  constructor(
    private readonly capacity: number,
    private readonly weigh: (value: Value) => number = () => 1,
  ) {}

  has(key: Key): boolean {
    return this.values.has(key);
  }

  get(key: Key): Value | undefined {
    return this.values.get(key);
  }

  /** Returns the value, for `cache.get(key) ?? cache.set(key, …)`. It is kept even if it alone is over the capacity. */
  set(key: Key, value: Value): Value {
    this.delete(key);
    this.total += this.weigh(value);
    if (this.total > this.capacity) this.evict();
    // A key that was cut from a document would keep the whole document alive.
    this.values.set(typeof key === 'string' ? (detach(key) as Key) : key, value);
    return value;
  }

  delete(key: Key): void {
    if (!this.values.has(key)) return;
    this.total -= this.weigh(this.values.get(key) as Value);
    this.values.delete(key);
  }

  /** Frees an eighth more than is needed, since a Map is slow to find its first key after many deletions. */
  private evict(): void {
    const target = this.capacity - Math.floor(this.capacity / 8);
    for (const oldest of this.values.keys()) {
      if (this.total <= target) return;
      this.delete(oldest);
    }
  }
}
