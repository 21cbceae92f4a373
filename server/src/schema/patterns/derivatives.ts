import type { Term } from './syntax.js';

/** One way to finish a match: `term` from `min` to `max` times, and then `next`. Counts are never unrolled. */
export interface Remainder {
  readonly id: number;
  /** The same for remainders that differ only in their maximums. */
  readonly shape: number;
  readonly term: Term;
  readonly min: number;
  readonly max: number;
  /** Null where the text has to end. */
  readonly next: Remainder | null;
  readonly matchesEmpty: boolean;
}

/** Every way to finish a match after the text so far, in a fixed order. */
export type Remainders = readonly (Remainder | null)[];

/** Antimirov's partial derivatives, with counters. Equal remainders are one object until `forget`. */
export class Derivatives {
  /** The steps taken so far, for whoever rations them. */
  work = 0;
  private readonly remainders = new Map<string, Remainder>();
  private readonly shapes = new Map<string, number>();

  get size(): number {
    return this.remainders.size;
  }

  start(root: Term): Remainders {
    return [this.followedBy(root, null)];
  }

  /** What remains after one more character, or undefined if finding out takes more than `allowance` steps. */
  advance(from: Remainders, codePoint: number, allowance: number): Remainders | undefined {
    const deadline = this.work + allowance;
    const pending = [...from];
    const seen = new Set<Remainder>();
    const reached = new Set<Remainder | null>();
    while (pending.length > 0) {
      if (++this.work > deadline) return undefined;
      const remainder = pending.pop();
      if (!remainder || seen.has(remainder)) continue;
      seen.add(remainder);
      const { term, min, max, next } = remainder;
      if (min === 0 || term.matchesEmpty) pending.push(next);
      this.enter(
        term,
        max > 1 ? this.intern(term, Math.max(min - 1, 0), max - 1, next) : next,
        codePoint,
        reached,
      );
    }
    return this.withoutCovered(reached, deadline);
  }

  /** Frees every remainder but these, and returns their replacements. */
  forget(kept: Remainders): Remainders {
    this.remainders.clear();
    this.shapes.clear();
    const renew = (old: Remainder | null): Remainder | null =>
      old && this.intern(old.term, old.min, old.max, renew(old.next));
    return kept.map(renew).sort(byId);
  }

  /** Adds each way in which `term` itself takes the character. An empty round would only waste a count. */
  private enter(term: Term, next: Remainder | null, codePoint: number, reached: Set<Remainder | null>): void {
    for (; term.kind === 'sequence'; term = term.tail) {
      const { head } = term;
      if (head.kind !== 'character' || head.set(codePoint)) {
        this.enter(head, this.followedBy(term.tail, next), codePoint, reached);
      }
      this.work++;
      if (!head.matchesEmpty) return;
    }
    this.work++;
    if (term.kind === 'character') {
      if (term.set(codePoint)) reached.add(next);
    } else if (term.kind === 'choice') {
      for (const branch of term.branches) this.enter(branch, next, codePoint, reached);
    } else if (term.kind === 'repeat') {
      const { body, min, max } = term;
      this.enter(
        body,
        max > 1 ? this.intern(body, Math.max(min - 1, 0), max - 1, next) : next,
        codePoint,
        reached,
      );
    }
  }

  /** Of two that differ only in how many rounds are left, the one with more does for both. */
  private withoutCovered(reached: Set<Remainder | null>, deadline: number): Remainders | undefined {
    if (reached.size < 2) return [...reached];
    const byShape = new Map<number | undefined, (Remainder | null)[]>();
    for (const remainder of reached) {
      const rivals = byShape.get(remainder?.shape) ?? [];
      if ((this.work += rivals.length) > deadline) return undefined;
      if (rivals.some((rival) => covers(rival, remainder))) continue;
      byShape.set(remainder?.shape, [...rivals.filter((rival) => !covers(remainder, rival)), remainder]);
    }
    return [...byShape.values()].flat().sort(byId);
  }

  private followedBy(term: Term, next: Remainder | null): Remainder {
    return term.kind === 'repeat'
      ? this.intern(term.body, term.min, term.max, next)
      : this.intern(term, 1, 1, next);
  }

  private intern(term: Term, min: number, max: number, next: Remainder | null): Remainder {
    const key = `${term.id} ${min} ${max} ${next?.id}`;
    let remainder = this.remainders.get(key);
    if (!remainder) {
      const shapeKey = `${term.id} ${min} ${next?.shape}`;
      const shape = this.shapes.get(shapeKey) ?? this.shapes.size;
      this.shapes.set(shapeKey, shape);
      const matchesEmpty = (min === 0 || term.matchesEmpty) && (next?.matchesEmpty ?? true);
      remainder = { id: this.remainders.size, shape, term, min, max, next, matchesEmpty };
      this.remainders.set(key, remainder);
    }
    return remainder;
  }
}

function covers(wide: Remainder | null, narrow: Remainder | null): boolean {
  for (; wide && narrow; wide = wide.next, narrow = narrow.next) {
    if (wide.max < narrow.max) return false;
  }
  return true;
}

function byId(first: Remainder | null, second: Remainder | null): number {
  return (first?.id ?? -1) - (second?.id ?? -1);
}
