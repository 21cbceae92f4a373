// The proleptic Gregorian calendar, with astronomical years: year 0 is 1 BCE.

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** Days from 1970-01-01 to the date. */
export function toEpochDay({ year, month, day }: CivilDate): number {
  // With years that begin in March, the leap day comes last and the months follow one pattern.
  const marchYear = month > 2 ? year : year - 1;
  const marchMonth = month > 2 ? month - 3 : month + 9;
  return daysBeforeYear(marchYear) + daysBeforeMonth(marchMonth) + day - 1 - Days.BeforeEpoch;
}

export const MONTH_NAMES: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');

export const WEEKDAY_NAMES: readonly string[] =
  'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

/** 1 for Monday to 7 for Sunday. */
export function dayOfWeek(date: CivilDate): number {
  return (((toEpochDay(date) % 7) + 10) % 7) + 1;
}

export function fromEpochDay(epochDay: number): CivilDate {
  const days = epochDay + Days.BeforeEpoch;
  let marchYear = Math.floor(days / 365.2425) + 1;
  while (daysBeforeYear(marchYear) > days) marchYear--;
  const dayOfYear = days - daysBeforeYear(marchYear);
  const marchMonth = Math.floor((5 * dayOfYear + 2) / 153);
  const day = dayOfYear - daysBeforeMonth(marchMonth) + 1;
  return marchMonth < 10
    ? { year: marchYear, month: marchMonth + 3, day }
    : { year: marchYear + 1, month: marchMonth - 9, day };
}

/** The same day of a later or earlier month, or that month's last day if it is shorter. */
export function addMonths({ year, month, day }: CivilDate, months: number): CivilDate {
  const total = year * 12 + month - 1 + months;
  const newYear = Math.floor(total / 12);
  const newMonth = total - newYear * 12 + 1;
  return { year: newYear, month: newMonth, day: Math.min(day, daysInMonth(newYear, newMonth)) };
}

function daysBeforeYear(year: number): number {
  return year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

function daysBeforeMonth(marchMonth: number): number {
  return Math.floor((153 * marchMonth + 2) / 5);
}

const enum Days {
  /** From 0000-03-01 to 1970-01-01. */
  BeforeEpoch = 719_468,
}
