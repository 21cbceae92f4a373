import { followedBy, gathered } from '../../../shared/src/lists.js';
import { isDurationType } from '../../../shared/src/values/lexical/duration.js';
import type { PrefixResolver, SimpleType, TypeProblem } from '../datatypes/simple-type.js';
import { decodedOnce, readBase64 } from './base64.js';
import { readBoolean } from './boolean.js';
import { dateReadings, isDateType } from './dates.js';
import { readAnyDuration } from '../dates/reading/duration.js';
import { readingsForFacet } from './facets.js';
import { readHex } from './hex.js';
import { readList } from './list.js';
import { isNumberType, readNumber } from './number.js';
import { plainText } from '../datatypes/plain-text.js';
import { LONGEST_SHORT_VALUE, onTopOf, reading, type Reading } from '../datatypes/reading.js';

/**
 * The readings of a faulty literal that its type accepts, facets included. A doubt is never lifted again, so
 * whoever wants only the safe repair can go without guesses.
 */
export function readAs(
  type: SimpleType,
  text: string,
  problem: TypeProblem,
  namespaces: PrefixResolver,
  withGuesses = true,
): Reading[] {
  return gathered(possibleReadings(type, text, problem, namespaces, withGuesses), (candidate) => {
    if (candidate.text === text || (!withGuesses && candidate.doubts.length > 0)) return [];
    const remaining = type.check(candidate.text, namespaces);
    if (!remaining) return [candidate];
    if (!isAtomic(type) || breaksFacet(problem) || remaining.suggestions) return [];
    // The spelling is mended, and now a facet objects.
    return readingsForFacet(type, candidate.text, remaining)
      .filter((adapted) => !type.check(adapted.text, namespaces))
      .map((adapted) => onTopOf(candidate, adapted));
  });
}

function possibleReadings(
  type: SimpleType,
  text: string,
  problem: TypeProblem,
  namespaces: PrefixResolver,
  withGuesses: boolean,
): Reading[] {
  if (problem.code === 'double-encoded') return decodedOnce(text);
  const readAsPart = (part: SimpleType, partText: string) => {
    const partProblem = part.check(partText, namespaces);
    return partProblem ? readAs(part, partText, partProblem, namespaces) : [reading(partText)];
  };
  const { itemType, memberTypes, builtIn } = type;
  let candidates: Reading[] = [];
  if (isDateType(type) && !breaksFacet(problem)) candidates = dateReadings(type, text, withGuesses);
  else if (itemType) candidates = readList(text, (item) => readAsPart(itemType, item));
  else if (memberTypes) candidates = memberTypes.flatMap((member) => readAsPart(member, text));
  else if (!breaksFacet(problem) && text !== '') candidates = readAsBuiltIn(builtIn, text, withGuesses);
  return followedBy(candidates, readingsForFacet(type, text, problem));
}

function readAsBuiltIn(builtIn: string, text: string, withGuesses: boolean): Reading[] {
  if (builtIn === 'base64Binary') return readBase64(text, withGuesses);
  if (builtIn === 'hexBinary') return readHex(text, withGuesses);
  if (text.length > LONGEST_SHORT_VALUE) return [];
  if (isDurationType(builtIn)) return readAnyDuration(text, builtIn);
  if (isNumberType(builtIn)) return readNumber(text, builtIn);
  if (builtIn === 'boolean') return readBoolean(text);
  return builtIn === 'language' ? readLanguage(text) : [];
}

/** Java and POSIX write `en_US`. */
function readLanguage(text: string): Reading[] {
  const tag = plainText(text).replaceAll('_', '-');
  return /^[a-z]{2,3}(?:-[a-z]{4})?(?:-[a-z]{2}|-\d{3})?$/i.test(tag) ? [reading(tag)] : [];
}

function isAtomic(type: SimpleType): boolean {
  return !type.itemType && !type.memberTypes;
}

function breaksFacet({ code }: TypeProblem): boolean {
  return code.startsWith('facet-') || code === 'fixed-value';
}
