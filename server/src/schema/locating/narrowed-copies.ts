import type { SchemaNode } from '../documents/schema-node.js';

/**
 * XML Signature and XML Encryption, which many formats embed. The W3C's schemas for them have no facet and no fixed
 * value, and a format that allows only some algorithms ships a copy that has.
 */
const EMBEDDED_NAMESPACES = [
  'http://www.w3.org/2000/09/xmldsig#',
  'http://www.w3.org/2009/xmldsig11#',
  'http://www.w3.org/2001/04/xmlenc#',
  'http://www.w3.org/2009/xmlenc11#',
];

/** Whether a schema in the workspace is one format's version of a namespace, which says nothing of other formats. */
export function isNarrowedCopy(namespace: string, definitions: ReadonlyMap<string, SchemaNode>): boolean {
  return EMBEDDED_NAMESPACES.includes(namespace) && [...definitions.values()].some(narrowsValues);
}

function narrowsValues({ attributes, children }: SchemaNode): boolean {
  return attributes.fixed !== undefined || attributes.value !== undefined || children.some(narrowsValues);
}
