import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { isSameBytes, sourceOf } from '../../../server/src/payloads/bytes.js';
import { sniff } from '../../../server/src/payloads/content.js';
import { binarySource, leadingBytes } from '../../../server/src/payloads/decoded.js';
import { readJwt } from '../../../server/src/payloads/jwt.js';
import {
  completeness,
  isPrintableAscii,
  signatureClaimedBy,
  signatureOf,
} from '../../../server/src/payloads/signatures.js';
import { decodeIn, decodeText, encodeIn } from '../../../server/src/payloads/text.js';
import { armoured, CERTIFICATE, noise, png } from '../previews/samples.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const padded = (start, length = 100) => Buffer.concat([latin1(start)], length);
const sniffed = (content) => sniff(sourceOf(Buffer.from(content)));
const token = (header, claims) =>
  [header, claims, 'sig'].map((part) => Buffer.from(part).toString('base64url')).join('.');

describe('content', () => {
  it.each([
    [
      'JSON',
      'json',
      'application/json',
      'json',
      [' {"a"', '{ \n}', '[]', '[ [', '[{', '["', '[-1.5 ,', '[12]'],
    ],
    ['HTML', 'html', 'text/html', 'html', ['<!DOCTYPE html>', '<HTML lang="en">']],
    ['SVG', 'svg', 'image/svg+xml', 'xml', ['<svg/>', '<?xml version="1.0"?><s:svg a="b">']],
    [
      'XML',
      'xml',
      'application/xml',
      'xml',
      ['<é\n/>', '<?a?>', '<!--a-->', '<_>', '<htmlx/>', '<a><html>', '<svgs/>', '<mysvg/>'],
    ],
    ['RTF', 'rtf', 'application/rtf', 'text', ['{\\rtf1 a}']],
    ['PEM', 'pem', 'application/x-pem-file', 'text', ['-----BEGIN KEY-----', armoured('QUJD')]],
    ['PEM certificate', 'pem', 'application/x-pem-file', 'text', [armoured(CERTIFICATE.toString('base64'))]],
    ['JSON Web Token', 'jwt', 'application/jwt', 'text', [token('{"alg":"none"}', '{}')]],
    [
      'Text',
      'txt',
      'text/plain',
      'text',
      ['{a}', '[section]', '[1 2]', 'a {"b"}', '<1>', '<a', 'a <svg>', 'a <html>'],
    ],
  ])('is the text %s', async (name, ending, mediaType, language, texts) => {
    for (const text of texts) {
      expect(await sniffed(text)).toMatchObject({
        name,
        ending,
        mediaType,
        text: { text, language },
        isKnown: name !== 'Text',
        isFinal: language !== 'text' || ending === 'jwt',
      });
    }
  });

  it.each([
    ['PNG image', 'png', 'image/png', true, png(3, 2)],
    ['JPEG image', 'jpg', 'image/jpeg', true, padded('\xff\xd8\xff\xe0', 8)],
    ['WebP image', 'webp', 'image/webp', true, padded('RIFF\0\0\0\0WEBP')],
    ['TIFF image', 'tif', 'image/tiff', true, padded('II*\0\x08\0\0\0')],
    ['BMP image', 'bmp', 'image/bmp', true, padded('BM', 65)],
    ['Binary data', 'bin', 'application/octet-stream', false, padded('BM', 64)],
    ['PDF document', 'pdf', 'application/pdf', true, '%PDF-1.4\n'],
    ['ZIP archive', 'zip', 'application/zip', true, padded('PK\x03\x04', 10)],
    ['gzip data', 'gz', 'application/gzip', false, gzipSync('a')],
    ['BZ2 data', 'bz2', 'application/x-bzip2', false, padded('BZh')],
    ['7Z archive', '7z', 'application/x-7z-compressed', false, padded("7z\xbc\xaf'\x1c")],
    ['WAV audio', 'wav', expect.stringMatching(/^audio/), false, padded('RIFF\0\0\0\0WAVE')],
    ['AVI video', 'avi', expect.stringMatching(/^video/), false, padded('RIFF\0\0\0\0AVI ')],
    ['WOFF font', 'woff', 'font/woff', false, padded('wOFFOTTO')],
    ['Office or OLE file', 'cfb', 'application/x-cfb', false, padded('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1')],
    ['Certificate ', 'cer', 'application/pkix-cert', true, Buffer.concat([CERTIFICATE, noise(9)])],
    ['ASN.1 data', 'der', 'application/octet-stream', false, padded('0\x81\x80', 131)],
    ['Truncated ASN.1 data', 'bin', 'application/octet-stream', false, CERTIFICATE.subarray(0, -1)],
    ['Binary data', 'bin', 'application/octet-stream', false, padded('0\x81\x80', 130)],
    ['Binary data', 'bin', 'application/octet-stream', false, padded('0\x81\x800', 132)],
  ])('is the file %s: case %#', async (title, ending, mediaType, isFinal, bytes) => {
    const content = await sniffed(bytes);
    expect({ ...content, title: `${content.name} ${content.noun ?? ''}` }).toMatchObject({
      title,
      ending,
      mediaType,
      isFinal,
      isKnown: ending !== 'bin',
    });
    expect(content.image?.mediaType).toBe(/png|jpg|webp|bmp/.test(ending) ? mediaType : undefined);
  });

  /** A JPEG's headers for 30 by 20 pixels, with Exif's orientation and as many comments of 60 KB. */
  function jpeg(orientation, commentCount = 0) {
    const exif = `\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0${String.fromCharCode(orientation)}\0\0\0\0\0\0`;
    const comments = Array(commentCount).fill(padded('\xff\xfe\xf0\0', 0xf002));
    return Buffer.concat([latin1(`\xff\xd8${exif}`), ...comments, padded('\xff\xc0\0\x11\x08\0\x14\0\x1e')]);
  }

  it.each([
    [jpeg(4), 30, 20],
    [jpeg(5), 20, 30],
    [jpeg(1, 1), 30, 20],
    [jpeg(1, 3), 30, 20],
    [jpeg(1, 18), undefined, undefined],
    [png(0, 2), undefined, undefined],
    [png(2, 0), undefined, undefined],
    ['<svg width="5" height="7"/>', 5, 7],
  ])('has the size that its picture is shown in: case %#', async (bytes, width, height) => {
    const { image, noun } = await sniffed(bytes);
    expect([noun, image.width, image.height]).toEqual(['image', width, height]);
  });

  it('is text though its head ends in the middle of a character', async () => {
    expect((await sniffed(`a${'é'.repeat(9000)}`)).text).toMatchObject({ encoding: 'UTF-8', isGuess: false });
  });
});

describe('a signature', () => {
  const OFFICE = 'application/vnd.openxmlformats-officedocument';

  it.each([
    ['a PNG image', ['image/png', 'image/x-png', 'image/apng'], ['\x89PNG\r\n'], 'IEND\xaeB`\x82'],
    ['a JPEG image', ['image/jpeg', 'image/jpg', 'image/pjpeg'], ['\xff\xd8\xff'], '\xff\xd9'],
    ['a GIF image', ['image/gif'], ['GIF87a', 'GIF89a'], '\0;'],
    ['a WebP image', ['image/webp'], ['RIFF\n234WEBP']],
    ['a TIFF image', ['image/tiff'], ['II*\0', 'II+\0', 'MM\0*', 'MM\0+']],
    ['a PDF document', ['application/pdf'], ['%PDF-', '\xef\xbb\xbf\r\n%PDF-'], '%%EOF\r\n'],
    [
      'a ZIP archive',
      [
        'application/zip',
        'application/x-zip-compressed',
        'application/epub+zip',
        `${OFFICE}.wordprocessingml.document`,
        `${OFFICE}.spreadsheetml.sheet`,
        `${OFFICE}.presentationml.presentation`,
      ],
      ['PK\x03\x04', 'PK\x05\x06', 'PK\x07\x08'],
      `PK\x05\x06${'x'.repeat(16)}\0\0`,
    ],
    ['gzip data', ['application/gzip', 'application/x-gzip'], ['\x1f\x8b\x08']],
  ])('tells %s', (name, mediaTypes, starts, end?) => {
    for (const type of mediaTypes)
      expect([type, `x${type}`, `${type}x`].map((each) => signatureClaimedBy(each)?.name)).toEqual([
        name,
        undefined,
        undefined,
      ]);
    for (const start of starts)
      expect([`${start}x`, `x${start}`].map((each) => signatureOf(each)?.name)).toEqual([name, undefined]);
    const file = starts[0] + 'x'.repeat(100) + (end ?? '');
    expect([file, `${file}x`].map(completenessOf)).toEqual(end ? ['whole', 'cut'] : ['unknown', 'unknown']);
  });

  const completenessOf = (octets) => completeness(latin1(octets).toString('base64').replace(/=/g, ''));

  it.each([
    ['%PDF-1 %%EOF', 'whole'],
    [CERTIFICATE.toString('latin1'), 'whole'],
    [CERTIFICATE.toString('latin1', 0, 440), 'cut'],
    ['-----BEGIN A-----x-----END A-----\r\n', 'whole'],
    ['-----BEGIN A-----x-----END A-----', 'whole'],
    ['-----BEGIN A-----x', 'cut'],
    ['{"a":1}', 'whole'],
    ['{"a":1}\r\n', 'whole'],
    ['{"a":{},', 'cut'],
    ['<note>a</note>\r\n', 'whole'],
    ['<?xml?><a/>', 'whole'],
    ['<note><a/><b>', 'cut'],
    ['<note></a>b', 'cut'],
    ['<a\x01\x02\x03\x04/>', 'unknown'],
    ['x<note/>', 'unknown'],
  ])('tells whether a file is whole: case %#', (octets, result) =>
    expect(completenessOf(octets)).toBe(result),
  );

  it('tells printable ASCII', () => {
    expect([' a~\t\r\n', '', '\0a', 'a\x7f'].map(isPrintableAscii)).toEqual([true, false, false, false]);
  });
});

describe('a JSON Web Token', () => {
  it('has its times, where they are numbers in range', () => {
    const [header, claims] = ['{\n"alg":"HS256","kid":"~~~???~~~"}', '{"exp":3,"nbf":2,"iat":1.5}'];
    expect(readJwt(` Bearer ${token(header, claims)}\r\n`)).toEqual({
      header,
      claims,
      algorithm: 'HS256',
      times: [
        { claim: 'iat', meaning: 'Issued', time: new Date(1500) },
        { claim: 'nbf', meaning: 'Not before', time: new Date(2000) },
        { claim: 'exp', meaning: 'Expires', time: new Date(3000) },
      ],
    });
    expect(readJwt(token(header, '{"exp":"3","iat":1e20}')).times).toEqual([]);
  });

  it.each([
    token('{"alg":1}', '{}'),
    token('{"alg":"none"}', '{"a"'),
    `x ${token('{"alg":"none"}', '{}')}`,
    `${token('{"alg":"none"}', '{}')}.x`,
  ])('is not %s', (text) => expect(readJwt(text)).toBeUndefined());
});

describe('text', () => {
  const hex = (digits) => Buffer.from(digits, 'hex');
  const declaring = (name, rest) => latin1(`<?xml version="1.0" encoding = '${name}'?>${rest}`);

  it.each([
    ['UTF-16LE', false, hex('fffe1604')],
    ['UTF-16BE', false, hex('feff0416')],
    ['UTF-16LE', false, Buffer.from('abcd', 'utf16le')],
    [undefined, undefined, Buffer.from('abc', 'utf16le')],
    [undefined, undefined, Buffer.from('abc', 'utf16le').swap16()],
    ['ISO-8859-2', false, declaring('ISO-8859-2', '\xb1')],
    ['UTF-8', false, declaring('utf-16', 'a')],
    ['UTF-8', false, declaring('unheard-of', 'a')],
    ['UTF-8', false, Buffer.concat([latin1('x'), declaring('ISO-8859-2', 'a')])],
    ['UTF-8', false, latin1('a\t\r\n')],
    [undefined, undefined, latin1('a\x1bb')],
    [undefined, undefined, Buffer.from('a\uffff')],
    ['windows-1252', true, latin1('caf\xe9\tau\r\nlait')],
    ['windows-1252', true, latin1('ab\xe9\xe8c')],
    [undefined, undefined, latin1('ab\xe9\xe8')],
    [undefined, undefined, latin1('a \xe9 b c')],
    [undefined, undefined, latin1('caf\xc9 au lait')],
    [undefined, undefined, latin1('caf\xe9 aUU lait')],
    [undefined, undefined, latin1('caf\xe9 | au lait')],
    [undefined, undefined, latin1('caf\xe9\xe9\xe9\xe9\xe9\xe9\xe9 au lait ou noir')],
    [undefined, undefined, latin1('caf\xe9 \xa4 au lait')],
    [undefined, undefined, latin1(`\xa4${'|'.repeat(79)}`)],
    ['windows-1252', true, latin1(`\xa4${'|'.repeat(80)}`)],
    [undefined, undefined, latin1(`\xa4${'|'.repeat(5000)}\x01`)],
    ['Shift_JIS', true, hex('82a0'.repeat(8))],
    [undefined, undefined, hex('82a0'.repeat(7))],
    ['EUC-KR', true, hex('b0a1'.repeat(8))],
    ['windows-1251', true, hex('cff0e8e2e5f220ece8f0')],
    ['windows-1251', true, hex('cff0e8e2e5f220ece8f020'.repeat(10))],
    ['GBK', true, hex('c4e3bac3cac0bde7'.repeat(4))],
  ])('is in %s, by a guess: %s; case %#', (encoding, isGuess, bytes) => {
    const decoded = decodeText(bytes, true);
    expect([decoded?.encoding, decoded?.isGuess]).toEqual([encoding, isGuess]);
    if (decoded) expect(Buffer.from(encodeIn(decoded.text, decoded))).toEqual(bytes);
  });

  it.each([
    ['UTF-8', '61c3'],
    ['Shift_JIS', '6182'],
  ])('in %s may stop in a character only if more follows', (encoding, digits) => {
    expect([decodeIn(hex(digits), encoding), decodeIn(hex(digits), encoding, false)]).toEqual([
      undefined,
      'a',
    ]);
  });

  it('cannot be encoded with half a character, or the replacement character of a legacy encoding', () => {
    expect([
      encodeIn('a\ud83d', { encoding: 'UTF-8' }),
      encodeIn('a\ufffd', { encoding: 'Shift_JIS' }),
    ]).toEqual(['\ud83d', '\ufffd']);
  });
});

describe('digits', () => {
  it.each([
    ['base64Binary', 'QUJDRA==', 'ABCD'],
    ['base64Binary', 'QUJDREV', 'ABCDE'],
    ['base64Binary', 'QUJDR', 'ABC'],
    ['base64Binary', 'QUJD!', ''],
    ['base64Binary', '!QUJD', ''],
    ['hexBinary', '4a4B4', 'JK'],
    ['hexBinary', '4a4g', ''],
  ])('of %s that stop anywhere: %s', (type, digits, text) =>
    expect(Buffer.from(leadingBytes(digits, type)).toString()).toBe(text),
  );

  it('are decoded only as far as they are read, and once', () => {
    const bytes = noise(150_000);
    const lines = bytes.toString('base64').match(/.{1,1001}/g);
    let [pieceCount, checkCount] = [0, 0];
    function* pieces() {
      for (const line of lines) yield `${pieceCount++ % 2 ? '\r\n' : ''}${line}`;
    }
    const source = binarySource({ type: 'base64Binary', octets: bytes.length, pieces }, () => checkCount++);
    expect([10, 20].map((count) => bytes.subarray(0, count).equals(source.read(count)))).toEqual([
      true,
      true,
    ]);
    expect([checkCount, pieceCount < lines.length / 4]).toEqual([1, true]);
    expect([1e6, 2e6].map((count) => bytes.equals(source.read(count)))).toEqual([true, true]);
    expect(checkCount).toBe(2);
  });

  it('are the same bytes only at the same length', () => {
    expect(['ab', 'abc', 'ac'].map((other) => isSameBytes(latin1('ab'), latin1(other)))).toEqual([
      true,
      false,
      false,
    ]);
  });
});
