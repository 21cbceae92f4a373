import type { FieldEntry, TypeReference } from '../vocabulary.js';
import { matching, oneOf } from './facets.js';
import { narrower, period } from './fields.js';

// What the formats for invoices and payments share.

/** A bank's identifier, as the national invoices have it. ISO 20022 lets digits into its first four characters. */
export const bic = matching('[A-Z]{6}[A-Z0-9]{2}([A-Z0-9]{3})?', 'string', 'BIC');

/** So many digits, or from `fewest` to `most`. Zeros at the start count, so this is text and no number. */
export function numerals(fewest: number, most = fewest, base: TypeReference = 'string'): TypeReference {
  return matching(fewest === most ? `\\d{${most}}` : `\\d{${fewest},${most}}`, base);
}

/** Codes that count up in two digits, with spaces between them: `TD01 TD02 TD03`. */
export function numbered(prefix: string, first: number, last: number): string {
  const numbers = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  return numbers.map((number) => prefix + String(number).padStart(2, '0')).join(' ');
}

/** A closed list of codes, with white space between them. A value with white space around it is none of them. */
export function codeList(codes: string, paths: string): FieldEntry {
  return { type: oneOf(codes, 'string'), paths };
}

/**
 * A code list that its keeper adds to without changing the namespace. A code of another shape is an error.
 * One that we do not know is only a warning, since it may be newer than we are.
 */
export function growingList(by: string, shape: string, codes: string): Pick<FieldEntry, 'type' | 'demands'> {
  return {
    type: matching(shape),
    demands: [narrower(oneOf(codes), by, 'has no such code, unless it is a very new one')],
  };
}

/** The two ends of a period, as children (or with `up`, further descendants) of one element. */
export function periodOf(field: Omit<FieldEntry, 'paths'>, start: string, end: string, up = 1): FieldEntry[] {
  return period(field, { start, end, name: start, up });
}

/** For a format whose root element alone has a namespace: makes each path start there. */
export function below(root: string, fields: readonly FieldEntry[]): FieldEntry[] {
  return fields.map((field) => ({ ...field, paths: field.paths.replace(/\S+/g, `${root}//$&`) }));
}
