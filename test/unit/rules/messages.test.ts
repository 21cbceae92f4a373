import { expect, test } from 'vitest';
import { NO_PREFIXES } from '../../../server/src/datatypes/index.js';
import { reading } from '../../../server/src/datatypes/reading.js';
import { demandsOfDurationNamed } from '../../../server/src/rules/dates/short-duration.js';
import { Demands, screenFor } from '../../../server/src/rules/demands.js';
import { toCodes } from '../../../shared/src/text/codes.js';
import { RSS, typeOf, W3C } from '../dates/support.js';

const NOW = new Date('2024-07-01T12:00:00Z');
const T = '2024-05-31T09:30:00';
const IBAN = { rule: 'iban' };
const UTC = { rule: 'timezone', wants: 'utc' };

const demandsOf = (type, ...list) =>
  new Demands(
    list.map((each) => ({ by: 'F', ...each })),
    typeOf(type),
    NO_PREFIXES,
    NOW,
  );
const isScreened = (demand, text: string) => screenFor([demand])(toCodes(` ${text} `), 0, text.length + 2);

test.each([
  [
    { rule: 'amount', decimals: 1 },
    'decimal',
    '1.25',
    'F allows an amount at most 1 decimal, and this one has 2',
  ],
  [
    { rule: 'amount', decimals: 2 },
    'decimal',
    '.125',
    'F allows an amount at most 2 decimals, and this one has 3',
  ],
  [
    { rule: 'amount', decimals: 2 },
    'decimal',
    '+87.30000000000001',
    'F allows an amount at most 2 decimals, and this one has 14, which are floating-point noise',
  ],
  [
    { rule: 'amount' },
    'decimal',
    '12345678.0000001',
    'This amount ends in floating-point noise: it was probably meant to be 12345678.00',
  ],
  [{ rule: 'amount' }, 'decimal', '1234567.0000001', undefined],
  [
    { rule: 'amount' },
    'decimal',
    '1234567.5000000123',
    'This amount ends in floating-point noise: it was probably meant to be 1234567.50',
  ],
  [{ rule: 'amount' }, 'decimal', '1234567.50000001234', undefined],
  [{ rule: 'amount' }, 'decimal', '123456789.5000001', undefined],
  [
    { rule: 'amount' },
    'decimal',
    '1234567.4999999123',
    'This amount ends in floating-point noise: it was probably meant to be 1234567.50',
  ],
  [{ rule: 'amount' }, 'decimal', '123456789.4999991', undefined],
  [{ rule: 'amount', decimals: 0 }, 'decimal', '12', undefined],
  [{ rule: 'amount', decimals: 2 }, 'double', '1.125E3', undefined],
  [
    { rule: 'currency' },
    'string',
    'EUX',
    'F wants an ISO 4217 currency code, such as EUR, and "EUX" is none',
  ],
  [
    { rule: 'country' },
    'string',
    'EU',
    'F wants an ISO 3166-1 country code of two letters, such as DE, and "EU" is none',
  ],
  [
    { rule: 'unit' },
    'string',
    'box',
    'F wants a unit from UN/ECE Recommendation 20 or 21, such as C62, and "box" is none',
  ],
  [{ rule: 'currency', refusesPast: true }, 'string', 'DEM', 'F leaves "DEM" out of its list of codes'],
  [{ rule: 'currency', refusesPast: true, also: 'FRF DEM' }, 'string', 'DEM', undefined],
  [{ rule: 'currency' }, 'string', 'CNH', undefined],
  [
    { rule: 'country', without: 'XK', also: '1A', instead: 'XK=1A' },
    'string',
    'XK',
    'F has the code 1A in place of "XK"',
  ],
  [
    IBAN,
    'string',
    'DE88370400440532013000',
    "The IBAN's check digits do not fit the rest of it (ISO 13616), so a character is wrong or missing",
  ],
  [
    IBAN,
    'string',
    'MA64011519000001205000534922',
    "The IBAN's check digits do not fit the rest of it (ISO 13616), so a character is wrong or missing",
  ],
  [IBAN, 'string', 'DK1212341234123412', 'This IBAN is made up: its check digits do not fit'],
  [IBAN, 'string', 'DK12123412341234', 'This IBAN is made up: it has 16 characters, but one from DK has 18'],
  [IBAN, 'string', `DE88${'37'.repeat(15)}1`, undefined],
  [IBAN, 'string', 'DE88', undefined],
  [IBAN, 'string', 'IBAN DE88370400440532013000', undefined],
  [UTC, 'dateTime', T, 'F needs times in UTC, ending in Z, and this time has no timezone'],
  [UTC, 'dateTime', `${T}-00:00`, 'F needs times in UTC, ending in Z, and not an offset'],
  [{ ...UTC, takesZeroOffset: true }, 'dateTime', `${T}-00:00`, undefined],
  [
    { ...UTC, takesZeroOffset: true },
    'dateTime',
    `${T}+00:30`,
    'F needs times in UTC, ending in Z, and not an offset',
  ],
  [UTC, RSS, '31 May 2024 09:30 GMT', undefined],
  [UTC, RSS, '31 May 2024 09:30 IST', undefined],
  [
    { rule: 'written-seconds' },
    W3C,
    '2024-05-31T09:30Z',
    'This time is valid without its seconds, but F needs them',
  ],
  [{ rule: 'written-seconds' }, 'string', 'soon', undefined],
  [{ rule: 'weekday' }, 'string', 'soon', undefined],
  [
    { rule: 'short-duration' },
    'duration',
    'P9999M',
    'P9999M is 9,999 months. F suggests a short time here, and minutes are written PT9999M',
  ],
  [{ rule: 'short-duration' }, 'string', 'STOP5M', undefined],
  [{ rule: 'short-duration' }, 'duration', 'P10000M', undefined],
  [{ rule: 'short-duration' }, 'duration', 'P1MT1M', undefined],
  [
    { rule: 'expiry' },
    RSS,
    '28 Jun 2024 12:00 GMT',
    'This expired 3 days ago, and under F it no longer holds',
  ],
  [{ rule: 'expiry' }, 'string', 'soon', undefined],
])('case %#: %j', (demand, type, text, message) => {
  expect(demandsOf(type, demand).breachIn(text)?.message).toBe(message);
  if (message) expect(isScreened(demand, text)).toBe(false);
});

test.each([
  [{ rule: 'currency' }, 'string', 'Euro', ['EUR', 'a guess']],
  [{ rule: 'currency' }, 'string', 'GBp', ['GBP', 'a guess']],
  [{ rule: 'country', without: 'XK', also: '1A', instead: 'XK=1A' }, 'string', 'xk', ['1A', 'a guess']],
  [{ rule: 'country' }, 'string', '76', []],
  [{ rule: 'country' }, 'string', 'E276', []],
  [{ rule: 'whole-seconds' }, 'time', '09:30:00.5', ['09:30:00', 'dropping the fraction']],
  [{ rule: 'written-seconds' }, W3C, '2024-05-31T09:30Z', [`${T}Z`, 'adding the seconds']],
  [
    { rule: 'weekday' },
    RSS,
    'Tue, 31 May 2024 09:30 GMT',
    ['Fri, 31 May 2024 09:30 GMT', 'trusting the date'],
  ],
  [{ rule: 'short-duration' }, 'duration', 'P5M', ['PT5M', 'as minutes']],
  [{ rule: 'narrower', type: () => typeOf('int'), doubt: 'and more' }, 'decimal', '1.0', ['1', 'and more']],
])('what a repair assumes: case %#', (demand, type, text, wanted) => {
  const demands = demandsOf(type, demand);
  expect(demands.readingsOf(demands.breachIn(text)).flatMap(({ text, doubts }) => [text, ...doubts])).toEqual(
    wanted,
  );
});

test.each(
  `NO15 BE16 NL18 SI19 AT20 CH21 GB22 AE23 ES24 PT25 TR26 FR27 PL28 BR29 KW30 MT31 LC32 RU33`.split(' '),
)('the IBANs of a country have one length: %s', (entry) => {
  const [country, length] = [entry.slice(0, 2), Number(entry.slice(2))];
  const ibanOf = (size: number) => {
    const account = 'A1B2C3D4E5F6G7H8Z9'.repeat(2).slice(0, size - 4);
    const number = `${account}${country}00`.replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36)));
    return country + String(98n - (BigInt(number) % 97n)).padStart(2, '0') + account;
  };
  expect(isScreened(IBAN, ibanOf(length))).toBe(true);
  expect(demandsOf('string', IBAN).breachIn(ibanOf(length + 1)).message).toBe(
    `The IBAN has ${length + 1} characters, but one from ${country} has ${length}`,
  );
});

test('the fast path passes a date with its own weekday, and no other', () => {
  const days = Array.from({ length: 60 }, (_, index) =>
    new Date(Date.UTC(2023, 0, 1 + 13 * index)).toUTCString(),
  );
  for (const text of days) {
    const passed = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'].filter((name) =>
      isScreened({ rule: 'weekday' }, name + text.slice(3)),
    );
    expect(passed).toEqual([text.slice(0, 3)]);
  }
});

test('a warning outranks a hint, and of two warnings the first is reported', () => {
  const [hint, other] = [{ rule: 'written-seconds' }, { ...UTC, by: 'G' }];
  const text = '2024-05-31T09:30+01:00';
  expect(demandsOf(W3C, hint, UTC, other).breachIn(text).message).toMatch(/^F needs times in UTC/);
  expect(demandsOf(W3C, UTC, hint).breachIn(text).message).toMatch(/^F needs times in UTC/);
  expect(demandsOf(W3C, hint, { ...hint, by: 'G' }).breachIn(text).message).toMatch(/but F needs/);
});

test('a format accepts a value that gets only a hint or a note', () => {
  const demands = demandsOf(W3C, { rule: 'written-seconds' }, UTC);
  const texts = [`${T}Z`, '2024-05-31T09:30Z', `${T}+01:00`];
  expect(texts.map((text) => demands.accepts(text))).toEqual([true, true, false]);
  expect(demands.sift([reading(texts[1])])).toEqual([reading(texts[1])]);
  expect(demandsOf('dateTime', { rule: 'expiry' }).accepts(`${T}Z`)).toBe(true);
});

test('a repair meets several demands in turn, but never swaps one timezone for another', () => {
  const demands = demandsOf('dateTime', UTC, { rule: 'whole-seconds' });
  expect(demands.sift([reading(`${T}.0+01:00`)])).toMatchObject([
    { text: '2024-05-31T08:30:00Z', doubts: [] },
  ]);
  expect(demands.sift([reading(T, 'dropping the timezone')])).toEqual([]);
  expect(demands.sift([reading(T)], false)).toEqual([reading(T, 'though the format still refuses it')]);
});

test.each(
  `WaitingTime run_time RunningTime TravelTime JourneyTime TransferTime dwell-time LayoverTime BufferTime BoardingTime
  WalkTime WalkingTime IdleTime time_out Latency HeartbeatInterval poll_interval PollingInterval RetryInterval MaxDelay
  MaximumDelay min-delay MinimumDelay AverageDelay TravellerDuration traveller_duration`.split(/\s+/),
)('%s is a short duration, and a longer name that starts so is not', (name) => {
  expect(demandsOfDurationNamed(name)).toEqual([{ rule: 'short-duration', by: 'Its name' }]);
  expect(demandsOfDurationNamed(`${name}Review`)).toBeUndefined();
});
