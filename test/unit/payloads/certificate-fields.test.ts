import { describe, expect, it } from 'vitest';
import {
  readCertificate,
  readCertificateStart,
  shortNameOf,
} from '../../../server/src/payloads/certificate.js';
import { certificatesInBytes, certificatesInText } from '../../../server/src/payloads/chains.js';
import { derElementAt, identifierOf } from '../../../server/src/payloads/der.js';
import { X509Certificate } from 'node:crypto';
import { CERTIFICATE, wrapped } from '../previews/samples.js';

const hex = (digits) => Buffer.from(digits, 'hex');

function der(tag, ...parts) {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
  const { length } = content;
  return Buffer.concat([
    Buffer.from(length < 128 ? [tag, length] : [tag, 0x82, length >> 8, length & 255]),
    content,
  ]);
}
const sequence = (...parts) => der(0x30, ...parts);

function oid(dotted) {
  const [first, second, ...rest] = dotted.split('.').map(Number);
  const digitsOf = (number, mark = 0) => [
    ...(number > 127 ? digitsOf(number >> 7, 128) : []),
    (number & 127) | mark,
  ];
  return der(6, Buffer.from([first * 40 + second, ...rest].flatMap((number) => digitsOf(number))));
}

const name = (...pairs) =>
  sequence(...pairs.map(([type, value = der(0x13, 'xy')]) => der(0x31, sequence(oid(type), value))));
const key = (algorithm, parameters = '', bits = '') =>
  sequence(sequence(oid(algorithm), parameters), der(3, '\0', bits));

function certificate(fields = {}) {
  const algorithm = sequence(oid('1.3.101.112'));
  const signed = {
    version: der(0xa0, der(2, '\x02')),
    serialNumber: der(2, '\x01'),
    algorithm,
    issuer: name(['2.5.4.3']),
    validity: sequence(der(0x17, '240101000000Z'), der(0x17, '250101000000Z')),
    subject: name(['2.5.4.3']),
    key: key('1.3.101.112', '', Buffer.alloc(32)),
    ...fields,
  };
  return sequence(sequence(...Object.values(signed)), algorithm, der(3, Buffer.alloc(129)));
}
const read = (fields) => readCertificate(certificate(fields));

describe('a certificate', () => {
  it('has the parts of its names called as OpenSSL calls them', async () => {
    const types = [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 15, 17, 42, 46, 97].map(
      (number) => `2.5.4.${number}`,
    );
    types.push(
      '1.2.840.113549.1.9.1',
      '0.9.2342.19200300.100.1.1',
      '0.9.2342.19200300.100.1.25',
      '1.2.3.999',
    );
    const bytes = certificate({ subject: name(...types.map((type) => [type])) });
    expect((await readCertificate(bytes)).subject).toEqual(new X509Certificate(bytes).subject.split('\n'));
  });

  it.each([der(0x0c, Buffer.from('é')), der(0x1e, '\0\xe9'), der(0x14, '\xe9')])(
    'reads a string of any type: case %#',
    async (value) => {
      expect((await read({ issuer: name(['2.5.4.3', value]) })).issuer).toEqual(['CN=é']);
    },
  );

  const EC = '1.2.840.10045.2.1';
  const numbers = (modulus) => sequence(der(2, hex(modulus)), der(2, '\x03'));

  it.each([
    ['Ed25519', key('1.3.101.112')],
    ['Ed448', key('1.3.101.113')],
    ['EC, P-521', key(EC, oid('1.3.132.0.35'))],
    ['EC, secp256k1', key(EC, oid('1.3.132.0.10'))],
    ['EC, brainpoolP256r1', key(EC, oid('1.3.36.3.3.2.8.1.1.7'))],
    ['EC, brainpoolP384r1', key(EC, oid('1.3.36.3.3.2.8.1.1.11'))],
    ['EC, brainpoolP512r1', key(EC, oid('1.3.36.3.3.2.8.1.1.13'))],
    ['EC', key(EC, numbers('01'))],
    ['EC', key(EC)],
    ['RSA-PSS, 16 bits', key('1.2.840.113549.1.1.10', '', numbers('008001'))],
    ['DSA, 15 bits', key('1.2.840.10040.4.1', numbers('7fff'))],
    ['RSA', sequence(sequence(oid('1.2.840.113549.1.1.1')))],
    ['1.2.3', key('1.2.3', oid('1.2.4'), numbers('01'))],
    ['Unknown algorithm', sequence()],
  ])('has the key %s', async (description, key) => expect((await read({ key })).key).toBe(description));

  it.each([
    [0x17, '491231235958Z', '2049-12-31T23:59:58Z'],
    [0x17, '500102030405Z', '1950-01-02T03:04:05Z'],
    [0x18, '20500101000000Z', '2050-01-01T00:00:00Z'],
    [0x18, '120500101000000Z', undefined],
    [0x18, '20500101000000Z1', undefined],
    [0x18, '20501301000000Z', undefined],
    [0x13, '20500101000000Z', undefined],
  ])('has the time %d %s', async (tag, digits, time) => {
    expect((await read({ validity: sequence(der(tag, digits)) })).validFrom).toEqual(time && new Date(time));
  });

  it.each([
    ['00ff', 'FF'],
    ['00', '00'],
    ['010002', '010002'],
  ])('has the serial number %s, in version 1 too', async (digits, shown) => {
    expect((await read({ version: '', serialNumber: der(2, hex(digits)) })).serialNumber).toBe(shown);
  });

  it('lists the alternative names that people know', async () => {
    const names = sequence(
      der(0x81, 'a@example.org'),
      der(0x82, 'example.org'),
      der(0x86, 'urn:a'),
      der(0x88, 'x'),
      der(0x87, hex('c0000201')),
      der(0x87, hex(`20010db8${'0'.repeat(23)}1`)),
    );
    const list = sequence(
      sequence(oid('2.5.29.19'), der(4)),
      sequence(oid('2.5.29.17'), der(1, '\xff'), der(4, names)),
    );
    expect((await read({ uniqueId: der(0x81, '\0'), extensions: der(0xa3, list) })).alternativeNames).toEqual(
      [
        'email:a@example.org',
        'DNS:example.org',
        'URI:urn:a',
        'IP:192.0.2.1',
        'IP:2001:0DB8:0000:0000:0000:0000:0000:0001',
      ],
    );
    expect((await read()).alternativeNames).toEqual([]);
  });

  it.each([{ serialNumber: sequence() }, { algorithm: der(2) }, { validity: der(0x17) }, { key: '' }])(
    'is none with %j',
    async (fields) => expect(await read(fields)).toBeUndefined(),
  );

  it('is known by its start, but read only when it is whole', async () => {
    expect(readCertificateStart(CERTIFICATE.subarray(0, 40))).toEqual({
      octets: CERTIFICATE.length,
      subject: [],
    });
    expect(await readCertificate(CERTIFICATE.subarray(0, -1))).toBeUndefined();
    expect(readCertificateStart(Uint8Array.from(CERTIFICATE).with(4, 0x31))).toBeUndefined();
  });

  it.each([
    [['CN=a', 'CN=b=c', 'O=d'], 'b=c'],
    [['C=a', 'OU=b', 'O=CN=c'], 'CN=c'],
    [[], ''],
  ])('of %j is called %j', (subject, short) => expect(shortNameOf({ subject })).toBe(short));
});

describe('certificates', () => {
  const digits = wrapped(CERTIFICATE.toString('base64'));

  it('that follow one another are found as far as they are whole', () => {
    const found = certificatesInBytes(Buffer.concat([CERTIFICATE, CERTIFICATE, CERTIFICATE.subarray(0, -1)]));
    expect(found.map(({ bytes }) => CERTIFICATE.equals(bytes))).toEqual([true, true]);
  });

  it.each([
    [`ab: ${digits}, ${digits}`, 4, 2],
    ['MII'.repeat(15) + digits, 45, 1],
    ['MII'.repeat(16) + digits, 0, 0],
    [digits.padEnd(64 << 10), 0, 1],
    [digits.padEnd((64 << 10) + 1), 0, 0],
  ])('are looked for in a text, within limits: case %#', (text, start, count) => {
    const found = certificatesInText(text);
    expect([found.start, found.certificates.length]).toEqual([start, count]);
  });
});

it.each([
  ['0400', 2, 2],
  ['047f', 2, 129],
  ['048180', 3, 131],
  ['048401000000', 6, 6 + 2 ** 24],
  ['04'],
  ['0480'],
  ['048201'],
  ['04850000000001'],
])("DER's element %s has its content from %s to %s", (digits, start?, end?) =>
  expect(derElementAt(hex(digits), 0)).toEqual(start && { tag: 4, start, end }),
);

it.each(['0.39', '1.0.128.16384', '2.999.3'])("DER's identifier %s is read", (dotted) => {
  const bytes = oid(dotted);
  expect(identifierOf(bytes, derElementAt(bytes, 0))).toBe(dotted);
});
