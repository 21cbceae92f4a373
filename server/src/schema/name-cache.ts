import { detach } from '../../../shared/src/text/detach.js';

/** A document can hold any number of names, so only this many are remembered in one place. */
const MAX_NAMES = 512;

/** Remembers answers by name, without building a key for each question. */
export class NameCache<T> {
  private readonly byNamespace = new Map<string, Map<string, T>>();
  private size = 0;

  constructor(private readonly answer: (namespace: string, localName: string) => T) {}

  get(namespace: string, localName: string): T {
    let names = this.byNamespace.get(namespace);
    const known = names?.get(localName);
    if (known !== undefined || names?.has(localName)) return known as T;
    const value = this.answer(namespace, localName);
    if (this.size++ < MAX_NAMES) {
      if (!names) this.byNamespace.set(detach(namespace), (names = new Map<string, T>()));
      names.set(detach(localName), value);
    }
    return value;
  }
}
