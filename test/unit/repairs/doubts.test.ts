// Where a repair stops being safe, and what its title then says.
import { expect, test } from 'vitest';
import { marksRuledOutBy } from '../../../server/src/repairs/number.js';
import { repair, restricted, titles } from './support.js';

titles('date', [
  ['1299/05/06', '1299-05-06'],
  ['1300/05/06', '1300-05-06 (if the year is Gregorian)'],
  ['1500/05/06', '1500-05-06'],
  ['2400/05/06', '2400-05-06 (if the year is Gregorian)'],
  ['2600/05/06', '2600-05-06'],
  ['6 lis 2019', '2019-11-06 (in Polish)'],
  ['2019-05-06-1130', '2019-05-06-11:30 (as an offset)'],
  ['2019-05-06+1130', '2019-05-06+11:30'],
  ['2019-03-127'],
]);

titles('gYearMonth', [
  ['1999/01', '1999-01'],
  ['2000/01', '2000-01 (as a month)'],
  ['2011/11', '2011-11'],
  ['2011 12', '2011-12'],
  ['2019.5', '2019-05 (as a month)'],
  ['2019.05', '2019-05'],
  ['5.2019', '2019-05'],
]);

titles('dateTime', [
  ['20190506_1030', '2019-05-06T10:30:00 (as a time of day)'],
  ['20190506T1030', '2019-05-06T10:30:00'],
  ['20190506_103000', '2019-05-06T10:30:00'],
  ['2019-05-06 0000', '2019-05-06T00:00:00'],
  ['2019-05-06 0100', '2019-05-06T01:00:00'],
  ['2019-05-06T09:00-10:00', '2019-05-06T09:00:00-10:00'],
]);

titles('time', [
  ['09:00-10', '09:00:00-10:00 (though it may be a range of times)'],
  ['09:00-09', '09:00:00-09:00'],
  ['09:15-0930', '09:15:00-09:30 (though it may be a range of times)'],
  ['09:30-0930', '09:30:00-09:30'],
]);

titles('duration', [
  ['2.000 days', 'P2D ("." is the decimal mark)'],
  ['P2,000D', 'P2D ("," is the decimal mark)'],
  ['2.00 days', 'P2D'],
  ['2.0000 days', 'P2D'],
  ['1002.000 days', 'P1002D'],
  ['1y 2m 3h', 'P1Y2MT3H'],
  ['P2M3H', 'P2MT3H'],
]);

titles(restricted('decimal', ['pattern', String.raw`\d\.\d\d`]), [
  ['1.500', '1.50 (read with three decimals)'],
  ['0.500', '0.50'],
  ['1.505', '1.51 (rounded)'],
  ['01', '1.00 (dropping the leading zeros)'],
  ['01.5', '1.50'],
]);

titles(restricted('decimal', ['pattern', String.raw`\d+\.\d\d`]), [
  ['+1.500', '1.50 (read with three decimals)', '1500.00 ("." groups thousands)'],
]);

titles(restricted('decimal', ['pattern', String.raw`\d\.\d{12}`]), [['1', '1.000000000000']]);
titles(restricted('decimal', ['pattern', String.raw`\d\.\d{13}`]), [['1']]);
titles(restricted('double', ['pattern', String.raw`\d\.\d`]), [['1E3']]);

test('each reading of a soft hyphen can be chosen for a whole field', () => {
  expect(repair('int', '\u00ad12').map(({ title, guess }) => [title, guess.phrase])).toEqual([
    ['Change to -12 (with "-" for the soft hyphen)', 'with "-" for the soft hyphen'],
    ['Change to 12 (without the soft hyphen)', 'without the soft hyphen'],
  ]);
});

test.each([
  ['4,20', ['with "," between thousands']],
  ['4.2', ['with "." between thousands']],
  ['1,000,000', ['with "," as the decimal mark']],
  ['1.234,5', ['with "." as the decimal mark', 'with "," between thousands']],
  ['1,000', []],
  ['12,', []],
  ['12', []],
  ['1,2,3', []],
  ['some, none', []],
])('beside %s, no number is read %j', (text, guesses) => expect(marksRuledOutBy(text)).toEqual(guesses));
