import { Char } from '../../../../shared/src/text/characters.js';
import { isDigit } from '../../../../shared/src/values/lexical/digits.js';
import type { TextSource, TextWindow } from '../text-source.js';
import {
  asciiBytes,
  type Encoding,
  MAX_CHARACTER_BYTES,
  RecodedWindow,
  SpanReader,
  type Undecodable,
  undecodableByte,
} from './encoded-source.js';

/** One of the East Asian encodings, if `label` (a decoder's own name) is one. */
export function multiByte(name: string, label: string): Encoding | undefined {
  const characterLength = CHARACTER_LENGTHS[label];
  if (!characterLength) return undefined;
  // GB 18030 contains GBK, and files that are declared as GB2312 or GBK use all of it.
  const decoder = new TextDecoder(label === 'gbk' ? 'gb18030' : label);
  const encoding: Encoding = {
    name,
    unitBytes: 1,
    decode: (bytes) => decoder.decode(bytes),
    encodeAscii: asciiBytes,
    source: (bytes, origin) => new MultiByteSource(new SpanReader(bytes, origin), encoding, characterLength),
  };
  return encoding;
}

/** The length of the character that starts with a byte of 0x80 or above. Markup is never a trail byte. */
type CharacterLength = (bytes: Uint8Array, index: number) => number;

const isLead = (byte: number) => byte > 0x80 && byte < 0xff;
const pair: CharacterLength = (bytes, index) => (isLead(bytes[index]) && bytes[index + 1] >= 0x40 ? 2 : 1);
const eucPair: CharacterLength = (bytes, index) => (bytes[index + 1] > 0xa0 ? pair(bytes, index) : 1);
const gb18030: CharacterLength = (bytes, index) =>
  isLead(bytes[index]) && isDigit(bytes[index + 1]) && isLead(bytes[index + 2]) && isDigit(bytes[index + 3])
    ? 4
    : pair(bytes, index);

const CHARACTER_LENGTHS: Partial<Record<string, CharacterLength>> = {
  shift_jis: (bytes, index) => (bytes[index] >= 0xa0 && bytes[index] < 0xe0 ? 1 : pair(bytes, index)),
  'euc-jp': (bytes, index) =>
    bytes[index] === 0x8f && eucPair(bytes, index) === 2
      ? 1 + eucPair(bytes, index + 1)
      : eucPair(bytes, index),
  'euc-kr': pair,
  big5: pair,
  gbk: gb18030,
  gb18030,
};

const enum Code {
  Trail = 0x80,
  Lead = 0x81,
}

const LOOK_BEHIND = 256;

/** A trail byte may look like an ASCII letter or bracket, so the codes are a masked copy of the bytes. */
class MultiByteSource implements TextSource {
  readonly length: number;
  private codes = new Uint8Array(0);
  /** Both ends of the last window: they spare a search for where a character starts. */
  private boundaries = [0, 0];

  constructor(
    private readonly reader: SpanReader,
    private readonly encoding: Encoding,
    private readonly characterLength: CharacterLength,
  ) {
    this.length = reader.length;
  }

  read(start: number, end: number): TextWindow {
    const origin = this.boundaryUpTo(start);
    const bytes = this.reader.read(origin, end + MAX_CHARACTER_BYTES);
    const to = this.mask(bytes, Math.min(end - origin, bytes.length));
    let from = start - origin;
    while (from < to && this.codes[from] === Code.Trail) from--;
    this.boundaries = [origin + from, origin + to];
    const codes = this.codes.subarray(from, to);
    return new MultiByteWindow(origin + from, codes, bytes.subarray(from, to), this.encoding);
  }

  /** An ASCII byte ends a character, its own or another. Only a digit can be in the middle of one. */
  private boundaryUpTo(offset: number): number {
    const known = this.boundaries.findLast((boundary) => boundary <= offset) ?? 0;
    for (let end = offset; end > known; end -= LOOK_BEHIND) {
      const start = Math.max(known, end - LOOK_BEHIND);
      const index = this.reader
        .read(start, end)
        .findLastIndex((byte) => byte < Char.FirstNonAscii && !isDigit(byte));
      if (index >= 0) return start + index + 1;
    }
    return known;
  }

  /** Fills the codes up to `end`, or the end of the character there, and returns how far that is. */
  private mask(bytes: Uint8Array, end: number): number {
    if (bytes.length > this.codes.length) this.codes = new Uint8Array(bytes.length + (bytes.length >> 3));
    const { codes } = this;
    let index = 0;
    while (index < end) {
      if (bytes[index] < Char.FirstNonAscii) {
        codes[index] = bytes[index];
        index++;
      } else {
        const characterEnd = index + this.characterLength(bytes, index);
        codes[index++] = Code.Lead;
        while (index < characterEnd) codes[index++] = Code.Trail;
      }
    }
    return index;
  }
}

class MultiByteWindow extends RecodedWindow implements TextWindow {
  get undecodable(): Undecodable {
    if (this.decodes(0, this.length)) return undefined;
    for (let index = 0; index < this.length; index++) {
      if (this.codes[index] === Code.Lead && !this.decodes(index, this.characterEnd(index))) {
        return undecodableByte(this.bytes, index, this.encoding.name);
      }
    }
    return undefined;
  }

  characterEnd(index: number): number {
    do index++;
    while (this.codes[index] === Code.Trail);
    return index;
  }

  private decodes(from: number, to: number): boolean {
    return !this.text(from, to).includes('\uFFFD');
  }
}
