import { Decimal } from 'decimal.js';
import type { CharacterSet } from '../../../server/src/datatypes/patterns/character-sets.js';
import { parsePattern, type Term } from '../../../server/src/datatypes/patterns/syntax.js';
import type { PrefixResolver, SimpleType } from '../../../server/src/datatypes/simple-type.js';
import { USUAL } from './usual-values.js';

export const ANY_PREFIX: PrefixResolver = { resolve: (prefix) => (prefix === '' ? '' : `urn:${prefix}`) };

const WIDE = Decimal.clone({ precision: 100 });
const LONGEST = 100_000;
const DRAWS_PER_PATTERN = 40;
const MOST_ROUNDS = 40;

/** Values of every built-in type, usual and extreme. A type's samples are those of them that it accepts. */
const SEEDS = [
  ...['', ' ', 'a', 'a b', 'Some text, 1!', 'é', 'a\nb', 'x:y', 'en-GB', '_a.1', 'https://example.org/a?b#c'],
  ...`true false 0 1 -1 +1 007 -0 1.0 0.5 .5 5. -0.5 101 361 -361 1e3 INF -INF NaN 0.000000000000000000001
    127 -128 255 32767 -32768 65535 2147483647 -2147483648 4294967295 9223372036854775807
    -9223372036854775808 18446744073709551615 123456789012345678901234567890 -123456789012345678901234567890
    2024-02-29 2024-02-29Z 2024-02-29-05:00 0001-01-01 12024-01-01 -0044-03-15 2024 2024Z 2024-02 2024-02+01:00
    2024-02-29T09:30:00 2024-02-29T09:30:00Z 2024-02-29T09:30:00.123456789+05:30 2024-02-29T24:00:00
    09:30:00 09:30:00.5Z 24:00:00 09:30:00-05:00 --02-29 --02 ---29 P1Y2M3DT4H5M6.7S -P1D PT0S P1M
    0aFF QUJD QQ==`.split(/\s+/),
  ...Object.values(USUAL).flat(),
];

const LETTERS = [...Array(95).keys()].map((index) => String.fromCharCode(32 + index)).concat([...'\t\néÑ€']);

const samplesByKey = new Map<string, readonly string[]>();

/** The same for types that accept the same values, though they come from different schemas. */
export function keyOf(type: SimpleType): string {
  const parts = [type.itemType ?? [], type.memberTypes ?? []].map((part) => [part].flat().map(keyOf));
  return JSON.stringify([type.builtIn, type.facets.map(({ name, value }) => name + value), parts]);
}

/** Valid literals of a type: its enumeration, its boundaries, draws from its patterns, and each with white space. */
export function samplesOf(type: SimpleType, key = keyOf(type)): readonly string[] {
  let samples = samplesByKey.get(key);
  if (!samples) {
    const isValid = (text: string) => !type.check(text, ANY_PREFIX);
    const plain = [...new Set(candidatesFor(type))].filter(isValid);
    const spaced = plain.slice(-3).flatMap((text) => [` ${text}`, `\n\t${text} \n`]);
    samplesByKey.set(key, (samples = [...plain, ...spaced.filter(isValid)]));
  }
  return samples;
}

function candidatesFor(type: SimpleType): string[] {
  const items = type.itemType ? samplesOf(type.itemType) : [];
  const facet = (...names: string[]) =>
    type.facets.filter(({ name }) => names.includes(name)).map(({ value }) => value);
  return [
    ...SEEDS,
    ...(type.memberTypes ?? []).flatMap((member) => samplesOf(member)),
    ...items.flatMap((item) => [item, `${item} ${item}`, `${item}\n${item} ${item}`]),
    ...facet('minInclusive', 'maxInclusive', 'minExclusive', 'maxExclusive').flatMap(around),
    ...mostDigits(Number(facet('totalDigits')[0] ?? 30), Number(facet('fractionDigits')[0] ?? 30)),
    ...[...facet('length', 'minLength', 'maxLength').map(Number), 5000].flatMap(ofLength),
    ...facet('pattern').flatMap(drawnFrom),
    ...facet('enumeration', 'fixed'),
  ];
}

function around(bound: string): string[] {
  if (!/^[+-]?[\d.]+$/.test(bound)) return [bound];
  return [0, 1, -1, 0.01, -0.01, 1e-9, -1e-9].map((step) => new WIDE(bound).plus(step).toFixed());
}

function mostDigits(total: number, fraction: number): string[] {
  const after = Math.min(total, fraction);
  const numbers = ['9'.repeat(total), `${'9'.repeat(total - after)}.${'9'.repeat(after)}`];
  return [...numbers, ...numbers.map((number) => `-${number}`)];
}

function ofLength(length: number): string[] {
  if (length > LONGEST) return [];
  const octets = Buffer.alloc(length, 0xfb);
  return ['x'.repeat(length), '7'.repeat(length), octets.toString('hex'), octets.toString('base64')];
}

/** The first draws take the fewest and the most rounds of every repetition. */
function drawnFrom(pattern: string): string[] {
  const syntax = parsePattern(pattern);
  if ('fault' in syntax) return [];
  let seed = 1;
  const below = (count: number) => (seed = (seed * 48271) % 2147483647) % count;
  const alphabets = new Map<CharacterSet, string[]>(
    syntax.sets.map((set) => [set, LETTERS.filter((letter) => set(letter.charCodeAt(0)))]),
  );
  const draw = (term: Term, turn: number): string => {
    if (term.kind === 'empty') return '';
    if (term.kind === 'sequence') return draw(term.head, turn) + draw(term.tail, turn);
    if (term.kind === 'choice') return draw(term.branches[below(term.branches.length)], turn);
    if (term.kind === 'character') {
      const letters = alphabets.get(term.set)!;
      return letters[below(letters.length)] ?? '';
    }
    const most = term.max <= 5000 ? term.max : term.min + (turn < 8 ? MOST_ROUNDS : 3);
    const rounds = turn >= 8 ? term.min + below(most - term.min + 1) : turn % 2 ? most : term.min;
    return Array.from({ length: rounds }, () => draw(term.body, turn)).join('');
  };
  return Array.from({ length: DRAWS_PER_PATTERN }, (_, turn) => draw(syntax.root, turn));
}
