import type { ProblemCode } from '../../../../shared/src/problem.js';
import { isXmlSpace } from '../../../../shared/src/text/characters.js';
import { LONGEST_SHORT_VALUE } from '../../datatypes/reading.js';
import { mayHoldPlaceholder } from '../../rules/placeholders.js';
import type { ElementData } from './element-data.js';
import type { Slot } from '../types/slot.js';
import { excusesPlaceholders } from '../findings/verdict.js';

/**
 * The code of a value's one finding, where its codes alone show that it is misspelt and that nothing excuses it.
 * Such a value can be counted without being made a literal.
 */
export function misspellingIn(
  { spelling, binding }: Slot,
  { ignored }: ElementData,
  codes: Uint8Array,
  from: number,
  to: number,
): ProblemCode | undefined {
  if (spelling === undefined || ignored !== undefined) return undefined;
  while (from < to && isXmlSpace(codes[from])) from++;
  while (from < to && isXmlSpace(codes[to - 1])) to--;
  if (from === to || to - from > LONGEST_SHORT_VALUE || spelling.accepts(codes, from, to)) return undefined;
  return excusesPlaceholders(binding) && mayHoldPlaceholder(codes, from, to) ? undefined : spelling.code;
}
