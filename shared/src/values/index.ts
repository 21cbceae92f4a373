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
export { DateTimeValue } from './calendar/date-time.js';
export { DateValue } from './calendar/date.js';
export {
  GDayValue,
  GMonthDayValue,
  GMonthValue,
  GYearMonthValue,
  GYearValue,
} from './calendar/partial-dates.js';
export { TimeValue } from './calendar/time.js';
export { DayTimeDurationValue, DurationValue, YearMonthDurationValue } from './duration.js';
export { type ParseResult, parseValue } from './parse-value.js';
export { ValueError, type ValueErrorCode } from './value-error.js';
