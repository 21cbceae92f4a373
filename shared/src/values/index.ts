import { CalendarValue } from './calendar/calendar-value.js';
import { parseByShape } from './parse-value.js';

// Set here because the base class cannot import the classes that extend it.
CalendarValue.parse = parseByShape;

export {
  AtomicValue,
  type ParseOptions,
  type SchemaOrder,
  type Timezone,
  type ValueType,
} from './atomic-value.js';
export { Base64BinaryValue, BinaryValue, HexBinaryValue } from './binary.js';
export { CalendarValue };
export { Clock } from './calendar/clock.js';
export type { CalendarComponents } from './calendar/moment.js';
export { DateTimeValue } from './calendar/date-time.js';
export { DateValue } from './calendar/date.js';
export {
  GDayValue,
  GMonthDayValue,
  GMonthValue,
  GYearMonthValue,
  GYearValue,
} from './calendar/partial-dates.js';
export type {
  InstantLike,
  PlainDateTimeLike,
  WithInstant,
  WithPlainDateTime,
  WithZonedDateTime,
  ZonedDateTimeLike,
} from './calendar/temporal.js';
export { TimeValue } from './calendar/time.js';
export { DayTimeDurationValue, DurationValue, YearMonthDurationValue } from './duration.js';
export type { DurationComponents } from './duration-components.js';
export type { BinaryType } from './lexical/alphabets.js';
export type { CalendarType, XsdVersion } from './lexical/calendar.js';
export type { DurationType } from './lexical/duration.js';
export { type ParseFailure, type ParseResult, parseValue, type ValueOfType } from './parse-value.js';
export type { DecimalInput, Order } from './seconds.js';
export { ValueError, type ValueErrorCode } from '../value-error.js';
