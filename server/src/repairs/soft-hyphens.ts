import { isBinaryType } from '../../../shared/src/values/lexical/alphabets.js';
import { onTopOf, type Reading } from '../datatypes/reading.js';

/** Editors hide it, but text copied from a PDF often has it where the page shows a minus or a hyphen. */
export const SOFT_HYPHEN = '\u00ad';

/** Where a sign or the dash of a range would stand. */
const AS_SIGN = /^\u00ad|\d\u00ad|\u00ad[\d.,]/;

/** `dropped` are the readings without the soft hyphens. They are safe only if reading each as "-" gives no other. */
export function withSoftHyphens(
  text: string,
  builtIn: string,
  dropped: Reading[],
  read: (text: string) => Reading[],
): Reading[] {
  const kept = read(text.replaceAll(SOFT_HYPHEN, '-'));
  const rivals = kept.filter((one) => !dropped.some((other) => other.text === one.text));
  // A type that has no negative values does not make a minus meaningless: it makes it a mistake.
  const mayHideSign = kept.length === 0 && !isBinaryType(builtIn) && AS_SIGN.test(text);
  if (rivals.length === 0 && !mayHideSign) return dropped;
  return [
    ...rivals.map((each) => guessing(each, 'with "-" for the soft hyphen')),
    ...dropped.map((each) => guessing(each, 'without the soft hyphen')),
  ];
}

function guessing(original: Reading, phrase: string): Reading {
  return onTopOf({ text: original.text, doubts: [phrase], guess: { key: phrase, phrase } }, original);
}
