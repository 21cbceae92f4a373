import { characterFault, describeCharacter, type Fault, quote } from '../messages.js';

/** How much of a text the messages look at: faults lie in short runs, and a text may be huge. */
const LOOKAHEAD = 64;

/** What a pattern that begins with `^` matches at `at`, or ''. */
export function matchAt(text: string, at: number, pattern: RegExp): string {
  return pattern.exec(text.slice(at, at + LOOKAHEAD))?.[0] ?? '';
}

export function emptyFault(text: string, type: string, example: string): Fault {
  return { message: `The value is empty, but a ${type} looks like ${example}`, start: 0, end: text.length };
}

/** Something else stands at `at` in place of `expected`, or the text has run out. */
export function expectedFault(text: string, at: number, expected: string): Fault {
  if (at >= text.length) {
    const last = /\d+$|.$/su.exec(text.slice(-LOOKAHEAD))?.[0] ?? '';
    return { message: `The value ends before ${expected}`, start: at - last.length, end: at };
  }
  const word = matchAt(text, at, /^[A-Za-z]{2,}/);
  if (word) return { message: `Expected ${expected}, not ${quote(word)}`, start: at, end: at + word.length };
  const found = text.slice(at, at + 2);
  return characterFault(`Expected ${expected}, not ${describeCharacter(found)}`, found, at);
}

/** The value is complete at `at`, but the text goes on. */
export function surplusFault(text: string, at: number, after: string): Fault {
  const rest = text.slice(at);
  const isOneCharacter = rest.length <= 2 && [...rest].length === 1;
  const shown = isOneCharacter || /^[^ -~]/.test(rest) ? describeCharacter(rest) : quote(rest, 24);
  return { message: `Unexpected ${shown.replace(/^a /, '')} after ${after}`, start: at, end: text.length };
}

/** A fault in a trimmed text, as one in the whole text. */
export function shiftedFault(fault: Fault, start: number): Fault {
  return { message: fault.message, start: fault.start + start, end: fault.end + start };
}
