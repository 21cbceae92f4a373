import { remembered } from '../../../../shared/src/remembered.js';
import { Char } from '../../../../shared/src/text/characters.js';
import { counted } from '../../../../shared/src/words.js';
import type { Demand } from '../../typing/demands.js';
import { breachOf, type Rule } from '../rule.js';

const MONTHS_ALONE = /^(-?)P0*([1-9]\d{0,3})M$/;

/** Waits and journeys never take months. Periods, terms, lifetimes and plain durations may. */
const SHORT_NAME =
  /(?:wait(?:ing)?|run(?:ning)?|travel|journey|transfer|dwell|layover|buffer|boarding|walk(?:ing)?|idle)[_-]?time$|time[_-]?out$|latency$|headway|(?:preview|heartbeat|poll(?:ing)?|retry)[_-]?interval$|(?:max(?:imum)?|min(?:imum)?|average)[_-]?delay$|^delay$|traveller[_-]?duration$/i;

const BY_NAME: readonly Demand[] = [{ rule: 'short-duration', by: 'Its name' }];

/** For a duration that no vocabulary knows: its element's or attribute's name may say that it is a short one. */
export const demandsOfDurationNamed = remembered((localName: string) =>
  SHORT_NAME.test(localName) ? BY_NAME : undefined,
);

/** Months where minutes were plainly meant. */
export const shortDuration: Rule<'short-duration'> = {
  screener: () => (codes, _start, end) => codes[end - 1] !== Char.CapitalM,

  check({ by }, value) {
    const [, sign, count] = MONTHS_ALONE.exec(value.text) ?? [];
    if (count === undefined) return undefined;
    const text = `${sign}PT${count}M`;
    const message = `${value.text} is ${counted(count, 'month')}. ${by} suggests a short time here, and minutes are written ${text}`;
    const doubt = 'as minutes';
    return breachOf(value, 'unlikely-value', message, () => [
      { text, doubts: [doubt], guess: { key: doubt, phrase: doubt } },
    ]);
  },
};
