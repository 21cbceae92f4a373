import { toCodes } from '../../../../shared/src/text/codes.js';
import { MAX_OFFSET } from '../../../../shared/src/values/calendar/timezone.js';
import { toEpochDay } from '../../../../shared/src/values/gregorian.js';
import { calendarFault } from '../../../../shared/src/values/lexical/calendar-fault.js';
import {
  CALENDAR_PARTS,
  CalendarFields,
  type CalendarType,
  Part,
  readCalendar,
} from '../../../../shared/src/values/lexical/calendar.js';
import { boundsOf, isLowerBound } from '../bounds.js';
import { type Facet, Screening, type TypeProblem, type XsdVersion } from '../simple-type.js';
import { BOUND_FACETS, problemOf, type Screener, type ValueSpace, type FacetLimits } from '../value-space.js';
import { partialOrder } from './partial-order.js';

export function calendarSpace(type: CalendarType, version: XsdVersion): ValueSpace {
  const parts = CALENDAR_PARTS[type];
  const fields = new CalendarFields();
  return {
    primitive: type === 'dateTimeStamp' ? 'dateTime' : type,
    facetNames: [...BOUND_FACETS, 'explicitTimezone'],
    screener: (limits) => calendarScreener(parts, version, limits),
    lexicalRule: {
      code: 'invalid-date-time',
      accepts: (codes, start, end) => readCalendar(codes, start, end, parts, version, fields),
    },
    check: (text) => problemOf('invalid-date-time', calendarFault(text, type, version)),
    ...partialOrder(type, version, (text) => wholeEpochSeconds(fieldsOf(text, parts, version), parts)),
    checkOwnLimits: (text, limits) =>
      limits.explicitTimezone && checkTimezone(text, fieldsOf(text, parts, version), limits.explicitTimezone),
  };
}

function calendarScreener(parts: number, version: XsdVersion, limits: FacetLimits): Screener {
  const fields = newFields(parts);
  const timezoneRule = limits.explicitTimezone?.value;
  const allowsTimezone = timezoneRule !== 'prohibited';
  const allowsNone = timezoneRule !== 'required';
  const bounds = boundsOf(limits).map((bound) => {
    const boundFields = fieldsOf(bound.value, parts, version);
    const { hasTimezone } = boundFields;
    return {
      seconds: wholeEpochSeconds(boundFields, parts),
      hasTimezone,
      side: isLowerBound(bound) ? 1 : -1,
    };
  });
  return (codes, start, end) => {
    if (!readCalendar(codes, start, end, parts, version, fields) || fields.yearDigits > 4)
      return Screening.Unsure;
    if (!(fields.hasTimezone ? allowsTimezone : allowsNone)) return Screening.Unsure;
    for (let index = 0; index < bounds.length; index++) {
      // Only a value that is well inside a bound is settled here.
      const { seconds, hasTimezone, side } = bounds[index];
      const doubt = hasTimezone === fields.hasTimezone ? 0 : MAX_OFFSET * 60;
      if ((wholeEpochSeconds(fields, parts) - seconds) * side <= doubt) return Screening.Unsure;
    }
    return fields.isCanonical ? Screening.Clean : Screening.NotCanonical;
  };
}

/** The parts that the type lacks are those of a leap year's first day. */
function newFields(parts: number): CalendarFields {
  const fields = new CalendarFields();
  if (!(parts & Part.Year)) fields.year = 2000;
  fields.month = fields.day = 1;
  return fields;
}

function fieldsOf(text: string, parts: number, version: XsdVersion): CalendarFields {
  const fields = newFields(parts);
  readCalendar(toCodes(text), 0, text.length, parts, version, fields);
  return fields;
}

function wholeEpochSeconds(fields: CalendarFields, parts: number): number {
  if (!Number.isFinite(fields.year * 366)) return fields.year * Infinity;
  const hour = parts & Part.Date ? fields.hour : fields.hour % 24;
  return ((toEpochDay(fields) * 24 + hour) * 60 + fields.minute - fields.timezone) * 60 + fields.second;
}

function checkTimezone(text: string, { hasTimezone }: CalendarFields, facet: Facet): TypeProblem | undefined {
  if (facet.value !== (hasTimezone ? 'prohibited' : 'required')) return undefined;
  const demand = hasTimezone ? 'cannot have a timezone' : 'needs a timezone, such as Z or +01:00';
  return {
    code: 'facet-timezone',
    message: `The value ${demand}: its explicitTimezone is ${facet.value}`,
    start: hasTimezone ? text.length - (text.endsWith('Z') ? 1 : '+00:00'.length) : 0,
    end: text.length,
    declaration: facet.declaration,
  };
}
