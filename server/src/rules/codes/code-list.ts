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
  /** In lower case a code may be a symbol for something else, so changing its case is a guess. */
  readonly isCaseAmbiguous?: boolean;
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
