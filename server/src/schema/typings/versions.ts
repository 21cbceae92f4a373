import type { SimpleType } from '../../datatypes/simple-type.js';
import type { Binding, StartTag } from '../../typing/typing.js';
import type { AttributeSet } from '../components/attributes.js';
import { shorten, type SchemaFault } from '../fault.js';
import { nameKey } from '../names.js';

/**
 * The versions of a format often share a namespace. So a schema that was only found in the workspace is not used for
 * an element that states a version which the schema is not for.
 */
interface VersionAttribute {
  readonly localName: string;
  readonly binding: Binding;
}

const NAMES = ['version', 'Version', 'versao', 'versione', 'schemaVersion', 'SchemaVersion'];
const VERSION_NUMBER = /^\d+(\.\d+)+$/;
const LISTING_PATTERN = /^(?:[\d.|()]|\\\.)+$/;

/**
 * The attribute that says which version of a format a schema is for. It lists its numbers, since one that only gives
 * their shape is about the content. Inside a document a choice is about the content too, so there it allows just one.
 */
export function versionAttributeIn(
  { declared }: AttributeSet,
  isOutermost: boolean,
): VersionAttribute | undefined {
  for (const localName of NAMES) {
    const binding = declared.get(nameKey({ namespace: '', localName }));
    const count = binding ? listedCount(binding.type) : 0;
    if (binding && (isOutermost ? count > 0 : count === 1)) return { localName, binding };
  }
  return undefined;
}

export function refusalOfVersion(
  { localName, binding }: VersionAttribute,
  tag: StartTag,
): SchemaFault | undefined {
  const version = tag.attribute('', localName) ?? '';
  if (!VERSION_NUMBER.test(version) || !binding.type.check(version, tag.namespaces)) return undefined;
  const schema = `The schema ${shorten(binding.source.name)} in the workspace`;
  return {
    message: `${schema} is not used for <${shorten(tag.localName)}>, because it is not for version ${shorten(version)}`,
  };
}

function listedCount({ facets }: SimpleType): number {
  if (facets.some(({ name }) => name === 'fixed')) return 1;
  return facets.flatMap(({ name, value }) => {
    if (name === 'pattern') return LISTING_PATTERN.test(value) ? value.split('|') : [];
    return name === 'enumeration' ? value : [];
  }).length;
}
