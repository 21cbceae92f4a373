import { Char } from '../../../../shared/src/text/characters.js';
import type { TextSource, TextWindow } from '../text-source.js';
import { type Encoding, RecodedWindow, SpanReader, type Undecodable } from './encoded-source.js';

export function utf16(order: 'LE' | 'BE'): Encoding {
  const decoder = new TextDecoder(`utf-16${order}`, { ignoreBOM: true });
  const lowByte = order === 'LE' ? 0 : 1;
  const encoding: Encoding = {
    name: `UTF-16${order}`,
    unitBytes: 2,
    decode: (bytes) => decoder.decode(bytes),
    encodeAscii(text) {
      const bytes = new Uint8Array(2 * text.length);
      for (let index = 0; index < text.length; index++) bytes[2 * index + lowByte] = text.charCodeAt(index);
      return bytes;
    },
    source: (bytes, origin) => new Utf16Source(new SpanReader(bytes, origin), encoding, lowByte),
  };
  return encoding;
}

const enum Code {
  High = 0x81,
  Low = 0x82,
  /** The odd byte at the end of a file that was cut off. */
  Half = 0x83,
}

class Utf16Source implements TextSource {
  readonly length: number;
  private codes = new Uint8Array(0);

  constructor(
    private readonly reader: SpanReader,
    private readonly encoding: Encoding,
    private readonly lowByte: number,
  ) {
    this.length = Math.ceil(reader.length / 2);
  }

  read(start: number, end: number): TextWindow {
    const origin = Math.max(0, start - 1);
    const bytes = this.reader.read(2 * origin, 2 * (end + 1));
    const codes = this.toCodes(bytes);
    const splitsPair = (index: number) => codes[index - 1] === Code.High && codes[index] === Code.Low;
    let from = start - origin;
    let to = Math.min(end - origin, codes.length);
    if (splitsPair(from)) from--;
    if (splitsPair(to)) to++;
    return new Utf16Window(
      origin + from,
      codes.subarray(from, to),
      bytes.subarray(2 * from, 2 * to),
      this.encoding,
    );
  }

  private toCodes(bytes: Uint8Array): Uint8Array {
    const length = Math.ceil(bytes.length / 2);
    if (length > this.codes.length) this.codes = new Uint8Array(length + (length >> 3));
    const { codes, lowByte } = this;
    const wholeUnits = bytes.length >> 1;
    for (let index = 0; index < wholeUnits; index++) {
      const low = bytes[2 * index + lowByte];
      const high = bytes[2 * index + 1 - lowByte];
      if (high === 0 && low < Char.FirstNonAscii) codes[index] = low;
      else if ((high & 0xf8) !== 0xd8) codes[index] = Char.FirstNonAscii;
      else codes[index] = high < 0xdc ? Code.High : Code.Low;
    }
    if (length > wholeUnits) codes[wholeUnits] = Code.Half;
    return codes.subarray(0, length);
  }
}

class Utf16Window extends RecodedWindow implements TextWindow {
  get undecodable(): Undecodable {
    const { codes } = this;
    for (let index = 0; index < codes.length; index++) {
      if (codes[index] < Code.High) continue;
      if (this.characterEnd(index) === index + 1) {
        return { index, message: `Half of a ${this.encoding.name} character is missing` };
      }
      index++;
    }
    return undefined;
  }

  characterEnd(index: number): number {
    return index + (this.codes[index] === Code.High && this.codes[index + 1] === Code.Low ? 2 : 1);
  }
}
