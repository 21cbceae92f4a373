import { gathered } from '../../../../shared/src/lists.js';
import { plainText } from '../../datatypes/plain-text.js';
import { doubting, MAY_BE_CUT, reading, type Reading } from '../../datatypes/reading.js';
import { isZero } from '../fields.js';

const UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds', 'milliseconds'] as const;
type WrittenUnit = (typeof UNITS)[number];

/** A lone `m` is missing, since its position decides between months and minutes. */
const UNIT_NAMES: Readonly<Record<WrittenUnit, RegExp>> = {
  years: /^y(?:rs?|ears?)?$/,
  months: /^mo(?:s|ns?|nths?)?$/,
  weeks: /^w(?:ks?|eeks?)?$/,
  days: /^d(?:ays?)?$/,
  hours: /^h(?:rs?|ours?)?$/,
  minutes: /^min(?:s|utes?)?$/,
  seconds: /^s(?:ecs?|econds?)?$/,
  milliseconds: /^(?:ms|msecs?|millis(?:econds?)?)$/,
};
/** Where a unit's fraction goes, and how many of that unit make one of this. A month has no fixed length. */
const SMALLER: Readonly<Partial<Record<WrittenUnit, readonly [WrittenUnit, bigint]>>> = {
  years: ['months', 12n],
  days: ['hours', 24n],
  hours: ['minutes', 60n],
  minutes: ['seconds', 60n],
};
const COMPONENT =
  /(t ?)?([+-]?)(\d+(?:[.,]\d*)?|\.\d+) ?([a-z]*?)(?=t ?[\d.+-]|t$|[^a-z]|$)(?:,? and |, | |$|(?=[\dt.+-]))/y;
const CLOCK = /^(?:(\d+)(?:\.|(?: ?d| days?),? | ))?(\d+):([0-5]\d)(?::([0-5]\d))?([.,]\d+)?$/;
const ISO_ALTERNATIVE = /^p(\d{4})-(0\d|1[0-2])-([0-2]\d|30)(?:t([01]\d|2[0-4]):([0-5]\d):([0-5]\d))?$/;

interface Component {
  readonly sign: string;
  readonly amount: string;
  readonly name: string;
  readonly followsT: boolean;
}

type Amounts = Partial<Record<WrittenUnit, string>>;

export function readAnyDuration(source: string, builtIn: string): Reading[] {
  const [, sign, text] = /^([+-]?) ?(.*)$/.exec(plainText(source).toLowerCase()) ?? ['', '', ''];
  const isNegative = sign === '-';
  const alternative = ISO_ALTERNATIVE.exec(text);
  if (alternative) {
    const [, years, months, days, hours, minutes, seconds] = alternative;
    return spell({ years, months, days, hours, minutes, seconds }, isNegative, builtIn);
  }
  if (text.includes(':')) return readClock(text.replace(/^pt?/, ''), isNegative, builtIn);
  return readComponents(text, isNegative, builtIn);
}

/** .NET's `1.02:03:04.5`, Python's `1 day, 2:03:04`, and a stopwatch's `03:04`. */
function readClock(text: string, isNegative: boolean, builtIn: string): Reading[] {
  const match = CLOCK.exec(text);
  if (!match) return [];
  const [, days, first, second, third, fraction = ''] = match;
  const [a, b, c] = [first, second, third ?? '0'].map((digits) => String(BigInt(digits)));
  const spelled = (amounts: Amounts, ...doubts: string[]) =>
    spell(withoutZeros({ days, ...amounts }), isNegative, builtIn).map((each) => doubting(each, ...doubts));
  // Python's and PostgreSQL's minus belongs to the days alone; .NET's to the whole.
  const signDoubts = isNegative && text.includes(' ') ? ['negative as a whole'] : [];
  if (third) return spelled({ hours: a, minutes: b, seconds: c + fraction }, ...signDoubts);
  return [
    ...(fraction ? [] : spelled({ hours: a, minutes: b }, 'as hours and minutes')),
    ...spelled({ minutes: a, seconds: b + fraction }, 'as minutes and seconds'),
  ];
}

function readComponents(text: string, isNegative: boolean, builtIn: string): Reading[] {
  const isIso = text.startsWith('p');
  const endsInT = /\d[a-z] ?t$/.test(text);
  const components = writtenComponents(text.slice(isIso ? 1 : 0, endsInT ? -1 : undefined).trim());
  if (components.length === 0 || components.length > UNITS.length) return [];

  // Java signs each component: PT-1H-30M.
  const signed = components.filter(({ amount }) => /[1-9]/.test(amount));
  const negatives = signed.filter(({ sign }) => sign === '-').length;
  if (negatives > 0 && (negatives < signed.length || isNegative)) return [];

  const doubts = endsInT ? [MAY_BE_CUT] : [];
  // In prose, such as "1.000 days", a point may group thousands too.
  const marks = components.map(({ amount }) => /^[1-9]\d{0,2}([.,])\d{3}$/.exec(amount)?.[1]);
  const mark = marks.find((each) => each === ',' || (each === '.' && !isIso));
  if (mark) doubts.push(`"${mark}" is the decimal mark`);
  // Only the last component has any use for a fraction.
  if (
    components.some(({ amount }, index) =>
      (index < components.length - 1 ? /[.,]\d*[1-9]|[.,]$/ : /[.,]$/).test(amount),
    )
  ) {
    doubts.push('though a digit or a unit may be missing');
  }
  if (isNegative && !isIso && components.length > 1 && text.includes(' ')) doubts.push('negative as a whole');

  let choices: { amounts: Amounts; doubts: string[] }[] = [{ amounts: {}, doubts }];
  components.forEach(({ amount, name }, index) => {
    const units = unitsOf(components, index, isIso);
    const isGuess = units.length > 1 || name === '';
    choices = gathered(choices, (choice) =>
      units
        .filter((unit) => choice.amounts[unit] === undefined)
        .map((unit) => ({
          amounts: withAmount(choice.amounts, unit, amount),
          doubts: isGuess ? [...choice.doubts, `as ${unit}`] : choice.doubts,
        })),
    );
  });
  return gathered(choices, (choice) =>
    spell(choice.amounts, isNegative || negatives > 0, builtIn).map((each) =>
      doubting(each, ...choice.doubts),
    ),
  );
}

function withAmount(amounts: Amounts, unit: WrittenUnit, amount: string): Amounts {
  const { years, months, weeks, days, hours, minutes, seconds, milliseconds } = amounts;
  const copy = { years, months, weeks, days, hours, minutes, seconds, milliseconds };
  copy[unit] = amount;
  return copy;
}

function writtenComponents(text: string): Component[] {
  const components: Component[] = [];
  let followsT = false;
  for (COMPONENT.lastIndex = 0; COMPONENT.lastIndex < text.length;) {
    const match = COMPONENT.exec(text);
    if (!match) return [];
    followsT ||= match[1] !== undefined;
    components.push({ sign: match[2], amount: match[3], name: match[4], followsT });
  }
  return components;
}

function unitsOf(components: readonly Component[], index: number, isIso: boolean): WrittenUnit[] {
  const { name, followsT } = components[index];
  if (name !== '' && name !== 'm') {
    const unit = UNITS.find((each) => each[0] === name[0] && UNIT_NAMES[each].test(name));
    return unit ? [unit] : [];
  }
  const before = components.slice(0, index).map((each) => each.name.charAt(0));
  const after = components.slice(index + 1);
  if (name === '') {
    if (after.length > 0) return [];
    if (index > 0) return before.at(-1) === 'h' ? ['minutes'] : before.at(-1) === 'm' ? ['seconds'] : [];
    return followsT
      ? ['seconds', 'minutes', 'hours']
      : ['seconds', 'milliseconds', 'minutes', 'hours', 'days'];
  }

  const precedesDays = after.some((each) => /^[wd]/.test(each.name));
  // In PT1Y2M the T may be what is out of place, and in "1y 2m 3s" the m lies between a date and a time.
  const followsYears = before.at(-1) === 'y';
  if (followsT)
    return precedesDays || (followsYears && components[index - 1].followsT)
      ? ['months', 'minutes']
      : ['minutes'];
  if (before.includes('h')) return ['minutes'];
  if (precedesDays || after.some((each) => each.followsT)) return ['months'];
  // In "30m 2h" the order may be what is wrong.
  if (after.some((each) => /^[hy]/.test(each.name)))
    return isIso || followsYears ? ['months'] : ['months', 'minutes'];
  const looksLikeTime = before.includes('d') || before.includes('w') || after.length > 0;
  if (looksLikeTime) return isIso || followsYears ? ['minutes', 'months'] : ['minutes'];
  return isIso || before.includes('y') ? ['months'] : ['minutes', 'months'];
}

function spell(amounts: Amounts, isNegative: boolean, builtIn: string): Reading[] {
  const fields = areXsdFields(amounts) ? amounts : asXsdFields(amounts);
  return fields ? [reading((isNegative ? '-' : '') + written(fields, builtIn))] : [];
}

/** Whole numbers without leading zeros, in XSD's own units, need no arithmetic. */
function areXsdFields(amounts: Amounts): boolean {
  if (amounts.weeks !== undefined || amounts.milliseconds !== undefined) return false;
  return Object.values<string | undefined>(amounts).every(
    (amount) => amount === undefined || /^[1-9]\d*$/.test(amount),
  );
}

function asXsdFields(amounts: Amounts): Amounts | undefined {
  // Every amount is counted in the same small step, so that fractions stay exact.
  const parts = UNITS.map((unit) => amounts[unit]?.split(/[.,]/));
  const places = Math.max(...parts.map((part) => part?.[1]?.length ?? 0)) + 3;
  const one = 10n ** BigInt(places);
  const steps: Partial<Record<WrittenUnit, bigint>> = {};
  const add = (unit: WrittenUnit, count: bigint) => (steps[unit] = (steps[unit] ?? 0n) + count);
  UNITS.forEach((unit, index) => {
    const [whole, fraction = ''] = parts[index] ?? [];
    if (whole === undefined) return;
    const count = BigInt(whole + fraction.padEnd(places, '0'));
    if (unit === 'weeks') add('days', count * 7n);
    else if (unit === 'milliseconds') add('seconds', count / 1000n);
    else add(unit, count);
  });

  const fields: Amounts = {};
  for (const unit of UNITS) {
    const count = steps[unit];
    if (count === undefined) continue;
    const rest = count % one;
    const smaller = SMALLER[unit];
    if (unit === 'seconds') {
      const keptPlaces = amounts.seconds?.split(/[.,]/)[1]?.length ?? 0;
      const fraction = String(rest).padStart(places, '0').replace(/0+$/, '').padEnd(keptPlaces, '0');
      fields.seconds = String(count / one) + (fraction && `.${fraction}`);
      continue;
    }
    if (rest > 0n && !smaller) return undefined;
    if (rest > 0n && smaller) add(smaller[0], rest * smaller[1]);
    if (count >= one || rest === 0n) fields[unit] = String(count / one);
  }
  return fields;
}

/** Zeros that the subtype has no place for are left out; other amounts stay, and the type refuses them. */
function written({ years, months, days, hours, minutes, seconds }: Amounts, builtIn: string): string {
  const field = (amount: string | undefined, letter: string, isAllowed: boolean) =>
    amount === undefined || (!isAllowed && isZero(amount)) ? '' : amount + letter;
  const hasMonths = builtIn !== 'dayTimeDuration';
  const hasDays = builtIn !== 'yearMonthDuration';
  const date = field(years, 'Y', hasMonths) + field(months, 'M', hasMonths) + field(days, 'D', hasDays);
  const time = field(hours, 'H', hasDays) + field(minutes, 'M', hasDays) + field(seconds, 'S', hasDays);
  if (date + time === '') return hasDays ? 'PT0S' : 'P0M';
  return `P${date}${time && `T${time}`}`;
}

function withoutZeros(amounts: Amounts): Amounts {
  return Object.fromEntries(Object.entries(amounts).filter(([, amount]) => amount && !isZero(amount)));
}
