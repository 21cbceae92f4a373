import { Char } from '../../../../shared/src/text/characters.js';
import type { TextSource, TextWindow } from '../text-source.js';
import {
  asciiBytes,
  type Encoding,
  SpanReader,
  type Undecodable,
  undecodableByte,
} from './encoded-source.js';

/** An encoding that extends ASCII. `upperHalf` has the characters of bytes 0x80 to 0xFF, U+FFFD for none. */
export function singleByte(name: string, upperHalf: string): Encoding {
  const units = Uint16Array.from({ length: 0x100 }, (_, byte) =>
    byte < Char.FirstNonAscii ? byte : upperHalf.charCodeAt(byte - Char.FirstNonAscii),
  );
  const hasGaps = units.includes(Unit.Missing);
  const decoder = new TextDecoder('utf-16le', { ignoreBOM: true });

  function decode(bytes: Uint8Array): string {
    const wide = new Uint8Array(2 * bytes.length);
    for (let index = 0; index < bytes.length; index++) {
      const unit = units[bytes[index]];
      wide[2 * index] = unit;
      wide[2 * index + 1] = unit >> 8;
    }
    return decoder.decode(wide);
  }

  function findUndecodable(bytes: Uint8Array): Undecodable {
    if (!hasGaps) return undefined;
    for (let index = 0; index < bytes.length; index++) {
      if (units[bytes[index]] === Unit.Missing) return undecodableByte(bytes, index, name);
    }
    return undefined;
  }

  function source(reader: SpanReader): TextSource {
    return {
      length: reader.length,
      read(start, end): TextWindow {
        const codes = reader.read(start, end);
        return {
          start,
          length: codes.length,
          codes,
          undecodable: findUndecodable(codes),
          text: (from, to) => decode(codes.subarray(from, to)),
          characterEnd: (index) => index + 1,
        };
      },
    };
  }

  return {
    name,
    unitBytes: 1,
    takesAnyBytes: !hasGaps,
    decode,
    encodeAscii: asciiBytes,
    source: (bytes, origin) => source(new SpanReader(bytes, origin)),
  };
}

const enum Unit {
  Missing = 0xfffd,
}
