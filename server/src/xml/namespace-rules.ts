// The constraints of Namespaces in XML on one start tag.
import { trimXmlSpace } from '../../../shared/src/text/characters.js';
import type { Cursor } from './cursor.js';
import { shortName } from './messages.js';
import { nameFault } from './name-characters.js';
import type { Name } from './names.js';
import { UNREADABLE_NAMESPACE, XML_NAMESPACE, XMLNS_NAMESPACE, XSI_NAMESPACE } from './namespaces.js';
import type { Attribute, Tag } from './tag.js';

export function checkNamespaces<Data>(cursor: Cursor<Data>, tag: Tag): void {
  if (tag.name.hasColon) checkName(cursor, tag, tag.name, tag.start + 1, tag.nameEnd);
  let prefixedCount = 0;
  for (let order = 0; order < tag.attributeCount; order++) {
    const attribute = tag.attributes[order];
    const { name } = attribute;
    if (name.declaredPrefix !== undefined) checkDeclaration(cursor, tag, attribute);
    else if (name.hasColon) {
      prefixedCount++;
      checkName(cursor, tag, name, attribute.nameStart, attribute.nameEnd);
      if (name.localName === 'type' && tag.namespaceOf(attribute) === XSI_NAMESPACE)
        checkTypeName(cursor, tag, attribute);
    }
  }
  if (prefixedCount > 1) checkUniqueness(cursor, tag);
}

/** These are warnings, because parsers that know nothing of namespaces accept them, and some formats rely on that. */
function checkName<Data>(cursor: Cursor<Data>, tag: Tag, name: Name, from: number, to: number): void {
  const { prefix } = name;
  if (!name.isQualifiedName) {
    const message = `Parsers that know namespaces refuse ${shortName(name.text)}: a name has at most one colon, with a name on each side`;
    cursor.reportOnce(`name ${name.text}`, 'xml-namespace', message, from, to);
  } else if (name.isPrefixDeclaredIn(tag.namespaces)) return;
  else if (prefix === 'xmlns')
    cursor.report('xml-syntax', 'An element cannot have the prefix xmlns', from, to);
  else if (!cursor.prolog.entities.isIncomplete)
    cursor.reportOnce(`prefix ${prefix}`, 'xml-namespace', undeclared(prefix), from, to);
}

function checkTypeName<Data>(cursor: Cursor<Data>, tag: Tag, attribute: Attribute): void {
  const value = trimXmlSpace(tag.valueOf(attribute) ?? '');
  const prefix = value.slice(0, Math.max(0, value.indexOf(':')));
  if (
    tag.namespaces.resolve(prefix) !== undefined ||
    nameFault(prefix) ||
    cursor.prolog.entities.isIncomplete
  )
    return;
  const message = `${undeclared(prefix)}. Until then, xsi:type names no type`;
  cursor.report('invalid-value', message, attribute.valueStart, attribute.valueEnd);
}

function undeclared(prefix: string): string {
  const shown = shortName(prefix);
  return `The prefix ${shown} is not declared: add xmlns:${shown}="…" to this element or to one around it`;
}

function checkDeclaration<Data>(cursor: Cursor<Data>, tag: Tag, attribute: Attribute): void {
  const { name, nameStart, nameEnd } = attribute;
  if (!name.isQualifiedName) return checkName(cursor, tag, name, nameStart, nameEnd);
  const message = declarationFault(name.declaredPrefix!, tag.valueOf(attribute), cursor.prolog.isXml11);
  if (message) cursor.report('xml-syntax', message, nameStart, nameEnd);
}

function declarationFault(
  prefix: string,
  namespace: string | undefined,
  isXml11: boolean,
): string | undefined {
  if (prefix === 'xmlns') return 'The prefix xmlns is reserved, and cannot be declared';
  if (namespace === undefined) return undefined;
  if (prefix === 'xml')
    return namespace === XML_NAMESPACE ? undefined : `The prefix xml always stands for ${XML_NAMESPACE}`;
  if (namespace === XML_NAMESPACE) return 'This namespace is reserved for the prefix xml';
  if (namespace === XMLNS_NAMESPACE) return 'This namespace is reserved, and cannot be declared';
  if (namespace === '' && prefix !== '' && !isXml11)
    return `The namespace of the prefix ${shortName(prefix)} cannot be empty`;
  return undefined;
}

/** The same name written twice has been reported already. */
function checkUniqueness<Data>(cursor: Cursor<Data>, tag: Tag): void {
  const firstByKey = new Map<string, Name>();
  for (const attribute of tag.attributes.slice(0, tag.attributeCount)) {
    const { name, nameStart, nameEnd } = attribute;
    if (name.prefix === '' || name.declaredPrefix !== undefined) continue;
    const namespace = tag.namespaceOf(attribute);
    if (namespace === UNREADABLE_NAMESPACE) continue;
    const key = `${name.localName} ${namespace}`;
    const first = firstByKey.get(key);
    if (!first) firstByKey.set(key, name);
    else if (first.text !== name.text) {
      const message = `This tag already has this attribute, as ${shortName(first.text)}: both prefixes stand for one namespace`;
      cursor.report('xml-syntax', message, nameStart, nameEnd);
    }
  }
}
