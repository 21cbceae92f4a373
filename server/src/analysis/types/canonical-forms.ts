import { isBinaryType } from '../../../../shared/src/values/lexical/alphabets.js';
import type { SimpleType } from '../../datatypes/simple-type.js';

/** The types whose canonical form the value library gives. */
export const PARSED_TYPES = [
  'dateTime',
  'dateTimeStamp',
  'date',
  'time',
  'gYear',
  'gYearMonth',
  'gMonth',
  'gMonthDay',
  'gDay',
  'duration',
  'dayTimeDuration',
  'yearMonthDuration',
] as const;

/** Numbers are left alone: the digits of `100.00` tell a reader something, and formats prescribe them. */
export function hasCanonicalForm({ builtIn, memberTypes }: SimpleType): boolean {
  return (
    memberTypes?.some(hasCanonicalForm) ??
    (isBinaryType(builtIn) || PARSED_TYPES.some((name) => name === builtIn))
  );
}

/** Whether a canonical form may fall on another day, in which case the literal is left as it is. */
export function mayChangeDay({ builtIn }: SimpleType): boolean {
  return builtIn === 'time' || builtIn === 'date';
}
