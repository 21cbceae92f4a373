import { gathered } from '../../../../shared/src/lists.js';
import { dayOfWeek, fromEpochDay, toEpochDay } from '../../../../shared/src/values/gregorian.js';
import { MAY_BE_CUT } from '../../datatypes/reading.js';
import { lastDayOf, twoDigits, weekdayOf, withCentury, withDoubt, type DateReading } from '../fields.js';
import { readNames, type Named } from '../names.js';

const ISO = /^([+-]?)(\d{4,})-(\d\d)-(\d\d)$/;
const PARTS = /^(\d+|M)(?:( ?[,./:_-] ?| )(\d+|M))?(?:( ?[,./:_-] ?| )(\d+|M))?\.?$/;
const FILLERS = new Set(['of', 'the', 'de', 'del', 'den', 'le']);
const WORD = /(\p{L}+(?:-feira)?)\.?/gu;
/** Recent years of the Islamic, Persian and Buddhist calendars. */
const OTHER_CALENDAR = /^(?:1[34]|2[45])\d\d$/;
/** July and November in Polish, but June and October in Croatian. */
const ALSO_CROATIAN = /\b(?:lip|lis|listopada?)\b/i;
const THURSDAY = 4;

/** What each order of year, month and day is called when a text can be read in several. */
export const ORDER_NAMES: Readonly<Record<string, string>> = {
  y: 'year first',
  m: 'month first',
  d: 'day first',
};

/** Every date that a text may stand for. `wanted` has the first letters of the fields that the type has. */
export function readAnyDate(text: string, wanted: string, endsLiteral: boolean): DateReading[] {
  const iso = ISO.exec(text);
  if (iso) return readIso(iso[1], iso[2], iso[3], iso[4]);
  if (/^\d{4}-?W\d\d-?[1-7]$|^\d{4}-\d{3}$/i.test(text)) return readNumberedDay(text);
  if (/\dT$/i.test(text))
    return readAnyDate(text.slice(0, -1), wanted, false).map((date) => withDoubt(date, MAY_BE_CUT));

  const words = readWords(text.replace(/^D:/, ''));
  if (!words) return [];
  const read = readParts(words.rest, words.month, wanted, endsLiteral);
  const dates = ALSO_CROATIAN.test(text) ? read.map((date) => withDoubt(date, 'in Polish')) : read;
  const { weekday } = words;
  if (weekday === undefined) return dates;
  const matching = dates.filter((date) => weekdayOf(date) === weekday);
  return matching.length > 0
    ? matching
    : dates.filter(({ day }) => day).map((date) => withDoubt(date, 'though the weekday does not match'));
}

function readIso(sign: string, digits: string, month: string, day: string): DateReading[] {
  const year = (sign === '-' ? '-' : '') + (digits.length > 4 ? digits.replace(/^0+(?=\d{4})/, '') : digits);
  const doubts: string[] = [];
  // JavaScript writes +002020; without the plus, or before year 1, the zeros leave room for doubt.
  if (digits.length > 4 && digits.startsWith('0') && sign !== '+')
    doubts.push("dropping the year's leading zeros");
  const date = { year, month, day, doubts };
  return exists(date) ? [date] : nearestDates([date]);
}

/** ISO's week dates and ordinal dates: 2020-W05-3 and 2020-123. */
function readNumberedDay(text: string): DateReading[] {
  const year = text.slice(0, 4);
  const digits = text.slice(4).replace(/\D/g, '');
  const isWeek = /w/i.test(text);
  const start = { year: Number(year), month: 1, day: 1 };
  const firstThursday = toEpochDay(start) + ((THURSDAY + 7 - dayOfWeek(start)) % 7);
  // A week belongs to the year that its Thursday is in.
  const anchor = isWeek
    ? firstThursday + (Number(digits.slice(0, 2)) - 1) * 7
    : toEpochDay(start) + Number(digits) - 1;
  if (fromEpochDay(anchor).year !== start.year) return [];
  const found = fromEpochDay(isWeek ? anchor + Number(digits[2]) - THURSDAY : anchor);
  const date = {
    year: String(found.year).padStart(4, '0'),
    month: twoDigits(found.month),
    day: twoDigits(found.day),
    doubts: [],
  };
  // 2020-123 is as likely to be 2020-12-3 or 2020-1-23 with a hyphen lost.
  return [isWeek ? date : withDoubt(date, 'as the day of the year')];
}

/** Takes out the weekday and the fillers, and leaves `M` in the place of a month's name. */
function readWords(text: string): (Named & { rest: string }) | undefined {
  if (/^\d[\d./-]*$/.test(text)) return { rest: text };
  const plain = text
    .toLowerCase()
    .replace(/^(\d{4}) ?[年년] ?(\d\d?) ?[月월](?: ?(\d\d?) ?[日일])?$/, '$1 $2 $3')
    .replace(/(?<=\d)(?:st|nd|rd|th|er|º)(?!\p{L})/gu, '')
    .replace(WORD, (whole, word: string) => (FILLERS.has(word) ? ' ' : whole));
  const words = (plain.match(WORD) ?? []).map((word) => word.replace('.', ''));
  const named = words.length > 0 ? readNames(words) : {};
  let index = 0;
  const rest = plain
    .replace(WORD, () => (index++ === named?.monthAt ? ' M ' : ' '))
    .replace(/ +/g, ' ')
    .replace(/^[ ,]+|[ ,]+$/g, '');
  return named && { month: named.month, weekday: named.weekday, rest };
}

function readParts(
  text: string,
  namedMonth: number | undefined,
  wanted: string,
  endsLiteral: boolean,
): DateReading[] {
  if (/^\d{6}$|^\d{8}$/.test(text)) return readUnseparated(text, wanted);
  // XSD 1.0 first wrote a month as --05--.
  const recurring = /^--(\d\d?)(?:--|-?(\d\d)|-(\d))?$|^---(\d\d?)$/.exec(text);
  if (recurring)
    return [padded({ month: recurring[1], day: recurring[2] ?? recurring[3] ?? recurring[4], doubts: [] })];

  const match = PARTS.exec(text);
  // In "30 Nov -0001", which PHP writes for no date at all, the hyphen is a sign.
  if (!match || /^\d+ M -\d/.test(text)) return [];
  const [, first, separator, second, nextSeparator, third] = match;
  const parts = [first, second, third].filter((part) => part !== undefined);
  const doubts: string[] = [];
  if (third && namedMonth === undefined && separator.trim() !== nextSeparator.trim()) {
    doubts.push('though its separators differ');
  }
  if (endsLiteral && /^\d{4}\D(?:0\d\D[1-3]|\d\d\D0)\.?$/.test(text)) doubts.push(MAY_BE_CUT);
  if (!third && mayNotBeMonth(first, separator, second)) doubts.push('as a month');

  const readings = gathered(ordersFor(parts, separator, wanted), (order) => {
    const date = inOrder(parts, order, namedMonth, doubts);
    return date ? [{ order, date }] : [];
  });
  return chooseAmong(readings);
}

/** 2011/12 may be a season, and 2019.5 the middle of a year. */
function mayNotBeMonth(year: string, separator: string | undefined, month: string | undefined): boolean {
  if (year.length !== 4 || month === undefined) return false;
  return separator === '.'
    ? month.length === 1
    : separator === '/' && month === twoDigits((Number(year) + 1) % 100);
}

function readUnseparated(text: string, wanted: string): DateReading[] {
  const orders =
    text.length === 8 ? ['ymd', 'dmy', 'mdy'] : wanted.includes('d') ? ['ymd', 'dmy', 'mdy'] : ['ym'];
  const yearLength = text.length === 8 || orders.length === 1 ? 4 : 2;
  const dates = gathered(orders, (order) => {
    let end = 0;
    const parts = [...order].map((field) => text.slice(end, (end += field === 'y' ? yearLength : 2)));
    const isIso = order[0] === 'y' && yearLength === 4;
    const date = inOrder(parts, order, undefined, isIso ? [] : [ORDER_NAMES[order[0]]]);
    // With the years so bounded, no text is both a basic ISO date and one in a local order.
    return date && /^(?:18|19|20|21)/.test(date.year!) ? [date] : [];
  });
  const possible = dates.filter(exists);
  return possible.length > 0 ? possible : nearestDates(dates.filter(({ doubts }) => doubts.length === 0));
}

function ordersFor(parts: readonly string[], separator: string | undefined, wanted: string): string[] {
  if (parts.length === 3) return separator === '/' ? ['mdy', 'dmy', 'ymd'] : ['dmy', 'mdy', 'ymd'];
  const hasYear = parts.some((part) => part.length > 2);
  if (parts.length === 2) return hasYear || wanted === 'ym' ? ['ym', 'my'] : ['md', 'dm'];
  if (wanted.length === 1) return [wanted];
  return /^(?:1[5-9]|2[01])\d\d$/.test(parts[0]) ? ['y'] : [];
}

function inOrder(
  parts: readonly string[],
  order: string,
  namedMonth: number | undefined,
  doubts: string[],
): DateReading | undefined {
  const [year, month, day] = ['y', 'm', 'd'].map(
    (field) => parts[order.indexOf(field)] as string | undefined,
  );
  if (namedMonth !== undefined && month !== 'M') return undefined;
  if ((month?.length ?? 0) > 2 || (day?.length ?? 0) > 2) return undefined;
  const isLocal = namedMonth === undefined && day !== undefined && month !== undefined && order[0] !== 'y';
  const date = padded({
    year,
    month: namedMonth === undefined ? month : String(namedMonth),
    day,
    doubts,
    order: isLocal ? ORDER_NAMES[order[0]] : undefined,
  });
  if (year && namedMonth === undefined && OTHER_CALENDAR.test(year))
    return withDoubt(date, 'if the year is Gregorian');
  if (year === undefined || year.length === 4) return date;
  if (year.length === 3 && order[0] === 'y')
    return withDoubt({ ...date, year: `0${year}` }, 'with a year of three digits');
  if (year.length !== 2) return undefined;
  return withDoubt(withCentury(date), 'guessing the century');
}

/** A date is sure when just one order makes it exist, or all orders agree. */
function chooseAmong(readings: readonly { order: string; date: DateReading }[]): DateReading[] {
  const possible = readings.filter(({ date }) => exists(date));
  if (possible.length === 0) return nearestDates(readings.map(({ date }) => date));
  const key = ({ year, month, day }: DateReading) => `${year} ${month} ${day}`;
  if (possible.every(({ date }) => key(date) === key(possible[0].date))) return [possible[0].date];
  return possible.map(({ order, date }) => withDoubt(date, ORDER_NAMES[order[0]]));
}

/** Guesses for dates that do not exist: month and day swapped, or the month's last day. */
function nearestDates(dates: readonly DateReading[]): DateReading[] {
  return gathered(dates, (date) => {
    const swapped = { ...date, month: date.day, day: date.month };
    if (date.month && date.day && exists(swapped)) return [withDoubt(swapped, 'swapping month and day')];
    const last = { ...date, day: String(lastDayOf(date)) };
    const day = Number(date.day);
    return day > 28 && day <= 31 && exists(last) ? [withDoubt(last, "the month's last day")] : [];
  });
}

function exists(date: DateReading): boolean {
  const [month, day] = [Number(date.month ?? 1), Number(date.day ?? 1)];
  return month >= 1 && month <= 12 && day >= 1 && (day <= 28 || day <= lastDayOf(date));
}

function padded({ year, month, day, doubts, order }: DateReading): DateReading {
  return { year, month: month && twoDigits(month), day: day && twoDigits(day), doubts, order };
}
