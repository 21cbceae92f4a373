const ids = new WeakMap<object, number>();
let lastId = 0;

/** A key that is equal for the same objects in the same order. */
export function identityKey(objects: readonly (object | undefined)[]): string {
  return objects
    .map((object) => {
      if (object && !ids.has(object)) ids.set(object, ++lastId);
      return object && ids.get(object);
    })
    .join();
}
