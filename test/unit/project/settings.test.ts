import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { folderUrl, localPath } from '../../../server/src/hosts/node/locations.js';
import { PathSettingsFiles } from '../../../server/src/hosts/node/paths.js';
import { checkSettings } from '../../../server/src/project/check-settings.js';
import { locationUrl } from '../../../server/src/project/locations.js';
import { mergeSettings } from '../../../server/src/project/settings.js';
import { DEFAULT_SEVERITY } from '../../../shared/src/problem.js';
import { DEFAULT_SETTINGS } from '../../../shared/src/protocol.js';
import { folderWith } from './folder.js';

const read = (content: string | Uint8Array) =>
  new PathSettingsFiles().forFolder(folderWith({ '.xsdlens.json': content }))!;

const WRONG = [
  [{ xsdVersion: 1.1 }, '"xsdlens.xsdVersion" must be "1.0" or "1.1"'],
  [{ 'xsdlens.schemas': 'a.xsd' }, '"xsdlens.schemas" must be an array of paths'],
  [{ catalogs: ['a.xml', 3] }, '"xsdlens.catalogs" takes paths, and item 2 is none'],
  [{ fileAssociations: [{ pattern: '*' }] }, '"xsdlens.fileAssociations" takes objects'],
  [{ severity: { 'long-yaer': 'off' } }, '"xsdlens.severity" has a fault at "long-yaer"'],
  [{ severity: { 'long-year': 'fatal' } }, 'It must be "error", "warning", "info", "hint" or "off"'],
  [{ types: { '//a': 3 } }, '"xsdlens.types" has a fault at "//a"'],
  [{ 'inlayHints.binary': 'yes' }, '"xsdlens.inlayHints.binary" must be true or false'],
  [{ shemas: [] }, '"xsdlens.shemas" does not exist'],
  [{ constructor: 1 }, '"xsdlens.constructor" does not exist'],
  [{ version: 2 }, '"version" must be 1'],
  [[], 'must be a JSON object'],
] as const;

describe('a settings file', () => {
  test('takes comments, a mark, a version and either spelling of a key', () => {
    const text =
      '\ufeff{ // ours\n "version": 1, "$schema": "x", "xsdlens.xsdVersion": "1.0", "schemas": ["a.xsd",], }';
    const expected = { settings: { xsdVersion: '1.0', schemas: ['a.xsd'] }, problems: [] };
    expect(read(text)).toMatchObject(expected);
    expect(read(Buffer.from(text, 'utf16le'))).toMatchObject(expected);
  });

  test('may be empty', () => {
    expect(read('')).toMatchObject({ settings: {}, problems: [] });
  });

  test.each([
    ...WRONG,
    [{ types: { '//a[': 'xs:date' } }, '"xsdlens.types" has a fault at "//a["'],
    [{ timeZones: ['Mars/Olympus'] }, '"xsdlens.timeZones" takes IANA names'],
  ])('%j is named with its key', (settings, problem) => {
    expect(read(JSON.stringify(settings)).problems).toEqual([expect.stringContaining(problem)]);
  });

  test('is refused by name when it is in windows-1252', () => {
    expect(read(Buffer.from('{ "schemas": ["München.xsd"] }', 'latin1'))).toMatchObject({
      settings: {},
      problems: [expect.stringMatching(/not in UTF-8.*windows-1252/)],
    });
  });

  test('names the line of a syntax error', () => {
    expect(read('{\r\n"schemas": []\r\n"catalogs": [] }').problems).toEqual([
      'Line 3 is not valid JSON: comma expected',
    ]);
  });

  test('is the nearest one above, and its folder is searched for schemas', () => {
    const root = folderWith({ '.xsdlens.json': '{}', 'a/.xsdlens.json': '{}', 'a/b/c.xml': '' });
    expect(new PathSettingsFiles().forFolder(join(root, 'a/b'))).toMatchObject({
      path: join(root, 'a/.xsdlens.json'),
      searchFolders: [folderUrl(join(root, 'a'))],
    });
  });
});

test("an editor's settings are nested, and what is right in them is kept", () => {
  const raw = {
    inlayHints: { binary: false },
    trace: { server: 'off' },
    timeZones: ['+05:30', 7, 'Asia/Tokyo'],
  };
  expect(checkSettings(raw)).toEqual({
    settings: { 'inlayHints.binary': false, timeZones: ['+05:30', 'Asia/Tokyo'] },
    problems: [expect.stringContaining('item 2')],
  });
});

test('a later layer wins, and each resolves paths from its own folder', () => {
  const merged = mergeSettings([
    {
      baseUrl: 'file:///a/',
      settings: { xsdVersion: '1.0', schemas: ['s.xsd'], severity: { 'long-year': 'off' } },
    },
    undefined,
    {
      baseUrl: 'file:///b/',
      settings: { xsdVersion: '1.1', schemas: ['s.xsd'], severity: { 'xml-limit': 'info' } },
    },
  ]);
  expect(merged).toMatchObject({
    xsdVersion: '1.1',
    schemas: ['file:///b/s.xsd', 'file:///a/s.xsd'],
    severity: { 'long-year': 'off', 'xml-limit': 'info' },
  });
});

test.each([
  ['my schemas/é#1 100%.xsd', 'file:///p/my%20schemas/%C3%A9%231%20100%25.xsd'],
  ['..\\xsd\\a.xsd', 'file:///xsd/a.xsd'],
  ['C:\\My Files\\a.xsd', 'file:///C:/My%20Files/a.xsd'],
  ['file:///c%3A/a.xsd', 'file:///c%3A/a.xsd'],
  ['~/a.xsd', 'file:///home/me/a.xsd'],
  ['memfs:/a.xsd', 'memfs:/a.xsd'],
  ['/etc/xml/catalog', 'file:///etc/xml/catalog'],
  ['https://example.org/a.xsd', 'https://example.org/a.xsd'],
])('the location %s is %s', (location, url) => {
  expect(locationUrl(location, 'file:///p/', 'file:///home/me/')).toBe(url);
});

test.each([
  'file://server/share/a.xsd',
  'file:////server/share/a.xsd',
  locationUrl('\\\\server\\share\\a.xsd', 'file:///p/')!,
  'file:///a%00.xsd',
  'https://example.org/a.xsd',
  'a.xsd',
])('%s is no local path', (url) => {
  expect(localPath(url)).toBeUndefined();
});

describe('the JSON schema', () => {
  const schema = JSON.parse(readFileSync('docs/xsdlens.schema.json', 'utf8'));
  const validate = new Ajv({ strict: false }).compile(schema);

  test('has each setting in both spellings, with its default', () => {
    const keys = Object.keys(DEFAULT_SETTINGS);
    const expected = ['$schema', 'version', ...keys, ...keys.map((key) => `xsdlens.${key}`)];
    expect(Object.keys(schema.properties).sort()).toEqual(expected.sort());
    expect(Object.fromEntries(keys.map((key) => [key, schema.properties[key].default]))).toEqual(
      DEFAULT_SETTINGS,
    );
    expect(validate(DEFAULT_SETTINGS)).toBe(true);
  });

  test('has each code', () => {
    expect(schema.properties.severity.propertyNames.enum).toEqual(Object.keys(DEFAULT_SEVERITY));
  });

  test.each(WRONG)('refuses %j too', (settings) => {
    expect(validate(settings)).toBe(false);
  });
});

test.each([
  [
    'timeZones',
    ['Z', '-00:00', '+09:59', '+13:59', '-14:00', 'UTC'],
    ['+14:01x', '+5:30', 'x+05:30', '+05:60', ''],
  ],
  ['fileEndings', ['*', '.a', '.tar.xml'], ['a.b', '.a b', '.a/b', '**', 1]],
  ['schemas', ['a.xsd'], ['', null]],
  ['fileAssociations', [{ pattern: '*', systemId: 'a' }], [{ systemId: 'a' }, { pattern: '*' }, null]],
])('%s keeps %j and drops %j', (key, right, wrong) => {
  expect(checkSettings({ [key]: right })).toEqual({ settings: { [key]: right }, problems: [] });
  expect(checkSettings({ [key]: [...wrong, ...right] })).toEqual({
    settings: { [key]: right },
    problems: [expect.stringMatching(/ takes \w.*, and item 1 is none$/)],
  });
});

test.each([
  [null, {}, []],
  [{ schemas: null, xsdVersion: undefined }, {}, []],
  [{ xsdlens: { inlayHints: { localTime: false } } }, { 'inlayHints.localTime': false }, []],
  [{ 'xsdlens.xsdlens.canonicalHints': 'off' }, { canonicalHints: 'off' }, []],
  [
    { 'my.xsdlens.canonicalHints': 'off', inlayHints: true },
    {},
    ['does not exist', 'the settings are types, schemas'],
  ],
  [{ xsdlens: { xsdlens: { canonicalHints: 'off' } } }, {}, ['does not exist']],
  [{ canonicalHints: 'error' }, {}, ['must be "off", "hint" or "warning"']],
  [{ severity: [] }, {}, ['must be an object']],
  [
    { severity: { x: 'off', 'long-year': 'hint' } },
    { severity: { 'long-year': 'hint' } },
    ['No finding has this code'],
  ],
  [{ types: { '//a': '' } }, { types: {} }, ['The type must be a name']],
])('%j gives the settings %j', (raw, settings, problems) => {
  expect(checkSettings(raw, 'report')).toStrictEqual({
    settings,
    problems: problems.map((problem) => expect.stringContaining(problem)),
  });
});

test("a later layer's rules, catalogs, associations and folders come first", () => {
  const layer = (name: string, types, baseUrl?: string) => ({
    baseUrl,
    searchFolders: [name, 'both'],
    settings: {
      types,
      catalogs: [`/${name}.xml`, 'relative.xml'],
      fileEndings: [`.${name}`],
      fileAssociations: [{ pattern: name, systemId: `/${name}.xsd` }],
    },
  });
  const merged = mergeSettings([
    layer('a', { '//x': 'xs:int', '//y': 'xs:int' }),
    layer('b', { '//y': 'xs:date' }, 'file:///b/'),
    { baseUrl: undefined, settings: {} },
  ]);
  expect({ ...merged, types: Object.entries(merged.types).flat() }).toEqual({
    ...DEFAULT_SETTINGS,
    types: ['//y', 'xs:date', '//x', 'xs:int'],
    catalogs: ['file:///b.xml', 'file:///b/relative.xml', 'file:///a.xml'],
    fileEndings: ['.b', '.a'],
    fileAssociations: [
      { pattern: 'b', systemId: 'file:///b.xsd', baseUrl: 'file:///b/' },
      { pattern: 'a', systemId: 'file:///a.xsd', baseUrl: 'file:///' },
    ],
    searchFolders: ['b', 'both', 'a'],
  });
});

test('a settings file that is no text, or has old line ends and a fault, says so', () => {
  expect(read(Buffer.of(0x89, 0x50, 0, 0, 1)).problems).toEqual([expect.stringContaining('binary')]);
  expect(read('{\r\r"a" 1\n\n}').problems).toEqual(['Line 3 is not valid JSON: colon expected']);
});
