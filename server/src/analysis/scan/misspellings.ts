import type { ProblemCode } from '../../../../shared/src/problem.js';
import { isXmlSpace } from '../../../../shared/src/text/characters.js';
import { LONGEST_SHORT_VALUE } from '../../datatypes/reading.js';
import { mayHoldPlaceholder } from '../../rules/placeholders.js';
import type { ElementData } from '../types/context.js';
import { excusesPlaceholders, type Slot } from '../types/slot.js';

/**
 * The code of a value's one finding, where its codes alone show that it is misspelt and that nothing excuses it.
 * Such a value can be counted without being made a literal.
 */
export function misspellingIn(
  { lexicalRule, binding }: Slot,
  { ignored }: ElementData,
  codes: Uint8Array,
  from: number,
  to: number,
): ProblemCode | undefined {
  if (lexicalRule === undefined || ignored !== undefined) return undefined;
  while (from < to && isXmlSpace(codes[from])) from++;
  while (from < to && isXmlSpace(codes[to - 1])) to--;
  if (from === to || to - from > LONGEST_SHORT_VALUE || lexicalRule.accepts(codes, from, to))
    return undefined;
  return excusesPlaceholders(binding) && mayHoldPlaceholder(codes, from, to) ? undefined : lexicalRule.code;
}
