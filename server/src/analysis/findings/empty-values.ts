import { trimXmlSpace } from '../../../../shared/src/text/characters.js';
import type { Literal } from '../literals/literal.js';

/** What its declaration allows instead of an empty value that is invalid, as the end of a sentence. */
export function waysToSayNothing(literal: Literal): string | undefined {
  const { isNillable, isOptional } = literal.binding!;
  if (!(isNillable || isOptional) || !isEmpty(literal)) return undefined;
  const noun = literal.site.isAttribute ? 'attribute' : 'element';
  if (!isNillable) return `The ${noun} is optional, so it can be left out`;
  return isOptional
    ? 'The element is nillable and optional, so it can say xsi:nil="true" or be left out'
    : 'The element is nillable, so it can say xsi:nil="true"';
}

function isEmpty(literal: Literal): boolean {
  return !literal.isLong && trimXmlSpace(literal.text) === '';
}
