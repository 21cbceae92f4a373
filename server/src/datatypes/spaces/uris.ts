import { Char, isAsciiLetter } from '../../../../shared/src/text/characters.js';
import { toCodes } from '../../../../shared/src/text/codes.js';
import { Alphabet } from '../../../../shared/src/values/lexical/alphabets.js';
import { isDigit } from '../../../../shared/src/values/lexical/digits.js';
import { Screening, type XsdVersion } from '../simple-type.js';
import type { ValueSpace } from '../value-space.js';
import { STRING_SPACE } from './strings.js';

/** XSD 1.1 takes any text. XSD 1.0 wants a URI reference after escaping, which mends all but three faults. */
export function uriSpace(version: XsdVersion): ValueSpace {
  const anyText = { ...STRING_SPACE, primitive: 'anyURI' };
  if (version === '1.1') return anyText;
  const hexDigits = Alphabet.of('hexBinary').values;
  return {
    ...anyText,
    acceptsAnything: false,
    screener(limits) {
      const screenLength = anyText.screener(limits);
      return (codes, start, end) =>
        faultAt(codes, start, end, hexDigits) < 0 ? screenLength(codes, start, end) : Screening.Unsure;
    },
    check(text) {
      const start = faultAt(toCodes(text), 0, text.length, hexDigits);
      return start < 0
        ? undefined
        : { code: 'invalid-value', message: FAULTS[text[start]], start, end: start + 1 };
    },
  };
}

const FAULTS: Record<string, string> = {
  '%': 'A "%" in a URI must be followed by two hex digits: write %25 for the sign itself',
  '#': 'A URI has only one "#": write %23 for another',
  ':': 'The text before this ":" is not a URI scheme, such as https or urn',
};

/** The place of the first "%", "#" or ":" that cannot stand where it does, or -1. */
function faultAt(codes: Uint8Array, start: number, end: number, hexDigits: Int8Array): number {
  let inFirstSegment = true;
  let inFragment = false;
  for (let at = start; at < end; at++) {
    const code = codes[at];
    if (code === Char.Percent) {
      if (at + 2 >= end || hexDigits[codes[at + 1]] < 0 || hexDigits[codes[at + 2]] < 0) return at;
    } else if (code === Char.Hash || code === Char.Colon || code === Char.Slash || code === Char.Question) {
      if (
        code === Char.Hash ? inFragment : code === Char.Colon && inFirstSegment && !isScheme(codes, start, at)
      )
        return at;
      inFragment ||= code === Char.Hash;
      inFirstSegment = false;
    }
  }
  return -1;
}

function isScheme(codes: Uint8Array, start: number, end: number): boolean {
  for (let at = start + 1; at < end; at++) {
    const code = codes[at];
    const isMark = code === Char.Plus || code === Char.Minus || code === Char.Dot;
    if (!isMark && !isAsciiLetter(code) && !isDigit(code)) return false;
  }
  return isAsciiLetter(codes[start]);
}
