import type { Problem } from '../../../shared/src/problem.js';
import { XSD_NAMESPACE } from '../xml/namespaces.js';
import { within, type DefinitionSite } from './components/definitions.js';
import { Schema } from './components/schema.js';
import { parseSchemaFile } from './documents/schema-file.js';
import { childOf, FACETS, type SchemaNode } from './documents/schema-node.js';
import type { SchemaFault } from './fault.js';
import { judgeOwnFaults } from './own-faults.js';
import { unexplained } from './problems.js';
import type { SchemaFinder } from './locating/finder.js';
import { assemble } from './locating/loader.js';
import { fileName } from './locations.js';
import { Pattern } from '../datatypes/patterns/pattern.js';
import { builtInType, customType, restrict } from '../datatypes/index.js';
import type { Declaration, SimpleType, XsdVersion } from '../datatypes/simple-type.js';
import type { Binding, TypeSource } from '../typing/typing.js';

const KEYWORDS = new Map([
  ['whiteSpace', ['preserve', 'replace', 'collapse']],
  ['explicitTimezone', ['required', 'prohibited', 'optional']],
]);

interface Examination {
  /** The types of its facet, default and fixed values, by the offset of each value's first character. */
  readonly literals: Map<number, Binding>;
  /** Those in its own text that the check of these values does not report. */
  readonly faults: SchemaFault[];
}

/** Compiles a schema that is itself the document. */
export function examineSchemaDocument(text: string, finder: SchemaFinder): Examination {
  const { url, version } = finder.request;
  const file = parseSchemaFile(text, url, version);
  const assembly = assemble({ file, baseUrl: url }, finder.locator, []);
  const schema = new Schema(assembly.parts, version);
  const source: TypeSource = { kind: 'schema', name: url === undefined ? XSD_NAMESPACE : fileName(url) };
  const ownNodes = new Set(file.schemas.flatMap(topLevelNodes));
  const ownSites = [...schema.definitions.all].filter(({ node }) => ownNodes.has(node));
  // While its markup is broken, whole definitions may be lost, and that has a finding already.
  if (!file.fault) schema.audit.faultsBehind(ownSites);
  const compiled = file.fault
    ? []
    : unexplained([...schema.definitions.faults.values()].flat(), assembly.faults);
  const faultsAt = new Map<Declaration | undefined, SchemaFault>();
  for (const fault of [...assembly.faults, ...compiled]) {
    if (!faultsAt.has(fault.declaration)) faultsAt.set(fault.declaration, fault);
  }

  const literals = new Map<number, Binding>();
  const ownFaults = new Map<SchemaNode, SchemaFault>();
  const visit = (site: DefinitionSite, parent: DefinitionSite | undefined, isInContent: boolean) => {
    const { node } = site;
    const type =
      node.literalStart < 0 ? undefined : typeOfLiteral(schema, site, parent, isInContent, version);
    if (type) literals.set(node.literalStart, { type, source, declaration: type.declaration });
    const fault = faultsAt.get(node.declaration);
    if (fault && !type?.check(literalOf(node), node.namespaces)) ownFaults.set(node, fault);
    const inContent = node.kind === 'simpleContent' || (isInContent && node.kind === 'restriction');
    for (const child of node.children) visit(within(site, child), site, inContent);
  };
  for (const site of ownSites) visit(site, undefined, false);
  for (const node of ownNodes) {
    const fault = node.literalStart < 0 ? faultsAt.get(node.declaration) : undefined;
    if (fault) ownFaults.set(node, fault);
  }
  const faults = url === undefined ? [] : judgeOwnFaults([...ownFaults.values()], file, finder);
  return { literals, faults };
}

function literalOf({ attributes }: SchemaNode): string {
  return attributes.value ?? attributes.fixed ?? attributes.default ?? '';
}

function topLevelNodes(schema: SchemaNode): SchemaNode[] {
  return schema.children.flatMap((node) => [node, ...node.children]);
}

function typeOfLiteral(
  schema: Schema,
  site: DefinitionSite,
  parent: DefinitionSite | undefined,
  isInContent: boolean,
  version: XsdVersion,
): SimpleType | undefined {
  const { kind, attributes } = site.node;
  if (kind === 'element') return childOf(site.node, 'alternative') ? undefined : schema.typeOf(site).text;
  if (kind === 'attribute') {
    const { ref } = attributes;
    const declaration = ref === undefined ? site : schema.definitions.resolve('attribute', site, ref);
    return declaration && schema.simpleTypes.givenBy(declaration, 'type');
  }
  if (!parent || !FACETS.includes(kind)) return undefined;
  if (kind === 'pattern') return typeOfPattern(attributes.value ?? '');
  if (kind !== 'enumeration' && !kind.endsWith('clusive')) return typeOfFacetValue(kind, version);
  const base = isInContent ? schema.types.restrictedText(parent) : schema.simpleTypes.givenBy(parent, 'base');
  // An exclusive bound may repeat its base's, and so lie outside the base.
  return base && kind.endsWith('Exclusive') ? builtInType(base.builtIn, version) : base;
}

/** For the facets whose value is not of the type that they restrict. */
function typeOfFacetValue(facet: string, version: XsdVersion): SimpleType | undefined {
  const keywords = KEYWORDS.get(facet);
  if (!keywords)
    return builtInType(facet === 'totalDigits' ? 'positiveInteger' : 'nonNegativeInteger', version);
  const facets = keywords.map((value) => ({ name: 'enumeration', value }));
  return restrict(builtInType('NMTOKEN', version)!, facets, { name: facet });
}

/**
 * Judges the pattern as written, since the white space around it counts. A fault is only a warning: processors
 * differ in the blocks that they know and the sizes that they take.
 */
function typeOfPattern(written: string): SimpleType {
  const check = (text: string): Problem | undefined => {
    const pattern = Pattern.parse(written);
    if (!('fault' in pattern)) return undefined;
    const message = `This pattern is ignored: ${pattern.fault}`;
    return { code: 'schema-problem', message, start: 0, end: text.length };
  };
  return customType({ name: 'regular expression', check });
}
