import { listOf, restrict } from '../../datatypes/index.js';
import type { Facet } from '../../datatypes/simple-type.js';
import type { TypeReference } from '../vocabulary.js';
import { typeFor } from './xsd-types.js';

type FacetName =
  | `${'min' | 'max'}${'Inclusive' | 'Exclusive' | 'Length'}`
  | `${'total' | 'fraction'}Digits`
  | 'length'
  | 'pattern'
  | 'enumeration';

/** Facets by their XSD names. Several patterns, like several enumeration values, are alternatives. */
type Facets = Partial<Record<FacetName, number | string | readonly string[]>>;

/** `base` with any facets, and perhaps a name for hovers and messages. The helpers below are its usual forms. */
export function restricted(base: TypeReference, facets: Facets, name?: string): TypeReference {
  return (version) =>
    restrict(typeFor(base, version), facetList(facets), {
      name,
      // A faulty table is a fault in the program, and the tests make every table's types.
      report(message) {
        throw new Error(message);
      },
    });
}

/** A number from `min` to `max`, both included. */
export function range(base: TypeReference, min: number | undefined, max?: number): TypeReference {
  return restricted(base, { minInclusive: min, maxInclusive: max });
}

/** An xs:decimal with at most so many digits in all, and so many after the point. */
export function digits(totalDigits: number, fractionDigits: number, min?: number): TypeReference {
  return restricted('decimal', { totalDigits, fractionDigits, minInclusive: min });
}

/** A closed enumeration: words with white space between them, or an array of values that have spaces. */
export function oneOf(values: string | readonly string[], base: TypeReference = 'token'): TypeReference {
  return restricted(base, { enumeration: typeof values === 'string' ? values.trim().split(/\s+/) : values });
}

/** A string of `minLength` to `maxLength` characters. */
export function text(minLength: number, maxLength?: number, base: TypeReference = 'string'): TypeReference {
  return restricted(base, { minLength, maxLength });
}

/** An xs:hexBinary of so many octets. */
export function hexOctets(length: number): TypeReference {
  return restricted('hexBinary', { length });
}

/** Text that matches an XSD pattern as a whole. With the base `token`, white space around it does not count. */
export function matching(pattern: string, base: TypeReference = 'string', name?: string): TypeReference {
  return restricted(base, { pattern }, name);
}

/** Any number of items, with white space between them. */
export function list(item: TypeReference): TypeReference {
  return (version) => listOf(typeFor(item, version));
}

function facetList(facets: Facets): Facet[] {
  return Object.entries(facets).flatMap(([name, values]) =>
    [values ?? []].flat().map((value) => ({ name, value: String(value) })),
  );
}
