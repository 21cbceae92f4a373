import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { oddities } from '../../../server/src/rules/oddities.js';
import { misplacedContentIn } from '../../../server/src/rules/payloads/misplaced.js';
import { armoured, CERTIFICATE, noise, png } from '../previews/samples.js';

const NOW = new Date('2027-06-01T00:00:00Z');
const NAME = '"idp.example.org"';
const BASE64 = CERTIFICATE.toString('base64');

/** `known` is how many of the bytes the head holds. */
function problemsIn(content, payload, { now = NOW, known = Infinity } = {}) {
  const bytes = Buffer.from(content);
  const head = bytes.subarray(0, known).toString('base64');
  return oddities({ builtIn: 'base64Binary', head, octets: bytes.length, payload }, now);
}
const said = (...given: Parameters<typeof problemsIn>) => problemsIn(...given).at(0)?.message;
const chain = (count: number, ...more) => Buffer.concat([...Array(count).fill(CERTIFICATE), ...more]);

describe('where a format takes a chain of certificates', () => {
  const payload = { role: 'certificate', mayBeChain: true };

  test.each([
    [chain(3), Infinity, undefined],
    [
      chain(1, CERTIFICATE.subarray(0, 100)),
      Infinity,
      'The last certificate of the chain is cut short: it has 100 of its 443 bytes',
    ],
    [chain(2, Buffer.from('ab')), Infinity, `The certificate of ${NAME} is followed by 2 more bytes`],
    [chain(3), 900, undefined],
    [chain(3), 888, undefined],
    [
      chain(3).subarray(0, -1),
      900,
      'The last certificate of the chain is cut short: it has 442 of its 443 bytes',
    ],
    [chain(1, Buffer.alloc(50)), 444, undefined],
    [chain(1, Buffer.alloc(50)), 447, `The certificate of ${NAME} is followed by 50 more bytes`],
  ])('case %#', (content, known, message) => {
    const wanted = message ? [{ code: 'certificate-problem', message }] : [];
    expect(problemsIn(content, payload, { known })).toMatchObject(wanted);
  });

  test('the first certificate can expire', () => {
    expect(said(chain(2), payload, { now: new Date('2030-01-01') })).toContain('expired on 2027-12-18');
  });
});

test.each([
  [2, `two certificates, of ${NAME} and ${NAME}`],
  [3, `3 certificates, of ${NAME}, ${NAME} and ${NAME}`],
  [5, `5 certificates, of ${NAME}, ${NAME}, ${NAME} and 2 more`],
])('%i certificates in the place of one', (count, words) => {
  expect(said(chain(count), { role: 'certificate' })).toBe(
    `This holds ${words}, but each needs an element of its own`,
  );
});

test.each([
  [CERTIFICATE.subarray(0, 30), 'The certificate is cut short: it has 30 of its 443 bytes'],
  [
    `\n ${armoured(BASE64)}`,
    'The certificate is encoded twice: this is the base64 of a PEM file, not of the certificate in it',
  ],
  [BASE64, 'The certificate is encoded twice: decoding it gives base64 again'],
  [`see ${BASE64}`, 'The content is not an X.509 certificate'],
  ['see -----BEGIN there', 'The content is not an X.509 certificate'],
  ['MIGRATED', 'The content is not an X.509 certificate'],
  ['', undefined],
])('other content in the place of a certificate: case %#', (content, message) => {
  expect(said(content, { role: 'certificate' })).toBe(message);
});

test('a certificate that expires in exactly a day says so, and 80 characters are underlined', () => {
  expect(
    problemsIn(CERTIFICATE, { role: 'certificate' }, { now: new Date('2027-12-17T21:12:01Z') }),
  ).toMatchObject([{ message: expect.stringMatching(/, in 1 day$/), start: 0, end: 80 }]);
});

test.each([
  ['MD5', 'MD5 digests have 16'],
  ['http://www.w3.org/2001/04/xmldsig-more#md5 ', 'MD5 digests have 16'],
  ['SHA-1', 'SHA-1 digests have 20'],
  ['sha_224', 'SHA-224 digests have 28'],
  ['urn:example:sha384', 'SHA-384 digests have 48'],
  ['https://example.org/hash/sha-512', 'SHA-512 digests have 64'],
  ['SHA2-256', 'SHA2-256 digests have 32'],
  ['SHA-3-256', 'SHA-3-256 digests have 32'],
  ['SHA512/224', 'SHA512/224 digests have 28'],
  ['SHA-512/256', 'SHA-512/256 digests have 32'],
  ['http://www.w3.org/2001/04/xmlenc#ripemd160', 'RIPEMD160 digests have 20'],
  ['BLAKE2s-128', 'BLAKE2S-128 digests have 16'],
  ...[
    'MD6',
    'MD5-sess',
    'SHA-12',
    'SHA-2560',
    'SHAKE128',
    'SHA-256 with RSA',
    'hmac-md5',
    'v1/sha256',
    undefined,
  ].map((name) => [name, undefined]),
])('a digest of 7 bytes under %s', (algorithm, start) => {
  expect(said(noise(7), { role: 'digest', algorithm })).toBe(start && `${start} bytes, but this one has 7`);
});

test.each([
  ['Ab'.repeat(16), 'ZATCA'],
  [`x${'a'.repeat(31)}`, undefined],
  [`${'a'.repeat(31)}x`, undefined],
  ['a'.repeat(30), undefined],
])('the digest %s is sound in the profile %s', (content, profile) => {
  const [{ soundIn, message }] = problemsIn(content, { role: 'digest', algorithm: 'MD5' });
  expect([soundIn, message.includes('hex spelling')]).toEqual([profile, profile !== undefined]);
});

test.each([
  [
    png(1, 1),
    ' application/xml ; charset=x',
    /^The media type is "application\/xml", but the content is a PNG image$/,
  ],
  [png(1, 1), 'application/ld+json', /a PNG image/],
  [png(1, 1), 'application/json-seq', /^$/],
  [png(1, 1), 'context/plain', /^$/],
  [png(1, 1), undefined, /^$/],
  [gzipSync('<a/>'), 'text/xml', /^$/],
  [gzipSync('<a/>'), 'application/pdf', /gzip/],
  [
    `JVBE\r\nRi0xLjQgYW5kIG1vcmU=`,
    'application/pdf',
    /^The content is encoded twice: decoding it gives the base64 of a PDF/,
  ],
  [`${'words '.repeat(100)}%PDF-1.4`, 'application/pdf', /^$/],
])('media type, case %#', (content, mediaType, message) => {
  expect(said(content, { mediaType }) ?? '').toMatch(message);
});

test('a value that is not binary, or of which nothing is said, has no oddity', () => {
  expect(
    oddities({ builtIn: 'string', head: 'QQ==', octets: 1, payload: { role: 'certificate' } }, NOW),
  ).toEqual([]);
  expect(problemsIn('A', undefined)).toEqual([]);
});

test.each([
  ['dateTimeStamp', '20244-01-01T00:00:00Z', 'The year 20244 has 5'],
  ['gYearMonth', '123456789012-01', 'The year 123456789012 has 12'],
  ['date', '1234567890123-01-01', 'The year has 13'],
])('a long year in the %s %s', (builtIn, head, start) => {
  expect(oddities({ builtIn, head, octets: undefined, payload: undefined }, NOW)).toMatchObject([
    { code: 'long-year', message: `${start} digits, which is valid but rarely meant` },
  ]);
});

test.each([
  [
    ' scan.pdf\n',
    undefined,
    '"scan.pdf" looks like a file name, but the base64 of the content itself belongs here',
  ],
  [
    'idp.crt',
    { role: 'certificate' },
    '"idp.crt" looks like a file name, but the base64 of the certificate itself belongs here',
  ],
  [
    BASE64 + BASE64,
    undefined,
    `This holds two certificates, of ${NAME} and ${NAME}, but each needs an element of its own`,
  ],
  [
    BASE64 + BASE64,
    { mayBeChain: true },
    `This holds two certificates, of ${NAME} and ${NAME}, but their bytes must be joined first, and then encoded as one`,
  ],
  [
    `Self-signed:\nx: ${BASE64}`,
    undefined,
    `The certificate of ${NAME} has text before it, which is not base64: "Self-signed:"`,
  ],
  [`"x": ${BASE64}`, undefined, `The certificate of ${NAME} has text before it, which is not base64: ""x":"`],
  ...[
    armoured(BASE64),
    `data:;base64,${BASE64}`,
    `b'${BASE64}'`,
    `" ${BASE64}"`,
    `${BASE64}!`,
    'no base64!',
  ].map((text) => [text, undefined, undefined]),
])('what stands in the place of base64: case %#', (text, payload, message) => {
  expect(misplacedContentIn(text, payload)).toBe(message);
});
