import { toCodes } from '../../../shared/src/text/codes.js';

/**
 * A document that is read a window at a time. Offsets count the source's own units: UTF-16 code units
 * for text in memory and for UTF-16 files, bytes for other files. A byte-order mark is no part of it.
 */
export interface TextSource {
  readonly length: number;
  /** Both ends lie between characters: the window is longer than asked where that takes it. */
  read(start: number, end: number): TextWindow;
}

/** Valid until the next `read` of the same source, which may reuse its memory. */
export interface TextWindow {
  /** The source offset of `codes[0]`. */
  readonly start: number;
  readonly length: number;
  /** One byte for each unit: an ASCII character is itself, and every unit of any other is 0x80 or above. */
  readonly codes: Uint8Array;
  /** The first bytes in the window that are no character in the file's encoding. */
  readonly undecodable: { readonly index: number; readonly message: string } | undefined;
  text(from: number, to: number): string;
  /** Where the non-ASCII character that starts at `index` ends. */
  characterEnd(index: number): number;
}

/** A string, or a buffer that acts like one. */
export interface Substrings {
  readonly length: number;
  substring(start: number, end: number): string;
}

/** Text in memory. It follows a buffer as that is edited. */
export class StringSource implements TextSource {
  constructor(private readonly content: Substrings) {}

  get length(): number {
    return this.content.length;
  }

  read(start: number, end: number): TextWindow {
    const splitsPair =
      end > start && end < this.length && isHighSurrogate(this.content.substring(end - 1, end), 0);
    return new StringWindow(start, this.content.substring(start, splitsPair ? end + 1 : end));
  }
}

class StringWindow implements TextWindow {
  readonly length: number;
  readonly codes: Uint8Array;
  readonly undecodable = undefined;

  constructor(
    readonly start: number,
    private readonly content: string,
  ) {
    this.length = content.length;
    this.codes = toCodes(content);
  }

  text(from: number, to: number): string {
    return this.content.slice(from, to);
  }

  characterEnd(index: number): number {
    return index + (this.content.codePointAt(index)! > 0xffff ? 2 : 1);
  }
}

function isHighSurrogate(text: string, index: number): boolean {
  return (text.charCodeAt(index) & 0xfc00) === 0xd800;
}
