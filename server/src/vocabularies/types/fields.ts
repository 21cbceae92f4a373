import type { Demand } from '../../typing/demands.js';
import type { FieldEntry, TypeReference } from '../vocabulary.js';
import { oneOf } from './facets.js';
import { typeFor } from './xsd-types.js';

/** The two ends of a period: `field` at the paths of each. See PeriodEndpoint for the rest. */
export function period(
  field: Omit<FieldEntry, 'paths'>,
  ends: { start: string; end: string; name: string; up: number; isExclusive?: boolean },
): FieldEntry[] {
  const { start, end, name, up, isExclusive } = ends;
  return [
    { ...field, paths: start, period: { endpoint: 'start', name, up } },
    { ...field, paths: end, period: { endpoint: 'end', name, up, isExclusive } },
  ];
}

/** A warning for values outside `type`. `by` and `why` make its first sentence. */
export function narrower(type: TypeReference, by: string, why: string, doubt?: string): Demand {
  return { rule: 'narrower', by, why, doubt, type: () => typeFor(type, '1.1') };
}

/** Any string, with a warning for one outside `type`: for what readers take, or some version's schema does. */
export function expected(type: TypeReference, by: string, why: string): Omit<FieldEntry, 'paths'> {
  return { type: 'string', isLenient: true, demands: [narrower(type, by, why)] };
}

/** The keys of a field that holds a digest in base64. `algorithm` is the path of the attribute that names it. */
export function digest(algorithm: string): Omit<FieldEntry, 'paths'> {
  return { type: 'base64Binary', payload: { role: 'digest' }, declared: ['algorithm', algorithm] };
}

/** The fields with `keys` added to each. */
export function each(keys: Omit<FieldEntry, 'paths'>, fields: readonly FieldEntry[]): FieldEntry[] {
  return fields.map((field) => ({ ...keys, ...field }));
}

/** A field for each entry, whose key is its paths and whose value is the words that it allows. */
export function enumerations(words: Readonly<Record<string, string>>): FieldEntry[] {
  return Object.entries(words).map(([paths, values]) => ({ type: oneOf(values), paths }));
}
