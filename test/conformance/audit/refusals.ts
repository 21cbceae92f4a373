import { Demands, isRemark } from '../../../server/src/rules/demands.js';
import type { Demand, Profile } from '../../../server/src/typing/demands.js';
import type { Binding } from '../../../server/src/typing/typing.js';
import { DEFAULT_SEVERITY } from '../../../shared/src/problem.js';
import { ANY_PREFIX } from './samples.js';

/** Earlier than the samples, so that none has expired. */
const NOW = new Date('2000-01-01T00:00:00Z');

/** An error or a warning that a vocabulary gives a value. */
export interface Refusal {
  readonly text: string;
  /** The vocabulary's type, or the kind of demand that the value breaks. */
  readonly check: 'type' | Demand['rule'];
  /** It is given only in documents that declare this profile. */
  readonly profile?: Profile;
  readonly isError: boolean;
}

/** Each demand is tried alone, so that one cannot hide another, and whatever profile it belongs to. */
export function refusalsOf({ type, allowsEmpty, demands = [] }: Binding, text: string): Refusal[] {
  const trimmed = text.trim();
  if (allowsEmpty && trimmed === '') return [];
  const problem = type.check(text, ANY_PREFIX);
  if (problem) return [{ text, check: 'type', isError: problem.severity !== 'warning' }];
  if (trimmed === '') return [];
  return demands.flatMap((demand) => {
    const breach = new Demands([demand], type, ANY_PREFIX, NOW).breachIn(trimmed);
    if (!breach || isRemark(breach)) return [];
    const isError = (breach.severity ?? DEFAULT_SEVERITY[breach.code]) === 'error';
    return { text, check: demand.rule, profile: demand.profile, isError };
  });
}
