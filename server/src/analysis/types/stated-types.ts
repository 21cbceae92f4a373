import { detach } from '../../../../shared/src/text/detach.js';
import { builtInType } from '../../datatypes/index.js';
import type { SimpleType, XsdVersion } from '../../datatypes/simple-type.js';
import { type Payload, type TypeSource, XSI_TYPE } from '../../typing/typing.js';
import { XSD_NAMESPACE, XSI_NAMESPACE, type ExpandedName } from '../../xml/namespaces.js';
import type { Tag } from '../../xml/tag.js';

/** What a start tag says about its own content. */
export interface Statement {
  /** Set when the tag names a type, be it known or not. */
  source: TypeSource | undefined;
  builtIn: SimpleType | undefined;
  isNil: boolean;
  hasSchemaInstanceAttribute: boolean;
}

const RDF_DATATYPE: TypeSource = { kind: 'document', name: 'rdf:datatype' };
const RDF_NAMESPACE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';

/** SOAP toolkits still write the namespaces of XML Schema's drafts. */
const DRAFT_NAMESPACES = ['http://www.w3.org/1999/XMLSchema', 'http://www.w3.org/2000/10/XMLSchema'];
const INSTANCE_NAMESPACES = [XSI_NAMESPACE, ...DRAFT_NAMESPACES.map((namespace) => `${namespace}-instance`)];
const BORROWING_NAMESPACES = [...DRAFT_NAMESPACES, 'http://schemas.xmlsoap.org/soap/encoding/'];
const BORROWED_NAMES = new Map([
  ['base64', 'base64Binary'],
  ['timeInstant', 'dateTime'],
  ['timeDuration', 'duration'],
]);

/** What a DOCTYPE's defaults may state in a tag's place. */
const STATING_NAMES: readonly ExpandedName[] = [
  ...['type', 'nil', 'schemaLocation', 'noNamespaceSchemaLocation'].map((localName) => ({
    namespace: XSI_NAMESPACE,
    localName,
  })),
  { namespace: RDF_NAMESPACE, localName: 'datatype' },
];

export function readStatement(tag: Tag, version: XsdVersion): Statement | undefined {
  // On a declaration, xsi:type is a slip for `type`: a declaration is no value.
  if (tag.namespace === XSD_NAMESPACE && /^(element|attribute)$/.test(tag.localName)) return undefined;
  let statement: Statement | undefined;
  for (let order = 0; order < tag.attributeCount; order++) {
    const attribute = tag.attributes[order];
    const namespace = tag.namespaceOf(attribute);
    const { localName } = attribute.name;
    if (isStating(namespace, localName))
      statement = withAttribute(statement, tag, { namespace, localName }, tag.valueOf(attribute), version);
  }
  for (const name of tag.defaults ? STATING_NAMES : []) {
    const value = tag.attribute(name.namespace, name.localName);
    if (value !== undefined) statement = withAttribute(statement, tag, name, value, version);
  }
  return statement;
}

function isStating(namespace: string, localName: string): boolean {
  return INSTANCE_NAMESPACES.includes(namespace) || (localName === 'datatype' && namespace === RDF_NAMESPACE);
}

function withAttribute(
  statement: Statement | undefined,
  tag: Tag,
  { namespace, localName }: ExpandedName,
  written: string | undefined,
  version: XsdVersion,
): Statement {
  statement ??= { source: undefined, builtIn: undefined, isNil: false, hasSchemaInstanceAttribute: false };
  statement.hasSchemaInstanceAttribute ||= namespace === XSI_NAMESPACE;
  const value = written?.trim() ?? '';
  if (namespace === RDF_NAMESPACE) {
    statement.source = RDF_DATATYPE;
    const isBuiltIn = value.startsWith(`${XSD_NAMESPACE}#`);
    statement.builtIn = isBuiltIn ? builtInType(value.slice(XSD_NAMESPACE.length + 1), version) : undefined;
  } else if (localName === 'type') {
    const name = tag.namespaces.expand(value);
    statement.source = XSI_TYPE;
    statement.builtIn = name && builtInNamed(name.namespace, name.localName, version);
  } else if (localName === 'nil' || localName === 'null') statement.isNil = value === 'true' || value === '1';
  return statement;
}

const MEDIA_TYPE_ATTRIBUTE = /^(mime-?(code|type)|(content-?|media-?)?type)$/i;
const FILE_NAME_ATTRIBUTE = /^file-?name$/i;
const OTHER_NAME_ATTRIBUTE = /^(name|id)$/i;
const LONGEST_DESCRIPTION = 255;

/** The media type and file name that a tag gives to its binary content, by the names that formats commonly use. */
export function readPayload(tag: Tag): Payload | undefined {
  let payload: Payload | undefined;
  for (let order = 0; order < tag.attributeCount; order++) {
    const attribute = tag.attributes[order];
    const { localName } = attribute.name;
    if (
      ![MEDIA_TYPE_ATTRIBUTE, FILE_NAME_ATTRIBUTE, OTHER_NAME_ATTRIBUTE].some((name) => name.test(localName))
    )
      continue;
    if ((tag.valueOf(attribute)?.length ?? 0) > LONGEST_DESCRIPTION) continue;
    const value = () => detach(tag.valueOf(attribute) ?? '');
    if (MEDIA_TYPE_ATTRIBUTE.test(localName)) {
      if (/^\s*[a-z]+\/[\w.+-]+\s*(;|$)/i.test(value())) payload = { ...payload, mediaType: value() };
    } else if (FILE_NAME_ATTRIBUTE.test(localName)) payload = { ...payload, fileName: value() };
    else if (OTHER_NAME_ATTRIBUTE.test(localName) && /.\.[a-z\d]{2,4}$/.test(value())) {
      payload = { fileName: value(), ...payload };
    }
  }
  return payload;
}

function builtInNamed(namespace: string, localName: string, version: XsdVersion): SimpleType | undefined {
  if (namespace === XSD_NAMESPACE) return builtInType(localName, version);
  if (!BORROWING_NAMESPACES.includes(namespace)) return undefined;
  return builtInType(BORROWED_NAMES.get(localName) ?? localName, version);
}
