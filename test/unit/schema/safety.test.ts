import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkFile } from '../../../server/src/index.js';
import { temporaryFolder } from '../../support/temporary-folder.js';
import {
  checkAgainst,
  element,
  group,
  Project,
  restriction,
  root,
  ROOT,
  schema,
  schemaFor,
  XSI,
} from './support.js';

const naming = (location) => `<r ${XSI} xsi:noNamespaceSchemaLocation="${location}">bad</r>`;
const INT = schema(element('r', 'xs:int'));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

describe('a document', () => {
  it.each([
    'file://host/share/s.xsd',
    '\\\\host\\share\\s.xsd',
    '//host/share/s.xsd',
    'file:////host/share/s.xsd',
    'file:///%5Chost/share/s.xsd',
    '\\\\?\\UNC\\host\\s.xsd',
    'smb://host/s.xsd',
  ])('cannot make us ask about %s, itself or through a schema', async (location) => {
    const project = new Project({ 'via.xsd': schema(`<xs:include schemaLocation="${location}"/>`) });
    for (const named of [location, 'via.xsd'])
      expect((await project.check(naming(named))).warnings).toHaveLength(1);
    expect(project.files.asked.filter((url) => url.includes('host'))).toEqual([]);
  });

  it('cannot reach a local file through a downloaded schema, or a path out of a cache', async () => {
    const project = new Project({
      'file:///lemminx/http/example.org/s.xsd': schema(`<xs:include schemaLocation="${ROOT}t.xsd"/>`),
      't.xsd': INT,
    });
    await project.check(naming('http://example.org/s.xsd'));
    await project.check(naming('http://../../w/t.xsd'));
    await project.check(naming('http://example.org/..%2F..%2F..%2Fw/t.xsd'));
    expect(
      project.files.asked.filter(
        (url) => !/^file:\/\/\/(cache|lemminx)\//.test(url) || /\/\.\.[/%]/.test(url),
      ),
    ).toEqual([]);
  });

  it.each([
    'hunter2',
    '<hunter2 a="hunter2"/>',
    '<a><hunter2></a>',
    '<!DOCTYPE hunter2 [<!hunter2>]>&hunter2;',
  ])('cannot make us echo the file %s', async (secret) => {
    const { warnings } = await new Project({ secret }).check(naming('secret'));
    expect(warnings).toEqual(['The file secret is not an XML Schema']);
  });

  it.skipIf(process.platform === 'win32')('cannot make us wait on a pipe, or read a folder', async () => {
    const folder = temporaryFolder('pipe');
    execFileSync('mkfifo', [join(folder, 'pipe.xsd')]);
    for (const location of ['pipe.xsd', '.']) {
      writeFileSync(join(folder, 'doc.xml'), naming(location));
      expect(await checkFile(join(folder, 'doc.xml'))).toMatchObject([{ code: 'schema-problem' }]);
    }
  });

  it('in an untrusted workspace has no file read for it', async () => {
    const url = `${ROOT}t.xsd`;
    const project = new Project(
      { 't.xsd': INT },
      {
        trusted: false,
        schemas: [url],
        catalogs: [url],
        fileAssociations: [{ pattern: '*', systemId: url, baseUrl: ROOT }],
        searchFolders: [ROOT],
      },
    );
    const { wrong, warnings } = await project.check(`<?xml-model href="t.xsd"?>${naming('t.xsd')}`);
    await project.check(schema('<xs:include schemaLocation="t.xsd"/>'));
    expect({ wrong, warnings }).toEqual({
      wrong: [],
      warnings: ['Schemas are not read until the workspace is trusted'],
    });
    expect([project.files.asked, project.files.listings]).toEqual([[], 0]);
  });
});

describe('limits', () => {
  const chain = (length) =>
    Object.fromEntries(
      Array.from({ length: length + 1 }, (_, index) => [
        index === 0 ? 'main.xsd' : `${index}.xsd`,
        index === length ? INT : schema(`<xs:include schemaLocation="${index + 1}.xsd"/>`),
      ]),
    );
  const extension = (index) =>
    `<xs:complexType name="T${index}"><xs:complexContent><xs:extension base="T${index + 1}"/></xs:complexContent></xs:complexType>`;
  const doubling = (index) =>
    `<xs:group name="g${index}"><xs:sequence>${`<xs:group ref="g${index + 1}" minOccurs="0"/>`.repeat(2)}</xs:sequence></xs:group>`;

  it('allow includes 100 deep', async () => {
    expect(await checkAgainst(chain(100), '<r>bad</r>')).toMatchObject({ wrong: ['bad'], warnings: [] });
  });

  it.each([
    ['more than 100 deep', () => chain(101)],
    ['cannot be read', () => schema(' '.repeat(16 << 20))],
    ['more than 100,000 elements', () => schema('<xs:any/>'.repeat(100_000))],
    [
      'nested more than 200 deep',
      () => schema(root('<xs:choice>'.repeat(5000) + '</xs:choice>'.repeat(5000))),
    ],
    [
      'chain of more than 200',
      () => schema(element('r', 'T0') + times(5000, (i) => restriction(`T${i}`, `T${i + 1}`))),
    ],
    ['chain of more than 200', () => schema(element('r', 'T0') + times(5000, extension))],
    [
      'chain of more than 200',
      () =>
        schema(
          `${element('r', 'T0')}<xs:complexType name="T5000"/>${times(5000, (i) => extension(4999 - i))}`,
        ),
    ],
  ])('refuse with "%s"', async (message, files) => {
    const { wrong, warnings, faults } = await checkAgainst(files(), '<r>text<a/></r>');
    expect({ wrong, said: [...warnings, ...faults] }).toEqual({
      wrong: [],
      said: [expect.stringContaining(message)],
    });
  });

  const including = (count) => times(count, (index) => `<xs:include schemaLocation="${index}.xsd"/>`);

  it('count 2,000 files, and read no more', async () => {
    const parts = Array.from({ length: 2000 }, (_, index) => [
      `${index}.xsd`,
      schema(index < 1998 ? '' : element(`e${index}`, 'xs:int')),
    ]);
    const files = { 'main.xsd': schema(including(2000)), ...Object.fromEntries(parts) };
    expect(await checkAgainst(files, '<r><e1998>bad</e1998><e1999>text</e1999></r>')).toMatchObject({
      wrong: ['bad'],
      warnings: ['The schema has more than 2,000 files, and the rest of it is not read'],
    });
  });

  it('count the elements of a file once for each namespace that includes it', async () => {
    const large = schema(group('g', '<xs:any/>'.repeat(50_000)));
    const warningsUnder = async (body) =>
      (
        await checkAgainst(
          { 'main.xsd': schema(body), 'o.xsd': schemaFor('urn:o', including(1)), '0.xsd': large },
          '<r/>',
        )
      ).warnings;
    expect(await warningsUnder(including(1) + including(1))).toEqual([]);
    expect(
      await warningsUnder(`${including(1)}<xs:import namespace="urn:o" schemaLocation="o.xsd"/>`),
    ).toEqual(['The schema has more than 100,000 elements, and the rest of it is not read']);
  });

  it('are not needed for groups that double at each level', async () => {
    const last = `<xs:group name="g60"><xs:choice>${element('a', 'xs:int')}<xs:any/></xs:choice></xs:group>`;
    const text = schema(root(`${element('b', 'xs:int')}<xs:group ref="g0"/>`) + times(60, doubling) + last);
    const { wrong } = await checkAgainst(text, `<r><b>bad</b>${'<a>1</a>'.repeat(200)}</r>`);
    expect(wrong).toEqual(['bad']);
  });

  it('stop at too many different hints', async () => {
    const { warnings, schemas } = await new Project({}).check(
      `<a>${times(6000, (i) => naming(`${i}.xsd`))}</a>`,
    );
    expect(warnings).toEqual([expect.stringContaining('too many different schema hints')]);
    expect(schemas.dependsOn(`${ROOT}5999.xsd`)).toBe(false);
  });
});

describe('the loader, on random schemas', () => {
  const names = fc.constantFrom('a', 'b', 'r');
  const references = fc.oneof(
    names,
    names,
    fc.constantFrom('xs:int', 'xs:anyType', 'xs:date', 'p:a', '', 'a b', '__proto__'),
  );
  const literals = fc.constantFrom('1', '0', 'unbounded', '-1', '1e99', '', '(', 'true', '2024-01-01');
  const attributes = fc.record(
    {
      name: names,
      ...Object.fromEntries(['type', 'base', 'itemType', 'memberTypes'].map((key) => [key, references])),
      ...Object.fromEntries(['value', 'maxOccurs', 'minOccurs'].map((key) => [key, literals])),
      schemaLocation: fc.constantFrom('main.xsd', 'other.xsd', 'gone.xsd', '', 'http://[', '%'),
      processContents: fc.constantFrom('skip', 'lax'),
    },
    { requiredKeys: ['name', 'base', 'value', 'schemaLocation'] },
  );
  const extra = fc.oneof(
    fc.constant(''),
    fc
      .tuple(
        fc.constantFrom('ref', 'ref', 'substitutionGroup', 'fixed', 'default', 'notQName', 'namespace'),
        references,
      )
      .map(([key, value]) => ` ${key}="${value}"`),
  );
  const PARTICLES = ['element', 'element', 'group', 'any', 'sequence', 'choice', 'all'];
  const BODY = [
    'sequence',
    'choice',
    'all',
    'group',
    'attribute',
    'attributeGroup',
    'anyAttribute',
    'openContent',
  ];
  const DEFINITIONS = [
    'element',
    'element',
    'complexType',
    'simpleType',
    'group',
    'attribute',
    'attributeGroup',
  ];
  const CHILDREN = {
    schema: [...DEFINITIONS, 'include', 'import', 'redefine', 'override', 'defaultOpenContent'],
    redefine: DEFINITIONS,
    override: DEFINITIONS,
    element: ['complexType', 'complexType', 'simpleType', 'alternative'],
    complexType: [...BODY, 'simpleContent', 'complexContent'],
    simpleContent: ['restriction', 'extension'],
    complexContent: ['restriction', 'extension'],
    extension: BODY,
    restriction: ['sequence', 'simpleType', 'enumeration', 'pattern', 'maxLength', 'minInclusive'],
    simpleType: ['restriction', 'list', 'union'],
    attributeGroup: BODY.slice(4),
  };
  const known = new Map();
  const childrenOf = (kind, depth) => {
    const key = `${kind} ${depth}`;
    if (!known.has(key)) {
      const nodes = (CHILDREN[kind] ?? PARTICLES).map((child) =>
        fc
          .tuple(attributes, extra, depth === 0 ? fc.constant('') : childrenOf(child, depth - 1))
          .map(([values, more, content]) => {
            const written = Object.entries(values).map(([name, value]) => ` ${name}="${value}"`);
            return `<xs:${child}${written.filter((_, index) => index !== 1 || !content).join('')}${more}>${content}</xs:${child}>`;
          }),
      );
      known.set(
        key,
        fc.array(fc.oneof(...nodes), { maxLength: kind === 'schema' ? 8 : 3 }).map((all) => all.join('')),
      );
    }
    return known.get(key);
  };
  const damaged = fc
    .tuple(
      childrenOf('schema', 4).map((body) => schema(body)),
      fc.option(fc.tuple(fc.nat(), fc.nat(30)), { freq: 2 }),
    )
    .map(([text, cut]) =>
      cut ? text.slice(0, cut[0] % text.length) + text.slice((cut[0] % text.length) + cut[1]) : text,
    );
  const DOCUMENTS = [
    `<r a="x" b="1"><a>x</a><b><a b="x">1</a><r/></b><a/></r>`,
    `<a ${XSI} xsi:type="b"><b>x</b><b xsi:type="r">2</b><r xsi:type="a" a="x"/></a>`,
  ];

  it('never throws, keeps ranges in the document, and does not depend on earlier checks', async () => {
    const property = fc.asyncProperty(damaged, damaged, async (main, other) => {
      const fresh = () =>
        new Project({ 'main.xsd': main, 'other.xsd': other }, { schemas: [`${ROOT}main.xsd`] });
      const shared = fresh();
      for (const text of [...DOCUMENTS, main]) {
        const results = [await shared.check(text), await fresh().check(text)];
        const [first, second] = results.map(({ findings }) =>
          findings.map(({ message, start, end }) => [message, start, end]),
        );
        expect(first).toEqual(second);
        expect(first.filter(([, start, end]) => start < 0 || start > end || end > text.length)).toEqual([]);
        expect(
          results[0].schemas.problems().filter(({ code }) => code === 'schema-problem').length,
        ).toBeLessThan(2);
      }
    });
    await fc.assert(property, { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 100) });
  });
});
