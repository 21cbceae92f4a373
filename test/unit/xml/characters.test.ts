import { isUtf8 } from 'node:buffer';
import { describe, expect, test } from 'vitest';
import { withCharsetApplied } from '../../../server/src/xml/encodings/charset.js';
import { legacyEncoding } from '../../../server/src/xml/encodings/legacy.js';
import { utf8 } from '../../../server/src/xml/encodings/utf8.js';
import { characterEndIn } from '../../../server/src/xml/text-source.js';
import { isNameCharacter, isNameStart } from '../../../server/src/xml/name-characters.js';
import { readTree } from '../../../server/src/xml/tree.js';
import { checkMarked, findingsIn } from '../analysis/documents.js';

const messagesOf = async (text) => (await findingsIn(text)).map(({ message }) => message);

test('names have the characters of productions 4 and 4a of XML 1.0', () => {
  const start =
    ':A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
  const classes = [`[${start}]`, `[\\u0300-\\u036F${start}.0-9\\xB7\\u203F\\u2040-]`].map(
    (source) => new RegExp(source, 'u'),
  );
  const points = [...Array(0x10001).keys(), 0xeffff, 0xf0000];
  const differs = (point) =>
    [isNameStart, isNameCharacter].some(
      (test, order) => test(point) !== classes[order].test(String.fromCodePoint(point)),
    );
  expect(points.filter(differs)).toEqual([]);
});

describe('a character reference', () => {
  test.each(['9', 'xA', 'xd', '32', 'xD7FF', 'xE000', 'xFFFD', 'x10000', 'x10FFFF', '0000065'])(
    'to %s is sound',
    async (number) => {
      expect(await findingsIn(`<a>&#${number};</a>`)).toEqual([]);
    },
  );

  test.each([
    ['8', 'XML does not allow U+0008, even as a reference'],
    ['x1F', 'XML does not allow U+001F, even as a reference'],
    ['xDFFF', 'XML does not allow U+DFFF, even as a reference'],
    ['xFFFE', 'XML does not allow U+FFFE, even as a reference'],
    ['x110000', 'This reference is past U+10FFFF, the last character'],
    ['x', 'A character reference is written like &#65; or &#x41;'],
    ['X41', 'A character reference is written like &#65; or &#x41;'],
    ['xG', 'A character reference is written like &#65; or &#x41;'],
  ])('to %s is not', async (number, message) => {
    expect(await findingsIn(`<a>&#${number};</a>`)).toMatchObject([{ code: 'xml-syntax', message }]);
  });

  test('to NUL is not, even in XML 1.1', async () => {
    expect(await messagesOf('<?xml version="1.1"?><a>&#0;</a>')).toHaveLength(1);
  });
});

test.each([
  ['<?xml version=«1».0?><a/>', 'xml-syntax', 'The value of version has to be in straight quotes'],
  ['<?xml version=«"1."»?><a/>', 'xml-syntax', 'The value of version has to be "1.0" or "1.1", not "1."'],
  ['<?xml version=«" 1.0"»?><a/>', 'xml-syntax', 'The value of version has to be "1.0" or "1.1", not " 1.0"'],
  ['<?xml version=«"1.0a"»?><a/>', 'xml-syntax', 'The value of version has to be "1.0" or "1.1", not "1.0a"'],
  [
    '<?xml version="1.0" encoding=«"UTF 8"»?><a/>',
    'xml-syntax',
    'The value of encoding has to be a name such as "UTF-8", not "UTF 8"',
  ],
  [
    '<?xml version="1.0" standalone=«"nope"»?><a/>',
    'xml-syntax',
    'The value of standalone has to be "yes" or "no", not "nope"',
  ],
  [
    '<?xml version="1.0" standalone=«"eyes"»?><a/>',
    'xml-syntax',
    'The value of standalone has to be "yes" or "no", not "eyes"',
  ],
  ['<?xml version="1.0"«? >»<a/>', 'xml-syntax', 'The XML declaration has to end with ?>'],
  ['<?xml version="1.0"«/>»<a/>', 'xml-syntax', 'The XML declaration has to end with ?>'],
  ['<?xml version="1.0"«"»?><a/>', 'xml-syntax', 'The XML declaration cannot hold a double quote'],
  ['<a><?p«?»é?></a>', 'xml-syntax', 'A name cannot hold "?"'],
  ['<a>«<»', 'xml-unclosed', 'The file ends inside a tag'],
  ['<a><?name«»', 'xml-unclosed', 'The file ends inside a processing instruction: its <? has no ?>'],
  ['<a><![CDATA[«»', 'xml-unclosed', 'The file ends inside a CDATA section: its <![CDATA[ has no ]]>'],
  ['<a><!-- «---»></a>', 'xml-syntax', 'A comment cannot hold --'],
  [
    '«<![CDATA[»x]]><a/>',
    'xml-syntax',
    'A CDATA section stands where the root element should start, so this is not XML',
  ],
  ['<a/>«</a>»', 'xml-syntax', 'The end tag </a> follows the root element, and XML allows only one'],
  [
    '<a/> «\0»<<',
    'xml-syntax',
    'This is a NUL byte, so the file is binary or damaged; the rest is not checked',
  ],
  ['<a «=»"1"/>', 'xml-syntax', 'An attribute or > has to come here'],
  ['<a x="1"«y»="2"/>', 'xml-syntax', 'A space or > has to follow an attribute'],
  [
    '<a «xmlns:p:q»="u"/>',
    'xml-namespace',
    'Parsers that know namespaces refuse xmlns:p:q: a name has at most one colon, with a name on each side',
  ],
  [
    '<a xmlns:p="u"><«p:1»/></a>',
    'xml-namespace',
    'Parsers that know namespaces refuse p:1: a name has at most one colon, with a name on each side',
  ],
  [
    '<?xml version="1.1"?><a xmlns:p="u"><c xmlns:p=""><«p:d»/></c></a>',
    'xml-namespace',
    'The prefix p is not declared: add xmlns:p="…" to this element or to one around it',
  ],
  [
    '<!DOCTYPE a [<!ATTLIST a x CDATA «1»>]><a/>',
    'xml-syntax',
    'The DOCTYPE needs #REQUIRED, #IMPLIED, #FIXED or a value in quotes here, not "1"',
  ],
  [
    '<!DOCTYPE a [<!ATTLIST a x CDATA #FIXED«"»1">]><a/>',
    'xml-syntax',
    'The DOCTYPE needs a space here, not a double quote',
  ],
  [
    '<!DOCTYPE a [<!ATTLIST a x (b|«)» #IMPLIED>]><a/>',
    'xml-syntax',
    'The DOCTYPE needs a name here, not ")"',
  ],
  [
    '<!DOCTYPE a [<!ATTLIST a x (b«,»c) #IMPLIED>]><a/>',
    'xml-syntax',
    'The DOCTYPE needs | or ) here, not ","',
  ],
  [
    '<!DOCTYPE a [<!ATTLIST a x NOTATION «n» #IMPLIED>]><a/>',
    'xml-syntax',
    'The DOCTYPE needs ( here, not "n"',
  ],
  [
    '<!DOCTYPE a [<!ELEMENT a «e»mpty>]><a/>',
    'xml-syntax',
    'The DOCTYPE needs EMPTY, ANY or ( here, not "e"',
  ],
  [
    '<!DOCTYPE a [<!ELEMENT a (b «c»)>]><a/>',
    'xml-syntax',
    'The DOCTYPE needs ",", "|" or ")" here, not "c"',
  ],
  ['<!DOCTYPE a [<!ELEMENT a (#PCDATA«,»b)*>]><a/>', 'xml-syntax', 'The DOCTYPE needs | or ) here, not ","'],
  ['<!DOCTYPE a [<!ELEMENT 𐀀 (b)«𐀀»>]><a/>', 'xml-syntax', 'The DOCTYPE needs > here, not "𐀀" (U+10000)'],
  [
    '<!DOCTYPE a [«<»!element a ANY>]><a/>',
    'xml-syntax',
    'The DOCTYPE needs <!ELEMENT, <!ATTLIST, <!ENTITY, <!NOTATION or ] here, not "<"',
  ],
  [
    '<!DOCTYPE a [<!NOTATION «n:m» SYSTEM "n">]><a/>',
    'xml-syntax',
    'The name of a notation cannot hold a colon',
  ],
  [
    '<!DOCTYPE a [<!NOTATION n «"»n">]><a/>',
    'xml-syntax',
    'The DOCTYPE needs SYSTEM or PUBLIC here, not a double quote',
  ],
  [
    '<!DOCTYPE a [<!ENTITY e «x»>]><a/>',
    'xml-syntax',
    'The DOCTYPE needs a value in quotes, SYSTEM or PUBLIC here, not "x"',
  ],
  ['<!DOCTYPE a [<!ENTITY %«p» "">]><a/>', 'xml-syntax', 'The DOCTYPE needs a space here, not "p"'],
  ['<!DOCTYPE a SYSTEM «a».dtd><a/>', 'xml-syntax', 'The DOCTYPE needs a value in quotes here, not "a"'],
  ['<!DOCTYPE a [%p« »]><a/>', 'xml-syntax', 'The DOCTYPE needs ; here, not a space'],
  [
    '<!DOCTYPE a [<!ENTITY % p "<!-- ">«%p;»]><a/>',
    'xml-entity',
    'The parameter entity %p; is not well-formed. This comment has no closing -->',
  ],
  [
    '<!DOCTYPE a [<!ENTITY % p "<?q ">«%p;»]><a/>',
    'xml-entity',
    'The parameter entity %p; is not well-formed. This processing instruction has no closing ?>',
  ],
  [
    '<!DOCTYPE a [<!ENTITY e SYSTEM "e"><!ATTLIST a x CDATA "«&e;»">]><a/>',
    'xml-entity',
    'The entity &e; is external, so an attribute cannot hold it',
  ],
])('%j', async (document, code, message) => {
  const { findings, marked } = await checkMarked(document);
  expect(marked).toBe(document);
  expect(findings).toMatchObject([{ code, message }]);
});

test.each([
  '<a xmlns:xml="http://www.w3.org/XML/1998/namespace" xmlns=""/>',
  '<!DOCTYPE a [<!ENTITY % p "">%p;<!ENTITY u "1">]><a xmlns:p="&u;" xmlns:q="&v;" p:x="1" q:x="2"/>',
  '<a xmlns:i="http://www.w3.org/2001/XMLSchema-instance"><c i:type="{$p}:t"/><c i:type="t"/><c i:other="p:t"/></a>',
  '<a xmlns:i="urn:other" i:type="p:t"/>',
  ...['CDATA', 'ID', 'IDREF', 'IDREFS', 'ENTITY', 'ENTITIES', 'NMTOKEN', 'NMTOKENS'].map(
    (type) => `<!DOCTYPE a [<!ATTLIST a x ${type} #IMPLIED>]><a/>`,
  ),
  '<!DOCTYPE a [<!ELEMENT a EMPTY><!ELEMENT c (#PCDATA)*><!ELEMENT d ( c? | ( a , c )+ )*>\r\n\t<!ENTITY e SYSTEM "e" >] ><a/>',
])('%j is well-formed', async (text) => expect(await findingsIn(text)).toEqual([]));

test('a long name is cut short in a message, between characters', async () => {
  const [shown, cut] = [60, 61].map((length) => messagesOf(`<${'n'.repeat(length)}>`));
  expect([await shown, await cut]).toEqual([
    [`The file ends before the end tag of <${'n'.repeat(60)}>`],
    [`The file ends before the end tag of <${'n'.repeat(59)}…>`],
  ]);
});

test('an end tag is held against the 257 nearest open elements', async () => {
  const firstCode = async (depth) => (await findingsIn(`<a>${'<c>'.repeat(depth)}<e/></a>`))[0].code;
  expect([await firstCode(256), await firstCode(257)]).toEqual(['xml-unclosed', 'xml-syntax']);
});

test('a tree knows when its text is not well-formed', () => {
  expect(readTree('<a><b></a>')).toMatchObject({ isWellFormed: false, root: { localName: 'a' } });
});

describe('a legacy encoding', () => {
  test.each([
    [['ISO-8859-2', 'iso8859_2', '8859-2', 'latin-2', 'latin_2', 'l2'], [0xa1, 0x80], 'Ą\x80'],
    [['ISO-8859-1', 'latin1', 'L1'], [0x80, 0x9f, 0xa0], '\x80\x9f\xa0'],
    [['ISO-8859-16', 'latin10', 'Latin-10', 'l10'], [0x80, 0xaa, 0xff], '\x80Șÿ'],
    [['windows-1252', 'Cp1252', 'MS1252', 'win_1252'], [0x80], '€'],
    [['cp874'], [0xa1], 'ก'],
    [['MS932', 'cp932', 'windows-932'], [0x82, 0xa0], 'あ'],
    [['MS936', 'cp936', 'windows-936'], [0xb0, 0xa1], '啊'],
    [['MS950', 'cp950', 'windows-950'], [0xa4, 0x40], '一'],
    [['EUC_JP', 'eucjp'], [0xa4, 0xa2], 'あ'],
    [['EUC_KR'], [0xb0, 0xa1], '가'],
    [['MacRoman', 'mac_roman'], [0x80], 'Ä'],
    [['MacCyrillic', 'mac-cyrillic'], [0x80], 'А'],
    [['US-ASCII', 'usascii', 'ASCII', 'ANSI_X3.4-1968', 'ISO646-US'], [0x41, 0x80], 'A\uFFFD'],
  ])('is known as %j', (names, bytes, text) => {
    expect(names.map((name) => legacyEncoding(name)?.decode(Uint8Array.from(bytes)))).toEqual(
      names.map(() => text),
    );
  });

  test.each([
    'UTF-7',
    'utf-16le',
    'ISO-2022-JP',
    'ascii7',
    'x-ascii',
    'cp12520',
    'xcp1252',
    'ms9320',
    'xms932',
    'macromanian',
    'l100',
  ])('is not %s', (name) => {
    expect(legacyEncoding(name)).toBeUndefined();
  });

  test('names the first byte that it has no character for', () => {
    const read = (bytes) =>
      legacyEncoding('US-ASCII')
        .source({ length: bytes.length, read: (target) => target.set(bytes) }, 0)
        .read(0, bytes.length).undecodable;
    expect(read([0x41, 0x42])).toBeUndefined();
    expect(read([0x41, 0xe9, 0xea])).toMatchObject({
      index: 1,
      message: expect.stringMatching(/^Byte 0xE9 is not valid in US-ASCII/),
    });
  });
});

test.each([
  ['<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>', 'latin1', 'iso-8859-1', undefined],
  ['<a>plain</a>', 'latin1', 'windows-1252', undefined],
  ['<a>é</a>', 'latin1', 'utf-8', undefined],
  ['<a>é</a>', 'latin1', 'no-such-charset', undefined],
  ['\ufeff<a>é</a>', 'utf8', 'iso-8859-1', undefined],
  ['<a>é</a>', 'utf16le', 'iso-8859-1', undefined],
  ['<a>é</a>', 'latin1', 'iso-8859-1', '<a>é</a>'],
  [
    "<?xml version='1.0' encoding = 'ISO-8859-1'?><a>é</a>",
    'utf8',
    'UTF8',
    "<?xml version='1.0' encoding = 'UTF-8'?><a>é</a>",
  ],
])('%j in %s, sent as %s, is stored as %j', (text, encoding, charset, stored) => {
  const bytes = Buffer.from(text, encoding);
  const result = withCharsetApplied(bytes, charset, isUtf8);
  if (stored === undefined) expect(result).toBe(bytes);
  else expect(Buffer.from(result).toString()).toBe(stored);
});

describe('bytes are cut into characters', () => {
  const lengthsIn = (encoding, bytes) => {
    const window = encoding
      .source(
        { length: bytes.length, read: (target, at) => target.set(bytes.subarray(at, at + target.length)) },
        0,
      )
      .read(0, bytes.length);
    const lengths = [];
    for (let at = 0, end; at < window.length; at = end) lengths.push((end = characterEndIn(window, at)) - at);
    return lengths.join('');
  };

  test.each([
    ['Big5', '8140 fe40 8040 ff40 813f', '22111111'],
    ['Shift_JIS', '9f40 a040 df40 e040', '211112'],
    ['EUC-JP', 'a1a1 8fa1a1 8f41 a1a041 8fa141', '231111121'],
    ['GB18030', '81308130 81308141 81303030 8141 80303030', '4112111121111'],
  ])('in %s', (name, hex, lengths) => {
    expect(lengthsIn(legacyEncoding(name), Buffer.from(hex.replaceAll(' ', ''), 'hex'))).toBe(lengths);
  });

  test('in UTF-8 exactly where the platform finds them well-formed', () => {
    const seconds = [0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0];
    const leads = [0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf1, 0xf4, 0xf5];
    const tails = [
      [0x80, 0xbf],
      [0x7f, 0x80],
      [0xbf, 0xc0],
    ];
    for (const bytes of leads.flatMap((lead) =>
      seconds.flatMap((second) => tails.map((tail) => Buffer.of(lead, second, ...tail))),
    )) {
      const length = [2, 3, 4].find((each) => isUtf8(bytes.subarray(0, each))) ?? 1;
      expect([bytes, lengthsIn(utf8(isUtf8), bytes)[0]]).toEqual([bytes, `${length}`]);
    }
  });
});

test('an attribute before a stray character is still checked, unless it touches that', async () => {
  const codes = async (text) => (await findingsIn(text)).map(({ code }) => code);
  expect(await codes('<a t="x" ="1"/>')).toEqual(['invalid-date-time', 'xml-syntax']);
  expect(await codes('<a t="x"="1"/>')).toEqual(['xml-syntax']);
});

test('a slash after a bracket or a line end is no end tag', async () => {
  expect(await findingsIn('<r><n>1]/n></n><n>1\r/n></n></r>')).toMatchObject([
    { code: 'invalid-number' },
    { code: 'invalid-number' },
  ]);
});
