import { isXmlSpace } from '../../../shared/src/text/characters.js';
import { ConstrainedType } from './constrained-type.js';
import { lengthRange } from './bounds.js';
import {
  type PrefixResolver,
  Screening,
  type SimpleType,
  type TypeInfo,
  type TypeProblem,
} from './simple-type.js';
import {
  LENGTH_FACETS,
  type Screener,
  shiftedProblem,
  type ValueSpace,
  type FacetLimits,
} from './value-space.js';

/** Lists of `itemType`'s values, with white space between them. */
export function listOf(itemType: SimpleType, info: TypeInfo = {}): SimpleType {
  const item = ConstrainedType.of(itemType);
  if (item.itemType) {
    info.report?.(`The items of a list cannot be lists themselves, as ${item.name} is`, info.declaration);
    return listOf(item.itemType, info);
  }
  return new ConstrainedType({
    name: info.name ?? `list of ${item.name}`,
    builtIn: 'anySimpleType',
    declaration: info.declaration,
    space: listSpace(item),
    whiteSpace: 'collapse',
    itemType: item,
    partCount: 1 + (item.definition.partCount ?? 0),
  });
}

const enum Limit {
  /** A suggestion repeats the whole list, so a long one gets none. */
  CharactersSuggested = 1000,
  /** A longer list equals only the same literal. */
  ItemsCompared = 100_000,
}

function listSpace(item: ConstrainedType): ValueSpace {
  return {
    primitive: 'list',
    facetNames: LENGTH_FACETS,
    acceptsAnything: item.acceptsAnything,
    usesPrefixes: item.definition.space.usesPrefixes,
    screener: (limits) => listScreener(item, limits),
    check: (text, namespaces) => checkItems(item, text, namespaces),
    key: (text, namespaces) => listKey(item, text, namespaces),
    length: { unit: 'item', of: countItems },
  };
}

function listScreener(item: ConstrainedType, limits: FacetLimits): Screener {
  const [min, max] = lengthRange(limits);
  return (codes, start, end) => {
    let count = 0;
    for (let at = start; at < end; count++) {
      const itemStart = at;
      while (at < end && !isXmlSpace(codes[at])) at++;
      if (item.screen(codes, itemStart, at) === Screening.Unsure) return Screening.Unsure;
      while (at < end && isXmlSpace(codes[at])) at++;
    }
    return count >= min && count <= max ? Screening.Clean : Screening.Unsure;
  };
}

function checkItems(
  item: ConstrainedType,
  text: string,
  namespaces: PrefixResolver,
): TypeProblem | undefined {
  for (const { 0: part, index } of itemsOf(text)) {
    const problem = item.check(part, namespaces);
    if (!problem) continue;
    const inList = (value: string) => text.slice(0, index) + value + text.slice(index + part.length);
    const suggestions =
      text.length <= Limit.CharactersSuggested ? problem.suggestions?.map(inList) : undefined;
    return { ...shiftedProblem(problem, index), suggestions };
  }
  return undefined;
}

function listKey(item: ConstrainedType, text: string, namespaces: PrefixResolver): string {
  if (countItems(text) > Limit.ItemsCompared) return text;
  return Array.from(itemsOf(text), ([part]) => item.key(part, namespaces)).join('\0');
}

function itemsOf(text: string): Iterable<RegExpExecArray> {
  return text.matchAll(/[^ \t\n\r]+/g);
}

function countItems(normalized: string): number {
  let count = normalized === '' ? 0 : 1;
  for (let at = normalized.indexOf(' '); at >= 0; at = normalized.indexOf(' ', at + 1)) count++;
  return count;
}
