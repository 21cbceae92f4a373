import { describe, expect, it } from 'vitest';
import { summarize } from '../../../server/src/schema/problems.js';
import { checkAgainst, inNamespace, Project, ROOT, xsd, XSI } from './support.js';

const el = (name, type = 'xs:int', more = '') => `<element name="${name}" type="${type}" ${more}/>`;
const simple = (name, body) => `<simpleType name="${name}">${body}</simpleType>`;
const restricting = (base, facets = '') => `<restriction base="${base}">${facets}</restriction>`;
const complex = (body) => `<complexType name="T">${body}</complexType>`;
const range = (count: number) => Array.from({ length: count }, (_, index) => index);
const shown = ({ findings }) => findings.map(({ severity, message }) => `${severity}: ${message}`);

describe('a schema that is itself the document', () => {
  const own = (text, files = {}, request = {}) =>
    new Project({ 'own.xsd': text, ...files }).check(text, { url: `${ROOT}own.xsd`, ...request });

  it.each([
    [el('r', 'x:T'), 'warning: The prefix of x:T is not declared'],
    [el('r', 'xs:integr'), 'warning: The type xs:integr is not defined'],
    [el('r', 'xs:anyType') + el('s', 'xs:dateTimeStamp')],
    [complex('<sequence><element ref="xs:schema"/></sequence>')],
    [complex(`<attribute ${XSI} ref="xsi:nil"/>`)],
    [complex('<attributeGroup ref="G"/>'), 'warning: The attributeGroup G is not defined'],
    [simple('S', '<list itemType="I"/>'), 'warning: The type I is not defined'],
    [simple('S', '<union memberTypes="xs:int M"/>'), 'warning: The type M is not defined'],
    [simple('S', ''), 'warning: The simpleType S has no restriction, list or union'],
    [
      '<element name="r"><simpleType/></element>',
      'warning: An xs:simpleType has no restriction, list or union',
    ],
    ['<element name="r" substitutionGroup="h"/>', 'warning: The element h is not defined'],
    ['<element name="r" substitutionGroup="r"/>', 'warning: The element r is defined in terms of itself'],
    [
      '<group name="G"><choice><group ref="G"/></choice></group>',
      'warning: The group G is defined in terms of itself',
    ],
    [
      complex('<complexContent><extension base="T"/></complexContent>'),
      'warning: The complexType T is defined in terms of itself',
    ],
    [complex('') + '<attribute name="a" type="T"/>', 'warning: The type T is not a simple type'],
    [el('r') + el('r') + simple('r', restricting('xs:int')), 'warning: The element r is defined twice'],
    [
      simple('S', '<list itemType="xs:IDREFS"/>'),
      'warning: The items of a list cannot be lists themselves, as xs:IDREFS is',
    ],
    [
      simple('S', restricting('xs:int', '<length value="1"/>')),
      'warning: The length facet "1" is ignored: it does not apply to xs:int',
    ],
    ['<include/>', 'warning: An xs:include has no schemaLocation'],
    ['<include schemaLocation="none.xsd"/>' + el('r', 'T'), 'info: The schema none.xsd was not found at /w/'],
    ['<include schemaLocation="o.xsd"/>', 'warning: The schema o.xsd is not for names in no namespace'],
    [
      '<import namespace="urn:x" schemaLocation="o.xsd"/>',
      'warning: The schema o.xsd is not for the namespace urn:x',
    ],
    ['<import namespace="urn:x" schemaLocation="https://example.org/x.xsd"/>'],
    ['<import namespace="http://www.w3.org/2001/XMLSchema" schemaLocation="none.xsd"/>'],
    ['<import namespace="http://www.w3.org/2001/XMLSchema-instance" schemaLocation="none.xsd"/>'],
    [
      '<import namespace="urn:o" schemaLocation="none.xsd"/><import namespace="urn:o" schemaLocation="o.xsd"/>',
    ],
    [el('r', 'x:T', 'xmlns:x="urn:x"'), 'info: The type x:T is not defined'],
  ])('%s', async (body, ...wanted) => {
    expect(shown(await own(xsd(body), { 'o.xsd': xsd(el('o'), inNamespace('urn:o')) }))).toEqual(wanted);
  });

  it('names a type that its version of XSD lacks', async () => {
    const found = await own(xsd(el('r', 'xs:dateTimeStamp')), {}, { version: '1.0' });
    expect(shown(found)).toEqual(['warning: The type xs:dateTimeStamp needs XSD 1.1']);
  });

  it('has each fault on the name of its tag, in order', async () => {
    const text = xsd(
      `\n<!-- é -->${el('r', 'A')}\n <import namespace="urn:x" schemaLocation="x.xsd"/>\n<attribute\nname="a" type="B"/>`,
    );
    const { findings } = await own(text);
    expect(findings.map(({ start, end }) => text.slice(start, end))).toEqual([
      '<xs:element',
      '<xs:import',
      '<xs:attribute',
    ]);
  });

  it.each([
    ['without trust', '<include schemaLocation="none.xsd"/>', { trusted: false }],
    ['before it is saved', el('r', 'T'), { url: undefined }],
  ])('is not blamed for what is missing %s', async (_when, body, request) => {
    expect(shown(await own(xsd(body), {}, request))).toEqual([]);
  });

  it.each([
    ['the file that includes it', { 'all.xsd': xsd(`<include schemaLocation='own.xsd'/>${complex('')}`) }, 0],
    [
      'a file further out',
      {
        'a.xsd': xsd('<include schemaLocation = "own.xsd"/>'),
        'b.xsd': xsd(`<include schemaLocation="a.xsd"/>${complex('')}`, inNamespace('urn:t')),
      },
      0,
    ],
    [
      'a file that names it in a comment',
      { 'all.xsd': xsd(`<!-- a\n<include schemaLocation="own.xsd"/> -->${complex('')}`) },
      1,
    ],
    [
      'a file with a comment before the include',
      { 'all.xsd': xsd(`<!-- a --><include schemaLocation="own.xsd"/>${complex('')}`) },
      0,
    ],
    ['no file that includes it', { 'all.xsd': xsd('<include schemaLocation="own.xsd"/>') }, 1],
  ])('and uses a type from %s', async (_where, files, count) => {
    expect(shown(await own(xsd(el('r', 'T')), files, { searchFolders: [ROOT] }))).toHaveLength(count);
    const checkedSchemas = Object.keys(files).map((name) => ROOT + name);
    expect(shown(await own(xsd(el('r', 'T')), files, { checkedSchemas }))).toHaveLength(count);
  });

  it.each([
    ['a/all.xsd', 'b/c/own.xsd', 0],
    ['a/b/all.xsd', 'c/own.xsd', 0],
    ['a/b/c/all.xsd', 'own.xsd', 0],
    ['all.xsd', 'a/b/c/own.xsd', 1],
    ['a/b/c/all.txt', 'own.xsd', 1],
  ])('seeks the file that includes it up to two folders above: %s', async (path, location, count) => {
    const text = xsd(el('r', 'T'));
    const project = new Project({ 'a/b/c/own.xsd': text }, { url: `${ROOT}a/b/c/own.xsd` });
    const list = (folder) =>
      [...project.files.texts.keys()].filter((url) => url.replace(/[^/]*$/, '') === folder);
    Object.assign(project.files, { list });
    expect(shown(await project.check(text))).toHaveLength(1);
    project.files.set(path, xsd(`<include schemaLocation="${location}"/>${complex('')}`));
    project.store.invalidate(ROOT + path);
    expect(shown(await project.check(text))).toHaveLength(count);
  });

  const SMALL = simple('Small', restricting('xs:int', '<maxExclusive value="10"/>'));
  it.each([
    ['xs:string', 'whiteSpace', 'preserve replace collapse', 'trim'],
    ['xs:date', 'explicitTimezone', 'required prohibited optional', 'always'],
    ['xs:decimal', 'totalDigits', '1', '0'],
    ['xs:decimal', 'fractionDigits', '0', '-1'],
    ['Small', 'maxExclusive', '10', '1.5'],
    ['Small', 'maxInclusive', '9', '10'],
    ['Small', 'enumeration', '9', '10'],
  ])('has the values of its facets checked: %s, %s', async (base, facet, valid, invalid) => {
    const types = [...valid.split(' '), invalid].map((value) =>
      simple(`T${value}`, restricting(base, `<${facet} value="${value}"/>`)),
    );
    const { wrong, findings } = await own(xsd(SMALL + types.join('')));
    expect([wrong, findings.length]).toEqual([[invalid], 1]);
  });

  it('has its default and fixed values checked', async () => {
    const { wrong } = await own(
      xsd(`${el('a', 'xs:int', 'default="bad1"')}<attribute name="b" type="xs:int"/>
        <element name="c" type="xs:int" fixed="x"><alternative type="xs:int"/></element>
        <complexType name="B"><simpleContent><extension base="xs:int"><attribute ref="b" fixed="bad2"/></extension></simpleContent></complexType>
        <complexType name="D"><simpleContent><restriction base="B"><minInclusive value="bad3"/>
        <attribute name="e"><simpleType>${restricting('xs:date', '<enumeration value="2024-05-31"/><enumeration value="bad4"/>')}</simpleType></attribute>
        </restriction></simpleContent></complexType>`),
    );
    expect(wrong).toEqual(['bad1', 'bad2', 'bad3', 'bad4']);
  });
});

describe('a schema that the settings name', () => {
  const chain = (length: number) =>
    el('r', 'T0') +
    range(length)
      .map((n) => simple(`T${n}`, restricting(n + 1 < length ? `T${n + 1}` : 'xs:int')))
      .join('');
  const union = (count: number) =>
    el('r', 'U') +
    simple('S', restricting('xs:int')) +
    simple('U', `<union memberTypes="${'S '.repeat(count)}"/>`);

  it.each([
    [el('r', 'xs:int', 'default="x"'), 'The default value of r is not a valid xs:int (main.xsd, line 1)'],
    [
      el('r', 'T') + complex('\n<attribute name="a" type="xs:int" fixed="x"/>'),
      'The fixed value of a is not a valid xs:int (main.xsd, line 2)',
    ],
    [
      el('r', 'T') + complex('\r\r<attribute name="a" type="A"/>'),
      'The type A is not defined (main.xsd, line 3)',
    ],
    [
      el('r', 'T') +
        simple('S', restricting('A')) +
        complex('<attribute name="a" type="B"/><attribute name="b" type="S"/>'),
      'The type A is not defined (main.xsd, line 1), and there is 1 more problem',
    ],
    [
      `${el('r', 'T')}\n${simple('S', restricting('A'))}\n${complex('<attribute name="a" type="B"/><attribute name="b" type="S"/><group ref="C"/>')}`,
      'The type A is not defined (main.xsd, line 2), and there are 2 more problems',
    ],
    [
      el('r', 'T') +
        simple('S', restricting('A')) +
        complex('<attribute name="a" type="Other"/><attribute name="b" type="S"/>') +
        '<include schemaLocation="a.xsd"/>',
      'The type Z is not defined (a.xsd, line 3), and there is 1 more problem',
    ],
    [chain(200)],
    [
      chain(201),
      expect.stringContaining('The simpleType T0 is part of a chain of more than 200 definitions'),
    ],
    [union(999)],
    [union(1000), 'The simpleType U is made of more than 2000 types (main.xsd, line 1)'],
  ])('has its faults told in one line, case %#', async (body, ...wanted) => {
    const files = { 'main.xsd': xsd(body), 'a.xsd': xsd(`\n\n${simple('Other', restricting('Z'))}`) };
    expect((await checkAgainst(files, '<r>1</r>')).faults).toEqual(wanted);
  });

  it.each([
    [' \n', 'The file main.xsd is empty'],
    ['<schema/>', 'The file main.xsd is not an XML Schema'],
    [`<a/>${xsd('')}`, 'The file main.xsd is not an XML Schema'],
    [
      xsd(`${el('r')}\n<element>`),
      expect.stringMatching(/^The file main.xsd is not well-formed\. .*\(main.xsd, line 2\)$/),
    ],
    [
      '<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"><import location="none.wsdl"/></definitions>',
      'The schema none.wsdl was not found at /w/',
    ],
  ])('gets a warning if it is %j', async (text, message) => {
    expect((await checkAgainst(text, '<r>1</r>')).warnings).toEqual([message]);
  });

  it('is used, with a warning, if its encoding is in doubt', async () => {
    const project = new Project({ 'main.xsd': '' }, { schemas: [`${ROOT}main.xsd`] });
    Object.assign(project.files, {
      readText: () => ({ ok: true, text: xsd(el('r')), warning: 'It is odd' }),
    });
    expect(await project.check('<r>x</r>')).toMatchObject({
      wrong: ['x'],
      warnings: ['The file main.xsd may be misread. It is odd'],
    });
  });

  const catalog = (body) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${body}`;
  it.each([
    ['schema', xsd(''), undefined],
    ['schema', '<a/>', 'The file f is not an XML Schema'],
    ['schema', '<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"/>', 'The file holds no XML Schema'],
    [
      'schema',
      '<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"><import location="a"/></definitions>',
      undefined,
    ],
    ['schema', undefined, undefined],
    ['catalog', catalog('</catalog>'), undefined],
    ['catalog', catalog('<uri name="a" uri="b"/>'), undefined],
    ['catalog', catalog(''), 'The file is not well-formed'],
    ['catalog', undefined, undefined],
  ] as const)('as a %s is refused or not, case %#', (role, text, reason) => {
    expect(new Project(text ? { f: text } : {}).store.refusalOf(`${ROOT}f`, role, '1.1')).toBe(reason);
  });
});

it.each([
  ['urn:x:a', {}, 'The schema urn:x:a is not read, because no catalog maps it'],
  [
    'ftp://example.org/a.xsd',
    {},
    'The schema ftp://example.org/a.xsd is not read, because it is not a local file',
  ],
  ['https://example.org/a.xsd', {}, 'The schema https://example.org/a.xsd has not been downloaded'],
  ['a.xsd', { url: undefined }, 'The schema a.xsd was not found'],
  ['a.xsd', { trusted: false }, 'Schemas are not read until the workspace is trusted'],
])('the hint %s says why it is not followed', async (location, request, message) => {
  const found = await new Project({}).check(
    `<r ${XSI} xsi:noNamespaceSchemaLocation="${location}"/>`,
    request,
  );
  expect(found.warnings).toEqual([message]);
});

it('the faults of finding schemas come down to one local and one remote problem', () => {
  const remote = (name) => ({ message: `No ${name}`, remoteUrl: name, location: name });
  const moved = [{ location: 'a', url: 'b', replacement: 'c' }];
  const faults = [
    { message: 'Mild', moved },
    remote('x'),
    { message: 'Grave', isWarning: true },
    remote('y'),
    remote('x'),
  ];
  expect(summarize(faults)).toEqual([
    { code: 'schema-problem', severity: 'warning', message: 'Grave, and there is 1 more problem', moved },
    {
      code: 'schema-remote',
      severity: 'info',
      message: 'No x, and there is 1 more remote schema',
      remoteUrls: ['x', 'y'],
      unusedHint: 'x',
    },
  ]);
});
