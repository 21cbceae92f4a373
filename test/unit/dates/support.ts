import { NO_PREFIXES } from '../../../server/src/datatypes/index.js';
import { repairsFor } from '../../support/repairs.js';
import { dateSyntax, w3cDate } from '../../../server/src/vocabularies/types/dates.js';
import { RFC_822 } from '../../../server/src/vocabularies/types/rfc-822.js';
import { typeFor } from '../../../server/src/vocabularies/types/xsd-types.js';

export const layoutType = (layout: string, more = {}) =>
  typeFor(dateSyntax({ name: 'test date', layout, example: '…', ...more }), '1.1');

export const RSS = typeFor(dateSyntax(RFC_822), '1.1');
export const W3C = typeFor(w3cDate, '1.1');

/** A type, a built-in type's name, or a layout. */
export function typeOf(type) {
  if (typeof type !== 'string') return type;
  return /YY|MM|hh|Year-|Weekday|Day /.test(type) ? layoutType(type) : typeFor(type, '1.1');
}

export function repairsOf(given, text: string) {
  const type = typeOf(given);
  return repairsFor(type, text, type.check(text, NO_PREFIXES)!, NO_PREFIXES);
}

/** Each repair's text and doubts; one without doubts is safe. */
export const offers = (type, text: string) =>
  repairsOf(type, text).map(({ title }) => title.replace('Change to ', ''));

/** The message, after the text with its faulty part between «». */
export function faultIn(type, text: string) {
  const problem = typeOf(type).check(text, NO_PREFIXES);
  if (!problem) return undefined;
  const { start, end, message } = problem;
  return `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)} ${message}`;
}
