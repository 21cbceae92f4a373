import { capitalize } from '../../../shared/src/values/messages.js';
import { listedWithAnd } from '../../../shared/src/words.js';
import type { Guess, Reading } from '../datatypes/reading.js';

export interface Repair {
  readonly title: string;
  /** The literal's new value, not yet escaped for its place. */
  readonly text: string;
  /** It has one possible meaning and drops nothing, so it may be applied unasked. */
  readonly safe: boolean;
  readonly guess?: Guess;
}

const MOST_REPAIRS = 6;
const LONGEST_TEXT_IN_TITLE = 60;

/** Takes readings that are known to be valid. A safe repair is the only one. */
export function repairsFrom(readings: readonly Reading[]): Repair[] {
  const safeText = safeTextAmong(readings);
  const repairs: Repair[] = [];
  for (const reading of [...readings.filter(isSure), ...readings]) {
    if (repairs.length === MOST_REPAIRS) break;
    if (repairs.some((repair) => repair.text === reading.text)) continue;
    const { text, guess } = reading;
    const repair = { title: repairTitle(reading), text, safe: text === safeText };
    repairs.push(guess ? { ...repair, guess } : repair);
  }
  return repairs;
}

/** The text that all the readings agree on, if one of them has no doubt. Any other text, even a doubtful one, rules it out. */
export function safeTextAmong(readings: readonly Reading[]): string | undefined {
  const text = readings.find(isSure)?.text;
  return readings.every((other) => other.text === text) ? text : undefined;
}

function isSure({ doubts }: Reading): boolean {
  return doubts.length === 0;
}

function repairTitle({ text, doubts, actions }: Reading): string {
  const change = actions?.length ? capitalize(listedWithAnd(actions)) : `Change to ${shortened(text)}`;
  return doubts.length === 0 ? change : `${change} (${[...new Set(doubts)].join(', ')})`;
}

function shortened(text: string): string {
  if (text === '') return 'an empty value';
  const shown = text.slice(0, LONGEST_TEXT_IN_TITLE).replace(/[\p{Cc}\p{Cs}]+/gu, ' ');
  return text.length > LONGEST_TEXT_IN_TITLE ? `${shown}…` : shown;
}
