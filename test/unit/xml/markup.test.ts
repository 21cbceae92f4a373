import { describe, expect, test } from 'vitest';
import { attributeOf, readTree } from '../../../server/src/xml/tree.js';
import { checkMarked, findingsIn, opened, utf8Source } from '../analysis/documents.js';

describe('well-formed markup has no findings', () => {
  test.each([
    '<a/>',
    '<?xml version="1.0"?>\r\n<a x = \'"\' y="\'>" ></a >\r\n<!-- after --><?pi?>',
    '<a>]] ]> &lt;&#65;&#x1F600;<![CDATA[<&]]]]><!----><?p <x>?></a>',
    '<größe é="1"><名前/></größe>',
    '<p:a xmlns:p="urn:p" xmlns:q="urn:q" p:x="1" q:x="2" x="3" xml:lang="en"/>',
    '\uFEFF<?xml  version = \'1.7\'\nencoding="utf-8" standalone="no" ?><?xml-stylesheet?><a/>',
    '<a·b-̀ 𐀀="1">\uFFFD\uFDD0😀\x7f\x9f</a·b-̀>',
    '<!DOCTYPE a PUBLIC "-//A//B \'c\'" "a.dtd" [<!ELEMENT a ((b|c)*,(d?,e+))?><!ELEMENT b (#PCDATA|c)*><!ELEMENT c ( #PCDATA )><!ELEMENT d ANY><!---->]><a/>',
    '<!DOCTYPE a [<!NOTATION n PUBLIC "n"><!NOTATION m PUBLIC "m" "m"><!ENTITY u SYSTEM "u" NDATA n><!ATTLIST a><!ATTLIST a u ENTITIES #IMPLIED k (1|-) "1" >]><a/>',
    '<!DOCTYPE a [<!ENTITY % p "<!ENTITY e \'x\'> ">%p;%p;]><a>&e;</a>',
    '<!DOCTYPE a [<!ENTITY l "&#38;#60;"><!ENTITY unused "<b>&nowhere;">]><a x="&l;">&l;</a>',
    '<?xml version="1.0" standalone="yes"?><!DOCTYPE a [<!ENTITY % p "">%p;<!ENTITY e "x">]><a>&e;</a>',
    '<!DOCTYPE svg SYSTEM "may-declare-the-prefix.dtd"><svg xlink:href="a"/>',
    '<?xml version="1.1"?><a xmlns:p=""/>',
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
    ['<a>\n«<<<<<<< »HEAD\n<c>\n=======\n<d>\n>>>>>>> main\n</c></a>', 'xml-syntax', 'merge conflict'],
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
    ['\n«<?xml» version="1.0"?><a/>', 'xml-syntax', 'has to come first'],
    ['<a/>«<?xml» version="1.0"?><a/>', 'xml-syntax', 'has to come first'],
    ['<a>«<?xml» version="1.0"?></a>', 'xml-syntax', 'has to come first'],
    ['«x»<?xml version="1.0"?><a/>', 'xml-syntax', 'not XML'],
    ['<?«XML» version="1.0"?><a/>', 'xml-syntax', 'lower case'],
    ['«<?xml»?><a/>', 'xml-syntax', 'start with the version'],
    ['<?xml «encoding»="UTF-8"?><a/>', 'xml-syntax', 'start with the version'],
    ['<?xml version=«“»1.0”?><a/>', 'xml-syntax', 'straight quotes, not "“"'],
    ['<?xml version=«"2.0"»?><a/>', 'xml-syntax', 'be "1.0" or "1.1"'],
    ['<?xml version=«"»1.0 encoding="UTF-8"?><a/>', 'xml-syntax', 'no closing quote'],
    ['<?xml version="1.0" encoding=«"»UTF-8?><a/>', 'xml-syntax', 'no closing quote'],
    ['<?xml version="1.0" encoding=«"8"»?><a/>', 'xml-syntax', 'such as "UTF-8"'],
    ['<?xml version="1.0"«encoding»="UTF-8"?><a/>', 'xml-syntax', 'A space has to come'],
    ['<?xml version="1.0" «version»="1.0"?><a/>', 'xml-syntax', 'already has'],
    ['<?xml version="1.0" «Encoding»="UTF-8"?><a/>', 'xml-syntax', 'has no "Encoding"'],
    ['<?xml version="1.0" standalone="no" «encoding»="UTF-8"?><a/>', 'xml-syntax', 'comes before standalone'],
    ['<?xml version="1.0" standalone=«"true"»?><a/>', 'xml-syntax', '"yes" or "no"'],
    ['<?xml «version» "1.0"?><a/>', 'xml-syntax', 'An = has to follow'],
    ['<?xml version="1.0"«>»<a/>', 'xml-syntax', 'end with ?>'],
    ['<?xml version="1.0"«\u00a0»?><a/>', 'xml-syntax', 'no-break space'],
    ['«<?xml» version="1.0"\n<a/>', 'xml-syntax', 'no closing ?>'],
    ['«<?xml» version="1', 'xml-unclosed', 'inside its XML declaration'],
    ['<a>«<?» p?></a>', 'xml-syntax', 'A name has to follow'],
    ['<a><?p«=»1?></a>', 'xml-syntax', 'cannot hold "="'],
    ['<a><?p«?»x?></a>', 'xml-syntax', 'cannot hold "?"'],
    ['<a><?«p:q»?></a>', 'xml-syntax', 'colon'],
    ['<a><é«×»>1</é×></a>', 'xml-syntax', 'A name cannot hold "×"'],
    ['<a><«·»c/></a>', 'xml-syntax', 'A name cannot start with "·"'],
    ['<a é="😀" é«÷»="1"/>', 'xml-syntax', 'A name cannot hold "÷"'],
    ['<a«\u00a0»x="1">text</a>', 'xml-syntax', 'no-break space'],
    ['<a x="1"«\u00a0»y="2"/>', 'xml-syntax', 'not U+00A0'],
    ['<!DOCTYPE a SYSTEM "a"><a>«&a×»;</a>', 'xml-syntax', '&amp;'],
    ['<t>2024«\uFFFE»</t>', 'xml-syntax', 'U+FFFE'],
    ['<a x="é«\uFFFF»"/>', 'xml-syntax', 'U+FFFF'],
    ['<a><!-- «\uFFFF» --></a>', 'xml-syntax', 'U+FFFF'],
    ['<?xml version="1.1"?><a>«\x7f»</a>', 'xml-syntax', 'control character U+007F'],
    ['<?xml version="1.1"?><a>\x85«\x86»</a>', 'xml-syntax', 'control character U+0086'],
    ['<a «xmlns:xml»="urn:x"/>', 'xml-syntax', 'always stands for'],
    ['<a «xmlns:xmlns»="urn:x"/>', 'xml-syntax', 'is reserved'],
    ['<a «xmlns»="http://www.w3.org/XML/1998/namespace"/>', 'xml-syntax', 'reserved for the prefix xml'],
    ['<a «xmlns:p»="http://www.w3.org/2000/xmlns/"/>', 'xml-syntax', 'is reserved'],
    ['<a «xmlns:p»=""/>', 'xml-syntax', 'cannot be empty'],
    ['<«xmlns:a»/>', 'xml-syntax', 'prefix xmlns'],
    ['<a xmlns:p="u" xmlns:q="u" p:x="1" «q:x»="2"/>', 'xml-syntax', 'as p:x'],
    ['<a xmlns:p="u" p:x="1" «p:x»="2"/>', 'xml-syntax', 'already has the attribute'],
    [
      '<a xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:type="«xs:date»"/>',
      'invalid-value',
      'prefix xs is not declared',
    ],
    ['«<!DOCTYPE» a\n<a/>', 'xml-unclosed', 'no closing >'],
    ['<!DOCTYPE a>«<!DOCTYPE» a><a/>', 'xml-syntax', 'only one DOCTYPE'],
    ['<a/>«<!DOCTYPE» a>', 'xml-syntax', 'before the root'],
    ['<!DOCTYPE«a»><a/>', 'xml-syntax', 'needs a space'],
    ['<!DOCTYPE a «s»ystem "a"><a>&e;</a>', 'xml-syntax', 'SYSTEM, PUBLIC'],
    ['<!DOCTYPE a PUBLIC "a"«>»<a/>', 'xml-syntax', 'the address'],
    ['<!DOCTYPE a PUBLIC "«[»" "a"><a/>', 'xml-syntax', 'public identifier'],
    ['<!DOCTYPE a [<!-- «\x01» -->]><a/>', 'xml-syntax', 'U+0001'],
    ['<!DOCTYPE a [<!-- é «--» -->]><a/>', 'xml-syntax', 'comment cannot'],
    ['<!DOCTYPE a [<?«xml» version="1.0"?>]><a/>', 'xml-syntax', 'has to come first'],
    ['<!DOCTYPE é [<!ELEMENT é (b,c«|»d)>]><é/>', 'xml-syntax', '"," or ")"'],
    ['<!DOCTYPE a [<!ELEMENT a (#PCDATA|b)«>»]><a/>', 'xml-syntax', 'needs *'],
    ['<!DOCTYPE a [<!ELEMENT a («)»>]><a/>', 'xml-syntax', 'needs a name'],
    ['<!DOCTYPE a [<!ATTLIST a b «T»EXT #IMPLIED>]><a/>', 'xml-syntax', "attribute's type"],
    ['<!DOCTYPE a [<!ATTLIST a b NOTATION («1») #IMPLIED>]><a/>', 'xml-syntax', 'needs a name'],
    ['<!DOCTYPE a [<!ATTLIST a b CDATA "«<»">]><a/>', 'xml-syntax', '&lt;'],
    ['<!DOCTYPE a [<!ATTLIST a b CDATA "«&e;»"><!ENTITY e "late">]><a/>', 'xml-entity', 'not declared'],
    ['<!DOCTYPE a [<!ENTITY «a:b» "">]><a/>', 'xml-syntax', 'colon'],
    ['<!DOCTYPE a [<!ENTITY e "R«&»D">]><a>&e;</a>', 'xml-syntax', '&amp;'],
    ['<!DOCTYPE a [<!ENTITY e "«&#0;»">]><a/>', 'xml-syntax', 'U+0000'],
    ['<!DOCTYPE a [<!ENTITY e "5«%»">]><a/>', 'xml-syntax', '&#37;'],
    ['<!DOCTYPE a [<!ENTITY % p SYSTEM "p" «N»DATA n>]><a/>', 'xml-syntax', 'needs >'],
    ['<!DOCTYPE a [<!ENTITY % p "ANY"><!ELEMENT a «%»p;>]><a/>', 'xml-syntax', 'only between declarations'],
    ['<!DOCTYPE a [<!ENTITY % p "<!ELEMENT">«%p;»]><a/>', 'xml-entity', '%p; is not well-formed'],
    ['<!DOCTYPE a [<!ENTITY % p "&#37;p;">«%p;»]><a/>', 'xml-entity', 'refers to itself'],
    ['<?xml version="1.0" standalone="yes"?><!DOCTYPE a [«%p;»]><a/>', 'xml-entity', 'not declared'],
    [
      '<?xml version="1.0" standalone="yes"?><!DOCTYPE a SYSTEM "a"><a>«&e;»</a>',
      'xml-entity',
      'not declared',
    ],
    ['<!DOCTYPE a [<!ENTITY e "<b>">]><a>«&e;»</a>', 'xml-entity', 'It ends before the end tag of <b>'],
    ['<!DOCTYPE a [<!ENTITY e "</a><a>">]><a>«&e;»</a>', 'xml-entity', '</a> has no start tag'],
    ['<!DOCTYPE a [<!ENTITY e "<b>&e;</b>">]><a>«&e;»</a>', 'xml-entity', 'refers to itself'],
    ['<!DOCTYPE a [<!ENTITY e "&#38;">]><a>«&e;»</a>', 'xml-syntax', '&amp;'],
    ['<!DOCTYPE a [<!ENTITY m "<b/>"><!ENTITY e "&m;">]><a x="«&e;»"/>', 'xml-entity', '&m; holds a <'],
    ['<!DOCTYPE a [<!ENTITY e SYSTEM "e">]><a x="«&e;»"/>', 'xml-entity', 'is external'],
    ['<!DOCTYPE a [<!ENTITY e SYSTEM "e" NDATA n>]><a>«&e;»</a>', 'xml-entity', 'not XML'],
  ])('%j', async (document, code, words) => {
    const { findings, marked } = await checkMarked(document);
    expect(marked).toBe(document);
    expect(findings).toMatchObject([{ code, severity: 'error', message: expect.stringContaining(words) }]);
    // The same in bytes, and in the smallest steps.
    const inBytes = (offset) => Buffer.byteLength(document.replace(/[«»]/g, '').slice(0, offset));
    const [{ message, start, end }] = findings;
    const source = utf8Source(document.replace(/[«»]/g, ''));
    expect(await findingsIn(source, { sizes: { chunk: 1, margin: 0 } })).toMatchObject([
      { message, start: inBytes(start), end: inBytes(end) },
    ]);
  });

  test('half of a surrogate pair is no character', async () => {
    expect((await checkMarked('<a>😀\uD83D</a>')).marked).toBe('<a>😀«\uD83D»</a>');
    const { analysis } = await opened(`<a>${'é'.repeat(40)}\uFFFF</a>`, { sizes: { block: 8 } });
    expect(analysis.report(9).findings).toMatchObject([{ start: 43, end: 44 }]);
  });

  test('values after broken markup are still checked', async () => {
    const findings = await findingsIn('<a><c <d>& </x><t>2023-02-30T00:00:00</t></a>');
    expect(findings.at(-1).message).toBe('February 2023 has 28 days');
  });
});

describe('a prefix that is not declared', () => {
  test('is one warning, where it is first used', async () => {
    const document = `<a><c xmlns:p="u" p:x="1"/>${'<e/>'.repeat(600)}<«p:c» «q:x»="1"/>${'<p:c q:x="1"/>'.repeat(600)}<«p:q:r»/><«:s»/></a>`;
    const { findings, marked } = await checkMarked(document, { sizes: { chunk: 64, learningCost: 0 } });
    expect(marked).toBe(document);
    expect(findings.map(({ severity, code }) => `${severity} ${code}`)).toEqual(
      Array(4).fill('warning xml-namespace'),
    );
  });

  test('moves on to the next use when the first is deleted', async () => {
    const { analysis, edit } = await opened(`<a><p:c/>${'<e/>'.repeat(50)}<p:d/><p:d/></a>`, {
      sizes: { block: 16, learningCost: 0 },
    });
    expect(analysis.report(9)).toMatchObject({ findings: [{ start: 4 }], counts: { warning: 1 } });
    edit(3, 9, '');
    analysis.advance(Infinity);
    expect(analysis.report(9)).toMatchObject({ findings: [{ start: 204 }], counts: { warning: 1 } });
  });

  test('does not keep a value from being checked', async () => {
    expect(await findingsIn('<n p:x="1">x</n>')).toMatchObject([
      { code: 'xml-namespace' },
      { code: 'invalid-number' },
    ]);
  });
});

describe("VTK's raw data", () => {
  const file = (root, encoding, end = `\n</AppendedData>\n</${root}>\n`) =>
    Buffer.concat([
      Buffer.from(`<${root}><n>x</n><AppendedData encoding="${encoding}">_`),
      Buffer.from([4, 0x80, 0x3c, 0]),
      Buffer.from(end),
    ]);
  const codes = async (bytes) => (await findingsIn(utf8Source(bytes))).map(({ code }) => code);

  test('gets one info, and what comes before it is checked', async () => {
    expect(await codes(file('VTKFile', 'raw'))).toEqual(['invalid-number', 'partly-checked']);
  });

  test('that is cut off is an error', async () => {
    expect(await codes(file('VTKFile', 'raw', ''))).toEqual([
      'invalid-number',
      'partly-checked',
      'xml-unclosed',
    ]);
  });

  test('is no excuse elsewhere', async () => {
    expect(await codes(file('VTKFile', 'base64'))).toEqual(
      expect.arrayContaining(['xml-syntax', 'xml-encoding']),
    );
    expect(await codes(file('Other', 'raw'))).toContain('xml-syntax');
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

  test('a content model may be nested to any depth', async () => {
    const model = `${'('.repeat(50_000)}b${')'.repeat(50_000)}`;
    expect(await findingsIn(`<!DOCTYPE a [<!ELEMENT a ${model}>]><a/>`)).toEqual([]);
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
