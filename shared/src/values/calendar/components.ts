import { tagOf, wrongType } from '../../arguments.js';
import { requireComponents } from '../require-components.js';
import { AtomicValue } from '../atomic-value.js';
import { CALENDAR_PARTS, type CalendarType, isCalendarType, Part } from '../lexical/calendar.js';
import { ValueError } from '../../value-error.js';
import type { CalendarComponents } from './moment.js';
import { temporalComponents } from './temporal.js';

const TIME_NAMES = ['hour', 'minute', 'second', 'fraction'] as const;
const DATE_NAMES = ['year', 'month', 'day'] as const;
const NAMES = [...DATE_NAMES, ...TIME_NAMES, 'timezone', 'xsdVersion'];

/** The components in what a constructor was given: an object of them, a calendar value or one of Temporal's. */
export function componentsOf(type: CalendarType, given: unknown): CalendarComponents {
  let components = given as CalendarComponents;
  if (given instanceof AtomicValue) {
    if (!isCalendarType(given.type)) throw new ValueError('XPTY0004', `A ${given.type} is not a ${type}`);
  } else {
    const tag = tagOf(given);
    if (tag === 'Date') throw wrongType('an object of components', given, 'use DateTimeValue.fromDate()');
    if (tag.startsWith('Temporal.')) components = temporalComponents(given);
    else requireComponents(given, NAMES);
  }
  const has = (name: keyof CalendarComponents) => components[name] !== undefined;
  if (CALENDAR_PARTS[type] === Part.Time && !TIME_NAMES.some(has) && DATE_NAMES.some(has)) {
    throw new ValueError('XPTY0004', 'A date has no time of day');
  }
  return components;
}
