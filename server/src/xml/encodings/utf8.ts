import { Char } from '../../../../shared/src/text/characters.js';
import type { TextSource, TextWindow } from '../text-source.js';
import {
  asciiBytes,
  type Encoding,
  MAX_CHARACTER_BYTES,
  SpanReader,
  type Undecodable,
  undecodableByte,
} from './encoded-source.js';

/** Tells whether bytes are well-formed UTF-8. The platform does that many times faster than a loop. */
export type Utf8Test = (bytes: Uint8Array) => boolean;

/** As `indexOf`, which Node's `Buffer` does twenty times faster than a plain array. */
export type ByteSearch = (bytes: Uint8Array, byte: number, from: number) => number;

const indexOf: ByteSearch = (bytes, byte, from) => bytes.indexOf(byte, from);

export function utf8(isUtf8: Utf8Test, findByte = indexOf): Encoding {
  return {
    name: 'UTF-8',
    unitBytes: 1,
    decode: (bytes) => decoder.decode(bytes),
    encodeAscii: asciiBytes,
    source: (bytes, origin) => new Utf8Source(new SpanReader(bytes, origin), isUtf8, findByte),
  };
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

class Utf8Source implements TextSource {
  readonly length: number;

  constructor(
    private readonly reader: SpanReader,
    private readonly isUtf8: Utf8Test,
    private readonly findByte: ByteSearch,
  ) {
    this.length = reader.length;
  }

  read(start: number, end: number): TextWindow {
    const origin = Math.max(0, start - MAX_CHARACTER_BYTES);
    const bytes = this.reader.read(origin, end + MAX_CHARACTER_BYTES);
    const from = characterStart(bytes, start - origin);
    let to = Math.min(end - origin, bytes.length);
    const last = characterStart(bytes, to);
    if (last < to) to = last + sequenceLength(bytes, last);
    return new Utf8Window(origin + from, bytes.subarray(from, to), this.isUtf8, this.findByte);
  }
}

class Utf8Window implements TextWindow {
  readonly hasExactCodes = true;
  readonly length: number;

  constructor(
    readonly start: number,
    readonly codes: Uint8Array,
    private readonly isUtf8: Utf8Test,
    private readonly findByte: ByteSearch,
  ) {
    this.length = codes.length;
  }

  get undecodable(): Undecodable {
    const { codes } = this;
    if (this.isUtf8(codes)) return undefined;
    let index = 0;
    for (;;) {
      const length = codes[index] < Char.FirstNonAscii ? 1 : sequenceLength(codes, index);
      if (length === 0) return undecodableByte(codes, index, 'UTF-8');
      index += length;
    }
  }

  /** U+FFFE and U+FFFF are EF BF BE and EF BF BF. */
  get hasNonCharacter(): boolean {
    const { codes } = this;
    for (let index = 0; (index = this.findByte(codes, 0xef, index)) >= 0; index++) {
      if (codes[index + 1] === 0xbf && (codes[index + 2] | 1) === 0xbf) return true;
    }
    return false;
  }

  text(from: number, to: number): string {
    return decoder.decode(this.codes.subarray(from, to));
  }

  characterEnd(index: number): number {
    return index + (sequenceLength(this.codes, index) || 1);
  }
}

/** Where the character that covers `index` starts. A byte that belongs to none stands alone. */
function characterStart(bytes: Uint8Array, index: number): number {
  if (index >= bytes.length || !isContinuation(bytes[index])) return index;
  for (let start = index - 1; start >= 0 && start > index - MAX_CHARACTER_BYTES; start--) {
    if (!isContinuation(bytes[start])) return start + sequenceLength(bytes, start) > index ? start : index;
  }
  return index;
}

/** The length of the well-formed sequence of two to four bytes at `index`, or 0. */
export function sequenceLength(bytes: Uint8Array, index: number): number {
  const lead = bytes[index];
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (index + length > bytes.length) return 0;
  // The second byte's range rules out overlong forms, surrogates and code points past U+10FFFF.
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (bytes[index + 1] < lowest || bytes[index + 1] > highest) return 0;
  for (let next = 2; next < length; next++) if (!isContinuation(bytes[index + next])) return 0;
  return length;
}

function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}
