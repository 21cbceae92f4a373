import { characterEndIn, type TextSource, type TextWindow } from './text-source.js';

/** The same as `windowIndexFinder`, for a source's whole text. */
export function offsetFinder(source: TextSource): (textIndex: number) => number {
  return windowIndexFinder(source.read(0, source.length), 0);
}

/** Turns indexes in the decoded text that starts at `from`, which come in rising order, into indexes in the window. */
export function windowIndexFinder(window: TextWindow, from: number): (textIndex: number) => number {
  let index = from;
  let reached = 0;
  return (textIndex) => {
    while (reached < textIndex && index < window.length) {
      const end = characterEndIn(window, index);
      reached += end === index + 1 ? 1 : window.text(index, end).length;
      index = end;
    }
    return index;
  };
}
