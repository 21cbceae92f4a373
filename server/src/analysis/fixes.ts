import { trimmedBounds } from '../../../shared/src/text/characters.js';
import { repairsFor } from '../repairs/index.js';
import type { XsdVersion } from '../schema/types/simple-type.js';
import { Limit } from '../xml/limits.js';
import type { Edit } from '../xml/value-edits.js';
import { canonicalText } from './canonical.js';
import type { Literal } from './literal.js';

export interface Fix {
  readonly title: string;
  /** The literal's new value. */
  readonly text: string;
  /** Fix-all applies it. Canonicalizing is never part of that. */
  readonly safe: boolean;
  edits(): Edit[];
}

/** The repairs of an invalid literal, the safe one first. */
export function repairsOf(literal: Literal): Fix[] {
  const { binding, problem, namespaces } = literal;
  if (!binding || !problem || isTooLongToHold(literal)) return [];
  const { text: before } = literal;
  // The readers point into the text, where `problem` points into the source.
  const textProblem = binding.type.check(before, namespaces);
  if (!textProblem) return [];
  return repairsFor(binding.type, before, textProblem, namespaces).map(({ title, text, safe }) => {
    const edits = () => {
      const [start, end] = trimmedBounds(before);
      const spaced = before.slice(0, start) + text + before.slice(end);
      return literal.editsTo(binding.type.check(spaced, namespaces) ? text : spaced);
    };
    return { title, text, safe, edits };
  });
}

/** For a valid literal that is not canonical: "Canonicalize", and where it differs, keeping the offset. */
export function canonicalizationsOf(literal: Literal, xsdVersion: XsdVersion): Fix[] {
  if (isTooLongToHold(literal)) return [];
  const inUtc = canonicalText(literal, xsdVersion, false);
  const withOffset = literal.octets === undefined ? canonicalText(literal, xsdVersion, true) : undefined;
  const offer = (title: string, text: string | undefined): Fix[] =>
    text === undefined || text === literal.text
      ? []
      : [{ title, text, safe: false, edits: () => literal.editsTo(text) }];
  return [
    ...offer('Canonicalize', inUtc),
    ...offer('Canonicalize keeping the offset', withOffset === inUtc ? undefined : withOffset),
  ];
}

/** All that can be offered for a literal. This holds a long one whole. */
export function fixesOf(literal: Literal, xsdVersion: XsdVersion, isSigned: () => boolean): Fix[] {
  const fixes = literal.problem ? repairsOf(literal) : canonicalizationsOf(literal, xsdVersion);
  return fixes.length > 0 && isSigned()
    ? fixes.map((fix) => ({ ...fix, title: titleIfSigned(fix.title) }))
    : fixes;
}

export function titleIfSigned(title: string): string {
  return `${title} (breaks the document's signature)`;
}

function isTooLongToHold({ start, end }: Literal): boolean {
  return end - start > Limit.MarkupLength;
}
