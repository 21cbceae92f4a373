import type { Guess } from '../../datatypes/reading.js';
import { readInZone, zoneActions } from '../../repairs/dates.js';
import type { Edit } from '../../xml/value-edits.js';
import { conventionsRuledOut, isAboutConvention, isRuledOut } from './conventions.js';
import { type LiteralFix, repairEdits, repairsOf } from './fixes.js';
import { fieldLiterals } from '../streamed/listings.js';
import type { Literal } from '../literals/literal.js';
import type { TypedDocument } from '../document/typed-document.js';
import { demandsOn } from '../findings/verdict.js';

/** A guess that the user makes once for all the values of a field that are like one of them. */
export interface SharedGuess extends Guess {
  /** That value with its numbers left out. */
  readonly shape: string;
  /** Set when the guess is the zone that times without one are in. */
  readonly zone?: string;
}

interface Rewording {
  readonly title: string;
  readonly edits: Edit[];
}

const LONGEST_GUESSED_AT = 1024;
/** The counts go into titles, which an editor asks for at every move of the cursor. */
const LONGEST_COUNTED = 1 << 20;
const MOST_COUNTED = 2000;

/** The ways to read a literal that could serve its peers too. */
export function guessesAbout(
  document: TypedDocument,
  literal: Literal,
  zones: readonly string[],
): SharedGuess[] {
  if (!canBeGuessedAt(literal)) return [];
  const shape = shapeOf(literal);
  const guesses: SharedGuess[] = [
    ...repairsOf(document, literal).flatMap(({ guess, safe }) => (guess && !safe ? { ...guess, shape } : [])),
    ...zones
      .filter((zone) => editsIntoZone(document, literal, zone).length > 0)
      .map((zone) => ({ key: `in ${zone}`, phrase: `in ${zone}`, shape, zone })),
  ];
  return guesses.filter(({ key }, index) => guesses.findIndex((other) => other.key === key) === index);
}

/** The guesses that no value of the field contradicts. Of a long document, only the start is read. */
export function guessesThatFit(
  document: TypedDocument,
  field: number,
  guesses: readonly SharedGuess[],
): readonly SharedGuess[] {
  if (!guesses.some(isAboutConvention)) return guesses;
  for (const { scanned, ruledOut } of conventionsRuledOut(document, field)) {
    guesses = guesses.filter((guess) => !isRuledOut(guess, ruledOut));
    if (scanned > LONGEST_COUNTED) break;
  }
  return guesses;
}

/** How many values of a literal's field each guess would change; nothing, if that would take too long to tell. */
export function countsUnder(
  document: TypedDocument,
  literal: Literal,
  guesses: readonly SharedGuess[],
): number[] | undefined {
  if (document.source.length > LONGEST_COUNTED) return undefined;
  const peers: Literal[] = [];
  for (const { literals } of fieldLiterals(document, literal.site.field)) {
    if (peers.push(...literals) > MOST_COUNTED) return undefined;
  }
  const counts = guesses.map(() => 0);
  for (const peer of peers.filter(canBeGuessedAt)) {
    const repairs = repairsOf(document, peer);
    guesses.forEach(
      (guess, index) => (counts[index] += Math.sign(editsUnder(document, peer, guess, repairs).length)),
    );
  }
  return counts;
}

/** None, unless the literal can be read that way. */
export function editsUnder(
  document: TypedDocument,
  literal: Literal,
  { key, shape, zone }: SharedGuess,
  repairs?: readonly LiteralFix[],
): Edit[] {
  if (!canBeGuessedAt(literal)) return [];
  if (zone !== undefined) return editsIntoZone(document, literal, zone);
  repairs ??= repairsOf(document, literal);
  // 05/05/2024 needs no guess, but it is one of the values that the user means.
  const repair =
    repairs.find(({ guess }) => guess?.key === key) ??
    repairs.find(({ isOnlyReading }) => isOnlyReading && shapeOf(literal) === shape);
  return repair?.edits() ?? [];
}

/** Adding a valid literal's timezone, or removing it, as far as its format allows. */
export function zoneRewordings(document: TypedDocument, literal: Literal): Rewording[] {
  if (!canBeGuessedAt(literal) || literal.problem) return [];
  const demands = demandsOn(document, literal);
  return zoneActions(literal.binding!.type, literal.text.trim())
    .filter(({ text }) => demands?.accepts(text) ?? true)
    .map(({ title, text }) => ({ title, edits: repairEdits(literal, text) }));
}

function editsIntoZone(document: TypedDocument, literal: Literal, zone: string): Edit[] {
  const zoned = readInZone(literal.binding!.type, literal.text.trim(), zone);
  if (!zoned) return [];
  const [accepted] = demandsOn(document, literal)?.sift([zoned]) ?? [zoned];
  // No edit if the format would take the zone off again, or would need a further guess.
  return accepted?.doubts.length === zoned.doubts.length ? repairEdits(literal, accepted.text) : [];
}

function canBeGuessedAt({ binding, start, end }: Literal): boolean {
  return binding !== undefined && end - start <= LONGEST_GUESSED_AT;
}

function shapeOf({ text }: Literal): string {
  return text.trim().replace(/\d+/g, '0');
}
