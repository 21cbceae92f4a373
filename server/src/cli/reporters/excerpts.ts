import { isLineEnd } from '../../project/line-cursor.js';
import type { TextSource } from '../../xml/text-source.js';

/** A range with its surroundings on its first line. What is cut off ends in an ellipsis. */
export interface Excerpt {
  readonly before: string;
  readonly marked: string;
  readonly after: string;
}

const MAX_BEFORE = 60;
const MAX_MARKED = 60;
const MAX_AFTER = 40;
/** The most bytes or code units that one character takes in a source. */
const MAX_CHARACTER_UNITS = 4;

/** Its cost does not depend on the length of the line. */
export function excerptAt(source: TextSource, start: number, end: number): Excerpt {
  const window = source.read(
    Math.max(0, start - MAX_CHARACTER_UNITS * (MAX_BEFORE + 1)),
    Math.min(source.length, start + MAX_CHARACTER_UNITS * (MAX_MARKED + MAX_AFTER + 1)),
  );
  const { codes } = window;
  const from = start - window.start;
  let lineStart = from;
  while (lineStart > 0 && !isLineEnd(codes[lineStart - 1])) lineStart--;
  let lineEnd = from;
  while (lineEnd < codes.length && !isLineEnd(codes[lineEnd])) lineEnd++;
  const to = Math.min(end - window.start, lineEnd);

  const before = window.text(lineStart, from).trimStart();
  const marked = window.text(from, to);
  return {
    before:
      before.length > MAX_BEFORE ? `…${before.slice(-MAX_BEFORE).replace(/^[\udc00-\udfff]/, '')}` : before,
    marked: truncated(marked, MAX_MARKED),
    after: marked.length > MAX_MARKED ? '' : truncated(window.text(to, lineEnd).trimEnd(), MAX_AFTER),
  };
}

export function truncated(text: string, maxLength: number): string {
  return text.length > maxLength ? `${text.slice(0, maxLength).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
