import type { Timezone } from '../atomic-value.js';
import { DayTimeDurationValue } from '../duration.js';
import { ValueError } from '../../value-error.js';

export const MAX_OFFSET = 14 * 60;

export function isOffset(minutes: number): boolean {
  return Number.isInteger(minutes) && Math.abs(minutes) <= MAX_OFFSET;
}

/** The timezone in minutes, once it is known to be one that XSD has. */
export function offsetMinutes(timezone: Timezone): number {
  let minutes: number;
  if (typeof timezone === 'number') {
    minutes = timezone + 0;
  } else if (timezone instanceof DayTimeDurationValue) {
    const { whole, fraction } = timezone.exactSeconds;
    minutes = fraction ? NaN : Number(whole) / 60;
  } else {
    throw new ValueError('XPTY0004', 'A timezone is a number of minutes or a dayTimeDuration');
  }
  if (isOffset(minutes)) return minutes;
  throw new ValueError('FODT0003', 'A timezone is a whole number of minutes between -14:00 and +14:00');
}

export function requireImplicit(timezone: Timezone | undefined): number {
  if (timezone !== undefined) return offsetMinutes(timezone);
  throw new ValueError('FODT0003', 'A value has no timezone, so an implicit timezone is needed');
}
