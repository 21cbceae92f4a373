// Guards against callers that the compiler has not checked.
import { quote } from './messages.js';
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

/**
 * As in Temporal, other properties are ignored beside a `known` one. An object that has none of those would pass for
 * zero, so it is refused unless it is plainly empty.
 */
export function requireComponents(given: unknown, known: readonly string[]): void {
  if (typeof given === 'object' && given !== null && known.some((name) => name in given)) return;
  if (tagOf(given) !== 'Object') {
    throw wrongType(
      'an object of components',
      given,
      typeof given === 'string' ? 'parse() reads a literal' : undefined,
    );
  }
  for (const stranger in given as object) {
    throw new ValueError('XPTY0004', `There is no component ${quote(stranger)}, only ${known.join(', ')}`);
  }
  if (!isRoot(Object.getPrototypeOf(given) as object | null)) {
    throw new ValueError('XPTY0004', `The object has none of the components ${known.join(', ')}`);
  }
}

/** Whether a chain of prototypes ends here: at null, or at the Object.prototype of any realm. */
function isRoot(prototype: object | null): boolean {
  return prototype === Object.prototype || prototype === null || Object.hasOwn(prototype, 'isPrototypeOf');
}

function describe(given: unknown): string {
  if (given === null || given === undefined) return String(given);
  const tag = tagOf(given);
  const kind = typeof given === 'object' && tag !== 'Object' ? tag : typeof given;
  return `${/^[AEIOo]/.test(kind) ? 'an' : 'a'} ${kind}`;
}
