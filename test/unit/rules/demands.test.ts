import { describe, expect, test, vi } from 'vitest';
import { builtInType, NO_PREFIXES, restrict } from '../../../server/src/datatypes/index.js';
import { reading } from '../../../server/src/datatypes/reading.js';
import { repairsFrom } from '../../../server/src/repairs/index.js';
import { UNITS } from '../../../server/src/rules/codes/units.js';
import { Demands, screenFor } from '../../../server/src/rules/demands.js';
import { toCodes } from '../../../shared/src/text/codes.js';

const demandsOf = (list, type = 'string') =>
  new Demands(
    list.map((each) => ({ by: 'The format', ...each })),
    builtInType(type, '1.1'),
    NO_PREFIXES,
    new Date(),
  );

/** The breach with its repairs, where a safe one ends in "!". The screen must never pass a breach. */
function verdict(demand, text: string, type?: string) {
  const demands = demandsOf([demand], type);
  const breach = demands.breachIn(text);
  const passes = screenFor([demand])(toCodes(` ${text}\n`), 0, text.length + 2);
  if (!breach) return passes ? 'passes' : 'passes when checked';
  expect(passes).toBe(false);
  const repairs = repairsFrom(demands.sift(demands.readingsOf(breach)));
  return [breach.code, ...repairs.map(({ text, safe }) => text + (safe ? '!' : ''))].join(' ');
}

test.each([
  ['87.30', 2, 'passes'],
  ['1234567', 2, 'passes'],
  ['87.301', 2, 'format-rule 87.30 87301'],
  ['87.305', 2, 'format-rule 87.31 87305'],
  ['87.300', 2, 'format-rule 87.30 87300'],
  ['-87.300', 2, 'format-rule -87.30 -87300'],
  ['87.3000', 2, 'format-rule 87.30!'],
  ['1087.300', 2, 'format-rule 1087.30!'],
  ['87.30000000000001', 2, 'format-rule 87.30'],
  ['87.30000000000001', undefined, 'unlikely-value 87.30'],
  ['4312.689999999999', undefined, 'unlikely-value 4312.69'],
  ['-0.30000000000000004', undefined, 'unlikely-value -0.30'],
  ['1.2345000000000002', undefined, 'unlikely-value 1.2345'],
  ['000.30000000000000004', undefined, 'unlikely-value 0.30'],
  ['0000000000.0000001', undefined, 'passes when checked'],
  ['0.123456', undefined, 'passes'],
  ['1.00000001', undefined, 'passes when checked'],
  ['10.0000000000000000', undefined, 'passes when checked'],
  ['33.333333333333336', undefined, 'passes when checked'],
])('the amount %s with at most %s decimals: %s', (text, decimals, wanted) => {
  expect(verdict({ rule: 'amount', decimals }, text, 'decimal')).toBe(wanted);
});

test('an amount with far more decimals than a double has is not searched for noise', () => {
  const amount = (zeros: number) => verdict({ rule: 'amount' }, `1.${'0'.repeat(zeros)}1`, 'decimal');
  expect(amount(39)).toBe('unlikely-value 1.00');
  expect(amount(40)).toBe('passes when checked');
  expect(amount(500_000)).toBe('passes when checked');
});

test.each([
  ['DE89370400440532013000', 'passes'],
  ['GB82WEST12345698765432', 'passes'],
  ['GB82west12345698765432', 'passes'],
  ['DE88370400440532013000', 'format-rule'],
  ['DE89370400440532010300', 'format-rule'],
  ['DE8937040044053201300', 'format-rule'],
  ['not an IBAN', 'passes when checked'],
  // Its check digits fit, but it is a character short.
  ['DE5137040044053201300', 'format-rule'],
  // Morocco is not in the registry, so only the check digits count.
  ['MA64011519000001205000534921', 'passes'],
  ['MA64011519000001205000534922', 'format-rule'],
])('the IBAN %s: %s', (text, wanted) => {
  expect(verdict({ rule: 'iban' }, text)).toBe(wanted);
});

test.each([
  ['DE89370400440532013000', 'passes'],
  ['DE88370400440532013000', 'format-rule'],
  ['DE8937040044053201300', 'format-rule'],
  ['DE893704004405320130000', 'format-rule'],
  ['DE370400440532013000', 'passes when checked'],
  ['DE89 3704 0044 0532 0130 00', 'passes when checked'],
  ['DE88 3704 0044 0532 0130 00', 'format-rule'],
  ['de88370400440532013000', 'format-rule'],
  ['BG12345678', 'passes when checked'],
  ['PG123456789012345678', 'passes when checked'],
])('the account number %s, where it need be no IBAN: %s', (text, wanted) => {
  expect(verdict({ rule: 'iban', takesOtherAccounts: true }, text)).toBe(wanted);
});

test("an IBAN of the wrong length is told its country's", () => {
  expect(demandsOf([{ rule: 'iban' }]).breachIn('NO938601111794').message).toBe(
    'The IBAN has 14 characters, but one from NO has 15',
  );
});

test.each([
  ['currency', 'EUR', 'passes'],
  ['currency', 'DEM', 'passes'],
  ['currency', 'eur', 'format-rule EUR!'],
  ['currency', '€', 'format-rule EUR'],
  ['currency', 'EUX', 'format-rule'],
  ['country', 'DE', 'passes'],
  ['country', 'de', 'format-rule DE!'],
  ['country', 'UK', 'format-rule GB'],
  ['country', '276', 'format-rule DE'],
  ['country', 'EU', 'format-rule'],
  ['country', 'Germany', 'format-rule'],
  ['currency', 'GBp', 'format-rule GBP'],
  ['currency', 'Gbp', 'format-rule GBP!'],
  ['country', 'sv', 'format-rule SV'],
  ['country', 'na', 'format-rule NA'],
  ['country', 'se', 'format-rule SE!'],
  ['country', 'XK', 'passes'],
  ['country', 'ZR', 'format-rule CD'],
  ['country', '004', 'format-rule AF'],
  ['country', '999', 'format-rule'],
  ['country', 'ß', 'format-rule SS'],
  ['unit', 'C62', 'passes'],
  ['unit', 'A19', 'passes'],
  ['unit', '10', 'passes'],
  ['unit', 'XPX', 'passes'],
  ['unit', 'A25', 'format-rule'],
  ['unit', 'kgm', 'format-rule KGM'],
  ['unit', 'pcs', 'format-rule H87'],
  ['unit', 'box', 'format-rule'],
])('the %s %s: %s', (rule, text, wanted) => {
  expect(verdict({ rule }, text)).toBe(wanted);
});

test("no code's verdict comes from the host's Intl", () => {
  vi.stubGlobal('Intl', undefined);
  try {
    const verdicts = ['XCG', 'ZWG', 'SLE', 'XAD', 'XAU', 'XXX', 'FRF'].map((code) =>
      verdict({ rule: 'currency' }, code),
    );
    expect(new Set([...verdicts, verdict({ rule: 'country' }, 'SS')])).toEqual(new Set(['passes']));
    expect(verdict({ rule: 'country' }, '040')).toBe('format-rule AT');
  } finally {
    vi.unstubAllGlobals();
  }
});

test('the table of units unfolds to as many codes as EN 16931 has', () => {
  expect(new Set(UNITS.current()).size).toBe(2162);
});

test('a code that one format adds does not become good for the others', () => {
  expect(verdict({ rule: 'country', also: 'XI' }, 'XI')).toBe('passes');
  expect(verdict({ rule: 'country' }, 'XI')).toBe('format-rule');
});

describe('several demands', () => {
  const atMostTen = restrict(builtInType('decimal', '1.1'), [{ name: 'maxInclusive', value: '10' }]);
  const narrower = { rule: 'narrower', type: () => atMostTen, why: 'stops at ten' };

  test('the fatal one is reported, as an error', () => {
    const demands = demandsOf(
      [
        { rule: 'amount', decimals: 2 },
        { ...narrower, isFatal: true },
      ],
      'decimal',
    );
    expect(demands.breachIn('11.123')).toMatchObject({
      severity: 'error',
      message: expect.stringMatching(/^The format stops at ten/),
    });
  });

  test('a repair is mended until the format accepts it, or else is never safe', () => {
    const demands = demandsOf([{ rule: 'amount', decimals: 2 }, narrower], 'decimal');
    const sifted = (text: string) => repairsFrom(demands.sift([reading(text)]));
    expect(sifted('1.50')).toMatchObject([{ text: '1.50', safe: true }]);
    expect(sifted('1.5000')).toMatchObject([{ text: '1.50', safe: true }]);
    expect(sifted('1.5678')).toMatchObject([{ text: '1.57', safe: false }]);
    expect(sifted('11')).toMatchObject([{ text: '11', safe: false }]);
  });
});

test('an IBAN that is plainly made up is only remarked on', () => {
  const demands = demandsOf([{ rule: 'iban' }]);
  expect(demands.breachIn('DK1212341234123412').severity).toBe('info');
  expect(demands.breachIn('DK1200000000000012').severity).toBeUndefined();
});
