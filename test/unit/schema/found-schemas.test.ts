import { describe, expect, it } from 'vitest';
import {
  attribute,
  element,
  int,
  Project,
  restriction,
  ROOT,
  root,
  schema,
  schemaFor,
  XSI,
} from './support.js';

const SEARCHED = { searchFolders: [ROOT] };
const typed = (type) => schemaFor('urn:t', element('r', type));
const PLAIN = '<r xmlns="urn:t">bad</r>';
const hinted = (location) => `<r xmlns="urn:t" ${XSI} xsi:schemaLocation="urn:t ${location}">bad</r>`;
const check = (files, document, request = {}) => new Project(files, SEARCHED).check(document, request);
const bindingsOf = ({ findings }) => findings.flatMap(({ literal }) => literal?.binding ?? []);

describe('a schema that nobody named', () => {
  it('says so on its bindings, and only to the documents that did not name it', async () => {
    const project = new Project({ 't.xsd': schemaFor('urn:t', root(int('a'), attribute('b'))) }, SEARCHED);
    const areFound = async (hint, request = {}) => {
      const result = await project.check(`<r xmlns="urn:t" ${XSI} ${hint} b="x"><a>x</a></r>`, request);
      return bindingsOf(result).map(({ source }) => source.isFound === true);
    };
    expect(await areFound('')).toEqual([true, true]);
    expect(await areFound('xsi:schemaLocation="urn:t t.xsd"')).toEqual([false, false]);
    expect(await areFound('xsi:schemaLocation="urn:t https://example.org/t.xsd"')).toEqual([true, true]);
    expect(await areFound('', { schemas: [`${ROOT}t.xsd`] })).toEqual([false, false]);
  });

  it.each([
    ['https://example.org/v2/t.xsd', ['bad']],
    ['urn:x:V2/T.XSD', ['bad']],
    ['D:\\old\\v2\\t.xsd', ['bad']],
    ['https://example.org/v1/t.xsd', []],
    ['https://example.org/t.xsd', []],
    ['https://example.org/other.xsd', []],
  ])('is chosen by the end of the hint %s', async (location, wrong) => {
    const files = { 'v1/t.xsd': typed('xs:string'), 'v2/t.xsd': typed('xs:int') };
    expect((await check(files, hinted(location))).wrong).toEqual(wrong);
  });

  it.each([9, 40])('does not judge for %i others', async (count) => {
    const only = (index) => restriction('T', 'xs:string', `<xs:enumeration value="${index}"/>`);
    const version = (index) =>
      schemaFor('urn:t', root(element('k', 'T')) + only(index) + (index ? '' : element('k', 'T')));
    const files = Object.fromEntries(
      Array.from({ length: count }, (_, index) => [`${index}.xsd`, version(index)]),
    );
    const { wrong } = await check(files, '<r xmlns="urn:t"><k>8</k><k>none</k></r>');
    expect(wrong).toEqual(count === 9 ? ['none'] : []);
  });

  it('does not define xml:lang', async () => {
    const narrowed = schema(attribute('lang'), 'targetNamespace="http://www.w3.org/XML/1998/namespace"');
    expect((await check({ 'xml.xsd': narrowed }, '<a xml:lang="en"/>')).findings).toEqual([]);
  });

  describe('and a version number on the root', () => {
    const release = (facet, type) =>
      schemaFor(
        'urn:t',
        root(element('a', type), '<xs:attribute name="version" type="V"/>') +
          restriction('V', 'xs:string', facet),
      );
    const TWO = release('<xs:pattern value="2\\.0"/>', 'xs:int');
    const stating = (version) => `<r xmlns="urn:t" version="${version}"><a>bad</a></r>`;

    it('is set aside if it is for another version', async () => {
      expect((await check({ '2.xsd': TWO }, stating('1.0'))).findings).toMatchObject([
        { severity: 'info', message: expect.stringContaining('not for version 1.0') },
      ]);
    });

    it.each([
      ['fixed="2.0"', []],
      ['type="V"', ['1.0', 'bad']],
    ])('or on an element inside, declared with %s', async (declared, wrong) => {
      const inner = root(int('a'), `<xs:attribute name="version" ${declared}/>`).replace('"r"', '"part"');
      const choice = restriction(
        'V',
        'xs:string',
        '<xs:enumeration value="2.0"/><xs:enumeration value="3.0"/>',
      );
      const files = { 't.xsd': schemaFor('urn:t', root(inner) + choice) };
      const result = await check(files, '<r xmlns="urn:t"><part version="1.0"><a>bad</a></part></r>');
      expect(result.wrong).toEqual(wrong);
      expect(result.warnings).toHaveLength(wrong.length ? 0 : 1);
      expect(result.schemas.problems([])).toEqual([]);
    });

    it('is chosen by that number', async () => {
      const files = { '1.xsd': release('<xs:enumeration value="1.0"/>', 'xs:string'), '2.xsd': TWO };
      expect((await check(files, stating('1.0'))).findings).toEqual([]);
      expect((await check(files, stating('2.0'))).wrong).toEqual(['bad']);
    });

    it('still judges a number that is misspelt, has the wrong shape, or meets a named schema', async () => {
      expect((await check({ '2.xsd': TWO }, stating('2,0'))).wrong).toEqual(['2,0', 'bad']);
      const shaped = release('<xs:pattern value="\\d\\.\\d\\.\\d"/>', 'xs:int');
      expect((await check({ 's.xsd': shaped }, stating('1.0'))).wrong).toEqual(['1.0', 'bad']);
      const named = { schemas: [`${ROOT}2.xsd`] };
      expect((await check({ '2.xsd': TWO }, stating('1.0'), named)).wrong).toEqual(['1.0', 'bad']);
    });
  });
});

describe("one format's copy of the signature schema", () => {
  const DS = 'http://www.w3.org/2000/09/xmldsig#';
  const NARROWED = schemaFor(DS, int('Signature', 'fixed="1"'));
  const importing = (location) =>
    schemaFor(
      'urn:t',
      `<xs:import namespace="${DS}" ${location}/>${root(`<xs:element ref="d:Signature" xmlns:d="${DS}"/>`)}`,
    );
  const signed = (value) => `<r xmlns="urn:t"><Signature xmlns="${DS}">${value}</Signature></r>`;

  it.each([
    ['a format without a schema', {}, []],
    ['a format elsewhere that imports the namespace', { 'b/t.xsd': importing('') }, []],
    ['the format that imports the file', { 'b/t.xsd': importing('schemaLocation="../a/ds.xsd"') }, ['2']],
    ['the format beside it that imports the namespace', { 'a/t.xsd': importing('') }, ['2']],
  ])('is used or not for %s', async (_format, files, wrong) => {
    expect((await check({ 'a/ds.xsd': NARROWED, ...files }, signed(2))).wrong).toEqual(wrong);
  });

  it('is known by a facet too', async () => {
    const facet =
      '<xs:simpleType><xs:restriction base="xs:int"><xs:enumeration value="1"/></xs:restriction></xs:simpleType>';
    const copy = schemaFor(DS, `<xs:element name="Signature">${facet}</xs:element>`);
    expect((await check({ 'a/ds.xsd': copy }, signed(2))).wrong).toEqual([]);
  });

  it.each([{}, { 'b/t.xsd': importing('') }])('leaves the general schema in use, case %#', async (files) => {
    const both = { 'a/ds.xsd': NARROWED, 'w3c/ds.xsd': schemaFor(DS, int('Signature')), ...files };
    expect((await check(both, signed(2))).wrong).toEqual([]);
    expect((await check(both, signed('bad'))).wrong).toEqual(['bad']);
  });
});

describe("a schema that has the root's name in another namespace", () => {
  const FILES = { 't.xsd': typed('xs:int'), 'plain.xsd': schema(int('r')) };
  const findingsOf = async (document, ...names) =>
    (await new Project(FILES).check(document, { schemas: names.map((name) => ROOT + name) })).findings;

  it.each([
    ['<r xmlns="urn:u"/>', 't.xsd', 'the namespace urn:u', 'the namespace urn:t'],
    ['<r/>', 't.xsd', 'no namespace', 'the namespace urn:t'],
    ['<r xmlns="urn:u"/>', 'plain.xsd', 'the namespace urn:u', 'no namespace'],
  ])('gives %s a warning under %s', async (document, name, own, other) => {
    const message = `<r> is in ${own}, but the schema ${name} declares it in ${other}, and so does not check it`;
    expect(await findingsOf(document, name)).toMatchObject([{ severity: 'warning', message }]);
  });

  it('gives an info if only a hint names it', async () => {
    const document = `<r xmlns="urn:u" ${XSI} xsi:schemaLocation="urn:u t.xsd"/>`;
    expect(await findingsOf(document)).toMatchObject([{ severity: 'info' }]);
  });

  it('says nothing if another schema declares the root, or the name differs too', async () => {
    expect(await findingsOf('<r>1</r>', 't.xsd', 'plain.xsd')).toEqual([]);
    expect(await findingsOf('<other/>', 't.xsd')).toEqual([]);
  });
});

describe('a location that leads nowhere', () => {
  it.each([
    ['https://example.org/t.xsd', 'schema-remote'],
    ['urn:x:t.xsd', 'schema-problem'],
    ['gone.xsd', 'schema-problem'],
  ])('is an info in the hint %s, and a warning in the settings', async (location, code) => {
    const problemsOf = async (...args) => (await check({}, ...args)).schemas.problems();
    expect(await problemsOf(hinted(location))).toMatchObject([
      { code, severity: 'info', unusedHint: location },
    ]);
    const named = await problemsOf(PLAIN, { schemas: [new URL(location, ROOT).href] });
    expect(named).toMatchObject([{ code, severity: 'warning' }]);
    expect(named[0].unusedHint).toBeUndefined();
  });

  it('is offered the file of that name, which without a namespace is not used', async () => {
    const files = { 'my schemas/Moved.xsd': schema(int('r')), 'other/moved.xsd': typed('xs:int') };
    const document = `<r ${XSI} xsi:noNamespaceSchemaLocation="moved.xsd">bad</r>`;
    const { schemas, wrong } = await check(files, document, { url: `${ROOT}docs/a.xml` });
    expect(wrong).toEqual([]);
    expect(schemas.problems()[0].moved).toEqual([
      {
        location: 'moved.xsd',
        url: `${ROOT}my%20schemas/Moved.xsd`,
        replacement: '../my%20schemas/Moved.xsd',
      },
    ]);
  });
});

it('a schema beside a document is named if it declares a root that nothing typed', async () => {
  const project = new Project({ 'a.xsd': schemaFor('urn:t', int('other')), 'b.xsd': typed('xs:int') });
  const unusedFor = async (document) =>
    project.store.unusedSchemaAmong((await project.check(document)).schemas, [
      `${ROOT}a.xsd`,
      `${ROOT}b.xsd`,
    ]);
  expect(await unusedFor(PLAIN)).toBe(`${ROOT}b.xsd`);
  expect(await unusedFor(hinted('b.xsd'))).toBeUndefined();
  expect(await unusedFor('<r/>')).toBeUndefined();
});

it('a binding says whether its declaration is nillable or optional', async () => {
  const particles =
    int('plain') +
    int('nil', 'nillable="true"') +
    int('fixed', 'nillable="true" fixed="1"') +
    '<xs:element ref="global" minOccurs="0"/>' +
    int('twice', 'minOccurs="0" nillable="true"') +
    int('twice');
  const attributes =
    attribute('free') + attribute('needed', 'use="required"') + '<xs:attribute ref="g" use="required"/>';
  const text = schema(root(particles, attributes) + int('global', 'nillable="1"') + attribute('g'));
  const document = '<r free="" needed="" g=""><plain/><nil/><fixed>x</fixed><global/><twice/></r>';
  const result = await check({ 't.xsd': text }, document, { schemas: [`${ROOT}t.xsd`] });
  const flags = bindingsOf(result).map(
    ({ isNillable, isOptional }) => (isNillable ? 'n' : '') + (isOptional ? 'o' : ''),
  );
  expect(flags).toEqual(['o', '', '', '', 'n', '', 'no', '']);
});
