import { tagOf, wrongType } from '../arguments.js';
import { ValueError } from '../value-error.js';
import { quote } from './messages.js';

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
