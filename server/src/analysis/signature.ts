import { Char } from '../../../shared/src/text/characters.js';
import { findText } from '../xml/character-classes.js';
import { findInStartTags } from '../xml/find-element.js';
import type { Tag } from '../xml/tag.js';
import type { TextSource } from '../xml/text-source.js';

const SIGNATURE = 'Signature';
const WINDOW = 128 << 10;

export function isSignature(namespace: string, localName: string): boolean {
  return localName === SIGNATURE && namespace === 'http://www.w3.org/2000/09/xmldsig#';
}

/** A pass of its own, as the signature may come after everything that it signs. */
export function hasSignature(source: TextSource): boolean {
  const ask = (tag: Tag) => isSignature(tag.namespace, tag.localName) || undefined;
  return mentionsSignature(source) && findInStartTags(source, source.length, ask) === true;
}

/** Several times faster than reading the markup, and settles it for most documents. */
function mentionsSignature(source: TextSource): boolean {
  for (let start = 0; start < source.length;) {
    const { codes, length } = source.read(start, Math.min(start + WINDOW, source.length));
    if (findText(codes, 0, length, SIGNATURE) >= 0) return true;
    // A part of the name may be at the window's end: the next window starts with that.
    let kept = start + length < source.length ? length - SIGNATURE.length : length;
    while (kept < length && codes[kept] >= Char.FirstNonAscii) kept++;
    start += kept;
  }
  return false;
}
