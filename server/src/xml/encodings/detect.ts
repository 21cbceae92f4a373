import type { Problem } from '../../../../shared/src/problem.js';
import { Char } from '../../../../shared/src/text/characters.js';
import type { Encoding } from './encoded-source.js';
import { legacyEncoding } from './legacy.js';
import { utf16 } from './utf16.js';
import { utf8, type ByteSearch, type Utf8Test } from './utf8.js';

/** How much of a file's start `detectEncoding` wants to see. */
export const HEAD_BYTES = 4096;

export type Detection =
  | {
      readonly encoding: Encoding;
      /** The length of the byte-order mark. */
      readonly origin: number;
      /** The declaration contradicts the bytes, which win; or the mark comes twice. */
      readonly problem: Problem | undefined;
    }
  | { readonly encoding: undefined; readonly problem: Problem };

/** Follows the byte-order mark, then the spelling of the first character, then the XML declaration. */
export function detectEncoding(head: Uint8Array, isUtf8: Utf8Test, findByte?: ByteSearch): Detection {
  const start = String.fromCharCode(...head.subarray(0, 8));
  const foreign = FOREIGN_STARTS.find(([signature]) => start.startsWith(signature));
  if (foreign) return refusal(foreign[1], foreign[2]);

  const origin = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?/.exec(start)![0].length;
  const order = /^(\xff\xfe|[<\s]\0)/.test(start)
    ? 'LE'
    : /^(\xfe\xff|\0[<\s])/.test(start)
      ? 'BE'
      : undefined;
  const encoding = order ? utf16(order) : utf8(isUtf8, findByte);
  // Most files start with a declaration, and then nothing after it matters.
  const closer = start.startsWith('<?xml', origin) ? head.indexOf(Char.GreaterThan) : -1;
  const text = encoding.decode(head.subarray(origin, closer < 0 ? head.length : closer));
  if (text === '') return refusal('xml-unreadable', 'The file is empty');
  if (text.includes('\0') && !/^\s*<[?!\w]/.test(text)) {
    return refusal('xml-unreadable', 'The file holds binary data, not XML text');
  }

  // The scanner passes over one mark, because an editor may leave it in the text.
  if (text.startsWith('\uFEFF')) {
    const message =
      'The file starts with a second byte-order mark, which parsers take for text before the root element';
    return { encoding, origin, problem: { code: 'xml-encoding', message, start: 0, end: 0 } };
  }

  const declaration = DECLARATION.exec(text);
  if (!declaration) return { encoding, origin, problem: undefined };
  const name = declaration[1];
  const end = declaration[0].length - 1;
  const problem = (message: string): Problem => ({
    code: 'xml-encoding',
    message,
    start: end - name.length,
    end,
  });
  if (names(name, encoding)) return { encoding, origin, problem: undefined };
  if (order || origin > 0 || /^(utf-?(16|32)|(iso-10646-)?ucs-?[24]|unicode$)/i.test(name)) {
    const actual = order
      ? `is saved as ${encoding.name}`
      : origin > 0
        ? "starts with UTF-8's byte-order mark"
        : 'is saved in an 8-bit encoding such as UTF-8';
    return { encoding, origin, problem: problem(`The declaration says ${name}, but the file ${actual}`) };
  }
  const legacy = legacyEncoding(name);
  if (legacy) return { encoding: legacy, origin, problem: undefined };
  return refusal('xml-encoding', unsupported(name));
}

/** Only ASCII matches, so the offsets hold in any encoding's units. */
const DECLARATION =
  /^[ \t\r\n]*<\?xml[ \t\r\n][\w.="' \t\r\n]*?encoding[ \t\r\n]*=[ \t\r\n]*["']([\w.:-]{1,40})["']/;

const unsupported = (name: string) => `The encoding ${name} is not supported: save the file as UTF-8`;

const FOREIGN_STARTS: readonly [signature: string, code: Problem['code'], message: string][] = [
  ['\xff\xfe\0\0', 'xml-encoding', unsupported('UTF-32')],
  ['\0\0\xfe\xff', 'xml-encoding', unsupported('UTF-32')],
  ['<\0\0\0', 'xml-encoding', unsupported('UTF-32')],
  ['\0\0\0<', 'xml-encoding', unsupported('UTF-32')],
  ['\x4c\x6f\xa7\x94', 'xml-encoding', unsupported('EBCDIC')],
  ['\x1f\x8b', 'xml-unreadable', 'The file is compressed with gzip: unpack it first'],
  ['PK\x03\x04', 'xml-unreadable', 'The file is a ZIP archive: unpack it first'],
  ['bplist', 'xml-unreadable', 'The file is a binary property list, not XML text'],
];

function names(name: string, encoding: Encoding): boolean {
  const plain = (text: string) => text.toUpperCase().replace(/[-_]/g, '');
  if (plain(name) === plain(encoding.name)) return true;
  return encoding.unitBytes === 2 && /^(UTF16|(ISO10646)?UCS2|UNICODE)$/.test(plain(name));
}

function refusal(code: Problem['code'], message: string): Detection {
  return { encoding: undefined, problem: { code, message, start: 0, end: 0 } };
}
