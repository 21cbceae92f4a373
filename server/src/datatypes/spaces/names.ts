import { Char, isAsciiLetter } from '../../../../shared/src/text/characters.js';
import { toCodes } from '../../../../shared/src/text/codes.js';
import { isDigit } from '../../../../shared/src/values/lexical/digits.js';
import { characterFault, describeCharacter, quote } from '../../../../shared/src/values/messages.js';
import { isNameCharacter, isNameStart } from '../../xml/name-characters.js';
import { lengthRange } from '../bounds.js';
import { type PrefixResolver, Screening, type TypeProblem } from '../simple-type.js';
import { problemOf, shiftedProblem, type ValueSpace, wholeProblem } from '../value-space.js';
import { STRING_SPACE } from './strings.js';

type NameRule = 'NMTOKEN' | 'Name' | 'NCName';

/** The types that are one of XML's name productions; messages call it `typeName`. */
export function xmlNamesSpace(rule: NameRule, typeName: string): ValueSpace {
  const starts = asciiTable((code) => fitsName(rule, code, true));
  const continues = asciiTable((code) => fitsName(rule, code, false));
  const isAsciiName = (codes: Uint8Array, start: number, end: number) => {
    if (start === end || starts[codes[start]] === 0) return false;
    for (let at = start + 1; at < end; at++) if (continues[codes[at]] === 0) return false;
    return true;
  };
  return tokenSpace(isAsciiName, (text) => checkName(text, rule, typeName));
}

/** QName and NOTATION, whose length facets every value meets. */
export function qualifiedNameSpace(primitive: string): ValueSpace {
  const typeName = `xs:${primitive}`;
  const screenUnprefixed = xmlNamesSpace('NCName', typeName).screener({});
  return {
    primitive,
    facetNames: STRING_SPACE.facetNames,
    usesPrefixes: true,
    screener: () => screenUnprefixed,
    check: (text, namespaces) => checkQualifiedName(text, typeName, namespaces),
    key(text, namespaces) {
      const colon = text.indexOf(':');
      return `{${namespaces.resolve(text.slice(0, Math.max(colon, 0))) ?? ''}}${text.slice(colon + 1)}`;
    },
  };
}

export function languageSpace(): ValueSpace {
  return tokenSpace((codes, start, end) => languageFaultAt(codes, start, end) < 0, checkLanguage);
}

/** Strings with no white space in them. Whatever `isValid` accepts is ASCII, so its codes are its characters. */
function tokenSpace(
  isValid: (codes: Uint8Array, start: number, end: number) => boolean,
  check: ValueSpace['check'],
): ValueSpace {
  return {
    ...STRING_SPACE,
    acceptsAnything: false,
    check,
    screener(limits) {
      const [min, max] = lengthRange(limits);
      return (codes, start, end) =>
        end - start >= min && end - start <= max && isValid(codes, start, end)
          ? Screening.Clean
          : Screening.Unsure;
    },
  };
}

function asciiTable(test: (code: number) => boolean): Uint8Array {
  return new Uint8Array(256).map((_, code) => Number(code < Char.FirstNonAscii && test(code)));
}

function fitsName(rule: NameRule, code: number, isFirst: boolean): boolean {
  if (code === Char.Colon) return rule !== 'NCName';
  return isFirst && rule !== 'NMTOKEN' ? isNameStart(code) : isNameCharacter(code);
}

function checkName(text: string, rule: NameRule, typeName: string): TypeProblem | undefined {
  if (text === '') return wholeProblem('invalid-value', `An ${typeName} cannot be empty`, text);
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at)!;
    if (!fitsName(rule, code, at === 0)) {
      const character = String.fromCodePoint(code);
      const verb = fitsName(rule, code, false) ? 'start with' : 'contain';
      const message = `An ${typeName} cannot ${verb} ${describeCharacter(character)}`;
      return problemOf('invalid-value', characterFault(message, character, at));
    }
    if (code > 0xffff) at++;
  }
  return undefined;
}

function checkQualifiedName(
  text: string,
  typeName: string,
  namespaces: PrefixResolver,
): TypeProblem | undefined {
  const colon = text.indexOf(':');
  if (colon < 0) return checkName(text, 'NCName', typeName);
  const prefix = text.slice(0, colon);
  const localName = text.slice(colon + 1);
  if (prefix === '' || localName === '' || localName.includes(':')) {
    return wholeProblem(
      'invalid-value',
      `An ${typeName} has at most one colon, with a name on each side`,
      text,
    );
  }
  const localProblem = checkName(localName, 'NCName', `${typeName}'s local name`);
  const problem =
    checkName(prefix, 'NCName', typeName) ?? (localProblem && shiftedProblem(localProblem, colon + 1));
  if (problem || prefix === 'xml' || namespaces.resolve(prefix) !== undefined) return problem;
  return wholeProblem('invalid-value', `The prefix ${quote(prefix)} is not declared`, prefix);
}

/** Where a text stops being parts of one to eight letters joined by hyphens, with digits after the first; or -1. */
function languageFaultAt(codes: Uint8Array, start: number, end: number): number {
  let partStart = start;
  for (let at = start; at < end; at++) {
    const code = codes[at];
    if (code === Char.Minus && at > partStart) partStart = at + 1;
    else if (at - partStart === 8 || !(isAsciiLetter(code) || (isDigit(code) && partStart > start)))
      return at;
  }
  return partStart === end ? Math.max(start, end - 1) : -1;
}

function checkLanguage(text: string): TypeProblem | undefined {
  const at = languageFaultAt(toCodes(text), 0, text.length);
  if (at < 0) return undefined;
  if (text === '')
    return wholeProblem('invalid-value', 'The value is empty, but a language looks like en-GB', text);
  const message = 'A language looks like en or en-GB: parts of up to eight letters or digits, joined by "-"';
  return problemOf('invalid-value', characterFault(message, text.slice(at, at + 2), at));
}
