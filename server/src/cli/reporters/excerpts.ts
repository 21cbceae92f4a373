import { isLineEnd } from '../../node/line-cursor.js';
import type { TextSource, TextWindow } from '../../xml/text-source.js';

/** A range with its surroundings on its first line. What is cut off ends in an ellipsis. */
export interface Excerpt {
  readonly before: string;
  readonly marked: string;
  readonly after: string;
}

const BEFORE = 60;
const MARKED = 60;
const AFTER = 40;
/** No character is longer than four units. */
const UNITS = 4;
const READ_AHEAD = 16_384;

/** Cuts excerpts out of a document, at a cost that does not depend on the length of its lines. */
export class Excerpts {
  private window: TextWindow | undefined;

  constructor(private readonly source: TextSource) {}

  at(start: number, end: number): Excerpt {
    const window = this.cover(start - UNITS * (BEFORE + 2), start + UNITS * (MARKED + AFTER + 4));
    const from = Math.min(start - window.start, window.length);
    const earliest = Math.max(0, from - UNITS * (BEFORE + 2));
    const latest = Math.min(window.length, from + UNITS * (MARKED + AFTER + 4));
    let lineStart = from;
    while (lineStart > earliest && !isLineEnd(window.codes[lineStart - 1])) lineStart--;
    let lineEnd = from;
    while (lineEnd < latest && !isLineEnd(window.codes[lineEnd])) lineEnd++;
    const to = Math.min(end - window.start, lineEnd);

    const before = window.text(lineStart, from).trimStart();
    const marked = window.text(from, to);
    return {
      before: before.length > BEFORE ? `…${before.slice(-BEFORE).replace(/^[\udc00-\udfff]/, '')}` : before,
      marked: shorten(marked, MARKED),
      after: marked.length > MARKED ? '' : shorten(window.text(to, lineEnd).trimEnd(), AFTER),
    };
  }

  private cover(start: number, end: number): TextWindow {
    const { source, window } = this;
    const from = Math.max(0, start);
    const to = Math.min(end, source.length);
    if (window && window.start <= from && to <= window.start + window.length) return window;
    return (this.window = source.read(from, Math.min(to + READ_AHEAD, source.length)));
  }
}

export function shorten(text: string, maxLength: number): string {
  return text.length > maxLength ? `${text.slice(0, maxLength).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
