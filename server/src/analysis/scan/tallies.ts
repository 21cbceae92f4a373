import { KIND_COUNT, type Kind } from '../../inference/kinds.js';

/**
 * What one step of the scan has counted, as a flat list of triples: a key, how many values have it, and where the
 * first of them starts. Fields stand in the order in which they were met, and may come again.
 */
export type Tallies = readonly number[];

export const enum Tally {
  Count = 1,
  First = 2,
  Length = 3,
}

/** One number for one kind of value in one field. */
export function tallyKey(field: number, kind: number): number {
  return field * KIND_COUNT + kind;
}

export function fieldOfKey(key: number): number {
  return Math.floor(key / KIND_COUNT);
}

export function kindOfKey(key: number): Kind {
  return key % KIND_COUNT;
}

export function keysOf(tallies: Tallies): number[] {
  return tallies.filter((_, index) => index % Tally.Length === 0);
}

/** Adds up counts by key. */
export class TallyBuilder {
  private readonly byKey = new Map<number, { count: number; first: number }>();

  add(key: number, offset: number, count = 1): void {
    const known = this.byKey.get(key);
    if (!known) this.byKey.set(key, { count, first: offset });
    else {
      known.count += count;
      if (offset < known.first) known.first = offset;
    }
  }

  /** In the order in which their keys first come, which decides what a full census keeps. */
  get tallies(): Tallies {
    const tallies: number[] = [];
    for (const [key, { count, first }] of [...this.byKey].sort(([, a], [, b]) => a.first - b.first))
      tallies.push(key, count, first);
    // A copy has no room to spare, and an open document keeps thousands of these.
    return tallies.slice();
  }
}
