import { remembered } from '../../../shared/src/remembered.js';
import { MONTH_NAMES, WEEKDAY_NAMES } from '../../../shared/src/values/gregorian.js';
import { withoutLookAlikes } from '../datatypes/plain-text.js';

/** What the words of a date say. Months run from 1, and weekdays from 1 for Monday. */
export interface Named {
  readonly month?: number;
  /** The index of the word that is the month. */
  readonly monthAt?: number;
  readonly weekday?: number;
}

/** For each month and each weekday, the keys of its names. */
interface CalendarNames {
  readonly months: readonly (readonly string[])[];
  readonly weekdays: readonly (readonly string[])[];
}

const OTHER_LANGUAGES = ['de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'pl', 'ru'];
const SHORTEST_ABBREVIATION = 3;
const CYRILLIC_MARK = '~';

const ENGLISH: CalendarNames = {
  months: MONTH_NAMES.map((name) => [keyOf(name)]),
  weekdays: WEEKDAY_NAMES.map((name) => [keyOf(name)]),
};
/** Made when a word is not English, as asking Intl takes some milliseconds. */
let others: CalendarNames[] | undefined;

/** Reads a month, a weekday or both, whole or abbreviated. All the languages that can read them must agree. */
export function readNames(words: readonly string[]): Named | undefined {
  return words.length > 2 ? undefined : namedBy(words.join(' '));
}

const namedBy = remembered((words: string): Named | undefined => {
  const keys = words.split(' ').map(keyOf);
  const english = readIn(ENGLISH, keys);
  if (english) return english;
  const readings = (others ??= OTHER_LANGUAGES.map(languageOf)).flatMap((each) => readIn(each, keys) ?? []);
  return readings.every(({ month }) => month === readings[0].month) ? readings.at(0) : undefined;
});

/** The words before a text's time of day name a date, but not in English. */
export function hasForeignNames(text: string): boolean {
  const words = text.split(/\d:/, 1)[0].match(/\p{L}+/gu) ?? [];
  return words.length > 0 && readNames(words) !== undefined && !isEnglish(words.join(' '));
}

const isEnglish = remembered((words: string) => readIn(ENGLISH, words.split(' ').map(keyOf)) !== undefined);

function readIn(language: CalendarNames, keys: readonly string[]): Named | undefined {
  const numberOf = (kind: keyof CalendarNames, key: string) =>
    numberIn(language[kind], key) ?? numberIn(ENGLISH[kind], key);
  // The weekday usually comes first, which matters in "mar, 5 mar".
  for (let monthAt = keys.length - 1; monthAt >= 0; monthAt--) {
    const month = numberOf('months', keys[monthAt]);
    const weekdays = keys.filter((_, index) => index !== monthAt).map((key) => numberOf('weekdays', key));
    if (month && weekdays.length < 2 && weekdays.every(Boolean))
      return { month, monthAt, weekday: weekdays.at(0) };
  }
  const weekday = keys.length === 1 ? numberOf('weekdays', keys[0]) : undefined;
  return weekday ? { weekday } : undefined;
}

/** French "jui" starts two months, and so names none. */
function numberIn(names: CalendarNames['months'], key: string): number | undefined {
  const fits = (name: string) =>
    name === key || (key.replace(CYRILLIC_MARK, '').length >= SHORTEST_ABBREVIATION && name.startsWith(key));
  const numbers = names.flatMap((spellings, index) => (spellings.some(fits) ? [index + 1] : []));
  return numbers.length === 1 ? numbers[0] : undefined;
}

function languageOf(tag: string): CalendarNames {
  const namesOf = (part: 'month' | 'weekday', days: number[]) => {
    // Slavic months have another ending after a day's number.
    const formats = [
      { [part]: 'long' },
      { [part]: 'short' },
      { [part]: 'long', day: 'numeric' } as const,
    ].map((options) => new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC' }));
    const nameOf = (format: Intl.DateTimeFormat, day: number) =>
      format.formatToParts(day).find(({ type }) => type === part)?.value ?? '';
    return days.map((day) => formats.map((format) => keyOf(nameOf(format, day).replace('.', ''))));
  };
  return {
    months: namesOf(
      'month',
      MONTH_NAMES.map((_, index) => Date.UTC(2024, index, 1)),
    ),
    // 2024 began on a Monday.
    weekdays: namesOf(
      'weekday',
      WEEKDAY_NAMES.map((_, index) => Date.UTC(2024, 0, 1 + index)),
    ),
  };
}

/** Cyrillic letters that look Latin have been replaced in the text. The mark keeps "мар" apart from "map". */
function keyOf(word: string): string {
  const capitals = word.toUpperCase();
  return /\p{Script=Cyrillic}/u.test(word) ? CYRILLIC_MARK + withoutLookAlikes(capitals) : capitals;
}
