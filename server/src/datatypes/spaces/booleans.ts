import { quote } from '../../../../shared/src/values/messages.js';
import { Screening } from '../simple-type.js';
import { LexicalSet } from '../lexical-set.js';
import { type ValueSpace, wholeProblem } from '../value-space.js';

const LITERALS = ['true', 'false', '1', '0'];

export function booleanSpace(): ValueSpace {
  const literals = new LexicalSet(LITERALS);
  return {
    primitive: 'boolean',
    facetNames: [],
    screener: () => (codes, start, end) =>
      literals.has(codes, start, end) ? Screening.Clean : Screening.Unsure,
    lexicalRule: { code: 'invalid-boolean', accepts: (codes, start, end) => literals.has(codes, start, end) },
    check(text) {
      if (LITERALS.includes(text)) return undefined;
      const found = text === '' ? 'but the value is empty' : `not ${quote(text)}`;
      return wholeProblem('invalid-boolean', `A boolean is true, false, 1 or 0, ${found}`, text);
    },
    key: (text) => String(text === 'true' || text === '1'),
  };
}
