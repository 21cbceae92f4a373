import { describe, expect, it } from 'vitest';
import { shorten } from '../../../server/src/schema/fault.js';
import { isAssociated } from '../../../server/src/schema/locating/associations.js';
import { Catalogs, readCatalog } from '../../../server/src/schema/locating/catalogs.js';
import { cachedCopyUrls } from '../../../server/src/schema/locating/download-cache.js';
import { FileCache } from '../../../server/src/schema/locating/file-cache.js';
import { readHints } from '../../../server/src/schema/locating/hints.js';
import * as identifiers from '../../../server/src/schema/locating/identifiers.js';
import * as locations from '../../../server/src/schema/locations.js';
import { NameCache } from '../../../server/src/schema/name-cache.js';
import { MemoryFiles, ROOT } from './support.js';

const DOC = 'file:///w/p/doc.xml';
const ON_DRIVE = 'file:///C:/p/doc.xml';
const ON_SHARE = 'file://host/share/p/doc.xml';

describe('locations', () => {
  const CASES: Record<string, unknown[][]> = {
    resolveLocation: [
      [' a.xsd#top ', DOC, 'file:///w/p/a.xsd'],
      [' C:\\s\\a#1?.xsd', DOC, 'file:///C:/s/a%231%3F.xsd'],
      ['\\\\?\\C:\\a.xsd', DOC, 'file:///C:/a.xsd'],
      ['\\\\?\\unc\\host\\s\\a.xsd', DOC, 'file://host/s/a.xsd'],
      ['http://h/x//?/a', DOC, 'http://h/x//?/a'],
      ['100%.xsd', DOC, 'file:///w/p/100%25.xsd'],
      ['a%2.b%20c', DOC, 'file:///w/p/a%252.b%20c'],
      ['/a.xsd', DOC, 'file:///a.xsd'],
      ['/a.xsd', 'file:///c%3A/p/doc.xml', 'file:///c%3A/a.xsd'],
      ['/a.xsd', ON_SHARE, 'file://host/share/a.xsd'],
      ['s/a.xsd', ON_SHARE, 'file://host/share/p/s/a.xsd'],
      ['/D:/a.xsd', ON_DRIVE, 'file:///D:/a.xsd'],
      ['//other/s/a.xsd', ON_SHARE, 'file://other/s/a.xsd'],
      ['/a.xsd', undefined, undefined],
      ['a.xsd', 'untitled:1', undefined],
      ['http://h/a.xsd', 'no url', 'http://h/a.xsd'],
    ],
    isRemote: [
      ['http://h/a', true],
      ['https://h/a', true],
      ['file:///http:/a', false],
    ],
    isUrn: [
      ['URN:a', true],
      ['file:///urn:a', false],
    ],
    mayFollow: [
      ['https://h/a', undefined, true],
      ['file:///a', undefined, true],
      ['file:///a//b', DOC, true],
      ['file:///a', 'https://h/a', false],
      ['file:////host/s/a', DOC, false],
      ['file:///%5Chost/a', DOC, false],
      ['file://host/s/a', ON_SHARE, true],
      ['file://other/s/a', ON_SHARE, false],
      ['file://host//other/a', ON_SHARE, false],
      ['file://host/s/a', undefined, false],
      ['file://host/s/a', 'no url', false],
      ['vfs://host/a', ON_SHARE, false],
      ['vfs://host/a', 'vfs://host/b', true],
    ],
    urlKey: [
      ['file:///w/A%20b', 'file:///w/A b'],
      ['file:///w/A%zz', 'file:///w/A%zz'],
      ['file:///C%3A/A', 'file:///c:/a'],
      ['file:///C:', 'file:///c:'],
      ['file:///C:x/A', 'file:///C:x/A'],
      ['file://Host/Share', 'file://host/share'],
      ['file://wsl.localhost/U/A', 'file://wsl.localhost/U/A'],
      ['file://wsl%24/U/A', 'file://wsl$/U/A'],
      ['zip:file:///C:/A', 'zip:file:///C:/A'],
    ],
    folderName: [
      ['file:///w/a%20b/c.xsd', '/w/a b/'],
      ['file:///C:/s/c.xsd', 'C:/s/'],
      ['zip:file:///s/c.xsd', 'zip:file:///s/'],
    ],
    folderKey: [
      ['file:///w/a', 'file:///w/a/'],
      ['file:///w/a/', 'file:///w/a/'],
    ],
    fileName: [
      ['http://h/s/a%20b.xsd?v=1/2', 'a b.xsd'],
      ['http://h/ns/#top', 'ns'],
    ],
    endingMostLike: [
      [' V2\\A.xsd?x=1 ', ['file:///v1/a.xsd', 'file:///v2/a.xsd'], ['file:///v2/a.xsd']],
      [
        'urn:x:a.xsd',
        ['file:///1/a.xsd', 'file:///2/a.xsd', 'file:///b.xsd'],
        ['file:///1/a.xsd', 'file:///2/a.xsd'],
      ],
      ['a.xsd', ['file:///b.xsd'], []],
    ],
    relativeLocation: [
      ['file:///w/p/a.xsd', DOC, 'a.xsd'],
      ['file:///w/s/a.xsd', DOC, '../s/a.xsd'],
      ['file:///w/p/s/a:b.xsd', DOC, 's/a:b.xsd'],
      ['file:///w/p/my:a.xsd', DOC, './my:a.xsd'],
      ['file:///x/a.xsd', DOC, 'file:///x/a.xsd'],
      ['file:///c:/P/S/a.xsd', ON_DRIVE, 'S/a.xsd'],
      ['file:///w/a.xsd', undefined, 'file:///w/a.xsd'],
    ],
    normalizePublicId: [[' -//A \t\n B//EN ', '-//A B//EN']],
    normalizeUri: [
      [' a%2fb%g1 ', 'a%2Fb%g1'],
      ['a b\t"<>\\^`{|}é', 'a%20b%09%22%3C%3E%5C%5E%60%7B%7C%7D%C3%A9'],
      ['!#$;=?@[]_~', '!#$;=?@[]_~'],
    ],
    // The transcriptions are those of RFC 3151.
    unwrapPublicId: [
      ['URN:publicid:-:A+B;C:EN', '-//A B::C//EN'],
      ['urn:publicid:%2B%3a%2F%3B%27%3F%23%25%41', "+:/;'?#%%41"],
      ['x:urn:publicid:a', undefined],
    ],
  };

  it.each(Object.entries(CASES))('%s', (name, cases) => {
    const call = { ...locations, ...identifiers }[name];
    for (const row of cases) expect(call(...row.slice(0, -1)), String(row)).toEqual(row.at(-1));
  });

  it('are cut in the middle for a message, past 120 characters', () => {
    expect(shorten('a'.repeat(120))).toBe('a'.repeat(120));
    expect(shorten(`${'a'.repeat(60)}--${'b'.repeat(59)}`)).toBe(`${'a'.repeat(60)}…${'b'.repeat(59)}`);
  });
});

it.each([
  ['urn:a a.xsd urn:b', '', ['urn:a=a.xsd']],
  ['urn:a my new file.xsd urn:b b.wsdl', '', ['urn:a=my new file.xsd', 'urn:b=b.wsdl']],
  ['urn:a a.xsd b b.xsd', '', ['urn:a=a.xsd', 'b=b.xsd']],
  ['urn:a a urn:b b.xsd', '', ['urn:a=a', 'urn:b=b.xsd']],
  ['urn:a a.xsd.d b.xsd', '', ['urn:a=a.xsd.d b.xsd']],
  ['urn:a a b c', '', ['urn:a=a', 'b=c']],
  ['one a two b.xsd', '', ['one=a', 'two=b.xsd']],
  ['one my a.xsd', '', ['one=my a.xsd']],
  [`urn:a ${'a '.repeat(19)}b.xsd`, '', [`urn:a=${'a '.repeat(19)}b.xsd`]],
  [`urn:a ${'a '.repeat(20)}b.xsd`, '', ['urn:a=a', ...Array(9).fill('a=a'), 'a=b.xsd']],
  ['', ' my a.xsd ', ['=my a.xsd']],
  ['', ' ', []],
])('the hints %j and %j are %j', (pairs, single, wanted) => {
  expect(readHints(pairs, single).map(({ namespace, location }) => `${namespace}=${location}`)).toEqual(
    wanted,
  );
});

it.each([
  ['*.xml', 'file:///w/.hidden/a.xml', ROOT, true],
  ['p\\*.xml', DOC, ROOT, true],
  ['/w/p/*.xml', DOC, ROOT, true],
  ['/p/*.xml', DOC, ROOT, false],
  ['/p/*.xml', 'vfs://host/p/a.xml', ROOT, true],
  ['/p/*.xml', 'vfs:/p/a.xml', ROOT, true],
  ['/new.xml', 'untitled:new.xml', ROOT, true],
  ['c:/P/*.XML', ON_DRIVE, ROOT, true],
  ['c:/*.xml', 'file:///w/c:/a.xml', ROOT, false],
  ['*.XML', DOC, ROOT, false],
  ['./p/*.xml', DOC, ROOT, true],
  ['./*.xml', DOC, ROOT, false],
  ['./p/*.xml', DOC, 'file:///x/', false],
  ['./p/*.xml', DOC, undefined, false],
  ['/', DOC, ROOT, false],
])('the association %s and the document %s, from %s: %s', (pattern, url, baseUrl, wanted) => {
  expect(isAssociated(url, { pattern, baseUrl, systemId: 'a.xsd' })).toBe(wanted);
});

it.each([
  [
    'https://h.org:8443/s/a b.xsd',
    /^file:\/\/\/cache\/v1\/https_h.org_8443\/[\da-f]{16}-a_b.xsd$/,
    ['https/h.org/8443/s/a%20b.xsd'],
  ],
  ['http://h/a.', /-a_$/, ['http/h/a.']],
  [`http://h/x${'y'.repeat(60)}`, /-y{60}$/, [`http/h/x${'y'.repeat(60)}`]],
  ['http://h/a%5Cb', /-a_b$/, []],
])('a copy of %s is sought in two caches', (url, ours, theirs) => {
  const [first, ...others] = cachedCopyUrls(new MemoryFiles({}), url);
  expect(first).toMatch(ours);
  expect(others).toEqual(theirs.map((path) => `file:///lemminx/${path}`));
});

describe('a catalog', () => {
  const catalog = (entries: string) =>
    `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;
  const open = (texts: Record<string, string>) => {
    const files = new MemoryFiles(texts);
    return new Catalogs(new FileCache(files, (url) => readCatalog(files, url), 10), [`${ROOT}c.xml`]);
  };
  const ID = 'http://h/s/a.xsd';
  const OTHERS = {
    'd.xml': catalog(`<uri name="${ID}" uri="d"/><public publicId="-//A//EN" uri="d"/>`),
    'system.xml': catalog(`<system systemId="${ID}" uri="system"/>`),
    'loop.xml': catalog('<nextCatalog catalog="c.xml"/>'),
  };
  const exact = `<uri name="${ID}" uri="exact"/>`;
  const rewrite = '<rewriteURI uriStartString="http://h/" rewritePrefix="r/"/>';
  const suffix = '<uriSuffix uriSuffix="a.xsd" uri="suffix"/>';
  const delegate = '<delegateURI uriStartString="http://h/" catalog="d.xml"/>';
  const next = (name: string) => `<nextCatalog catalog="${name}.xml"/>`;
  const nested = (depth: number) => '<group>'.repeat(depth) + exact + '</group>'.repeat(depth);

  it.each([
    [delegate + suffix + rewrite + exact, ID, 'exact'],
    [delegate + suffix + rewrite, ID, 'r/s/a.xsd'],
    [delegate + suffix, ID, 'suffix'],
    [next('system') + delegate, ID, 'd'],
    [exact + rewrite + suffix + delegate, 'x:http://h/s/a.xsd.old', undefined],
    [`${rewrite}<rewriteSystem systemIdStartString="http://h/s/" rewritePrefix="long/"/>`, ID, 'long/a.xsd'],
    [rewrite, 'http://h/s\\a.xsd', 'r/s/a.xsd'],
    [`${suffix}<systemSuffix systemIdSuffix="s/a.xsd" uri="long"/>`, ID, 'long'],
    ['<delegateSystem systemIdStartString="http:" catalog="system.xml"/>', ID, 'system'],
    ['<delegatePublic publicIdStartString="-//A" catalog="d.xml"/>', 'urn:publicid:-:A:EN', 'd'],
    [`<delegateURI uriStartString="http:" catalog="none.xml"/>${next('d')}`, ID, undefined],
    [`<delegateURI uriStartString="http:" catalog="none.xml"/>${next('system')}`, ID, 'system'],
    [next('loop') + next('none') + next('d'), ID, 'd'],
    ['<public publicId=" a  b " uri="p"/>', 'a \n b', 'p'],
    ['<system systemId="a b" uri="s"/>', 'a%20b', 's'],
    [
      '<uri name="urn:publicid:a" uri="u"/><system systemId="urn:publicid:a" uri="s"/>',
      'urn:publicid:a',
      undefined,
    ],
    [`<group xml:base="sub/">${exact}</group>`, ID, 'sub/exact'],
    [`<group xml:base="http://[">${exact}</group>`, ID, 'exact'],
    [`<uri uri="a"/><uri name="${ID}"/><uri name="${ID}" uri="http://["/>${suffix}`, ID, 'suffix'],
    [`<uri xmlns="urn:other" name="${ID}" uri="a"/>`, ID, undefined],
    [nested(199), ID, 'exact'],
    [nested(200), ID, undefined],
  ])('maps case %#', (entries, id, path) => {
    const catalogs = open({ 'c.xml': catalog(entries), ...OTHERS });
    expect([catalogs.resolve(id), catalogs.faults]).toEqual([path && ROOT + path, []]);
  });

  it.each([
    ['<catalog/>', 'is not an OASIS XML catalog'],
    ['', 'is not an OASIS XML catalog'],
    [catalog('<uri>'), 'is not well-formed'],
    [' '.repeat(2 * 1024 * 1024 + 1), 'cannot be read. It is too large'],
  ])('has its fault named, case %#', (text, fault) => {
    const catalogs = open({ 'c.xml': text });
    expect(catalogs.faults).toEqual([{ message: `The catalog c.xml ${fault}`, isWarning: true }]);
    expect(catalogs.resolve(ID)).toBeUndefined();
    expect([catalogs.hasLookedAt(`${ROOT}c.xml`), catalogs.hasLookedAt(`${ROOT}d.xml`)]).toEqual([
      true,
      false,
    ]);
  });
});

it('a cache of files reads one again when it changes, is forgotten or has been used least recently', () => {
  const files = new MemoryFiles({ a: '1', b: '1', c: '1' });
  let read = '';
  const cache = new FileCache(files, (url) => (read += url.at(-1)), 2);
  for (const name of 'abacabx') cache.get(ROOT + name);
  files.set('a', '2');
  cache.get(`${ROOT}a`);
  cache.forget(`${ROOT}b`);
  cache.get(`${ROOT}b`);
  expect(read).toBe('abcbab');
});

it('a cache of names keeps namespaces apart, and asks once about each name', () => {
  let calls = 0;
  const cache = new NameCache((namespace, localName) => `${namespace}:${localName} ${++calls}`);
  const names = ['a:x', 'b:x', 'c:x', 'b:y', 'a:x', 'b:x', 'c:x'];
  const answers = names.map((name) => cache.get(name[0], name[2]));
  expect(answers).toEqual(['a:x 1', 'b:x 2', 'c:x 3', 'b:y 4', 'a:x 1', 'b:x 2', 'c:x 3']);
});
