import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { sourceOf } from '../../../server/src/payloads/bytes.js';
import { sniff } from '../../../server/src/payloads/content.js';
import { peelBytes, PeelLimit } from '../../../server/src/payloads/layers/index.js';
import { bytesToText } from '../../../server/src/payloads/text.js';
import { binaryLabel, previewPayload } from '../../../server/src/previews/index.js';
import { sizeInWords } from '../../../shared/src/words.js';
import { armoured, CERTIFICATE, noise, png } from './samples.js';

const OPTIONS = { now: new Date('2027-06-01T00:00:00Z') };
const source = (content) => sourceOf(Buffer.from(content));
const previewBinary = async (bytes, options) =>
  previewPayload(await peelBytes(bytes, PeelLimit.Hover), options);
const fileEnding = async (bytes) => (await sniff(bytes)).ending;
const preview = (content) => previewBinary(source(content), OPTIONS);
const rowsOf = ({ rows }) => Object.fromEntries(rows.map(({ label, value }) => [label, value]));

/** The start of a JPEG whose dimensions come after `segments` of 64 KB of metadata. */
function jpeg(segments) {
  const metadata = Buffer.concat([Buffer.from('ffe2ffff', 'hex'), Buffer.alloc(0xfffd)]);
  return Buffer.concat([
    Buffer.from('ffd8ffe000104a46494600010100000100010000', 'hex'),
    ...Array(segments).fill(metadata),
    Buffer.from('ffc000110801e0028003012200021101031101ffd9', 'hex'),
    noise(40),
  ]);
}

test.each([
  ['PNG image, 640×480, 12 KB', 'PNG 640×480, 12 KB', 'png', png(640, 480, 12 * 1024)],
  ['JPEG image, 640×480, 192 KB', 'JPEG 640×480, 192 KB', 'jpg', jpeg(3)],
  ['GIF image, 2×3, 14 bytes', 'GIF 2×3, 14 bytes', 'gif', Buffer.from('GIF89a\x02\0\x03\0\0\0\0;')],
  [
    'SVG image, 4×5, 48 bytes',
    'SVG 4×5, 48 bytes',
    'svg',
    '<?xml version="1.0"?><svg width="4" height="5"/>',
  ],
  ['PDF document, 15 bytes', 'PDF, 15 bytes', 'pdf', '%PDF-1.7\n%%EOF\n'],
  ['ZIP archive, 20 KB', 'ZIP, 20 KB', 'zip', Buffer.concat([Buffer.from('PK\x03\x04'), noise(20_000)])],
  ['XML, 8 bytes', 'XML, 8 bytes', 'xml', '<a>1</a>'],
  ['JSON, 7 bytes', 'JSON, 7 bytes', 'json', '{"a":1}'],
  ['HTML, 15 bytes', 'HTML, 15 bytes', 'html', '<!DOCTYPE html>'],
  ['Text, 14 bytes', '"BMW and others", 14 bytes', 'txt', 'BMW and others'],
  ['Text, 30 bytes', `"${'a'.repeat(24)}…", 30 bytes`, 'txt', 'a'.repeat(30)],
  ['Binary data, 32 bytes', '32 bytes', 'bin', Buffer.concat([Buffer.from('MZ'), noise(30)])],
  ['Truncated ASN.1 data, 200 bytes', 'Truncated ASN.1, 200 bytes', 'bin', CERTIFICATE.subarray(0, 200)],
])('%s', async (headline, label, ending, content) => {
  expect((await preview(content)).headline).toBe(headline);
  expect(await binaryLabel(source(content), OPTIONS)).toBe(label);
  expect(await fileEnding(source(content))).toBe(ending);
});

test.each([
  ['cer', CERTIFICATE],
  ['pem', armoured(CERTIFICATE.toString('base64'))],
])('a certificate as .%s', async (ending, content) => {
  expect(rowsOf(await preview(content))).toEqual({
    Layers: ending === 'pem' ? 'PEM → base64' : undefined,
    Subject: 'O=Example, CN=idp.example.org',
    Issuer: 'The subject itself',
    'Other names': 'DNS:idp.example.org',
    Valid: '2026-12-18 to 2027-12-18 (expires in 6 months, 18 days)',
    Key: 'EC, P-256',
    'Serial number': '1234',
    'SHA-256':
      '62:DB:05:57:CC:FA:0D:A5:FD:FA:DA:B7:66:90:1E:D8:89:65:C2:6F:49:0C:26:E8:91:0E:F6:D5:3F:FE:D4:C9',
  });
  expect(await fileEnding(source(content))).toBe(ending);
  expect(await binaryLabel(source(content), { now: new Date('2030-01-01') })).toBe(
    'Certificate, expired 2027-12-18: idp.example.org',
  );
});

test('a 30 MB image is previewed from its start', async () => {
  const head = png(9000, 6000, 1024 * 1024);
  let most = 0;
  const read = (count) => head.subarray(0, (most = Math.max(most, count)));
  const { headline, image } = await previewBinary({ octets: 30 * 2 ** 20, read }, OPTIONS);
  expect(headline).toBe('PNG image, 9000×6000, 30 MB');
  expect(image).toEqual({ mediaType: 'image/png', width: 9000, height: 6000 });
  expect(most).toBe(16 * 1024);
});

test('text is counted and cut in code points', async () => {
  expect(rowsOf(await preview('é😀')).Text).toBe('2 characters in UTF-8');
  expect((await preview(`a${'😀'.repeat(9000)}`)).code.text).toBe(`a${'😀'.repeat(1199)}…`);
  expect((await preview('line\r\n'.repeat(50))).code.text).toBe(`${Array(16).fill('line').join('\n')}…`);
});

test('other bytes get a hex dump', async () => {
  expect((await preview([0, 0x41, 0xff])).code.text).toBe('00  00 41 FF  .A.');
  expect((await preview(Buffer.alloc(500))).code.text.split('\n')).toHaveLength(9);
  expect((await preview('')).headline).toBe('Empty, 0 bytes');
});

test('gzip shows the start of its content, and no more is inflated', async () => {
  expect(await preview(gzipSync('{"a":1}'))).toMatchObject({
    headline: 'JSON, 7 bytes',
    rows: [{ label: 'Layers', value: 'gzip' }, { label: 'Text' }],
    code: { language: 'json', text: '{"a":1}' },
  });
  expect((await preview(gzipSync('€'.repeat(5_000_000)))).headline).toBe('Text, at least 256 KB');
  expect(rowsOf(await preview(gzipSync(noise(300)).subarray(0, 100))).Problem).toMatch(/cut short/);
});

test.each([
  [Buffer.from('naïve\r\n'), 'naïve\r\n'],
  [Buffer.from('\ufeffa'), 'a'],
  [Buffer.from('\ufeffé€', 'utf16le'), 'é€'],
  [Buffer.from('Get-Date', 'utf16le'), 'Get-Date'],
  [
    Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><é/>', 'latin1'),
    '<?xml version="1.0" encoding="ISO-8859-1"?><é/>',
  ],
  [Buffer.from('naïve', 'latin1'), 'naïve'],
  [Buffer.from('Gr\xf6\xdfe;5 \x80', 'latin1'), 'Größe;5 €'],
  [Buffer.from('cff0e8e2e5f22c20ece8f0', 'hex'), 'Привет, мир'],
  [Buffer.from('82b182f182c982bf82cd814190a28a45', 'hex'), 'こんにちは、世界'],
  [Buffer.from('a\0b'), undefined],
  [Buffer.from('\x1b[2J'), undefined],
  [Buffer.from('€').subarray(0, 2), undefined],
])('bytes to text: %o', (bytes, text) => {
  expect(bytesToText(bytes)).toBe(text);
});

test.each([
  [1, '1 byte'],
  [1023, '1,023 bytes'],
  [1536, '1.5 KB'],
  [2 ** 20 - 1, '1 MB'],
])('%d bytes are %s', (octets, words) => {
  expect(sizeInWords(octets)).toBe(words);
});

test('a ZIP archive lists its files', async () => {
  const archive = zipSync({ 'a.txt': noise(10), docs: { 'b.xml': noise(2048) } });
  const listed = await preview(archive);
  expect(rowsOf(listed).Holds).toBe('2 files');
  expect(listed.code.text).toBe('   10 bytes  a.txt\n       2 KB  docs/b.xml');
  expect(rowsOf(await preview(archive.subarray(0, -30))).Problem).toMatch(/cut short/);
});

test('a JSON Web Token shows its claims, and its times as dates', async () => {
  const parts = ['{"alg":"HS256"}', '{"id":12345678901234567890,"exp":1811894400}', 'signature'];
  const token = await preview(parts.map((part) => Buffer.from(part).toString('base64url')).join('.'));
  expect(rowsOf(token)).toEqual({ Algorithm: 'HS256', Expires: '2027-06-02T00:00:00Z (in 1 day)' });
  expect(token.code.text).toContain('"id": 12345678901234567890');
});

test('a damaged file of any kind still gets a preview', async () => {
  const starts = [
    png(1, 1),
    jpeg(0),
    CERTIFICATE,
    gzipSync('text'),
    ...['PK\x03\x04', 'RIFF1234WEBPVP8X', 'II*\0', 'BM', '\0\0\0\x18ftypavif', '\0\0\x01\0', '<svg '].map(
      (text) => Buffer.from(text),
    ),
  ];
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...starts),
      fc.nat(60),
      fc.uint8Array({ minLength: 1, maxLength: 200, size: 'max' }),
      async (start, length, rest) => {
        expect((await preview(Buffer.concat([start.subarray(0, length), rest]))).headline).toMatch(
          /\d bytes?$/,
        );
      },
    ),
    { seed: 5, numRuns: 400 },
  );
});

test.each([
  ['.'.repeat(1023), { Text: '1,023 characters in UTF-8' }],
  ['.'.repeat(1024), { Size: '1,024 bytes', Text: '1,024 characters in UTF-8' }],
  ['.'.repeat(20_000), { Size: '20,000 bytes', Text: 'UTF-8' }],
  [gzipSync('.'.repeat(300_000)), { Layers: 'gzip', Text: 'UTF-8' }],
  [Buffer.from('naïve', 'latin1'), { Text: expect.stringMatching(/^5 characters in \S+, by a guess$/) }],
  ['%PDF-1.7\n%%EOF\n', { 'Media type': 'application/pdf', Version: '1.7' }],
  [png(1, 1), { 'Media type': 'image/png' }],
  [gzipSync(''), { Layers: 'gzip', Text: '0 characters in UTF-8' }],
])('the rows of case %#', async (content, rows) => expect(rowsOf(await preview(content))).toEqual(rows));

test.each([
  ['a\rb\r\nc \n', 'a\nb\nc'],
  [' a', ' a'],
  ['. '.repeat(600).trim() + '.', '. '.repeat(600).trim() + '.'],
  [`a${' '.repeat(20_000)}`, 'a…'],
])('the text that is shown, case %#', async (content, text) => {
  expect((await preview(content)).code).toEqual({ language: 'text', text });
});

test('a hex dump ends in an ellipsis only if bytes are left out', async () => {
  const lastLine = async (length: number) =>
    (await preview(Buffer.alloc(length))).code.text.split('\n').at(-1);
  expect(await lastLine(128)).toBe(`70  ${'00 '.repeat(16)} ${'.'.repeat(16)}`);
  expect(await lastLine(129)).toBe('…');
});

test.each([
  ['', '0 bytes'],
  ['a'.repeat(24), `"${'a'.repeat(24)}", 24 bytes`],
  ['a \n\u200bb', '"a b", 7 bytes'],
  [gzipSync('{"a":1}'), 'JSON in gzip, 7 bytes'],
  [gzipSync(Buffer.alloc(40)), 'gzip, 40 bytes'],
  [gzipSync(''), '0 bytes'],
])('the label of case %#', async (content, label) =>
  expect(await binaryLabel(source(content), OPTIONS)).toBe(label),
);

test('a label gives the packed size of what it has not unpacked whole', async () => {
  const packed = gzipSync(`<a>${'b '.repeat(20_000)}</a>`);
  expect(await binaryLabel(source(packed), OPTIONS)).toBe(`XML in gzip, ${packed.length} bytes`);
});

test('an archive lists sixteen files', async () => {
  const listing = async (count: number) => {
    const files = Array.from({ length: count }, (_, index) => [`f${index + 1}`, noise(1)]);
    return (await preview(zipSync(Object.fromEntries(files)))).code.text.split('\n').slice(15);
  };
  expect(await listing(16)).toEqual(['     1 byte  f16']);
  expect(await listing(17)).toEqual(['     1 byte  f16', '…']);
});
