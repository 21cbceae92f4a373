import { BoundedCache } from '../../../../shared/src/bounded-cache.js';
import { Char } from '../../../../shared/src/text/characters.js';
import { Derivatives, type Remainders } from './derivatives.js';
import type { Syntax } from './syntax.js';

export type Match =
  | { readonly outcome: 'match' }
  /** No match starts with the text up to and including the character at `offset`, which may be the text's end. */
  | { readonly outcome: 'mismatch'; readonly offset: number }
  /** The pattern is so ambiguous on this text that it ran out of steps. */
  | { readonly outcome: 'undecided' };

/** A rate limit on building states, which keeps the total cost linear in the text whatever the pattern. */
export const enum Steps {
  InReserve = 2_000_000,
  EarnedPerCharacter = 8,
  ForOneCharacter = 200_000,
}

const enum CacheLimit {
  Remainders = 30_000,
  Transitions = 1 << 18,
  CodePoints = 1 << 16,
}

/** A state is the offset of its row in the table; these come before the first row. */
const enum State {
  Unbuilt = 0,
  Dead = -1,
  Undecided = -2,
}

/** The first two columns of a row. The others are the classes of characters that the pattern treats alike. */
const enum Column {
  /** For characters that have no class yet. It stays `Unbuilt`, so that the fast path needs no separate test for them. */
  Unclassified = 0,
  Accepts = 1,
  FirstClass = 2,
}

const MATCH: Match = { outcome: 'match' };

/** A deterministic automaton that is built as texts need it, and starts afresh when it grows too large. */
export class Automaton {
  private readonly derivatives = new Derivatives();
  private readonly asciiColumns = new Int32Array(256);
  private readonly otherColumns = new BoundedCache<number, number>(CacheLimit.CodePoints);
  private readonly columnsBySets = new Map<string, number>();
  private readonly statesByKey = new Map<string, number>();
  private remaindersByRow: Remainders[] = [];
  private remainderCount = 0;
  /** The length of a row. Row 0 is unused and row 1 is the start state, so this is also that state's offset. */
  private width = 8;
  private table = new Int32Array(0);
  private budget: number = Steps.InReserve;

  constructor(private readonly syntax: Syntax) {
    this.restart([]);
  }

  /** How many steps building has taken so far. */
  get work(): number {
    return this.derivatives.work;
  }

  /** True only for a match in pure ASCII. */
  matchesAscii(codes: Uint8Array, start: number, end: number): boolean {
    const { asciiColumns, table } = this;
    let state = this.width;
    // A call inside this loop would make every turn reload the arrays.
    for (let index = start; index < end; index++) {
      const next = table[(state + asciiColumns[codes[index]]) | 0];
      if (next <= State.Unbuilt)
        return next === State.Unbuilt && this.matchAsciiSlowly(state, codes, index, end);
      state = next;
    }
    return table[state + Column.Accepts] !== 0;
  }

  match(text: string): Match {
    let state = this.width;
    for (let offset = 0; offset < text.length; offset++) {
      const codePoint = text.codePointAt(offset)!;
      state = this.step(state, codePoint);
      if (state === State.Dead) return { outcome: 'mismatch', offset };
      if (state === State.Undecided) return { outcome: 'undecided' };
      if (codePoint > 0xffff) offset++;
    }
    return this.table[state + Column.Accepts] ? MATCH : { outcome: 'mismatch', offset: text.length };
  }

  /** Goes on where the fast path met a transition that is not built yet. */
  private matchAsciiSlowly(state: number, codes: Uint8Array, start: number, end: number): boolean {
    for (let index = start; index < end; index++) {
      if (codes[index] >= Char.FirstNonAscii) return false;
      state = this.step(state, codes[index]);
      if (state < State.Unbuilt) return false;
    }
    return this.table[state + Column.Accepts] !== 0;
  }

  private step(state: number, codePoint: number): number {
    return this.table[state + this.knownColumn(codePoint)] || this.build(state, codePoint);
  }

  private knownColumn(codePoint: number): number {
    if (codePoint < Char.FirstNonAscii) return this.asciiColumns[codePoint];
    return this.otherColumns.get(codePoint) ?? Column.Unclassified;
  }

  /** The state after a character. This may rebuild the table, which makes all other states invalid. */
  private build(state: number, codePoint: number): number {
    this.budget = Math.min(this.budget + Steps.EarnedPerCharacter, Steps.InReserve);
    if (this.budget <= 0) return State.Undecided;
    const workBefore = this.work;
    const column = this.knownColumn(codePoint) || this.classify(codePoint);
    if (column >= this.width || this.isFull()) {
      const current = this.remaindersByRow[state / this.width];
      if (column >= this.width) this.width *= 2;
      state = this.restart(current);
    }
    const next = this.table[state + column] || this.transition(state, column, codePoint);
    this.budget -= this.work - workBefore;
    return next;
  }

  private transition(state: number, column: number, codePoint: number): number {
    const from = this.remaindersByRow[state / this.width];
    const reached = this.derivatives.advance(from, codePoint, Steps.ForOneCharacter);
    if (!reached) return State.Undecided;
    const next = reached.length === 0 ? State.Dead : this.stateFor(reached);
    this.table[state + column] = next;
    return next;
  }

  private classify(codePoint: number): number {
    const { sets, length } = this.syntax;
    let key = '';
    for (let index = 0; index < sets.length; index++) if (sets[index](codePoint)) key += `${index} `;
    // Charges for the tests above. Each is far cheaper than a step, and there are no more than the pattern has characters.
    this.derivatives.work += Math.max(sets.length >> 4, length >> 6);
    const column = this.columnsBySets.get(key) ?? Column.FirstClass + this.columnsBySets.size;
    this.columnsBySets.set(key, column);
    if (codePoint < Char.FirstNonAscii) this.asciiColumns[codePoint] = column;
    else this.otherColumns.set(codePoint, column);
    return column;
  }

  private isFull(): boolean {
    return (
      this.remaindersByRow.length * this.width > Math.max(CacheLimit.Transitions, 16 * this.width) ||
      this.derivatives.size + this.remainderCount > CacheLimit.Remainders + 2 * this.syntax.length
    );
  }

  /** Drops all states but the start and the one for `current`, which it returns. */
  private restart(current: Remainders): number {
    const kept = this.derivatives.forget(current);
    this.statesByKey.clear();
    this.remaindersByRow = [[]];
    this.remainderCount = 0;
    this.table = new Int32Array(4 * this.width);
    this.stateFor(this.derivatives.start(this.syntax.root));
    return this.stateFor(kept);
  }

  private stateFor(remainders: Remainders): number {
    const key = remainders.map((remainder) => remainder?.id ?? -1).join();
    let state = this.statesByKey.get(key);
    if (state === undefined) {
      state = this.remaindersByRow.length * this.width;
      this.remaindersByRow.push(remainders);
      this.remainderCount += remainders.length;
      this.statesByKey.set(key, state);
      this.derivatives.work += this.width >> 6;
      if (state === this.table.length) {
        const larger = new Int32Array(2 * state);
        larger.set(this.table);
        this.table = larger;
      }
      this.table[state + Column.Accepts] = Number(
        remainders.some((remainder) => remainder?.matchesEmpty ?? true),
      );
    }
    return state;
  }
}
