import { describe, expect, test } from 'vitest';
import { listOf, unionOf } from '../../../server/src/datatypes/index.js';
import { repairsFrom } from '../../../server/src/repairs/index.js';
import { INFO, repair, restricted, titles, typeOf } from './support.js';

const list = (item) => listOf(typeOf(item), INFO);
const union = (...members) => unionOf(members.map(typeOf), INFO);
const guessesOf = (type, text) => repair(type, text).map(({ guess }) => guess?.phrase);

describe('numbers', () => {
  titles('decimal', [
    ['1,000', '1000 ("," groups thousands)', '1.000 ("," is the decimal mark)'],
    ['100 200', '100200 (as one number)'],
    ['100 \t 200', '100200 (as one number)'],
    ['100\u00a0200', '100200'],
    ['- 5', '-5'],
    [',5', '0.5 ("," is the decimal mark)'],
    ['12,', '12 (dropping ",")'],
    ['1.234.5'],
    ['1,23,456', '123456'],
    ['12,34,56,789', '123456789'],
    ['123,45,678'],
    ['1,234.567.890'],
    ['1234,567,890'],
    ['01,234,567'],
    ['1.234.567.890', '1234567890'],
    ['1.100.200.100.200', '1100200100200'],
    ['192.168.100.200'],
    ['(12.50)', '-12.50 (as a negative number)'],
    ['12.50-', '-12.50 (as a negative number)'],
    ['(-12)'],
    ['0xff', '255 (from hexadecimal)'],
    ['-$5', '-5 (dropping "$")'],
    ['USD -15', '-15 (dropping "USD")'],
    ['1,5 €', '1.5 (dropping "€")'],
    ['$5 kg'],
    ['5 tons'],
    ['1.5e+1', '15'],
    ['1.5e+2', '150 (though digits may have been lost)'],
    ['1.5e2', '150'],
    ['0.015e2', '1.5'],
    ['105e-1', '10.5'],
    ['-12e-4', '-0.0012'],
    ['1e40', `1${'0'.repeat(40)}`],
    ['1e41'],
    ['1e-41'],
  ]);
  titles('int', [
    ['2.5', '3 (rounded)'],
    ['-2.49', '-2 (rounded)'],
    ['+.5', '+1 (rounded)'],
  ]);
  titles('float', [
    ['1,5', '1.5'],
    ['1,5e60', '1.5E60'],
    ['+∞', 'INF'],
    ['-Infinity', '-INF'],
  ]);

  test.each(['long', 'short', 'byte', 'integer', 'unsignedInt', 'unsignedByte', 'nonNegativeInteger'])(
    '%s is read as a number',
    (type) => expect(repair(type, '5.0')).toMatchObject([{ text: '5', safe: true }]),
  );

  test('a mark that may mean two things gives guesses that other values can share', () => {
    expect(guessesOf('decimal', '1,000')).toEqual([
      'with "," between thousands',
      'with "," as the decimal mark',
    ]);
    expect(guessesOf(restricted('decimal', ['fractionDigits', '1']), '1.25')).toEqual(['as rounded']);
  });
});

describe('words', () => {
  const meaning = (value, words) =>
    words.split(' ').map((word) => [word, `${value} (for "${word.toLowerCase()}")`]);
  titles('boolean', [
    ...meaning(true, 't Y yes ON enabled -1 01 1.0'),
    ...meaning(false, 'F n No off disabled 00 0.0'),
  ]);
  titles('language', [
    ['zh_Hant_TW', 'zh-Hant-TW'],
    ['es_419', 'es-419'],
    ['"fil"', 'fil'],
    ['my_language'],
    ['english_US'],
  ]);
});

describe('facets', () => {
  const code = restricted('string', ['pattern', '[A-Z]{2}\\d{4}']);
  titles(code, [
    ['de-12 34', 'DE1234 (to fit the pattern)'],
    ['VAT: DE12 34', 'DE1234 (dropping "VAT:")'],
    ['VAT-ID DE1234', 'DE1234 (dropping "VAT-ID")'],
    ['1 VAT DE1234'],
    [''],
  ]);
  titles(restricted('string', ['pattern', '[a-z ]+']), [['A B', 'a b (to fit the pattern)']]);
  titles(restricted('string', ['pattern', '[A-Z]+ [A-Z]+']), [['a b', 'A B (to fit the pattern)']]);
  titles(restricted('hexBinary', ['pattern', '[a-f]*']), [['AB', 'ab']]);
  titles(restricted('base64Binary', ['pattern', '[A-Z]*']), [['abcd']]);
  titles(restricted('boolean', ['pattern', 'true|false']), [
    ['1', 'true'],
    ['0', 'false'],
  ]);
  titles(restricted('token', ['enumeration', 'mW']), [['MW', 'mW (an allowed value)']]);
  titles(restricted('decimal', ['totalDigits', '2']), [['1.25']]);
  titles(restricted('double', ['pattern', '\\d+']), [['1E3'], ['5.0', '5'], ['0.6', '1 (rounded)']]);
  titles(restricted('decimal', ['pattern', '-?\\d+\\.\\d{4}']), [
    ['-12.500', '-12.5000 (read with three decimals)', '-12500.0000 ("." groups thousands)'],
    ['0.500', '0.5000'],
    ['1234.500', '1234.5000'],
    ['1.50000', '1.5000'],
  ]);
  titles(restricted('decimal', ['pattern', '\\d\\.\\d{12}']), [['1', '1.000000000000']]);
  titles(restricted('time', ['pattern', '[^.]*']), [['10:00:00.5', '10:00:00 (dropping the fraction)']]);
  titles(restricted('date', ['pattern', '.*Z']), [['2024-05-31+02:00']]);
});

describe('lists and unions', () => {
  titles(list('int'), [
    ['1; 2;\n30', '1 2 30'],
    ['1 2,', '1 2 (dropping ",", keeping the number of items)'],
    ['1.5 2.5 0x3', '2 3 3 (rounded, from hexadecimal)'],
  ]);
  titles(list('decimal'), [['1,5 2', '1.5 2 (keeping the number of items)', '1 5 2 (as separate items)']]);
  titles(list('dateTime'), [['2019-05-06 07:08', '2019-05-06T07:08:00 (as one item)']]);
  titles(list(union('date', 'time')), [['2019-05-06 7:08', '2019-05-06 07:08:00']]);
  titles(list(union('time', 'duration')), [['1:30:00 P1D', '01:30:00 P1D (one of several readings)']]);

  test('a very long list is left alone', () => {
    expect(repair(list('int'), `${'1 '.repeat(49_998)}10.0`)).toHaveLength(1);
    expect(repair(list('int'), `${'1 '.repeat(49_998)}100.0`)).toHaveLength(0);
  });
});

describe('durations', () => {
  titles('duration', [
    ['1yr 2mo 1wk 1d 4hr 5min 6sec 7ms', 'P1Y2M8DT4H5M6.007S'],
    ['1yrs 2mos 1wks 1days 4hrs 5mins 6secs 7msecs', 'P1Y2M8DT4H5M6.007S'],
    ['1 year 2 month 1 week 1 day 4 hour 5 minute 6 second 7 millisecond', 'P1Y2M8DT4H5M6.007S'],
    ['2 years and 2 mons, 7 seconds, and 5 millis', 'P2Y2MT7.005S'],
    ['2 mon 5 msec', 'P2MT0.005S'],
    ['20 milliseconds', 'PT0.02S'],
    ['5m', 'PT5M (as minutes)', 'P5M (as months)'],
    ['1y5m', 'P1Y5M'],
    ['1d5m', 'P1DT5M'],
    ['1w5m', 'P7DT5M'],
    ['5m1w', 'P5M7D'],
    ['5m1d2h', 'P5M1DT2H'],
    ['P1D5M', 'P1DT5M (as minutes)', 'P5M1D (as months)'],
    ['PT5M1D', 'P5M1D (as months)', 'P1DT5M (as minutes)'],
    ['p5mt1s', 'P5MT1S'],
    ['p5m', 'P5M'],
    ['1h5m30', 'PT1H5M30S (as seconds)'],
    ['1d 5'],
    ['5 1h'],
    [
      '90',
      'PT90S (as seconds)',
      'PT0.09S (as milliseconds)',
      'PT90M (as minutes)',
      'PT90H (as hours)',
      'P90D (as days)',
    ],
    ['P1D T', 'P1D (though it may be cut short)'],
    ['PT12,500S', 'PT12.500S ("," is the decimal mark)'],
    ['PT1H1,500S', 'PT1H1.500S ("," is the decimal mark)'],
    ['PT0,500S', 'PT0.500S'],
    ['PT1234,500S', 'PT1234.500S'],
    ['PT1,5000S', 'PT1.5000S'],
    ['PT.25H', 'PT15M'],
    ['PT1.0H5M', 'PT1H5M'],
    ['PT1.05H5M', 'PT1H8M (though a digit or a unit may be missing)'],
    ['PT1.H5M', 'PT1H5M (though a digit or a unit may be missing)'],
    ['PT5.M', 'PT5M (though a digit or a unit may be missing)'],
    ['- 1h 30m', '-PT1H30M (negative as a whole)'],
    ['-1h30m', '-PT1H30M'],
    ['-1 h', '-PT1H'],
    ['-P1D T1H', '-P1DT1H'],
    ['PT0H-30M', '-PT0H30M'],
    ['-P-1D'],
    ['01:30', 'PT1H30M (as hours and minutes)', 'PT1M30S (as minutes and seconds)'],
    ['01:30,25', 'PT1M30.25S (as minutes and seconds)'],
    ['PT100:00:01', 'PT100H1S'],
    ['P01:00:00', 'PT1H'],
    ['10d 01:00:00', 'P10DT1H'],
    ['10 01:00:00', 'P10DT1H'],
    ['-1 day, 23:00:00', '-P1DT23H (negative as a whole)'],
    ['1:60:00'],
    ['-P0001-10-30', '-P1Y10M30D'],
    ['P0000-00-01T23:59:59', 'P0Y0M1DT23H59M59S'],
    ['P0001-13-01'],
  ]);
  titles('yearMonthDuration', [['P0D', 'P0M'], ['P1Y0DT0H0M', 'P1Y'], ['P1Y1D']]);
});

describe('the list of repairs', () => {
  const guessed = (text, ...doubts) => ({ text, doubts });

  test('has the likeliest first, none safe among rivals, each text once, and no more than six', () => {
    const readings = [...'abcadefg'].map((text) => guessed(text, 'a guess'));
    expect(
      repairsFrom([...readings, guessed('c')]).map(({ text, safe }) => text + (safe ? '!' : '')),
    ).toEqual(['c', 'a', 'b', 'd', 'e', 'f']);
  });

  test.each([
    [guessed(''), 'Change to an empty value'],
    [guessed('a\r\nb', 'one', 'two', 'one'), 'Change to a b (one, two)'],
    [guessed('a'.repeat(60)), `Change to ${'a'.repeat(60)}`],
    [guessed('a'.repeat(61)), `Change to ${'a'.repeat(60)}…`],
  ])('has short titles of one line: %#', (reading, title) => {
    expect(repairsFrom([reading])[0].title).toBe(title);
  });
});
