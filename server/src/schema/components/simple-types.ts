import { childOf, FACETS, type SchemaNode } from '../documents/schema-node.js';
import { shorten } from '../fault.js';
import { SchemaLimit } from '../limits.js';
import { tokens } from '../names.js';
import { builtInType, listOf, restrict, unionOf } from '../../datatypes/index.js';
import type { Declaration, Facet, SimpleType, XsdVersion } from '../../datatypes/simple-type.js';
import { within, type Definitions, type DefinitionSite } from './definitions.js';
import { describeDefinition, SiteMemo } from './site-memo.js';

/** Compiles `xs:simpleType`s. One that depends on anything unknown is `undefined`. */
export class SimpleTypes {
  private readonly compiled = new SiteMemo(
    (site) => this.compile(site),
    (site, message) => this.definitions.report(site, message),
  );
  /** Unions of unions double the work of a check at each level, so their size is counted. */
  private readonly partCounts = new Map<SimpleType, number>();

  constructor(
    private readonly definitions: Definitions,
    private readonly version: XsdVersion,
  ) {}

  at(site: DefinitionSite): SimpleType | undefined {
    return this.compiled.get(site);
  }

  /** The type of text that a schema says nothing about. */
  anyText(): SimpleType {
    return builtInType('anySimpleType', this.version)!;
  }

  named(site: DefinitionSite, qName: string): SimpleType | undefined {
    const builtInName = this.definitions.builtInName(site, qName);
    const builtIn = builtInName === undefined ? undefined : builtInType(builtInName, this.version);
    if (builtIn) return builtIn;
    const definition = this.definitions.resolve('type', site, qName);
    if (definition?.node.kind === 'simpleType') return this.at(definition);
    if (definition) this.definitions.report(site, `The type ${shorten(qName)} is not a simple type`);
    return undefined;
  }

  /** The type that a node names in an attribute, or else holds as its child. */
  givenBy(site: DefinitionSite, attribute: string): SimpleType | undefined {
    const qName = site.node.attributes[attribute];
    if (qName !== undefined) return this.named(site, qName);
    const inline = childOf(site.node, 'simpleType');
    return inline && this.at(within(site, inline));
  }

  /** `base` with the facets in `restriction`, as the type that `site` defines. */
  restricted(base: SimpleType, restriction: SchemaNode, site: DefinitionSite): SimpleType | undefined {
    return this.withinSizeLimit(site, [base], () =>
      restrict(base, facetsIn(restriction), this.describe(site)),
    );
  }

  private compile(site: DefinitionSite): SimpleType | undefined {
    const node = childOf(site.node, 'restriction', 'list', 'union');
    if (!node) {
      this.definitions.report(site, `${describeDefinition(site)} has no restriction, list or union`);
      return undefined;
    }
    const derivation = within(site, node);
    if (node.kind === 'restriction') {
      const base = this.givenBy(derivation, 'base');
      return base && this.restricted(base, node, site);
    }
    if (node.kind === 'list') {
      const item = this.givenBy(derivation, 'itemType');
      return item && this.withinSizeLimit(site, [item], () => listOf(item, this.describe(site)));
    }
    const members = [
      ...tokens(node.attributes.memberTypes).map((qName) => this.named(derivation, qName)),
      ...node.children
        .filter(({ kind }) => kind === 'simpleType')
        .map((inline) => this.at(within(site, inline))),
    ];
    if (members.length === 0 || !members.every((member) => member !== undefined)) return undefined;
    return this.withinSizeLimit(site, members, () => unionOf(members, this.describe(site)));
  }

  private withinSizeLimit(
    site: DefinitionSite,
    parts: SimpleType[],
    build: () => SimpleType,
  ): SimpleType | undefined {
    const count = parts.reduce((sum, part) => sum + (this.partCounts.get(part) ?? 1), 1);
    if (count > SchemaLimit.TypeParts) {
      this.definitions.report(
        site,
        `${describeDefinition(site)} is made of more than ${SchemaLimit.TypeParts} types`,
      );
      return undefined;
    }
    const type = build();
    if (!parts.includes(type)) this.partCounts.set(type, count);
    return type;
  }

  private describe({ node }: DefinitionSite) {
    const report = (message: string, declaration?: Declaration) => {
      this.definitions.add({ message, declaration: declaration ?? node.declaration });
    };
    return { name: node.attributes.name, declaration: node.declaration, report };
  }
}

export function facetsIn(restriction: SchemaNode): Facet[] {
  return restriction.children.flatMap(({ kind, attributes: { value }, declaration, namespaces }) =>
    FACETS.includes(kind) && value !== undefined ? { name: kind, value, declaration, namespaces } : [],
  );
}
