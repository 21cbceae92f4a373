import { trimXmlSpace } from '../../../../shared/src/text/characters.js';
import { CalendarValue, parseValue } from '../../../../shared/src/values/index.js';
import { isBinaryType } from '../../../../shared/src/values/lexical/alphabets.js';
import type { XsdVersion } from '../../datatypes/simple-type.js';
import type { Literal } from '../literals/literal.js';
import type { TypedDocument } from '../document/typed-document.js';
import { PARSED_TYPES } from '../types/canonical-forms.js';
import { demandsOn } from './verdict.js';

const MINUTES_IN_DAY = 24 * 60;

/** A valid literal's canonical text, unless its format or its own type's facets rule that spelling out. */
export function canonicalText(
  document: TypedDocument,
  literal: Literal,
  keepOffset: boolean,
): string | undefined {
  const { binding, atomicType, namespaces } = literal;
  if (!binding || !atomicType || binding.keepsSpelling || literal.problem) return undefined;
  const text = canonicalOf(atomicType.builtIn, literal.text, document.settings.xsdVersion, keepOffset);
  if (text === undefined || binding.type.check(text, namespaces)) return undefined;
  // Canonicalizing P20M to P1Y8M would hide that minutes were meant.
  const demands = demandsOn(document, literal);
  if (demands && !(demands.accepts(trimXmlSpace(literal.text)) && demands.accepts(text))) return undefined;
  return binding.type.memberFor(text, namespaces).builtIn === atomicType.builtIn ? text : undefined;
}

/** The canonical spelling of any stretch of a valid binary literal. */
export function canonicalBinary(builtIn: string, text: string): string {
  const digits = withoutSpace(text);
  return builtIn === 'hexBinary' ? digits.toUpperCase() : digits;
}

export function withoutSpace(text: string): string {
  return text.replace(/[ \t\r\n]+/g, '');
}

function canonicalOf(
  builtIn: string,
  text: string,
  xsdVersion: XsdVersion,
  keepOffset: boolean,
): string | undefined {
  if (isBinaryType(builtIn)) return canonicalBinary(builtIn, text);
  const type = PARSED_TYPES.find((name) => name === builtIn);
  const parsed = type && parseValue(type, text, { xsdVersion });
  if (!parsed?.ok) return undefined;
  try {
    const { value } = parsed;
    if (value instanceof CalendarValue && leavesItsDay(value, text, keepOffset)) return undefined;
    return keepOffset ? value.toString() : value.toCanonicalString();
  } catch {
    // Moving to UTC overflows in the last year that a value can hold.
    return undefined;
  }
}

/** A time usually has its date in another element, and people read a date's day without its offset. */
function leavesItsDay(value: CalendarValue, text: string, keepOffset: boolean): boolean {
  if (value.type === 'time' && text.trimStart().startsWith('24')) return true;
  if (keepOffset || value.timezone === undefined) return false;
  if (value.type === 'date') return CalendarValue.parse(value.toCanonicalString()).day !== value.day;
  if (value.type !== 'time') return false;
  const minutesInUtc = value.hour! * 60 + value.minute! - value.timezone;
  return minutesInUtc < 0 || minutesInUtc >= MINUTES_IN_DAY;
}
