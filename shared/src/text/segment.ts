import { Char } from './characters.js';
import { copyAtSameWidth, detach, needsTwoBytes } from './detach.js';

/** A piece of a LargeStringBuffer. Its lines are relative to it, so an edit elsewhere changes two numbers. */
export class Segment {
  /** Where it starts in the buffer, and on which line. */
  start = 0;
  firstLine = 0;
  /** Kept here so that renumbering does not fetch every string from memory. */
  private readonly length: number;
  readonly lineBreaks: number;
  private knownLineStarts: number[] | undefined = undefined;

  constructor(readonly text: string) {
    this.length = text.length;
    this.lineBreaks = countLineBreaks(text);
  }

  get end(): number {
    return this.start + this.length;
  }

  /** The index after each line break. Most segments are never asked, so it is found on demand. */
  get lineStarts(): readonly number[] {
    return (this.knownLineStarts ??= Array.from(
      this.text.matchAll(/\r\n?|\n/g),
      (match) => match.index + match[0].length,
    ));
  }
}

/** Cuts text into even segments of about `size`; empty text gives one empty segment. */
export function cutIntoSegments(text: string, size: number): Segment[] {
  const step = Math.ceil(text.length / Math.max(1, Math.round(text.length / size)));
  const copy = needsTwoBytes(text) ? detach : copyAtSameWidth;
  const segments: Segment[] = [];
  let start = 0;
  for (;;) {
    const end = start + step + (isInsidePair(text, start + step) ? 1 : 0);
    if (end >= text.length) break;
    segments.push(new Segment(copy(text.slice(start, end))));
    start = end;
  }
  // Later text is joined to the last one, and would inherit a needless width.
  segments.push(new Segment(detach(text.slice(start))));
  return segments;
}

export function isInsideCrLf(text: string, index: number): boolean {
  return text.charCodeAt(index) === Char.LineFeed && text.charCodeAt(index - 1) === Char.CarriageReturn;
}

function isInsidePair(text: string, index: number): boolean {
  return isInsideCrLf(text, index) || (text.codePointAt(index - 1) ?? 0) > 0xffff;
}

function countLineBreaks(text: string): number {
  let count = 0;
  for (let index = text.indexOf('\n'); index >= 0; index = text.indexOf('\n', index + 1)) count++;
  for (let index = text.indexOf('\r'); index >= 0; index = text.indexOf('\r', index + 1)) {
    if (text.charCodeAt(index + 1) !== Char.LineFeed) count++;
  }
  return count;
}
