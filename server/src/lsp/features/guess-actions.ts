import {
  countsUnder,
  guessesAbout,
  guessesThatFit,
  type SharedGuess,
} from '../../analysis/editing/guesses.js';
import type { BulkEdit, Literal } from '../../analysis/index.js';
import { systemZone } from '../../dates/zones.js';
import { formatCount } from '../../xml/limits.js';
import type { Analysed, OpenDocument } from '../workspace/open-document.js';

interface GuessAction {
  readonly title: string;
  readonly bulk: BulkEdit;
}

const MOST_ZONES = 4;

/** Counting takes a pass over the document, and the cursor often moves within a value, or to another of the same field. */
const lastCounted = new WeakMap<Analysed['analysis'], { key: string; actions: GuessAction[] }>();

/** "Read all 600 like this as day first", for each way to read a literal that serves others too. */
export function guessActions(
  { stamp }: OpenDocument,
  { analysis, settings }: Analysed,
  literal: Literal,
): GuessAction[] {
  const zones = [...new Set(['UTC', systemZone(), ...settings.timeZones])].slice(0, MOST_ZONES);
  const guesses = guessesAbout(analysis.document, literal, zones);
  if (guesses.length === 0) return [];
  const { field } = literal.site;
  const key = JSON.stringify([stamp, field, guesses]);
  if (lastCounted.get(analysis)?.key !== key) {
    const fitting = guessesThatFit(analysis.document, field, guesses);
    const counts = countsUnder(analysis.document, literal, fitting);
    lastCounted.set(analysis, { key, actions: actionsFor(field, fitting, counts) });
  }
  return lastCounted.get(analysis)!.actions;
}

function actionsFor(
  field: number,
  guesses: readonly SharedGuess[],
  counts: number[] | undefined,
): GuessAction[] {
  return guesses.flatMap((guess, index) => {
    if (counts && counts[index] < 2) return [];
    const all = counts ? `all ${formatCount(counts[index])}` : 'all';
    return { title: `Read ${all} like this ${guess.phrase}`, bulk: { kind: 'guess', field, guess } };
  });
}
