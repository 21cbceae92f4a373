import { quote } from '../../../shared/src/values/messages.js';
import type { Facet, TypeProblem } from './simple-type.js';
import {
  BOUND_FACETS,
  type FacetLimit,
  type FacetLimits,
  LENGTH_FACETS,
  type ValueSpace,
  wholeProblem,
} from './value-space.js';

/** The least and the greatest length that the limits allow. */
export function lengthRange({ length, minLength, maxLength }: FacetLimits): [min: number, max: number] {
  return [
    Math.max(Number(length?.value ?? 0), Number(minLength?.value ?? 0)),
    Math.min(Number(length?.value ?? Infinity), Number(maxLength?.value ?? Infinity)),
  ];
}

function hasLengthLimit(limits: FacetLimits): boolean {
  return (limits.length ?? limits.minLength ?? limits.maxLength) !== undefined;
}

export function boundsOf(limits: FacetLimits): FacetLimit[] {
  return BOUND_FACETS.flatMap((name) => limits[name] ?? []);
}

export function isLowerBound(bound: Facet): boolean {
  return bound.name.startsWith('min');
}

/** Whether a value that compares with the bound as `order` says is on the right side of it. */
export function meetsBound(bound: Facet, order: number): boolean {
  if (order === 0) return bound.name.endsWith('Inclusive');
  return isLowerBound(bound) ? order > 0 : order < 0;
}

/** The first limit that a valid, normalized literal breaks. */
export function checkLimits(text: string, space: ValueSpace, limits: FacetLimits): TypeProblem | undefined {
  if (space.length && hasLengthLimit(limits)) {
    const problem = checkLength(space.length.of(text), space.length.unit, limits);
    if (problem) return { ...problem, end: text.length };
  }
  for (const name of BOUND_FACETS) {
    const bound = limits[name];
    if (!bound || !space.compare) continue;
    const order = space.compare(text, bound.value);
    if (!meetsBound(bound, order)) return boundProblem(text, bound, order);
  }
  return space.checkOwnLimits?.(text, limits);
}

/** The problem's range is empty: only the caller knows where the value is. */
export function checkLength(count: number, unit: string, limits: FacetLimits): TypeProblem | undefined {
  for (const name of LENGTH_FACETS) {
    const limit = limits[name];
    if (!limit) continue;
    const excess = count - Number(limit.value);
    if (excess === 0 || name === (excess > 0 ? 'minLength' : 'maxLength')) continue;
    if (limit.builtInName)
      return wholeProblem('invalid-value', `An ${limit.builtInName} list cannot be empty`, '');
    const message = `The value has ${inUnits(count, unit)}, but its ${name} is ${limitText(limit)}`;
    return wholeProblem('facet-length', message, '', limit.declaration);
  }
  return undefined;
}

/** With no commas between thousands, since it stands beside a limit as the schema writes it. */
export function inUnits(count: number, unit: string): string {
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}

export function limitText(limit: Facet): string {
  return quote(limit.value).slice(1, -1);
}

const RELATIONS: Record<string, string> = {
  minInclusive: 'at least',
  minExclusive: 'greater than',
  maxInclusive: 'at most',
  maxExclusive: 'less than',
};

function boundProblem(text: string, bound: FacetLimit, order: number): TypeProblem {
  const demand = `must be ${RELATIONS[bound.name]} ${limitText(bound)}`;
  if (bound.builtInName) return wholeProblem('invalid-number', `An ${bound.builtInName} ${demand}`, text);
  const doubt = Number.isNaN(order) ? ', but the two have no definite order' : '';
  const message = `The value ${demand} (${bound.name})${doubt}`;
  return wholeProblem('facet-range', message, text, bound.declaration);
}
