// What can be told from a value's first and last octets, at once and without loading a library. Octets are
// held in strings here, one to a character, so that patterns can describe them.
import { stringOfUnits } from '../../../shared/src/text/units.js';
import { leadingBytes } from './decoded.js';
import { longSequenceAt } from './der.js';

interface Signature {
  readonly name: string;
  /** The media types that claim this format and no other. */
  readonly mediaTypes: RegExp;
  readonly start: string | RegExp;
  /** How a whole file ends, where the format says. */
  readonly end?: RegExp;
}

/* eslint-disable no-control-regex */
const SIGNATURES: readonly Signature[] = [
  { name: 'a PNG image', mediaTypes: /^image\/(?:x-|a)?png$/, start: '\x89PNG\r\n', end: /IEND\xaeB`\x82$/ },
  { name: 'a JPEG image', mediaTypes: /^image\/p?jpe?g$/, start: '\xff\xd8\xff', end: /\xff\xd9$/ },
  { name: 'a GIF image', mediaTypes: /^image\/gif$/, start: /^GIF8[79]a/, end: /\0;$/ },
  { name: 'a WebP image', mediaTypes: /^image\/webp$/, start: /^RIFF[^]{4}WEBP/ },
  { name: 'a TIFF image', mediaTypes: /^image\/tiff$/, start: /^(?:II[*+]\0|MM\0[*+])/ },
  {
    name: 'a PDF document',
    mediaTypes: /^application\/pdf$/,
    start: /^(?:\xef\xbb\xbf)?\s*%PDF-/,
    end: /%%EOF\s*$/,
  },
  {
    name: 'a ZIP archive',
    mediaTypes:
      /^application\/(?:zip|x-zip-compressed|.*\+zip|vnd\.openxmlformats-officedocument\.\w+\.(?:document|sheet|presentation))$/,
    start: /^PK(?:\x03\x04|\x05\x06|\x07\x08)/,
    end: /PK\x05\x06[^]{16}\0\0$/,
  },
  { name: 'gzip data', mediaTypes: /^application\/(?:x-)?gzip$/, start: '\x1f\x8b\x08' },
];
/* eslint-enable no-control-regex */

/** Enough base64 digits for any signature, at either end. */
const DIGITS_AT_EACH_END = 48;

export function signatureOf(octets: string): Signature | undefined {
  return SIGNATURES.find(({ start }) =>
    typeof start === 'string' ? octets.startsWith(start) : start.test(octets),
  );
}

export function signatureClaimedBy(mediaType: string): Signature | undefined {
  return SIGNATURES.find(({ mediaTypes }) => mediaTypes.test(mediaType));
}

/** Whether the content of base64 digits, with no padding or white space, reaches the end that its format gives it. */
export function completeness(digits: string): 'whole' | 'cut' | 'unknown' {
  const headBytes = leadingBytes(digits.slice(0, DIGITS_AT_EACH_END), 'base64Binary');
  const head = stringOfUnits(headBytes);
  const tail = octetsOf(digits.slice(Math.max(digits.length - DIGITS_AT_EACH_END, 0) & ~3));
  const sequence = longSequenceAt(headBytes);
  if (sequence) return sequence.end === Math.floor((digits.length * 3) / 4) ? 'whole' : 'cut';
  const end = signatureOf(head)?.end ?? textEnd(head);
  if (!end) return 'unknown';
  return end.test(tail) ? 'whole' : 'cut';
}

/** Decodes as much as it can: the digits may stop anywhere. Anything but digits and padding gives nothing. */
export function octetsOf(base64: string): string {
  return stringOfUnits(leadingBytes(base64, 'base64Binary'));
}

export function isPrintableAscii(octets: string): boolean {
  return /^[ -~\t\r\n]+$/.test(octets);
}

function textEnd(head: string): RegExp | undefined {
  if (head.startsWith('-----BEGIN')) return /-----\s*$/;
  if (head.startsWith('{"')) return /\}\s*$/;
  return /^<[?A-Za-z][ -~]{4}/.test(head) ? /(?:<\/[^<>]*|\/)>\s*$/ : undefined;
}
