import { Class, findStop } from '../character-classes.js';

/** What may differ between two occurrences of the same markup. */
export const enum Gap {
  None = 0,
  Text = Class.PlainTextStop,
  AttributeValue = Class.PlainAttributeStop,
}

/** A longer value is left to the scanner, which can pause in it or stream it. */
const LONGEST_GAP = 1024;

/** A part of known markup: a gap with a value that reads the same as its source, and then fixed text. */
export class Fragment {
  readonly length: number;
  /** Where the gap was in the last match. A value that is part of the fixed text counts as its gap. */
  valueStart = 0;
  valueEnd = 0;

  /**
   * The text, eight codes to a number, of which the last overlaps the one before. JavaScript compares eight bytes
   * at once only as a double. That is exact here, since markup spells no zero, and valid text no NaN.
   */
  private readonly eights: number[] = [];
  /** A text of fewer than eight codes, four to a number, with masks for the codes that count. */
  private readonly low: number = 0;
  private readonly high: number = 0;
  private readonly lowMask: number = 0;
  private readonly highMask: number = 0;

  constructor(
    private readonly gap: Gap,
    text: Uint8Array,
    /** How much of the start of the text is a value. */
    private readonly fixedValueLength: number,
    readonly next: Fragment | undefined,
  ) {
    const length = (this.length = text.length);
    const padded = new Uint8Array(length + 8);
    padded.set(text);
    const view = new DataView(padded.buffer);
    for (let at = 0; at < length && length >= 8; at += 8)
      this.eights.push(view.getFloat64(Math.min(at, length - 8), true));
    if (length >= 8) return;
    this.low = view.getInt32(0, true);
    this.high = view.getInt32(4, true);
    this.lowMask = maskFor(length);
    this.highMask = maskFor(length - 4);
  }

  /** Where this fragment and those after it end if they stand at `from`, or -1. `end` is the window's. */
  static match(first: Fragment, codes: Uint8Array, words: DataView, from: number, end: number): number {
    let at = from;
    for (let fragment: Fragment | undefined = first; fragment !== undefined; fragment = fragment.next) {
      const { gap, length }: Fragment = fragment;
      fragment.valueStart = at;
      if (gap !== Gap.None) at = findStop(codes, words, at, Math.min(at + LONGEST_GAP, end), gap as number);
      fragment.valueEnd = at + fragment.fixedValueLength;
      if (at + length + 8 > end) return -1;
      if (length < 8) {
        if ((words.getInt32(at, true) & fragment.lowMask) !== fragment.low) return -1;
        if ((words.getInt32(at + 4, true) & fragment.highMask) !== fragment.high) return -1;
      } else {
        // The end comes first, because indentation is alike and names are not.
        const { eights } = fragment;
        const last = (length - 1) >> 3;
        if (words.getFloat64(at + length - 8, true) !== eights[last]) return -1;
        for (let index = 0; index < last; index++) {
          if (words.getFloat64(at + 8 * index, true) !== eights[index]) return -1;
        }
      }
      at += length;
    }
    return at;
  }
}

function maskFor(codeCount: number): number {
  return codeCount >= 4 ? -1 : codeCount <= 0 ? 0 : (1 << (8 * codeCount)) - 1;
}
