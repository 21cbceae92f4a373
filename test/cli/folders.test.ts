import { describe, expect, test } from 'vitest';
import { BROKEN, CLEAN, findings, folderWith, schemaOf, xsdlens } from './command.js';

const FILES = {
  'a.xml': CLEAN,
  'model.arxml': BROKEN,
  'sub/other.ARXML': `<?xml version="1.0"?>\n${BROKEN}`,
  'sub/wide.xosc': Buffer.from(`\ufeff${BROKEN}`, 'utf16le'),
  'sub/unnamed': BROKEN,
  'README.md': '<p align="center">Text',
  'page.vue': '<template>',
  'script.inc': '<?php echo 1;',
  'names.ents': '<!ENTITY a "b">',
  'noise.bin': Buffer.from('\x90\x01<?\x02', 'latin1'),
  'notes.txt': 'Text',
  'node_modules/m.arxml': BROKEN,
};
const withEndings = (fileEndings, more = {}) =>
  folderWith({ ...FILES, '.xsdlens.json': JSON.stringify({ fileEndings }), ...more });
const faultyIn = async (folder: string) =>
  (await findings(folder, '.')).map(({ file }) => file.replaceAll('\\', '/'));

describe('files that start like XML under other endings', () => {
  const LINE =
    '4 files that start like XML were left out (.arxml, no ending, .xosc): "fileEndings" in .xsdlens.json takes them in\n';

  test.each(['check', 'check . sub', 'check --format json', 'list', 'canonicalize --check'])(
    'are counted once by "%s"',
    async (command) => {
      const { status, stdout, stderr } = await xsdlens(folderWith(FILES), command);
      expect([status, (stdout + stderr).split(LINE).length - 1]).toEqual([0, 1]);
    },
  );

  test('are not counted if they are named too, and are counted if there is nothing else', async () => {
    const folder = folderWith({ 'a.ids': CLEAN });
    expect((await xsdlens(folder, 'check . a.ids')).stdout).not.toContain('left out');
    expect(await xsdlens(folder, 'check')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('1 file that starts like XML was left out (.ids)'),
    });
  });

  test('are taken in by their ending, even if they are damaged, or all by "*"', async () => {
    const listed = withEndings(['.ArXml'], { 'zero.arxml': '' });
    expect(await faultyIn(listed)).toEqual(['model.arxml', 'sub/other.ARXML', 'zero.arxml']);
    const all = withEndings(['*']);
    expect(await faultyIn(all)).toEqual(['model.arxml', 'sub/other.ARXML', 'sub/unnamed', 'sub/wide.xosc']);
    expect((await xsdlens(all, 'check')).stdout).not.toContain('left out');
  });

  test('follow the settings file that is nearest to each', async () => {
    const folder = withEndings(['.arxml'], { 'sub/.xsdlens.json': '{"fileEndings": [".xosc"]}' });
    expect(await faultyIn(folder)).toEqual(['model.arxml', 'sub/wide.xosc']);
  });

  test.each(['arxml', '*.arxml', '.', '.a, .b', 'sub/.a'])('are not named by %j', async (ending) => {
    const folder = folderWith({
      'a.arxml': CLEAN,
      '.xsdlens.json': JSON.stringify({ fileEndings: [ending] }),
    });
    expect(await xsdlens(folder, 'check')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"xsdlens.fileEndings" takes endings such as ".arxml"'),
    });
  });
});

describe('a named file of another format', () => {
  test.each([
    ['check --fix', 'a.plist', 'bplist00\0\x01', 'a binary property list'],
    ['check --fix', 'a.plist', '// !$*UTF8*$!\n{ a = 1; }', 'OpenStep'],
    ['check', '~$book.xlsx', '\x03Ann  \x03\0A\0n\0n\0', 'lock file'],
    ['list', '~$data.xml', '\x03Ann  \x03\0A\0n\0n\0', 'lock file'],
  ])('gets a note from "%s %s"', async (command, name, content, format) => {
    const { status, stdout, stderr } = await xsdlens(folderWith({ [name]: content }), `${command} ${name}`);
    expect([status, stdout + stderr]).toEqual([0, expect.stringMatching(`info: This is .*${format}`)]);
  });

  test.each([
    ['check', 'a.plist', ''],
    ['check', 'a.plist', 'Not found'],
    ['check', 'a.xml', 'bplist00\0\x01'],
    ['check', '~$a.xml', BROKEN],
    ['canonicalize', 'a.plist', 'bplist00\0\x01'],
  ])('is not made an excuse for "%s %s" with %j', async (command, name, content) => {
    expect((await xsdlens(folderWith({ [name]: content }), `${command} ${name}`)).status).toBe(1);
  });
});

describe('a part of a schema, with no settings file', () => {
  const OWN = 'targetNamespace="urn:t" xmlns="urn:t"';
  const part = (attributes = OWN) => schemaOf('<xs:element name="a" type="T"/>', attributes);
  const TYPE = '<xs:simpleType name="T"><xs:restriction base="xs:int"/></xs:simpleType>';
  const including = (location: string, body = TYPE) =>
    schemaOf(`<xs:include schemaLocation="${location}"/>${body}`, OWN);

  test.each([
    ['beside it', 'p.xsd', { 'p.xsd': part(), 'main.xsd': including('p.xsd') }],
    ['above it', 'in/p.xsd', { 'in/p.xsd': part(), 'main.xsd': including('in/p.xsd') }],
    ['among the checked files', '.', { 'in/p.xsd': part(), 'by/main.xsd': including('../in/p.xsd') }],
    ['that lends it a namespace', 'p.xsd', { 'p.xsd': part(''), 'main.xsd': including('p.xsd') }],
    [
      'two steps away',
      'p.xsd',
      { 'p.xsd': part(), 'mid.xsd': including('p.xsd', ''), 'main.xsd': including('mid.xsd') },
    ],
  ])('may use the names of a whole %s', async (_where, path, files) => {
    expect(await findings(folderWith(files), path)).toEqual([]);
  });

  test.each([
    ['no whole defines', { 'main.xsd': including('p.xsd', '') }],
    [
      'only an unrelated schema defines',
      { 'v2.xsd': schemaOf(`<!-- schemaLocation="p.xsd" -->${TYPE}`, OWN) },
    ],
  ])('is still warned of a name that %s', async (_what, files) => {
    expect(await findings(folderWith({ ...files, 'p.xsd': part() }), '.')).toMatchObject([
      { file: 'p.xsd', severity: 'warning', message: 'The type T is not defined' },
    ]);
  });
});

test('the summary says when a named schema declares nothing in the files', async () => {
  const folder = folderWith({
    's.xsd': schemaOf('<xs:element name="a"/>'),
    'a.xml': '<a/>',
    'b.xml': '<b/>',
  });
  const summaryOf = async (name: string) => (await xsdlens(folder, `check --schema s.xsd ${name}`)).stdout;
  expect(await summaryOf('b.xml')).toContain('No element of these files is declared');
  expect(await summaryOf('a.xml')).not.toContain('--schema');
});
