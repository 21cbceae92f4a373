import { childOf } from '../documents/schema-node.js';
import { nameKey } from '../names.js';
import type { Binding } from '../../typing/typing.js';
import { bindingFor } from './binding.js';
import { localNameOf, within, type Definitions, type DefinitionSite } from './definitions.js';
import type { SimpleTypes } from './simple-types.js';
import { SiteMemo } from './site-memo.js';

export interface AttributeSet {
  /** By `nameKey`. An attribute whose type is unknown, or that is prohibited, has no binding. */
  readonly declared: ReadonlyMap<string, Binding | undefined>;
  /** What a wildcard says about the others. They are skipped too when part of the set is missing. */
  readonly others: 'global' | 'skipped' | undefined;
}

export class Attributes {
  private readonly bindings = new SiteMemo((site) => this.bind(site));

  constructor(
    private readonly definitions: Definitions,
    private readonly simpleTypes: SimpleTypes,
  ) {}

  /** For a declaration, or a reference to one. */
  at(site: DefinitionSite): Binding | undefined {
    return this.bindings.get(site);
  }

  /** The attributes that a type's body lists itself and through groups. `defaults` is XSD 1.1's default group. */
  listedIn(body: DefinitionSite, defaults: string | undefined): AttributeSet {
    const declared = new Map<string, Binding | undefined>();
    let others: AttributeSet['others'];
    // A work list and not a recursion, since groups may refer to each other in a cycle.
    const holders = new Set([body]);
    const addGroup = (from: DefinitionSite, qName: string) => {
      const group = this.definitions.resolve('attributeGroup', from, qName);
      if (group) holders.add(group);
      else others = 'skipped';
    };
    if (defaults !== undefined) addGroup(within(body, body.context.part.root), defaults);
    for (const holder of holders) {
      for (const node of holder.node.children) {
        const site = within(holder, node);
        const { ref, use, processContents } = node.attributes;
        if (node.kind === 'attributeGroup' && ref !== undefined) addGroup(site, ref);
        if (node.kind === 'anyAttribute') {
          if (processContents === 'skip' && (holder === body || !childOf(body.node, node.kind)))
            others = 'skipped';
          else others ??= 'global';
        }
        if (node.kind !== 'attribute' || (use === 'prohibited' && holder !== body)) continue;
        const name = ref === undefined ? localNameOf(site) : this.definitions.nameIn(site, ref);
        if (name && !declared.get(nameKey(name))) {
          declared.set(nameKey(name), use === 'prohibited' ? undefined : this.at(site));
        }
      }
    }
    return { declared, others };
  }

  private bind(site: DefinitionSite): Binding | undefined {
    const { ref, fixed, use } = site.node.attributes;
    const declaration = ref === undefined ? site : this.definitions.resolve('attribute', site, ref);
    if (!declaration) return undefined;
    const isOptional = use !== 'required';
    if (declaration !== site && fixed === undefined) {
      const global = this.at(declaration);
      return global && { ...global, isOptional };
    }
    const { node } = declaration;
    const isUntyped = node.attributes.type === undefined && !childOf(node, 'simpleType');
    if (isUntyped && fixed === undefined) return undefined;
    const simpleType = isUntyped ? this.simpleTypes.anyText() : this.simpleTypes.givenBy(declaration, 'type');
    return simpleType && { ...bindingFor(simpleType, site.node), isOptional };
  }
}
