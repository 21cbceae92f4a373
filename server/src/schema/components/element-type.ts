import type { SimpleType } from '../../datatypes/simple-type.js';
import type { AttributeSet } from './attributes.js';
import { ContentModel } from './content-model.js';
import { once } from './particles.js';
import { ANY_ELEMENT } from './wildcard.js';

/** An element's type, simple or complex. */
export interface ElementType {
  /** The type of simple content. */
  readonly text: SimpleType | undefined;
  readonly isMixed: boolean;
  readonly attributes: AttributeSet;
  readonly model: ContentModel;
}

const NO_ATTRIBUTES = new Map<string, undefined>();
const NO_CHILDREN = new ContentModel(undefined);

/** `xs:anyType`, and what an undeclared element gets: whatever is declared globally is checked inside it. */
export const ANY_TYPE: ElementType = {
  text: undefined,
  isMixed: true,
  attributes: { declared: NO_ATTRIBUTES, others: 'global' },
  model: new ContentModel({ min: 0, max: Infinity, term: ANY_ELEMENT }),
};

/** A type that cannot be known. It could declare any name in its own way, so nothing inside it is checked. */
export const UNKNOWN_TYPE: ElementType = {
  text: undefined,
  isMixed: false,
  attributes: { declared: NO_ATTRIBUTES, others: 'skipped' },
  model: new ContentModel(once(undefined)),
};

const wrapped = new WeakMap<SimpleType, ElementType>();

export function elementTypeOf(text: SimpleType | undefined): ElementType {
  if (!text) return UNKNOWN_TYPE;
  let type = wrapped.get(text);
  if (!type) {
    const attributes = { declared: NO_ATTRIBUTES, others: undefined };
    wrapped.set(text, (type = { text, isMixed: false, attributes, model: NO_CHILDREN }));
  }
  return type;
}
