import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { checkFile } from '../../server/src/index.js';
import { encode } from '../unit/encodings/samples.js';
import {
  BROKEN,
  CLEAN,
  documentOf,
  findings,
  folderWith,
  NOT_CANONICAL,
  schemaOf,
  typed,
  xsdlens,
} from './command.js';

const filesOf = (found) => found.map(({ file }) => file.replaceAll('\\', '/'));

test('the summary counts literals, so that an untyped file does not look checked', async () => {
  const folder = folderWith({ 'a.xml': CLEAN, 'plain.xml': '<a>some text</a>' });
  expect(await xsdlens(folder, 'check a.xml')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Checked 1 literal in 1 file: 0 errors\nOnly values of a known type.*\n$/),
    stderr: '',
  });
  expect((await xsdlens(folder, 'check plain.xml')).stdout).toMatch(
    /Checked 0 literals.*\nNo value had a known type/,
  );
});

test('hints are shown on request, or as the warnings that a setting makes them', async () => {
  const folder = folderWith({
    'a.xml': NOT_CANONICAL,
    'b/a.xml': NOT_CANONICAL,
    'b/.xsdlens.json': '{"canonicalHints": "warning"}',
  });
  expect(await findings(folder, 'a.xml')).toEqual([]);
  expect(await findings(folder, 'a.xml --hints')).toMatchObject([
    { severity: 'hint', fixes: [{ text: '2024-02-03T10:00:00Z' }, {}] },
  ]);
  expect(await findings(folder, 'b')).toMatchObject([{ severity: 'warning', code: 'non-canonical' }]);
  expect((await xsdlens(folder, 'check --hints')).status).toBe(0);
});

describe('paths', () => {
  const names = ['a.xml', 'b.data', 'out/c.xml', 'src/d.gpx', 'src/deep/e.xml', 'src/[f] é.xml'];
  const folder = folderWith({
    '.gitignore': 'out/',
    ...Object.fromEntries(names.map((name) => [name, BROKEN])),
  });

  test.each([
    [[], ['a.xml', 'src/[f] é.xml', 'src/d.gpx', 'src/deep/e.xml']],
    [
      ['b.data', 'out/c.xml', './b.data'],
      ['b.data', 'out/c.xml'],
    ],
    [['**/*.xml'], ['a.xml', 'src/[f] é.xml', 'src/deep/e.xml']],
    [['./src/*.{gpx,xml}'], ['src/[f] é.xml', 'src/d.gpx']],
    [['src/[f] é.xml'], ['src/[f] é.xml']],
    [
      [pathToFileURL(join(folder, 'src/[f] é.xml')).href],
      [join(folder, 'src/[f] é.xml').replaceAll('\\', '/')],
    ],
  ])('%j', async (paths, expected) => {
    expect(filesOf(await findings(folder, paths))).toEqual(expected);
  });

  test('- is standard input', async () => {
    expect(await findings(folder, '-', { input: encode(`\ufeff${BROKEN}`, 'UTF-16LE') })).toMatchObject([
      { file: '-', line: 2 },
    ]);
  });
});

describe('files as people save them', () => {
  const save = (body: string, name, declared: string, prefix = '', lineEnd = '\n') =>
    encode(`${prefix}<?xml version="1.0" encoding="${declared}"?>\n${body}`.replaceAll('\n', lineEnd), name);

  test.each([
    ['UTF-8', 'UTF-8', '\ufeff', '\r\n', 'é😀'],
    ['UTF-16LE', 'UTF-16', '\ufeff', '\r\n', 'é😀'],
    ['UTF-16BE', 'UTF-16', '\ufeff', '\r', 'é😀'],
    ['UTF-16LE', 'UTF-16', '', '\n', 'é😀'],
    ['ISO-8859-1', 'iso-8859-1', '', '\r', 'é'],
    ['windows-1252', 'windows-1252', '', '\r\n', '€“'],
    ['Shift_JIS', 'Shift_JIS', '', '\n', 'ゾソ'],
  ] as const)('%s declared as %s gives what UTF-8 does', async (name, declared, mark, lineEnd, word) => {
    const enumeration = `<xs:restriction base="xs:string"><xs:enumeration value="${word}"/></xs:restriction>`;
    const schema = schemaOf(
      `<xs:element name="w"><xs:simpleType>${enumeration}</xs:simpleType></xs:element>`,
    );
    const body = documentOf(`<w><![CDATA[${word}]]></w><w>${word}x</w>${typed('date', '2023-02-30')}`);
    const run = async (...form: [string, string, string?, string?]) => {
      const folder = folderWith({ 'my é.xml': save(body, ...form), 'my é.xsd': save(schema, ...form) });
      const found = await findings(folder, ['my é.xml', '--schema', 'my é.xsd']);
      const fromLibrary = await checkFile(join(folder, 'my é.xml'), { schemas: [join(folder, 'my é.xsd')] });
      expect(fromLibrary.map((finding) => ({ ...finding, file: 'my é.xml' }))).toEqual(found);
      return found;
    };
    const expected = await run('UTF-8', 'UTF-8');
    expect(expected).toMatchObject([
      { code: 'facet-enumeration' },
      { line: 3, column: 58 + 2 * word.length },
    ]);
    expect(await run(name, declared, mark, lineEnd)).toEqual(expected);
  });

  test('UTF-8 that is declared as ISO-8859-1 gets a warning, however late it shows', async () => {
    const late = `${' '.repeat(600_000)}\n<!--é-->${CLEAN}`;
    const folder = folderWith({
      'a.xml': save(late, 'UTF-8', 'ISO-8859-1'),
      'b.xml': save(late, 'ISO-8859-1', 'ISO-8859-1'),
    });
    expect(await findings(folder, '.')).toMatchObject([
      { file: 'a.xml', line: 3, column: 5, severity: 'warning', code: 'encoding-mismatch' },
    ]);
  });

  test('blank lines before the declaration are one error, and move the lines', async () => {
    const folder = folderWith({ 'a.xml': save(BROKEN, 'windows-1252', 'windows-1252', '\n\n') });
    expect(await findings(folder, 'a.xml')).toMatchObject([
      { line: 3, code: 'xml-syntax' },
      { line: 5, code: 'invalid-date-time' },
    ]);
  });

  test.each([
    [save(BROKEN, 'UTF-8', 'utf-16'), 'says utf-16'],
    [save(BROKEN, 'UTF-16LE', 'UTF-8', '\ufeff'), 'saved as UTF-16LE'],
    [save(`<!-- é -->${BROKEN}`, 'ISO-8859-1', 'UTF-8'), '0xE9 is not valid in UTF-8'],
  ])(
    'a declaration that contradicts the bytes is said, and the values are checked: %#',
    async (bytes, message) => {
      expect(await findings(folderWith({ 'a.xml': bytes }), 'a.xml')).toMatchObject([
        { code: 'xml-encoding', message: expect.stringContaining(message) },
        { code: 'invalid-date-time' },
      ]);
    },
  );
});

describe('a file that cannot be checked', () => {
  const folder = folderWith({
    'empty.xml': '',
    'binary.xml': Buffer.from([0x89, 0x50, 0, 0, 1]),
    'cut.xml': CLEAN.slice(0, -6),
    'z.xml': BROKEN,
  });
  const hasPipes = process.platform !== 'win32';
  if (hasPipes) execFileSync('mkfifo', [join(folder, 'pipe.xml')]);

  test.for([
    ['empty.xml', 1, 'The file is empty'],
    ['binary.xml', 1, 'binary data'],
    ['cut.xml', 1, 'The file ends before'],
    ['none.xml', 2, 'There is no such file'],
    ['pipe.xml', 2, 'not a regular file'],
  ] as const)(
    '%s is never clean, and does not stop the others',
    async ([name, status, message], { skip }) => {
      if (name === 'pipe.xml' && !hasPipes) skip();
      expect(await findings(folder, [name, 'z.xml'])).toMatchObject([
        { file: name, severity: 'error', message: expect.stringContaining(message) },
        { file: 'z.xml' },
      ]);
      for (const command of ['check', 'check --fix', 'list', 'canonicalize --check', 'extract --out out']) {
        const result = await xsdlens(folder, `${command} ${name}`);
        expect([command, result.status]).toEqual([command, status]);
        expect(result.stdout + result.stderr).toContain(message);
      }
    },
  );
});

describe('settings', () => {
  const order = '<order xmlns="urn:shop">0000-01-01</order>';
  const schema = schemaOf('<xs:element name="order" type="xs:date"/>', 'targetNamespace="urn:shop"');

  test('schemas are found by namespace only under a settings file, and flags win over it', async () => {
    const files = { 'data/a.xml': order, 'xsd/shop.xsd': schema };
    expect(await findings(folderWith(files), 'data --xsd-version 1.0')).toEqual([]);
    const folder = folderWith({ ...files, '.xsdlens.json': '{"xsdlens.xsdVersion": "1.0"}' });
    expect(await findings(folder, 'data')).toMatchObject([{ type: 'xs:date', severity: 'error' }]);
    expect((await xsdlens(folder, 'check data --xsd-version 1.1')).status).toBe(0);
  });

  test('rules, severities and comments decide what is reported', async () => {
    const folder = folderWith({
      '.xsdlens.json': '{"types": {"//a/@on": "xs:date"}, "severity": {"invalid-date-time": "warning"}}',
      'a.xml': '<r><!-- xsdlens-ignore --><a on="x"/>\n<a on="y"/></r>',
    });
    expect(await findings(folder, 'a.xml')).toMatchObject([{ line: 2, severity: 'warning' }]);
    expect((await xsdlens(folder, 'check')).status).toBe(0);
  });

  test('a bad one is named with its file and key', async () => {
    const folder = folderWith({ '.xsdlens.json': '{"schemas": 3}', 'a.xml': CLEAN });
    expect(await xsdlens(folder, 'check')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/\.xsdlens\.json: .*xsdlens\.schemas/),
    });
    const unknownType = folderWith({ '.xsdlens.json': '{"types": {"//r": "xs:datetime"}}', 'a.xml': CLEAN });
    expect((await xsdlens(unknownType, 'check')).stdout).toMatch(/warning: .*xs:datetime.*xsdlens\.types/);
  });
});
