import { requireIterable, requireOptions, requireString, wrongType } from '../arguments.js';
import { checkCount } from './char-sequence.js';
import { detach } from './detach.js';
import { INSPECT } from './inspect.js';

/** Where a string lies in the shared storage. */
export interface StringLocation {
  /** Its rank among the distinct strings, which are stored in descending order. */
  readonly index: number;
  readonly commonStringIndex: number;
  /** Within that common string. */
  readonly offset: number;
}

/**
 * Packs a set of strings into a few common strings, in which equal strings and many substrings share their
 * characters. The strings that it gives back keep alive only that storage, not the text they were cut from.
 *
 * Call `add` for every string, then `optimize` once, then the getters.
 */
export class OptimizeStrings {
  private readonly splitSize: number;
  /** Filled in by `optimize`. */
  private entries = new Map<string, Entry | undefined>();
  private common: readonly string[] | undefined;
  private readonly sequenceNumbers = new Map<string, number>();
  private repeatedCharacters = 0;
  private containedCharacters = 0;

  /** A common string grows to `splitSize` code units at most, unless one string alone is longer. */
  constructor(options: { readonly splitSize?: number } = {}) {
    requireOptions(options);
    const { splitSize = 2 ** 24 } = options;
    checkCount('split size', splitSize, 1);
    this.splitSize = splitSize;
  }

  /** Code units saved because a string was added more than once. */
  get savedCharsExact(): number {
    return this.repeatedCharacters;
  }

  /** Code units saved because a string lies within another. */
  get savedCharsSubstring(): number {
    return this.containedCharacters;
  }

  get commonStrings(): readonly string[] {
    if (this.common === undefined) throw new Error('Call optimize() before asking for strings');
    return this.common;
  }

  /** Takes a string or many; `null` and `undefined` are passed over. */
  add(strings: string | null | undefined | Iterable<string | null | undefined>): this {
    if (this.common !== undefined) throw new Error('Strings cannot be added after optimize()');
    const texts = typeof strings === 'string' ? [strings] : (strings ?? []);
    requireIterable(texts, 'a string or an iterable of strings');
    for (const text of texts) {
      if (typeof text !== 'string') continue;
      if (this.entries.has(text)) this.repeatedCharacters += text.length;
      else this.entries.set(text, undefined);
    }
    return this;
  }

  /**
   * Builds the storage. Seeking each string in all others would take quadratic time, so it is sought only in
   * the one stored last. In descending order that finds every prefix of another string.
   */
  optimize(): this {
    if (this.common !== undefined) return this;
    const sorted = [...this.entries.keys()].sort().reverse();
    const groups: string[][] = [];
    let last: string | undefined;
    let lastOffset = 0;
    const locations = sorted.map((text, index): StringLocation => {
      const found = last?.slice(0, text.length + SEARCH_WINDOW).indexOf(text) ?? -1;
      if (found >= 0) {
        this.containedCharacters += text.length;
      } else {
        lastOffset += last?.length ?? 0;
        if (last === undefined || lastOffset + text.length > this.splitSize) {
          groups.push([]);
          lastOffset = 0;
        }
        groups.at(-1)!.push((last = text));
      }
      return { index, commonStringIndex: groups.length - 1, offset: lastOffset + Math.max(found, 0) };
    });

    const common = groups.map((group) => detach(group.join('')));
    // A new map, since the old keys may be slices of the very text that is to be let go.
    this.entries = new Map();
    for (const location of locations) {
      const { index, commonStringIndex, offset } = location;
      const text = common[commonStringIndex].slice(offset, offset + sorted[index].length);
      this.entries.set(text, { text, location });
    }
    this.common = Object.freeze(common);
    return this;
  }

  /** An equal string that is a slice of a common string. `null` and `undefined` come back as they are. */
  getString<Missing extends null | undefined = never>(text: string | Missing): string | Missing {
    return typeof text === 'string' ? this.entryFor(text).text : text;
  }

  getStrings<Missing extends null | undefined = never>(
    texts: Iterable<string | Missing>,
  ): (string | Missing)[] {
    if (typeof texts === 'string') throw wrongType('an iterable of strings', texts, 'getString() takes one');
    requireIterable(texts, 'an iterable of strings');
    return Array.from(texts, (text) => this.getString(text));
  }

  /** Replaces an array's strings in place. */
  updateStrings(texts: (string | null | undefined)[]): void {
    if (!Array.isArray(texts)) throw wrongType('an array of strings', texts);
    this.getStrings(texts).forEach((text, index) => (texts[index] = text));
  }

  locate(text: string): StringLocation {
    return { ...this.entryFor(text).location };
  }

  /**
   * For writing each string out once: its `index` the first time that it is asked for, and from then on
   * -1 if it was the first string asked for, -2 if the second, and so on.
   */
  indexOrSequenceNumber(text: string): number {
    const entry = this.entryFor(text);
    const known = this.sequenceNumbers.get(entry.text);
    if (known !== undefined) return -known;
    this.sequenceNumbers.set(entry.text, this.sequenceNumbers.size + 1);
    return entry.location.index;
  }

  /** @internal */
  [INSPECT](): string {
    return `OptimizeStrings(${this.entries.size} distinct, ${this.common ? 'optimized' : 'not yet optimized'})`;
  }

  private entryFor(text: string): Entry {
    requireString(text);
    const entry = this.entries.get(text);
    if (entry !== undefined) return entry;
    throw this.common === undefined
      ? new Error('Call optimize() before asking for strings')
      : new RangeError('This string was not added');
  }
}

interface Entry {
  readonly text: string;
  readonly location: StringLocation;
}

/** How far into a string others are sought, so that many short ones after a huge one stay cheap. */
const SEARCH_WINDOW = 1024;
