import { Char } from '../../../../shared/src/text/characters.js';
import { startsWith } from '../../xml/character-classes.js';
import { findInStartTags } from '../../xml/find-element.js';
import type { Tag } from '../../xml/tag.js';
import type { TextSource } from '../../xml/text-source.js';

const SIGNATURE = 'Signature';
const WINDOW = 128 << 10;

let namePairs: Uint8Array | undefined;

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
    if (hasName(codes, length, (namePairs ??= pairsOfName()))) return true;
    // A part of the name may be at the window's end: the next window starts with that.
    let kept = start + length < source.length ? length - SIGNATURE.length : length;
    while (kept < length && codes[kept] >= Char.FirstNonAscii) kept++;
    start += kept;
  }
  return false;
}

/** Wherever the name stands, it covers two codes that start at a multiple of eight, so only those are looked at first. */
function hasName(codes: Uint8Array, length: number, pairs: Uint8Array): boolean {
  for (let index = 0; index + 1 < length; index += SIGNATURE.length - 1) {
    const distance = pairs[(codes[index] << 8) | codes[index + 1]];
    if (distance === 0 || distance > index + 1) continue;
    if (startsWith(codes, index + 1 - distance, length, SIGNATURE)) return true;
  }
  return false;
}

/** For any two codes: where the second stands in the name if they are a part of it, or else 0. No pair comes twice. */
function pairsOfName(): Uint8Array {
  const pairs = new Uint8Array(1 << 16);
  for (let at = 1; at < SIGNATURE.length; at++)
    pairs[(SIGNATURE.charCodeAt(at - 1) << 8) | SIGNATURE.charCodeAt(at)] = at;
  return pairs;
}
