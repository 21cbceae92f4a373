import { XSD_NAMESPACE, XSI_NAMESPACE, type ExpandedName } from '../../xml/namespaces.js';
import { childOf, type Space } from '../documents/schema-node.js';
import { shorten, type SchemaFault } from '../fault.js';
import type { SchemaPart } from '../locating/loader.js';
import { SchemaLimit } from '../limits.js';
import { nameKey, tokens } from '../names.js';
import { builtInType } from '../../datatypes/index.js';
import type { XsdVersion } from '../../datatypes/simple-type.js';
import { Attributes } from './attributes.js';
import { ComplexTypes } from './complex-types.js';
import { Definitions, within, type DefinitionSite } from './definitions.js';
import { ANY_TYPE, UNKNOWN_TYPE, type ElementType } from './element-type.js';
import { Particles } from './particles.js';
import { SimpleTypes } from './simple-types.js';
import { SiteMemo } from './site-memo.js';

/** A schema with all that it includes and imports. It is shared by every document that uses those files. */
export class Schema {
  readonly definitions: Definitions;
  readonly simpleTypes: SimpleTypes;
  readonly attributes: Attributes;
  readonly types: ComplexTypes;
  private readonly particles: Particles;
  private readonly elementTypes = new SiteMemo(
    (site) => this.findTypeOf(site),
    (site, message) => this.definitions.report(site, message),
  );
  private faults: readonly SchemaFault[] | undefined;

  constructor(
    parts: readonly SchemaPart[],
    private readonly version: XsdVersion,
  ) {
    this.definitions = new Definitions(parts);
    this.simpleTypes = new SimpleTypes(this.definitions, version);
    this.attributes = new Attributes(this.definitions, this.simpleTypes);
    this.particles = new Particles(this.definitions);
    this.types = new ComplexTypes(this.definitions, this.simpleTypes, this.attributes, this.particles);
  }

  /** Goes through the whole schema once. Its faults come in the order of their places, whatever was compiled before. */
  audit(): readonly SchemaFault[] {
    return (this.faults ??= this.auditOf(this.definitions.all).sort(byPlace));
  }

  /** Goes through some definitions, and what they build on. */
  auditOf(sites: Iterable<DefinitionSite>): SchemaFault[] {
    for (const site of sites) this.auditSite(site);
    return [...this.definitions.faults];
  }

  typeOf(element: DefinitionSite): ElementType {
    return this.elementTypes.get(element) ?? UNKNOWN_TYPE;
  }

  /** The names of the elements that a global element may stand in for. */
  headsOf(element: DefinitionSite): ExpandedName[] {
    const heads = new Map<string, ExpandedName>();
    const members = new Set([element]);
    for (const member of members) {
      for (const qName of tokens(member.node.attributes.substitutionGroup)) {
        const name = this.definitions.nameIn(member, qName);
        if (name) heads.set(nameKey(name), name);
        const head = name && this.definitions.find('element', name);
        if (head && members.size < SchemaLimit.Nesting) members.add(head);
      }
    }
    return [...heads.values()];
  }

  private findTypeOf(element: DefinitionSite): ElementType {
    // The first alternative applies for certain only if it has no test, and tests are XPath.
    const alternative = childOf(element.node, 'alternative');
    if (alternative?.attributes.test !== undefined) return UNKNOWN_TYPE;
    const site = alternative ? within(element, alternative) : element;
    const { type, substitutionGroup } = site.node.attributes;
    if (type !== undefined) return this.types.named(site, type);
    const inline = childOf(site.node, 'simpleType', 'complexType');
    if (inline) return this.types.at(within(site, inline));
    const [headName] = tokens(substitutionGroup);
    if (headName === undefined) return ANY_TYPE;
    const head = this.definitions.resolve('element', site, headName);
    return head ? this.typeOf(head) : UNKNOWN_TYPE;
  }

  private auditSite(site: DefinitionSite): void {
    const { kind, attributes, children } = site.node;
    const { ref, name, memberTypes, substitutionGroup } = attributes;
    const type = attributes.type ?? attributes.base ?? attributes.itemType;
    if (ref !== undefined) this.auditReference(site, kind as Space, ref);
    else if (type !== undefined) this.auditReference(site, 'type', type);
    if (memberTypes !== undefined) {
      for (const member of tokens(memberTypes)) this.auditReference(site, 'type', member);
    }
    if (substitutionGroup !== undefined) {
      for (const head of tokens(substitutionGroup)) this.auditReference(site, 'element', head);
      this.typeOf(site);
    }
    if (kind === 'simpleType' || kind === 'complexType') this.types.at(site);
    else if (kind === 'group') this.particles.at(site);
    else if (kind === 'attribute' && type !== undefined) this.simpleTypes.named(site, type);
    const value = attributes.fixed ?? attributes.default;
    if (value !== undefined && name !== undefined) this.auditValue(site, value);
    for (let index = 0; index < children.length; index++) this.auditSite(within(site, children[index]));
  }

  private auditReference(site: DefinitionSite, space: Space, qName: string): void {
    if (this.definitions.resolve(space, site, qName)) return;
    const name = this.definitions.nameIn(site, qName);
    if (!name) return this.definitions.report(site, `The prefix of ${shorten(qName)} is not declared`);
    if (name.namespace === XSI_NAMESPACE) return;
    if (name.namespace === XSD_NAMESPACE) {
      if (space !== 'type' || name.localName === 'anyType' || builtInType(name.localName, this.version))
        return;
      if (builtInType(name.localName, '1.1')) {
        return this.definitions.report(site, `The type ${shorten(qName)} needs XSD 1.1`);
      }
    }
    this.definitions.report(site, `The ${space} ${shorten(qName)} is not defined`, { ...name, space });
  }

  private auditValue(site: DefinitionSite, value: string): void {
    const { kind, attributes, namespaces } = site.node;
    const type = kind === 'element' ? this.typeOf(site).text : this.simpleTypes.givenBy(site, 'type');
    if (!type?.check(value, namespaces)) return;
    const constraint = attributes.fixed === undefined ? 'default' : 'fixed';
    const message = `The ${constraint} value of ${shorten(attributes.name!)} is not a valid ${type.name}`;
    this.definitions.report(site, message);
  }
}

function byPlace({ declaration: a }: SchemaFault, { declaration: b }: SchemaFault): number {
  if (!a || !b) return Number(!a) - Number(!b);
  return a.url === b.url ? a.line - b.line || a.column - b.column : a.url < b.url ? -1 : 1;
}
