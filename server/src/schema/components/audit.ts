import { builtInType } from '../../datatypes/index.js';
import type { XsdVersion } from '../../datatypes/simple-type.js';
import { XSD_NAMESPACE, XSI_NAMESPACE } from '../../xml/namespaces.js';
import type { Space } from '../documents/schema-node.js';
import { shorten, type SchemaFault } from '../fault.js';
import { tokens } from '../names.js';
import type { ComplexTypes } from './complex-types.js';
import { type Definitions, type DefinitionSite, within } from './definitions.js';
import type { ElementType } from './element-type.js';
import type { Particles } from './particles.js';
import type { SimpleTypes } from './simple-types.js';

/** The compilers of one schema. Each reports the faults that it meets to `definitions`. */
interface Compilers {
  readonly definitions: Definitions;
  readonly simpleTypes: SimpleTypes;
  readonly types: ComplexTypes;
  readonly particles: Particles;
  typeOf(element: DefinitionSite): ElementType;
}

/** What is known of a definition or declaration, with all that is written inside it. */
interface AuditResult {
  readonly faults: SchemaFault[];
  /** The definitions that its own type depends on. Those of its child elements are not among them. */
  readonly dependencies: DefinitionSite[];
}

/** Looks for a schema's own faults, by compiling what a document may never need. */
export class Audit {
  private readonly results = new Map<DefinitionSite, AuditResult>();

  constructor(
    private readonly schema: Compilers,
    private readonly version: XsdVersion,
  ) {}

  /** The faults in these and in what they depend on, in the order of their places. */
  faultsBehind(sites: Iterable<DefinitionSite>): SchemaFault[] {
    const reached = new Set(sites);
    const faults: SchemaFault[] = [];
    for (const site of reached) {
      let result = this.results.get(site);
      if (!result) {
        this.results.set(site, (result = { faults: [], dependencies: [] }));
        this.visit(site, result, true);
      }
      for (const fault of result.faults) faults.push(fault);
      for (const dependency of result.dependencies) reached.add(dependency);
    }
    return faults.sort(byPlace);
  }

  private visit(site: DefinitionSite, result: AuditResult, isOutermost: boolean): void {
    const { schema } = this;
    const { kind, attributes, children, declaration } = site.node;
    const { ref, name, memberTypes, substitutionGroup } = attributes;
    const dependencies = isOutermost || kind !== 'element' ? result.dependencies : undefined;
    const type = attributes.type ?? attributes.base ?? attributes.itemType;
    if (ref !== undefined) this.follow(site, kind as Space, ref, dependencies);
    else if (type !== undefined) this.follow(site, 'type', type, dependencies);
    if (memberTypes !== undefined) {
      for (const member of tokens(memberTypes)) this.follow(site, 'type', member, dependencies);
    }
    if (substitutionGroup !== undefined) {
      for (const head of tokens(substitutionGroup)) this.follow(site, 'element', head, dependencies);
      schema.typeOf(site);
    }
    if (kind === 'simpleType' || kind === 'complexType') schema.types.at(site);
    else if (kind === 'group') schema.particles.at(site);
    else if (kind === 'attribute' && type !== undefined) schema.simpleTypes.named(site, type);
    const value = attributes.fixed ?? attributes.default;
    if (value !== undefined && name !== undefined) this.checkValue(site, value);
    for (let index = 0; index < children.length; index++)
      this.visit(within(site, children[index]), result, false);
    const faults = declaration && schema.definitions.faults.get(declaration);
    if (faults) for (const fault of faults) result.faults.push(fault);
  }

  private follow(
    site: DefinitionSite,
    space: Space,
    qName: string,
    dependencies: DefinitionSite[] | undefined,
  ): void {
    const { definitions } = this.schema;
    const definition = definitions.resolve(space, site, qName);
    if (definition) return void dependencies?.push(definition);
    const name = definitions.nameIn(site, qName);
    if (!name) return definitions.report(site, `The prefix of ${shorten(qName)} is not declared`);
    if (name.namespace === XSI_NAMESPACE) return;
    if (name.namespace === XSD_NAMESPACE) {
      if (space !== 'type' || name.localName === 'anyType' || builtInType(name.localName, this.version))
        return;
      if (builtInType(name.localName, '1.1')) {
        return definitions.report(site, `The type ${shorten(qName)} needs XSD 1.1`);
      }
    }
    definitions.report(site, `The ${space} ${shorten(qName)} is not defined`, { ...name, space });
  }

  private checkValue(site: DefinitionSite, value: string): void {
    const { kind, attributes, namespaces } = site.node;
    const type =
      kind === 'element' ? this.schema.typeOf(site).text : this.schema.simpleTypes.givenBy(site, 'type');
    if (!type?.check(value, namespaces)) return;
    const constraint = attributes.fixed === undefined ? 'default' : 'fixed';
    const message = `The ${constraint} value of ${shorten(attributes.name!)} is not a valid ${type.name}`;
    this.schema.definitions.report(site, message);
  }
}

function byPlace({ declaration: a }: SchemaFault, { declaration: b }: SchemaFault): number {
  if (!a || !b) return Number(!a) - Number(!b);
  return a.url === b.url ? a.line - b.line || a.column - b.column : a.url < b.url ? -1 : 1;
}
