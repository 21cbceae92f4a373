import { Char } from '../../../shared/src/text/characters.js';
import type { Prolog } from './prolog.js';
import { characterEndIn, type TextWindow } from './text-source.js';

const NEXT_LINE = '\u0085';
const XML_11_LINE_END = /[\u0085\u2028]/;

/** A window as the document's version of XML reads it. In XML 1.1, U+0085 and U+2028 end lines too. */
export function withLineEnds(window: TextWindow, { isXml11 }: Prolog): TextWindow {
  return isXml11 && XML_11_LINE_END.test(window.text(0, window.length)) ? new Xml11Window(window) : window;
}

/** Where the line end, or the tab, at `from` ends. */
export function endOfLineEnd(window: TextWindow, from: number, limit: number): number {
  const { codes } = window;
  if (codes[from] !== Char.CarriageReturn || from + 1 === limit) return from + 1;
  if (window instanceof Xml11Window) return window.endOfLineEnd(from, limit);
  return from + (codes[from + 1] === Char.LineFeed ? 2 : 1);
}

/** Gives these characters the code of a carriage return, which every reader knows as white space to be replaced. */
class Xml11Window implements TextWindow {
  readonly start: number;
  readonly length: number;
  readonly codes: Uint8Array;
  readonly undecodable: TextWindow['undecodable'];

  constructor(private readonly written: TextWindow) {
    this.start = written.start;
    this.length = written.length;
    this.undecodable = written.undecodable;
    this.codes = new Uint8Array(written.codes);
    for (let from = 0, to; from < this.length; from = to) {
      to = this.characterEnd(from);
      if (written.codes[from] >= Char.FirstNonAscii && XML_11_LINE_END.test(written.text(from, to)))
        this.codes.fill(Char.CarriageReturn, from, to);
    }
  }

  text(from: number, to: number): string {
    return this.written.text(from, to).replace(/\r[\n\u0085]?|[\u0085\u2028]/g, '\n');
  }

  characterEnd(index: number): number {
    return characterEndIn(this.written, index);
  }

  endOfLineEnd(from: number, limit: number): number {
    const end = this.characterEnd(from);
    if (this.written.codes[from] !== Char.CarriageReturn || end >= limit) return end;
    const pairEnd = this.characterEnd(end);
    return ['\n', NEXT_LINE].includes(this.written.text(end, pairEnd)) ? pairEnd : end;
  }
}
