import { followedBy } from '../../../../shared/src/lists.js';
import type { ProblemCode } from '../../../../shared/src/problem.js';
import { trimmedBounds, trimXmlSpace } from '../../../../shared/src/text/characters.js';
import type { Guess, Reading } from '../../datatypes/reading.js';
import { shiftedProblem } from '../../datatypes/value-space.js';
import { repairsFrom, safeTextAmong, type Repair } from '../../repairs/index.js';
import { readAs } from '../../repairs/readers.js';
import { XmlLimit } from '../../xml/limits.js';
import type { Edit } from '../../xml/value-edits.js';
import { canonicalText } from '../findings/canonical.js';
import type { Literal } from '../literals/literal.js';
import type { TypedDocument } from '../document/typed-document.js';
import { breachIn, demandsOn, placeholderOf, odditiesOf } from '../findings/verdict.js';

export interface LiteralFix {
  /** The kind of finding that it cures. */
  readonly code: ProblemCode;
  readonly title: string;
  /** The literal's new value. */
  readonly text: string;
  /** Fix-all applies it. Canonicalizing is never part of that. */
  readonly safe: boolean;
  /** It would be safe if the type were certain. */
  readonly isOnlyReading?: boolean;
  readonly guess?: Guess;
  edits(): Edit[];
}

/** The repairs of a literal that is invalid or surely a mistake, the safe one first. */
export function repairsOf(document: TypedDocument, literal: Literal): LiteralFix[] {
  const found = readingsOf(document, literal, true);
  if (!found) return [];
  // An inferred type is itself a guess.
  const { isInferred } = literal;
  const code = isInferred ? 'suspect-value' : found.code;
  const repairs = found.readings ? repairsFrom(found.readings) : [withoutSpaceAround(literal)];
  return repairs.map(({ title, text, safe, guess }) => {
    const edits = () => repairEdits(literal, text);
    return { code, title, text, safe: safe && !isInferred, isOnlyReading: safe, guess, edits };
  });
}

/** Fast path for fix-all: the edits of the safe repair, without working out the other repairs or any title. */
export function safeRepairEdits(document: TypedDocument, literal: Literal): Edit[] | undefined {
  const readings = literal.isInferred ? undefined : readingsOf(document, literal, false)?.readings;
  const text = readings && safeTextAmong(readings);
  return text === undefined ? undefined : repairEdits(literal, text);
}

interface Mendable {
  readonly code: ProblemCode;
  /** Missing where only the white space around the value is at fault. */
  readonly readings: readonly Reading[] | undefined;
}

function readingsOf(document: TypedDocument, literal: Literal, withGuesses: boolean): Mendable | undefined {
  const { binding, namespaces } = literal;
  if (!binding || isTooLongToHold(literal)) return undefined;
  const { type } = binding;
  const breach = literal.problem ? undefined : breachIn(document, literal);
  const problem = literal.problem ? literal.problemInText : (breach ?? odditiesOf(document, literal).at(0));
  if (!problem || placeholderOf(literal)) return undefined;

  const { code } = problem;
  const before = literal.text;
  const [start, end] = trimmedBounds(before);
  const trimmed = before.slice(start, end);
  if (literal.problem && trimmed !== before && !type.check(trimmed, namespaces))
    return { code, readings: undefined };
  const demands = demandsOn(document, literal);
  const readings = breach
    ? demands!.readingsOf(breach, withGuesses)
    : readAs(type, trimmed, shiftedProblem(problem, -start), namespaces, withGuesses);
  return { code, readings: demands?.sift(readings, withGuesses) ?? readings };
}

function withoutSpaceAround({ text }: Literal): Repair {
  return { title: 'Remove the white space around the value', text: trimXmlSpace(text), safe: false };
}

/** The white space around the value stays, if its type allows that. */
export function repairEdits(literal: Literal, text: string): Edit[] {
  const before = literal.text;
  const [start, end] = trimmedBounds(before);
  if (end - start === before.length) return literal.editsTo(text);
  const spaced = before.slice(0, start) + text + before.slice(end);
  return literal.editsTo(literal.binding!.type.check(spaced, literal.namespaces) ? text : spaced);
}

/** For a valid literal that is not canonical: "Canonicalize", and where it differs, keeping the offset. */
function canonicalizationsOf(document: TypedDocument, literal: Literal): LiteralFix[] {
  if (literal.problem || isTooLongToHold(literal)) return [];
  const inUtc = canonicalText(document, literal, false);
  const withOffset = literal.octets === undefined ? canonicalText(document, literal, true) : undefined;
  const offer = (title: string, text: string | undefined): LiteralFix[] =>
    text === undefined || text === literal.text
      ? []
      : [{ code: 'non-canonical', title, text, safe: false, edits: () => literal.editsTo(text) }];
  return [
    ...offer('Canonicalize', inUtc),
    ...offer('Canonicalize keeping the offset', withOffset === inUtc ? undefined : withOffset),
  ];
}

/** All that can be offered for a literal. This holds a long one whole. */
export function fixesOf(document: TypedDocument, literal: Literal, isSigned: () => boolean): LiteralFix[] {
  const fixes = followedBy(repairsOf(document, literal), canonicalizationsOf(document, literal));
  return fixes.length > 0 && isSigned()
    ? fixes.map((fix) => ({ ...fix, title: titleIfSigned(fix.title) }))
    : fixes;
}

export function titleIfSigned(title: string): string {
  return `${title} (breaks the document's signature)`;
}

function isTooLongToHold({ start, end }: Literal): boolean {
  return end - start > XmlLimit.MarkupLength;
}
