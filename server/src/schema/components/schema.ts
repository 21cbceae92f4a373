import { type ExpandedName } from '../../xml/namespaces.js';
import { childOf } from '../documents/schema-node.js';
import { SchemaLimit } from '../limits.js';
import { nameKey, tokens } from '../names.js';
import type { XsdVersion } from '../../datatypes/simple-type.js';
import { Attributes } from './attributes.js';
import { Audit } from './audit.js';
import { ComplexTypes } from './complex-types.js';
import { Definitions, within, type DefinitionSite, type SchemaPart } from './definitions.js';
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
  readonly particles: Particles;
  private readonly elementTypes = new SiteMemo(
    (site) => this.findTypeOf(site),
    (site, message) => this.definitions.report(site, message),
  );
  readonly audit: Audit;

  constructor(parts: readonly SchemaPart[], version: XsdVersion) {
    this.definitions = new Definitions(parts);
    this.simpleTypes = new SimpleTypes(this.definitions, version);
    this.attributes = new Attributes(this.definitions, this.simpleTypes);
    this.particles = new Particles(this.definitions);
    this.types = new ComplexTypes(this.definitions, this.simpleTypes, this.attributes, this.particles);
    this.audit = new Audit(this, version);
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
}
