import { xsdLayouts } from '../../dates/layouts/index.js';
import { LayoutType, type LayoutDefinition } from '../../dates/layouts/layout-type.js';
import { Layout } from '../../dates/layouts/layout.js';
import type { Omissions } from '../../dates/layouts/ranges.js';
import { readAnySpelling } from '../../dates/reading/index.js';
import type { Demand } from '../../typing/demands.js';
import type { TypeReference } from '../vocabulary.js';
import { typeFor } from './xsd-types.js';

export interface DateSyntax
  extends Omissions, Pick<LayoutDefinition, 'name' | 'example' | 'blanks' | 'isTolerated'> {
  /** See Layout. Repairs are written in this one. */
  readonly layout: string;
  /** Other layouts that are valid too. */
  readonly alsoReads?: readonly string[];
  /** Built-in types whose values are all valid too. */
  readonly accepts?: readonly string[];
  /** Built-in types that say what a valid value means, where it is one of theirs; the most precise first. */
  readonly readsAs?: readonly string[];
}

export const PARTIAL_DATES = ['dateTime', 'date', 'gYearMonth', 'gYear'];

/** A format's own way to write a date or a time. */
export function dateSyntax(syntax: DateSyntax): TypeReference {
  const { layout, alsoReads = [], accepts = [], readsAs = accepts } = syntax;
  return (version) =>
    new LayoutType({
      ...syntax,
      layouts: [layout, ...alsoReads].map((source) => new Layout(source, syntax)),
      accepted: accepts.map((name) => typeFor(name, version)),
      members: readsAs.map((name) => typeFor(name, version)),
    });
}

/** For `isTolerated`, in a format whose readers take dates in many spellings. */
export function isSomeDate(text: string): boolean {
  return readAnySpelling(text, xsdLayouts('dateTime')).length > 0;
}

/** The W3C's profile of ISO 8601, with the XSD dates that schemas put in its place. It goes with W3C_TIMEZONE. */
export const w3cDate = dateSyntax({
  name: 'W3C date',
  layout: 'YYYY[-MM[-DD[Thh:mm:ss[.f]TZD]]]',
  alsoReads: ['YYYY-MM-DDThh:mmTZD'],
  example: '2024-05-31 or 2024-05-31T09:30:00Z',
  accepts: ['dateTime', 'date'],
  readsAs: PARTIAL_DATES,
});

export const W3C_TIMEZONE: Demand = { rule: 'timezone', wants: 'required', by: 'W3C Datetime' };
