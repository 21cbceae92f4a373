import { describe, expect, it } from 'vitest';
import { NO_PREFIXES } from '../../../server/src/datatypes/index.js';
import { badValuesIn, inNamespace, Project, ROOT, XS, xsd, XSI } from './support.js';

const el = (name, type = 'xs:int', more = '') => `<element name="${name}" type="${type}" ${more}/>`;
const text = (name) => el(name, 'xs:string');
const r = (particles, attributes = '') =>
  `<element name="r"><complexType><sequence>${particles}</sequence>${attributes}</complexType></element>`;
const simple = (name, body) => `<simpleType name="${name}">${body}</simpleType>`;
const t = (body) => xsd(body, `${inNamespace('urn:t')} xmlns:o="urn:o"`);
const o = (body) => xsd(body, inNamespace('urn:o'));
const doc = (content, attributes = '') => `<r xmlns="urn:t" ${XSI} ${XS} ${attributes}>${content}</r>`;
const catalog = (entries) =>
  `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;
const range = (count: number) => Array.from({ length: count }, (_, index) => index);
const workspace = (files, request = {}) => new Project(files, { searchFolders: [ROOT], ...request });
const versions = (...bodies: string[]) =>
  workspace(Object.fromEntries(bodies.map((body, n) => [`v${n}/s.xsd`, t(body)])));
const tag = (localName: string) => ({
  namespace: 'urn:t',
  localName,
  namespaces: NO_PREFIXES,
  attribute: () => undefined,
});

async function rootTyping(project: Project) {
  return (await project.schemas()).typing([]).child('urn:t', 'r')!.refine!(tag('r'))!;
}

describe('several versions of a schema', () => {
  const typed = (body) => r(el('a', 'S')) + simple('S', body);
  const listing = (value) =>
    typed(`<restriction base="xs:string"><enumeration value="${value}"/></restriction>`);
  const bounded = (facet) =>
    typed(`<restriction base="xs:int"><minExclusive value="0"/><${facet} value="5"/></restriction>`);

  it.each([
    ['of other types', [r(el('a')), r(el('a', 'xs:date'))], doc('<a>1</a><a>2024-05-31</a><a>bad</a>')],
    ['of other values', [listing('x'), listing('y')], doc('<a>x</a><a>y</a><a>bad</a>')],
    [
      'of other facets',
      [bounded('maxInclusive'), bounded('minInclusive')],
      doc('<a>1</a><a>9</a><a>bad</a>'),
    ],
    ['with a facet in one', [r(el('a')), bounded('maxInclusive')], doc('<a>-1</a><a>bad</a>')],
    [
      'of other items',
      [typed('<list itemType="xs:int"/>'), typed('<list itemType="xs:boolean"/>')],
      doc('<a>2 3</a><a>true</a><a>bad</a>'),
    ],
    [
      'of a union and a list',
      [typed('<union memberTypes="xs:int"/>'), typed('<list itemType="xs:int"/>')],
      doc('<a>2 3</a>'),
    ],
    [
      'of other members',
      [typed('<union memberTypes="xs:int xs:time"/>'), typed('<union memberTypes="xs:int xs:date"/>')],
      doc('<a>2024-05-31</a>'),
    ],
    [
      'of more members',
      [typed('<union memberTypes="xs:int"/>'), typed('<union memberTypes="xs:int xs:date"/>')],
      doc('<a>2024-05-31</a>'),
    ],
    ['with a default in one', [r(el('a')), r(el('a', 'xs:int', 'default="1"'))], doc('<a/><a>bad</a>')],
    ['with a child in one', [r(el('a')), r(el('b'))], doc('<a>bad1</a><b>bad2</b>')],
    ['with a child in none', [r('') + el('g'), r('') + el('g')], doc('<g>bad</g>')],
    ['that skips in one', [r(el('a')), r('<any processContents="skip"/>')], doc('<a>x</a>')],
    ['with an attribute in one', [r('', '<attribute name="a" type="xs:int"/>'), r('')], doc('', 'a="x"')],
    ['with order in one', [r(text('a') + el('a')), r(el('a'))], doc('<a>x</a><a>bad</a>')],
    ['under xsi:type', [r(text('a')), r(text('a') + text('b'))], doc('<a xsi:type="xs:int">bad</a>')],
    [
      'of a child that only some have',
      [r(el('c', 'C')) + `<complexType name="C"/>`, r('')],
      doc('<c><a>x</a></c>'),
    ],
  ])('refuse only what all refuse: %s', async (_name, bodies, document) => {
    expect((await versions(...bodies).check(document)).wrong).toEqual(badValuesIn(document));
  });

  it('give one type where they agree, and allow nil or absence only if all do', async () => {
    const both = 'nillable="true" minOccurs="0"';
    const root = await rootTyping(
      versions(r(el('a', 'xs:int', both) + el('b', 'xs:int', both)), r(el('a', 'xs:int', both) + el('b'))),
    );
    const [a, b] = ['a', 'b'].map((name) => root.child('urn:t', name)!.content);
    expect(a).toMatchObject({
      type: { builtIn: 'int' },
      isNillable: true,
      isOptional: true,
      allowsEmpty: false,
    });
    expect(b).toMatchObject({ isNillable: false, isOptional: false });
    expect([root.after, root.refine]).toEqual([undefined, undefined]);
  });

  it.each([
    [32, ['bad'], []],
    [33, [], ['More than 32 schemas define the element r: name the one to use']],
  ])('are compared up to a limit: %i', async (count, wrong, warnings) => {
    expect(await versions(...range(count).map(() => el('r'))).check(doc('bad'))).toMatchObject({
      wrong,
      warnings,
    });
  });

  it('give way to a hint on an element inside', async () => {
    const project = versions(r('<any/>') + text('g'), r('<any/>') + text('g'));
    project.files.set('../x/g.xsd', t(el('g')));
    const { wrong } = await project.check(doc('<g xsi:schemaLocation="urn:t ../x/g.xsd">bad</g><g>x</g>'));
    expect(wrong).toEqual(['bad']);
  });
});

describe('a found schema that lists its versions', () => {
  const listing = (name, facets) =>
    r(
      el('a'),
      `<attribute name="${name}"><simpleType><restriction base="xs:string">${facets}</restriction></simpleType></attribute>`,
    );
  const ONE = '<enumeration value="1.0"/>';
  const refusal = (version) =>
    `The schema s.xsd in the workspace is not used for <r>, because it is not for version ${version}`;

  it.each([
    ...['version', 'Version', 'versao', 'versione', 'schemaVersion', 'SchemaVersion'].map((name) => [
      name,
      ONE,
      '2.0',
      true,
    ]),
    ['release', ONE, '2.0', false],
    ['version', ONE, '10.20.30', true],
    ['version', ONE, '2', false],
    ['version', ONE, 'v2.0', false],
    ['version', ONE, '2.0b', false],
    ['version', '<pattern value="1\\.0|(1\\.1)"/>', '2.0', true],
    ['version', '<pattern value="1\\.\\d"/>', '2.0', false],
    ['version', '<pattern value="\\d\\.1"/>', '2.0', false],
    ['version', '<maxLength value="1"/>', '2.0', false],
  ])('in %s, by %s, is set aside for %s: %s', async (name, facets, version, isSetAside) => {
    const { wrong, warnings, schemas } = await versions(listing(name, facets)).check(
      doc('<a>bad</a>', `${name}="${version}"`),
    );
    expect([wrong, warnings, schemas.usedUrls()]).toEqual(
      isSetAside ? [[], [refusal(version)], []] : [[version, 'bad'], [], [`${ROOT}v0/s.xsd`]],
    );
  });

  it('is set aside with all the others that do', async () => {
    const project = versions(listing('version', ONE), listing('version', '<enumeration value="1.1"/>'));
    expect(await project.check(doc('<a>x</a>', 'version="2.0"'))).toMatchObject({
      wrong: [],
      warnings: [refusal('2.0')],
    });
  });
});

describe('an import without a usable location', () => {
  const main = (location = '') => t(`<import namespace="urn:o" ${location}/>${el('r', 'o:T')}`);
  const type = (base, name = 'T') => o(simple(name, `<restriction base="${base}"/>`));
  const mapped = { 'c.xml': catalog('<uri name="urn:o" uri="lib/o.txt"/>') };
  const CATALOGS = { catalogs: [`${ROOT}c.xml`] };

  it.each([
    ['the only schema', { 'x/o.xsd': type('xs:int') }, {}, true],
    ['independent parts', { 'x/o.xsd': type('xs:int'), 'y/o.xsd': type('xs:int', 'U') }, {}, true],
    ['two versions', { 'x/o.xsd': type('xs:int'), 'y/o.xsd': type('xs:int') }, {}, false],
    ['the version beside it', { 'x/o.xsd': type('xs:string'), 's/o.xsd': type('xs:int') }, {}, true],
    [
      'a catalog first',
      { ...mapped, 'lib/o.txt': type('xs:int'), 's/o.xsd': type('xs:string') },
      CATALOGS,
      true,
    ],
    [
      'another named schema first',
      { ...mapped, 'lib/o.txt': type('xs:string'), 'named.txt': type('xs:int') },
      { ...CATALOGS, schemas: [`${ROOT}s/main.xsd`, `${ROOT}named.txt`] },
      true,
    ],
  ])('takes %s: %#', async (_name, files, request, isTyped) => {
    const project = workspace(
      { 's/main.xsd': main(), ...files },
      { schemas: [`${ROOT}s/main.xsd`], ...request },
    );
    expect(await project.check(doc('bad'))).toMatchObject({ wrong: isTyped ? ['bad'] : [], warnings: [] });
  });

  it('names the file that a catalog maps it to, if that is missing', async () => {
    const files = { 'main.xsd': main(), 'c.xml': catalog('<uri name="urn:o" uri="o.xsd"/>') };
    const { warnings } = await new Project(files, { ...CATALOGS, schemas: [`${ROOT}main.xsd`] }).check(
      doc('1'),
    );
    expect(warnings).toEqual(['The schema o.xsd was not found at /w/']);
  });
});

describe('a catalog that maps to a missing file', () => {
  const check = (entries, document, files = {}) =>
    new Project({ 'c.xml': catalog(entries), ...files }, { catalogs: [`${ROOT}c.xml`] }).check(document);

  it.each([
    ['s.xsd', ['bad'], []],
    ['none.xsd', [], ['The schema gone.xsd was not found at /w/']],
    ['https://example.org/s.xsd', [], ['The schema https://example.org/s.xsd has not been downloaded']],
  ])('leaves the location %s itself to be tried', async (location, wrong, warnings) => {
    const document = doc('bad', `xsi:schemaLocation="urn:t ${location}"`);
    const found = await check('<uriSuffix uriSuffix=".xsd" uri="gone.xsd"/>', document, {
      's.xsd': t(el('r')),
    });
    expect(found).toMatchObject({ wrong, warnings });
  });

  it.each([
    ['gone.xsd', ['The schema gone.xsd was not found at /w/']],
    ['gone.xsd.rng', []],
  ])('for a namespace is told of, if %s is a schema', async (name, warnings) => {
    expect((await check(`<uri name="urn:t" uri="${name}"/>`, doc('1'))).warnings).toEqual(warnings);
  });
});

describe('named schemas', () => {
  const TOO_MANY = 'The document has too many different schema hints to follow them all';

  it('for the namespace itself come before one that only imports it', async () => {
    const files = {
      'a.xsd': o('<import namespace="urn:t" schemaLocation="old.xsd"/>'),
      'b.xsd': o('<import namespace="urn:t" schemaLocation="new.xsd"/>'),
      'old.xsd': t(text('r')),
      'new.xsd': t(el('r')),
    };
    const wrongUnder = async (...names) =>
      (await new Project(files, { schemas: names.map((name) => `${ROOT}${name}.xsd`) }).check(doc('bad')))
        .wrong;
    expect([await wrongUnder('a', 'new'), await wrongUnder('b', 'a'), await wrongUnder('a', 'b')]).toEqual([
      ['bad'],
      ['bad'],
      [],
    ]);
  });

  it('keep the workspace out of their namespace', async () => {
    const project = workspace(
      { 'a.txt': t(r('<any/>')), 'b.xsd': t(el('g')) },
      { schemas: [`${ROOT}a.txt`] },
    );
    expect((await project.check(doc('<g>x</g>'))).wrong).toEqual([]);
  });

  it('leave a local declaration in force under a new hint', async () => {
    const project = new Project(
      { 'a.xsd': t(r(el('a'))), 'o.xsd': o(el('g')) },
      { schemas: [`${ROOT}a.xsd`] },
    );
    expect((await project.check(doc('<a xsi:schemaLocation="urn:o o.xsd">bad</a>'))).wrong).toEqual(['bad']);
  });

  it('excuse a stale hint for a namespace that another hint brings', async () => {
    const found = await new Project({ 's.xsd': t(el('r')) }).check(
      doc('bad', 'xsi:schemaLocation="urn:t none.xsd urn:t s.xsd"'),
    );
    expect(found).toMatchObject({ wrong: ['bad'], warnings: [] });
  });

  it.each([
    [200, []],
    [201, [TOO_MANY]],
  ])('may be %i in one start tag', async (count, warnings) => {
    const hints = `xsi:schemaLocation="${'urn:t s.xsd '.repeat(count)}"`;
    expect(await new Project({ 's.xsd': t(el('r')) }).check(doc('bad', hints))).toMatchObject({
      wrong: ['bad'],
      warnings,
    });
  });

  it.each([
    [200, []],
    [201, [TOO_MANY]],
  ])('may be %i different ones in a document', async (count, warnings) => {
    const project = new Project(Object.fromEntries(range(count).map((n) => [`${n}.xsd`, t(el('g'))])));
    const found = await project.check(
      doc(
        range(count)
          .map((n) => `<g xsi:schemaLocation="urn:t ${n}.xsd">1</g>`)
          .join(''),
      ),
    );
    expect(found.warnings).toEqual(warnings);
  });

  it.each(['dtd', 'RNG', 'rnc', 'sch', 'nvdl', 'dtd.xsd'])(
    'come from no association with a .%s',
    async (ending) => {
      const fileAssociations = [{ pattern: '*.xml', systemId: `${ROOT}a.${ending}`, baseUrl: ROOT }];
      const { warnings } = await new Project({}, { fileAssociations }).check('<r/>');
      expect(warnings).toHaveLength(ending.endsWith('xsd') ? 1 : 0);
    },
  );
});

describe('the workspace', () => {
  it.each([
    ['after a long comment', { 's.xsd': `<!--${' '.repeat(70_000)}-->${t(el('r'))}` }],
    ['with space around its namespace', { 's.xsd': xsd(el('r'), 'targetNamespace=" urn:t "') }],
    [
      'as the second of a WSDL',
      {
        's.wsdl': `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"><types>${o('')}${t(el('r'))}</types></definitions>`,
      },
    ],
    [
      'in a part without a namespace',
      { 's.xsd': t('<include schemaLocation="p.xsd"/>'), 'p.xsd': xsd(el('r')) },
    ],
    [
      'in parts that include each other',
      {
        's.xsd': t('<include schemaLocation="p.xsd"/>'),
        'p.xsd': t(`<include schemaLocation="s.xsd"/>${el('r')}`),
      },
    ],
    [
      'in a part that needs its whole',
      {
        'a.xsd': t(el('r', 'S')),
        'z.xsd': t(`<include schemaLocation="a.xsd"/>${simple('S', '<restriction base="xs:int"/>')}`),
      },
    ],
  ])('has a schema %s', async (_name, files) => {
    expect(await workspace(files).check(doc('bad'))).toMatchObject({ wrong: ['bad'], warnings: [] });
  });

  it.each(['2000/09/xmldsig#', '2009/xmldsig11#', '2001/04/xmlenc#', '2009/xmlenc11#', 'other'])(
    "has no say on %s through one format's copy",
    async (path) => {
      const namespace = `http://www.w3.org/${path}`;
      const project = workspace({
        's.xsd': xsd(el('r', 'xs:int', 'fixed="1"') + el('s'), inNamespace(namespace)),
      });
      expect((await project.check(`<r xmlns="${namespace}">2</r>`)).wrong).toHaveLength(
        path === 'other' ? 1 : 0,
      );
    },
  );

  it.each([
    ['in/new.xsd', 'text', 2],
    ['in/.gitignore', 'text', 2],
    ['in/sub', undefined, 2],
    ['', undefined, 2],
    ['in/s.xsd', undefined, 2],
    ['in/s.xsd', 'text', 1],
    ['in/notes.txt', 'text', 1],
    ['out/new.xsd', 'text', 1],
  ])('is listed again or not when %j becomes %s', async (path, content, listings) => {
    const project = new Project({ 'in/s.xsd': t('') }, { searchFolders: [`${ROOT}in/`] });
    await project.schemas();
    if (content) project.files.set(path, content);
    else project.files.texts.delete(ROOT + path);
    project.store.invalidate(ROOT + path);
    await project.schemas();
    expect(project.files.listings).toBe(listings);
  });

  it('notices that a schema moves to another namespace', async () => {
    const project = workspace({ 's.xsd': o(el('r')) });
    expect((await project.check(doc('bad'))).wrong).toEqual([]);
    project.files.set('s.xsd', t(el('r')));
    project.store.invalidate(`${ROOT}s.xsd`);
    expect((await project.check(doc('bad'))).wrong).toEqual(['bad']);
  });

  it.each([
    [doc('1'), ['s.xsd', 'c.xml', 'new.XSD', 'new.wsdl']],
    [doc('1', 'xsi:schemaLocation="urn:t s.xsd"'), ['s.xsd', 'c.xml']],
  ])('matters to %s only if it was searched', async (document, wanted) => {
    const files = { 's.xsd': t(el('r')), 'c.xml': catalog('') };
    const { schemas } = await workspace(files, {
      catalogs: [`${ROOT}c.xml`],
      searchFolders: [ROOT, 'file:///y/'],
    }).check(document);
    const paths = ['s.xsd', 'c.xml', 'new.XSD', 'new.wsdl', 'new.txt', '../x/new.xsd'];
    expect(paths.filter((path) => schemas.dependsOn(new URL(path, ROOT).href))).toEqual(wanted);
  });
});

it('a place has the same typing each time, and its bindings say where they come from', async () => {
  const project = new Project(
    {
      's.xsd': t(
        r(
          el('a', 'xs:int', 'nillable="1" fixed="1"'),
          '<attribute name="b" type="xs:int" use="required" default="1"/><attribute ref="g"/>',
        ) + '<attribute name="g" type="xs:int"/>',
      ),
    },
    { schemas: [`${ROOT}s.xsd`] },
  );
  const schemas = await project.schemas();
  expect(schemas.typing([])).toBe(schemas.typing([]));
  expect(schemas.problems()).toEqual([]);
  const rootOf = () => schemas.typing([]).child('urn:t', 'r')!.refine!(tag('r'))!;
  const root = rootOf();
  expect(rootOf()).toBe(root);
  expect(root.child('urn:t', 'a')!.content).toMatchObject({
    source: { kind: 'schema', name: 's.xsd' },
    isNillable: false,
    allowsEmpty: true,
  });
  expect(root.attribute('', 'b')).toMatchObject({ isOptional: false, allowsEmpty: false });
  expect(root.attribute('urn:t', 'g')).toMatchObject({ isOptional: true });
  expect(root.after).toBeUndefined();
});

it.each([
  ['<any/><any/>', false],
  ['<any/><any processContents="skip"/>', true],
  [el('a') + el('a'), false],
  [el('a') + text('a'), true],
  [`${el('a')}<any/>`, true],
  [`${el('a')}<any namespace="##other"/>`, false],
  ['<element ref="r"/><any/>', false],
])('the order of the children in %s is followed: %s', async (particles, isFollowed) => {
  expect((await rootTyping(versions(r(particles)))).after !== undefined).toBe(isFollowed);
});
