/** A standard's codes. They are our own tables, since the data behind `Intl` differs from host to host. */
export interface CodeList {
  /** Ends "EN 16931 wants …". */
  readonly name: string;
  /** Called when a document first has such a code, so the tables cost nothing at start-up. */
  current(): string[];
  /** Withdrawn codes that an older record rightly has. */
  past?(): string[];
  /** The code that a text in upper case may stand for. */
  meantBy(text: string): string | undefined;
  /** Texts that may mean something else than their upper case does, so that changing their case is a guess. */
  readonly ambiguousCase: RegExp;
}

export function words(text = ''): string[] {
  return text.match(/\S+/g) ?? [];
}

/** Looks a key up in words of the form `key=value`. */
export function valueIn(pairs: string, key: string): string | undefined {
  return words(pairs)
    .map((pair) => pair.split('='))
    .find(([each]) => each === key)?.[1];
}
