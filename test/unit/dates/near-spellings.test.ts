import { describe, expect, test } from 'vitest';
import { durationInWords } from '../../../server/src/dates/duration-words.js';
import { sentenceOnSpelling } from '../../../server/src/dates/spelling-names.js';
import { couldBecomeValid } from '../../../server/src/dates/unfinished.js';
import { DurationValue, YearMonthDurationValue } from '../../../shared/src/values/index.js';
import { faultIn, offers, RSS, typeOf, W3C } from './support.js';

// Texts that lie just beside a spelling that the reader knows.

const CUT = '(though it may be cut short)';
const CENTURY = 'guessing the century';

test.each([
  ['2019-05-1', `2019-05-01 ${CUT}`],
  ['2019-05-1.', `2019-05-01 ${CUT}`],
  ['2019-05-4', '2019-05-04'],
  ['2019-11-1', '2019-11-01'],
  ['2019-05-1Z', '2019-05-01Z'],
  ['2019-05-1T', `2019-05-01 ${CUT}`],
  ['+2019-05-06', '2019-05-06'],
  ['+012019-05-06', '12019-05-06'],
  ['-002019-05-06', "-2019-05-06 (dropping the year's leading zeros)"],
  ['+0019-05-06', '0019-05-06'],
  ['+120019-05-06', '120019-05-06'],
  ['2019W191', '2019-05-06'],
  ['2019-w19-1', '2019-05-06'],
  ['0999-W19-1', '0999-05-06'],
  ['2019-W19-8'],
  ['2019-000'],
  ['2019 / 05 / 06', '2019-05-06'],
  ['2019 /05/ 06', '2019-05-06'],
  ['2019_05_06', '2019-05-06'],
  ['6-May 2019', '2019-05-06'],
  [', 6 May 2019 ,', '2019-05-06'],
  ['the 2nd of May, 2019', '2019-05-02'],
  ['May 23rd 2019', '2019-05-23'],
  ['1º de mayo de 2019', '2019-05-01'],
  ['6thMay 2019'],
  ['May th 6 2019'],
  ['2019年 5月 6日', '2019-05-06'],
  ['2019 年 11 月 6 日', '2019-11-06'],
  ['2019年5月', '2019-05-01 (at the start of the month)'],
  ['16 May -2019'],
  ['Tue May 2019'],
  ['Monday 2019-05-06', '2019-05-06'],
  ['06 May 19', `2019-05-06 (${CENTURY}, day first)`, `2006-05-19 (${CENTURY}, year first)`],
  ['6 May 9'],
  ['6 May 20190'],
  ['006.05.2019'],
  ['16.005.2019'],
  ['18000101', '1800-01-01'],
  ['21991231', '2199-12-31'],
  ['01022019', '2019-02-01 (day first)', '2019-01-02 (month first)'],
  ['1500', '1500-01-01 (at the start of the year)'],
  ['2199', '2199-01-01 (at the start of the year)'],
  ['2200'],
  ['12019'],
  ['2019-02-29', "2019-02-28 (the month's last day)"],
  ['2019-12-32'],
  ['2019-31-12', '2019-12-31 (swapping month and day)'],
  ['2019/12/31 -05:00', '2019-12-31-05:00'],
  ['2019/12/31-5:00', '2019-12-31-05:00 (as an offset)'],
  ['2019/12/31 +05', '2019-12-31+05:00 (as an offset)'],
  ['2019/12/31gmt', '2019-12-31Z'],
])('the date %s', (text, ...wanted) => {
  expect(offers('date', text)).toEqual(wanted);
});

test.each([
  ['2019-05-06 - 07:08', '2019-05-06T07:08:00'],
  ['6 mai 2019 à 7h08', '2019-05-06T07:08:00'],
  ['2019-05-06,07:08', '2019-05-06T07:08:00'],
  ['2019-05-06 , 07:08', '2019-05-06T07:08:00'],
  ['2019-05-06 007:08', "2019-05-06T07:08:00 (dropping the hour's leading zero)"],
  ['2019-05-06 7h08m09s', '2019-05-06T07:08:09'],
  ['2019-05-06 070809', '2019-05-06T07:08:09'],
  ['20190506-0708', '2019-05-06T07:08:00 (as a time of day)'],
  ['2019-05-06 7.30 p.m.', '2019-05-06T19:30:00'],
  ['2019-05-06 7 pm', '2019-05-06T19:00:00'],
  ['2019-05-06 12:30 am', '2019-05-06T00:30:00'],
  ['2019-05-06T07:08:5', `2019-05-06T07:08:05 (though it may be cut short, though a digit may be missing)`],
  ['2019-05-06T07:18:5', `2019-05-06T07:18:05 ${CUT}`],
  ['2019-05-06T07:8:05', '2019-05-06T07:08:05 (though a digit may be missing)'],
  ['2019-05-06T07:8:15', '2019-05-06T07:08:15'],
  ['2019-05-06T07:10:7', '2019-05-06T07:10:07'],
  ['2019-05-06T07:08:09.', `2019-05-06T07:08:09 ${CUT}`],
  ['2019-05-06T07:44:60', '2019-05-06T07:44:59 (the second before the leap second)'],
  ['2019-05-06 09:00 - 10', '2019-05-06T09:00:00-10:00 (though it may be a range of times)'],
  ['2019-05-06 09:00-0930', '2019-05-06T09:00:00-09:30 (though it may be a range of times)'],
  ['2019-05-06 01:00-2:00', '2019-05-06T01:00:00-02:00 (though it may be a range of times)'],
  ['2019-05-06 09:00 GMT-10', '2019-05-06T09:00:00-10:00'],
  ['2019-05-06 09:00 UT-10', '2019-05-06T09:00:00-10:00'],
  ['2019-05-06 07:08+5.30', '2019-05-06T07:08:00+05:30 (as an offset)'],
  ['2019-05-06 07:08+530', '2019-05-06T07:08:00+05:30 (as an offset)'],
  ['2019-05-06 07:08+0', '2019-05-06T07:08:00+00:00 (as an offset)'],
  ['2019-05-06 07:08+ 02:00', '2019-05-06T07:08:00+02:00'],
  ['2019-05-06 07:08Z +00:00', '2019-05-06T07:08:00Z'],
  ['2019-05-06 07:08 UT', '2019-05-06T07:08:00Z'],
  ['2019-05-06 07:08 Etc/GMT', '2019-05-06T07:08:00Z'],
  ['2019-05-06 07:08 Greenwich Mean Time', '2019-05-06T07:08:00Z'],
  ['2019-05-06 07:08[!UTC]', '2019-05-06T07:08:00Z'],
  ['2019-05-06 07:08+02:00[Europe/Paris]', "2019-05-06T07:08:00+02:00 (dropping the zone's name)"],
  ['2019-05-06 07:08 AB'],
  ['6 May 2019 07:08 CET 2019'],
  ['2019-05-06T07:8', '2019-05-06T07:08:00'],
  ['Mon May 6 07:08:09 2019', '2019-05-06T07:08:09'],
  ['07:08 +02:00, 6 May 2019', '2019-05-06T07:08:00+02:00'],
  ['07:08Z 6 May 2019', '2019-05-06T07:08:00Z'],
  ['07:08 CEST 2019-05-06', '2019-05-06T07:08:00+02:00 (if CEST is +02:00)'],
  ['6 May 2019 07:08 2019'],
  ['/Date(1557126489000+0530)/', '2019-05-06T12:38:09+05:30'],
  ['01557126489', '2019-05-06T07:08:09Z (as epoch seconds)'],
  ['1557126489.000', '2019-05-06T07:08:09Z (as epoch seconds)'],
])('the dateTime %s', (text, ...wanted) => {
  expect(offers('dateTime', text)).toEqual(wanted);
});

test.each([
  ['gMonthDay', '--12-5', '--12-05'],
  ['gMonthDay', '--5-31', '--05-31'],
  ['gMonthDay', '31.5.', '--05-31'],
  ['gYearMonth', '2019-13'],
  ['gYearMonth', '2019-05-5:00', '2019-05-05:00 (as an offset)'],
  ['gMonth', '--5--', '--05'],
  ['gMonth', 'Mai', '--05'],
  ['gMonth', 'Monday'],
  ['gDay', '31st', '---31'],
  ['gDay', '32'],
  ['gYearMonth', '05/99', `1999-05 (${CENTURY})`],
  ['gYearMonth', '2019年5月', '2019-05'],
  ['time', '070809Z', '07:08:09Z'],
  ['time', '07-08-09.5', '07:08:09.5 (as a time of day)'],
  ['time', '007:08', "07:08:00 (dropping the hour's leading zero)"],
  ['time', '7時8分9秒', '07:08:09'],
])('the %s %s', (type, text, ...wanted) => {
  expect(offers(type, text)).toEqual(wanted);
});

test.each([
  ['Sat Jun 20 2020 08:00:50 GMT+0200', "This is JavaScript's Date spelling"],
  ['2020-06-20 08:00:50', "This is SQL's timestamp spelling"],
  ['12/20/2020, 8:00 PM', 'This is the US spelling'],
  ['2020-06-20 08:00', undefined],
  ['2020-06-20 08:00:50 or so', undefined],
])('the spelling of %s: %s', (text, sentence) => {
  expect(sentenceOnSpelling(text)).toBe(sentence);
});

test.each([
  [W3C, '2024-05-31T09:30:00«+7200»', 'it stands for +02:00'],
  [W3C, '2024-05-31T«9»:30Z', 'The hour must have two digits'],
  [RSS, 'Fri, 31 May 2024 09:30:00 «+02:00»', 'such as GMT or +0100'],
  [RSS, 'Fri, 31 May 2024 09:30:00 «+1500»', 'between -14:00 and +14:00'],
  [RSS, '«31 Mai 2024 09:30:00 GMT»', 'must be English'],
  [RSS, '31 «Xyz» 2024 09:30:00 GMT', 'a month in three letters'],
])('fault %#', (type, marked, message) => {
  const fault = faultIn(type, marked.replace(/[«»]/g, ''));
  expect([fault.slice(0, marked.length), fault]).toEqual([marked, expect.stringContaining(message)]);
});

describe('a value that is still being typed', () => {
  test.each([
    ['duration', '-P10Y11M12DT13H14M15.25S'],
    ['duration', 'P10D'],
    ['dateTime', '-12024-12-31T23:59:59.25+14:00'],
    [RSS, 'Sat, 01 Sep 2024 19:30:00 -0930 (a remark)'],
    ['YYYYMMDDhhmm±hhmm', '202410311930+1400'],
  ])('could become valid at every keystroke: %#', (type, text) => {
    const starts = [...text].map((_, index) => text.slice(0, index + 1));
    expect(starts.filter((start) => !couldBecomeValid(typeOf(type), start))).toEqual([]);
    const spoilt = starts
      .slice(0, 32)
      .flatMap((start) => [`${start}§`, `${start.slice(0, -1)}§${start.at(-1)}`]);
    expect(spoilt.filter((start) => couldBecomeValid(typeOf(type), start))).toEqual([]);
  });
});

test.each([
  [DurationValue.parse('P1Y2M3DT4H5M6.5S'), '1 year, 2 months, 3 days, 4 hours, 5 minutes and 6.5 seconds'],
  [DurationValue.parse('-P1D'), 'minus 1 day'],
  [DurationValue.parse('P0Y'), '0 seconds'],
  [YearMonthDurationValue.parse('P0Y'), '0 months'],
])('a duration in words: %#', (value, words) => {
  expect(durationInWords(value)).toBe(words);
});
