import type { NamespaceScope } from '../../xml/namespaces.js';
import type { Declaration } from '../../datatypes/simple-type.js';

/** An element of the schema language. */
export interface SchemaNode {
  /** The local name, such as `complexType`. */
  readonly kind: string;
  /** Its attribute `name`, which a top-level definition knows before it is read. */
  readonly name: string | undefined;
  /** Unqualified attributes. All but literals (`value`, `default`, `fixed`) are trimmed. */
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  /** Without annotations, foreign elements and what `vc:` attributes rule out. */
  readonly children: readonly SchemaNode[];
  readonly namespaces: NamespaceScope;
  /** `undefined` in a schema that is built in. */
  readonly declaration: Declaration | undefined;
  /** The offset in the file of its `value`, `default` or `fixed`, or -1. */
  readonly literalStart: number;
  /** An `xs:schema` that is meant for XSD 1.0 alone, whose definitions give way to any others. */
  readonly isFallback?: boolean;
}

/** A node while it is being read. */
export interface NodeDraft extends SchemaNode {
  name: string | undefined;
  readonly attributes: Record<string, string>;
  children: SchemaNode[];
  literalStart: number;
}

export function newNode(
  kind: string,
  namespaces: NamespaceScope,
  declaration: Declaration | undefined,
): NodeDraft {
  return { kind, name: undefined, attributes: {}, children: [], namespaces, declaration, literalStart: -1 };
}

/** These say nothing about the type of a value. */
export const UNUSED_KINDS = new Set(
  'annotation documentation appinfo unique key keyref selector field assert assertion notation'.split(' '),
);

const KEPT_ATTRIBUTES = new Set(
  `name type ref base itemType memberTypes substitutionGroup value default fixed use form targetNamespace
  minOccurs maxOccurs nillable mixed namespace notNamespace notQName processContents schemaLocation test mode appliesToEmpty
  elementFormDefault attributeFormDefault defaultAttributes defaultAttributesApply`.split(/\s+/),
);

/** Takes an unqualified attribute, whose value starts at `offset` in the file, if it is of any use. */
export function keepAttribute(node: NodeDraft, name: string, value: string, offset: number): void {
  // On a facet, `fixed` is a flag for derived types.
  if (!KEPT_ATTRIBUTES.has(name) || (name === 'fixed' && FACETS.includes(node.kind))) return;
  const isLiteral = name === 'value' || name === 'default' || name === 'fixed';
  if (isLiteral) node.literalStart = offset;
  node.attributes[name] = isLiteral ? value : value.trim();
  if (name === 'name') node.name = node.attributes.name;
}

/** The symbol spaces of a schema. */
export type Space = 'type' | 'element' | 'attribute' | 'group' | 'attributeGroup';

export function spaceOf({ kind }: SchemaNode): Space | undefined {
  if (kind === 'simpleType' || kind === 'complexType') return 'type';
  const namesItsSpace =
    kind === 'element' || kind === 'attribute' || kind === 'group' || kind === 'attributeGroup';
  return namesItsSpace ? kind : undefined;
}

export function childOf(node: SchemaNode, ...kinds: string[]): SchemaNode | undefined {
  return node.children.find((child) => kinds.includes(child.kind));
}

export function targetNamespaceOf(schema: SchemaNode): string {
  return schema.attributes.targetNamespace ?? '';
}

export function isTrue(value: string | undefined): boolean {
  return value === 'true' || value === '1';
}

/** The directives that bring in more definitions for the same namespace. */
export const COMPOSITIONS = ['include', 'redefine', 'override'];

/** The facets that constrain a literal. Assertions are not ours to check. */
export const FACETS = [
  'length',
  'minLength',
  'maxLength',
  'pattern',
  'enumeration',
  'whiteSpace',
  'minInclusive',
  'minExclusive',
  'maxInclusive',
  'maxExclusive',
  'totalDigits',
  'fractionDigits',
  'explicitTimezone',
];
