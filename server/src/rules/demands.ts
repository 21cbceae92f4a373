import { gathered } from '../../../shared/src/lists.js';
import { DEFAULT_SEVERITY } from '../../../shared/src/problem.js';
import { isXmlSpace } from '../../../shared/src/text/characters.js';
import { doubting, onTopOf, type Reading } from '../datatypes/reading.js';
import type { PrefixResolver, SimpleType } from '../datatypes/simple-type.js';
import { WITHOUT_ZONE } from '../dates/writing.js';
import type { Demand } from '../typing/demands.js';
import { amount } from './amount.js';
import { country, currency, unit } from './code-lists.js';
import { expiry } from './dates/expiry.js';
import { wholeSeconds, writtenSeconds } from './dates/seconds.js';
import { shortDuration } from './dates/short-duration.js';
import { timezone } from './dates/timezone.js';
import { weekday } from './dates/weekday.js';
import { iban } from './iban.js';
import { narrower } from './narrower.js';
import type { Breach, DemandScreen, Rule } from './rule.js';

const RULES: { readonly [Name in Demand['rule']]: Rule<Name> } = {
  amount,
  country,
  currency,
  expiry,
  iban,
  narrower,
  'short-duration': shortDuration,
  timezone,
  unit,
  weekday,
  'whole-seconds': wholeSeconds,
  'written-seconds': writtenSeconds,
};

/** A value may break a few demands at once, and each round of repair mends one. */
const MOST_REPAIR_ROUNDS = 3;

/** One screen for all of a field's demands. It takes a valid literal with the white space around it. */
export function screenFor(demands: readonly Demand[]): DemandScreen {
  const screens = demands.map((demand) => ruleFor(demand).screener?.(demand) ?? (() => false));
  return (codes, start, end) => {
    while (start < end && isXmlSpace(codes[start])) start++;
    while (start < end && isXmlSpace(codes[end - 1])) end--;
    for (let index = 0; index < screens.length; index++) {
      if (!screens[index](codes, start, end)) return false;
    }
    return true;
  };
}

/** What a format demands of the values of one field, in one document. */
export class Demands {
  constructor(
    private readonly demands: readonly Demand[],
    private readonly type: SimpleType,
    private readonly namespaces: PrefixResolver,
    private readonly now: Date,
  ) {}

  /** The most severe breach in a text that is valid for the type and has no white space around it. */
  breachIn(text: string): Breach | undefined {
    const { type, now } = this;
    let mostSevere: Breach | undefined;
    for (const demand of this.demands) {
      const breach = ruleFor(demand).check(demand, { text, type, now });
      if (breach && demand.isFatal) return { ...breach, severity: 'error' };
      if (breach && (!mostSevere || (isRemark(mostSevere) && !isRemark(breach)))) mostSevere = breach;
    }
    return mostSevere;
  }

  accepts(text: string): boolean {
    const breach = this.breachIn(text);
    return !breach || isRemark(breach);
  }

  /** Takes readings that are valid for the type, and mends each further until the format accepts it too. */
  sift(readings: readonly Reading[], withGuesses = true, roundsLeft = MOST_REPAIR_ROUNDS): Reading[] {
    return gathered(readings, (reading) => {
      const breach = this.breachIn(reading.text);
      if (!breach || isRemark(breach)) return [reading];
      // Nobody wants a timezone dropped only to have another guessed.
      if (roundsLeft === 0 || reading.doubts.includes(WITHOUT_ZONE)) return [];
      const mended = this.sift(this.readingsOf(breach, withGuesses), withGuesses, roundsLeft - 1);
      if (mended.length === 0) return [doubting(reading, 'though the format still refuses it')];
      return mended.map((each) => onTopOf(reading, each));
    });
  }

  readingsOf(breach: Breach, withGuesses = true): Reading[] {
    return (breach.readings?.(withGuesses) ?? []).filter(
      ({ text }) => !this.type.check(text, this.namespaces),
    );
  }
}

/** Something worth knowing about a value that the format accepts. */
export function isRemark({ code, severity }: Breach): boolean {
  const level = severity ?? DEFAULT_SEVERITY[code];
  return level === 'info' || level === 'hint';
}

function ruleFor(demand: Demand): Rule<Demand['rule']> {
  return RULES[demand.rule];
}
