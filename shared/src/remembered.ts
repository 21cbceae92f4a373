import { BoundedCache } from './bounded-cache.js';
import { detach } from './text/detach.js';

/** Memoizes a pure function of one short text, for the last `capacity` texts that were new to it. */
export function remembered<Key extends string, Result>(
  resultOf: (key: Key) => Result,
  capacity = 512,
): (key: Key) => Result {
  const cache = new BoundedCache<Key, Result>(capacity);
  return (key) => {
    const known = cache.get(key);
    if (known !== undefined || cache.has(key)) return known as Result;
    const result = resultOf(key);
    // V8 keeps a concatenated string in pieces, which every use would gather again.
    return cache.set(key, typeof result === 'string' ? (detach(result) as Result) : result);
  };
}
