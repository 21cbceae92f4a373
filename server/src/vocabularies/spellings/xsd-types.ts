import { builtInType, restrict } from '../../schema/types/index.js';
import type { SimpleType, XsdVersion } from '../../schema/types/simple-type.js';
import type { TypeReference } from '../vocabulary.js';

export function typeFor(reference: TypeReference, version: XsdVersion): SimpleType {
  const type = typeof reference === 'string' ? builtInType(reference, version) : reference(version);
  if (!type) throw new Error(`There is no built-in type ${String(reference)}`);
  return type;
}

/** xs:hexBinary of a fixed length. */
export function hexOctets(count: number): TypeReference {
  return (version) =>
    restrict(typeFor('hexBinary', version), [{ name: 'length', value: String(count) }], { version });
}
