import { isXmlSpace, trimmedBounds } from '../../../shared/src/text/characters.js';
import type { Enumeration, FacetReader } from './enumeration.js';
import { checkLength, checkLimits } from './bounds.js';
import { checkPatterns, matchesAscii, type PatternChoice } from './pattern-facet.js';
import {
  type Declaration,
  type Facet,
  NO_PREFIXES,
  type PrefixResolver,
  Screening,
  type SimpleType,
  type TypeProblem,
} from './simple-type.js';
import {
  type Screener,
  shiftedProblem,
  type LexicalRule,
  type ValueSpace,
  type FacetLimits,
} from './value-space.js';
import { normalize, offsetBeforeCollapse, type WhiteSpace } from './white-space.js';

/** All that makes a type what it is. A restriction is a copy of its base's with more constraints. */
export interface Definition {
  readonly name: string;
  readonly builtIn: string;
  readonly space: ValueSpace | UnionSpace;
  readonly whiteSpace: WhiteSpace;
  readonly declaration?: Declaration;
  readonly itemType?: ConstrainedType;
  readonly memberTypes?: readonly ConstrainedType[];
  /** How many types a literal may have to be checked against, besides this one. */
  readonly partCount?: number;
  readonly facets?: readonly Facet[];
  readonly limits?: FacetLimits;
  readonly patterns?: readonly PatternChoice[];
  readonly enumeration?: Enumeration;
  readonly fixed?: Enumeration;
}

/** A union has no values of its own: each literal means what it does in the first member that accepts it. */
export interface UnionSpace extends Pick<
  ValueSpace,
  'facetNames' | 'acceptsAnything' | 'usesPrefixes' | 'screener'
> {
  validate(text: string, namespaces: PrefixResolver): Verdict;
}

/** Why a literal is invalid, or the atomic or list type that accepts it. */
type Verdict = TypeProblem | ConstrainedType;

/** The one implementation of SimpleType, so that the call to `screen` in the scan has a single target. */
export class ConstrainedType implements SimpleType {
  readonly name: string;
  readonly builtIn: string;
  readonly itemType: ConstrainedType | undefined;
  readonly memberTypes: readonly ConstrainedType[] | undefined;
  readonly facets: readonly Facet[];
  readonly declaration: Declaration | undefined;
  readonly acceptsAnything: boolean;
  readonly limits: FacetLimits;
  readonly patterns: readonly PatternChoice[];
  private readonly enumeration: Enumeration | undefined;
  private readonly fixed: Enumeration | undefined;
  private readonly collapses: boolean;
  private readonly screenValue: Screener;
  /** It has a pattern, an enumeration or a fixed value. */
  private readonly hasPatternOrValues: boolean;

  /** Every SimpleType is made by this folder's constructors. */
  static of(type: SimpleType): ConstrainedType {
    return type as ConstrainedType;
  }

  constructor(readonly definition: Definition) {
    const { space, limits = {}, patterns = [], enumeration, fixed } = definition;
    this.name = definition.name;
    this.builtIn = definition.builtIn;
    this.itemType = definition.itemType;
    this.memberTypes = definition.memberTypes;
    this.facets = definition.facets ?? [];
    this.declaration = definition.declaration;
    this.limits = limits;
    this.patterns = patterns;
    this.enumeration = enumeration;
    this.fixed = fixed;
    this.collapses = definition.whiteSpace === 'collapse';
    this.screenValue =
      space.usesPrefixes && (enumeration ?? fixed) ? () => Screening.Unsure : space.screener(limits);
    this.hasPatternOrValues = patterns.length > 0 || (enumeration ?? fixed) !== undefined;
    this.acceptsAnything =
      space.acceptsAnything === true && !this.hasPatternOrValues && Object.keys(limits).length === 0;
  }

  screen(codes: Uint8Array, start: number, end: number): Screening {
    if (this.collapses) {
      while (start < end && isXmlSpace(codes[start])) start++;
      while (end > start && isXmlSpace(codes[end - 1])) end--;
    }
    if (this.hasPatternOrValues && !this.matchesPatternsAndValues(codes, start, end)) return Screening.Unsure;
    return this.screenValue(codes, start, end);
  }

  check(text: string, namespaces: PrefixResolver): TypeProblem | undefined {
    const verdict = this.validate(text, namespaces);
    return verdict instanceof ConstrainedType ? undefined : verdict;
  }

  checkOctetCount(count: number): TypeProblem | undefined {
    return checkLength(count, 'octet', this.limits);
  }

  memberFor(text: string, namespaces: PrefixResolver): SimpleType {
    const verdict = this.memberTypes && this.validate(text, namespaces);
    return verdict instanceof ConstrainedType ? verdict : this;
  }

  validate(text: string, namespaces: PrefixResolver): Verdict {
    const { space } = this.definition;
    if ('validate' in space) {
      const member = space.validate(text, namespaces);
      if (!(member instanceof ConstrainedType)) return this.withSuggestions(member, text);
      return this.checkFacets(text, member, namespaces) ?? member;
    }
    const [start, end] = this.collapses ? trimmedBounds(text) : [0, text.length];
    const problem = space.check(text.slice(start, end), namespaces);
    if (!problem) return this.checkFacets(text, this, namespaces) ?? this;
    return this.withSuggestions(
      start < end ? shiftedProblem(problem, start) : { ...problem, end: text.length },
      text,
    );
  }

  /** The same for two valid literals, of any types, only if their values are equal. */
  key(text: string, namespaces: PrefixResolver): string {
    const member = ConstrainedType.of(this.memberFor(text, namespaces));
    return member.keyOfNormalized(normalize(text, member.definition.whiteSpace), namespaces);
  }

  get lexicalRule(): LexicalRule | undefined {
    return this.memberTypes ? undefined : this.valueSpace.lexicalRule;
  }

  /** How this type reads the values of an enumeration that restricts it. */
  get facetReader(): FacetReader {
    return {
      literal: (facet) => normalize(facet.value, this.definition.whiteSpace),
      key: (facet) => this.key(facet.value, facet.namespaces ?? NO_PREFIXES),
    };
  }

  /** Only for a type that is no union. */
  private get valueSpace(): ValueSpace {
    return this.definition.space as ValueSpace;
  }

  private keyOfNormalized(text: string, namespaces: PrefixResolver): string {
    const key = this.valueSpace.key(text, namespaces);
    return this.itemType ? key : `${this.valueSpace.primitive} ${key}`;
  }

  private matchesPatternsAndValues(codes: Uint8Array, start: number, end: number): boolean {
    const { patterns, enumeration, fixed } = this;
    if (enumeration !== undefined && !enumeration.hasLiteral(codes, start, end)) return false;
    if (fixed !== undefined && !fixed.hasLiteral(codes, start, end)) return false;
    const mayCollapse = this.collapses || this.memberTypes !== undefined;
    for (let index = 0; index < patterns.length; index++) {
      if (!matchesAscii(patterns[index], codes, start, end, mayCollapse)) return false;
    }
    return true;
  }

  /** `member` has accepted the text, and says how to read it. */
  private checkFacets(
    text: string,
    member: ConstrainedType,
    namespaces: PrefixResolver,
  ): TypeProblem | undefined {
    if (!this.hasPatternOrValues && this.definition.limits === undefined) return undefined;
    const normalized = normalize(text, member.definition.whiteSpace);
    const problem = this.checkNormalized(normalized, member, namespaces);
    if (!problem || normalized.length === text.length) return problem;
    if (normalized === '') return { ...problem, end: text.length };
    const [start, end] = trimmedBounds(text);
    const inText = (offset: number) => start + offsetBeforeCollapse(text.slice(start, end), offset);
    return { ...problem, start: inText(problem.start), end: inText(problem.end) };
  }

  private checkNormalized(
    text: string,
    member: ConstrainedType,
    namespaces: PrefixResolver,
  ): TypeProblem | undefined {
    const { enumeration, fixed } = this;
    if (enumeration ?? fixed) {
      const key = member.keyOfNormalized(text, namespaces);
      if (fixed && !fixed.has(key)) return fixed.fixedProblem(text);
      if (enumeration && !enumeration.has(key)) return enumeration.problem(text);
    }
    let problem = checkLimits(text, member.valueSpace, this.limits);
    for (const choice of this.patterns) problem ??= checkPatterns(choice, text);
    return problem;
  }

  private withSuggestions(problem: TypeProblem, text: string): TypeProblem {
    const allowed = this.fixed ?? this.enumeration;
    return allowed ? { ...problem, suggestions: allowed.suggestions(normalize(text, 'collapse')) } : problem;
  }
}
