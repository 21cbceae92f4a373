import { KIND_COUNT, type Kind } from '../../inference/kinds.js';
import type { Name } from '../../xml/names.js';
import type { OpenElement } from '../../xml/state.js';
import type { ChildTransition, Context } from '../types/context.js';
import type { Slot } from '../types/slot.js';
import { fieldOfKey, kindOfKey, tallyKey, type Tallies } from './tallies.js';

/** The same element or attribute at the same path. */
export class Field {
  /** A hash of the path, so that it is the same wherever a scan began and whatever has been forgotten since. */
  readonly key: number;
  /** The part of `key` that its children's places in the hash table start from. */
  readonly seed: number;
  /** The step that last counted a value of it, and where that step keeps its counts. */
  step = 0;
  base = 0;
  /** Cache: the context that it was last met in, and what that says of it. */
  context: Context | undefined = undefined;
  transition: ChildTransition | undefined = undefined;
  slot: Slot | undefined = undefined;

  constructor(
    readonly parent: Field | undefined,
    readonly name: Name | undefined,
    readonly namespace: string,
    readonly isAttribute: boolean,
  ) {
    const text = `${isAttribute ? '@' : ''}${name?.localName}{${namespace.slice(-LONGEST_HASHED_NAMESPACE)}`;
    const parentKey = parent?.key ?? 0;
    let low = parentKey % HALF_KEY;
    let high = Math.floor(parentKey / HALF_KEY) ^ (low << 8);
    for (let index = 0; index < text.length; index++) {
      low = Math.imul(low ^ text.charCodeAt(index), 0x9e3779b1);
      high = Math.imul(high + (low >>> 7), 0x85ebca6b);
      high ^= high >>> 15;
      low ^= high >>> 11;
    }
    this.seed = low >>> 8;
    this.key = (high >>> 8) * HALF_KEY + this.seed;
  }
}

const HALF_KEY = 2 ** 24;
const LONGEST_HASHED_NAMESPACE = 256;

const enum Table {
  Slots = 8192,
  /** Endless different paths must not fill the memory, so past this many the table starts afresh. */
  Capacity = 4096,
  Stride = 0x9e37,
  /** A name in many namespaces would make a longer search. */
  Probes = 8,
}

/** Knows which field the scan is in, and counts values by field. None of this is part of the scanner's state. */
export class FieldTracker {
  /** By depth: the open elements, and after them the one that was started last. */
  private readonly path = [new Field(undefined, undefined, '', false)];
  private depth = 0;
  private readonly known = new Array<Field | undefined>(Table.Slots).fill(undefined);
  private size = 0;
  private step = 0;
  private counted: number[] = [];
  private counts = new Int32Array(64 * KIND_COUNT);
  private firsts = new Float64Array(64 * KIND_COUNT);

  /** Starts a step inside these elements. */
  resume(open: OpenElement<unknown>): void {
    const elements: OpenElement<unknown>[] = [];
    for (let element = open; element.parent; element = element.parent) elements.push(element);
    this.depth = 0;
    for (const { depth, name, namespaces } of elements.reverse())
      this.enter(depth, this.child(this.current, name, name.namespaceIn(namespaces), false));
    this.counts.fill(0, 0, this.counted.length * KIND_COUNT);
    this.counted = [];
    this.step++;
  }

  /** That of the element that was started last. */
  get current(): Field {
    return this.path[this.depth];
  }

  enter(depth: number, field: Field): void {
    this.depth = depth;
    if (depth >= this.path.length || this.path[depth] !== field) this.path[depth] = field;
  }

  at(depth: number): Field {
    return this.path[depth];
  }

  count(field: Field, kind: Kind, offset: number): void {
    if (field.step !== this.step) this.makeRoom(field);
    if (this.counts[field.base + kind]++ === 0) this.firsts[field.base + kind] = offset;
  }

  /** What this step has counted. */
  get tallies(): Tallies {
    const { counted, counts, firsts } = this;
    const tallies: number[] = [];
    for (let index = 0; index < counted.length * KIND_COUNT; index++) {
      if (counts[index] === 0) continue;
      tallies.push(tallyKey(counted[fieldOfKey(index)], kindOfKey(index)), counts[index], firsts[index]);
    }
    // A copy has no room to spare, and an open document keeps thousands of these.
    return tallies.slice();
  }

  child(parent: Field, name: Name, namespace: string, isAttribute: boolean): Field {
    const { known } = this;
    let slot = parent.seed + name.id * Table.Stride;
    for (let probe = 0; probe < Table.Probes; probe++) {
      const field = known[(slot = (slot + 1) & (Table.Slots - 1))];
      if (field === undefined) break;
      if (
        field.name === name &&
        field.parent === parent &&
        field.isAttribute === isAttribute &&
        field.namespace === namespace
      )
        return field;
    }
    if (++this.size % Table.Capacity === 0) known.fill(undefined);
    return (known[slot] = new Field(parent, name, namespace, isAttribute));
  }

  private makeRoom(field: Field): void {
    field.step = this.step;
    field.base = (this.counted.push(field.key) - 1) * KIND_COUNT;
    if (field.base < this.counts.length) return;
    const { counts, firsts } = this;
    (this.counts = new Int32Array(2 * counts.length)).set(counts);
    (this.firsts = new Float64Array(2 * counts.length)).set(firsts);
  }
}
