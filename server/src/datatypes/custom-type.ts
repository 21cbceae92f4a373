import type { Problem } from '../../../shared/src/problem.js';
import { ConstrainedType } from './constrained-type.js';
import { Screening, type SimpleType } from './simple-type.js';

/** A type with a lexical space of its own. `check` gets each literal without the white space around it. */
export function customType(definition: {
  name: string;
  check: (text: string) => Problem | undefined;
}): SimpleType {
  const { name, check } = definition;
  return new ConstrainedType({
    name,
    builtIn: 'anySimpleType',
    whiteSpace: 'collapse',
    space: {
      primitive: name,
      facetNames: [],
      screener: () => () => Screening.Unsure,
      check: (text) => check(text),
      key: (text) => text,
    },
  });
}
