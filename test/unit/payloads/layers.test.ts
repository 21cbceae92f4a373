import { deflateRawSync, deflateSync, gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sourceOf } from '../../../server/src/payloads/bytes.js';
import {
  layersOf,
  peelBytes,
  PeelLimit,
  peelText,
  putBackLayers,
  takeOffLayers,
} from '../../../server/src/payloads/layers/index.js';
import { noise } from '../previews/samples.js';
import { decoded, encoded, ENCODERS } from './encoders.js';

const XML = '<note to="a b">Grüße, and more than one line of it?</note>';
const bytesOf = ({ source }) => Buffer.from(source.read(source.octets));
const namesOf = (stages) => layersOf(stages).map(({ name }) => name);
const peel = (bytes, limit = PeelLimit.Content) => peelBytes(sourceOf(bytes), limit);

const anyStack = fc
  .array(fc.constantFrom(...Object.keys(ENCODERS)), { minLength: 1, maxLength: 4 })
  .filter((stack) => ENCODERS[stack[0]].isText)
  // Escaping text that needs no escapes leaves no trace of the layer.
  .filter((stack) =>
    stack.every((name, index) => name !== 'escapes' || !/^(hex|base64)/.test(stack[index + 1] ?? '')),
  );

test('any stack of layers comes off, and edited bytes go back through it', async () => {
  const edits = fc.array(fc.uint8Array({ maxLength: 300 }), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(anyStack, fc.string({ unit: 'grapheme' }), edits, async (stack, remark, contents) => {
      const original = `${XML}<!--${remark}-->`;
      const stages = await peelText(encoded(stack, original), PeelLimit.Content);
      expect(bytesOf(stages.at(-1)).toString()).toBe(original);
      // The layers travel as JSON, and each edit starts from the one before.
      let layers = JSON.parse(JSON.stringify(layersOf(stages)));
      for (const content of contents) {
        const text = await putBackLayers(content, layers);
        expect(decoded(stack, text)).toEqual(Buffer.from(content));
        const again = await takeOffLayers(text, layers);
        expect(Buffer.from(again.content)).toEqual(Buffer.from(content));
        ({ layers } = again);
      }
    }),
    { seed: Number(process.env.FUZZ_SEED ?? 14), numRuns: Number(process.env.FUZZ_RUNS ?? 300) },
  );
});

test.each([
  ['a draw.io diagram', ['base64', 'deflate', 'escapes']],
  ['a SAML redirect', ['saml', 'base64', 'deflate']],
  ['a SAML POST body', ['saml', 'base64']],
  ['an image in a style sheet', ['dataUri', 'gzip']],
])('%s has its layers named', async (_, stack) => {
  const stages = await peelText(encoded(stack, XML), PeelLimit.Content);
  expect(namesOf(stages)).toEqual(stack.flatMap((name) => ENCODERS[name].names));
});

test.each([
  ['lower-case hex', '7b2261223a317d0a0a0a', '3f3f3e3f'],
  ['base64url', 'eyJhIjoiPz8_In0', 'Pz8-Pw'],
  ['padded base64url', 'eyJhIjoiPz8_In0=', 'Pz8-Pw=='],
  ['lower-case escapes', '%7b%22a%22:1%7d', '%3f%3f%3e%3f'],
])('%s is kept', async (_, before, after) => {
  const layers = layersOf(await peelText(before, PeelLimit.Content));
  expect(await putBackLayers(Buffer.from('??>?'), layers)).toBe(after);
});

test.each([7, 21])('a first line of %d digits stays that long', async (width) => {
  const digits = encoded(['base64'], XML);
  const text = `${digits.slice(0, width)}\n${digits
    .slice(width)
    .match(/.{1,20}/g)
    .join('\n')}`;
  expect(await putBackLayers(Buffer.from(XML), layersOf(await peelText(text, PeelLimit.Content)))).toBe(text);
});

test("a form's + is a space, and stays one", async () => {
  const stages = await peelText('%3Ca+b%3D%221%2B1%22%2F%3E', PeelLimit.Content);
  expect(bytesOf(stages.at(-1)).toString()).toBe('<a b="1+1"/>');
  expect(await putBackLayers(Buffer.from('1 + 2'), layersOf(stages))).toBe('1+%2B+2');
});

test("gzip's header stays, and all of its members are read", async () => {
  const plain = gzipSync('one, ');
  const named = Buffer.concat([
    plain.subarray(0, 10).with(3, 8),
    Buffer.from('a.txt\0'),
    plain.subarray(10),
    gzipSync('two'),
  ]);
  const stages = await peelText(named.toString('base64'), PeelLimit.Content);
  expect([stages.at(-1).extent, bytesOf(stages.at(-1)).toString()]).toEqual(['whole', 'one, two']);
  const saved = Buffer.from(await putBackLayers(Buffer.from('three'), layersOf(stages)), 'base64');
  expect([saved.toString('latin1', 10, 15), gunzipSync(saved).toString()]).toEqual(['a.txt', 'three']);
});

test('compressed bytes of no known kind come out too, as in a Tiled map', async () => {
  const tiles = Buffer.from(Uint32Array.from({ length: 400 }, (_, index) => index % 7).buffer);
  for (const pack of [deflateSync, gzipSync, deflateRawSync])
    expect(bytesOf((await peel(pack(tiles))).at(-1))).toEqual(tiles);
});

test.each([gzipSync, deflateSync])('a wrong checksum, or a lost end, is damage', async (pack) => {
  const packed = pack(XML);
  for (const damaged of [packed.with(-1, packed.at(-1) ^ 1), packed.subarray(0, -2)]) {
    expect((await peel(damaged)).at(-1).extent).toBe('damaged');
  }
});

test.each([XML, '', 'x'.repeat(256)])('zeros after gzip data are padding: case %#', async (content) => {
  for (const zeros of [0, 1, 3, 4, 8, 9, 10, 512, 200_000]) {
    const padded = (packed) => peel(Buffer.concat([packed, Buffer.alloc(zeros)]));
    const [, inner] = await padded(gzipSync(content));
    expect([inner.extent, bytesOf(inner).toString()]).toEqual(['whole', content]);
    const packed = gzipSync(`${content}.`);
    expect((await padded(packed.with(-8, packed.at(-8) ^ 1)))[1].extent).toBe('damaged');
  }
});

test('other bytes after gzip data are damage, since saving would drop them', async () => {
  for (const rest of [[1], [0, 0, 1], [0, 0, 0, 0, 0, 1]])
    expect((await peel(Buffer.concat([gzipSync(XML), Buffer.from(rest)])))[1].extent).toBe('damaged');
});

test.each([0, 1, 2])('a wrong checksum or length in member %d of three is damage', async (index) => {
  for (const place of [-8, -4]) {
    const members = ['one', noise(70_000), 'three'].map((content) => gzipSync(content));
    expect((await peel(Buffer.concat(members)))[1].extent).toBe('whole');
    members[index][members[index].length + place] ^= 1;
    expect((await peel(Buffer.concat(members)))[1].extent).toBe('damaged');
  }
});

test.each([
  ["data:image/svg+xml,%3Ca b='c'%3E1+1%3C/a%3E", 'data:image/svg+xml,1 + %232'],
  ['data:,%3Ca+b%3E', 'data:,1%20+%20%232'],
  ['data:text/plain,a%20b#c#d', 'data:text/plain,1%20%2B%20%232#c#d'],
  ['data:text/plain;base64,aGk=#top', 'data:text/plain;base64,MSArICMy#top'],
  ['data:text/plain;base64,aGk%3D', 'data:text/plain;base64,MSArICMy'],
  ['data: text/plain ,one\n%20two', 'data: text/plain ,1%20%2B%20%232'],
])('%j is read and written as fetch reads it', async (uri, saved) => {
  const fetched = async (url) => (await fetch(url)).text();
  const stages = await peelText(uri, PeelLimit.Content);
  expect(bytesOf(stages.at(-1)).toString()).toBe(await fetched(uri));
  expect(await putBackLayers(Buffer.from('1 + #2'), layersOf(stages))).toBe(saved);
  expect(await fetched(saved)).toBe('1 + #2');
});

test('raw deflate with bytes after its end is left alone, since saving would drop those', async () => {
  expect(namesOf(await peel(Buffer.concat([deflateRawSync(XML), noise(4)])))).toEqual([]);
});

test('peeling stops at its depth, and inflating at its limit', async () => {
  expect(
    namesOf(await peelText(encoded(['base64', ...Array(11).fill('gzip')], XML), PeelLimit.Content)),
  ).toHaveLength(8);
  const [, inner] = await peel(gzipSync(Buffer.alloc(5 << 20)), 1 << 20);
  expect([inner.extent, inner.source.octets]).toEqual(['start', 1 << 20]);
});

test.each([
  'An ordinary sentence',
  'internationalization',
  'com/example/project/Main',
  '2024010120240102',
  '550e8400-e29b-41d4-a716-446655440000',
  'https://example.org/a%20b',
  'a=b%3Dc&d=e',
  '34534536346345345345',
  '100%',
])('%j has no layers', async (text) => {
  expect(namesOf(await peelText(text, PeelLimit.Content))).toEqual([]);
});

test('keys and digests are hardly ever taken for text, or for a layer', async () => {
  let mistaken = 0;
  for (let seed = 0; seed < 2000; seed++) {
    const stages = await peel(noise([16, 20, 32, 256][seed % 4], seed));
    if (stages.length > 1 || stages[0].content.text) mistaken++;
  }
  expect(mistaken).toBeLessThanOrEqual(2);
});
