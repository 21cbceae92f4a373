import { describe, expect, test } from 'vitest';
import { attributeOf, readTree } from '../../../server/src/xml/tree.js';
import { checkMarked, findingsIn } from '../analysis/documents.js';

describe('well-formed markup has no findings', () => {
  test.each([
    '<a/>',
    '\n\n<?xml version="1.0"?>\r\n<a x = \'"\' y="\'>" ></a >\r\n<!-- after --><?pi?>',
    '<a>]] ]> &lt;&#65;&#x1F600;<![CDATA[<&]]]]><!----><?p <x>?></a>',
    '<größe é="1"><名前/></größe>',
    '<p:undeclared q:x="1"/>',
    '<!DOCTYPE a [<!-- \' ] > --><!ENTITY e "x>]"><!ATTLIST a b CDATA "]>"><?p \'?>]><a x="&e;">&e;</a>',
    '<!DOCTYPE a SYSTEM "a.dtd"><a>&nbsp;<t>&declaredElsewhere;</t></a>',
    '<!DOCTYPE a [<!ENTITY % p SYSTEM "p.ent">%p;]><a>&fromThere;</a>',
    '<!DOCTYPE a [<!ENTITY e SYSTEM "file:///etc/passwd"><!ENTITY m "<i/>">]><a><t>&e;</t><t>&m;</t></a>',
    '<?xml version="1.1"?><a>&#1;</a>',
  ])('%j', async (text) => expect(await findingsIn(text)).toEqual([]));
});

describe('one fault gives one finding', () => {
  test.each([
    ['«»', 'xml-unclosed', 'The file is empty'],
    ['<!-- only -->«»', 'xml-unclosed', 'no root element'],
    ['«{»"json": 1}', 'xml-syntax', 'not XML'],
    ['<a/>«x» y', 'xml-syntax', 'follows the root'],
    ['<a/>«<c»/><d/>', 'xml-syntax', 'follows the root'],
    ['<a><c>text«»', 'xml-unclosed', 'end tag of <c>'],
    ['<a><t>2024-01«»', 'xml-unclosed', 'end tag of <t>'],
    ['<a>«<c» x="1', 'xml-unclosed', 'ends inside the tag'],
    ['<a>«</a»', 'xml-unclosed', 'ends inside an end tag'],
    ['<a><!-- <c></a>«»', 'xml-unclosed', 'inside a comment'],
    ['<a><![CDATA[</a>«»', 'xml-unclosed', 'CDATA'],
    ['«<!DOCTYPE» a [<!ENTITY', 'xml-unclosed', 'DOCTYPE'],
    ['<a>«<fo»\n<c/></a>', 'xml-unclosed', 'no closing >'],
    ['<a>«<c»\n<d/></c></a>', 'xml-unclosed', 'no closing >'],
    ['<a>«<c» x="1"\n<d/></c></a>', 'xml-unclosed', 'no closing >'],
    ['<a><c>«</c»\n<d/></a>', 'xml-unclosed', 'no closing >'],
    ['<a><c><d/>«</a>»', 'xml-unclosed', '<c> has no end tag'],
    ['<a><c>text«</x>»<d/></a>', 'xml-syntax', 'does not match'],
    ['<a><c><d/>«</x>»</a>', 'xml-syntax', 'does not match'],
    ['<a><c/>«</c>»</a>', 'xml-syntax', 'does not match'],
    ['<a «x»></a>', 'xml-syntax', 'has no value'],
    ['<a «x»=1/>', 'xml-syntax', 'in quotes'],
    ['<a><c x=«"»1>text</c><d y="2"/></a>', 'xml-syntax', 'no closing quote'],
    ['<a t="2024 y="«2»"/>', 'xml-syntax', 'has to follow an attribute'],
    ['<a x="1 «<» 2" y="3"></a>', 'xml-syntax', '&lt;'],
    ['<a x="1" «x»="2"/>', 'xml-syntax', 'already has'],
    ['<a>1 «<» 2</a>', 'xml-syntax', '&lt;'],
    ['<a>R«&D» x</a>', 'xml-syntax', '&amp;'],
    ['<a t="«&»"/>', 'xml-syntax', '&amp;'],
    ['<a>«]]>»</a>', 'xml-syntax', ']]&gt;'],
    ['<a><!-- «--» --></a>', 'xml-syntax', 'comment cannot'],
    ['<a>«&#0;»</a>', 'xml-syntax', 'U+0000'],
    ['<a>«&#xD800;»</a>', 'xml-syntax', 'U+D800'],
    ['<a>«&#12a;»</a>', 'xml-syntax', 'character reference'],
    ['<t>2024«\x1b»</t>', 'xml-syntax', 'U+001B'],
    ['<a>«\0»\0\0<<<', 'xml-syntax', 'binary'],
    ['<t>«&nbsp;»</t>', 'xml-entity', 'not declared'],
    ['<!DOCTYPE a [<!ENTITY x "&y;"><!ENTITY y "&x;">]><a>«&x;»</a>', 'xml-entity', 'refers to itself'],
  ])('%j', async (document, code, words) => {
    const { findings, marked } = await checkMarked(document);
    expect(marked).toBe(document);
    expect(findings).toMatchObject([{ code, severity: 'error', message: expect.stringContaining(words) }]);
  });

  test('values after broken markup are still checked', async () => {
    const findings = await findingsIn('<a><c <d>& </x><t>2023-02-30T00:00:00</t></a>');
    expect(findings.at(-1).message).toBe('February 2023 has 28 days');
  });
});

describe('limits', () => {
  const chain = (levels, value, width) =>
    `<!DOCTYPE a [<!ENTITY e0 "${value}">` +
    Array.from(
      { length: levels },
      (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(width)}">`,
    ).join('') +
    ']>';

  test.each([
    ['nesting', '<a>'.repeat(10_001), 'nested deeper'],
    ['a name', `<${'a'.repeat(10_001)}/>`, 'name'],
    ["an attribute's name", `<a ${'x'.repeat(10_001)}="1"/>`, 'name'],
    ['attributes', `<a ${Array.from({ length: 10_001 }, (_, n) => `x${n}="1"`).join(' ')}/>`, 'attributes'],
    ['one entity', `${chain(30, 'ha', 10)}<a>&e30;</a>`, 'expands to more'],
    ['nested entities', `${chain(100, 'x', 1)}<a>&e100;</a>`, 'nested deeper'],
    ['all entities', `${chain(5, 'AAAAAAAA', 10)}<a>${'<c>&e5;</c>'.repeat(1000)}</a>`, 'times'],
    ['a held value', `<n>${' '.repeat(17 << 20)}1</n>`, 'longer than the limit'],
  ])('%s', async (_what, text, words) => {
    expect(await findingsIn(text)).toMatchObject([
      { code: 'xml-limit', message: expect.stringContaining(words) },
    ]);
  });

  test('a document just within them is checked', async () => {
    const text = `${'<a>'.repeat(9999)}<n ${'x'.repeat(10_000)}="1">x</n>${'</a>'.repeat(9999)}`;
    expect(await findingsIn(text)).toMatchObject([{ code: 'invalid-number' }]);
  });

  test('more names than the table holds', async () => {
    const text = `<a>${Array.from({ length: 40_000 }, (_, n) => `<e${n}><n>1</n></e${n}>`).join('')}<n>x</n></a>`;
    expect(await findingsIn(text)).toMatchObject([{ code: 'invalid-number' }]);
  });
});

test('a tree has namespaces and normalized attributes', () => {
  const { root, isWellFormed } = readTree(
    '<!DOCTYPE r [<!ENTITY u "urn:&#112;">]><r xmlns="urn:d" xmlns:p="&u;" p:x="a\r\nb&#10;">1<p:c>&amp;</p:c><![CDATA[<]]><c xmlns=""/></r>',
  );
  expect(isWellFormed).toBe(true);
  expect([root, ...root.children].map((element) => element.namespace)).toEqual(['urn:d', 'urn:p', '']);
  expect(attributeOf(root, 'x', 'urn:p')).toBe('a b\n');
});
