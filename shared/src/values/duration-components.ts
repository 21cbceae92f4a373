import { requireComponents } from './require-components.js';
import { durationOverflow } from './duration-text.js';
import { type DecimalInput, Seconds } from './seconds.js';
import { ValueError } from '../value-error.js';

/**
 * Amounts that are added up, in the units of a `Temporal.Duration`. Any may be negative, but the months and the
 * seconds cannot end up opposed.
 */
export interface DurationComponents {
  readonly years?: number | bigint;
  readonly months?: number | bigint;
  readonly weeks?: number | bigint;
  readonly days?: number | bigint;
  readonly hours?: number | bigint;
  readonly minutes?: number | bigint;
  readonly seconds?: DecimalInput;
  readonly milliseconds?: number | bigint;
  readonly microseconds?: number | bigint;
  readonly nanoseconds?: number | bigint;
}

const UNITS = 'years months weeks days hours minutes seconds milliseconds microseconds nanoseconds'.split(
  ' ',
);

/** @internal */
export function totalsOf(components: DurationComponents): { months: bigint; seconds: Seconds } {
  requireComponents(components, UNITS);
  const { years, months, weeks, days, hours, minutes, seconds, milliseconds, microseconds, nanoseconds } =
    components;
  const allMinutes = ((integer(weeks) * 7n + integer(days)) * 24n + integer(hours)) * 60n + integer(minutes);
  const allNanoseconds =
    (integer(milliseconds) * 1000n + integer(microseconds)) * 1000n + integer(nanoseconds);
  const total = Seconds.from(seconds ?? 0n).plusWhole(allMinutes * 60n);
  return {
    months: integer(years) * 12n + integer(months),
    seconds: allNanoseconds ? total.plus(Seconds.fromUnits(allNanoseconds, 9)) : total,
  };
}

function integer(count: number | bigint = 0n): bigint {
  if (typeof count === 'bigint' || Number.isSafeInteger(count)) return BigInt(count);
  if (Number.isInteger(count)) throw durationOverflow();
  throw new ValueError('FORG0001', "A duration's components other than its seconds must be integers");
}
