import { remembered } from '../../../shared/src/remembered.js';
import { toCodes } from '../../../shared/src/text/codes.js';
import { quote } from '../../../shared/src/values/messages.js';
import { reading, type Reading } from '../datatypes/reading.js';
import { LexicalSet } from '../datatypes/lexical-set.js';
import type { ListChanges } from '../typing/demands.js';
import { type CodeList, valueIn, words } from './codes/code-list.js';
import { COUNTRIES } from './codes/countries.js';
import { CURRENCIES } from './codes/currencies.js';
import { UNITS } from './codes/units.js';
import { breachOf, type Rule } from './rule.js';

/** No repair is sought for a longer text. */
const LONGEST_REPAIRED = 'EURO'.length;
const UNCHANGED: ListChanges = {};

export const currency = ruleOfList(CURRENCIES);
export const country = ruleOfList(COUNTRIES);
export const unit = ruleOfList(UNITS);

function ruleOfList(list: CodeList): Rule<'currency' | 'country' | 'unit'> {
  const setsByDemand = new WeakMap<ListChanges, LexicalSet>();
  const acceptedBy = (changes: ListChanges) => {
    let accepted = setsByDemand.get(changes);
    if (!accepted) setsByDemand.set(changes, (accepted = new LexicalSet(codesOf(list, changes))));
    return accepted;
  };
  const accepts = (changes: ListChanges, text: string) =>
    acceptedBy(changes).has(toCodes(text), 0, text.length);
  const meantBy = remembered((text: string) => list.meantBy(text));

  function readingsOf(changes: ListChanges, text: string): Reading[] {
    if (text.length > LONGEST_REPAIRED) return [];
    const upper = text.toUpperCase();
    const meant = valueIn(changes.instead ?? '', upper) ?? meantBy(upper);
    const guesses = meant === undefined ? [] : [reading(meant, 'a guess')];
    const isSure = !list.ambiguousCase.test(text) && /^[A-Za-z\d]+$/.test(text);
    const recased = isSure ? reading(upper) : reading(upper, 'a guess');
    return [recased, ...guesses].filter((each) => accepts(changes, each.text));
  }

  return {
    screener(demand) {
      const accepted = acceptedBy(demand);
      return (codes, start, end) => accepted.has(codes, start, end);
    },

    check(demand, value) {
      const { text } = value;
      if (accepts(demand, text)) return undefined;
      const { by, instead = '' } = demand;
      const own = valueIn(instead, text);
      let message = `${by} wants ${list.name}, and ${quote(text)} is none`;
      if (own) message = `${by} has the code ${own} in place of ${quote(text)}`;
      else if (accepts(UNCHANGED, text)) message = `${by} leaves ${quote(text)} out of its list of codes`;
      return breachOf(value, 'format-rule', message, () => readingsOf(demand, text));
    },
  };
}

function codesOf(list: CodeList, { also, without, refusesPast }: ListChanges): string[] {
  const refused = words(without);
  const past = refusesPast ? [] : (list.past?.() ?? []);
  return [...list.current(), ...past, ...words(also)].filter((code) => !refused.includes(code));
}
