import { MAX_OFFSET } from '../../../shared/src/values/calendar/timezone.js';
import { formatOffset } from './zones.js';

/** The offset for `-00:14400` or `+7200`, which a program wrote from a count of seconds. */
export function offsetInSeconds(text: string): string | undefined {
  const [, sign, digits] = /^([+-])(?:00:)?([1-9]\d{3,4})$/.exec(text) ?? [];
  const minutes = Number(digits) / 60;
  const isOffset = minutes >= 60 && minutes <= MAX_OFFSET && minutes % 15 === 0;
  return isOffset ? formatOffset(sign === '-' ? -minutes : minutes) : undefined;
}
