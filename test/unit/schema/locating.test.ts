import { describe, expect, it } from 'vitest';
import { isAssociated } from '../../../server/src/schema/locating/associations.js';
import { downloadCacheUrl } from '../../../server/src/schema/locating/download-cache.js';
import { readHints } from '../../../server/src/schema/locating/hints.js';
import { resolveLocation } from '../../../server/src/schema/locations.js';
import { element, MemoryFiles, Project, restriction, ROOT, root, schema, schemaFor, XSI } from './support.js';

const INT = schemaFor('urn:t', element('r', 'xs:int'));
const STRING = schemaFor('urn:t', element('r', 'xs:string'));
const PLAIN = '<r xmlns="urn:t">bad</r>';
const REMOTE = 'https://example.org/s/t.xsd';
const SEARCHED = { searchFolders: [ROOT] };
const hinted = (location) => `<r xmlns="urn:t" ${XSI} xsi:schemaLocation="urn:t ${location}">bad</r>`;
const catalog = (entries) =>
  `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;
const FOUND = { wrong: ['bad'], warnings: [] };
const SILENT = { wrong: [], warnings: [] };

describe('hints', () => {
  it.each([
    ['t.xsd', hinted('t.xsd')],
    ['my%20s%C3%A9t/t.xsd', hinted('my sét/t.xsd')],
    ['sub/t.xsd', hinted('sub\\t.xsd')],
    ['file:///C:/s/t.xsd', hinted('C:\\s\\t.xsd')],
    ['t.xsd', `<?xml-model href="t.xsd"?>${PLAIN}`],
    ['t.xsd', `<?xml-model href="gone.rng"?><?xml-model href="t.xsd"?>${PLAIN}`],
    ['t.xsd', `<outer>${hinted('t.xsd')}<r xmlns="urn:t">text</r></outer>`],
    ['file:///lemminx/https/example.org/s/t.xsd', hinted(REMOTE)],
    [downloadCacheUrl(new MemoryFiles({}), REMOTE), hinted(REMOTE)],
  ])('lead to %s from %s', async (path, document) => {
    expect(await new Project({ [path]: INT }).check(document)).toMatchObject(FOUND);
  });

  it('give way to the settings, and come before the workspace', async () => {
    const project = new Project({ 'int.xsd': INT, 'string.xsd': STRING }, SEARCHED);
    const byHint = await project.check(hinted('int.xsd'));
    expect(byHint).toMatchObject(FOUND);
    expect(byHint.schemas.usedUrls()).toEqual([`${ROOT}int.xsd`]);
    expect(await project.check(hinted('gone.xsd'), { schemas: [`${ROOT}int.xsd`] })).toMatchObject(FOUND);
    expect(await project.check(hinted('int.xsd'), { schemas: [`${ROOT}string.xsd`] })).toMatchObject(SILENT);
  });

  it('do not reach another document', async () => {
    const project = new Project({ 't.xsd': INT });
    await project.check(hinted('t.xsd'));
    await project.check(hinted('gone.xsd'));
    expect(await project.check(PLAIN)).toMatchObject(SILENT);
  });

  it('keep two schemas without a namespace apart', async () => {
    const typed = (name, type) => schema(element(name, 'T') + restriction('T', type));
    const project = new Project({ 'a.xsd': typed('a', 'xs:string'), 'b.xsd': typed('b', 'xs:int') });
    const document = `<b ${XSI} xsi:noNamespaceSchemaLocation="b.xsd">bad</b>`;
    expect(await project.check(document, { schemas: [`${ROOT}a.xsd`] })).toMatchObject(FOUND);
  });

  it('ask for a download, unless the workspace has the namespace', async () => {
    const { schemas } = await new Project({}).check(hinted(REMOTE));
    expect(schemas.problems()).toMatchObject([{ code: 'schema-remote', remoteUrls: [REMOTE] }]);
    expect(await new Project({ 't.xsd': INT }, SEARCHED).check(hinted(REMOTE))).toMatchObject(FOUND);
  });

  it('give one warning for a remote import, and none for what it would define', async () => {
    const text = schema(
      `<xs:import namespace="urn:t" schemaLocation="${REMOTE}"/>${element('r', 't:T')}`,
      'xmlns:t="urn:t"',
    );
    const { warnings } = await new Project({ 'm.xsd': text }).check('<r/>', { schemas: [`${ROOT}m.xsd`] });
    expect(warnings).toEqual([`The schema ${REMOTE} has not been downloaded`]);
  });

  it('below the root stop counting once the text no longer has them', async () => {
    const { schemas, warnings } = await new Project({}).check(`<outer>${hinted('gone.xsd')}</outer>`);
    expect(warnings).toHaveLength(1);
    expect(schemas.problems(schemas.takeFaultyHints())).toEqual([]);
  });

  it.each([
    ['urn:a a.xsd\n urn:b b', ['a.xsd', 'b']],
    ['urn:a My Files/a.xsd urn:b b.xsd', ['My Files/a.xsd', 'b.xsd']],
    ['urn:a C:\\A B C\\a.xsd', ['C:\\A B C\\a.xsd']],
    ['a a b b.xsd', ['a', 'b.xsd']],
    ['urn:a', []],
  ])('are read from %j', (pairs, locations) => {
    expect(readHints(pairs, '').map(({ location }) => location)).toEqual(locations);
  });

  it.each([
    ['c:/C#/100%.xsd', 'file:///c:/C%23/100%25.xsd'],
    ['..\\b.xsd#part', 'file:///c%3A/b.xsd'],
    ['\\\\?\\D:\\b.xsd', 'file:///D:/b.xsd'],
    ['file:///D:/b.xsd', 'file:///D:/b.xsd'],
    ['\\Dir\\b.xsd', 'file:///c%3A/Dir/b.xsd'],
    ['/D:/b.xsd', 'file:///D:/b.xsd'],
  ])('resolve the Windows location %s', (location, url) => {
    expect(resolveLocation(location, 'file:///c%3A/docs/a.xml')).toBe(url);
  });

  it('follow a file in another letter case on Windows alone', async () => {
    const follows = async (folder) => {
      const { schemas } = await new Project({}).check(hinted('T.XSD'), { url: `${folder}a.xml` });
      return schemas.dependsOn(`${folder}t.xsd`);
    };
    expect([await follows('file:///c%3A/w/'), await follows(ROOT)]).toEqual([true, false]);
  });
});

describe('catalogs', () => {
  const request = { catalogs: [`${ROOT}c/catalog.xml`] };
  const project = (entries) =>
    new Project({
      'c/catalog.xml': catalog(entries),
      'c/next.xml': catalog('<nextCatalog catalog="catalog.xml"/><uri name="urn:t" uri="s/t.xsd"/>'),
      'c/s/t.xsd': INT,
      'secret.xsd': INT,
    });

  it.each([
    ['<uri name="urn:t" uri="s/t.xsd"/>', PLAIN],
    ['<public publicId="urn:t" uri="s/t.xsd"/>', hinted('gone.xsd')],
    ['<group xml:base="s/"><uri name="urn:t" uri="t.xsd"/></group>', PLAIN],
    ['<nextCatalog catalog="gone.xml"/><nextCatalog catalog="next.xml"/>', PLAIN],
    ['<delegateURI uriStartString="urn:" catalog="next.xml"/>', PLAIN],
    ['<public publicId=" -//A//B \n C " uri="s/t.xsd"/>', hinted('urn:publicid:-:A:B+C')],
    ['<public publicId="a+b::c" uri="s/t.xsd"/>', hinted('urn:publicid:a%2Bb;c')],
    ['<system systemId="my sét.xsd" uri="s/t.xsd"/>', hinted('my%20s%c3%a9t.xsd')],
    ['<uri name="my%20s%C3%A9t.xsd" uri="s/t.xsd"/>', hinted('my sét.xsd')],
    [
      '<delegateSystem systemIdStartString="urn:" catalog="gone.xml"/><nextCatalog catalog="next.xml"/>',
      PLAIN,
    ],
    [`<system systemId="${REMOTE}" uri="s/t.xsd"/>`, hinted(REMOTE)],
    ['<systemSuffix systemIdSuffix="/t.xsd" uri="s/t.xsd"/>', hinted(REMOTE)],
    [
      '<rewriteURI uriStartString="https://" rewritePrefix="x/"/><rewriteSystem systemIdStartString="https://example.org/" rewritePrefix="./"/>',
      hinted(REMOTE),
    ],
  ])('follow %s', async (entries, document) => {
    expect(await project(entries).check(document, request)).toMatchObject(FOUND);
  });

  it('stop after a delegation that fails', async () => {
    const delegation = '<delegateURI uriStartString="urn:" catalog="gone.xml"/>';
    const withNext = project(`${delegation}<nextCatalog catalog="next.xml"/>`);
    expect(await withNext.check(PLAIN, request)).toMatchObject(SILENT);
    const catalogs = [...request.catalogs, `${ROOT}c/next.xml`];
    expect(await project(delegation).check(PLAIN, { catalogs })).toMatchObject(SILENT);
  });

  it('keep a rewritten location inside its folder', async () => {
    const rewriting = project('<rewriteURI uriStartString="urn:s:" rewritePrefix="s/"/>');
    await rewriting.check(hinted('urn:s:../../secret.xsd'), request);
    expect(rewriting.files.read).not.toContain(`${ROOT}secret.xsd`);
  });

  it('pass over an entry for another kind of grammar', async () => {
    expect(await project('<uri name="urn:t" uri="t.rng"/>').check(PLAIN, request)).toMatchObject(SILENT);
  });

  it('are named when they are missing', async () => {
    expect((await new Project({}).check(PLAIN, request)).warnings).toEqual([
      'The catalog catalog.xml was not found',
    ]);
  });
});

describe('file associations', () => {
  it.each([
    ['*.xml', 'file:///w/a/b.xml', true],
    ['**/orders/*.xml', 'file:///w/.x/orders/b%20c.xml', true],
    ['orders/*.{xml,ord}', 'file:///w/a/orders/b.ord', true],
    ['./orders/*.xml', 'file:///w/orders/b.xml', true],
    ['./orders/*.xml', 'file:///w/a/orders/b.xml', false],
    ['b.xml', 'file:///w/ab.xml', false],
    ['/w/*.xml', 'file:///w/b.xml', true],
    ['C:\\data\\*.xml', 'file:///c%3A/data/b.xml', true],
    ['./Orders/*.XML', 'file:///w/orders/b.xml', false],
    ['Orders/*.xml', 'file:///C:/Orders/B.XML', true],
    ['Untitled-*', 'untitled:Untitled-1', true],
    ['./', 'file:///w/b.xml', false],
  ])('match %s with %s: %s', (pattern, url, expected) => {
    expect(isAssociated(url, { pattern, systemId: '', baseUrl: ROOT })).toBe(expected);
  });

  it('bring in the schemas of the patterns that match', async () => {
    const fileAssociations = [
      { pattern: 'other.xml', systemId: `${ROOT}gone.xsd`, baseUrl: ROOT },
      { pattern: '*.xml', systemId: `${ROOT}t.dtd`, baseUrl: ROOT },
      { pattern: 'doc.xml', systemId: `${ROOT}t.xsd`, baseUrl: ROOT },
    ];
    expect(await new Project({ 't.xsd': INT }).check(PLAIN, { fileAssociations })).toMatchObject(FOUND);
  });
});

describe('the workspace', () => {
  const check = (files, document = PLAIN) => new Project(files, SEARCHED).check(document);

  it.each([
    ['an .xsd', { 'a/t.xsd': INT, 'b.xsd': '<not a schema' }],
    ['an .xsd after a long comment', { 't.xsd': `<!--${'x'.repeat(100_000)}-->${INT}` }],
    [
      'a WSDL',
      {
        's.wsdl': `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"><types>${INT}</types></definitions>`,
      },
    ],
    ['copies', { 'a.xsd': INT, 'b.xsd': INT }],
    [
      'the whole, and not its part',
      {
        'a.xsd': schemaFor('urn:t', element('r', 'T')),
        'z.xsd': schemaFor('urn:t', `<xs:include schemaLocation="a.xsd"/>${restriction('T', 'xs:int')}`),
      },
    ],
    [
      'the one that declares the root',
      { 'a.xsd': schemaFor('urn:t', element('other', 'Missing')), 'b.xsd': INT },
    ],
    [
      'an import that names no file',
      {
        'a.xsd': schema(
          '<xs:import namespace="urn:u"/>' + element('r', 'u:T'),
          'targetNamespace="urn:t" xmlns:u="urn:u"',
        ),
        'lib/u.xsd': schemaFor('urn:u', restriction('T', 'xs:int')),
      },
    ],
  ])('has %s', async (_name, files) => {
    expect(await check(files)).toMatchObject(FOUND);
  });

  it('warns when the root may be declared in a part that is missing', async () => {
    const { warnings } = await check({
      't.xsd': schemaFor('urn:t', '<xs:include schemaLocation="gone.xsd"/>'),
    });
    expect(warnings).toEqual([expect.stringContaining('gone.xsd was not found')]);
  });

  it('is not searched for a document without a namespace', async () => {
    expect(await check({ 't.xsd': schema(element('r', 'xs:int')) }, '<r>text</r>')).toMatchObject(SILENT);
  });

  it('with several versions, refuses only what all of them refuse', async () => {
    const version = (type, more) =>
      schemaFor('urn:t', root(element('same', 'xs:int') + element('v', type) + more));
    const files = {
      'v1.xsd': version('xs:date', ''),
      'v2.xsd': version('xs:boolean', element('new', 'xs:int')),
    };
    const document = '<r xmlns="urn:t"><same>a</same><v>2024-01-01</v><v>true</v><v>b</v><new>c</new></r>';
    expect(await check(files, document)).toMatchObject({ wrong: ['a', 'b', 'c'], warnings: [] });
  });

  it('with too many versions, asks for a choice', async () => {
    const files = Object.fromEntries(Array.from({ length: 33 }, (_, index) => [`v${index}.xsd`, INT]));
    expect(await check(files)).toMatchObject({
      wrong: [],
      warnings: [expect.stringContaining('name the one to use')],
    });
  });
});

describe('the store', () => {
  const MAIN = schemaFor('urn:t', `<xs:include schemaLocation="part.xsd"/>${element('r', 'T')}`);
  const part = (type) => schema(restriction('T', type));

  it('reads and compiles once for many documents', async () => {
    const project = new Project({ 'm.xsd': MAIN, 'part.xsd': part('xs:int') }, SEARCHED);
    const results = [await project.check(PLAIN), await project.check(PLAIN, { url: `${ROOT}other.xml` })];
    const [first, second] = results.map(({ findings }) => findings[0].literal.binding.type);
    expect(second).toBe(first);
    expect(project.files.read).toEqual([`${ROOT}m.xsd`, `${ROOT}part.xsd`]);
    expect(project.files.listings).toBe(1);
  });

  it('notices that an included file comes and changes', async () => {
    const project = new Project({ 'm.xsd': MAIN }, { schemas: [`${ROOT}m.xsd`] });
    const { schemas, warnings } = await project.check(PLAIN);
    expect(warnings).toHaveLength(1);
    expect([schemas.dependsOn(`${ROOT}p%61rt.xsd`), schemas.dependsOn(`${ROOT}x.xsd`)]).toEqual([
      true,
      false,
    ]);
    project.files.set('part.xsd', part('xs:int'));
    expect(await project.check(PLAIN)).toMatchObject(FOUND);
    project.files.set('part.xsd', part('xs:string'));
    expect(await project.check(PLAIN)).toMatchObject(SILENT);
  });

  it('lists a folder again for a new file, but not for a changed one', async () => {
    const project = new Project({}, SEARCHED);
    expect((await project.check(PLAIN)).schemas.dependsOn(`${ROOT}t.xsd`)).toBe(true);
    for (const [text, expected] of [
      [schemaFor('urn:other', ''), SILENT],
      [INT, FOUND],
    ] as const) {
      project.files.set('t.xsd', text);
      project.store.invalidate(`${ROOT}t.xsd`);
      expect(await project.check(PLAIN)).toMatchObject(expected);
    }
    expect(project.files.listings).toBe(2);
  });

  it('finds the same faults whatever was checked before', async () => {
    const faulty = restriction('T', 'xs:int', '<xs:length value="1"/>');
    const files = { 't.xsd': schemaFor('urn:t', element('r', 'T') + element('s', 'T') + faulty) };
    const named = { schemas: [`${ROOT}t.xsd`] };
    const used = new Project(files, SEARCHED);
    await used.check('<s xmlns="urn:t">1</s>');
    const { faults } = await new Project(files).check(PLAIN, named);
    expect(faults).toHaveLength(1);
    expect((await used.check(PLAIN, named)).faults).toEqual(faults);
  });

  it('keeps the layout of the download cache', () => {
    expect(downloadCacheUrl(new MemoryFiles({}), 'https://example.org:8443/a/b%20c.xsd?v=1')).toBe(
      'file:///cache/v1/https_example.org_8443/e2c2ed710a83708e-b_c.xsd',
    );
  });
});
