// Cheaper forms of `flatMap` and `concat`, for code that runs for every fault. Its lists mostly hold one item, while
// V8 gives an array that grows room for 17.

/** What `flatMap` gives, which in Node 20 takes ten times as long as this loop. */
export function gathered<Item, Result>(
  items: readonly Item[],
  resultsOf: (item: Item) => Result[],
): Result[] {
  if (items.length === 1) return resultsOf(items[0]);
  const all: Result[] = [];
  for (let index = 0; index < items.length; index++) {
    const results = resultsOf(items[index]);
    for (let at = 0; at < results.length; at++) all.push(results[at]);
  }
  return all;
}

/** What `concat` gives, but without a copy if either list is empty. */
export function followedBy<List extends readonly unknown[]>(first: List, second: List): List {
  if (second.length === 0) return first;
  return first.length === 0 ? second : (first.concat(second) as readonly unknown[] as List);
}
