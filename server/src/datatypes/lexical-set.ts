import { toCodes } from '../../../shared/src/text/codes.js';

/** A set of printable ASCII strings that is searched for a range of bytes without making a string. It leaves out any other string. */
export class LexicalSet {
  /** Every literal, end to end. */
  private readonly codes: Uint8Array;
  /** An open hash table: in each pair, a literal's length (-1 for a free slot) and its start. */
  private readonly slots: Int32Array;

  constructor(literals: readonly string[]) {
    const kept = [...new Set(literals)].filter((literal) => !/[^ -~]/.test(literal));
    this.codes = toCodes(kept.join(''));
    this.slots = new Int32Array(4 << (32 - Math.clz32(kept.length))).fill(-1);
    let start = 0;
    for (const { length } of kept) {
      this.slots.set([length, start], this.slotFor(this.codes, start, start + length));
      start += length;
    }
  }

  has(codes: Uint8Array, start: number, end: number): boolean {
    return this.slots[this.slotFor(codes, start, end)] >= 0;
  }

  /** The slot that holds the text, or else the free one that would. */
  private slotFor(codes: Uint8Array, start: number, end: number): number {
    const { slots, codes: known } = this;
    const mask = slots.length - 2;
    let hash = 0;
    for (let at = start; at < end; at++) hash = ((hash << 7) - hash + codes[at]) | 0;
    for (let slot = (Math.imul(hash, 0x9e3779b1) >>> 8) & mask; ; slot = (slot + 2) & mask) {
      if (slots[slot] < 0) return slot;
      if (slots[slot] !== end - start) continue;
      const shift = slots[slot + 1] - start;
      let at = start;
      while (at < end && codes[at] === known[at + shift]) at++;
      if (at === end) return slot;
    }
  }
}
