import { describe, expect, it } from 'vitest';
import { BoundedCache } from '../../shared/src/bounded-cache.js';
import { remembered } from '../../shared/src/remembered.js';

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);

describe('a bounded cache', () => {
  const kept = (cache: BoundedCache<string, number>) => [...'abcde'].filter((key) => cache.has(key)).join('');

  it('drops the entry that was set longest ago', () => {
    const cache = new BoundedCache<string, number>(3);
    for (const key of 'abc') expect(cache.set(key, 7)).toBe(7);
    expect([kept(cache), cache.get('a'), cache.get('d')]).toEqual(['abc', 7, undefined]);
    cache.set('b', 8);
    expect([kept(cache), cache.get('b')]).toEqual(['abc', 8]);
    cache.set('d', 0);
    expect(kept(cache)).toBe('bcd');
    cache.set('e', 0);
    expect(kept(cache)).toBe('bde');
  });

  it('counts by weight, and keeps a value that is too heavy alone', () => {
    const cache = new BoundedCache<string, number>(6, (value) => value);
    cache.set('a', 2);
    cache.set('b', 4);
    cache.delete('b');
    cache.delete('e');
    cache.set('c', 4);
    expect(kept(cache)).toBe('ac');
    cache.set('d', 1);
    expect(kept(cache)).toBe('cd');
    cache.set('e', 9);
    expect(kept(cache)).toBe('e');
  });

  it('makes room for several entries at once when it is large', () => {
    const cache = new BoundedCache<number, number>(80);
    const keys = () => upTo(81).filter((key) => cache.has(key));
    for (const key of upTo(80)) cache.set(key, key);
    expect(keys()).toEqual(upTo(80));
    cache.set(80, 80);
    expect(keys()).toEqual(upTo(81).slice(11));
  });
});

describe('a remembered function', () => {
  it.each([undefined, 0, 'a text that is long enough to be copied', { an: 'object' }])(
    'works out %j once',
    (result) => {
      const asked: string[] = [];
      const resultOf = remembered((key: string) => (asked.push(key), result));
      for (const key of 'abab') expect(resultOf(key)).toBe(result);
      expect(asked).toEqual(['a', 'b']);
    },
  );

  it('forgets texts past its capacity', () => {
    let calls = 0;
    const count = remembered<string, number>(() => ++calls, 2);
    expect([...'abacba'].map((key) => count(key))).toEqual([1, 2, 1, 3, 2, 4]);
  });
});
