import type { ProblemCode } from '../../../shared/src/problem.js';
import type { Fault } from '../../../shared/src/values/messages.js';
import type { Declaration, Facet, PrefixResolver, Screening, TypeProblem } from './simple-type.js';

/** What a family of types shares: its lexical space, and the values that it maps to. Texts come without white space around them. */
export interface ValueSpace {
  /** Values of different primitive types are never equal. */
  readonly primitive: string;
  /** The facets that apply besides pattern, enumeration and whiteSpace. */
  readonly facetNames: readonly string[];
  readonly acceptsAnything?: boolean;
  /** A literal's value depends on the namespace prefixes in scope. */
  readonly usesPrefixes?: boolean;
  readonly lexicalRule?: LexicalRule;

  /** Makes the fast path that checks literals against the lexical space and these limits. */
  screener(limits: FacetLimits): Screener;
  check(text: string, namespaces: PrefixResolver): TypeProblem | undefined;

  // The rest take valid literals, with their white space normalized.

  /** The same for equal values, and only for them. */
  key(text: string, namespaces: PrefixResolver): string;
  /** Negative, zero or positive; NaN for values that have no order. */
  compare?(first: string, second: string): number;
  readonly length?: { readonly unit: string; of(text: string): number };
  /** The facets that only this family has. */
  checkOwnLimits?(text: string, limits: FacetLimits): TypeProblem | undefined;
}

/** A test of the lexical space alone, for counting faults without making their messages. */
export interface LexicalRule {
  /** What `check` gives for any short text that this does not accept. */
  readonly code: ProblemCode;
  readonly accepts: (codes: Uint8Array, start: number, end: number) => boolean;
}

export type Screener = (codes: Uint8Array, start: number, end: number) => Screening;

export const LENGTH_FACETS = ['length', 'minLength', 'maxLength'] as const;
export const BOUND_FACETS = ['minInclusive', 'minExclusive', 'maxInclusive', 'maxExclusive'] as const;

/** The facets in force that each have one value, by name. Their values are valid and trimmed. */
export type FacetLimits = Readonly<Partial<Record<FacetLimitName, FacetLimit>>>;

export type FacetLimitName =
  | (typeof LENGTH_FACETS)[number]
  | (typeof BOUND_FACETS)[number]
  | 'totalDigits'
  | 'fractionDigits'
  | 'explicitTimezone';

export interface FacetLimit extends Facet {
  /** The built-in type that has this limit, if no schema set it. */
  readonly builtInName?: string;
}

export function problemOf(code: ProblemCode, fault: Fault | undefined): TypeProblem | undefined {
  return fault && { code, message: fault.message, start: fault.start, end: fault.end };
}

export function wholeProblem(
  code: ProblemCode,
  message: string,
  text: string,
  declaration?: Declaration,
  suggestions?: readonly string[],
): TypeProblem {
  return { code, message, start: 0, end: text.length, declaration, suggestions };
}

export function shiftedProblem(problem: TypeProblem, shift: number): TypeProblem {
  return shift === 0 ? problem : { ...problem, start: problem.start + shift, end: problem.end + shift };
}
