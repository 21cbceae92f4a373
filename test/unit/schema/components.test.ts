import { describe, expect, it } from 'vitest';
import { badValuesIn, checkAgainst, inNamespace, Project, ROOT, XS, xsd, XSI } from './support.js';

const el = (name, type = 'xs:int', more = '') => `<element name="${name}" type="${type}" ${more}/>`;
const text = (name, more = '') => el(name, 'xs:string', more);
const at = (name, more = '') => `<attribute name="${name}" type="xs:int" ${more}/>`;
const seq = (particles, more = '') => `<sequence ${more}>${particles}</sequence>`;
const any = (process, more = '') => `<any processContents="${process}" ${more}/>`;
const r = (body, more = '') => `<element name="r"><complexType ${more}>${body}</complexType></element>`;
const type = (name, body, more = '') => `<complexType name="${name}" ${more}>${body}</complexType>`;
const from = (base, method, body = '', content = 'complex') =>
  `<${content}Content><${method} base="${base}">${body}</${method}></${content}Content>`;
const open = (mode, wildcard) => `<openContent mode="${mode}">${wildcard}</openContent>`;
const MANY = 'minOccurs="0" maxOccurs="unbounded"';
const OPTIONAL = 'minOccurs="0"';
const VC = 'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning"';

/** Each value that starts with "bad" must get an error, and no other may. */
function itTypes(cases: [name: string, schema: string | Record<string, string>, ...documents: string[]][]) {
  it.each(cases)('%s', async (_name, files, ...documents) => {
    const texts = typeof files === 'string' ? { 'main.xsd': xsd(files) } : files;
    const project = new Project(texts, { schemas: [`${ROOT}main.xsd`] });
    for (const document of documents) {
      const { wrong } = await project.check(document.replace(/^<[\w:]+/, `$& ${XSI} ${XS}`));
      expect(wrong, document).toEqual(badValuesIn(document));
    }
  });
}

describe('a name with two types in one content model', () =>
  itTypes([
    ['in a sequence', r(seq(text('a') + el('a') + text('a'))), '<r><a>x</a><a>bad</a><a>x</a></r>'],
    [
      'after a counted particle',
      r(seq(text('a', 'minOccurs="+2" maxOccurs="2"') + el('a'))),
      '<r><a>x</a><a>x</a><a>bad</a></r>',
    ],
    [
      'after a count of two digits',
      r(seq(text('a', 'minOccurs="10" maxOccurs="10"') + el('a'))),
      `<r>${'<a>x</a>'.repeat(10)}<a>bad</a></r>`,
    ],
    [
      'after counts that are no numbers',
      r(seq(text('a', 'minOccurs="x0" maxOccurs="2x"') + el('a'))),
      '<r><a>x</a><a>bad</a></r>',
    ],
    [
      'in a group that repeats',
      r(seq(text('a') + el('a'), MANY)),
      '<r><a>x</a><a>bad1</a><a>x</a><a>bad2</a></r>',
    ],
    [
      'after what may be left out',
      r(seq(seq(text('b') + text('a'), OPTIONAL) + text('c', OPTIONAL) + el('a'))),
      '<r><a>bad</a></r>',
      '<r><b/><a>x</a><c/><a>bad</a></r>',
    ],
    [
      'after a sequence that is not all optional',
      r(seq(seq(text('b', OPTIONAL) + el('a')) + text('a'))),
      '<r><a>bad</a><a>x</a></r>',
    ],
    [
      'after a required group that may be empty',
      r(seq(seq(text('b', OPTIONAL), 'maxOccurs="2"') + seq('') + '<choice/>' + el('a') + text('a'))),
      '<r><a>bad</a><a>x</a></r>',
    ],
    [
      'in the branches of a choice',
      r(`<choice>${seq(text('b') + el('a'))}${seq(text('c') + text('a'))}</choice>`),
      '<r><b/><a>bad</a></r>',
      '<r><c/><a>x</a></r>',
      '<r><a>x</a></r>',
    ],
    [
      'after a choice that may be empty',
      r(seq(`<choice>${text('b', OPTIONAL)}${text('c')}</choice>` + el('a') + text('a'))),
      '<r><a>bad</a></r>',
    ],
    [
      'in branches that start alike',
      r(`<choice>${seq(text('b') + text('c') + text('a'))}${seq(text('b') + text('d') + el('a'))}</choice>`),
      '<r><b/><d/><a>bad</a></r>',
      '<r><b/><c/><a>x</a></r>',
    ],
    [
      'in xs:all, and in an extension of it',
      r(from('B', 'extension', `<all>${el('a')}${any('skip', MANY)}</all>`)) +
        type('B', `<all>${text('b')}${text('c')}</all>`),
      '<r><a>bad</a><c/><b/><a>x</a></r>',
      '<r><c/><a>bad</a></r>',
    ],
    [
      'after an xs:all that is not finished',
      r(from('B', 'extension', seq(text('a')))) + type('B', `<all>${el('a')}${text('b', OPTIONAL)}</all>`),
      '<r><a>bad</a><a>x</a></r>',
    ],
    [
      'after a child that the model lacks, or has elsewhere',
      r(seq(text('a') + el('a') + el('b'))),
      '<r><a>x</a><other/><a>bad</a></r>',
      '<r><b>bad1</b><a>x</a><a>x</a><b>bad2</b></r>',
    ],
    [
      'where one may not occur',
      r(seq(text('a', 'minOccurs="0" maxOccurs="0"') + el('a', 'xs:int', MANY))),
      '<r><a>bad</a></r>',
    ],
    [
      'with another fixed value',
      r(seq(text('a', 'fixed="x"') + text('a', 'fixed="y"'))),
      '<r><a>x</a><a>y</a></r>',
      '<r><a>x</a><a>bad</a></r>',
    ],
    [
      'with and without a default',
      r(seq(el('a') + el('a', 'xs:int', 'default="1"'))),
      '<r><a>bad</a><a/></r>',
    ],
    [
      'as a declaration and in a skipped wildcard',
      r(seq(any('skip') + '<element ref="a"/>')) + el('a'),
      '<r><a>x</a><a>bad</a></r>',
    ],
    [
      'as a local and a global element',
      r(seq(text('a') + any('lax'))) + el('a'),
      '<r><a>x</a><a>bad</a></r>',
    ],
    [
      'as a global element and in a wildcard',
      r(seq('<element ref="a"/>' + any('lax'))) + el('a'),
      '<r><a>bad1</a><a>bad2</a></r>',
    ],
    ['in wildcards that differ', r(seq(any('skip') + any('lax'))) + el('a'), '<r><a>x</a><a>bad</a></r>'],
    [
      'where a declaration wins over a wildcard',
      r(seq(any('skip', OPTIONAL) + el('a'))),
      '<r><a>bad</a></r>',
    ],
    ['beside a missing group', r(seq('<group ref="none"/>' + el('a') + text('a'))), '<r><a>x</a></r>'],
  ]));

describe('open content', () =>
  itTypes([
    [
      'between the children',
      r(open('interleave', any('skip')) + seq(el('a') + el('b'))),
      '<r><b>x</b><a>bad1</a><a>x</a><b>bad2</b></r>',
    ],
    [
      'after the children',
      r(open('suffix', any('skip')) + seq(el('a') + el('b', 'xs:int', OPTIONAL))),
      '<r><a>bad</a><c/><b>x</b></r>',
    ],
    ['that is turned off', r(open('none', any('skip')) + seq('')) + el('g'), '<r><g>bad</g></r>'],
    [
      'by default, which an empty type lacks',
      `<defaultOpenContent>${any('skip')}</defaultOpenContent>${el('g')}${el('e', 'E')}${el('m', 'M')}` +
        r(seq(el('a'))) +
        type('E', '') +
        type('M', '', 'mixed="1"'),
      '<r><g>x</g></r>',
      '<e><g>bad</g></e>',
      '<m><g>x</g></m>',
    ],
    [
      'by default, for empty types too',
      `<defaultOpenContent appliesToEmpty="true">${any('skip')}</defaultOpenContent>${el('g')}${r('')}`,
      '<r><g>x</g></r>',
    ],
    [
      'of a base and its extension together',
      r(from('B', 'extension', open('interleave', any('skip', 'notQName="g i"')))) +
        type('B', open('interleave', any('skip', 'notQName="h i"'))) +
        el('g') +
        el('h') +
        el('i'),
      '<r><g>x</g><h>x</h><i>bad</i></r>',
    ],
    [
      'of a base alone',
      r(from('B', 'extension')) + type('B', open('suffix', any('skip'))) + el('g'),
      '<r><g>x</g></r>',
    ],
  ]));

describe('a wildcard', () => {
  it.each([
    ['', 'own other none'],
    ['namespace="##any"', 'own other none'],
    ['namespace="##other"', 'other'],
    ['namespace="##local"', 'none'],
    ['namespace="##targetNamespace urn:o"', 'own other'],
    ['namespace=""', ''],
    ['notNamespace="##local urn:o"', 'own'],
    ['notQName="g x:g"', 'other none'],
    ['notQName="##defined"', ''],
    ['notQName="##definedSibling"', 'own other none'],
  ])('with %s skips: %s', async (constraint, skipped) => {
    const files = {
      'main.xsd': xsd(
        `<import namespace="urn:o" schemaLocation="o.xsd"/><import schemaLocation="n.xsd"/>` +
          r(seq(any('skip', `${constraint} ${MANY}`))) +
          el('g'),
        inNamespace('urn:t'),
      ),
      'o.xsd': xsd(el('g'), inNamespace('urn:o')),
      'n.xsd': xsd(el('g')),
    };
    const document = '<r xmlns="urn:t"><g>own</g><g xmlns="urn:o">other</g><g xmlns="">none</g></r>';
    const { wrong } = await checkAgainst(files, document);
    expect(['own', 'other', 'none'].filter((name) => !wrong.includes(name)).join(' ')).toBe(skipped);
  });

  itTypes([
    [
      'that leaves out siblings',
      r(seq(any('skip', 'notQName="##definedSibling"') + el('a'))),
      '<r><a>bad</a></r>',
    ],
    ['that takes siblings', r(seq(any('skip') + el('a'))), '<r><a>x</a></r>'],
    ['beside a missing group', r(seq('<group ref="none"/>' + any('lax'))) + el('g'), '<r><g>x</g></r>'],
  ]);
});

describe('attributes', () => {
  const wildcard = (process) => `<anyAttribute processContents="${process}"/>`;
  const group = (body) => `<attributeGroup name="G">${body}</attributeGroup>`;
  const USE = '<attributeGroup ref="G"/>';
  itTypes([
    ['without a wildcard', r('') + at('g') + el('s'), '<r g="x"/>', '<s g="x">1</s>'],
    ['under a lax wildcard', r(wildcard('lax')) + at('g'), '<r g="bad" h="x"/>'],
    ['under a skipping wildcard', r(wildcard('skip')) + at('g'), '<r g="x"/>'],
    ["under a group's wildcard", r(USE) + group(wildcard('skip')) + at('g'), '<r g="x"/>'],
    [
      "under the type's wildcard and a group's",
      r(USE + wildcard('lax')) + group(wildcard('skip')) + at('g'),
      '<r g="bad"/>',
    ],
    [
      "under the type's skipping wildcard and a group's",
      r(USE + wildcard('skip')) + group(wildcard('lax')) + at('g'),
      '<r g="x"/>',
    ],
    ['beside a missing group', r(USE + wildcard('lax') + at('a')) + at('g'), '<r g="x" a="bad"/>'],
    ['of an extension', r(from('B', 'extension')) + type('B', wildcard('lax')) + at('g'), '<r g="bad"/>'],
    ['of a restriction', r(from('B', 'restriction')) + type('B', wildcard('lax')) + at('g'), '<r g="x"/>'],
    [
      'that an extension prohibits or declares again',
      r(from('B', 'extension', at('a', 'use="prohibited"') + at('b'))) +
        type('B', at('a') + at('b', 'use="prohibited"')),
      '<r a="bad1" b="bad2"/>',
    ],
    [
      'that a group prohibits',
      r(from('B', 'restriction', USE)) + type('B', at('a')) + group(at('a', 'use="prohibited"')),
      '<r a="bad"/>',
    ],
    [
      'that are declared twice',
      r(at('a') + USE) + group('<attribute name="a" type="xs:string"/>'),
      '<r a="bad"/>',
    ],
    [
      'without a type',
      r('<attribute name="a"/><attribute name="b" fixed="1"/><attribute ref="none"/><attribute ref="x:y"/>'),
      '<r a="x" b="bad" none="x"/>',
      '<r b="1"/>',
    ],
    [
      'with a type inside',
      r('<attribute name="a"><simpleType><restriction base="xs:int"/></simpleType></attribute>'),
      '<r a="bad"/>',
    ],
    [
      'that a reference fixes',
      r('<attribute ref="g" fixed="x"/>') + '<attribute name="g" type="xs:string"/>',
      '<r g="bad"/>',
      '<r g="x"/>',
    ],
    [
      'by default',
      {
        'main.xsd': xsd(
          r('') + el('n', 'N') + type('N', '', 'defaultAttributesApply="false"') + group(at('a')),
          'defaultAttributes="G"',
        ),
      },
      '<r a="bad"/>',
      '<n a="x"/>',
    ],
    [
      'in a namespace',
      {
        'main.xsd': xsd(
          r(at('a') + at('b', 'form="unqualified"') + at('c', 'targetNamespace="urn:o"')) + at('g'),
          `${inNamespace('urn:t')} attributeFormDefault="qualified"`,
        ),
      },
      '<t:r xmlns:t="urn:t" xmlns:o="urn:o" a="x" t:a="bad1" b="bad2" t:b="x" o:c="bad3" t:g="bad4"/>',
    ],
    [
      'of XML itself',
      `<import namespace="http://www.w3.org/XML/1998/namespace"/>${r('<attributeGroup ref="xml:specialAttrs"/>')}`,
      '<r xml:lang="bad_1" xml:space="bad2" xml:id="bad 3"/>',
      '<r xml:lang="" xml:space="preserve"/>',
    ],
  ]);
});

describe('the type of an element', () => {
  const TEXT = type('T', from('xs:string', 'extension', at('a'), 'simple'));
  const MC = 'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"';
  itTypes([
    [
      'restricted by a facet',
      r(from('T', 'restriction', '<maxLength value="2"/>', 'simple')) + TEXT,
      '<r a="bad1">bad2</r>',
      '<r>ok</r>',
    ],
    [
      'restricted by a type',
      r(from('T', 'restriction', '<simpleType><restriction base="xs:int"/></simpleType>', 'simple')) + TEXT,
      '<r>bad</r>',
    ],
    [
      'extended as complex content',
      r(from('I', 'extension')) + type('I', from('xs:int', 'extension', '', 'simple')),
      '<r>bad</r>',
    ],
    [
      'extended by children',
      r(from('I', 'extension', seq(el('a')))) + type('I', from('xs:int', 'extension', '', 'simple')),
      '<r>x</r>',
    ],
    [
      'restricted as complex content',
      r(from('I', 'restriction')) + type('I', from('xs:int', 'extension', '', 'simple')),
      '<r>x</r>',
    ],
    [
      'mixed and fixed',
      el('r', 'M', 'fixed="x"') +
        el('s', 'M') +
        el('u', 'xs:anyType', 'fixed="x"') +
        type('M', '', 'mixed="true"'),
      '<r>bad</r>',
      '<r>x</r>',
      '<s>y</s>',
      '<u>bad</u>',
    ],
    [
      'mixed by its content',
      el('r', 'M', 'fixed="x"') +
        type('M', '<complexContent mixed="true"><restriction base="xs:anyType"/></complexContent>'),
      '<r>bad</r>',
    ],
    [
      'fixed but not mixed',
      el('r', 'M', 'fixed="x"') + el('s', 'None', 'fixed="x"') + type('M', ''),
      '<r>y</r>',
      '<s>y</s>',
    ],
    ['left out', '<element name="r"/>' + el('g') + at('g'), '<r g="bad1"><x><g>bad2</g></x></r>'],
    ['missing', el('r', 'None') + el('g') + at('g'), '<r g="x"><g>x</g></r>'],
    ['simple, with a child', el('r', 'xs:string') + el('g'), '<w><g>bad</g></w>'],
    [
      'by an alternative',
      `<element name="r" type="xs:string"><alternative type="xs:int"/></element>
       <element name="s" type="xs:int"><alternative test="@a" type="xs:int"/></element>`,
      '<r>bad</r>',
      '<s>x</s>',
    ],
    [
      'by its head, however far',
      r(seq(`<element ref="h" ${MANY}/>` + any('skip', `${MANY} notQName="h m n"`))) +
        el('h') +
        '<element name="m" substitutionGroup="h"/><element name="n" substitutionGroup="m"/><element name="o" substitutionGroup="none"/>',
      '<r><n>bad1</n><m>bad2</m></r>',
      '<o>x</o>',
    ],
    [
      'by its place, for a member of a substitution group',
      r(seq('<element ref="h"/>' + text('a') + el('a'))) +
        text('h') +
        text('m', 'substitutionGroup="h"') +
        text('n', 'substitutionGroup="x:y m"'),
      '<r><n/><a>x</a><a>bad</a></r>',
    ],
    [
      'in a wildcard, though a local element has the name of its head',
      r(seq(text('h', OPTIONAL) + any('skip'))) + el('h') + el('m', 'xs:int', 'substitutionGroup="h"'),
      '<r><m>x</m></r>',
    ],
    [
      'by xsi:type',
      el('r', 'B') +
        type('B', seq(el('a')) + at('b') + '<anyAttribute/>') +
        type('D', from('B', 'extension', seq(el('c')))) +
        el('g') +
        at('g'),
      '<r xsi:type=" D "><a>bad1</a><c>bad2</c></r>',
      '<r xsi:type="xs:anyType" g="bad1"><g>bad2</g></r>',
      '<r xsi:type="Unknown" b="bad1" g="x"><a>bad2</a><g>x</g></r>',
      '<r xsi:type="xs:int">bad</r>',
    ],
    [
      'through a wrapper of Office',
      r(seq(el('a'))),
      `<r ${MC}><mc:Choice><a>bad</a></mc:Choice><other><a>x</a></other></r>`,
    ],
    [
      'through a wrapper of Office, in an ambiguous model',
      r(seq(el('a') + text('a'))),
      `<r ${MC}><mc:Choice><a>x</a></mc:Choice></r>`,
    ],
    [
      'in a stylesheet',
      el('g'),
      '<xsl:template xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><g>x</g></xsl:template>',
      '<w xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xsl:version="1.0"><g xsi:type="T">x</g></w>',
    ],
    [
      'as a list or a union',
      `${el('l', 'L')}${el('u', 'U')}${el('v', 'V')}${el('e', 'E')}<simpleType name="L"><list itemType="xs:int"/></simpleType>
       <simpleType name="U"><union memberTypes="xs:int"><simpleType><restriction base="xs:date"/></simpleType></union></simpleType>
       <simpleType name="V"><union memberTypes="xs:int None"/></simpleType><simpleType name="E"><union/></simpleType>`,
      '<w><l>1 2</l><l>bad1</l><u>1</u><u>2024-05-31</u><u>bad2</u><v>x</v><e>x</e></w>',
    ],
  ]);
});

describe('a composed schema', () => {
  const simple = (base, facets = '') =>
    `<simpleType name="S"><restriction base="${base}">${facets}</restriction></simpleType>`;
  const composed = (how, body, other) => ({
    'main.xsd': xsd(`<${how} schemaLocation="o.xsd">${body}</${how}>`),
    'o.xsd': xsd(other),
  });
  itTypes([
    [
      'redefines a simple type',
      composed(
        'redefine',
        simple('S', '<minLength value="4"/>'),
        el('r', 'S') + simple('xs:string', '<maxLength value="5"/>'),
      ),
      '<w><r>bad</r><r>good</r><r>bad, long</r></w>',
    ],
    [
      'redefines a complex type, whose child has the new one',
      composed(
        'redefine',
        type('T', from('T', 'extension', seq(el('b') + el('t', 'T')))),
        el('r', 'T') + type('T', seq(el('a'))),
      ),
      '<r><a>bad1</a><t><b>bad2</b></t></r>',
    ],
    [
      'redefines simple content',
      composed(
        'redefine',
        type('T', from('T', 'extension', at('b'), 'simple')),
        el('r', 'T') + type('T', from('xs:int', 'extension', '', 'simple')),
      ),
      '<r b="bad1">bad2</r>',
    ],
    [
      'redefines a type on another base',
      composed('redefine', simple('xs:int'), el('r', 'S') + simple('xs:string')),
      '<r>bad</r>',
    ],
    [
      'redefines a group, whose child has the new one',
      composed(
        'redefine',
        `<group name="G">${seq(`<group ref="G"/>${el('b')}<element name="c"><complexType><group ref="G"/></complexType></element>`)}</group>`,
        r('<group ref="G"/>') + `<group name="G"><choice>${el('a')}</choice></group>`,
      ),
      '<r><a>bad1</a><c><b>bad2</b></c></r>',
    ],
    [
      'overrides only what is there',
      composed('override', el('r') + el('s'), text('r')),
      '<w><r>bad</r><s>x</s></w>',
    ],
    [
      'overrides nothing in a missing file',
      { 'main.xsd': xsd(`<override schemaLocation="none.xsd">${el('r')}</override>${text('r')}`) },
      '<r>x</r>',
    ],
    [
      'overrides an override',
      {
        ...composed('override', el('r'), `<override schemaLocation="p.xsd">${text('r')}</override>`),
        'p.xsd': xsd(text('r')),
      },
      '<r>bad</r>',
    ],
    ['takes the first of two definitions', composed('include', '', el('r') + text('r')), '<r>bad</r>'],
    [
      'prefers a definition for XSD 1.1',
      {
        'main.xsd': xsd(
          `<include schemaLocation="o.xsd"/>${text('r')}${el('s')}`,
          `${VC} vc:maxVersion="1.1"`,
        ),
        'o.xsd': xsd(el('r')),
      },
      '<w><r>bad1</r><s>bad2</s></w>',
    ],
    [
      'leaves out a schema for a later XSD',
      { 'main.xsd': xsd(el('r'), `${VC} vc:minVersion="1.2"`) },
      '<r>x</r>',
    ],
    [
      'follows the imports of a WSDL',
      {
        'main.xsd': `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"><import location="b.wsdl"/><port location="c.xsd"/>
          <documentation>${xsd(el('d'))}</documentation><other xmlns="urn:x">${xsd(el('e'))}</other></definitions>`,
        'b.wsdl': `<description xmlns="http://www.w3.org/ns/wsdl"><include location="a.xsd"/><types>${xsd(el('b'))}</types></description>`,
        'a.xsd': xsd(el('a')),
        'c.xsd': xsd(el('c')),
      },
      '<w><a>bad1</a><b>bad2</b><c>x</c><d>x</d><e>x</e></w>',
    ],
  ]);
});

it.each([
  ['vc:minVersion="1.1"', '1.1'],
  ['vc:maxVersion="1.1"', '1.0'],
  ['vc:typeAvailable="xs:anyType xs:dateTimeStamp"', '1.1'],
  ['vc:typeAvailable="xs:int int"', ''],
  ['vc:typeAvailable="x:int"', ''],
  ['vc:typeUnavailable="xs:error"', '1.0'],
  ['vc:facetAvailable="xs:assertion"', '1.1'],
  ['vc:facetAvailable="xs:length"', '1.0 1.1'],
  ['vc:facetAvailable="xs:colour"', ''],
  ['vc:facetUnavailable="xs:explicitTimezone"', '1.0'],
  ['vc:other="1"', '1.0 1.1'],
])('a declaration with %s holds in: %s', async (condition, wanted) => {
  const versions = [];
  for (const version of ['1.0', '1.1']) {
    const { wrong } = await checkAgainst(xsd(el('r', 'xs:int', condition), VC), '<r>x</r>', { version });
    if (wrong.length > 0) versions.push(version);
  }
  expect(versions.join(' ')).toBe(wanted);
});

it.each([
  ['xs:string', 'length', '2', 'ab', 'a'],
  ['xs:string', 'minLength', '2', 'ab', 'a'],
  ['xs:string', 'maxLength', '1', 'a', 'ab'],
  ['xs:string', 'pattern', 'a ', 'a ', 'a'],
  ['xs:string', 'enumeration', ' a', ' a', 'a'],
  ['xs:int', 'minInclusive', '1', '1', '0'],
  ['xs:int', 'minExclusive', '1', '2', '1'],
  ['xs:int', 'maxInclusive', '1', '1', '2'],
  ['xs:int', 'maxExclusive', '1', '0', '1'],
  ['xs:decimal', 'totalDigits', '1', '1', '12'],
  ['xs:decimal', 'fractionDigits', '1', '1.1', '1.12'],
  ['xs:date', 'explicitTimezone', 'required', '2024-05-31Z', '2024-05-31'],
  ['xs:string', 'whiteSpace value="collapse"/><length', '1', ' a ', 'ab'],
])('a schema restricts %s by %s', async (base, facet, value, valid, invalid) => {
  const body = `<restriction base=" ${base} "><${facet} value="${value}" fixed="true"/></restriction>`;
  const { wrong } = await checkAgainst(
    xsd(`<element name="r"><simpleType>${body}</simpleType></element>`),
    `<w><r>${valid}</r><r>${invalid}</r></w>`,
  );
  expect(wrong).toEqual([invalid]);
});
