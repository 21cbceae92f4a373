import { expect, test } from 'vitest';
import { sourceOf } from '../../../server/src/payloads/bytes.js';
import { readCertificate } from '../../../server/src/payloads/certificate.js';
import { readJwt } from '../../../server/src/payloads/jwt.js';
import { peelBytes, PeelLimit } from '../../../server/src/payloads/layers/index.js';
import { certificateLabel, certificateRows } from '../../../server/src/previews/certificate.js';
import { certificatePage, hexDump, jwtPage } from '../../../server/src/previews/pages.js';
import { armoured, CERTIFICATE } from './samples.js';

const NOW = new Date('2027-06-01T00:00:00Z');
const PEM = armoured(CERTIFICATE.toString('base64'));
const certificate = await readCertificate(CERTIFICATE);
const rowsOf = (changes, now = NOW) =>
  Object.fromEntries(
    certificateRows({ ...certificate, ...changes }, now).map(({ label, value }) => [label, value]),
  );

test.each([
  ['2026-12-18T21:12:00Z', 'not valid yet: starts in 1 second', 'expires'],
  ['2026-12-18T21:12:01Z', 'expires in 11 months', 'expires'],
  ['2027-12-18T21:12:01Z', 'expires now', 'expires'],
  ['2027-12-18T21:12:02Z', 'expired 1 second ago', 'expired'],
])('a certificate at %s', (time, note, verb) => {
  expect(rowsOf({}, new Date(time)).Valid).toBe(`2026-12-18 to 2027-12-18 (${note})`);
  expect(certificateLabel(certificate, new Date(time))).toBe(
    `Certificate, ${verb} 2027-12-18: idp.example.org`,
  );
});

test('a certificate with an issuer, and without names or readable dates', () => {
  const changes = {
    subject: [],
    issuer: ['O=A', 'CN=B'],
    alternativeNames: [],
    validFrom: undefined,
    validTo: undefined,
  };
  const rows = rowsOf(changes);
  expect(rows).toMatchObject({
    Subject: 'None',
    Issuer: 'O=A, CN=B',
    Valid: 'an unreadable date to an unreadable date',
  });
  expect(rows).not.toHaveProperty('Other names');
  expect(certificateLabel({ ...certificate, ...changes }, NOW)).toBe(
    'Certificate, expires an unreadable date',
  );
});

test('the serial number and the fingerprint are code', () => {
  const code = certificateRows(certificate, NOW).filter(({ isCode }) => isCode);
  expect(code.map(({ label }) => label)).toEqual(['Serial number', 'SHA-256']);
});

test.each([
  ['DER', Buffer.concat([CERTIFICATE, CERTIFICATE])],
  ['PEM', Buffer.from(`${PEM}\n${PEM}\n`)],
])('the page of a chain in %s has the facts and the PEM of each certificate', async (_, bytes) => {
  const [stage] = await peelBytes(sourceOf(bytes), PeelLimit.Content);
  const { ending, text } = await certificatePage(stage, NOW);
  const facts = /^Subject: {7}O=Example, CN=idp\.example\.org\n(?:\w[\w -]+: .+\n){6}\n/gm;
  expect([ending, text.replace(facts, '<facts>')]).toEqual(['txt', `<facts>${PEM}\n\n<facts>${PEM}\n`]);
});

test("a token's page gives the times of its claims, and of nothing else, as dates", () => {
  const parts = ['{"alg":"none","exp":1}', '{"exp":1811894400,"act":{"exp":2},"sub":"a"}', ''];
  const jwt = readJwt(parts.map((part) => Buffer.from(part).toString('base64url')).join('.'));
  expect(jwtPage(jwt, NOW)).toEqual({
    ending: 'jsonc',
    text: `// A JSON Web Token. Its signature has not been verified.
{
  "header": {
    "alg": "none",
    "exp": 1
  },
  "claims": {
    "exp": 1811894400, // Expires 2027-06-02T00:00:00Z (in 1 day)
    "act": {
      "exp": 2
    },
    "sub": "a"
  }
}
`,
  });
});

test('the columns of a hex dump line up', () => {
  const linesOf = (length: number) => hexDump(Buffer.alloc(length, '~')).split('\n');
  expect(linesOf(256).at(-1)).toMatch(/^F0 {2}7E /);
  expect(linesOf(257)[10]).toMatch(/^0A0 {2}7E /);
  expect(linesOf(257).at(-1)).toBe(`100  7E${' '.repeat(47)}~`);
});
