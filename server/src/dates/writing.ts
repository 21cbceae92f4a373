import type { Guess, Reading } from '../datatypes/reading.js';
import { doubtAboutName, isRfc822Name } from './abbreviations.js';
import {
  DatePart,
  FIELD_NAMES,
  fieldsIn,
  has,
  isZero,
  NO_TIME,
  NO_ZONE,
  withDoubt,
  type DateReading,
} from './fields.js';
import type { Form, Layout } from './layouts/layout.js';
import { TOKENS } from './layouts/tokens.js';
import { withoutHour24, inLikelyZones, inUtc } from './moving.js';

export const WITHOUT_ZONE = 'dropping the timezone';

/** The cost of writing a value in a form that lacks one of its fields, or needs one more; in the order of DatePart. */
const COST_OF_DROPPING = [100, 100, 100, 50, 20, 20, 10, 8];
const COST_OF_ADDING = [Infinity, 30, 30, 15, 1, 1, Infinity, 5];
const COST_OF_DROPPING_ZEROS = 1;
/** The set of all fields before the fraction. */
const DATE_AND_CLOCK = (1 << DatePart.Fraction) - 1;
const WRITTEN_FIELDS = (1 << FIELD_NAMES.length) - 1;

/**
 * Spells a date in the nearest form that the layouts have. What that form lacks is dropped, and what it needs is
 * guessed, each with a doubt. A missing timezone, or one beside a dropped time, leaves several choices.
 */
export function writeDate(date: DateReading, layouts: readonly Layout[]): Reading[] {
  const form = nearestForm(date, layouts);
  if (!form) return [];
  if (has(form.fields, DatePart.Zone) && !date.zone) return writeWithZone(date, layouts);
  const dropsTime = date.hour !== undefined && !has(form.fields, DatePart.Hour);
  if (!dropsTime || !has(form.fields, DatePart.Zone)) return fitted(date, form);
  const bare = withDoubt({ ...date, ...NO_ZONE }, WITHOUT_ZONE);
  return [...fitted(bare, nearestForm(bare, layouts)), ...fitted(date, form)];
}

/** For a value that needs a timezone and has none: in UTC, in the local zone, or as a date alone. */
export function writeWithZone(date: DateReading, layouts: readonly Layout[]): Reading[] {
  const zoned = inLikelyZones(date).flatMap((each) => fitted(each, nearestForm(each, layouts)));
  const dateAlone = date.hour
    ? writeExactly(withDoubt({ ...date, ...NO_TIME }, 'dropping the time'), layouts)
    : [];
  return [...zoned, ...dateAlone];
}

/** The spelling, if there is one, that needs no further guess or loss. */
export function writeExactly(date: DateReading, layouts: readonly Layout[]): Reading[] {
  const readings = fitted(date, nearestForm(date, layouts));
  return readings.some(({ doubts }) => doubts.length > date.doubts.length) ? [] : readings;
}

function nearestForm(date: DateReading, layouts: readonly Layout[]): Form | undefined {
  const written = fieldsIn(date);
  for (const { forms } of layouts) {
    for (const form of forms) if ((form.fields & WRITTEN_FIELDS) === written) return form;
  }
  let nearest: Form | undefined;
  let least = Infinity;
  for (const { forms } of layouts) {
    for (const form of forms) {
      const cost = costOf(date, written, form);
      if (cost < least) [nearest, least] = [form, cost];
    }
  }
  return nearest;
}

function costOf(date: DateReading, written: number, { fields }: Form): number {
  // A missing month, day or hour defaults to its first value, which makes sense only within a known year.
  const isAnchored = has(written & fields, DatePart.Year);
  let cost = 0;
  for (let field = DatePart.Year; field <= DatePart.Zone; field++) {
    if (has(fields & ~written, field)) {
      cost += field > DatePart.Hour || isAnchored ? COST_OF_ADDING[field] : Infinity;
    } else if (has(written & ~fields, field)) {
      const isNothing = field > DatePart.Hour && field < DatePart.Zone && isZero(date[FIELD_NAMES[field]]!);
      cost += isNothing ? COST_OF_DROPPING_ZEROS : COST_OF_DROPPING[field];
    }
  }
  return cost;
}

function fitted(given: DateReading, form: Form | undefined): Reading[] {
  if (!form || (has(form.fields, DatePart.Zone) && !given.zone)) return [];
  const { tokens, omissions } = form;
  const isExact = fieldsIn(given) === (form.fields & WRITTEN_FIELDS) && !tokens.includes(TOKENS.YY);
  let date: DateReading | undefined = filled(
    isExact ? given : withDoubt(given, ...lossesIn(given, form)),
    form,
  );
  if (tokens.includes(TOKENS.Z)) date = inUtc(date);
  if (date?.hour === '24' && omissions.lacksHour24) date = withoutHour24(date);
  if (!date) return [];

  const { zoneName = '', zone = '' } = date;
  const keepsName = tokens.includes(TOKENS.Zone) && isRfc822Name(zoneName);
  const doubts = keepsName
    ? date.doubts.filter((doubt) => doubt !== doubtAboutName(zoneName, zone))
    : date.doubts;
  let text = '';
  for (const token of tokens) text += token.write!(date);
  const guess = guessOf(date.order, doubts);
  return [guess ? { text, doubts, guess } : { text, doubts }];
}

function lossesIn(date: DateReading, { fields, tokens }: Form): string[] {
  const dropped = fieldsIn(date) & ~fields;
  const drops = (field: DatePart) => has(dropped, field);
  const loses = (field: DatePart) => drops(field) && !isZero(date[FIELD_NAMES[field]]!);
  const parts: string[] = [DatePart.Year, DatePart.Month, DatePart.Day]
    .filter(drops)
    .map((field) => FIELD_NAMES[field]);
  if (parts.length === 3) parts.splice(0, 3, 'date');
  if (tokens.includes(TOKENS.YY)) parts.push('century');
  if (drops(DatePart.Hour)) parts.push('time');
  else if (loses(DatePart.Second)) parts.push('seconds');
  else if (loses(DatePart.Fraction)) parts.push('fraction');
  if (drops(DatePart.Zone)) parts.push('timezone');
  return parts.length > 0 ? [`dropping the ${parts.join(' and ')}`] : [];
}

function filled(date: DateReading, { fields }: Form): DateReading {
  const written = fieldsIn(date);
  if ((written & DATE_AND_CLOCK) === DATE_AND_CLOCK) return date;
  const needs = (field: DatePart) => has(fields & ~written, field);
  const doubts = needs(DatePart.Month)
    ? ['at the start of the year']
    : needs(DatePart.Day)
      ? ['at the start of the month']
      : needs(DatePart.Hour)
        ? ['at midnight']
        : [];
  const { year, hour = '00', minute = '00', second = '00' } = date;
  const [month, day] = year ? [date.month ?? '01', date.day ?? '01'] : [date.month, date.day];
  return withDoubt({ ...date, month, day, hour, minute, second }, ...doubts);
}

/** The order is named even where the digits left no choice, so that "Read all like this" takes in those values too. */
function guessOf(order: string | undefined, doubts: readonly string[]): Guess | undefined {
  if (!order && doubts.length === 0) return undefined;
  const parts = [...(order ? [`as ${order}`] : []), ...doubts.filter((doubt) => doubt !== order)];
  const phrase = parts.map((part) => part.replace('if it is ', '')).join(', ');
  return { key: phrase, phrase };
}
