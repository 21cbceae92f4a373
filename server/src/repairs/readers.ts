import { followedBy, gathered } from '../../../shared/src/lists.js';
import { isDurationType } from '../../../shared/src/values/lexical/duration.js';
import type { PrefixResolver, SimpleType, TypeProblem } from '../datatypes/simple-type.js';
import { decodedOnce, readBase64 } from './base64.js';
import { readBoolean } from './boolean.js';
import { dateReadings, hasOneMeaning, isDateType } from './dates.js';
import { readAnyDuration } from '../dates/reading/duration.js';
import { readingsForFacet } from './facets.js';
import { readHex } from './hex.js';
import { readList } from './list.js';
import { isNumberType, readNumber } from './number.js';
import { SOFT_HYPHEN, withSoftHyphens } from './soft-hyphens.js';
import { plainText } from '../datatypes/plain-text.js';
import { LONGEST_SHORT_VALUE, onTopOf, reading, type Reading } from '../datatypes/reading.js';

/**
 * The readings of a faulty literal that its type accepts, facets included. A caller that wants only the safe
 * repair can turn `withGuesses` off, and then gets nothing if every reading has a doubt.
 */
export function readAs(
  type: SimpleType,
  text: string,
  problem: TypeProblem,
  namespaces: PrefixResolver,
  withGuesses = true,
): Reading[] {
  if (!text.includes(SOFT_HYPHEN)) return acceptedReadings(type, text, problem, namespaces, withGuesses);
  const read = (part: string) => readPart(type, part, namespaces);
  // A list would leave the choice to each item.
  const dropped = type.itemType
    ? read(text.replaceAll(SOFT_HYPHEN, ''))
    : acceptedReadings(type, text, problem, namespaces, true);
  return withSoftHyphens(text, type.builtIn, dropped, read);
}

/** A valid text is its own reading. */
function readPart(type: SimpleType, text: string, namespaces: PrefixResolver): Reading[] {
  const problem = type.check(text, namespaces);
  return problem ? readAs(type, text, problem, namespaces) : [reading(text)];
}

function acceptedReadings(
  type: SimpleType,
  text: string,
  problem: TypeProblem,
  namespaces: PrefixResolver,
  withGuesses: boolean,
): Reading[] {
  const candidates = possibleReadings(type, text, problem, namespaces, withGuesses);
  if (!withGuesses && candidates.every(({ doubts }) => doubts.length > 0)) return [];
  return gathered(candidates, (candidate) => {
    if (candidate.text === text) return [];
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
  const { itemType, memberTypes, builtIn } = type;
  let candidates: Reading[] = [];
  if (isDateType(type) && !breaksFacet(problem)) candidates = dateReadings(type, text, withGuesses);
  else if (itemType) candidates = readList(text, (item) => readPart(itemType, item, namespaces));
  else if (memberTypes) candidates = readUnion(memberTypes, text, namespaces);
  else if (!breaksFacet(problem) && text !== '') candidates = readAsBuiltIn(builtIn, text, withGuesses);
  return followedBy(candidates, readingsForFacet(type, text, problem));
}

/** Where one member takes a date whole, another that needs a part dropped or added gives it no second meaning. */
function readUnion(members: readonly SimpleType[], text: string, namespaces: PrefixResolver): Reading[] {
  const byMember = members.map((member) => ({ member, readings: readPart(member, text, namespaces) }));
  const ofDates = byMember.filter(({ member }) => isDateType(member));
  const whole = ofDates.filter(({ readings }) => readings.some(({ doubts }) => doubts.length === 0));
  const isSettled =
    whole.length > 0 &&
    hasOneMeaning(
      ofDates.map(({ member }) => member),
      text,
    );
  return byMember
    .filter((each) => !isSettled || whole.includes(each) || !ofDates.includes(each))
    .flatMap(({ readings }) => readings);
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
