import { findInStartTags } from '../xml/find-element.js';
import type { TextSource } from '../xml/text-source.js';

export function isSignature(namespace: string, localName: string): boolean {
  return localName === 'Signature' && namespace === 'http://www.w3.org/2000/09/xmldsig#';
}

/** A pass of its own, as the signature may come after everything that it signs. */
export function hasSignature(source: TextSource): boolean {
  return (
    findInStartTags(source, source.length, (tag) => isSignature(tag.namespace, tag.localName) || undefined) ??
    false
  );
}
