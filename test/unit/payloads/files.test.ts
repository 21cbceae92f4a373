import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { sourceOf } from '../../../server/src/payloads/bytes.js';
import { fileNameBeside, isFileName } from '../../../server/src/payloads/file-names.js';
import {
  nameOfTab,
  nameToOpen,
  nameToSave,
  stageToSave,
  viewerFor,
} from '../../../server/src/payloads/files.js';
import { payloadNames } from '../../../server/src/payloads/names.js';
import { zipEntries } from '../../../server/src/payloads/zip.js';
import { StringSource } from '../../../server/src/xml/text-source.js';

describe('a file name', () => {
  it.each([
    ['C:\\My Files\\~é_(1).docx', true],
    ['../a-b.p7m', true],
    ['a.gz', true],
    [`${'a'.repeat(31)}.pdf`, true],
    [`${'a'.repeat(32)}.pdf`, false],
    ['a.c', false],
    ['a.xhtml', false],
    ['a.7z', false],
    ['a .pdf', false],
    ['a+b.pdf', false],
    ['1:a.pdf', false],
  ])('%j is one: %s', (text, isOne) => expect(isFileName(text)).toBe(isOne));

  it.each([
    [`<data type="b.pdf" name="no name" FileName='a.pdf'>`, 'a.pdf'],
    ['<data file="a.pdf"', 'a.pdf'],
    ['<p><Nome lang="it"> a.pdf </Nome>\n<empty/> <size>b.pdf</size><name>none</name><data>', 'a.pdf'],
    ['<p><nombre>a.pdf</nombre><datei>b.pdf</datei><data>', 'b.pdf'],
    ['<p><nombre>a.pdf</nombre><data>', 'a.pdf'],
    ['<name>a.pdf</name><p><data>', undefined],
    ['<name>a.pdf</name><data>QQ==</data><data>', undefined],
    ['<name>a.pdf</name><p><q/></p><data>', undefined],
    ['<p><name>a.pdf</name></p><data>', undefined],
    ['<!-- <name>a.pdf</name> --><data>', undefined],
    [`<name>a.pdf</name>${' '.repeat(2048)}<data>`, undefined],
    ['<data>', undefined],
  ])('is found beside a value: case %#', (before, name) => {
    const site = {
      source: new StringSource(`${before}QQ==`),
      start: before.length,
      element: { name: { text: 'data' } },
    };
    expect([fileNameBeside(site), fileNameBeside({ ...site, isAttribute: true })]).toEqual([name, undefined]);
  });

  it.each([
    [undefined, 'decoded.bin'],
    ['', 'decoded.bin'],
    ['/a\\b/c.TXT', 'c.TXT'],
    ['a/b\\c', 'c.bin'],
    [' .-a:b* é+(1),=@. .', 'a_b_ é+(1),=@.bin'],
    ['...', 'payload.bin'],
    ['a.1', 'a.1.bin'],
    ['a.abcdefghij', 'a.abcdefghij'],
    ['a.abcdefghijk', 'a.abcdefghijk.bin'],
    [`${'𝐀'.repeat(51)}.pdf`, `${'𝐀'.repeat(50)}.pdf`],
    [`x${'a'.repeat(1000)}`, `${'a'.repeat(50)}.bin`],
    ...['CON', 'prn', 'aux', 'nul', 'com1', 'com²', 'lpt9'].map((device) => [
      `${device}.txt`,
      `${device}_.txt`,
    ]),
    ['nul .a.txt', 'nul_ .a.txt'],
    ['console.txt', 'console.txt'],
    ['icon.txt', 'icon.txt'],
  ])('%j is saved as %j', (wanted, name) => expect(nameToSave(wanted, { ending: 'bin' })).toBe(name));

  it('is numbered if it is taken', () => {
    const [first, second, third] = payloadNames('a.pdf', 'bin');
    expect([first, second, third]).toEqual(['a.pdf', 'a-2.pdf', 'a-3.pdf']);
  });

  it.each([
    [undefined, 'xml', 'decoded.xml'],
    ['a.b.exe', 'pdf', 'a.b.pdf'],
    ['a.gz.csv.GZ', 'txt', 'a.gz.csv'],
    ['a.csv', 'json', 'a.json'],
    ['a.csv.bat', 'txt', 'a.csv.txt'],
    ...'CSV tsv md log yml yaml toml ini conf properties sql css ics vcf edi'
      .split(' ')
      .map((ending) => [`a.${ending}`, 'txt', `a.${ending}`]),
  ])('%j with %s in it is opened as %j', (wanted, ending, name) =>
    expect(nameToOpen(wanted, ending)).toBe(name),
  );

  it.each([
    ['', undefined, 'my.file.txt'],
    ['', 2, 'my.file-2.txt'],
    ['app.yaml', undefined, 'app.yaml'],
    ['db.password', 3, 'db.password-3.txt'],
    ['a/b\\c', undefined, 'a_b_c.txt'],
  ])('of a tab with the title %j and the number %s', (title, number, name) =>
    expect(nameOfTab('my.file.txt', title, number)).toBe(name),
  );
});

it.each([
  ['digits known', true, 0],
  ['digits known', false, 1],
  ['digits-text known', false, 0],
  ['digits known known', false, 1],
  ['digits bytes bytes', false, 2],
  ['digits bytes known-damaged', false, 1],
  ['plain-text-known digits bytes', true, 2],
  ['plain', false, 0],
])('of the stages %j, named: %s, number %d is saved', (kinds, isNamed, index) => {
  const stages = kinds.split(' ').map((kind) => ({
    layer: kind.includes('plain') ? undefined : {},
    extent: kind.includes('damaged') ? 'damaged' : 'whole',
    content: { isKnown: kind.includes('known'), text: kind.includes('text') ? {} : undefined },
  }));
  expect(stages.indexOf(stageToSave(stages, isNamed))).toBe(index);
});

describe('the viewer', () => {
  const zip = (...names) =>
    zipSync(Object.fromEntries(names.map((name) => [name, new Uint8Array(3)])), { level: 0 });
  const viewerOf = (ending, bytes = zip('word/document.xml')) =>
    viewerFor({ content: { ending, head: bytes }, source: sourceOf(bytes) });

  it.each([
    ['editor', 'png jpg gif webp bmp avif ico mp3 wav ogg oga mp4 webm'],
    ['system', 'pdf tif heic odt ods odp odg docx'],
    [undefined, 'exe apng pngx xpdf pdfx jar gzip zipx odf'],
  ])('is the %s for %s', async (viewer, endings) => {
    for (const ending of endings.split(' ')) expect(await viewerOf(ending)).toEqual({ viewer, ending });
  });

  it.each([
    ['zip', ['a', 'ppt/presentation.xml'], 'pptx'],
    ['pptx', ['xl/workbook.xml', 'xl/embeddings/a.bin.png', 'xl/Scripts/a'], 'xlsx'],
    ['xlsx', ['word/document.xml'], 'docx'],
    ['docx', ['constructor'], undefined],
    ...[
      'word/VBAProject.bin',
      'xl/macrosheets/a.xml',
      'word/activeX/a.xml',
      'word/embeddings/ole1.bin',
      'Basic/a.xml',
      'Scripts/a.py',
    ].map((part) => ['odt', ['content.xml', part], undefined]),
  ])('of a %s with the parts %j is the system, as %s', async (ending, parts, office) => {
    expect(await viewerOf(ending, zip(...parts))).toEqual(
      office ? { viewer: 'system', ending: office } : { ending },
    );
  });

  it('is none for an archive that is cut short, or starts with something else', async () => {
    const bytes = zip('word/document.xml');
    for (const broken of [bytes.subarray(0, 40), bytes.with(0, 0x4d)])
      expect(await viewerOf('docx', broken)).toEqual({ ending: 'docx' });
  });

  it("is told an archive's files, unless its directory claims too many", async () => {
    const bytes = Buffer.from(zip('a/', 'a/b'));
    expect(await zipEntries(bytes)).toEqual([{ name: 'a/b', octets: 3 }]);
    for (const fromEnd of [14, 12]) bytes.writeUInt16LE(60_000, bytes.length - fromEnd);
    expect(await zipEntries(bytes)).toBeUndefined();
  });
});
