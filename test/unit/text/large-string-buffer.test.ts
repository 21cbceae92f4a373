import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { detach } from '../../../shared/src/text/detach.js';
import { FastStringBuffer, LargeStringBuffer } from '../../../shared/src/text/index.js';
import { awkwardText, javaHash, RUNS } from './arbitraries.js';

const edit = fc.record({
  kind: fc.constantFrom('replace', 'replace', 'replace', 'append', 'setLength'),
  at: fc.nat(),
  length: fc.nat(12),
  text: awkwardText(8),
});

/** A buffer with tiny segments and a plain string, after the same edits. */
const edited = fc
  .tuple(awkwardText(60), fc.integer({ min: 1, max: 9 }), fc.array(edit, { maxLength: 20 }))
  .map(([text, segmentSize, edits]) => {
    const buffer = new LargeStringBuffer(text, { segmentSize });
    for (const { kind, at, length, text: inserted } of edits) {
      const start = at % (text.length + 1);
      const end = Math.min(start + length, text.length);
      if (kind === 'replace') {
        buffer.replace(start, end, inserted);
        text = text.slice(0, start) + inserted + text.slice(end);
      } else if (kind === 'append') {
        buffer.append(inserted);
        text += inserted;
      } else {
        buffer.setLength(start + length);
        text = text.slice(0, start + length);
      }
    }
    return { buffer, text, segmentSize };
  });

describe('LargeStringBuffer under random edits', () => {
  it('reads as a plain string does', () => {
    fc.assert(
      fc.property(edited, fc.nat(), fc.nat(), ({ buffer, text }, a, b) => {
        const [start, end] = [a % (text.length + 1), b % (text.length + 1)].sort((x, y) => x - y);
        expect(buffer.length).toBe(text.length);
        expect(buffer.substring(start, end)).toBe(text.slice(start, end));
        expect(text.split('').map((_, index) => buffer.charAt(index))).toEqual(text.split(''));
        expect(buffer.toString()).toBe(text);
        expect(buffer.hashCode()).toBe(javaHash(text));
        expect(buffer.equals(new LargeStringBuffer(text))).toBe(true);
        expect(buffer.equals(text.slice(0, -1) + 'z')).toBe(false);
      }),
      RUNS,
    );
  });

  it('finds every line and position', () => {
    fc.assert(
      fc.property(edited, ({ buffer, text }) => {
        const parts = text.split(/(\r\n|\r|\n)/);
        expect(buffer.lineCount).toBe((parts.length + 1) / 2);
        for (let line = 0, start = 0; line < buffer.lineCount; line++) {
          const { length } = parts[line * 2];
          for (let character = 0; character <= length; character++) {
            expect(buffer.offsetAt(line, character)).toBe(start + character);
            expect(buffer.positionAt(start + character)).toEqual({ line, character });
          }
          expect(buffer.offsetAt(line, length + 1)).toBe(start + length);
          start += length + (parts[line * 2 + 1]?.length ?? 0);
        }
      }),
      RUNS,
    );
  });

  it('keeps segments near their size, and never cuts a CRLF or a surrogate pair', () => {
    fc.assert(
      fc.property(edited, ({ buffer, text, segmentSize }) => {
        const pieces = [];
        buffer.write({ write: (piece) => pieces.push(piece) });
        expect(pieces.join('')).toBe(text);
        expect(pieces.map((piece) => piece.length)).toEqual(buffer.segmentSizes);
        pieces.forEach((piece, index) => {
          expect(piece.length).toBeLessThanOrEqual(segmentSize * 1.5 + 2);
          expect(piece.at(-1) + (pieces[index + 1]?.[0] ?? '')).not.toMatch(
            /\r\n|[\ud800-\udbff][\udc00-\udfff]/,
          );
        });
      }),
      RUNS,
    );
  });
});

describe('LargeStringBuffer', () => {
  it('clamps positions and offsets', () => {
    const buffer = new LargeStringBuffer('ab\r\ncd');
    const positions = [
      [-1, 5],
      [1, -3],
      [9, 0],
      [NaN, 1],
      [1, NaN],
      [0, Infinity],
    ];
    expect(positions.map(([line, character]) => buffer.offsetAt(line, character))).toEqual([
      0, 4, 6, 0, 4, 2,
    ]);
    expect(buffer.positionAt(-4)).toEqual({ line: 0, character: 0 });
    expect(buffer.positionAt(3)).toEqual({ line: 0, character: 2 });
    expect(buffer.positionAt(99)).toEqual({ line: 1, character: 2 });
  });

  it.each([
    ['charAt', (buffer) => buffer.charAt(3)],
    ['substring', (buffer) => buffer.substring(2, 1)],
    ['replace', (buffer) => buffer.replace(0, 4, '')],
    ['setLength', (buffer) => buffer.setLength(-1)],
    ['the constructor', () => new LargeStringBuffer('', { segmentSize: 0 })],
  ])('refuses a bad argument to %s', (_, call) => {
    const buffer = new LargeStringBuffer('abc');
    expect(() => call(buffer)).toThrow(RangeError);
    expect(buffer.toString()).toBe('abc');
  });

  it('appends other buffers, and itself', () => {
    const buffer = new LargeStringBuffer('abcde', { segmentSize: 2 });
    expect(buffer.append(buffer).append(new FastStringBuffer('!')).toString()).toBe('abcdeabcde!');
  });

  it('takes more segments at once than a call has room for arguments', () => {
    const buffer = new LargeStringBuffer('<>', { segmentSize: 1 }).replace(1, 1, 'x\n'.repeat(100_000));
    expect(buffer.positionAt(200_001)).toEqual({ line: 100_000, character: 0 });
  });

  it('does not crumble into small segments under deletions', () => {
    const buffer = new LargeStringBuffer('x'.repeat(10_000), { segmentSize: 100 });
    for (let start = 9_900; start >= 0; start -= 100) buffer.replace(start + 1, start + 99, '');
    expect(buffer.segmentSizes.length).toBeLessThanOrEqual(5);
  });
});

it('detach gives an equal string', () => {
  fc.assert(
    fc.property(fc.oneof(awkwardText(), fc.string({ unit: 'binary-ascii', size: 'medium' })), (text) => {
      expect(detach(text)).toBe(text);
      expect(detach(`é\u0080\u00ff${text}`)).toBe(`é\u0080\u00ff${text}`);
    }),
    RUNS,
  );
});
