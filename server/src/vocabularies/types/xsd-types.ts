import { builtInType, unionOf } from '../../datatypes/index.js';
import type { SimpleType, TypeProblem, XsdVersion } from '../../datatypes/simple-type.js';
import type { TypeReference } from '../vocabulary.js';

const made = new WeakMap<object, Partial<Record<XsdVersion, SimpleType>>>();

/** A reference that several fields share gives them one type. */
export function typeFor(reference: TypeReference, version: XsdVersion): SimpleType {
  if (typeof reference !== 'string') {
    const types = made.get(reference) ?? {};
    made.set(reference, types);
    return (types[version] ??= reference(version));
  }
  const type = builtInType(reference, version);
  if (!type) throw new Error(`There is no built-in type ${reference}`);
  return type;
}

/** A union of types, the likeliest first. */
export function either(name: string, ...members: TypeReference[]): TypeReference {
  return (version) =>
    unionOf(
      members.map((member) => typeFor(member, version)),
      { name },
    );
}

/** `base`, with more to say about the wrong values that match `known`. */
export function amended(
  base: TypeReference,
  known: RegExp,
  more: (text: string) => Partial<TypeProblem>,
): TypeReference {
  return (version) => {
    const type = typeFor(base, version);
    return variantOf(type, {
      check(text, namespaces) {
        const problem = type.check(text, namespaces);
        return problem && known.test(text) ? { ...problem, ...more(text) } : problem;
      },
    });
  };
}

/** `base`, but for the members in `changes`. */
function variantOf(base: SimpleType, changes: Partial<SimpleType>): SimpleType {
  const { name, builtIn, itemType, memberTypes, facets, declaration, acceptsAnything } = base;
  return {
    ...{ name, builtIn, itemType, memberTypes, facets, declaration, acceptsAnything },
    screen: base.screen.bind(base),
    check: base.check.bind(base),
    checkOctetCount: base.checkOctetCount.bind(base),
    memberFor: base.memberFor.bind(base),
    ...changes,
  };
}
