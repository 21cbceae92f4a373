import { describe, expect, it } from 'vitest';
import { dataUriAt } from '../../../server/src/lsp/selections/data-uris.js';
import {
  jsonStringAround,
  Unescaped,
  xmlEnclosureAround,
} from '../../../server/src/lsp/selections/enclosures.js';
import { selectedValues, Word } from '../../../server/src/lsp/selections/index.js';
import { mayBeLineOfBlock, wrappedBlockAt } from '../../../server/src/lsp/selections/wrapped-blocks.js';
import { Fixture } from '../../protocol/support.js';
import { textIn, unmarked } from './marked.js';

describe('a wrapped block', () => {
  const [X, Y, Z] = ['X', 'Y', 'Z'].map((letter) => letter.repeat(32));
  const [BEGIN, END] = ['-----BEGIN A B-----', '-----END A B-----'];
  const HEX = 'aF09'.repeat(8);

  // Each line with the number of the block that it leads to, if any.
  it.each([
    [[X, Y, Z], '111'],
    [['a b', X, Y, 'ab==', Z], '-111-'],
    [[X, `${Y.slice(1)}=`, Z, 'a+/_-'], '1122'],
    [[X, 'ab', 'cd'], '11-'],
    [[X, `${Y}Y`, `${Z}Z`], '-11'],
    [[`${X}X`, `${X}X`, 'a', Y, Z], '11122'],
    [[X.slice(1), Y.slice(1)], '--'],
    [[X], '-'],
    [[X, 'ab==='], '--'],
    [[X, 'a b'], '--'],
    [[X, '', Y], '---'],
    [[HEX, HEX], '--'],
    [[HEX, HEX, 'ab'], '111'],
    [[HEX, `g${HEX.slice(1)}`], '11'],
    [[HEX, `${HEX.slice(1)}g`], '11'],
    [[X, Y, '------'], '11-'],
    [[BEGIN, 'ab', 'abcd', END], 'p11p'],
    [[`x${BEGIN}`, 'ab', `${END}x`], '---'],
    [[`${BEGIN}x`, 'ab', `x${END}`], '---'],
    [[END, 'a b', BEGIN], '---'],
  ])('is found from each of its lines: case %#', (lines, blocks) => {
    for (const separator of ['\n', ' \r\n\t']) {
      const text = lines.join(separator);
      let start = 0;
      for (const [index, line] of lines.entries()) {
        const members = lines.filter((_, other) => blocks[other] === blocks[index].replace('p', '1'));
        for (const offset of [start, start + line.length])
          expect(textIn(text, wrappedBlockAt(text, offset))).toBe(
            blocks[index] === '-' ? undefined : members.join(separator),
          );
        start += line.length + separator.length;
      }
    }
  });

  it.each([
    [` ${'Z+/9'.repeat(16)}\r`, true],
    ['z'.repeat(76), true],
    ['z'.repeat(65), false],
    [`${'z'.repeat(63)}=`, false],
    [`:${'z'.repeat(63)}`, false],
    ['aF09'.repeat(16), false],
  ])('may hold the line %j: %s', (line, mayBe) => expect(mayBeLineOfBlock(line)).toBe(mayBe));
});

it.each([
  [' DATA:a/b,c (‸d) ', true, 'DATA:a/b,c (d)'],
  ['data:a/b,c ‸d', false, undefined],
  ['x data:a/b,c ‸d', true, undefined],
  ['data:a/‸b', true, undefined],
  [`one\nx "‸data:,a'b" y\nthree`, false, "data:,a'b"],
  [`"data:,1" 'data:,a"b‸'`, false, 'data:,a"b'],
  ['`Data:,a ‸b`', false, 'Data:,a b'],
  ['‸"data:,a"', false, undefined],
  ['"data:,a"‸', false, undefined],
  ['"data:,‸a\nb"', false, undefined],
])('the data: URI at the cursor of %j', (marked, isEnclosed, uri) => {
  const { text, start } = unmarked(marked);
  expect(textIn(text, dataUriAt(text, start, isEnclosed))).toBe(uri);
});

describe('an enclosure', () => {
  const SPECIAL = `<>&"'\t\n\r`;
  const IN_TEXT = `&lt;&gt;&amp;"'\t\n&#13;`;
  const IN_QUOTES = `&lt;>&amp;&quot;'&#9;&#10;&#13;`;

  it.each([
    ['<a>x«y»z</a>', 'xyz', IN_TEXT],
    ['<a>«xy»</a>', 'xy', IN_TEXT],
    ['<a>‸</a>', '', IN_TEXT],
    ['x‸<a/>', 'x', IN_TEXT],
    ['<a><!-- <b c=" -->x‸<b/>', 'x', IN_TEXT],
    [`<a b='">' c="«xy»">`, 'xy', IN_QUOTES],
    [`<a b='x‸"'>`, 'x"', `&lt;>&amp;"&apos;&#9;&#10;&#13;`],
    ['<a b c="x‸">', 'x', IN_QUOTES],
    ['<!DOCTYPE a [<!ENTITY e "x>‸">]>', 'x>', IN_QUOTES],
    ['<!--«<a>»-->', '<a>', SPECIAL],
    ['<a><![CDATA[<!--‸]]>-->', '<!--', SPECIAL],
    ['<?p ‸?>', 'p ', SPECIAL],
    ['<a>«x<»/a>'],
    ['<a/>x‸'],
    ['<a ‸b="c">'],
    ['<a b=«"c»">'],
    ['<a b="«c"»>'],
    ['<!-‸-x--><a/>'],
    ['<!--«x-»-><a/>'],
    ['<!--x‸<a/>'],
  ])('in XML: %s', (marked, content?, escaped?) => {
    const { text, ...range } = unmarked(marked);
    const enclosure = xmlEnclosureAround(text, range);
    expect([textIn(text, enclosure), enclosure?.escape(SPECIAL, '', '')]).toEqual([content, escaped]);
  });

  it.each([
    ['<!--‸-->', 'a-b', '-a', 'b-', 'a-b'],
    ['<!--‸-->', '-a', 'x-', 'b', /"--" into an XML comment/],
    ['<!--‸-->', 'a-', '', '-b', /comment/],
    ['<!--‸-->', 'a-', '', '', /comment/],
    ['<!--‸-->', 'a-', '', 'b', 'a-'],
    ['<?p ‸?>', '>', '?', '', /"\?>" into a processing instruction/],
    ['<?p ‸?>', '?', '', '>', /instruction/],
    ['<![CDATA[‸]]>', '><', ']]', '', ']]>&gt;&lt;<![CDATA['],
  ])('%s takes %j between %j and %j', (marked, plain, before, after, result) => {
    const { text, ...range } = unmarked(marked);
    const escape = () => xmlEnclosureAround(text, range).escape(plain, before, after);
    if (result instanceof RegExp) expect(escape).toThrow(result);
    else expect(escape()).toBe(result);
  });

  it.each([
    ['x\n["a", "«b\\"c»"]\n"d"', true, 'b\\"c'],
    ['["a", "b‸"]', false, undefined],
    ['  "key"  :  "b‸"', false, 'b'],
    ['"key":"‸"', false, ''],
    ['"key": 1, "b‸"', false, undefined],
    ['"a", ‸"b"', true, undefined],
    ['"«a"», "b"', true, undefined],
    ['"a‸\n"', true, undefined],
  ])('in JSON: %j', (marked, isJson, content) => {
    const { text, ...range } = unmarked(marked);
    expect(textIn(text, jsonStringAround(text, range, isJson))).toBe(content);
  });

  it('escapes slashes in a JSON string that does so itself', () => {
    const escaped = (json) => jsonStringAround(json, { start: 1, end: 1 }, true).escape('/"/\n', '', '');
    expect([escaped('"a/b"'), escaped('"a\\/b"')]).toEqual(['/\\"/\\n', '\\/\\"\\/\\n']);
  });

  it('has its escapes undone, and keeps track of offsets', () => {
    const json = String.raw`"\u00e9\u00C9\"\\\/\b\f\n\r\t"`;
    expect(new Unescaped(json, jsonStringAround(json, { start: 1, end: 1 }, true)).text).toBe(
      JSON.parse(json),
    );
    const plainOf = (text) => new Unescaped(text, xmlEnclosureAround(text, { start: 3, end: 3 }));
    expect(plainOf('<a>&amp;&lt;&gt;&quot;&apos;&#233;&#x1F600;&#xe9;&e;</a>').text).toBe(`&<>"'é😀é&e;`);
    const plain = plainOf('<a>x&lt;y&#65;</a>');
    expect([3, 4, 5, 7, 8, 9, 13, 14].map((offset) => plain.offsetOf(offset))).toEqual([
      0, 1, 1, 1, 2, 3, 3, 4,
    ]);
    expect([0, 1, 2, 3, 4].map((offset) => plain.documentOffsetOf(offset))).toEqual([3, 4, 8, 9, 14]);
  });
});

describe.each(['whole', 'as excerpts'])('in a document that is not XML, sent %s,', (form) => {
  function selected(marked, word, uri = 'file:///notes.txt', languageId = 'plaintext') {
    const document = new Fixture(marked, uri);
    const { selections, text } = document;
    const texts = selections.map((range) => document.textIn(range) || text.split('\n')[range.start.line]);
    const params = { uri, selections, texts, source: form === 'whole' ? { languageId, text } : undefined };
    return { document, values: selectedValues(params, undefined, Word[word], undefined) };
  }

  it.each([
    ['any', 'x\n(a=‸b:c,d)', ['a=b:c']],
    ['address', '<a:/‸/b?c=1,2;3>', ['a://b?c=1,2;3']],
    ['address', 'url("data:,a ‸b")', ['data:,a b']],
    ['any', 'url("data:,a ‸b")', ['b']],
    ['token', 'x=a.b‸-c_d/e', ['a.b-c_d']],
    ['binary', 'key=‸a+/-_b==;', ['a+/-_b==']],
    ['binary', 'ab‸ cd', ['ab']],
    ['calendar', '(-P‸1D).', ['-P1D']],
    ['calendar', 'at -00‸44-03-15T12:00:00.5+01:00.', ['-0044-03-15T12:00:00.5+01:00']],
    ['calendar', '-‸x', ['x']],
    ['calendar', `${'z'.repeat(64)}‸\n${'y'.repeat(64)}`, ['z'.repeat(64)]],
    ['any', 'a‸b‸c ‸d\n‸e', ['abc', 'd', 'e']],
    ['any', '«a»«b»', ['a', 'b']],
    ['any', '«a»b‸c', ['abc']],
    ['any', '"k": "a\\n ‸b"', ['a\n b']],
    ['binary', '"k": "a\\n ‸b"', ['b']],
  ])('%s takes from %j', async (word, marked, texts) => {
    expect((await selected(marked, word).values).map(({ text }) => text)).toEqual(texts);
  });

  it.each(['a ‸ b', 'no cursor', '"k": "‸"'])('%j has no value', (marked) =>
    expect(selected(marked, 'any').values).rejects.toThrow('Select a value, or put the cursor in one'),
  );

  it.each([
    ['a.json', true],
    ['a.GeoJSON', true],
    ['a.jsonc', true],
    ['a.har', true],
    ['a.ipynb', true],
    ['a.json.txt', false],
    ['json', false],
  ])('%s has JSON strings: %s', async (name, isJson) => {
    const { document, values } = selected('["a«\\n»b"]', 'any', `file:///${name}`);
    const [value] = await values;
    expect([value.text, document.after(value.replace('"'))]).toEqual(
      isJson ? ['\n', '["a\\"b"]'] : ['\\n', '["a"b"]'],
    );
  });
});

it('a JSON string is found however many escapes it has', () => {
  const text = `{"a": "${'\\"'.repeat(5_000_000)}"}`;
  expect(jsonStringAround(text, { start: 9, end: 9 }, true)).toMatchObject({
    start: 7,
    end: text.length - 2,
  });
});
