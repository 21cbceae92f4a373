import { builtInType, listOf, NO_PREFIXES, restrict, unionOf } from '../../../server/src/datatypes/index.js';
import type { SimpleType, XsdVersion } from '../../../server/src/datatypes/simple-type.js';
import { toCodes } from '../../../shared/src/text/codes.js';

const STRICT = {
  report(message) {
    throw new Error(message);
  },
} as const;

export function xs(type: string | SimpleType, version: XsdVersion = '1.1'): SimpleType {
  return typeof type === 'string' ? builtInType(type, version)! : type;
}

/** A restriction, with its facets given by name; an array repeats the facet. Each is declared on its own line. */
export function derive(base, values: Record<string, unknown>, info: object = {}): SimpleType {
  const facets = Object.entries(values)
    .flatMap(([name, each]) => [each].flat().map((value) => ({ name, value: String(value) })))
    .map((facet, line) => ({ ...facet, declaration: { url: 'file:///types.xsd', line, column: 0 } }));
  return restrict(xs(base), facets, { ...STRICT, ...info });
}

export const list = (item) => listOf(xs(item), STRICT);
export const union = (...members) =>
  unionOf(
    members.map((member) => xs(member)),
    STRICT,
  );
export const check = (type, text) => xs(type).check(text, NO_PREFIXES);

/** Screens a literal amid digits, which it must not read. */
export function screen(type, text: string, encode: (text: string) => Uint8Array = toCodes) {
  const codes = encode(`11${text}11`);
  return xs(type).screen(codes, 2, codes.length - 2);
}

/** The literal with its fault between « and », then the code and the message. */
export function explain(type, text: string): string {
  const problem = check(type, text);
  if (!problem) return 'valid';
  const { start, end, code, message } = problem;
  return `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)} ${code}: ${message}`;
}

/** The literals that the type judges wrongly. */
export function misjudged(type, valid: string[], invalid: string[]): string[] {
  return [...valid.filter((text) => check(type, text)), ...invalid.filter((text) => !check(type, text))];
}
