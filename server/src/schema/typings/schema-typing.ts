import { XSD_NAMESPACE, XSI_NAMESPACE, type ExpandedName } from '../../xml/namespaces.js';
import { bindingFor, mayBeNil } from '../components/binding.js';
import type { DefinitionSite } from '../components/definitions.js';
import { ANY_TYPE, elementTypeOf, UNKNOWN_TYPE, type ElementType } from '../components/element-type.js';
import type { ElementTerm, Leaf } from '../components/particles.js';
import type { Schema } from '../components/schema.js';
import { nameKey } from '../names.js';
import { builtInType } from '../../datatypes/index.js';
import { type Binding, type StartTag, XSI_TYPE } from '../../typing/typing.js';
import { agreedBinding, agreedTyping, type Typing } from './agreement.js';
import { ChildOrder, type ModelState } from './child-order.js';
import { NameCache } from '../name-cache.js';
import type { Global, Scope } from './scope.js';
import { refusalOfVersion, versionAttributeIn } from './versions.js';

export const XSLT = 'http://www.w3.org/1999/XSL/Transform';
/** Office documents wrap alternatives in these elements, which stand for their own content. */
const MARKUP_COMPATIBILITY = 'http://schemas.openxmlformats.org/markup-compatibility/2006';
/** The releases of these formats differ in their codes, and nothing at a document's root says which is meant. */
const NAMESPACES_OF_ALL_RELEASES = ['http://hl7.org/fhir'];

/** All that tells one typing from another within a scope. */
interface TypingKey {
  readonly type: ElementType;
  /** The schema that the type is from, or the nearest ancestor's. */
  readonly schema?: Schema;
  readonly element?: DefinitionSite;
  /** The element was found by its name alone, so a hint on it may give it a better declaration. */
  readonly isByName?: boolean;
  readonly hasXsiType?: boolean;
  /** These two hold for every declaration that may apply to the element. */
  readonly isNillable?: boolean;
  readonly isOptional?: boolean;
  /** The real type derives from this one and is unknown. */
  readonly isPartial?: boolean;
  /** For an ambiguous model: its state after the children so far, or `unknown` after one that is out of place. */
  readonly state?: ModelState | 'unknown';
}

/** The typing of an element that only its name identifies: the root, or one in a wildcard or out of place. */
export function typingByName(scope: Scope, name: ExpandedName, owner?: Schema): Typing | undefined {
  const globals = scope.resolve('element', name, owner);
  if (!globals) return typingAt(scope, { type: UNKNOWN_TYPE, schema: owner, isByName: true });
  // The result elements of a stylesheet hold templates where a document holds values.
  if (globals.length === 0 && name.namespace === XSLT) return undefined;
  if (globals.length === 0) return typingAt(scope, { type: ANY_TYPE, schema: owner, isByName: true });
  return agreedTyping(
    scope,
    globals.map((global) => typingOfGlobal(scope, global)),
  );
}

function typingOfGlobal(scope: Scope, { schema, site }: Global): Typing {
  const isNillable = mayBeNil(site.node);
  return typingAt(scope, { type: schema.typeOf(site), schema, element: site, isByName: true, isNillable });
}

function typingAt(scope: Scope, key: TypingKey): SchemaTyping {
  const { type, schema, element, isByName, hasXsiType, isNillable, isOptional, isPartial, state } = key;
  const flags = flagsKey(isByName, hasXsiType, isNillable, isOptional, isPartial, state === 'unknown');
  const objects = [type, schema, element?.node, element?.context, state === 'unknown' ? undefined : state];
  return scope.intern(flags, objects, () => new SchemaTyping(scope, key));
}

function flagsKey(...flags: (boolean | undefined)[]): string {
  return flags.map((flag) => (flag ? 1 : 0)).join('');
}

class SchemaTyping implements Typing {
  readonly content: Binding | undefined;
  readonly after: ((tag: StartTag) => Typing) | undefined;
  readonly refine: Typing['refine'];
  readonly refusalOf: Typing['refusalOf'];
  private readonly order: ChildOrder | undefined;
  private readonly children = new NameCache((namespace, localName) =>
    this.findChild({ namespace, localName }),
  );
  private readonly derived = new NameCache((namespace, localName) => this.withType({ namespace, localName }));

  constructor(
    readonly scope: Scope,
    private readonly key: TypingKey,
  ) {
    const { type, schema, element, hasXsiType, isNillable, isOptional, state } = key;
    if (schema && element) scope.usage.note(schema, element);
    const label = `content ${flagsKey(hasXsiType, isNillable, isOptional)}`;
    const content = scope.intern(label, [type, element?.node], () => bindContent(key));
    this.content = markedIfFound(scope, schema, content);
    if (schema && state !== 'unknown' && this.knowsAllChildren()) {
      this.order = scope.intern('order', [type], () =>
        type.model.isAmbiguous((a, b) => areAlike(schema, a, b)) ? new ChildOrder(type.model) : undefined,
      );
    }
    if (this.order) this.after = (tag) => this.children.get(tag.namespace, tag.localName).next;
    const version =
      schema && !type.text && scope.isFound(schema) && versionAttributeIn(type.attributes, !!key.isByName);
    if (version) {
      this.refusalOf = (tag) => refusalOfVersion(version, tag);
      this.refine = (tag) => {
        const refusal = refusalOfVersion(version, tag);
        if (refusal) scope.reportAtTag(refusal);
        return refusal ? undefined : this;
      };
    }
  }

  attribute(namespace: string, localName: string): Binding | undefined {
    const { type, schema, isPartial } = this.key;
    const { declared, others } = type.attributes;
    const name = { namespace, localName };
    if (declared.has(nameKey(name))) return markedIfFound(this.scope, schema, declared.get(nameKey(name)));
    if (isPartial || others === 'skipped' || namespace === XSI_NAMESPACE || (!others && namespace === ''))
      return undefined;
    const globals = this.scope.resolve('attribute', name, schema) ?? [];
    return agreedBinding(
      this.scope,
      globals.map((global) =>
        markedIfFound(this.scope, global.schema, global.schema.attributes.at(global.site)),
      ),
    );
  }

  child(namespace: string, localName: string): Typing | undefined {
    return this.children.get(namespace, localName).typing;
  }

  expects(namespace: string, localName: string): boolean {
    return this.children.get(namespace, localName).isExpected;
  }

  inScope(scope: Scope, name: ExpandedName): Typing | undefined {
    return this.key.isByName ? typingByName(scope, name) : typingAt(scope, this.key);
  }

  withXsiType(tag: StartTag, qName: string): Typing | undefined {
    const colon = qName.indexOf(':');
    const namespace = tag.namespaces.resolve(colon < 0 ? '' : qName.slice(0, colon));
    return namespace === undefined ? this.partial() : this.derived.get(namespace, qName.slice(colon + 1));
  }

  private withType(name: ExpandedName): Typing | undefined {
    const { scope, key } = this;
    const { element, isNillable, isOptional } = key;
    const typed = (type: ElementType, schema: Schema | undefined) =>
      typingAt(scope, { type, schema, element, hasXsiType: true, isNillable, isOptional });
    if (name.namespace === XSD_NAMESPACE) {
      const builtIn = builtInType(name.localName, scope.finder.request.version);
      if (builtIn) return typed(elementTypeOf(builtIn), key.schema);
      if (name.localName === 'anyType') return this;
    }
    const typings = (scope.resolve('type', name, key.schema) ?? []).map(({ schema, site }) =>
      typed(schema.types.at(site), schema),
    );
    return typings.length > 0 ? agreedTyping(scope, typings) : this.partial();
  }

  private partial(): Typing {
    return typingAt(this.scope, { ...this.key, isPartial: true });
  }

  private knowsAllChildren(): boolean {
    return this.key.type.model.isComplete && !this.key.isPartial;
  }

  private findChild(name: ExpandedName): { typing: Typing | undefined; next: Typing; isExpected: boolean } {
    const { scope, key, order } = this;
    const candidates = this.leavesFor(name);
    const step = order?.step((key.state as ModelState | undefined) ?? order.start, candidates);
    const isExpected = candidates.length > 0 || !this.knowsAllChildren();
    // A child that the model has no particle for leaves its state as it is.
    const moves = order !== undefined && candidates.length > 0;
    const state = step?.state === order?.start ? undefined : step?.state;
    const next = moves ? typingAt(scope, { ...key, state: step ? state : 'unknown' }) : this;
    if (isExpected) return { typing: this.typingFor(step?.leaves ?? candidates, name), next, isExpected };
    const isWrapper = name.namespace === MARKUP_COMPATIBILITY && !key.type.text;
    const typing = isWrapper
      ? typingAt(scope, { type: key.type, schema: key.schema, state: order && 'unknown' })
      : typingByName(scope, name, key.schema);
    return { typing, next, isExpected };
  }

  /** The particles that could take a name somewhere in the model. */
  private leavesFor(name: ExpandedName): Leaf[] {
    const { model } = this.key.type;
    const named = model.named(name);
    const wildcards = model.wildcards.filter((wildcard) => wildcard.allows(name, named.length > 0));
    const heads = this.globalsFor(name, named.length > 0 || wildcards.some(({ skips }) => skips))
      .flatMap(({ schema, site }) => schema.headsOf(site))
      .flatMap((head) => model.named(head).filter(({ isGlobal }) => isGlobal));
    return [...named, ...heads, ...wildcards];
  }

  private globalsFor(name: ExpandedName, isOwnSchemaEnough: boolean): Global[] {
    const { schema } = this.key;
    const isOwn = schema?.definitions.find('element', name) !== undefined;
    return isOwn || !isOwnSchemaEnough ? (this.scope.resolve('element', name, schema) ?? []) : [];
  }

  /** The typing that all these particles give a name. If they differ, its type cannot be known. */
  private typingFor(leaves: readonly Leaf[], name: ExpandedName): Typing | undefined {
    const { scope } = this;
    const { schema } = this.key;
    const unknown = typingAt(scope, { type: UNKNOWN_TYPE, schema });
    const declares = (leaf: Leaf): leaf is ElementTerm =>
      leaf.kind === 'element' && nameKey(leaf) === nameKey(name);
    const first = leaves.find(declares);
    const isNillable = leaves.filter(declares).every(({ site }) => site && mayBeNil(site.node));
    const isOptional = leaves.filter(declares).every((leaf) => leaf.isOptional);
    const declaredAt = (element: DefinitionSite) =>
      typingAt(scope, { type: schema!.typeOf(element), schema, element, isNillable, isOptional });
    const typings = leaves.map((leaf) => {
      if (declares(leaf)) {
        const { site } = areAlike(schema!, leaf, first!) ? first! : leaf;
        return site ? declaredAt(site) : unknown;
      }
      if (leaf.kind === 'wildcard' && leaf.skips) return undefined;
      if (first?.isGlobal && first.site) return declaredAt(first.site);
      return leaf.kind === 'wildcard' && !this.knowsAllChildren()
        ? unknown
        : typingByName(scope, name, schema);
    });
    return typings.length > 0 && typings.every((typing) => typing === typings[0]) ? typings[0] : unknown;
  }
}

/** A compiled schema serves many documents, and only a document's scope knows whether it was named or found. */
function markedIfFound(scope: Scope, schema: Schema | undefined, binding: Binding | undefined) {
  if (binding?.source.kind !== 'schema' || !schema || !scope.isFound(schema)) return binding;
  return scope.intern('marked', [binding, schema], () => {
    const mayBeOtherRelease = NAMESPACES_OF_ALL_RELEASES.some((each) => schema.definitions.covers(each));
    return { ...binding, source: { ...binding.source, isFound: true, mayBeOtherRelease } };
  });
}

function bindContent(key: TypingKey): Binding | undefined {
  const { type, schema, element, hasXsiType, isNillable, isOptional } = key;
  const isFixedText = type.isMixed && element?.node.attributes.fixed !== undefined;
  const text = type.text ?? (isFixedText ? schema?.simpleTypes.anyText() : undefined);
  if (!text) return undefined;
  const binding = element ? bindingFor(text, element.node) : { type: text, source: XSI_TYPE };
  return { ...binding, source: hasXsiType ? XSI_TYPE : binding.source, isNillable, isOptional };
}

function areAlike(schema: Schema, { site: a }: ElementTerm, { site: b }: ElementTerm): boolean {
  if (!a || !b) return a === b;
  const [first, second] = [a.node.attributes, b.node.attributes];
  return (
    schema.typeOf(a) === schema.typeOf(b) &&
    first.fixed === second.fixed &&
    (first.default === undefined) === (second.default === undefined)
  );
}
