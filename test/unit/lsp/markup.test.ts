import { expect, it } from 'vitest';
import { linkTarget, MARKDOWN, PLAIN_TEXT } from '../../../server/src/lsp/markup.js';

it.each([
  ['[a](command:x)', '\\[a\\](command:x)'],
  ['![a](b)', '!\\[a\\](b)'],
  ['<img src=x>&#91;', '\\<img src=x\\>\\&#91;'],
  ['https://a.example www.a.example a@b.example', 'https\\://a.example www\\.a.example a\\@b.example'],
  ['\\[a]', '\\\\\\[a\\]'],
  ['    # a\n\n- b', '\\# a - b'],
  ['12. a', '12\\. a'],
  ['$(alert) *a* `b`', '\\$(alert) \\*a\\* \\`b\\`'],
  ['a\u202eb\u001b', 'a\ufffdb\ufffd'],
  ['a1. b: c', 'a1. b: c'],
  ['+ a~b|c # WWW.d', '\\+ a\\~b\\|c # WWW\\.d'],
  ['2024-02-29 12:00:00.5 (+01:00)', '2024-02-29 12:00:00.5 (+01:00)'],
])('keeps %j as text', (text, markdown) => {
  expect(MARKDOWN.text(text)).toBe(markdown);
});

it.each([
  ['a', '`a`'],
  ['', '`  `'],
  [' a', '`  a `'],
  ['a`', '`` a` ``'],
  ['a`b c', '``a`b c``'],
  ['`[a](b)``', '``` `[a](b)`` ```'],
  ['a\n\n[b](c)', '`a [b](c)`'],
])('keeps %j inside a code span', (text, markdown) => {
  expect(MARKDOWN.code(text)).toBe(markdown);
});

it('keeps controls out of plain text', () => {
  expect(PLAIN_TEXT.codeBlock({ language: 'text', text: 'a\n\u001b[0m' })).toBe('a\n\ufffd[0m');
});

it('escapes what would end a link', () => {
  expect(linkTarget('file:///a (1)|b.png')).toBe('file:///a%20%281%29%7cb.png');
});

it('writes a block in a fence of at least three marks, and a link target with two digits to an escape', () => {
  expect(MARKDOWN.codeBlock({ language: 'xml', text: '`a`\tb' })).toBe('```xml\n`a`\tb\n```');
  expect([MARKDOWN.strong('a*'), linkTarget('\t<>')]).toEqual(['**a\\***', '%09%3c%3e']);
});
