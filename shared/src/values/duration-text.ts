import { toCodes } from '../text/codes.js';
import { requireString } from '../arguments.js';
import { durationFault } from './lexical/duration-fault.js';
import { DURATION_UNITS, DurationFields, type DurationType, readDuration, Unit } from './lexical/duration.js';
import type { Seconds } from './seconds.js';
import { lexicalError, ValueError } from '../value-error.js';

export function durationOverflow(): ValueError {
  return new ValueError('FODT0001', 'A duration is limited to 2^31 - 1 months and 2^63 - 1 seconds');
}

/** The months and the seconds that a literal adds up to. */
export function parseDuration(text: string, type: DurationType): { months: bigint; seconds: string } {
  requireString(text);
  const fields = new DurationFields();
  if (!readDuration(toCodes(text), 0, text.length, DURATION_UNITS[type], fields)) {
    throw lexicalError(durationFault(text, type)!);
  }
  const count = (unit: Unit): bigint => {
    if (!(fields.units & (1 << unit))) return 0n;
    const digits = text.slice(fields.bounds[2 * unit], fields.bounds[2 * unit + 1]).replace(/^0+/, '');
    if (digits.length > 19) throw durationOverflow();
    return BigInt(digits);
  };
  const months = count(Unit.Years) * 12n + count(Unit.Months);
  const minutes = (count(Unit.Days) * 24n + count(Unit.Hours)) * 60n + count(Unit.Minutes);
  const fraction = text.slice(fields.fractionStart, fields.fractionEnd);
  const seconds = `${minutes * 60n + count(Unit.Seconds)}${fraction && '.'}${fraction}`;
  return fields.isNegative ? { months: -months, seconds: `-${seconds}` } : { months, seconds };
}

export function formatDuration(type: DurationType, signedMonths: number, signedSeconds: Seconds): string {
  const months = Math.abs(signedMonths);
  const { whole, fraction } = signedSeconds.abs();
  const part = (count: number | bigint, letter: string) => (count ? `${count}${letter}` : '');
  const date = part(Math.floor(months / 12), 'Y') + part(months % 12, 'M') + part(whole / 86_400n, 'D');
  const seconds = fraction ? `${whole % 60n}.${fraction}S` : part(whole % 60n, 'S');
  const time = part((whole / 3600n) % 24n, 'H') + part((whole / 60n) % 60n, 'M') + seconds;
  if (!date && !time) return type === 'yearMonthDuration' ? 'P0M' : 'PT0S';
  return `${signedMonths < 0 || signedSeconds.sign < 0 ? '-' : ''}P${date}${time && 'T'}${time}`;
}
