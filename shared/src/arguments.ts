// Guards against callers that the compiler has not checked.
import { ValueError } from './value-error.js';

/** The error for an argument of the wrong type: "Expected a Date, not a number". */
export function wrongType(expected: string, given: unknown, advice?: string): ValueError {
  return new ValueError(
    'XPTY0004',
    `Expected ${expected}, not ${describe(given)}${advice ? `: ${advice}` : ''}`,
  );
}

/** What kind of object this is, such as `Date` or `Temporal.Instant`. Unlike `instanceof`, it holds across realms. */
export function tagOf(given: unknown): string {
  return Object.prototype.toString.call(given).slice('[object '.length, -1);
}

export function requireString(given: unknown, expected = 'a string'): asserts given is string {
  if (typeof given !== 'string') throw wrongType(expected, given);
}

export function requireNumber(given: unknown): void {
  if (typeof given !== 'number') throw wrongType('a number', given);
}

export function requireIterable(given: unknown, expected: string): void {
  if (typeof (given as Iterable<unknown> | undefined)?.[Symbol.iterator] !== 'function') {
    throw wrongType(expected, given);
  }
}

export function requireOptions(given: unknown): void {
  if (tagOf(given) !== 'Object') throw wrongType('an object of options', given);
}

function describe(given: unknown): string {
  if (given === null || given === undefined) return String(given);
  const tag = tagOf(given);
  const kind = typeof given === 'object' && tag !== 'Object' ? tag : typeof given;
  return `${/^[AEIOo]/.test(kind) ? 'an' : 'a'} ${kind}`;
}
