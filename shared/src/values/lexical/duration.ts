import { Char, isXmlSpace } from '../../text/characters.js';
import { isDigit, significantEnd, skipDigits } from './digits.js';

/** A duration's units, in the order in which they are written. */
export const enum Unit {
  Years,
  Months,
  Days,
  Hours,
  Minutes,
  Seconds,
}

/** The units that each duration type may have, as a bit for each `Unit`. */
export const DURATION_UNITS = {
  duration: 0b111111,
  yearMonthDuration: 0b000011,
  dayTimeDuration: 0b111100,
} as const;

export type DurationType = keyof typeof DURATION_UNITS;

export function isDurationType(name: string): name is DurationType {
  return Object.hasOwn(DURATION_UNITS, name);
}

/** The rule that a text broke. duration-fault.ts puts it into words. */
export const enum DurationRule {
  LeadingP,
  Number,
  Designator,
  Order,
  UnitOfType,
  FractionDigits,
  FractionOfSeconds,
}

/** What `readDuration` found. */
export class DurationFields {
  isNegative = false;
  /** The units that are written, as a bit for each `Unit`. */
  units = 0;
  /** For each unit that is written, where its whole digits start (at `2 * unit`) and end. */
  readonly bounds = new Int32Array(12);
  /** The bounds of the fraction's digits, without trailing zeros. */
  fractionStart = 0;
  fractionEnd = 0;
  /** Whether the text, white space aside, is the value's `toCanonicalString()`. */
  isCanonical = false;
  brokenRule = DurationRule.LeadingP;
  brokenAt = 0;
}

/**
 * Whether the text is in the lexical space of the type with these `allowedUnits`; XML white space may surround
 * it. Numbers of any length are valid here, though the value classes have a limit.
 */
export function readDuration(
  codes: Uint8Array,
  start: number,
  end: number,
  allowedUnits: number,
  fields: DurationFields,
): boolean {
  while (start < end && isXmlSpace(codes[start])) start++;
  while (end > start && isXmlSpace(codes[end - 1])) end--;
  fields.isNegative = start < end && codes[start] === Char.Minus;
  let at = fields.isNegative ? start + 1 : start;
  if (at === end || codes[at] !== Char.CapitalP) return fail(fields, DurationRule.LeadingP, at);
  at++;
  fields.fractionStart = fields.fractionEnd = 0;
  let units = 0;
  let isCanonical = true;
  let inTime = false;
  do {
    if (!inTime && at < end && codes[at] === Char.CapitalT) {
      inTime = true;
      at++;
    }
    const first = at;
    while (at < end && isDigit(codes[at])) at++;
    if (at === first) return fail(fields, DurationRule.Number, at);
    const wholeEnd = at;
    if (at < end && codes[at] === Char.Dot) {
      at = skipDigits(codes, at + 1, end);
      if (at === wholeEnd + 1) return fail(fields, DurationRule.FractionDigits, wholeEnd);
      fields.fractionStart = wholeEnd + 1;
      fields.fractionEnd = significantEnd(codes, wholeEnd + 1, at);
      if (fields.fractionEnd < at) isCanonical = false;
    }
    const unit = at < end ? unitOf(codes[at], inTime) : -1;
    if (unit < 0) return fail(fields, DurationRule.Designator, at);
    if (units >> unit !== 0) return fail(fields, DurationRule.Order, first);
    if ((allowedUnits & (1 << unit)) === 0) return fail(fields, DurationRule.UnitOfType, first);
    if (at > wholeEnd && unit !== Unit.Seconds) return fail(fields, DurationRule.FractionOfSeconds, first);
    if (!isCanonicalNumber(codes, first, wholeEnd, at > wholeEnd, unit)) isCanonical = false;
    units |= 1 << unit;
    fields.bounds[2 * unit] = first;
    fields.bounds[2 * unit + 1] = wholeEnd;
    at++;
  } while (at < end);
  fields.units = units;
  fields.isCanonical = isCanonical || isCanonicalZero(codes, start, end, allowedUnits);
  return true;
}

function unitOf(letter: number, inTime: boolean): number {
  if (letter === Char.CapitalM) return inTime ? Unit.Minutes : Unit.Months;
  if (inTime) return letter === Char.CapitalS ? Unit.Seconds : letter === Char.CapitalH ? Unit.Hours : -1;
  return letter === Char.CapitalD ? Unit.Days : letter === Char.CapitalY ? Unit.Years : -1;
}

/** Not zero, not padded with zeros, and too small to carry into the next unit. */
function isCanonicalNumber(
  codes: Uint8Array,
  start: number,
  end: number,
  hasFraction: boolean,
  unit: Unit,
): boolean {
  const length = end - start;
  if (codes[start] === Char.Zero) return length === 1 && hasFraction;
  if (length === 1 || unit === Unit.Years || unit === Unit.Days) return true;
  const value = (codes[start] - Char.Zero) * 10 + codes[start + 1] - Char.Zero;
  return length === 2 && value < (unit === Unit.Months ? 12 : unit === Unit.Hours ? 24 : 60);
}

/** Whether a valid text is PT0S, or P0M for the type that has no seconds. */
function isCanonicalZero(codes: Uint8Array, start: number, end: number, allowedUnits: number): boolean {
  if (codes[end - 2] !== Char.Zero) return false;
  if (allowedUnits & (1 << Unit.Seconds)) return end - start === 4 && codes[end - 1] === Char.CapitalS;
  return end - start === 3 && codes[end - 1] === Char.CapitalM;
}

function fail(fields: DurationFields, rule: DurationRule, at: number): false {
  fields.brokenRule = rule;
  fields.brokenAt = at;
  return false;
}
