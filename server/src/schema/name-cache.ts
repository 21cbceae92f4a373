import { BoundedCache } from '../../../shared/src/bounded-cache.js';
import { detach } from '../../../shared/src/text/detach.js';

/** A document can hold any number of names. */
const CACHED_NAMES = 512;

/** Memoizes a function of an expanded name. */
export class NameCache<T> {
  private readonly entries = new BoundedCache<string, { namespace: string; value: T }>(CACHED_NAMES);

  constructor(private readonly compute: (namespace: string, localName: string) => T) {}

  get(namespace: string, localName: string): T {
    // Fast path: the first namespace in which a local name is met needs no key to be built.
    const first = this.entries.get(localName);
    if (first?.namespace === namespace) return first.value;
    const key = first ? `${localName} ${namespace}` : localName;
    const entry =
      this.entries.get(key) ??
      this.entries.set(key, { namespace: detach(namespace), value: this.compute(namespace, localName) });
    return entry.value;
  }
}
