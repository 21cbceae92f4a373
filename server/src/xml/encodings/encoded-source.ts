import { NON_CHARACTER, type TextSource, type TextWindow } from '../text-source.js';

/** Bytes that are read by position: a file, or a stand-in for one in memory. */
export interface Bytes {
  readonly length: number;
  /** Fills `target` with the bytes from `position` on. */
  read(target: Uint8Array, position: number): void;
}

/** How a file's bytes spell its characters. */
export interface Encoding {
  readonly name: string;
  /** The size of the unit that offsets count. */
  readonly unitBytes: 1 | 2;
  /** No bytes are undecodable, so nothing shows when a file is in another encoding. */
  readonly takesAnyBytes?: boolean;
  /** Bytes that are no character become U+FFFD. */
  decode(bytes: Uint8Array): string;
  encodeAscii(text: string): Uint8Array;
  /** The text that starts at byte `origin`, past any byte-order mark. Each source has its own buffer. */
  source(bytes: Bytes, origin: number): TextSource;
}

/** No character in a supported encoding is longer. */
export const MAX_CHARACTER_BYTES = 4;

const SHORTEST_READ = 16 * 1024;

/** Reads spans of a text's bytes into one reused buffer, which also serves the short reads nearby. */
export class SpanReader {
  readonly length: number;
  private buffer = new Uint8Array(0);
  private heldStart = 0;
  private heldEnd = 0;

  constructor(
    private readonly bytes: Bytes,
    private readonly origin: number,
  ) {
    this.length = bytes.length - origin;
  }

  /** The span is cut short at the end of the text, and valid until the next read. */
  read(start: number, end: number): Uint8Array {
    const to = Math.max(start, Math.min(end, this.length));
    if (start < this.heldStart || to > this.heldEnd) this.load(start, to);
    return this.buffer.subarray(start - this.heldStart, to - this.heldStart);
  }

  private load(start: number, end: number): void {
    const length = Math.max(end - start, Math.min(SHORTEST_READ, this.length - start));
    if (length > this.buffer.length) this.buffer = new Uint8Array(length + (length >> 3));
    this.bytes.read(this.buffer.subarray(0, length), this.origin + start);
    this.heldStart = start;
    this.heldEnd = start + length;
  }
}

/** For an encoding whose codes are not its bytes. */
export abstract class RecodedWindow {
  readonly length: number;

  constructor(
    readonly start: number,
    readonly codes: Uint8Array,
    protected readonly bytes: Uint8Array,
    protected readonly encoding: Encoding,
  ) {
    this.length = codes.length;
  }

  get hasNonCharacter(): boolean {
    return NON_CHARACTER.test(this.text(0, this.length));
  }

  text(from: number, to: number): string {
    const { unitBytes } = this.encoding;
    return this.encoding.decode(this.bytes.subarray(unitBytes * from, unitBytes * to));
  }
}

export type Undecodable = TextWindow['undecodable'];

export function undecodableByte(bytes: Uint8Array, index: number, encodingName: string): Undecodable {
  const byte = bytes[index].toString(16).toUpperCase().padStart(2, '0');
  return {
    index,
    message: `Byte 0x${byte} is not valid in ${encodingName}: save the file as ${encodingName}, or declare the encoding that it has`,
  };
}

export function asciiBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
