import { trimmedBounds } from '../../text/characters.js';
import { passingCodes } from '../../text/codes.js';
import type { Fault } from '../messages.js';
import { DURATION_UNITS, DurationFields, DurationRule, type DurationType, readDuration } from './duration.js';
import { emptyFault, expectedFault, matchAt, shiftedFault, surplusFault } from './spelling.js';

/** Why `text` is not in the type's lexical space, if it is not. Offsets count the white space around it. */
export function durationFault(text: string, type: DurationType): Fault | undefined {
  const [start, end] = trimmedBounds(text);
  if (start === end) return emptyFault(text, type, EXAMPLES[type]);
  const literal = text.slice(start, end);
  const fields = new DurationFields();
  if (readDuration(passingCodes(literal), 0, literal.length, DURATION_UNITS[type], fields)) return undefined;
  return shiftedFault(explain(literal, type, fields), start);
}

function explain(text: string, type: DurationType, { brokenRule, brokenAt: at }: DurationFields): Fault {
  const overComponent = (message: string): Fault => {
    return { message, start: at, end: at + matchAt(text, at, /^[\d.]+[A-Z]?/).length };
  };
  switch (brokenRule) {
    case DurationRule.LeadingP:
      if (text[at] === 'p') return { message: CAPITALS, start: at, end: at + 1 };
      if (matchAt(text, at, /^\+P/))
        return { message: 'A duration takes no plus sign', start: at, end: at + 1 };
      if (matchAt(text, at, /^[^ -~]/)) return expectedFault(text, at, '"P"');
      return { message: `A ${type} starts with "P", as in ${EXAMPLES[type]}`, start: 0, end: text.length };
    case DurationRule.Number:
      return numberFault(text, at, type);
    case DurationRule.Designator:
      return designatorFault(text, at);
    case DurationRule.Order:
      return overComponent('Each unit comes once, in the order Y, M, D, then "T" and H, M, S');
    case DurationRule.UnitOfType:
      return overComponent(
        type === 'dayTimeDuration'
          ? 'A dayTimeDuration has no years or months; minutes come after "T"'
          : 'A yearMonthDuration has only years and months',
      );
    case DurationRule.FractionDigits:
      return { message: 'The decimal point needs a digit after it', start: at, end: at + 1 };
    case DurationRule.FractionOfSeconds:
      return overComponent('Only the seconds of a duration can have a fraction');
  }
}

function numberFault(text: string, at: number, type: DurationType): Fault {
  const here = (message: string): Fault => ({ message, start: at, end: at + 1 });
  if (/^-?PT?$/.test(text)) {
    return { message: `A ${type} needs a number and its unit, as in ${EXAMPLES[type]}`, start: 0, end: at };
  }
  if (at === text.length) {
    return { message: 'The "T" must be followed by hours, minutes or seconds', start: at - 1, end: at };
  }
  if (text[at] === 't') return here(CAPITALS);
  if (matchAt(text, at, /^-\d/))
    return here('A minus sign goes before the "P", and applies to the whole duration');
  if (matchAt(text, at, /^\.\d/)) return here('The decimal point needs a digit before it');
  if (text[at - 1] === 'S') return surplusFault(text, at, 'the seconds');
  return expectedFault(text, at, 'a number');
}

function designatorFault(text: string, at: number): Fault {
  const number = /[\d.]+$/.exec(text.slice(Math.max(0, at - 64), at))?.[0] ?? '';
  const here = (message: string): Fault => ({ message, start: at, end: at + 1 });
  const overComponent = (message: string): Fault => ({ message, start: at - number.length, end: at + 1 });
  const letter = text.charAt(at);
  if (letter === 'W') return overComponent('XSD durations have no weeks: write them as days');
  if (letter === 'H' || letter === 'S') {
    return overComponent(
      `${letter === 'H' ? 'Hours' : 'Seconds'} need a "T" before the time part, as in PT1${letter}`,
    );
  }
  if (letter === 'Y' || letter === 'D')
    return overComponent(`${letter === 'Y' ? 'Years' : 'Days'} go before the "T"`);
  if (/[ymdhs]/.test(letter)) return here(CAPITALS);
  if (matchAt(text, at, /^,\d/)) return here('A fraction of a second follows a point, not a comma');
  return expectedFault(
    text,
    at,
    `the number's unit (${text.lastIndexOf('T', at - 1) < 0 ? 'Y, M or D' : 'H, M or S'})`,
  );
}

const CAPITALS = "A duration's letters must be capitals";

const EXAMPLES: Record<DurationType, string> = {
  duration: 'P1DT2H30M',
  dayTimeDuration: 'P1DT2H30M',
  yearMonthDuration: 'P1Y6M',
};
