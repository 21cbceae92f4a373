import { trimXmlSpace } from '../../../shared/src/text/characters.js';
import { quote } from '../../../shared/src/values/messages.js';
import { Pattern } from './patterns/pattern.js';
import { ConstrainedType } from './constrained-type.js';
import { Enumeration } from './enumeration.js';
import { boundsOf, isLowerBound, lengthRange, meetsBound, limitText } from './bounds.js';
import type { FacetLimitName } from './value-space.js';
import type { PatternChoice } from './pattern-facet.js';
import { type Facet, NO_PREFIXES, type SimpleType, type TypeInfo } from './simple-type.js';
import { ANY_SPACE } from './spaces/strings.js';
import { WHITE_SPACE_RULES, type WhiteSpace } from './white-space.js';

/** The values of `base` that meet the facets. A faulty facet is reported and left out; assertions are ignored. */
export function restrict(base: SimpleType, facets: readonly Facet[], info: TypeInfo = {}): SimpleType {
  return new Restriction(ConstrainedType.of(base), info).apply(facets);
}

/** The type with only the facet's value. One that the type itself refuses fixes nothing. */
export function withFixedValue(type: SimpleType, facet: Facet): SimpleType {
  const base = ConstrainedType.of(type);
  if (base.check(facet.value, facet.namespaces ?? NO_PREFIXES)) return type;
  const fixed = new Enumeration([facet], base.facetReader);
  return new ConstrainedType({ ...base.definition, facets: [...base.facets, facet], fixed });
}

const COMMON_FACETS = ['pattern', 'enumeration', 'whiteSpace'];

class Restriction {
  private readonly limits: Partial<Record<FacetLimitName, Facet>> = {};
  private readonly patterns: PatternChoice[number][] = [];
  private readonly enumeration: Facet[] = [];
  private whiteSpace: WhiteSpace;

  constructor(
    private readonly base: ConstrainedType,
    private readonly info: TypeInfo,
  ) {
    this.whiteSpace = base.definition.whiteSpace;
  }

  apply(facets: readonly Facet[]): ConstrainedType {
    const { base, info } = this;
    let kept = facets.filter((facet) => facet.name !== 'assertion' && this.addOrReport(facet));
    // Patterns are alternatives, so without one of them the rest would refuse valid literals.
    if (facets.filter(isPattern).length > this.patterns.length)
      kept = kept.filter((facet) => !isPattern(facet));
    const names = new Set(kept.map((facet) => facet.name));
    const { definition } = base;
    return new ConstrainedType({
      ...definition,
      name: info.name ?? base.name,
      declaration: info.declaration ?? base.declaration,
      whiteSpace: this.whiteSpace,
      facets: [...base.facets.filter((facet) => isPattern(facet) || !names.has(facet.name)), ...kept],
      limits: Object.keys(this.limits).length > 0 ? { ...base.limits, ...this.limits } : definition.limits,
      patterns: names.has('pattern') ? [...base.patterns, this.patterns] : base.patterns,
      enumeration: names.has('enumeration')
        ? new Enumeration(this.enumeration, base.facetReader)
        : definition.enumeration,
    });
  }

  private addOrReport(facet: Facet): boolean {
    const fault = this.add(facet);
    if (fault === undefined) return true;
    const message = `The ${facet.name} facet ${quote(facet.value)} is ignored: ${fault}`;
    this.info.report?.(message, facet.declaration ?? this.info.declaration);
    return false;
  }

  /** Takes the facet in, or says what is wrong with it. */
  private add(facet: Facet): string | undefined {
    const { space } = this.base.definition;
    const applies = COMMON_FACETS.includes(facet.name) || space.facetNames.includes(facet.name);
    if (!applies || space === ANY_SPACE) return `it does not apply to ${this.base.name}`;
    if (facet.name === 'pattern') return this.addPattern(facet);
    if (facet.name === 'enumeration') return this.addEnumeration(facet);
    const value = trimXmlSpace(facet.value);
    if (facet.name === 'whiteSpace') return this.addWhiteSpace(value);
    const limit = { ...facet, value };
    const fault = this.limitFault(limit);
    if (fault === undefined) this.limits[facet.name as FacetLimitName] = limit;
    return fault;
  }

  private addPattern(facet: Facet): string | undefined {
    const pattern = Pattern.parse(facet.value);
    if ('fault' in pattern) return pattern.fault;
    this.patterns.push({ facet, pattern });
    return undefined;
  }

  private addEnumeration(facet: Facet): string | undefined {
    const problem = this.base.check(facet.value, facet.namespaces ?? NO_PREFIXES);
    if (problem && problem.code !== 'schema-problem') return `it is not a valid ${this.base.name}`;
    this.enumeration.push(facet);
    return undefined;
  }

  private addWhiteSpace(value: string): string | undefined {
    if (this.base.memberTypes) return 'the members of a union decide that';
    const allowed = WHITE_SPACE_RULES.slice(WHITE_SPACE_RULES.indexOf(this.base.definition.whiteSpace));
    const rule = allowed.find((candidate) => candidate === value);
    if (!rule) return `it must be ${allowed.join(' or ')}`;
    this.whiteSpace = rule;
    return undefined;
  }

  private limitFault(limit: Facet): string | undefined {
    if (limit.name.endsWith('clusive')) return this.boundFault(limit);
    if (limit.name === 'explicitTimezone') return this.timezoneFault(limit.value);
    if (!/^(\+?\d+|-0+)$/.test(limit.value)) return 'it must be a whole number, 0 or more';
    const count = Number(limit.value);
    if (limit.name === 'totalDigits' && count === 0) return 'it must be at least 1';
    const [min, max] = limit.name.endsWith('Digits')
      ? [0, Number(this.base.limits[limit.name as FacetLimitName]?.value ?? Infinity)]
      : lengthRange(this.base.limits);
    // A length that is fixed already still holds, so a looser limit beside it loses nothing.
    if (this.base.limits.length && limit.name !== 'length') return undefined;
    return count < min || count > max ? `it is outside what ${this.base.name} allows` : undefined;
  }

  private boundFault(bound: Facet): string | undefined {
    const { space } = this.base.definition;
    if ('validate' in space || space.check(bound.value, NO_PREFIXES))
      return `it is not a valid ${this.base.name}`;
    const tighter = boundsOf(this.base.limits).find((inherited) => {
      const order = space.compare?.(bound.value, inherited.value);
      return isLowerBound(inherited) === isLowerBound(bound) && !!order && !meetsBound(inherited, order);
    });
    return tighter && `the ${tighter.name} of ${this.base.name} is ${limitText(tighter)}`;
  }

  private timezoneFault(value: string): string | undefined {
    const inherited =
      this.base.builtIn === 'dateTimeStamp' ? 'required' : this.base.limits.explicitTimezone?.value;
    const allowed =
      inherited && inherited !== 'optional' ? [inherited] : ['required', 'prohibited', 'optional'];
    return allowed.includes(value) ? undefined : `it must be ${allowed.join(' or ')}`;
  }
}

function isPattern(facet: Facet): boolean {
  return facet.name === 'pattern';
}
