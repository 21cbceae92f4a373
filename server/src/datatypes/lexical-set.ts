import { toCodes } from '../../../shared/src/text/codes.js';

/** A set of printable ASCII strings that can be asked about a run of codes. It leaves out any other string. */
export class LexicalSet {
  /** Every spelling, end to end. */
  private readonly codes: Uint8Array;
  /** An open hash table: in each pair, a spelling's length (-1 for a free slot) and its start. */
  private readonly slots: Int32Array;

  constructor(spellings: readonly string[]) {
    const kept = [...new Set(spellings)].filter((spelling) => !/[^ -~]/.test(spelling));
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
