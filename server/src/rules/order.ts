import { Char } from '../../../shared/src/text/characters.js';
import { toCodes } from '../../../shared/src/text/codes.js';
import { parseValue } from '../../../shared/src/values/index.js';
import { endsInOffset, endsInZ } from './dates/screens.js';

/** A valid value as XSD writes it, without white space. */
export interface PeriodValue {
  readonly builtIn: string;
  readonly text: string;
  /** How long it lasts, if its format let it stop at the hour or the minute. */
  readonly length?: string;
}

/**
 * For each type, the suffix that turns a value into the dateTime of its first moment, and how long the value lasts.
 * xs:time is left out, since a period may pass midnight.
 */
const SPANS: Readonly<Record<string, { readonly start: string; readonly length?: string } | undefined>> = {
  dateTime: { start: '' },
  dateTimeStamp: { start: '' },
  date: { start: 'T00:00:00', length: 'P1D' },
  gYearMonth: { start: '-01T00:00:00', length: 'P1M' },
  gYear: { start: '-01-01T00:00:00', length: 'P1Y' },
};

const ZONE = /(Z|[+-]\d\d:\d\d)?$/;
/** Arithmetic on a fraction of a second is slower than linear. */
const LONGEST_COMPARED = 100;

/**
 * What is wrong with a period, if that is certain whatever timezone a value without one is in. A minute, hour,
 * day, month or year starts a period with its first moment and ends one with its last.
 */
export function orderFault(
  start: PeriodValue,
  end: PeriodValue,
  isExclusive: boolean,
): 'reversed' | 'empty' | undefined {
  if (isPlainlyInOrder(start, end, isExclusive)) return undefined;
  const [first, last] = [firstMoment(start), firstMoment(end)];
  if (!first || !last) return undefined;
  const length = end.length ?? SPANS[end.builtIn]?.length;
  const span =
    length === undefined
      ? undefined
      : parseValue(/[DT]/.test(length) ? 'dayTimeDuration' : 'yearMonthDuration', length);
  const order = (span?.ok ? last.add(span.value) : last).compareInSchemaOrder(first);
  if (order === -1 || (order === 0 && span)) return 'reversed';
  return order === 0 && isExclusive ? 'empty' : undefined;
}

function isPlainlyInOrder(start: PeriodValue, end: PeriodValue, isExclusive: boolean): boolean {
  const { length } = start.text;
  const isAlike = start.builtIn === end.builtIn && length === end.text.length;
  return isAlike && isSpelledInOrder(toCodes(start.text + end.text), length, isExclusive);
}

/**
 * Values that are spelled alike sort as their texts do, which spares parsing nearly all of them. `codes` holds a
 * start and then an end, of one type and one length.
 */
export function isSpelledInOrder(codes: Uint8Array, length: number, isExclusive: boolean): boolean {
  const zone = zoneLength(codes, 0, length);
  if (codes[0] === Char.Minus || zone !== zoneLength(codes, length, 2 * length)) return false;
  for (let at = length - zone; at < length; at++) if (codes[at] !== codes[length + at]) return false;
  let at = 0;
  while (at < length && codes[at] === codes[length + at]) at++;
  return at === length ? !isExclusive : codes[at] < codes[length + at];
}

function zoneLength(codes: Uint8Array, start: number, end: number): number {
  return endsInZ(codes, start, end) ? 'Z'.length : endsInOffset(codes, start, end) ? '+01:00'.length : 0;
}

function firstMoment({ builtIn, text }: PeriodValue) {
  const span = SPANS[builtIn];
  // A longer year has a warning of its own, and could overflow.
  if (!span || text.length > LONGEST_COMPARED || /^-?\d{5}/.test(text)) return undefined;
  const parsed = parseValue('dateTime', text.replace(ZONE, `${span.start}$&`));
  return parsed.ok ? parsed.value : undefined;
}
