import { expect, test } from 'vitest';
import { isDamagedBase64, looksEncoded } from '../../../server/src/inference/base64.js';
import { Kind, kindOf, startsAsProse } from '../../../server/src/inference/kinds.js';
import { isNearMiss } from '../../../server/src/inference/near-misses.js';
import { guessBinding } from '../../../server/src/inference/shapes.js';
import { toCodes } from '../../../shared/src/text/codes.js';

/** The text between other characters, as a scanner passes it. */
const inSource = (text: string, around = '7') =>
  [toCodes(around + text + around.repeat(9)), 1, text.length + 1] as const;
const texts = (list: string) => list.split(/\n\s*|\|/);

test.each([
  [Kind.Empty, '| \t'],
  [Kind.Date, '2024-02-29| 2024-03-01 |2024-03-01+14:00|9999-12-31Z'],
  [Kind.DateTime, '2024-03-01T24:00:00|2024-02-29T08:00:00.5-14:00'],
  [Kind.Time, '08:00:00|24:00:00|08:00:00.5+01:00'],
  [Kind.Duration, 'P1D|-P1D|PT1H|-PT1H'],
  [
    Kind.StandIn,
    `never|P|2024|2024-03|0000-01-01|2024-00-00|2024-99-99|23:59:60|05:29:60|00:14:60|Oh, well|née, non plus
    Yes, sure|PTA|-|a1b`,
  ],
  [
    Kind.Other,
    `7|123|12345|1234567|123456789|12345678901|123456789012|123456789012345|1.5|12.|-1|-12|P1|AB-12|12kg|1,5
    Room 2024|Room no 3024|Room no 0024|Room no-2024|123é|X12D4|-X12`,
  ],
  [
    Kind.Near,
    `20240301|1709280000|1709280000000|20240301080000|1.3.2024|1.3x|8:00|23:58:60|23:59:61|1-3|202-403|2024-031
    3/1/2024|1 March|20240301T08|2024年3月1日|March 2024|June 3, 1998|Tue, 3 Jun|P1H|pt5m|-p1d|2024-03-01 08:00
    2024-03-1x|2024-02-30-A|2024-02-30 Z|2024-02-30T10|2024-02-30T10:00:00 UTC|4711-02-30T10:00:00
    2024-03-01+15:00|2024-03-01T10:00|2024-02-30T10:00:00.${'0'.repeat(45)}`,
  ],
  [Kind.ImpossibleDate, '2023-02-29|2024-04-31Z|2024-01-32|2024-02-30-05:00'],
  [
    Kind.ImpossibleDateTime,
    `2024-13-01T10:00|2024-02-30T10:00:00,25Z|2024-03-01T24:00:01|2024-03-01T10:60:00+01|2024-02-30T10:00:00+0100
    2024-02-30T10:00:00-01:00|2024-02-30T10:00:00.${'0'.repeat(44)}`,
  ],
  [Kind.FarDate, '2024-01-33|2024-01-00|2024-00-01|2024-13-01|2024-13-45|2024-12-46|2024-99-01|2024-01-99'],
  [Kind.DateShapedCode, '2024-13-46|2024-99-98|4711-02-30'],
])('texts of kind %i', (kind, list) => {
  expect(texts(list).filter((text) => kindOf(...inSource(text)) !== kind)).toEqual([]);
});

test.each([
  [true, `Some words|a b|a:b|é.|say"x|&lt;p>|<![CDATA[<p>|<![CDATA[  Some words|${'a'.repeat(23)}:x`],
  [
    false,
    `|:|ab:|1 word|P1D|June 3|a ?x|&#80;1D|&amp; so on|<!-- a b -->|a<!-- b c|<![CDATA[2024 is|<![CDATA[P1D]]> b c
    <![CDATA[P1D ]]>|${'a'.repeat(24)}:x`,
  ],
])('source text that surely starts as prose: %s', (isProse, list) => {
  expect(texts(list).filter((text) => startsAsProse(...inSource(text, ':')) !== isProse)).toEqual([]);
});

test.each([
  [
    Kind.Date,
    `2024/03/01|2024.3.1|2024:03:01|24-03-01|20224-03-01|2024-003-01|2024-03-127|2O24-03-01|2024-0l-0l|1. 3. 2024
    1/3/24|2024-0301|202403-01|19990301|20241231|2024年3月1日|2024年12月31日|1 March 2024|01-Mar-24|1. Sept. 2024
    Friday, 1 March 2024|Fri 01  Mar,  2024|2024-Mar-1|2024 Dec 31|March 1, 2024|Dec  31  2024|2024-03-01+1
    2024-03-01+0100|2024-03-01 CEST|2024-03-01.|2024-02-30 08:00|2024-03-01 24:00|2024-03-01 08:60
    2024-03-01 08:00:61|2024-03-01 8:00|2024-03-01 08:00 CET`,
    `2020-2021|2019-2001|1.2.3|202401-3|1202024-03-01|18990301|20242301|20240341|1709280000|1 Brumaire 2024
    March 2024|due 2024-03-01|2024-03-01 or the next day|2024-03-01/2024-03-02|2024-03-01 23:59|2024-03-01T19:00
    2024-03-01 08:00:59,25|2024-03-01 08:00Z|2024-03-01 08:00 UTC|2024-03-01 08:00-01|2024-03-01 08:00 +01:00`,
  ],
  [
    Kind.DateTime,
    `2024-03-01 08:00|2024-03-01  08:00:00|2024-03-01_08-00-00|2024-03-01TT08:00:00|2024-03-01 T08:00
    2024-03-01T 08:00|2024-03-0108:00:00|2024-03-01T008:00:000,123|2024-03-01T08::00|2024-03-01 8:00pm +01:00:00
    2024-03-01T08:00:00 GMT +0100Z|2024-2001T08:00|20240301080000|20240301T0800|Fri Mar  1 08:00:00 2024
    Mar 01 08:00:00 CET 2024|1709280000|1709280000123|2024-03-01T08:00:00.${'0'.repeat(44)}`,
    `2709280000|17092800001|21709280000|2020-2021|2024-03-01T08:00:00 at the latest
    2024-03-01T08:00:00.${'0'.repeat(45)}`,
  ],
  [
    Kind.Time,
    '8:00|08:61:00|8.00.00|08-00-00|8:00 pm|08:00:00+0100|08:00:00 CET|108:00:00,5|08:00:00-17:00|8:00-17:00Z',
    '8:00-9:00|08:00 - 17:00|8.30|8 pm|20240301|2024-03-01 08:00|8:00 or thereabouts',
  ],
  [Kind.Duration, 'P1H|-P1H|pt5m|P1,5D|PT1:30|P1D T1H|P1X|P1W2D', 'P2W|P12W|P1XY|1 P1D|5 min'],
])('near misses of kind %i, and texts that are none', (kind, near, other) => {
  expect(texts(near).filter((text) => !isNearMiss(text, kind))).toEqual([]);
  expect(texts(other).filter((text) => isNearMiss(text, kind))).toEqual([]);
});

const LINE = 'Qz'.repeat(16);

test.each([
  [true, LINE + LINE],
  [true, `${LINE}\n  ${LINE}`],
  [false, `${LINE.slice(1)}\nz${LINE}`],
  [false, LINE + LINE.slice(1)],
  [true, `${LINE}${LINE} and more`],
  [true, `09+=${LINE}${LINE}`],
  [true, `*${LINE}${LINE}`],
  [false, `**${LINE}${LINE}`],
  [false, `:{${LINE}${LINE}`],
  [true, `€€€${LINE}${LINE}`],
  [false, `€€€${LINE}${LINE.slice(2)}`],
  [false, `€a€${LINE}${LINE}`],
  [false, 'Q'.repeat(64)],
  [false, 'aF'.repeat(32)],
  [true, 'aG'.repeat(32)],
  [false, `${'Qzz'.repeat(21)}0`],
  [true, `${'Qzz'.repeat(21)}Q`],
  [true, `${'/Qz'.repeat(7)}${LINE}${LINE}`],
  [false, `${'/Qz'.repeat(8)}${LINE}${LINE}`],
  [true, `${'/'.repeat(20)}${LINE}${LINE}`],
])('64 characters look encoded: %s for %j', (wanted, text) => {
  expect(looksEncoded(...inSource(text, 'Q'), 64)).toBe(wanted);
});

/** A head with a "+" in it, and then the fault after so many characters. */
const faultAt = (position: number, rest: string, first = '+') => ({
  head: first + 'Q'.repeat(position - 1) + rest,
  rest,
  octets: 0,
});

test.each([
  [true, faultAt(100, 'Q')],
  [true, faultAt(100, '== ', 'Q')],
  [false, faultAt(100, 'Q', 'Q')],
  [true, faultAt(100, '', 'QQ\n  Q')],
  [false, faultAt(1023, '', 'Q')],
  [true, faultAt(1024, '', 'Q')],
  [true, faultAt(100, '*Q9+/\nQ== ', 'Q')],
  [true, faultAt(100, '😀QQ')],
  [true, faultAt(100, '*')],
  [false, faultAt(100, '*QQ*QQ')],
  [false, faultAt(100, '*QQ==QQ')],
  [false, faultAt(100, '==QQ')],
  [true, faultAt(101, '.QQ')],
  [false, faultAt(100, '.QQ')],
  [false, faultAt(100, '.QQ', '+\n ')],
  [false, faultAt(101, '.QQ', 'Q')],
  [true, faultAt(101, '.Q/', 'Q')],
  [true, faultAt(40, '-QQ')],
  [false, faultAt(39, '_QQ')],
  [false, faultAt(101, '%3dQ')],
  [true, faultAt(101, '%3QQ')],
  [false, { head: '+QQQ', rest: '.QQ', octets: 3000 }],
  [true, { head: '+QQQ', rest: '.QQ', octets: 3001 }],
])('case %#: damaged base64, and not a token: %s', (wanted, facts) => {
  expect(isDamagedBase64(facts)).toBe(wanted);
});

test.each([
  ['---06', 'gDay'],
  ['P1D', 'duration'],
  ['0123456789abcdef', 'hexBinary'],
  ['0123456789abcd', undefined],
  ['abcd456789012345', undefined],
  ['0123a56789012345', 'hexBinary'],
  ['abcdefabcdefabcd', undefined],
  ['QUJDRA==', 'base64Binary'],
  ['QQ==', undefined],
  ['QUJD RA==', undefined],
  [LINE, 'base64Binary'],
  [LINE.slice(4), undefined],
  [`${LINE.repeat(32)} some text`, 'base64Binary'],
  [`${LINE.repeat(31)} some text`, undefined],
])('guess %#', (text, builtIn) => expect(guessBinding(text, '1.1')?.type.builtIn).toBe(builtIn));
