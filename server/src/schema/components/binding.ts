import { isTrue, type SchemaNode } from '../documents/schema-node.js';
import { fileName } from '../locations.js';
import { withFixedValue } from '../../datatypes/index.js';
import type { SimpleType } from '../../datatypes/simple-type.js';
import type { Binding } from '../../typing/typing.js';

/** A type as an element or attribute declaration uses it, with that declaration's default or fixed value. */
export function bindingFor(type: SimpleType, node: SchemaNode): Binding {
  const { declaration, namespaces, attributes } = node;
  const { fixed } = attributes;
  return {
    type:
      fixed !== undefined
        ? withFixedValue(type, { name: 'fixed', value: fixed, declaration, namespaces })
        : type,
    source: { kind: 'schema', name: declaration ? fileName(declaration.url) : 'xml.xsd' },
    declaration,
    allowsEmpty: node.kind === 'element' && (fixed ?? attributes.default) !== undefined,
  };
}

/** An element with a fixed value may not be nil, whatever its declaration says. */
export function mayBeNil({ attributes }: SchemaNode): boolean {
  return isTrue(attributes.nillable) && attributes.fixed === undefined;
}
