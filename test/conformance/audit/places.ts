import type { ElementType } from '../../../server/src/schema/components/element-type.js';
import type { Particle } from '../../../server/src/schema/components/particles.js';
import type { DefinitionSite } from '../../../server/src/schema/components/definitions.js';
import type { Schema } from '../../../server/src/schema/components/schema.js';
import { bindingFor } from '../../../server/src/schema/components/binding.js';
import { nameKey } from '../../../server/src/schema/names.js';
import type { Binding, ElementTyping } from '../../../server/src/typing/typing.js';
import { NO_PREFIXES, type SimpleType } from '../../../server/src/datatypes/simple-type.js';
import type { ExpandedName } from '../../../server/src/xml/namespaces.js';
import type { LoadedSchema } from './schemas.js';

/** A place for a value, as a schema and the vocabularies each see it. */
export interface Place {
  /** The shortest path that leads there, in local names. Where an attribute decides an element's type, it ends in `[@name='value']`. */
  readonly path: string;
  /** The schema's simple type. An element that holds other elements has none. */
  readonly type: SimpleType | undefined;
  /** Besides its type's values, it may be empty, or hold any text. */
  readonly alsoTakes: 'nothing' | 'empty' | 'text';
  readonly binding: Binding | undefined;
}

interface Visit {
  readonly name: ExpandedName;
  readonly site: DefinitionSite;
  readonly parent: ElementTyping;
  readonly parentPath: string;
}

/** Walks a schema and a typing side by side, until they meet no new pair of a declaration and a state. */
export function* placesIn({ schema, roots }: LoadedSchema, document: ElementTyping): Generator<Place> {
  const substitutes = substitutesIn(schema);
  const seen = new Map<ElementTyping, Set<DefinitionSite | ElementType>>();
  const isNew = (typing: ElementTyping, what: DefinitionSite | ElementType) => {
    const known = seen.get(typing) ?? seen.set(typing, new Set()).get(typing)!;
    return known.size < known.add(what).size;
  };
  const queue: Visit[] = roots.map((site) => ({
    name: globalName(site),
    site,
    parent: document,
    parentPath: '',
  }));
  for (const { name, site, parent, parentPath } of queue) {
    if (site.node.attributes.abstract === 'true') continue;
    const type = schema.typeOf(site);
    const path = `${parentPath}/${name.localName}`;
    for (const [typing, predicate] of statesOf(parent.child(name.namespace, name.localName), name, type)) {
      if (!isNew(typing, site)) continue;
      const declared = type.text && bindingFor(type.text, site.node);
      const isEmptiable = declared ? declared.allowsEmpty : mayBeEmpty(type.model.particle);
      const alsoTakes = type.isMixed ? 'text' : isEmptiable && type.model.isComplete ? 'empty' : 'nothing';
      yield { path: path + predicate, type: declared?.type, alsoTakes, binding: typing.content };
      if (!isNew(typing, type)) continue;
      for (const [{ namespace, localName }, attribute] of attributesOf(type)) {
        const binding = typing.attribute(namespace, localName);
        yield { path: `${path}/@${localName}`, type: attribute.type, alsoTakes: 'nothing', binding };
      }
      for (const term of elementsIn(type.model.particle, new Set())) {
        const others = (term.isGlobal && substitutes.get(nameKey(term))) || [];
        if (term.site) queue.push({ name: term, site: term.site, parent: typing, parentPath: path });
        for (const other of others)
          queue.push({ name: globalName(other), site: other, parent: typing, parentPath: path });
      }
    }
  }
}

/** Where attributes decide: the state with none, and that with each enumerated value of each. */
function statesOf(
  typing: ElementTyping | undefined,
  name: ExpandedName,
  type: ElementType,
): [state: ElementTyping, predicate: string][] {
  const refine = typing?.refine;
  if (!refine) return typing ? [[typing, '']] : [];
  const stateWith = (key?: string, value?: string): [ElementTyping, string][] => {
    const state = refine({
      ...name,
      namespaces: NO_PREFIXES,
      attribute: (namespace, localName) => (nameKey({ namespace, localName }) === key ? value : undefined),
    });
    return state ? [[state, key ? `[@${key.split(' ')[0]}='${value}']` : '']] : [];
  };
  const others = [...type.attributes.declared].flatMap(([key, attribute]) =>
    (attribute?.type.facets ?? [])
      .filter((facet) => facet.name === 'enumeration' || facet.name === 'fixed')
      .flatMap(({ value }) => stateWith(key, value)),
  );
  return [...stateWith(), ...others];
}

function* attributesOf(type: ElementType): Generator<[ExpandedName, Binding]> {
  for (const [key, binding] of type.attributes.declared) {
    const [localName, namespace] = key.split(' ');
    if (binding) yield [{ namespace, localName }, binding];
  }
}

function* elementsIn(
  particle: Particle | undefined,
  seen: Set<Particle['term']>,
): Generator<Extract<Particle['term'], { kind: 'element' }>> {
  const term = particle?.term;
  if (!term || particle.max === 0 || term.kind === 'wildcard' || seen.has(term)) return;
  seen.add(term);
  if (term.kind === 'element') yield term;
  else for (const part of term.particles) yield* elementsIn(part, seen);
}

function mayBeEmpty(particle: Particle | undefined): boolean {
  if (!particle || particle.min === 0) return true;
  const { term } = particle;
  if (!term || !('particles' in term)) return false;
  return term.kind === 'choice' ? term.particles.some(mayBeEmpty) : term.particles.every(mayBeEmpty);
}

function substitutesIn(schema: Schema): Map<string, DefinitionSite[]> {
  const members = new Map<string, DefinitionSite[]>();
  for (const site of schema.definitions.all) {
    if (site.node.attributes.substitutionGroup === undefined) continue;
    for (const key of schema.headsOf(site).map(nameKey)) {
      if (!members.get(key)?.push(site)) members.set(key, [site]);
    }
  }
  return members;
}

function globalName({ node, context }: DefinitionSite): ExpandedName {
  return { namespace: context.part.namespace, localName: node.attributes.name ?? '' };
}
