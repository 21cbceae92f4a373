import { expect, test } from 'vitest';
import { perform } from '../../conformance/value-operations.js';

/** "op type:text type:text" or "cast type:text type"; an answer that starts with "!" is an error's code. */
function answer(line, context = {}) {
  const [op, ...operands] = line.split(' ');
  const [a, b] = operands.map((operand) => {
    const [, type, text] = /^(\w+):?(.*)$/.exec(operand);
    return { type, text };
  });
  return perform({ op, xsdVersion: '1.1', a, ...(op === 'cast' ? { to: b.type } : { b }), ...context });
}

test.each([
  ['parse dateTime:2020-12-31T24:00:00.00-00:00', '2021-01-01T00:00:00Z'],
  ['parse time:24:00:00', '00:00:00'],
  ['parse date:-0000-02-29', '0000-02-29'],
  ['parse gYear:-2147483647', '-2147483647'],
  ['parse duration:-P0Y', 'PT0S'],
  ['parse duration:P14MT90M30.500S', 'P1Y2MT1H30M30.5S'],
  ['parse duration:-PT0.25S', '-PT0.25S'],
  ['parse duration:PT9223372036854775807S', 'P106751991167300DT15H30M7S'],
  ['parse yearMonthDuration:P0Y', 'P0M'],
  ['canonical dateTime:2024-01-01T00:30:00.123456789012+01:00', '2023-12-31T23:30:00.123456789012Z'],
  ['canonical dateTime:2024-01-01T00:30:00.0', '2024-01-01T00:30:00'],
  ['canonical time:23:00:00-05:00', '04:00:00Z'],
  ['canonical date:2024-01-05+13:00', '2024-01-05+13:00'],
  ['canonical hexBinary:ff00aa', 'FF00AA'],
  ['cast dateTime:2024-02-29T10:00:00+01:00 gMonthDay', '--02-29+01:00'],
  ['cast date:2024-02-29Z dateTimeStamp', '2024-02-29T00:00:00Z'],
  ['cast date:2024-02-29 dateTimeStamp', '!FORG0001'],
  ['cast date:2024-02-29 time', '!XPTY0004'],
  ['cast gYear:2024 date', '!XPTY0004'],
  ['cast gYear:2024 integer', '!XPTY0004'],
  ['cast duration:-P1Y2DT3S dayTimeDuration', '-P2DT3S'],
  ['cast dayTimeDuration:P2D yearMonthDuration', 'P0M'],
  ['cast hexBinary:4869 base64Binary', 'SGk='],
  ['add date:2024-01-31 yearMonthDuration:P1M', '2024-02-29'],
  ['add yearMonthDuration:-P13M date:2024-03-31', '2023-02-28'],
  ['add date:2024-01-01 dayTimeDuration:-PT0.1S', '2023-12-31'],
  ['add date:-43352-01-07 dayTimeDuration:-P7D', '-43353-12-31'],
  ['add time:23:59:59.99999999999999999999999 dayTimeDuration:PT0.00000000000000000000001S', '00:00:00'],
  ['add time:10:00:00 dayTimeDuration:-P100000000000000DT1H', '09:00:00'],
  ['add time:10:00:00 yearMonthDuration:P0M', '!XPTY0004'],
  ['add date:2024-01-01 duration:P1D', '!XPTY0004'],
  ['add gYear:2024 yearMonthDuration:P1Y', '!XPTY0004'],
  ['add hexBinary:00 hexBinary:00', '!XPTY0004'],
  ['add date:2147483647-12-31 dayTimeDuration:P1D', '!FODT0001'],
  ['add date:2024-01-01 dayTimeDuration:P100000000000000D', '!FODT0001'],
  ['add yearMonthDuration:P2147483647M yearMonthDuration:P1M', '!FODT0001'],
  ['subtract date:2147483647-01-01 date:2147483247-01-01', 'P146097D'],
  ['subtract time:10:00:00.25Z time:10:00:01Z', '-PT0.75S'],
  ['subtract date:2024-01-01Z date:2024-01-01', '!FODT0003'],
  ['subtract gYear:2024 gYear:2023', '!XPTY0004'],
  ['adjust dateTime:2024-01-02T00:30:00+14:00 dayTimeDuration:-PT14H', '2023-12-31T20:30:00-14:00'],
  ['adjust date:2024-01-01Z dayTimeDuration:-PT1H', '2023-12-31-01:00'],
  ['adjust time:10:00:00 dayTimeDuration:PT5H30M', '10:00:00+05:30'],
  ['adjust dateTimeStamp:2024-01-01T10:00:00Z', '2024-01-01T10:00:00'],
  ['adjust time:10:00:00 dayTimeDuration:PT30S', '!FODT0003'],
  ['adjust time:10:00:00 yearMonthDuration:P0M', '!XPTY0004'],
  ['adjust duration:P1D dayTimeDuration:PT1H', '!XPTY0004'],
  ['combine date:2024-01-01 time:10:00:00.5+01:00', '2024-01-01T10:00:00.5+01:00'],
  ['combine date:2024-01-01Z time:10:00:00+01:00', '!FORG0008'],
  ['combine time:10:00:00 date:2024-01-01', '!XPTY0004'],
  ['eq dateTimeStamp:2024-01-01T01:00:00+01:00 dateTime:2024-01-01T00:00:00Z', 'true'],
  ['identical dateTime:2024-01-01T01:00:00+01:00 dateTime:2024-01-01T00:00:00Z', 'false'],
  ['eq date:2024-01-01Z date:2024-01-01', '!FODT0003'],
  ['eq yearMonthDuration:P0M dayTimeDuration:PT0S', 'true'],
  ['eq hexBinary: base64Binary:', '!XPTY0004'],
  ['lt time:10:00:00.0000000000001 time:10:00:00.000000000001', 'true'],
  ['lt hexBinary:7F hexBinary:80', 'true'],
  ['lt hexBinary:FF hexBinary:FF00', 'true'],
  ['lt gYear:2023 gYear:2024', '!XPTY0004'],
  ['lt duration:P1D duration:P2D', '!XPTY0004'],
  ['schemaOrder gYear:2023 gYear:2024', '-1'],
  ['schemaOrder gYear:2023 date:2024-01-01', 'indeterminate'],
  ['schemaOrder dateTime:2024-01-01T00:00:00 dateTime:2024-01-01T14:00:00Z', 'indeterminate'],
  ['schemaOrder dateTime:2024-01-01T00:00:00 dateTime:2024-01-01T14:00:00.1Z', '-1'],
  ['schemaOrder duration:P1M duration:P27D', '1'],
  ['schemaOrder duration:P1M duration:P28D', 'indeterminate'],
  ['schemaOrder duration:P1Y duration:P367D', '-1'],
  ['schemaOrder duration:P400Y duration:P146097D', 'indeterminate'],
  ['julian dateTime:2000-01-01T00:00:01.5+05:00', `${2451544 * 86400 + 1.5}`],
  ['epoch dateTime:1969-12-31T23:59:59.75', '-0.25'],
])('%s is %s', (line, expected) => {
  expect(answer(line)).toBe(expected);
});

test.each([
  ['parse date:0000-01-01', '!FORG0001'],
  ['parse date:-0001-02-29', '-0001-02-29'],
  ['parse date:-0004-02-29', '!FORG0001'],
  ['add date:-0001-12-31 dayTimeDuration:P1D', '0001-01-01'],
  ['canonical dateTime:0001-01-01T00:00:00+01:00', '-0001-12-31T23:00:00Z'],
  ['cast date:-0001-12-31 gYear', '-0001'],
  ['combine date:-0001-12-31 time:10:00:00', '-0001-12-31T10:00:00'],
])('under XSD 1.0, %s is %s', (line, expected) => {
  expect(answer(line, { xsdVersion: '1.0' })).toBe(expected);
});

test('an implicit timezone stands in for a missing one', () => {
  expect(answer('subtract date:2024-01-01Z date:2024-01-01', { implicitTimezone: 90 })).toBe('PT1H30M');
  expect(answer('eq date:2024-01-01Z date:2024-01-01', { implicitTimezone: 900 })).toBe('!FODT0003');
});
