import { MONTH_NAMES, WEEKDAY_NAMES } from '../../../shared/src/values/gregorian.js';
import { type CalendarValue, DateTimeValue } from '../../../shared/src/values/index.js';
import type { Preview, PreviewOptions, Row } from './preview.js';
import { clipped, counted, distanceInWords } from '../../../shared/src/words.js';
import { formatOffset, localClock, offsetFor, systemZone } from '../dates/zones.js';

const SECONDS_IN_DAY = 86_400;
const MOST_ZONES = 12;

export function calendarPreview(value: CalendarValue, options: PreviewOptions): Preview {
  const rows: Row[] = [];
  if (value.hour !== undefined && value.hasTimezone) rows.push(...zoneRows(value, options));
  if (!value.hasTimezone) {
    const meaning = value.hour === undefined ? 'None' : 'None, so this is a different instant in each place';
    rows.push({ label: 'Timezone', value: meaning });
  }
  if (value instanceof DateTimeValue) rows.push(...instantRows(value, options));
  else if (value.type === 'date') rows.push(...dayRows(value, options));
  return { headline: inWords(value), rows };
}

export function localTime(
  value: CalendarValue,
  { now, localZone = systemZone() }: PreviewOptions,
): string | undefined {
  if (value.hour === undefined || !value.hasTimezone) return undefined;
  const offset = offsetFor(value, localZone, now);
  if (offset === undefined || offset === value.timezone) return undefined;
  const local = value.adjustTimezone(offset);
  const day = local.day === value.day ? '' : `${local.castTo('date').removeTimezone().toString()} `;
  return `${day}${clockOf(local).slice(0, local.second === 0 ? 5 : 8)} local`;
}

function inWords(value: CalendarValue): string {
  const { year, month, day, timezone } = value;
  const monthName = month === undefined ? undefined : MONTH_NAMES[month - 1];
  const yearName = year === undefined ? undefined : year > 0 ? String(year) : `${1 - year} BCE`;
  let words = [day, monthName, yearName].filter((part) => part !== undefined).join(' ');
  if (value.type === 'gDay') words = `Day ${words} of every month`;
  else if (value.type === 'gYear') words = `The year ${words}`;
  else if (value.type === 'time') words = `${clockOf(value)} of any day`;
  else if (year === undefined) words += ' of every year';
  else if (day !== undefined) words = `${WEEKDAY_NAMES[value.toDateTime().dayOfWeek - 1]}, ${words}`;
  if (value instanceof DateTimeValue) words += `, ${clockOf(value)}`;
  return timezone === undefined ? words : `${words} (${zoneName(timezone)})`;
}

function zoneName(offset: number): string {
  return offset === 0 ? 'UTC' : `UTC${formatOffset(offset)}`;
}

function clockOf(value: CalendarValue): string {
  return value.castTo('time').removeTimezone().toString();
}

function zoneRows(
  value: CalendarValue,
  { now, timeZones = [], localZone = systemZone() }: PreviewOptions,
): Row[] {
  const rowFor = (label: string, zone: string): Row => {
    const offset = offsetFor(value, zone, now);
    if (offset === undefined) return { label, value: 'Not a known timezone' };
    const there = value.adjustTimezone(offset);
    const weekday =
      there instanceof DateTimeValue ? `${WEEKDAY_NAMES[there.dayOfWeek - 1].slice(0, 3)} ` : '';
    const reading = weekday + there.removeTimezone().toString().replace('T', ' ');
    return { label, value: label === 'UTC' ? reading : `${reading} (${zoneName(offset)})` };
  };
  const listed = [...new Set(timeZones)]
    .filter((zone) => zone !== 'UTC' && zone !== localZone)
    .slice(0, MOST_ZONES);
  return [
    rowFor('UTC', 'UTC'),
    rowFor('Local', localZone),
    ...listed.map((zone) => rowFor(clipped(zone, 40), zone)),
  ];
}

function instantRows(value: DateTimeValue, options: PreviewOptions): Row[] {
  const clock = localClock(options);
  // With no timezone, the user's own clock is the one to measure against.
  const now = value.hasTimezone ? clock.now() : clock.now().removeTimezone();
  const epoch = value.toEpochSeconds();
  const caveat = value.hasTimezone ? '' : ' (if UTC)';
  const julianDate = julianDays(value.adjustToUTC(0)) + 0.5;
  return [
    { label: 'From now', value: distanceInWords(epoch.minus(now.toEpochSeconds()).toNumber()) },
    { label: `Epoch seconds${caveat}`, value: epoch.toFixed(), isCode: true },
    { label: `Julian day${caveat}`, value: String(Number(julianDate.toFixed(5))), isCode: true },
  ];
}

function dayRows(value: CalendarValue, options: PreviewOptions): Row[] {
  const start = value.toDateTime();
  const day = julianDays(start);
  return [
    { label: 'From now', value: daysInWords(day - Math.floor(julianDays(localClock(options).now()))) },
    {
      label: `Epoch seconds at its start${value.hasTimezone ? '' : ' (if UTC)'}`,
      value: start.toEpochSeconds().toFixed(),
      isCode: true,
    },
    // A date has the number of the Julian day that starts at its noon.
    { label: 'Julian day', value: String(day + 1), isCode: true },
  ];
}

function julianDays(value: DateTimeValue): number {
  return value.toJulianInstant().dividedBy(SECONDS_IN_DAY).toNumber();
}

function daysInWords(days: number): string {
  const size = Math.abs(days);
  if (size <= 1) return ['yesterday', 'today', 'tomorrow'][days + 1];
  if (size > 366) return distanceInWords(days * SECONDS_IN_DAY);
  return days < 0 ? `${counted(size, 'day')} ago` : `in ${counted(size, 'day')}`;
}
