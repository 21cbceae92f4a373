/** One thing that a faulty literal may have been meant to say. It is not yet checked against the type. */
export interface Reading {
  readonly text: string;
  /** What is guessed, dropped or perhaps hidden, each as a phrase for the title. None makes it safe. */
  readonly doubts: readonly string[];
  /** What is done, for a text that is no use in a title: "add the missing padding". */
  readonly actions?: readonly string[];
  readonly guess?: Guess;
}

/** A doubt that can be settled once for many values. */
export interface Guess {
  /** The same for every value that is read this way. */
  readonly key: string;
  /** Ends "Read all like this …": `as day first`, `in Europe/Berlin`. */
  readonly phrase: string;
}

export function reading(text: string, ...doubts: string[]): Reading {
  return { text, doubts };
}

export function doubting(original: Reading, ...doubts: string[]): Reading {
  return doubts.length === 0 ? original : { ...original, doubts: [...original.doubts, ...doubts] };
}

/** A reading of another reading's text has the doubts of both. */
export function onTopOf(first: Reading, second: Reading): Reading {
  const [one, other] = [first.guess, second.guess];
  const guess =
    one && other
      ? { key: `${one.key}, ${other.key}`, phrase: `${one.phrase}, ${other.phrase}` }
      : (one ?? other);
  return { ...second, doubts: [...first.doubts, ...second.doubts], guess };
}

export const MAY_BE_CUT = 'though it may be cut short';

/** Only binary values and lists are ever longer than this and still a slip of the pen. */
export const LONGEST_SHORT_VALUE = 200;
