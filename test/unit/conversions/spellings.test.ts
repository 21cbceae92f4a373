import { describe, expect, test } from 'vitest';
import { presentValues } from '../../../server/src/conversions/now.js';
import { inOwnSpelling } from '../../../server/src/conversions/own-spelling.js';
import { RSS, typeOf, W3C } from '../dates/support.js';
import { restricted } from '../repairs/support.js';

describe('now and today, late in the evening in London', () => {
  const now = new Date('2024-07-01T22:00:00.789Z');
  const [LOCAL, UTC] = ['Now 2024-07-02T03:30:00+05:30', 'Now 2024-07-01T22:00:00Z'];
  const zone = (wants) => [{ rule: 'whole-seconds' }, { rule: 'timezone', wants }];
  const offered = (type, demands, localZone = 'Asia/Kolkata') =>
    presentValues({ type: typeOf(type), demands }, { now, localZone }).map(
      ({ label, text }) => `${label} ${text}`,
    );

  test.each([
    ['dateTime', undefined, [LOCAL]],
    ['dateTime', zone('required'), [LOCAL]],
    ['dateTime', zone('utc'), [UTC]],
    ['dateTime', zone('forbidden'), ['Now 2024-07-02T03:30:00']],
    ['dateTime', [{ rule: 'narrower', type: () => restricted('dateTime', ['pattern', '.*Z']) }], [UTC]],
    [restricted('dateTime', ['explicitTimezone', 'prohibited']), [], ['Now 2024-07-02T03:30:00']],
    [restricted('date', ['explicitTimezone', 'required']), [], ['Today 2024-07-02+05:30']],
    ['date', [], ['Today 2024-07-02']],
    ['time', [], ['Now 03:30:00+05:30']],
    [W3C, [], [LOCAL, 'Today 2024-07-02']],
    [RSS, [], ['Now Tue, 02 Jul 2024 03:30:00 +0530']],
    ['int', [], []],
  ])('case %#', (type, demands, wanted) => expect(offered(type, demands)).toEqual(wanted));

  test('in UTC it ends in Z, unless a pattern wants an offset', () => {
    expect(offered('dateTime', [], 'UTC')).toEqual([UTC]);
    expect(offered(restricted('dateTime', ['pattern', '[^Z]*']), [], 'UTC')).toEqual([
      'Now 2024-07-01T22:00:00+00:00',
    ]);
  });
});

test.each([
  ['2024-06-01T10:00:00-05:00', RSS, 'Fri, 31 May 2024 09:30:00 EST', 'Sat, 01 Jun 2024 10:00:00 EST'],
  ['2024-06-01T10:00:00+02:00', RSS, 'Fri, 31 May 2024 09:30:00 EST', 'Sat, 01 Jun 2024 10:00:00 +0200'],
  ['2024-06-01T10:00:00Z', RSS, 'Fri, 31 May 2024 09:30:00 EST', 'Sat, 01 Jun 2024 10:00:00 GMT'],
  ['2024-06-01T10:00:00Z', W3C, '2024-05-31T09:30:00+00:00', '2024-06-01T10:00:00+00:00'],
  ['2024-06-01T10:00:00+02:00', W3C, '2024-05-31T09:30:00Z', '2024-06-01T10:00:00+02:00'],
  ['2024-06-01', 'YYYYMMDD', '20240531', '20240601'],
  ['10:00:00', 'hhmmss', '093000', '100000'],
  ['2024-06', 'YYYYMM', '202405', '202406'],
  ['2025', W3C, '2024', '2025'],
  ['2024-06-01T10:00:00', 'YYYYMMDD', '20240531', undefined],
  ['P1D', 'YYYYMMDD', '20240531', undefined],
  ['2024-06-01', 'YYYYMMDD', 'soon', undefined],
])("%s in a format's own spelling, case %#", (xsdText, type, model, text) => {
  const message = `The result, ${xsdText}, cannot be written as this field's test date`;
  expect(inOwnSpelling(xsdText, typeOf(type), model)).toEqual(
    text ? { ok: true, text } : { ok: false, message },
  );
});
