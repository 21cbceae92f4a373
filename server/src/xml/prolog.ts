import type { AttributeDefaults } from './dtd/attribute-defaults.js';
import { Entities } from './dtd/entities.js';

/** What the XML declaration and the DOCTYPE say about how the rest of a document reads. */
export interface Prolog {
  readonly isXml11: boolean;
  /** As it is written, which decides the members below. */
  readonly doctype: string;
  readonly entities: Entities;
  /** By the element's name as it is written; `undefined` when there are none. */
  readonly defaults: ReadonlyMap<string, AttributeDefaults> | undefined;
}

export const NO_PROLOG: Prolog = {
  isXml11: false,
  doctype: '',
  entities: Entities.NONE,
  defaults: undefined,
};

export function isSameProlog(first: Prolog, second: Prolog): boolean {
  return (
    first.isXml11 === second.isXml11 &&
    first.doctype === second.doctype &&
    first.entities.isIncomplete === second.entities.isIncomplete
  );
}
