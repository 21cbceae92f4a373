import { expect, test } from 'vitest';
import { oddities } from '../../../server/src/rules/oddities.js';
import { armoured, CERTIFICATE, noise, png, wrapped } from '../previews/samples.js';

const NOW = new Date('2027-06-01T00:00:00Z');

function suspect(content, payload, { now = NOW, encoding = 'base64' } = {}) {
  const bytes = Buffer.from(content);
  const head = `\n  ${encoding === 'hex' ? bytes.toString('hex') : wrapped(bytes.toString('base64'))}`;
  return oddities({ builtIn: `${encoding}Binary`, head, octets: bytes.length, payload }, now);
}

const said = (problems) => problems.map(({ code, message }) => `${code}: ${message}`).join();

test.each([
  ['dateTime', ' 20244-01-01T00:00:00', [[1, 6]]],
  ['gYear', '20240101', [[0, 8]]],
  ['date', '9999-12-31', []],
  ['gYear', '-65000000', []],
  ['int', '20244', []],
])('long years: %s %j', (builtIn, head, ranges) => {
  const problems = oddities({ builtIn, head, octets: undefined, payload: undefined }, NOW);
  expect(problems.map(({ start, end }) => [start, end])).toEqual(ranges);
});

test.each([
  ['2027-11-18T21:12:00Z', ''],
  [
    '2027-11-18T21:12:01Z',
    'certificate-expiring: The certificate of "idp.example.org" expires on 2027-12-18, in 30 days',
  ],
  [
    '2027-12-18T21:12:01Z',
    'certificate-expiring: The certificate of "idp.example.org" expires on 2027-12-18, in less than a day',
  ],
  ['2027-12-18T21:12:02Z', 'certificate-expired: The certificate of "idp.example.org" expired on 2027-12-18'],
])('a certificate at %s', (time, expected) => {
  const problems = suspect(CERTIFICATE, { role: 'certificate' }, { now: new Date(time) });
  expect(said(problems)).toBe(expected);
  for (const problem of problems) expect(problem).toMatchObject({ start: 3, end: 67 });
});

test('a certificate that is cut short anywhere is said to be, and gets no date made up', () => {
  for (let length = 4; length < CERTIFICATE.length; length++) {
    const problems = suspect(
      CERTIFICATE.subarray(0, length),
      { role: 'certificate' },
      { now: new Date('2090-01-01') },
    );
    expect(said(problems)).toMatch(
      new RegExp(`^certificate-problem: .* is cut short: it has ${length} of its 443 bytes$`),
    );
  }
});

test.each([
  [CERTIFICATE.subarray(0, 300), /of "idp.example.org" is cut short/, undefined],
  [Buffer.concat([CERTIFICATE, CERTIFICATE]), /holds two certificates/, undefined],
  [Buffer.concat([CERTIFICATE, Buffer.from('\n')]), /followed by 1 more byte$/, undefined],
  [CERTIFICATE.subarray(0, 30), /cut short/, 'info'],
  ['dummy', /not an X.509 certificate/, 'info'],
])('a certificate field with something else in it: case %#', (content, message, severity) => {
  const [problem] = suspect(content, { role: 'certificate' });
  expect([problem.code, problem.severity]).toEqual(['certificate-problem', severity]);
  expect(problem.message).toMatch(message);
});

const SHA256 = 'http://www.w3.org/2001/04/xmlenc#sha256';

test.each([
  [armoured(CERTIFICATE.toString('base64')), { role: 'certificate' }, /^double-encoded.*PEM/],
  [CERTIFICATE.toString('base64'), { role: 'certificate' }, /^double-encoded/],
  [noise(20), { role: 'digest', algorithm: SHA256 }, /SHA-256 digests have 32 bytes, but this one has 20$/],
  [noise(32).toString('hex'), { role: 'digest', algorithm: SHA256 }, /hex spelling/],
  [
    noise(32),
    { role: 'digest', algorithm: 'http://www.w3.org/2000/09/xmldsig#sha1' },
    /SHA-1 digests have 20/,
  ],
  [noise(32), { role: 'digest', algorithm: 'SHA3-512' }, /SHA3-512 digests have 64/],
  [noise(32), { role: 'digest', algorithm: SHA256 }, /^$/],
  [noise(32), { role: 'digest', algorithm: 'SHA-512/256' }, /^$/],
  [noise(32), { role: 'digest', algorithm: 'BLAKE2b-256' }, /^$/],
  [noise(7), { role: 'digest', algorithm: 'BLAKE3' }, /^$/],
  [noise(256), { role: 'digest', algorithm: 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256' }, /^$/],
  [png(1, 1), { mediaType: 'image/jpeg' }, /"image\/jpeg", but the content is a PNG image/],
  [png(1, 1), { mediaType: 'text/plain' }, /^media-type-mismatch/],
  ['Hello', { mediaType: 'application/pdf' }, /the content is text/],
  [btoa('%PDF-1.4 and more'), { mediaType: 'application/pdf' }, /^double-encoded/],
  [png(1, 1), { mediaType: 'IMAGE/PNG; x=y' }, /^$/],
  [png(1, 1), { mediaType: 'application/octet-stream' }, /^$/],
  ['preamble\n%PDF-1.4', { mediaType: 'application/pdf' }, /^$/],
  [noise(99), { mediaType: 'application/pdf' }, /^$/],
  ['Hello', { mediaType: 'text/plain' }, /^$/],
])('case %#', (content, payload, expected) => {
  expect(said(suspect(content, payload))).toMatch(expected);
  expect(said(suspect(content, payload, { encoding: 'hex' }))).toMatch(expected);
});
