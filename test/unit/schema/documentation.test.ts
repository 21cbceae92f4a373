import { expect, it } from 'vitest';
import { parseSchemaFile } from '../../../server/src/schema/documents/schema-file.js';
import { int, ROOT, schema } from './support.js';

const documentation = (text, attributes = '') => `<xs:documentation${attributes}>${text}</xs:documentation>`;

it.each([
  ['', undefined],
  [documentation(' one\n\t two ', ' xml:lang="en"'), 'one two'],
  [documentation('one') + documentation('two'), 'one two'],
  [documentation('a &lt; <b>b</b> <![CDATA[</xs:annotation>]]>'), 'a < b </xs:annotation>'],
  [`<!-- </xs:annotation> -->${documentation('an annotation here')}`, 'an annotation here'],
  [documentation('<c:Name>n</c:Name><c:Definition>meant</c:Definition>'), 'meant'],
  ['<xs:appinfo><xs:annotation></xs:annotation><xs:element name="no"/></xs:appinfo>', undefined],
  [documentation('x'.repeat(1000)), 'x'.repeat(1000)],
  [documentation(`${'x'.repeat(999)}${' '.repeat(2000)}<b/>yz`), `${'x'.repeat(999)} …`],
  [documentation('<Definition>a<b>b</b></Definition>c<Definition>d</Definition>'), 'a b'],
  [`text<xs:appinfo>a<b>${documentation('b')}</b></xs:appinfo>${documentation('c')}`, 'c'],
  [documentation('x'.repeat(100_000)), `${'x'.repeat(1000)}…`],
])('reads annotation %# and goes on after it', (content, expected) => {
  const annotation = `<xs:annotation>${content}</xs:annotation>`;
  const text = schema(
    `${annotation}<xs:element name="a">${annotation}</xs:element><xs:annotation/>${int('b')}`,
  );
  const { schemas, fault } = parseSchemaFile(text, `${ROOT}a.xsd`, '1.1');
  const read = schemas[0].children.map(({ attributes, declaration }) => [
    attributes.name,
    declaration.documentation,
  ]);
  expect({ fault, read }).toEqual({
    fault: undefined,
    read: [
      ['a', expected],
      ['b', undefined],
    ],
  });
});

it.each(['xs', 'unusual'])(
  'gives each declaration its own documentation and place, with the prefix %s',
  (prefix) => {
    const annotation = (words) => `<xs:annotation>${documentation(words)}</xs:annotation>`;
    const text = schema(
      `${annotation('schema')}\r\n  <xs:element name="a"/><xs:element name="b">${annotation('b')}</xs:element>\n` +
        `<xs:element ref="c">${annotation('c')}</xs:element>\n` +
        `<xs:element name="d"><xs:complexType>${annotation('type')}</xs:complexType></xs:element>`,
    ).replace(/\bxs\b/g, prefix);
    const [root] = parseSchemaFile(text, `${ROOT}a.xsd`, '1.1').schemas;
    const [a, ...others] = root.children.map(({ declaration }) => declaration!);
    expect([a.line, a.column, a.documentation, root.declaration!.documentation]).toEqual([
      1,
      2,
      undefined,
      undefined,
    ]);
    expect(others.map(({ line, documentation }) => [line, documentation])).toEqual([
      [1, 'b'],
      [2, undefined],
      [3, undefined],
    ]);
    expect(others[2].column).toBe(0);
  },
);
