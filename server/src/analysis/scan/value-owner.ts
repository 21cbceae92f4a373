import type { Name } from '../../xml/names.js';
import type { Prolog } from '../../xml/prolog.js';
import type { OpenElement } from '../../xml/state.js';
import type { TextSource } from '../../xml/text-source.js';
import type { Site } from '../literals/literal.js';
import type { ElementData } from '../types/context.js';
import type { Slot } from '../types/slot.js';
import type { Field } from './fields.js';

/** The element or attribute that a value belongs to. */
export interface ValueOwner {
  readonly element: OpenElement<ElementData>;
  readonly attribute: Name | undefined;
  readonly field: Field;
  readonly slot: Slot | undefined;
}

export function siteOf(
  source: TextSource,
  prolog: Prolog,
  owner: ValueOwner,
  start: number,
  end: number,
): Site {
  const { element, attribute, field } = owner;
  const isAttribute = attribute !== undefined;
  return { source, start, end, element, prolog, field: field.key, attribute, isAttribute, isAbsent: false };
}
