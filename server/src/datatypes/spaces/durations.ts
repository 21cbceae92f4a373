import { toCodes } from '../../../../shared/src/text/codes.js';
import { digitsValue } from '../../../../shared/src/values/lexical/digits.js';
import { durationFault } from '../../../../shared/src/values/lexical/duration-fault.js';
import {
  DURATION_UNITS,
  DurationFields,
  type DurationType,
  readDuration,
  Unit,
} from '../../../../shared/src/values/lexical/duration.js';
import { boundsOf, isLowerBound } from '../bounds.js';
import { Screening } from '../simple-type.js';
import { BOUND_FACETS, problemOf, type Screener, type ValueSpace, type FacetLimits } from '../value-space.js';
import { partialOrder } from './partial-order.js';

export function durationSpace(type: DurationType): ValueSpace {
  const units = DURATION_UNITS[type];
  const fields = new DurationFields();
  return {
    primitive: 'duration',
    facetNames: BOUND_FACETS,
    screener: (limits) => durationScreener(units, limits),
    lexicalRule: {
      code: 'invalid-duration',
      accepts: (codes, start, end) => readDuration(codes, start, end, units, fields),
    },
    check: (text) => problemOf('invalid-duration', durationFault(text, type)),
    ...partialOrder(type, '1.1', (text) => extremeOf(text, 1)),
  };
}

function durationScreener(units: number, limits: FacetLimits): Screener {
  const fields = new DurationFields();
  const bounds = boundsOf(limits).map((bound) => {
    const side = isLowerBound(bound) ? 1 : -1;
    return { seconds: extremeOf(bound.value, side), side };
  });
  return (codes, start, end) => {
    if (!readDuration(codes, start, end, units, fields)) return Screening.Unsure;
    // P20M is valid, but it is often a slip for PT20M.
    if (fields.units === 1 << Unit.Months) return Screening.Unsure;
    for (let index = 0; index < bounds.length; index++) {
      // Only a value that is inside a bound however long the months are is settled here.
      const { seconds, side } = bounds[index];
      const nearest = extremeSeconds(codes, fields, -side);
      if (Math.abs(nearest) > Number.MAX_SAFE_INTEGER || (nearest - seconds) * side <= 0)
        return Screening.Unsure;
    }
    return fields.isCanonical ? Screening.Clean : Screening.NotCanonical;
  };
}

const DAY = 86_400;
/** The seconds in each `Unit`. */
const SHORTEST_UNITS = [365 * DAY, 28 * DAY, DAY, 3600, 60, 1];
const LONGEST_UNITS = [366 * DAY, 31 * DAY, DAY, 3600, 60, 1];

/** The most (`side` 1) or the fewest (`side` -1) whole seconds that a duration can come to. */
function extremeSeconds(codes: Uint8Array, fields: DurationFields, side: number): number {
  const isLongest = side > 0 !== fields.isNegative;
  const sizes = isLongest ? LONGEST_UNITS : SHORTEST_UNITS;
  let seconds = isLongest && fields.fractionEnd > fields.fractionStart ? 1 : 0;
  for (let unit = Unit.Years; unit <= Unit.Seconds; unit++) {
    if (fields.units & (1 << unit)) {
      seconds += sizes[unit] * digitsValue(codes, fields.bounds[2 * unit], fields.bounds[2 * unit + 1]);
    }
  }
  return fields.isNegative ? -seconds : seconds;
}

function extremeOf(text: string, side: number): number {
  const codes = toCodes(text);
  const fields = new DurationFields();
  readDuration(codes, 0, text.length, DURATION_UNITS.duration, fields);
  return extremeSeconds(codes, fields, side);
}
