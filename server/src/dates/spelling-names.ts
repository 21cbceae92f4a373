import type { Problem } from '../../../shared/src/problem.js';
import { LONGEST_SHORT_VALUE } from '../datatypes/reading.js';
import { offsetInSeconds } from './offset-in-seconds.js';

const WEEKDAY = '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)';
const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)';
const DATE = String.raw`\d{4}-\d\d-\d\d`;
const TIME = String.raw`\d\d:\d\d:\d\d`;
const FRACTION = String.raw`(?:\.\d+)?`;

/** Knowing a spelling's name tells a reader which line of a program to change. */
const SPELLINGS = [
  ["JavaScript's Date spelling", String.raw`${WEEKDAY} ${MONTH} \d\d \d{4} ${TIME} GMT[+-]\d{4}(?: \(.*\))?`],
  ["Java's Date spelling", String.raw`${WEEKDAY} ${MONTH} \d\d ${TIME} [A-Z]{3,4} \d{4}`],
  ["C's asctime spelling", String.raw`${WEEKDAY} ${MONTH} [ \d]\d ${TIME} \d{4}`],
  ["Java's ZonedDateTime spelling", String.raw`${DATE}T[\d:.]+(?:Z|[+-]\d\d:\d\d)\[.+\]`],
  ["Go's Time spelling", String.raw`${DATE} ${TIME}${FRACTION} [+-]\d{4} [A-Z]{3,4}`],
  ["SQL's timestamp spelling", String.raw`${DATE} ${TIME}${FRACTION}(?:[+-]\d\d)?`],
  [
    'the spelling of email, HTTP and RSS',
    String.raw`${WEEKDAY}, \d\d? ${MONTH} \d{4} ${TIME} (?:[A-Z]{2,3}|[+-]\d{4})`,
  ],
  ["Apache's log spelling", String.raw`\d\d/${MONTH}/\d{4}:${TIME} [+-]\d{4}`],
  [".NET's JSON spelling", String.raw`\\?/Date\(-?\d+(?:[+-]\d{4})?\)\\?/`],
  ["Exif's spelling", String.raw`\d{4}:\d\d:\d\d ${TIME}`],
  ["PDF's spelling", String.raw`D:\d{14}.*`],
  ['the US spelling', String.raw`\d\d?/\d\d?/\d{4},? \d\d?:\d\d(?::\d\d)?\s[AP]M`],
] as const;

let anySpelling: RegExp | undefined;

/** Adds to a date's finding what was written instead: "This is JavaScript's Date spelling". Offsets are in `literal`. */
export function withSpellingNamed<P extends Problem>(problem: P, literal: string): P {
  if (problem.code !== 'invalid-date-time' || literal.length > LONGEST_SHORT_VALUE) return problem;
  const text = literal.trim();
  const written = /[+-](?<=:\d\d(?:\.\d+)?.)[\d:]+$/.exec(text)?.[0] ?? '';
  const offset = offsetInSeconds(written);
  if (offset) {
    const message = `The offset is a count of seconds, and not hours and minutes: it stands for ${offset}`;
    const start = literal.lastIndexOf(written);
    return { ...problem, message, start, end: start + written.length };
  }
  const sentence = sentenceOnSpelling(text);
  return sentence && !problem.message.includes(sentence)
    ? { ...problem, message: `${problem.message}. ${sentence}` }
    : problem;
}

/** "This is JavaScript's Date spelling", for a text without white space around it. */
export function sentenceOnSpelling(text: string): string | undefined {
  anySpelling ??= new RegExp(`^(?:${SPELLINGS.map(([, source]) => `(${source})`).join('|')})$`);
  const groups = anySpelling.exec(text);
  return groups ? `This is ${SPELLINGS[groups.indexOf(text, 1) - 1][0]}` : undefined;
}
