import { expect, test } from 'vitest';
import { builtInType, NO_PREFIXES, restrict } from '../../../server/src/datatypes/index.js';
import { repairsFor } from '../../support/repairs.js';

/** A safe repair ends in "!". */
function repairs(base: string, name: string, value: string, text: string) {
  const type = restrict(builtInType(base, '1.1'), [{ name, value }], { version: '1.1' });
  const problem = type.check(text, NO_PREFIXES);
  return repairsFor(type, text, problem, NO_PREFIXES).map((each) => each.text + (each.safe ? '!' : ''));
}

test.each([
  ['0', ['0.00!']],
  ['10.5', ['10.50!']],
  ['+007.5', ['7.50!']],
  ['-.5', ['-0.50!']],
  ['12,5', ['12.50!']],
  ['3.1400000', ['3.14!']],
  ['1.23456', ['1.2346']],
  ['4312.689999999', ['4312.69']],
  ['123456.00', []],
])('%s is respelled for a pattern of two to four decimals as %j', (text, wanted) => {
  expect(repairs('decimal', 'pattern', String.raw`-?\d{1,5}\.\d{2,4}`, text)).toEqual(wanted);
});

test('zeros that may be thousands are not dropped safely', () => {
  expect(repairs('decimal', 'pattern', String.raw`\d+\.\d\d`, '1.500')).toEqual(['1.50', '1500.00']);
});

test('rounding to a number of digits leaves no idle zeros', () => {
  expect(repairs('decimal', 'fractionDigits', '5', '4312.6900000000005')).toEqual(['4312.69']);
  expect(repairs('decimal', 'fractionDigits', '5', '0.1000000001')).toEqual(['0.10']);
  expect(repairs('decimal', 'fractionDigits', '5', '1.120034')).toEqual(['1.12003']);
  expect(repairs('decimal', 'fractionDigits', '0', '99.6')).toEqual(['100']);
});

test.each(['IBAN:DE89370400440532013000', 'IBAN DE89 3704 0044 0532 0130 00'])(
  'the label in %s is offered for removal',
  (text) => {
    expect(repairs('string', 'pattern', String.raw`[A-Z]{2}\d{20}`, text)).toEqual([
      'DE89370400440532013000',
    ]);
  },
);
