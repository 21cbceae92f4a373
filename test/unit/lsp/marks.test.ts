import { expect, it } from 'vitest';
import { Mark, Marks, overlap } from '../../../server/src/lsp/payloads/marks.js';
import { LargeStringBuffer } from '../../../shared/src/text/index.js';
import { unmarked } from './marked.js';

type Edit = [start: number, end: number, inserted: string];

/**
 * The text after some changes, with `«…»` around the value. If that is lost, a second line has a `^` under each
 * character to which it may have moved.
 */
function after(marked: string, changes: Edit[][]) {
  const { text, ...place } = unmarked(marked);
  const [buffer, marks, mark] = [new LargeStringBuffer(text), new Marks(), new Mark(place)];
  marks.byId.set('tab', { mark, known: undefined });
  for (const edits of changes) {
    for (const [start, end, inserted] of edits) {
      marks.willEdit(buffer, { start, end }, inserted);
      buffer.replace(start, end, inserted);
    }
    marks.didChange();
  }
  const now = buffer.toString();
  if (mark.place)
    return `${now.slice(0, mark.place.start)}«${now.slice(mark.place.start, mark.place.end)}»${now.slice(mark.place.end)}`;
  const signs = [...now].map((_, start) => (mark.mayHaveMovedTo({ start, end: start + 1 }) ? '^' : '-'));
  return [now, signs.join('')];
}

it.each<[string, string, Edit[][], string | string[]]>([
  ['an edit before it', 'ab «VAL» cd', [[[0, 1, 'xyz']]], 'xyzb «VAL» cd'],
  ['a deletion up to it', 'ab «VAL» cd', [[[1, 3, '']]], 'a«VAL» cd'],
  ['a deletion from its end', 'ab «VAL» cd', [[[6, 8, '']]], 'ab «VAL»d'],
  ['an edit inside it', 'ab «VAL» cd', [[[4, 5, ' < ']]], 'ab «V < L» cd'],
  ['an insertion inside it', 'ab «VAL» cd', [[[4, 4, ' ']]], 'ab «V AL» cd'],
  ['new text for all of it', 'ab «VAL» cd', [[[3, 6, 'x y']]], 'ab «x y» cd'],
  ['digits at its ends', 'ab «VAL» cd', [[[6, 6, '+/=']], [[3, 3, '%.~-']]], 'ab «%.~-VAL+/=» cd'],
  ['other text at its ends', 'ab «VAL» cd', [[[6, 6, 'x;']], [[3, 3, ';y']]], 'ab ;y«VAL»x; cd'],
  ['any text, if it is empty', 'ab «» cd', [[[3, 3, 'x y']]], 'ab «x y» cd'],
  ['a cut through its start', 'ab «VAL» cd', [[[2, 4, '']]], ['abAL cd', '--^^---']],
  ['a cut through its end', 'ab «VAL» cd', [[[5, 7, '']]], ['ab VAcd', '---^^--']],
  ['its removal', 'a k=«VAL»; b', [[[2, 8, '']]], ['a  b', '----']],
  [
    'a move with new indentation',
    'a k=«VAL»; b',
    [
      [
        [1, 8, ''],
        [3, 3, '   k=VAL;'],
      ],
    ],
    'a b   k=«VAL»;',
  ],
  [
    'a move, and an edit before it',
    'a k=«VAL»; b',
    [
      [
        [2, 8, ''],
        [4, 4, 'k=VAL;'],
        [0, 0, 'z'],
      ],
    ],
    'za  bk=«VAL»;',
  ],
  [
    'a move to two places',
    'k=«V»; b',
    [
      [
        [0, 4, ''],
        [2, 2, 'k=V;'],
        [0, 0, 'k=V;'],
      ],
    ],
    ['k=V; bk=V;', '^^^^--^^^^'],
  ],
  ['an undone removal', 'a k=«VAL»; b', [[[1, 8, '']], [[1, 1, ' k=VAL;']]], 'a k=«VAL»; b'],
  [
    'an undone removal, after other edits',
    'a k=«V»; b',
    [[[2, 6, '']], [[0, 0, 'zz']], [[5, 6, '']], [[4, 4, 'k=V;']]],
    'zza k=«V»; ',
  ],
  ['a later paste elsewhere', 'a k=«V»; b', [[[2, 6, '']], [[4, 4, 'k=V;']]], ['a  bk=V;', '----^^^^']],
  [
    'typing after its removal',
    'a «V»; b',
    [[[1, 4, '']], [[0, 0, 'x']], [[1, 1, 'y']], [[5, 5, 'z']]],
    ['xya bz', '^^---^'],
  ],
  ['typing that is deleted again', 'a «V»; b', [[[1, 4, '']], [[0, 0, 'xy']], [[0, 2, '']]], ['a b', '---']],
  ['a move of other text', 'a «V»; b', [[[1, 4, '']], [[2, 3, '']], [[0, 0, 'b']]], ['ba ', '---']],
  [
    'a move of new text',
    'a «V»; b',
    [[[1, 4, '']], [[3, 3, 'n']], [[3, 4, '']], [[0, 0, 'n']]],
    ['na b', '^---'],
  ],
  ['a copy before it', 'k=«V»;', [[[0, 0, 'k=V;']]], ['k=V;k=V;', '^^^^--^-']],
  ['a copy after it', 'k=«V»;', [[[4, 4, 'k=V;']]], ['k=V;k=V;', '--^-^^^^']],
  ['a copy of its neighbour', 'j;k=«V»;', [[[0, 0, 'j;']], [[8, 8, 'j;']]], 'j;j;k=«V»;j;'],
  ['another line before it', 'k=«V»;', [[[0, 0, 'j=V;']]], 'j=V;k=«V»;'],
  [
    'an equal line that moves past it',
    'k=«V»;k=V;',
    [
      [
        [4, 8, ''],
        [0, 0, 'k=V;'],
      ],
    ],
    'k=V;k=«V»;',
  ],
  ['the undone removal of an equal line', 'k=«V»;k=V;', [[[4, 8, '']], [[4, 4, 'k=V;']]], 'k=«V»;k=V;'],
])('a value is followed through %s', (_, marked, changes, result) =>
  expect(after(marked, changes)).toEqual(result),
);

it.each([
  [255, true],
  [256, false],
])('a move among %d other insertions is followed: %s', (count, isFollowed) => {
  const others = Array.from({ length: count }, (): Edit => [0, 0, 'x']);
  const result = after('k=«V»; b', [[[0, 4, ''], [2, 2, 'k=V;'], ...others]]);
  expect(result.includes('«V»')).toBe(isFollowed);
});

it('ranges that only touch do not overlap', () => {
  const overlaps = (start, end) => overlap({ start, end }, { start: 2, end: 4 });
  expect([overlaps(0, 2), overlaps(0, 3), overlaps(3, 6), overlaps(4, 6)]).toEqual([
    false,
    true,
    true,
    false,
  ]);
});
