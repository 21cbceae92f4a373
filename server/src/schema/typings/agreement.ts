import type { ExpandedName } from '../../xml/namespaces.js';
import { unionOf } from '../../datatypes/index.js';
import type { SimpleType } from '../../datatypes/simple-type.js';
import type { Binding, ElementTyping, StartTag } from '../../typing/typing.js';
import type { SchemaFault } from '../fault.js';
import type { Scope } from './scope.js';

/** A typing that comes from schemas. */
export interface Typing extends ElementTyping {
  readonly scope: Scope;
  readonly after?: (tag: StartTag) => Typing;
  readonly refine?: (tag: StartTag) => Typing | undefined;
  /** Only with `refine`: why the schema is not the one for this start tag. */
  readonly refusalOf?: (tag: StartTag) => SchemaFault | undefined;
  child(namespace: string, localName: string): Typing | undefined;
  /** False when the schema has no place for such a child here. */
  expects(namespace: string, localName: string): boolean;
  /** The same element once its own hints are followed. */
  inScope(scope: Scope, name: ExpandedName): Typing | undefined;
  withXsiType(tag: StartTag, qName: string): Typing | undefined;
}

/** Several versions of a schema as one typing: a value is wrong only if every version says so. */
export function agreedTyping(scope: Scope, typings: readonly (Typing | undefined)[]): Typing | undefined {
  if (!typings.every((typing) => typing !== undefined)) return undefined;
  const flat = typings.flatMap((typing) => (typing instanceof Agreement ? typing.versions : typing));
  const versions = [...new Set(flat)];
  if (versions.length <= 1) return versions[0];
  return scope.intern('versions', versions, () => new Agreement(scope, versions));
}

export function agreedBinding(scope: Scope, bindings: readonly (Binding | undefined)[]): Binding | undefined {
  if (!bindings.every((binding) => binding !== undefined)) return undefined;
  if (bindings.length <= 1) return bindings[0];
  return scope.intern('bindings', bindings, () => {
    const types = bindings
      .map(({ type }) => type)
      .filter((type, index, all) => all.findIndex((other) => areEqual(type, other)) === index);
    const [{ name, declaration }] = types;
    const type = types.length === 1 ? types[0] : unionOf(types, { name, declaration });
    return {
      ...bindings[0],
      type,
      allowsEmpty: bindings.some(({ allowsEmpty }) => allowsEmpty),
      isNillable: bindings.every(({ isNillable }) => isNillable),
      isOptional: bindings.every(({ isOptional }) => isOptional),
    };
  });
}

class Agreement implements Typing {
  readonly content: Binding | undefined;
  readonly after: ((tag: StartTag) => Typing) | undefined;
  readonly refine: Typing['refine'];

  constructor(
    readonly scope: Scope,
    readonly versions: readonly Typing[],
  ) {
    this.content = this.bindEach(({ content }) => content);
    if (versions.some(({ after }) => after)) {
      this.after = (tag) => this.each((version) => version.after?.(tag) ?? version)!;
    }
    if (versions.some(({ refine }) => refine)) {
      this.refine = (tag) => {
        const fitting = versions.filter(({ refusalOf }) => !refusalOf?.(tag));
        return fitting.length > 0 ? agreedTyping(scope, fitting) : versions[0].refine!(tag);
      };
    }
  }

  attribute(namespace: string, localName: string): Binding | undefined {
    return this.bindEach((version) => version.attribute(namespace, localName));
  }

  /** A version that has no place for the child is not the one that the document was written for. */
  child(namespace: string, localName: string): Typing | undefined {
    const expecting = this.versions.filter((version) => version.expects(namespace, localName));
    const versions = expecting.length > 0 ? expecting : this.versions;
    return agreedTyping(
      this.scope,
      versions.map((version) => version.child(namespace, localName)),
    );
  }

  expects(namespace: string, localName: string): boolean {
    return this.versions.some((version) => version.expects(namespace, localName));
  }

  inScope(scope: Scope, name: ExpandedName): Typing | undefined {
    return this.each((version) => version.inScope(scope, name), scope);
  }

  withXsiType(tag: StartTag, qName: string): Typing | undefined {
    return this.each((version) => version.withXsiType(tag, qName));
  }

  private each(step: (version: Typing) => Typing | undefined, scope = this.scope): Typing | undefined {
    return agreedTyping(scope, this.versions.map(step));
  }

  private bindEach(bind: (version: Typing) => Binding | undefined): Binding | undefined {
    return agreedBinding(this.scope, this.versions.map(bind));
  }
}

function areEqual(a: SimpleType, b: SimpleType): boolean {
  const partsOf = (type: SimpleType) => type.memberTypes ?? (type.itemType ? [type.itemType] : []);
  const [partsA, partsB] = [partsOf(a), partsOf(b)];
  return (
    a.builtIn === b.builtIn &&
    !a.itemType === !b.itemType &&
    a.facets.length === b.facets.length &&
    a.facets.every(
      ({ name, value }, index) => name === b.facets[index].name && value === b.facets[index].value,
    ) &&
    partsA.length === partsB.length &&
    partsA.every((part, index) => areEqual(part, partsB[index]))
  );
}
