import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  any,
  attribute,
  badValuesIn,
  checkAgainst,
  complex,
  derived,
  element,
  group,
  int,
  restriction,
  root,
  schema,
  schemaFor,
  sequence,
  XS,
  XSI,
} from './support.js';

const VC = 'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning"';

const CASES: Record<string, [files: string | Record<string, string>, document: string]> = {
  'local and referenced declarations': [
    schema(
      root(`${int('a')}<xs:element ref="b"/>`, `${attribute('c')}<xs:attribute ref="d"/>`) +
        int('b') +
        attribute('d'),
    ),
    '<r c="bad1" d="bad2"><a>bad3</a><b>bad4</b><a>1</a></r>',
  ],
  'a local declaration hides a global one': [
    schema(root(element('a', 'xs:string')) + int('a')),
    '<r><a>text</a></r>',
  ],
  'groups, and attribute groups in a circle': [
    schema(
      root('<xs:group ref="g"/>', '<xs:attributeGroup ref="x"/>') +
        group('g', '<xs:group ref="h"/>') +
        group('h', int('a')) +
        '<xs:attributeGroup name="x"><xs:attributeGroup ref="y"/></xs:attributeGroup>' +
        `<xs:attributeGroup name="y">${attribute('b')}<xs:attributeGroup ref="x"/></xs:attributeGroup>`,
    ),
    '<r b="bad1"><a>bad2</a></r>',
  ],
  extension: [
    schema(
      element('r', 'D') +
        complex('B', sequence(int('a')) + attribute('x')) +
        derived('D', 'complex', 'extension', 'B', sequence(int('b')) + attribute('y')),
    ),
    '<r x="bad1" y="bad2"><a>bad3</a><b>bad4</b></r>',
  ],
  'restriction, which keeps attributes unless they are prohibited': [
    schema(
      element('r', 'D') +
        complex('B', sequence(element('a', 'xs:anySimpleType')) + attribute('x') + attribute('y')) +
        derived('D', 'complex', 'restriction', 'B', sequence(int('a')) + attribute('y', 'use="prohibited"')),
    ),
    '<r x="bad1" y="text"><a>bad2</a></r>',
  ],
  'simple content': [
    schema(
      root(element('a', 'B') + element('b', 'D')) +
        derived('B', 'simple', 'extension', 'xs:string', attribute('x')) +
        derived('D', 'simple', 'restriction', 'B', '<xs:maxLength value="3"/>'),
    ),
    '<r><a>longer</a><b x="bad1">bad2</b><b>abc</b></r>',
  ],
  'substitution, with the type of the head': [
    schema(
      root(`<xs:element ref="h"/>${any('skip', 'namespace="##other"')}`) +
        int('h') +
        '<xs:element name="m" substitutionGroup="h"/><xs:element name="n" substitutionGroup="m"/>',
    ),
    '<r><n>bad</n></r>',
  ],
  'strict and lax wildcards, at any depth': [
    schema(root(any('lax'), '<xs:anyAttribute/>') + int('a') + attribute('x')),
    '<r x="bad1"><a>bad2</a><u x="bad3"><a>bad4</a></u></r>',
  ],
  'skipped content': [
    schema(root(any('skip'), '<xs:anyAttribute processContents="skip"/>') + int('a') + attribute('x')),
    '<r x="text"><a>text</a><u><a>text</a></u></r>',
  ],
  forms: [
    schema(
      root(int('a') + int('b', 'form="qualified"'), attribute('x', 'form="qualified"')),
      'targetNamespace="urn:t"',
    ),
    '<t:r xmlns:t="urn:t" t:x="bad1" x="text"><a>bad2</a><t:a>text</t:a><t:b>bad3</t:b><b>text</b></t:r>',
  ],
  'a chameleon in two namespaces': [
    {
      'main.xsd': schemaFor(
        'urn:a',
        `<xs:include schemaLocation="c.xsd"/><xs:import namespace="urn:b" schemaLocation="b.xsd"/>${root(any('lax'))}${restriction('T', 'xs:int')}`,
      ),
      'b.xsd': schemaFor('urn:b', `<xs:include schemaLocation="c.xsd"/>${restriction('T', 'xs:string')}`),
      'c.xsd': schema(element('c', 'T')),
    },
    '<r xmlns="urn:a"><c>bad</c><c xmlns="urn:b">text</c></r>',
  ],
  'includes in a circle': [
    {
      'main.xsd': schema(`<xs:include schemaLocation="sub/b.xsd"/>${restriction('T', 'xs:int')}`),
      'sub/b.xsd': schema(`<xs:include schemaLocation="../main.xsd"/>${element('r', 'T')}`),
    },
    '<r>bad</r>',
  ],
  'a chain of redefinitions': [
    {
      'main.xsd': schema(
        `<xs:redefine schemaLocation="b.xsd">${restriction('T', 'T', '<xs:maxLength value="4"/>')}${group('g', `<xs:group ref="g"/>${int('b')}`)}</xs:redefine>`,
      ),
      'b.xsd': schema(
        `<xs:redefine schemaLocation="c.xsd">${restriction('T', 'T', '<xs:minLength value="4"/>')}</xs:redefine>`,
      ),
      'c.xsd': schema(
        root('<xs:group ref="g"/>') + group('g', element('a', 'T')) + restriction('T', 'xs:string'),
      ),
    },
    '<r><a>bad</a><a>four</a><a>bad12</a><b>bad3</b></r>',
  ],
  'an override, which adds nothing new': [
    {
      'main.xsd': schema(
        `<xs:override schemaLocation="b.xsd">${restriction('T', 'xs:int')}${int('n')}</xs:override>`,
      ),
      'b.xsd': schema(root(element('a', 'T') + any('lax')) + restriction('T', 'xs:string')),
    },
    '<r><a>bad</a><n>text</n></r>',
  ],
  'vc: attributes': [
    schema(
      root(any('lax')) +
        int('a', 'vc:maxVersion="1.1"') +
        int('b', 'vc:minVersion="1.1"') +
        int('c', 'vc:typeAvailable="xs:precisionDecimal"') +
        int('d', 'vc:facetUnavailable="xs:maxScale"'),
      VC,
    ),
    '<r><a>text</a><b>bad1</b><c>text</c><d>bad2</d></r>',
  ],
  'a schema that is marked for XSD 1.0, which gives way to its twin for 1.1': [
    {
      'main.xsd': schema(
        `<xs:include schemaLocation="new.xsd"/>${root(any('lax'))}${int('a')}${int('b')}`,
        `${VC} vc:minVersion="1.0" vc:maxVersion="1.1"`,
      ),
      'new.xsd': schema(element('b', 'xs:string'), `${VC} vc:minVersion="1.1"`),
    },
    '<r><a>bad</a><b>text</b></r>',
  ],
  'xsi:type': [
    schema(
      root(element('a', 'B') + '<xs:element name="v"/>') +
        complex('B', sequence(int('x'))) +
        derived('D', 'complex', 'extension', 'B', sequence(int('y'))) +
        restriction('T', 'xs:int'),
    ),
    `<r ${XSI}><a xsi:type="D"><x>bad1</x><y>bad2</y></a><v xsi:type=" T ">bad3</v><v>text</v></r>`,
  ],
  'an unknown xsi:type, which keeps what its base declares': [
    schema(element('r', 'B') + complex('B', sequence(int('x'))) + int('y')),
    `<r ${XSI} xsi:type="Unknown"><x>bad</x><y>text</y></r>`,
  ],
  'nil, default and fixed values': [
    schema(
      root(
        int('n', 'nillable="true"') +
          int('d', 'default="1"') +
          element('f', 'xs:string', 'fixed="x"') +
          int('g', 'fixed="1"'),
        '<xs:attribute name="a" fixed="x"/>',
      ),
    ),
    `<r ${XSI} ${XS} a="bad1"><n xsi:nil="true"/><d/><d xsi:type="xs:short"/><f/><f>bad2</f><g>+01</g></r>`,
  ],
  'type alternatives, which cannot be known': [
    schema(
      root(`<xs:element name="a"><xs:alternative test="@k" type="xs:int"/></xs:element>${int('b')}`) +
        int('c'),
    ),
    '<r><a k="1">text</a><a><c>text</c></a><b>bad</b></r>',
  ],
  'default attributes and open content': [
    schema(
      `<xs:defaultOpenContent><xs:any processContents="skip"/></xs:defaultOpenContent>${root(int('a'))}${int('g')}` +
        `<xs:attributeGroup name="d">${attribute('x')}</xs:attributeGroup>`,
      'defaultAttributes="d"',
    ),
    '<r x="bad1"><g>text</g><a>bad2</a><a>text</a></r>',
  ],
  'schemas in a WSDL': [
    `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/" xmlns:b="urn:b"><types>
      ${schemaFor('urn:a', `<xs:import namespace="urn:b"/>${element('r', 'b:T')}`)}
      ${schemaFor('urn:b', restriction('T', 'xs:int'))}</types></definitions>`,
    '<envelope><r xmlns="urn:a">bad</r></envelope>',
  ],
  'xml:lang without a download': [
    schema(
      '<xs:import namespace="http://www.w3.org/XML/1998/namespace" schemaLocation="http://www.w3.org/2001/xml.xsd"/>' +
        root('<xs:element ref="r" minOccurs="0"/>', '<xs:attribute ref="xml:lang"/>'),
    ),
    '<r xml:lang="bad tag"><r xml:lang=""/></r>',
  ],
  'children that are unexpected, missing or out of order': [
    schema(root(int('a') + int('b') + int('c')) + int('g')),
    '<r><c>bad1</c><u><g>bad2</g><a>text</a></u><g>bad3</g><a>bad4</a></r>',
  ],
  'markup compatibility wrappers': [
    schema(root(int('a'))),
    `<r xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006">
      <mc:AlternateContent><mc:Choice><a>bad</a></mc:Choice></mc:AlternateContent></r>`,
  ],
  'a name that a wildcard takes after its declaration': [
    schema(root(int('a', 'maxOccurs="2"') + any('lax'))),
    '<r><a>bad1</a><a>bad2</a><a>text</a></r>',
  ],
  'a name that a wildcard takes before its declaration': [
    schema(root(`<xs:any processContents="skip"/>${int('a')}`)),
    '<r><a>text</a><a>bad</a></r>',
  ],
  'one name with two fixed values': [
    schema(root(element('a', 'xs:string', 'fixed="x"') + element('a', 'xs:string', 'fixed="y"'))),
    '<r><a>x</a><stranger/><a>bad</a></r>',
  ],
  'an ambiguous name after a child that is out of place': [
    schema(root(int('a') + int('b') + element('a', 'xs:int', 'default="1"') + int('c'))),
    '<r><b>bad1</b><a/><c>bad2</c></r>',
  ],
  'wildcards with exclusions': [
    schema(root(any('skip', 'notQName="a ##definedSibling"') + int('b')) + int('a') + int('c')),
    '<r><a>bad1</a><c>text</c><b>bad2</b></r>',
  ],
  'the result elements of a stylesheet': [
    schema(root('', attribute('x'))),
    `<xsl:transform xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:template><r x="{$x}"/></xsl:template></xsl:transform>`,
  ],
  'a simplified stylesheet': [
    schema(root('', attribute('x'))),
    '<r xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xsl:version="1.0" x="{$x}"/>',
  ],
};

describe('types from a schema', () => {
  it.each(Object.entries(CASES))('%s', async (_name, [files, document]) => {
    const { wrong, warnings } = await checkAgainst(files, document);
    expect({ wrong, warnings }).toEqual({ wrong: badValuesIn(document), warnings: [] });
  });

  it('applies vc: attributes by the chosen version', async () => {
    const [files] = CASES['vc: attributes'];
    const { wrong } = await checkAgainst(files, '<r><a>x</a><b>y</b></r>', { version: '1.0' });
    expect(wrong).toEqual(['x']);
  });

  it('gives the same typing at every depth, and no binding for xs:anyType', async () => {
    const text = schema(root(`<xs:element ref="r"/><xs:element name="any"/>${element('s', 'xs:string')}`));
    const { schemas } = await checkAgainst(text, '<r/>');
    const tag = {
      namespace: '',
      localName: 'r',
      namespaces: { resolve: () => '' },
      attribute: () => undefined,
    };
    const inner = schemas.typing([]).child('', 'r').refine(tag).child('', 'r');
    expect(inner.child('', 'r').child('', 'r')).toBe(inner);
    expect(inner.after).toBeUndefined();
    expect(inner.child('', 'any').content).toBeUndefined();
    expect(inner.child('', 's').content.type.acceptsAnything).toBe(true);
  });

  it.each([
    ['<xs:documentation>The day\n  of <b>sale</b> &amp; tax</xs:documentation>', 'The day of sale & tax'],
    ['<xs:documentation><c:Id>7</c:Id><c:Definition>A day.</c:Definition></xs:documentation>', 'A day.'],
    [
      '<xs:documentation><!-- </xs:documentation> --><c:Definition>A day.</c:Definition></xs:documentation>',
      'A day.',
    ],
  ])('gives the place and documentation of a declaration: %s', async (documentation, expected) => {
    const declaration = `<xs:element name="r" type="xs:date"><xs:annotation>${documentation}</xs:annotation></xs:element>`;
    const { findings } = await checkAgainst(
      schema(`\r\n\r\n  ${declaration}`, 'xmlns:c="urn:c"'),
      '<r>x</r>',
    );
    expect(findings.map(({ literal }) => literal.binding)).toMatchObject([
      {
        source: { kind: 'schema', name: 'main.xsd' },
        declaration: { url: 'file:///w/main.xsd', line: 2, column: 2, documentation: expected },
      },
    ]);
  });

  it('finds a type by name', async () => {
    const { schemas } = await checkAgainst(schemaFor('urn:t', restriction('T', 'xs:date')), '<r/>');
    expect(schemas.namedType('urn:t', 'T')).toMatchObject({ name: 'T', builtIn: 'date' });
    expect(schemas.namedType('', 'T')).toBeUndefined();
  });
});

describe('ambiguous content models', () => {
  /** A particle, with children that it accepts. Each declaration fixes a value of its own. */
  const { particle } = fc.letrec((tie) => ({
    leaf: fc.tuple(fc.constantFrom('a', 'b'), fc.nat(3)).map(([name, value]) => ({
      write: (occurs) => int(name, `fixed="${value}" ${occurs}`),
      children: `<${name}>${value}</${name}>`,
    })),
    group: fc
      .tuple(
        fc.constantFrom('sequence', 'choice'),
        fc.array(tie('particle'), { minLength: 1, maxLength: 3 }),
        fc.nat(),
      )
      .map(([kind, members, pick]) => ({
        write: (occurs) => `<xs:${kind} ${occurs}>${members.map(({ text }) => text).join('')}</xs:${kind}>`,
        children: (kind === 'choice' ? [members[pick % members.length]] : members)
          .map(({ children }) => children)
          .join(''),
      })),
    particle: fc
      .tuple(
        fc.oneof({ maxDepth: 3 }, tie('leaf'), tie('group')),
        fc.nat(2),
        fc.nat(1),
        fc.constantFrom(0, 1, Infinity),
      )
      .map(([{ write, children }, count, fewer, more]) => ({
        text: write(
          `minOccurs="${Math.max(count - fewer, 0)}" maxOccurs="${more > 1 ? 'unbounded' : count + more}"`,
        ),
        children: children.repeat(count),
      })),
  }));

  it('give no error on a valid document, and are followed to their end', async () => {
    const property = fc.asyncProperty(particle, async ({ text, children }) => {
      const tail = int('z') + int('a', 'fixed="9"');
      const { wrong } = await checkAgainst(schema(root(text + tail)), `<r>${children}<z>0</z><a>8</a></r>`);
      expect(wrong).toEqual(['8']);
    });
    await fc.assert(property, { seed: 4, numRuns: 200 });
  });
});
