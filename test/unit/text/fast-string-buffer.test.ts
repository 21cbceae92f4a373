import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FastStringBuffer } from '../../../shared/src/text/index.js';
import { awkwardText, javaHash, RUNS } from './arbitraries.js';

const unitsOf = (text) => Uint16Array.from(text.split(''), (unit) => unit.charCodeAt(0));

/** Each edits the buffer and gives what a plain string becomes. */
const EDITS = [
  (buffer, text, at, piece) => (buffer.append(piece), text + piece),
  (buffer, text, at, piece) => (buffer.appendUnits(unitsOf(`x${piece}`), 1), text + piece),
  (buffer, text, at) => (buffer.appendCodePoint(0xfff0 + at), text + String.fromCodePoint(0xfff0 + at)),
  (buffer, text, at, piece) => (
    buffer.prepend(piece, (at % 4) - 1),
    piece.repeat(Math.max(0, (at % 4) - 1)) + text
  ),
  (buffer, text, at, piece) => (buffer.insert(at, piece), text.slice(0, at) + piece + text.slice(at)),
  (buffer, text, at) => (buffer.append('.').removeCharAt(at), text.slice(0, at) + `${text}.`.slice(at + 1)),
  (buffer, text, at) => (
    buffer.append('.').setCharAt(at, '€'),
    `${text.slice(0, at)}€${`${text}.`.slice(at + 1)}`
  ),
  (buffer, text, at) => (buffer.setLength(at + 2), text.slice(0, at + 2)),
  (buffer, text) => (buffer.condense(), text),
];

it('matches a plain string under random edits', () => {
  const edits = fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(), awkwardText(6)), { size: 'medium' });
  fc.assert(
    fc.property(awkwardText(), edits, awkwardText(2), (text, steps, sought) => {
      const buffer = new FastStringBuffer(text);
      for (const [apply, at, piece] of steps) text = apply(buffer, text, at % (text.length + 1), piece);
      expect(buffer.toString()).toBe(text);
      expect([buffer.length, buffer.isEmpty]).toEqual([text.length, text === '']);
      expect(buffer.substring(text.length >> 1)).toBe(text.slice(text.length >> 1));
      expect(buffer.toUnits()).toEqual(unitsOf(text));
      expect(buffer.indexOf(sought, 1)).toBe(text.indexOf(sought, 1));
      expect(buffer.hashCode()).toBe(javaHash(text));
      expect([buffer.equals(text), buffer.equals(`${text.slice(1)}z`)]).toEqual([true, false]);
    }),
    RUNS,
  );
});

it.each([
  [1000, 700, 700],
  [1000, 800, 1000],
  [60, 29, 29],
  [60, 30, 60],
  [20, 0, 20],
])('condenses a capacity of %i that holds %i to %i', (capacity, length, expected) => {
  expect(new FastStringBuffer(capacity).append('x'.repeat(length)).condense().capacity).toBe(expected);
});

it('writes more text than a call has room for arguments', () => {
  const text = 'a€😀'.repeat(100_000);
  let written = '';
  new FastStringBuffer(text).write({ write: (piece) => (written += piece) });
  expect(written === text).toBe(true);
});

it('prints what is not printable ASCII as escapes', () => {
  expect(FastStringBuffer.diagnosticPrint('a é\n😀')).toBe('a \\u00E9\\u000A\\uD83D\\uDE00');
});

it.each([
  ['charAt', (buffer) => buffer.charAt(2)],
  ['insert', (buffer) => buffer.insert(3, 'x')],
  ['setCharAt', (buffer) => buffer.setCharAt(0, '😀')],
  ['removeCharAt', (buffer) => buffer.removeCharAt(-1)],
  ['appendCodePoint', (buffer) => buffer.appendCodePoint(0x110000)],
  ['substring', (buffer) => buffer.substring(0, 3)],
])('refuses a bad argument to %s', (_, call) => {
  const buffer = new FastStringBuffer(16).append('ab');
  expect(() => call(buffer)).toThrow(RangeError);
  expect(buffer.toString()).toBe('ab');
});
