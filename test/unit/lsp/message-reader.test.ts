import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { StreamingMessageReader } from '../../../server/src/hosts/node/transport/message-reader.js';
import { LargeStringBuffer } from '../../../shared/src/text/index.js';

const frame = (json) => `Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`;
const didOpen = (text) => ({ params: { textDocument: { text, uri: 'a' } }, method: 'textDocument/didOpen' });

function read(stream, chunkSizes = [Infinity]) {
  const input = new PassThrough();
  const reader = new StreamingMessageReader(input);
  const [messages, errors] = [[], []];
  reader.onError((error) => errors.push(error));
  reader.listen((message) => messages.push(message));
  const bytes = Buffer.from(stream);
  for (let start = 0, index = 0; start < bytes.length; index++) {
    const chunk = bytes.subarray(start, (start += chunkSizes[index % chunkSizes.length]));
    input.emit('data', chunk);
    chunk.fill(0);
  }
  return { messages, errors };
}

it('gives the same messages however the stream is cut, and a document as a buffer', () => {
  const text = fc.string({
    unit: fc.constantFrom(...'a"\\u0é€😀\r\n\u0001{}', '\ud83d', '"textDocument":{"text":"'),
    size: 'medium',
  });
  const chunkSizes = fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1 });
  fc.assert(
    fc.property(text, chunkSizes, fc.boolean(), (text, sizes, isAscii) => {
      const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
      const change = { params: { textDocument: { uri: text }, contentChanges: [{ text }] } };
      const stream = [didOpen(text), change]
        .map((message) => JSON.stringify(message, undefined, isAscii ? 1 : 0))
        .map((json) => frame(isAscii ? json.replace(/[\u0080-\uffff]/g, escape) : json));
      const { messages, errors } = read(stream.join(''), sizes);
      expect(errors).toEqual([]);
      const opened = messages[0].params.textDocument;
      expect(opened.text).toBeInstanceOf(LargeStringBuffer);
      opened.text = opened.text.toString();
      expect(messages).toEqual([didOpen(text), change]);
    }),
    { seed: 7, numRuns: 500 },
  );
});

it('ends no segment inside a CRLF or a surrogate pair, and counts the lines', () => {
  const tricky = fc.string({ unit: fc.constantFrom(...'a"é€😀\r\n', '\ud83d'), minLength: 8 });
  const chunkSizes = fc.array(fc.integer({ min: 1000, max: 9000 }), { minLength: 1 });
  fc.assert(
    fc.property(fc.array(tricky, { maxLength: 4 }), chunkSizes, (parts, sizes) => {
      const text = parts.map((part) => part.padStart(8194, 'x')).join('');
      const buffer = read(frame(JSON.stringify(didOpen(text))), sizes).messages[0].params.textDocument.text;
      const pieces = [];
      buffer.write({ write: (piece) => pieces.push(piece) });
      expect(pieces.join('')).toBe(text);
      expect(pieces.join('|')).not.toMatch(/\r\|\n|[\ud800-\udbff]\|[\udc00-\udfff]/);
      const lines = text.split(/\r\n?|\n/);
      expect(buffer.positionAt(text.length)).toEqual({
        line: lines.length - 1,
        character: lines.at(-1).length,
      });
    }),
    { seed: 8, numRuns: 300 },
  );
});

it('reads a byte that is no UTF-8 as a replacement character', () => {
  const bytes = Buffer.from(frame(JSON.stringify(didOpen('a?b'))));
  bytes[bytes.indexOf('?')] = 0xe9;
  expect(read(bytes).messages[0].params.textDocument.text.toString()).toBe('a\ufffdb');
});

it.each([
  ['a raw line break in a document', frame('{"params":{"textDocument":{"text":"a long\nline of text"}}}')],
  ['broken JSON', frame('{"a":')],
  ['a bad escape in a document', frame('{"params":{"textDocument":{"text":"\\x"}}}')],
  ['an unclosed document', frame('{"params":{"textDocument":{"text":"abc')],
  ['no length', 'Content-Type: text\r\n\r\n'],
])('reports %s and reads on', (_, bad) => {
  const { messages, errors } = read(bad + frame('{"id":1}'));
  expect(messages).toEqual([{ id: 1 }]);
  expect(errors).toHaveLength(1);
});

it.each([
  ['every escape', String.raw`\"\\\/\b\f\n\r\t\u00E9 and more`, '"\\/\b\f\n\r\té and more'],
  ['the last characters of each length', '\x7f\u07ff\uffff\u{10ffff}', '\x7f\u07ff\uffff\u{10ffff}'],
  ['no text', '', ''],
])('reads a document with %s, whatever the spacing and the headers', (_, json, text) => {
  const body = `{"params": { "textDocument" : { "version": 1, "text" : "${json}" } } }`;
  const header = `Content-Type: x\r\ncontent-length:${Buffer.byteLength(body)}\r\n\r\n`;
  const opened = read(header + body, [7]).messages[0].params.textDocument.text;
  expect([opened instanceof LargeStringBuffer, opened.toString()]).toEqual([true, text]);
});

it('reads a document whose text starts late as a plain string', () => {
  const message = { padding: 'x'.repeat(20_000), ...didOpen('abc') };
  expect(read(frame(JSON.stringify(message)), [5000]).messages).toEqual([message]);
});

it.each([
  [frame('{"params":{"textDocument":{"text":"\\u00g0 and more"}}}'), 'not a valid JSON string'],
  [frame('{"params":{"textDocument":{"text":"\\n0000\\q0000"}}}'), 'not a valid JSON string'],
  ['Content-Length: 0\r\n\r\n', 'no Content-Length'],
])('says what is wrong with %j', (stream, words) => {
  expect(read(stream).errors).toMatchObject([{ message: expect.stringContaining(words) }]);
});

it("passes on its stream's error and end, and stops when it is disposed of", () => {
  const input = new PassThrough();
  const reader = new StreamingMessageReader(input);
  const events = [];
  reader.onError(({ message }) => events.push(message));
  reader.onClose(() => events.push('closed'));
  reader.listen((message) => events.push(message)).dispose();
  input.emit('data', Buffer.from(frame('{}')));
  input.emit('error', new Error('Broken'));
  input.emit('close');
  expect(events).toEqual(['Broken', 'closed']);
});
