import { expect, test } from 'vitest';
import { tokenAround, tokensOf } from '../../../server/src/xml/tokens.js';

const written = (text, { start, end }) => text.slice(start, end);

test.each([
  [
    ['instruction', '<?p <a>?>'],
    ['start tag', `<é b=">" c='"'>`],
    ['text', '😀 > &lt;'],
    ['comment', '<!--> <b> -->'],
    ['CDATA section', '<![CDATA[</a>]]>'],
    ['empty tag', '<b />'],
    ['end tag', '</other >'],
  ],
  [
    ['other', '<!DOCTYPE a ['],
    ['other', `<!ENTITY e "'>">`],
    ['other', `<!ENTITY f '">'>`],
    ['text', ']>'],
  ],
  [
    ['other', '< b'],
    ['start tag', '<c d>'],
    ['start tag', '<e f="1"'],
  ],
  [['comment', '<!-- <a>']],
  [['other', '<!x']],
])('cuts a text into its tokens: case %#', (...tokens) => {
  const text = tokens.map(([, piece]) => piece).join('');
  expect([...tokensOf(text)].map((token) => [token.kind, written(text, token)])).toEqual(tokens);
  for (const token of tokensOf(text))
    expect(tokenAround(text, token.end - 1)).toMatchObject({
      kind: token.kind,
      start: token.start,
      end: token.end,
    });
});

test('gives the attributes of a tag, and the content of a section', () => {
  const text = `é<a x="1" y='2'/><p:b c = "&amp;"><?p?><!--open`;
  const [, , , instruction, comment] = tokensOf(text);
  const { tag } = tokenAround(text, text.indexOf('&'));
  expect([tag.name.text, tag.start]).toEqual(['p:b', text.indexOf('<p:b')]);
  expect(tag.attributes.map(({ nameStart, value }) => [text[nameStart], written(text, value)])).toEqual([
    ['c', '&amp;'],
  ]);
  expect([written(text, instruction.content), comment.content]).toEqual(['p', undefined]);
});

test('finds empty text between two tags', () => {
  expect(tokenAround('<a></a>', 3)).toEqual({ kind: 'text', start: 3, end: 3 });
  expect(tokenAround('<!--<--><a>', 8)).toEqual({ kind: 'text', start: 8, end: 8 });
  expect(tokenAround('ab<a>', 1)).toEqual({ kind: 'text', start: 0, end: 2 });
});
