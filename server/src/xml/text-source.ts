import { Char, isHighSurrogate } from '../../../shared/src/text/characters.js';
import { toCodes } from '../../../shared/src/text/codes.js';
import type { LargeStringBuffer } from '../../../shared/src/text/large-string-buffer.js';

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
  /** Equal codes mean equal text outside ASCII too, as they do in UTF-8. */
  readonly hasExactCodes?: boolean;
  /** The first bytes in the window that are no character in the file's encoding. */
  readonly undecodable: { readonly index: number; readonly message: string } | undefined;
  /** It holds U+FFFE, U+FFFF or half of a surrogate pair. An encoding that cannot spell those leaves this out. */
  readonly hasNonCharacter?: boolean;
  text(from: number, to: number): string;
  /** Where the non-ASCII character that starts at `index` ends. */
  characterEnd(index: number): number;
}

export const NON_CHARACTER = /[\ufffe\uffff\p{Cs}]/u;

/** The code that stands in for a forbidden character outside the first 32. It is a forbidden control itself. */
export const SUBSTITUTE = 0x1a;

/** Where any character that starts at `index` ends. */
export function characterEndIn(window: TextWindow, index: number): number {
  const code = window.codes[index];
  return code < Char.FirstNonAscii && code !== SUBSTITUTE ? index + 1 : window.characterEnd(index);
}

export const REUSED_LENGTH = 32 << 10;

/** Text in memory. It follows a buffer as that is edited. */
export class StringSource implements TextSource {
  constructor(
    private readonly content: string | LargeStringBuffer,
    /** Shared by all windows but long ones, which should not stay in memory. Sources that are read in turn may share one. */
    private room = new Uint8Array(0),
  ) {}

  get length(): number {
    return this.content.length;
  }

  read(start: number, end: number): TextWindow {
    const { content } = this;
    const splitsPair = end > start && end < content.length && isHighSurrogate(content.charCodeAt(end - 1));
    const length = end - start + (splitsPair ? 1 : 0);
    if (length > this.room.length && length <= REUSED_LENGTH)
      this.room = new Uint8Array(Math.min(2 * length, REUSED_LENGTH));
    const codes = length <= REUSED_LENGTH ? this.room.subarray(0, length) : new Uint8Array(length);
    if (typeof content === 'string') toCodes(content.slice(start, start + length), codes);
    else content.copyCodes(start, codes);
    return new StringWindow(start, codes, content);
  }
}

class StringWindow implements TextWindow {
  readonly length: number;
  readonly undecodable = undefined;

  constructor(
    readonly start: number,
    readonly codes: Uint8Array,
    private readonly content: string | LargeStringBuffer,
  ) {
    this.length = codes.length;
  }

  get hasNonCharacter(): boolean {
    const { content, start, length } = this;
    const around =
      typeof content === 'string' ? this.text(0, length) : content.nonAsciiAround(start, start + length);
    return /[\ud800-\udfff\ufffe\uffff]/.test(around) && NON_CHARACTER.test(this.text(0, length));
  }

  text(from: number, to: number): string {
    return this.content.substring(this.start + from, this.start + Math.min(to, this.length));
  }

  characterEnd(index: number): number {
    return index + (this.text(index, index + 2).codePointAt(0)! > 0xffff ? 2 : 1);
  }
}
