import { ORDER_NAMES } from '../../dates/reading/date.js';
import { readAnySpelling } from '../../dates/reading/index.js';
import { xsdLayouts } from '../../dates/layouts/index.js';
import { LONGEST_SHORT_VALUE, type Guess } from '../../datatypes/reading.js';
import { marksRuledOutBy } from '../../repairs/number.js';
import { Want } from '../scan/batch.js';
import { literalSteps } from '../document/steps.js';
import type { TypedDocument } from '../document/typed-document.js';

// A field has one order of day and month, and one decimal mark. Its values that can be read in only one way show which.

const ORDERS = Object.values(ORDER_NAMES);
/** A guess's key lists its assumptions in order. Only the first is about the text as it was written. */
const CONVENTION = new RegExp([...ORDERS, 'with "[.,]" (?:between thousands|as the decimal mark)'].join('|'));

/** Whether a field's values could speak against this guess. */
export function isAboutConvention({ key }: Guess): boolean {
  return CONVENTION.test(key);
}

export function isRuledOut({ key }: Guess, ruledOut: ReadonlySet<string>): boolean {
  return ruledOut.has(CONVENTION.exec(key)?.[0] ?? '');
}

/** After each step of a scan, the phrases of the guesses that the field's values so far speak against. */
export function* conventionsRuledOut(document: TypedDocument, field: number) {
  const ruledOut = new Set<string>();
  const chooses = (each: number) => each === field;
  const request = { want: Want.Chosen, uncheckedLimit: LONGEST_SHORT_VALUE, chooses };
  for (const { end, literals } of literalSteps(document, request)) {
    for (const literal of literals) {
      if (literal.site.field !== field || literal.end - literal.start > LONGEST_SHORT_VALUE) continue;
      const text = literal.text.trim();
      for (const phrase of [...ordersRuledOutBy(text), ...marksRuledOutBy(text)]) ruledOut.add(phrase);
    }
    yield { scanned: end, ruledOut };
  }
}

/** 25/07/2026 can only have its day first. 05/05/2026 and 2026-07-25 say nothing of the field's other spellings. */
function ordersRuledOutBy(text: string): string[] {
  if (/^\d{4}-/.test(text)) return [];
  const dates = readAnySpelling(text, xsdLayouts('dateTime'));
  if (!dates.some(({ order }) => order) || dates.some(({ order, day, month }) => order && day === month))
    return [];
  return ORDERS.filter((name) => !dates.some(({ order, doubts }) => order === name || doubts.includes(name)));
}
