import {
  CalendarValue,
  DateTimeValue,
  DurationValue,
  type ParseOptions,
} from '../../../shared/src/values/index.js';
import { capitalize, quote } from '../../../shared/src/values/messages.js';
import { readAnyDuration } from '../dates/reading/duration.js';
import { durationInWords } from '../dates/duration-words.js';
import { countsIn } from '../dates/epochs.js';
import { localClock, offsetFor, type LocalTime } from '../dates/zones.js';
import { attempted, converted, refused, type Conversion } from './conversion.js';

const DURATION = /^\s*-?P/;
/** A valid gYear, but meant as a date without separators or as a count of seconds. */
const NO_LIKELY_YEAR = /^\s*\d{6,}\s*$/;

/**
 * `zone` is an offset, an IANA name, or `none` to remove the timezone and keep the clock. A time without a date
 * takes the offset that the zone has now.
 */
export function convertTimezone(text: string, zone: string, options: LocalTime & ParseOptions): Conversion {
  return attempted(() => {
    const value = CalendarValue.parse(text, options);
    if (/^\s*none\s*$/i.test(zone)) return converted(text.replace(/(?:Z|[+-]\d\d:\d\d)(?=\s*$)/, ''));
    if (value.hour === undefined && value.hasTimezone) {
      return refused(`A ${value.type} is not an instant, so it has no equal in another timezone`);
    }
    const offset = offsetFor(value, zone.trim(), options.now);
    if (offset === undefined) {
      return refused(
        `${quote(zone)} is not a timezone: give an offset up to 14:00, such as +05:30, a name such as Europe/Paris, or none`,
      );
    }
    const note = value.hasTimezone
      ? undefined
      : `The value had no timezone, so it was taken to be in ${zone.trim()}`;
    return converted(value.adjustTimezone(offset).toString(), note);
  });
}

/** Adds to a dateTime, a date, a time or a duration. The duration may be loosely written: `P1W`, `2h 30min`. */
export function addDuration(text: string, durationText: string, options?: ParseOptions): Conversion {
  return attempted(() => {
    const readings = readAnyDuration(durationText, 'duration');
    const sure = readings.find(({ doubts }) => doubts.length === 0);
    if (!sure && readings.length > 1) {
      return refused(
        `${quote(durationText)} may mean ${readings[0].text} or ${readings[1].text}; write the one that you mean`,
      );
    }
    const duration = DurationValue.parse(sure?.text ?? durationText);
    if (DURATION.test(text)) return converted(combined(DurationValue.parse(text), duration).toString());

    const value = CalendarValue.parse(text, options);
    const [months, time] = [duration.castTo('yearMonthDuration'), duration.castTo('dayTimeDuration')];
    if (value.type === 'date' && (time.hours || time.minutes || !time.seconds.isZero())) {
      return refused('A date has no time of day, so only whole days can be added to it');
    }
    if (value.type === 'time' && months.sign !== 0)
      return refused('A time has no date, so months cannot be added to it');
    return converted((months.sign === 0 ? value : value.add(months)).add(time).toString());
  });
}

/** The duration from the first value to the second; `note` has it in words. */
export function difference(firstText: string, secondText: string, options?: ParseOptions): Conversion {
  return attempted(() => {
    const found = (duration: DurationValue) =>
      converted(duration.toString(), capitalize(durationInWords(duration)));
    if (DURATION.test(firstText) !== DURATION.test(secondText))
      return refused('Only one of the two values is a duration');
    if (DURATION.test(firstText)) {
      return found(combined(DurationValue.parse(secondText), DurationValue.parse(firstText).negate()));
    }
    const number = [firstText, secondText].find((text) => NO_LIKELY_YEAR.test(text));
    if (number !== undefined) {
      return refused(
        `${quote(number.trim())} would be read as a year: write it as a date, such as 2024-05-31`,
      );
    }
    const [first, second] = [firstText, secondText].map((text) => CalendarValue.parse(text, options));
    if (first.hasTimezone !== second.hasTimezone) {
      return refused('Only one of the two values has a timezone, so their difference is not known');
    }
    if ((first.type === 'time') === (second.type === 'time') && [first, second].every(isOnTimeline)) {
      return found(second.toDateTime().subtract(first.toDateTime()));
    }
    if (first.type !== second.type || first.year === undefined) {
      return refused(`There is no difference between a ${first.type} and a ${second.type} to work out`);
    }
    const [start, end] = [first, second].map(({ year = 0, month = 1 }) => year * 12 + month);
    return found(new DurationValue({ months: end - start }).castTo('yearMonthDuration'));
  });
}

/** The count's size tells its unit; `note` names any but seconds. */
export function epochToDateTime(text: string): Conversion {
  const count = countsIn(text.trim()).at(0);
  if (!count)
    return refused(`${quote(text.trim())} is not a count of seconds, or of finer units, since 1970`);
  const { seconds, fraction, unit } = count;
  const note = unit === 'seconds' ? undefined : `The number was taken to count ${unit}`;
  return attempted(() =>
    converted(DateTimeValue.fromEpochSeconds(`${seconds}.${fraction}0`).toString(), note),
  );
}

/** Seconds since 1970, with every digit of the fraction. A date gives its first instant. */
export function dateTimeToEpoch(text: string, options?: ParseOptions): Conversion {
  return attempted(() => {
    const value = CalendarValue.parse(text, options);
    if (value.type === 'time' || !isOnTimeline(value)) return refused(`A ${value.type} is not an instant`);
    const note = value.hasTimezone ? undefined : 'The value has no timezone, so it was taken to be in UTC';
    return converted(value.toDateTime().toEpochSeconds().toFixed(), note);
  });
}

/** To the second, with the local zone's offset. */
export function currentDateTime(time: LocalTime): string {
  const now = localClock(time).now();
  return new DateTimeValue({ ...now, fraction: '' }).toString();
}

function isOnTimeline(value: CalendarValue): boolean {
  return value.type === 'date' || value.hour !== undefined;
}

function combined(first: DurationValue, second: DurationValue): DurationValue {
  const time = first.castTo('dayTimeDuration').add(second.castTo('dayTimeDuration'));
  return new DurationValue({ months: first.totalMonths + second.totalMonths, seconds: time.totalSeconds });
}
