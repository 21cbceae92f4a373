import { Char, isXmlSpace } from '../../../../shared/src/text/characters.js';
import { isNameCharacter, isNameStart } from '../../xml/name-characters.js';
import { blockRanges } from './unicode-blocks.js';

export type CharacterSet = (codePoint: number) => boolean;

export const isNotLineEnd: CharacterSet = (codePoint) =>
  codePoint !== Char.LineFeed && codePoint !== Char.CarriageReturn;

export function between(first: number, last: number): CharacterSet {
  return (codePoint) => codePoint >= first && codePoint <= last;
}

export function inAnySet(sets: readonly CharacterSet[]): CharacterSet {
  return sets.length === 1 ? sets[0] : (codePoint) => sets.some((set) => set(codePoint));
}

export function complement(set: CharacterSet): CharacterSet {
  return (codePoint) => !set(codePoint);
}

/** The set that a lower-case escape such as `\d` stands for. */
export function escapedSet(letter: string): CharacterSet | undefined {
  switch (letter) {
    case 's':
      return isXmlSpace;
    case 'i':
      return isNameStart;
    case 'c':
      return isNameCharacter;
    case 'd':
      return inCategories('Nd');
    case 'w':
      return complement(inCategories('P', 'Z', 'C'));
    default:
      return undefined;
  }
}

/** The set that `\p{name}` stands for: a general category, or `Is` and a block. */
export function propertySet(name: string): CharacterSet | undefined {
  if (CATEGORY.test(name)) return inCategories(name);
  if (!name.startsWith('Is')) return undefined;
  let set = blocks.get(name);
  if (!set) {
    const ranges = blockRanges(name.slice(2));
    if (ranges.length === 0) return undefined;
    blocks.set(name, (set = inAnySet(ranges.map(([first, last]) => between(first, last)))));
  }
  return set;
}

const CATEGORY = /^(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfons]?)$/;
const blocks = new Map<string, CharacterSet>();
const categoryExpressions = new Map<string, RegExp>();

/** The engine knows the categories. It takes a while to build one, so that waits for the first question. */
function inCategories(...names: string[]): CharacterSet {
  const source = `[${names.map((name) => `\\p{${name}}`).join('')}]`;
  return (codePoint) => {
    let expression = categoryExpressions.get(source);
    if (!expression) categoryExpressions.set(source, (expression = new RegExp(source, 'u')));
    return expression.test(String.fromCodePoint(codePoint));
  };
}
