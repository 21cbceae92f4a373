import { matching } from '../../types/facets.js';

export const OPEN_XML = 'http://schemas.openxmlformats.org';
const STRICT = 'http://purl.oclc.org/ooxml';

/** The title of all four tables. They are apart so that a document reads only those that it needs. */
export const OFFICE = 'Office Open XML';

/** The pattern of a number with its unit, which may stand for a count of a field's own units. */
export const WITH_UNIT = String.raw`-?\d+(\.\d+)?(mm|cm|in|pt|pc|pi|%)`;

/** For fields with long lists of values, which are all plain words. */
export const keyword = matching('[A-Za-z0-9]+', 'token', 'keyword');

/** A markup language's transitional and strict namespaces. */
export function namespacesOf(language: string, part = 'main'): string[] {
  return [`${OPEN_XML}/${language}/2006/${part}`, `${STRICT}/${language}/${part}`];
}
