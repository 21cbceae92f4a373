import { XSD_NAMESPACE, XSI_NAMESPACE, type ExpandedName } from '../../xml/namespaces.js';
import { childOf, type Space } from '../documents/schema-node.js';
import { shorten, type Fault } from '../fault.js';
import type { Part } from '../finding/loader.js';
import { Limit } from '../limits.js';
import { nameKey, tokens } from '../names.js';
import { builtInType } from '../types/index.js';
import type { XsdVersion } from '../types/simple-type.js';
import { Attributes } from './attributes.js';
import { ComplexTypes } from './complex-types.js';
import { Definitions, within, type Site } from './definitions.js';
import { ANY_TYPE, UNKNOWN_TYPE, type ElementType } from './element-type.js';
import { Particles } from './particles.js';
import { SimpleTypes } from './simple-types.js';
import { SiteMemo } from './site-memo.js';

/** The attributes that refer to a definition, with the symbol space that each looks in. `ref` looks in its node's. */
const REFERENCES: readonly (readonly [attribute: string, space?: Space])[] = [
  ['type', 'type'],
  ['base', 'type'],
  ['itemType', 'type'],
  ['memberTypes', 'type'],
  ['substitutionGroup', 'element'],
  ['ref'],
];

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
  private faults: readonly Fault[] | undefined;

  constructor(
    parts: readonly Part[],
    private readonly version: XsdVersion,
  ) {
    this.definitions = new Definitions(parts);
    this.simpleTypes = new SimpleTypes(this.definitions, version);
    this.attributes = new Attributes(this.definitions, this.simpleTypes);
    this.particles = new Particles(this.definitions);
    this.types = new ComplexTypes(this.definitions, this.simpleTypes, this.attributes, this.particles);
  }

  /**
   * Goes through the whole schema once, in a fixed order. Call it before any other use, so that neither the
   * faults nor where a cycle is cut depend on which document came first.
   */
  audit(): readonly Fault[] {
    if (!this.faults) {
      for (const site of this.definitions.all) this.auditSite(site);
      this.faults = [...this.definitions.faults];
    }
    return this.faults;
  }

  typeOf(element: Site): ElementType {
    return this.elementTypes.get(element) ?? UNKNOWN_TYPE;
  }

  /** The names of the elements that a global element may stand in for. */
  headsOf(element: Site): ExpandedName[] {
    const heads = new Map<string, ExpandedName>();
    const members = new Set([element]);
    for (const member of members) {
      for (const qName of tokens(member.node.attributes.substitutionGroup)) {
        const name = this.definitions.nameIn(member, qName);
        if (name) heads.set(nameKey(name), name);
        const head = name && this.definitions.find('element', name);
        if (head && members.size < Limit.Nesting) members.add(head);
      }
    }
    return [...heads.values()];
  }

  private findTypeOf(element: Site): ElementType {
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

  private auditSite(site: Site): void {
    const { kind, attributes, children } = site.node;
    for (const [attribute, space] of REFERENCES) {
      if (attributes[attribute] === undefined) continue;
      for (const qName of tokens(attributes[attribute]))
        this.auditReference(site, space ?? (kind as Space), qName);
    }
    if (kind === 'simpleType' || kind === 'complexType') this.types.at(site);
    else if (kind === 'group' || kind === 'sequence' || kind === 'choice') this.particles.at(site);
    else if (attributes.substitutionGroup !== undefined) this.typeOf(site);
    else if (kind === 'attribute' && attributes.type !== undefined)
      this.simpleTypes.named(site, attributes.type);
    const value = attributes.fixed ?? attributes.default;
    if (value !== undefined && attributes.name !== undefined) this.auditValue(site, value);
    for (const child of children) this.auditSite(within(site, child));
  }

  private auditReference(site: Site, space: Space, qName: string): void {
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
    this.definitions.report(site, `The ${space} ${shorten(qName)} is not defined`, name.namespace);
  }

  private auditValue(site: Site, value: string): void {
    const { kind, attributes, namespaces } = site.node;
    const type = kind === 'element' ? this.typeOf(site).text : this.simpleTypes.givenBy(site, 'type');
    if (!type?.check(value, namespaces)) return;
    const constraint = attributes.fixed === undefined ? 'default' : 'fixed';
    const message = `The ${constraint} value of ${shorten(attributes.name!)} is not a valid ${type.name}`;
    this.definitions.report(site, message);
  }
}
