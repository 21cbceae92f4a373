import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseSchemaFile } from '../../../server/src/schema/documents/schema-file.js';
import { checkAgainst, complex, element, int, ROOT, schema, sequence } from './support.js';

const ANNOTATION = '<xs:annotation><xs:documentation> some\n words </xs:documentation></xs:annotation>';
const typeWith = (particles) => complex('T', ANNOTATION + sequence(int('a') + particles + int('b')));
const parse = (text, postpones) => parseSchemaFile(text, `${ROOT}a.xsd`, '1.1', postpones);
const isPostponed = (node) => Object.getPrototypeOf(node) !== Object.prototype;
const plain = ({ kind, name, attributes, children, declaration, namespaces, literalStart }) => ({
  kind,
  name,
  attributes,
  literalStart,
  children: children.map(plain),
  place: [declaration.line, declaration.column, declaration.documentation],
  prefixed: namespaces.resolve('p'),
});
const outcome = ({ schemas, fault }) => [schemas.map(plain), fault?.message, fault?.declaration?.line];

it.each([
  ['\n  ', true],
  [`<xs:element name=" c " id="x">\n${ANNOTATION}<xs:complexType></xs:complexType></xs:element>`, true],
  ['<!-- </xs:complexType> <a> --><!--> <a> -->', true],
  ['<xs:element name="c" default="/>" fixed=" name=\'>"><xs:simpleType/></xs:element>', true],
  ['<xs:element name="c"><xs:key name="k"><xs:selector xpath="."/></xs:key></xs:element>', true],
  ['<xs:element name="c" xmlns:p="urn:p"/>', false],
  ['<xs:element name="c" xmlns="urn:p"/>', false],
  ['<xs:element name="c" default="&lt;"/>', false],
  ['<xs:element name="c" default="a\nb"/>', false],
  ["<xs:element name='c'/>", false],
  ['<xs:element name="c" name="d"/>', false],
  ['<xs:element id="i" name="c" type="T"\n id="j"/>', false],
  ['<xs:annotation><xs:documentation xml:lang="a" xml:lang="b"/></xs:annotation>', false],
  ['<xs:any namespace="##any" notNamespace="name" name="n" space="s"/>', true],
  ['<![CDATA[</xs:complexType>]]>', false],
  ['<xs:element name="c">', false],
  ['<xs:choice>'.repeat(20) + '</xs:choice>'.repeat(20), false],
  [' '.repeat(1 << 20), false],
])('postponing content %# changes no node', (particles, postpones) => {
  const text = schema(`\n ${typeWith(particles)}\n${int('last')}`);
  const [eager, lazy] = [parse(text, false), parse(text, true)];
  expect(lazy.schemas[0].children.map(isPostponed)).toEqual([postpones, true]);
  expect(outcome(lazy)).toEqual(outcome(eager));
  // So long a text counts by its length instead.
  if (text.length < 1 << 20) expect(lazy.nodeCount).toBe(eager.nodeCount);
});

it('a fault in postponed content is a fault of the schema', async () => {
  const text = schema(element('r', 'T') + typeWith('\n<xs:element name="c" name="d"/>'));
  const { wrong, warnings } = await checkAgainst(text, '<r><b>bad</b></r>');
  expect({ wrong, warnings }).toEqual({
    wrong: ['bad'],
    warnings: [expect.stringMatching(/not well-formed.*line 3/)],
  });
});

it('leaves a schema with an unusual prefix to the scanner', () => {
  const text = schema(int('a')).replace(/\bxs(?=[:=])/g, 'p'.repeat(9000));
  expect(parse(text, true).schemas[0].children.map((node) => [node.name, isPostponed(node)])).toEqual([
    ['a', false],
  ]);
});

it('counts the text that it keeps towards the limit', () => {
  expect(parse(schema(`<!--${' '.repeat(500_000)}-->${typeWith('')}`), true).nodeCount).toBe(501);
});

it.each([
  ['elements', '<xs:key/>'.repeat(110_000)],
  ['tags in an annotation', `<xs:annotation>${'<'.repeat(1_000_000)}</xs:annotation>`],
  ['dashes in a comment', `<!--${'- '.repeat(500_000)}-->`],
])('has room for a definition with very many %s', (_what, content) => {
  expect(parse(schema(complex('T', content)), true).schemas[0].children.map(isPostponed)).toEqual([true]);
});

it.each([
  ['alike', ' a=""'.repeat(200_000)],
  [
    'far from their twin',
    ` a=""${[...'bcdefghijklmnopqrstuvwxyz'].map((name) => ` ${name}=""`).join('')} a=""`,
  ],
])('leaves very many attributes to the scanner, which finds those that are %s', (_what, attributes) => {
  const { schemas, fault } = parse(schema(complex('T', `<xs:key${attributes}/>`)), true);
  expect(schemas[0].children.map(isPostponed)).toEqual([false]);
  expect(fault.message).toContain('not well-formed');
});

it('postponing changes nothing, whatever a schema holds', () => {
  const attributes = fc
    .subarray([
      ' name="n"',
      '\n type="p:t"',
      ' fixed=" 1"',
      ' name="m"',
      ' value=">"',
      ' xmlns:p="u"',
      " ref='r'",
      ' p:x=""',
      ' ',
    ])
    .map((each) => each.slice(0, 3).join(''));
  const kind = fc.constantFrom(
    'element',
    'group',
    'pattern',
    'key',
    'annotation',
    'documentation',
    'annotations',
  );
  const other = fc.constantFrom('\r\n', 'é >', '<!-- - -->', '<?p?>', '<p:a/>', '<![CDATA[<]]>', ANNOTATION);
  const { content } = fc.letrec((tie) => ({
    content: fc
      .array(fc.oneof({ maxDepth: 3 }, other, tie('element'), tie('element')), { maxLength: 3 })
      .map((each) => each.join('')),
    element: fc
      .tuple(kind, attributes, fc.option(tie('content'), { freq: 4 }))
      .map(
        ([name, rest, inside]) => `<xs:${name}${rest}${inside === null ? '/>' : `>${inside}</xs:${name}>`}`,
      ),
  }));
  fc.assert(
    fc.property(content, fc.boolean(), (body, isPrefixed) => {
      const text = isPrefixed ? schema(body) : schema(body).replace(/(?<=<\/?)xs:|:xs(?==)/g, '');
      expect(outcome(parse(text, true))).toEqual(outcome(parse(text, false)));
    }),
    { seed: 7, numRuns: 300 },
  );
});
