import { describe, expect, test } from 'vitest';
import { NO_PREFIXES, restrict, withFixedValue } from '../../../server/src/datatypes/index.js';
import { check, derive, explain, misjudged, xs } from './support.js';

const HUGE = '9'.repeat(30);

test.each([
  ['string', { length: 2 }, ['ab', '😀é', ' a'], ['a', 'abc', '😀']],
  ['token', { minLength: 3, maxLength: 3 }, [' a \n b '], ['  a  ', 'a b c']],
  ['string', { whiteSpace: 'replace', pattern: 'a  b' }, ['a\t\nb'], ['a b']],
  ['string', { whiteSpace: 'collapse', enumeration: 'a b' }, [' a\n b'], ['ab']],
  ['string', { enumeration: ['a', ''] }, ['a', ''], [' a', 'A']],
  ['hexBinary', { length: 2, enumeration: 'ff00' }, ['FF00'], ['FF', 'FF01']],
  ['base64Binary', { maxLength: 1, enumeration: 'QQ==' }, ['Q Q = ='], ['QUI=']],
  ['QName', { length: 1 }, ['abc'], []],
  ['decimal', { maxExclusive: '0.30000000000000000001' }, ['0.3', '-5'], ['0.30000000000000000001']],
  [
    'decimal',
    { minInclusive: '-1.5', maxInclusive: '-0' },
    ['-1.50', '0.0', '-.05'],
    ['-1.51', '-10', '.01'],
  ],
  ['decimal', { totalDigits: 3 }, ['001.2300', '0.001', '-999', '0'], ['1000', '0.0001', '12.34']],
  ['decimal', { fractionDigits: 0 }, ['1.000'], ['1.001']],
  ['decimal', { enumeration: ['1.5', '0'] }, ['+01.50', '-0.0'], ['15', '-1.5']],
  ['float', { maxInclusive: '0.1' }, ['0.100000001', '-INF'], ['0.1000001', 'NaN', 'INF']],
  ['double', { minExclusive: '0', maxInclusive: 'INF' }, ['1e-300', 'INF'], ['-0', '1e-999']],
  ['double', { enumeration: ['NaN', '100', '0'] }, ['NaN', '1E2', '-0'], ['INF']],
  ['boolean', { pattern: '[01]' }, ['1'], ['true']],
  ['time', { enumeration: '12:00:00Z' }, ['13:00:00+01:00'], ['12:00:00']],
  ['time', { maxExclusive: '01:00:00' }, ['24:00:00'], ['01:00:00']],
  ['dateTime', { minInclusive: '2020-01-01T00:00:00Z' }, ['2020-01-01T14:00:01'], ['2020-01-01T14:00:00']],
  ['gYear', { minInclusive: '2000' }, [HUGE, HUGE.repeat(20)], [`-${HUGE}`, `-${HUGE.repeat(20)}`]],
  ['duration', { maxInclusive: 'P1M' }, ['P27D', 'P1M', `-P${HUGE}Y`], ['P28D', 'P30D', 'P32D', `P${HUGE}Y`]],
  ['duration', { enumeration: ['P1D', 'P1Y'] }, ['PT24H', 'P12M'], ['P365D']],
  ['date', { explicitTimezone: 'required' }, ['2020-01-01Z'], ['2020-01-01']],
  ['gDay', { explicitTimezone: 'prohibited' }, ['---01'], ['---01-05:00']],
  ['int', { assertion: '$value = 1' }, ['2'], ['x']],
  ['string', { pattern: ['a+', 'b+'] }, ['aa', 'b'], ['ab']],
])('xs:%s with %j', (base, facets, valid, invalid) => {
  expect(misjudged(derive(base, facets), valid, invalid)).toEqual([]);
});

test.each([
  [
    'token',
    { maxLength: 2 },
    ' a  b ',
    ' «a  b»  facet-length: The value has 3 characters, but its maxLength is 2',
  ],
  ['hexBinary', { length: 2 }, 'FF', '«FF» facet-length: The value has 1 octet, but its length is 2'],
  ['int', { minExclusive: 0 }, '0', '«0» facet-range: The value must be greater than 0 (minExclusive)'],
  [
    'duration',
    { maxInclusive: 'P1M' },
    'P30D',
    '«P30D» facet-range: The value must be at most P1M (maxInclusive), but the two have no definite order',
  ],
  [
    'decimal',
    { fractionDigits: 2 },
    ' 1.23450',
    ' 1.23«45»0 facet-digits: The value has 4 digits after the point, but its fractionDigits is 2',
  ],
  [
    'decimal',
    { totalDigits: 2 },
    '123',
    '«123» facet-digits: The value has 3 digits, but its totalDigits is 2',
  ],
  [
    'time',
    { explicitTimezone: 'prohibited' },
    '09:00:00+01:00',
    '09:00:00«+01:00» facet-timezone: The value cannot have a timezone: its explicitTimezone is prohibited',
  ],
  [
    'token',
    { pattern: 'A \\d+' },
    ' A   1x2 ',
    ' A   1«x2»  facet-pattern: "A 1x2" does not match the pattern "A \\d+"',
  ],
  ['token', { pattern: 'ab' }, 'a', '«a» facet-pattern: "a" does not match the pattern "ab"'],
  [
    'token',
    { enumeration: ['on', 'off'] },
    'of',
    '«of» facet-enumeration: "of" is not in the enumeration, which allows "on", "off"',
  ],
])('xs:%s with %j explains %j', (base, facets, text, expected) => {
  const type = derive(base, facets);
  expect(explain(type, text)).toBe(expected);
  expect(check(type, text)?.declaration).toMatchObject({ line: 0 });
});

test('a fraction of a second is compared exactly, however long it is', () => {
  const [zeros, nines] = ['0', '9'].map((digit) => digit.repeat(20_000));
  const time = derive('time', { maxExclusive: '10:00:00.5' });
  expect(misjudged(time, [`10:00:00.4${nines}`], [`10:00:00.5${zeros}`])).toEqual([]);
  const duration = derive('duration', { enumeration: '-PT0.5S' });
  expect(misjudged(duration, [`-PT0.5${zeros}S`], [`-PT0.5${zeros}1S`])).toEqual([]);
});

test('a restriction keeps the facets of its base that it does not replace', () => {
  const base = derive('string', { maxLength: 5, minLength: 2, pattern: '[a-z]*' }, { name: 'Word' });
  const type = derive(base, { maxLength: 3, pattern: 'a.*' });
  expect(misjudged(type, ['abc'], ['a', 'abcd', 'bc', 'a1'])).toEqual([]);
  expect(type).toMatchObject({ name: 'Word', builtIn: 'string', acceptsAnything: false });
  expect(type.facets.map(({ value }) => value)).toEqual(['2', '[a-z]*', '3', 'a.*']);
});

test('the length of a binary value can be checked from its count alone', () => {
  const type = derive('base64Binary', { maxLength: 1000 });
  expect(type.checkOctetCount(1000)).toBeUndefined();
  expect(type.checkOctetCount(1001)?.message).toBe('The value has 1001 octets, but its maxLength is 1000');
});

test('a pattern that cannot decide gives a warning about the schema', () => {
  const text = Array.from({ length: 1500 }, (_, index) => index.toString(2)).join('');
  expect(check(derive('string', { pattern: '.*1.{9000}' }), text)?.code).toBe('schema-problem');
});

describe('enumerations', () => {
  const currency = derive('NMTOKEN', { enumeration: 'AUD CAD CHF EUR GBP JPY USD USN'.split(' ') });

  test('the nearest values are offered, whatever their case', () => {
    expect(check(currency, 'usd')).toMatchObject({
      message: '"usd" is not in the enumeration; the nearest value is "USD"',
      suggestions: ['USD', 'USN', 'AUD'],
      declaration: { line: 6 },
    });
  });

  test('they are offered for a misspelt literal too', () => {
    expect(check(currency, 'E UR')?.suggestions?.[0]).toBe('EUR');
  });

  test('qualified names are compared by namespace', () => {
    const binding = (bound, namespace) => ({ resolve: (prefix) => (prefix === bound ? namespace : '') });
    const facet = { name: 'enumeration', value: 'a:x', namespaces: binding('a', 'urn:one') };
    const type = restrict(xs('QName'), [facet]);
    expect(type.check('b:x', binding('b', 'urn:one'))).toBeUndefined();
    expect(type.check('x', binding('', 'urn:one'))).toBeUndefined();
    expect(type.check('a:x', binding('a', 'urn:two'))?.code).toBe('facet-enumeration');
  });
});

describe('fixed values', () => {
  test('they are compared as values', () => {
    const type = withFixedValue(xs('decimal'), { name: 'fixed', value: ' 1.0 ' });
    expect(misjudged(type, ['1', '+1.00'], ['1.1'])).toEqual([]);
    expect(type.check('2', NO_PREFIXES)).toMatchObject({
      code: 'fixed-value',
      message: 'The value is fixed: it must be "1.0"',
      suggestions: ['1.0'],
    });
  });

  test('one that its type refuses fixes nothing', () => {
    expect(withFixedValue(xs('int'), { name: 'fixed', value: 'one' })).toBe(xs('int'));
  });
});

test.each([
  ['int', { maxLength: 1 }, '10', 'The maxLength facet "1" is ignored: it does not apply to xs:int'],
  ['anySimpleType', { enumeration: 'a' }, 'b', 'does not apply'],
  ['string', { length: 'two' }, 'a', 'whole number'],
  ['decimal', { totalDigits: 0 }, '1', 'at least 1'],
  ['date', { maxInclusive: '2020' }, '2021-01-01', 'not a valid xs:date'],
  ['byte', { maxInclusive: 200 }, '1', 'the maxInclusive of xs:byte is 127'],
  ['int', { enumeration: 'x' }, '1', 'not a valid xs:int'],
  ['token', { whiteSpace: 'preserve' }, 'a', 'must be collapse'],
  ['dateTimeStamp', { explicitTimezone: 'prohibited' }, '2020-01-01T00:00:00Z', 'must be required'],
  ['string', { pattern: ['a', '(b'] }, 'b', 'never closed'],
  [derive('string', { maxLength: 2 }), { maxLength: 3 }, 'ab', 'outside what'],
])('a faulty facet is reported and left out (%#)', (base, facets, valid, message) => {
  const reports: unknown[] = [];
  const type = derive(base, facets, { report: (...report) => reports.push(report) });
  expect(reports).toEqual([[expect.stringContaining(message), expect.objectContaining({ column: 0 })]]);
  expect(type.facets).toEqual(xs(base).facets);
  expect(check(type, valid)).toBeUndefined();
});

test('white space is collapsed all through a long literal', () => {
  const text = 'ab \n\t'.repeat(50_000);
  expect(check(derive('token', { length: 149_999, pattern: '(ab )*ab' }), text)).toBeUndefined();
});
