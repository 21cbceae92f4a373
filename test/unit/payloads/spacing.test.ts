import fc from 'fast-check';
import { expect, test } from 'vitest';
import { minifiedAs, savedText, shownText } from '../../../server/src/payloads/spacing.js';
import { decodeText, encodeIn } from '../../../server/src/payloads/text.js';

const LONG = 'x'.repeat(80);

test.each([
  [
    'xml',
    `<?xml version="1.0"?><!DOCTYPE a><a><b>${LONG}</b></a>`,
    `<?xml version="1.0"?>\n<!DOCTYPE a>\n<a>\n  <b>${LONG}</b>\n</a>`,
  ],
  [
    'xml',
    `<?xml version="1.0"?>\n<a b="1>"><c>${LONG}</c><d></d><!--<e>--><p>one <i>two</i></p><f><![CDATA[<g>]]></f></a>\n`,
    `<?xml version="1.0"?>\n<a b="1>">\n  <c>${LONG}</c>\n  <d></d>\n  <!--<e>-->\n  <p>one <i>two</i>\n  </p>\n  <f><![CDATA[<g>]]></f>\n</a>\n`,
  ],
  [
    'json',
    `{"a":[1.0,{}],"b":"${LONG}\\", "}`,
    `{\n  "a": [\n    1.0,\n    {}\n  ],\n  "b": "${LONG}\\", "\n}`,
  ],
  ['json', `{"a": 1, "b": "${LONG}"}\n`, `{\n  "a": 1,\n  "b": "${LONG}"\n}\n`],
])('minified %s is laid out, and saved as minified as it was', (language, content, shown) => {
  const style = minifiedAs(content, language);
  expect(shownText(content, style)).toBe(shown);
  expect(savedText(`${shown}\n`, content, style)).toBe(content);
  expect(savedText(shown.replace(LONG, 'y'), content, style)).toBe(content.replace(LONG, 'y'));
});

test.each([
  ['xml', '<a><b/></a>'],
  ['xml', `<a>\n<b>${LONG}</b><c/></a>`],
  ['json', `{"a" :"${LONG}"}`],
  ['json', `{"a":"${LONG}`],
  ['html', `<p><b>${LONG}</b></p>`],
])('%s is shown as it is: %j', (language, content) => {
  expect(minifiedAs(content, language)).toBeUndefined();
});

test('JSON that an edit has broken is saved as it was typed', () => {
  expect(savedText('[\n  1 2\n', '[1,2]', 'json')).toBe('[\n  1 2\n');
});

test('any minified JSON gets its edit, and nothing else', () => {
  fc.assert(
    fc.property(fc.json(), fc.json(), (before, after) => {
      expect(savedText(shownText(after, 'json'), before, 'json')).toBe(after);
    }),
    { seed: 14 },
  );
});

test('mixed line ends survive an editor that has only one kind', () => {
  const content = 'a\r\nb\nc\rd\r\ne\n';
  expect(savedText('a\nb\nc\nd\ne\n', content, undefined)).toBe(content);
  expect(savedText('a\nB\nc\nd\nnew\ne\n', content, undefined)).toBe('a\r\nB\nc\rd\r\nnew\ne\n');
});

test.each([
  ['UTF-8', Buffer.from('\ufeffé')],
  ['UTF-16LE', Buffer.from('\ufeffé😀', 'utf16le')],
  ['UTF-16BE', Buffer.from('Get-Date', 'utf16le').swap16()],
  ['windows-1252', Buffer.from('Stra\xdfe 5 \x80', 'latin1')],
  ['Shift_JIS', Buffer.from('<?xml version="1.0" encoding="Shift_JIS"?><a>\x90\xa2</a>', 'latin1')],
])('text in %s is encoded as it was', (encoding, bytes) => {
  const decoded = decodeText(bytes, true);
  expect(decoded.encoding).toBe(encoding);
  expect(Buffer.from(encodeIn(decoded.text, decoded))).toEqual(bytes);
});

test.each([
  [80, undefined],
  [81, 'json'],
  [4 << 20, 'json'],
  [(4 << 20) + 1, undefined],
])('a line of %d characters is laid out as %s', (length, style) => {
  expect(minifiedAs(`["${'x'.repeat(length - 4)}"]`, 'json')).toBe(style);
});

test('only XML and JSON are laid out, and JSON only while it is valid', () => {
  expect([minifiedAs(`["${LONG}"]`, 'text'), shownText('[1,', 'json')]).toEqual([undefined, '[1,']);
});

test.each([
  ['json', ' \n[[],1]', ' \n[\n  [],\n  1\n]'],
  ['xml', '<?xml version="1.0"?> \t\r\n <a> <b/></a>', '<?xml version="1.0"?> \t\r\n <a> <b/>\n</a>'],
  [
    'xml',
    '<a><b>\n</b>x\n<c/>\ny<d/>\n<![CDATA[z]]></a>',
    '<a>\n  <b>\n</b>x\n<c/>\ny<d/>\n<![CDATA[z]]></a>',
  ],
  ['xml', '</a></b><c/>', '</a>\n</b>\n<c/>'],
])('%s %j is shown as %j, and comes back', (style, content, shown) => {
  expect(shownText(content, style)).toBe(shown);
  expect(savedText(shown, style === 'xml' ? '<old/>' : '0', style)).toBe(content);
});

test('indentation stops at 24 levels, and any that the user types is layout', () => {
  const lines = shownText('<a>'.repeat(30), 'xml').split('\n');
  expect(lines.slice(23, 26).map((line) => line.indexOf('<'))).toEqual([46, 48, 48]);
  expect(savedText('<a> \t\r\n\n\t<b/></a>', '<a/>', 'xml')).toBe('<a><b/></a>');
});

test.each([
  ['a\r\nb\r\n', 'a\nc\n', 'a\nc\n'],
  ['a\rb\r', 'a\nb\nc\n', 'a\rb\rc\r'],
  ['a\r\nb\nc\rd', 'c\nb\na\nd', 'c\rb\na\r\nd'],
  ['x\r\nx\nx\rz', 'new\nx\nx\nx\nz', 'new\r\nx\r\nx\nx\rz'],
  ['x\r\nx\ny\rx\r\nx\nz', 'x\nx\nx\nx\nz', 'x\r\nx\nx\r\nx\nz'],
  ['a\nb\rc', 'a\nb\nc\nd\ne', 'a\nb\rc\rd\re'],
])('the lines of %j keep their ends in %j', (content, edited, saved) => {
  expect(savedText(edited, content, undefined)).toBe(saved);
});
