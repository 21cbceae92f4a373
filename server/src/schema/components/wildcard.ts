import type { ExpandedName } from '../../xml/namespaces.js';
import { nameKey, tokens } from '../names.js';
import type { Definitions, DefinitionSite } from './definitions.js';

/** An `xs:any`. Strict and lax differ only in what they say about structure. */
export interface Wildcard {
  readonly kind: 'wildcard';
  readonly skips: boolean;
  /** `isSibling`: the same content model also declares an element of this name. */
  allows(name: ExpandedName, isSibling: boolean): boolean;
}

export const ANY_ELEMENT: Wildcard = { kind: 'wildcard', skips: false, allows: () => true };

export function readWildcard(site: DefinitionSite, definitions: Definitions): Wildcard {
  const { namespace = '##any', notNamespace, notQName, processContents } = site.node.attributes;
  const target = site.context.part.namespace;
  const isNegated = notNamespace !== undefined || namespace === '##any' || namespace === '##other';
  const list =
    notNamespace ?? (namespace === '##other' ? '##targetNamespace ##local' : isNegated ? '' : namespace);
  const listed = new Set(
    tokens(list).map((token) => (token === '##targetNamespace' ? target : token === '##local' ? '' : token)),
  );
  const exclusions = tokens(notQName);
  const excludedNames = new Set(
    exclusions.flatMap((qName) => definitions.nameIn(site, qName) ?? []).map(nameKey),
  );
  const excludesDefined = exclusions.includes('##defined');
  const excludesSiblings = exclusions.includes('##definedSibling');
  return {
    kind: 'wildcard',
    skips: processContents === 'skip',
    allows: (name, isSibling) =>
      listed.has(name.namespace) !== isNegated &&
      !excludedNames.has(nameKey(name)) &&
      !(excludesSiblings && isSibling) &&
      !(excludesDefined && definitions.find('element', name)),
  };
}
