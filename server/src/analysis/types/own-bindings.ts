import type { DocumentSchemas } from '../../schema/index.js';
import type { Binding } from '../../typing/typing.js';
import { findInStartTags } from '../../xml/find-element.js';
import { XSD_NAMESPACE } from '../../xml/namespaces.js';
import { offsetFinder } from '../../xml/offsets.js';
import type { TextSource } from '../../xml/text-source.js';
import { WSDL_NAMESPACES } from '../../schema/names.js';

const SCHEMA_HOSTS = [XSD_NAMESPACE, ...WSDL_NAMESPACES];
/** Such a document is compiled whole, and again after every edit. */
const LARGEST_SCHEMA_DOCUMENT = 8 << 20;
const ROOT_SEARCH = 64 << 10;

/** For a schema or WSDL document: the types of its facet, default and fixed values, by source offset. */
export function ownBindingsOf(
  source: TextSource,
  schemas: DocumentSchemas,
): Map<number, Binding> | undefined {
  if (source.length > LARGEST_SCHEMA_DOCUMENT) return undefined;
  if (!findInStartTags(source, ROOT_SEARCH, (root) => SCHEMA_HOSTS.includes(root.namespace)))
    return undefined;
  const window = source.read(0, source.length);
  const text = window.text(0, window.length);
  const byIndex = schemas.ownLiterals(text);
  if (text.length === window.length) return byIndex;
  const offsetOf = offsetFinder(source);
  return new Map(
    [...byIndex].sort(([a], [b]) => a - b).map(([index, binding]) => [offsetOf(index), binding]),
  );
}
