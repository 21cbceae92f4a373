import { crc32, deflateRawSync, deflateSync, gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { sourceOf } from '../../../server/src/payloads/bytes.js';
import { base64Like, layerOfDigits } from '../../../server/src/payloads/layers/digits.js';
import { isSignedFrame } from '../../../server/src/payloads/layers/frames.js';
import {
  layersOf,
  peelBytes,
  PeelLimit,
  peelText,
  putBackLayers,
  takeOffLayers,
} from '../../../server/src/payloads/layers/index.js';
import { cssDataUris, dataUri } from '../../../server/src/vocabularies/types/data-uri.js';
import { noise } from '../previews/samples.js';

const base64 = (content, encoding?) => Buffer.from(content, encoding).toString('base64');
const hex = (content) => Buffer.from(content).toString('hex');
const inLines = (digits, width) => digits.match(new RegExp(`.{1,${width}}`, 'g')).join('\n');
const namesOf = (stages) =>
  layersOf(stages)
    .map(({ name }) => name)
    .join(', ');
const contentOf = (stages) => Buffer.from(stages.at(-1).source.read(Infinity)).toString();
const layersIn = async (text, isForced?) => layersOf(await peelText(text, PeelLimit.Content, isForced));
const WORDS = 'Some plain words, enough for several lines';

it.each([
  [base64('plain one'), 'base64', 'base64'],
  [base64('plains'), '', 'base64'],
  [hex('plain on'), 'hex', 'hex'],
  [hex('plain o'), '', 'hex'],
  [hex('abcdefghi abcdef'), 'hex', 'hex'],
  [hex('abcdefghi abcde'), '', 'hex'],
  [inLines(base64(WORDS), 16), 'base64', 'base64'],
  [inLines(base64(WORDS), 15), '', 'base64'],
  [base64('plain words').replace('=', ''), 'base64url', 'base64url'],
  [base64('plain wo???ds').replace(/=/g, ''), 'base64', 'base64'],
  [base64('plain???words~~~~').replace('+', '-'), '', ''],
  [`${base64('plain one')}Q`, '', ''],
  [base64('abcdef!!!'), 'base64', 'base64'],
  [base64('abcde!!!!'), '', 'base64'],
  [base64('a 1 b 2 c'), '', 'base64'],
  [base64('caf\xe9'.padEnd(32, ' au lait'), 'latin1'), 'base64', 'base64'],
  [base64('caf\xe9'.padEnd(31, ' au lait'), 'latin1'), '', 'base64'],
  [base64(noise(30)), '', 'base64'],
  ['abc%20de', 'URL escapes', 'URL escapes'],
  ['ab%20de', '', 'URL escapes'],
  ['one%20two three', '', 'URL escapes'],
  ['one%20two%2x', '', 'URL escapes'],
  ['one%2Ftwo/three', '', 'URL escapes'],
  [`-----BEGIN A 1-----\n${base64(noise(30))}\n-----END A 1-----`, '', 'PEM, base64'],
  [` -----BEGIN A-----${base64(WORDS)}-----END A-----\r\n`, 'PEM, base64', 'PEM, base64'],
  [`-----BEGIN A-----${base64(WORDS)}-----END B-----`, '', ''],
  [`x -----BEGIN A-----${base64(WORDS)}-----END A-----`, '', ''],
  [`-----BEGIN A-----${base64(WORDS)}-----END A----- x`, '', ''],
  [' DATA:image/svg+xml;a=b;  BASE64  ,AA', 'data: URI, base64', 'data: URI, base64'],
  ['data:;base64;a=b,AAAA', 'data: URI, URL escapes', 'data: URI, URL escapes'],
  ['data:;base64,A%41', 'data: URI, URL escapes, base64', 'data: URI, URL escapes, base64'],
  ['x data:,a', '', ''],
  ['data:image,a', '', ''],
  [' SAMLResponse=! ', 'SAML parameter, URL escapes', 'SAML parameter, URL escapes'],
  ['/a?b=c;SAMLRequest=!#top', 'SAML parameter, URL escapes', 'SAML parameter, URL escapes'],
  ['xSAMLRequest=!', '', ''],
  ['a b?SAMLRequest=!', '', ''],
  ['SAMLRequest=!&a b', '', ''],
])('%j has the layers %j, and if the user insists %j', async (text, evident, forced) => {
  expect(namesOf(await peelText(text, PeelLimit.Content))).toBe(evident);
  expect(namesOf(await peelText(text, PeelLimit.Content, true))).toBe(forced);
});

it.each([
  ['SAMLRequest=!&Signature=a', true],
  ['Signature=a&SAMLRequest=!', true],
  ['/?Signature=a&SAMLRequest=!', true],
  ['SAMLRequest=!&NoSignature=a', false],
  ['data:;Signature=a,b', false],
])('%s is signed: %s', async (text, isSigned) =>
  expect(isSignedFrame((await layersIn(text))[0])).toBe(isSigned),
);

it.each([
  [` \n${base64(WORDS)}\t`, '???>', ' \nPz8/Pg==\t'],
  [hex('plain one').toUpperCase(), '?', '3F'],
  [base64('plain wo???ds').replace(/=/g, ''), '????', 'Pz8/Pw'],
  [Buffer.from('plain ???one').toString('base64url'), '????', 'Pz8_Pw'],
  ['aGk', '????', 'Pz8/Pw'],
  [' one%20two\n', 'a-_.~!é', ' a-_.~%21%C3%A9\n'],
  ['one%2Dtwo,three', '-,;', '%2D,%3B'],
  ['one%c3%a9two', 'é', '%c3%a9'],
  ['one%2Ftwo', 'é', '%C3%A9'],
  ['%7B%22a%22:+1%7D', ' + ', '+%2B+'],
  ['%3Ca%20b+c/%3E', ' +', '%20+'],
  ['%3Cabc/%3E', ' +', '%20%2B'],
  ['one+two%21', ' +', '%20+'],
  ['data:,a b', '  a  ', 'data:,%20 a %20'],
])('new content is written as %j is', async (text, content, written) => {
  expect(await putBackLayers(Buffer.from(content), await layersIn(text, true))).toBe(written);
});

it('a percent sign that begins no escape stands for itself', async () => {
  expect(contentOf(await peelText('data:,1%zz%41%4', PeelLimit.Content))).toBe('1%zzA%4');
});

it.each([
  [base64(WORDS), 27, WORDS.slice(0, 18)],
  [hex(WORDS), 27, WORDS.slice(0, 12)],
  ['plain%20words%20more', 14, 'plain words'],
  ['plain%20words%20more', 15, 'plain words'],
  [base64('plain wordsé and more'), 16, 'plain words\ufffd'],
])('of %j, %d characters give the start of the content', async (text, limit, start) => {
  const stages = await peelText(text, limit);
  expect([stages.at(-1).extent, contentOf(stages), stages.at(-1).content.text.encoding]).toEqual([
    'start',
    start,
    'UTF-8',
  ]);
});

describe('the lines of digits', () => {
  it.each([
    [' AAAA ', { width: 0, separator: '' }],
    ['AAAA\r\n  BB', { width: 4, separator: '\r\n  ' }],
    ['AA\nBBBB', { width: 4, separator: '\n', firstWidth: 2 }],
    ['AAAA\nBB\nCC', { width: 2, separator: '\n', firstWidth: 4 }],
  ])('are read from %j', (head, wrapping) =>
    expect(layerOfDigits(head, 'base64Binary').wrapping).toStrictEqual(wrapping),
  );

  it.each([
    [` ${'B'.repeat(16)}\r\n B`, `${'A'.repeat(16)}\r\n ${'A'.repeat(16)}`],
    [`${'B'.repeat(15)}\nB`, 'A'.repeat(32)],
    [`${'B'.repeat(15)}=\nB`, 'A'.repeat(32)],
    ['B'.repeat(16), 'A'.repeat(32)],
  ])('are copied from %j only if that is wrapped', (model, digits) =>
    expect(base64Like(model, new Uint8Array(24))).toBe(digits),
  );

  it('are those that the value has now, or had before it shrank to one', async () => {
    const known = await layersIn(inLines(base64(WORDS), 20));
    const widthOf = async (text) => (await takeOffLayers(text, known)).layers[0].wrapping.width;
    expect([await widthOf(inLines(base64(WORDS), 8)), await widthOf('QUJD')]).toEqual([8, 20]);
  });
});

it('layers that are no longer there do not come off', async () => {
  const packed = gzipSync(WORDS);
  const known = await layersIn(base64(packed));
  for (const text of ['!', base64(WORDS), base64(packed.subarray(0, -1))])
    expect(await takeOffLayers(text, known)).toBeUndefined();
  expect(await takeOffLayers('/w==', await layersIn(base64('one%20two')))).toBeUndefined();
});

describe('compression', () => {
  const peel = (bytes, limit = PeelLimit.Content) => peelBytes(sourceOf(bytes), limit);

  it("keeps every field of gzip's header", async () => {
    const packed = gzipSync(WORDS);
    const fields = Buffer.concat([
      packed.subarray(0, 10).with(3, 30),
      Buffer.of(2, 1),
      Buffer.alloc(258),
      Buffer.from('name\0comment\0'),
    ]);
    const header = Buffer.concat([fields, Buffer.from(Uint16Array.of(crc32(fields)).buffer)]);
    const layers = await layersIn(base64(Buffer.concat([header, packed.subarray(10)])));
    const saved = Buffer.from(await putBackLayers(Buffer.from('new'), layers), 'base64');
    expect([saved.subarray(0, header.length), gunzipSync(saved).toString()]).toEqual([header, 'new']);
  });

  it.each([gzipSync, deflateSync, deflateRawSync])('is whole up to the limit: case %#', async (pack) => {
    const extentOf = async (length) => (await peel(pack('a'.repeat(length)), 1000))[1].extent;
    expect([await extentOf(1000), await extentOf(1001)]).toEqual(['whole', 'start']);
  });

  const pattern = (length) => Buffer.from(Array.from({ length }, (_, index) => index % 30));

  it.each([
    ['zlib', deflateSync(Buffer.of(1))],
    ['zlib', deflateSync(Buffer.alloc(2000))],
    ['', deflateSync(Buffer.of(1)).subarray(0, -1)],
    ['', deflateSync(noise(2000))],
    ['raw deflate', deflateRawSync(pattern(200))],
    ['', deflateRawSync(Buffer.alloc(200))],
    ['', deflateRawSync(pattern(30), { level: 0 })],
    ['', deflateRawSync(pattern(2000))],
    ['', deflateRawSync(WORDS).subarray(0, -3)],
    ...[0, 1, 2].map((index) => ['', gzipSync(Buffer.of(1)).with(index, 7)]),
  ])('around unknown bytes counts as %j only on evidence: case %#', async (name, bytes) => {
    expect(namesOf(await peel(bytes, 1000))).toBe(name);
  });
});

describe('the base64 that is checked in', () => {
  const found = (reader, text) =>
    reader(
      { kind: 'vocabulary' },
      '1.1',
    )(text).map(
      ({ start, end, binding }) =>
        `${text.slice(start, end)}|${binding.payload.mediaType}|${binding.type.builtIn}`,
    );

  it.each([
    [' DATA: a/b ;c=d;e=f;  Base64  , QU JD #top', 'QU JD|a/b'],
    ['data:;base64,QQ==', 'QQ==|undefined'],
    ['data:;base64,QUJDR', 'QUJDR|undefined'],
    ['data:;base64,Q!', 'Q!|undefined'],
    ['data:;base64,Q%4', 'Q%4|undefined'],
    ...['QQ', 'Q \r\nUI', 'QQ%3d%3D', 'a\\b', '{{a}}', '$(a)', '<%a', '<?a'].map((data) => [
      `data:;base64,${data}`,
      undefined,
    ]),
    ['x data:;base64,QUJD', undefined],
    ['data:a/b,QUJD', undefined],
  ])('the URI %j', (text, literal) =>
    expect(found(dataUri, text)).toEqual(literal ? [`${literal}|base64Binary`] : []),
  );

  it.each([
    [
      `a{b:URL( "data:a/b;base64,AAAA");c:url(data:;base64,BBBB) url('data:;base64,CCCC')}`,
      ['AAAA', 'BBBB', 'CCCC'],
    ],
    ['/* url(data:;base64,AAAA) */ url(data:;base64,BBBB) /**/', ['BBBB']],
    ['url(data:;base64,A/*A) url(data:;base64,BBBB)', ['A/*A', 'BBBB']],
    ['url(data:;base64,AAAA) /* url(data:;base64,BBBB)', ['AAAA']],
    ['url(data:;base64,AAAA', []],
  ])('the style sheet %j', (text, digits) =>
    expect(found(cssDataUris, text).map((each) => each.split('|')[0])).toEqual(digits),
  );
});
