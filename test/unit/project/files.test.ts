import { execFileSync } from 'node:child_process';
import { appendFileSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { nodeFiles } from '../../../server/src/hosts/node/files.js';
import { findXmlFiles } from '../../../server/src/hosts/node/walk.js';
import { encode } from '../encodings/samples.js';
import { folderWith } from './folder.js';

const urlOf = (folder: string, name: string) => pathToFileURL(join(folder, name)).href;

describe('nodeFiles', () => {
  test.each([
    ['UTF-16BE', '\ufeff', 'é😀', '<?xml'],
    ['UTF-8', '\ufeff', 'é😀', '<?xml ver'],
    ['windows-1252', '', '€“', '<?xml versio'],
    ['Shift_JIS', '', 'ソ', '<?xml versio'],
  ] as const)('reads %s', (name, mark, content, head) => {
    const text = `<?xml version="1.0" encoding="${name}"?><a>${content}</a>`;
    const url = urlOf(folderWith({ 'é x.xsd': encode(mark + text, name) }), 'é x.xsd');
    expect(nodeFiles().readText(url, 1000)).toEqual({ ok: true, text });
    expect(nodeFiles().readHead(url, 12)).toEqual({ ok: true, text: head });
    expect(nodeFiles().readText(url, 10)).toEqual({
      ok: false,
      reason: expect.stringContaining('limit of 10'),
    });
  });

  test('says when the bytes are not in the declared encoding', () => {
    const url = urlOf(folderWith({ 'a.xsd': Buffer.from('<a>é</a>', 'latin1') }), 'a.xsd');
    expect(nodeFiles().readText(url, 100)).toMatchObject({
      ok: true,
      warning: expect.stringContaining('0xE9'),
    });
  });

  test.skipIf(process.platform === 'win32')(
    'refuses a pipe, a folder and a missing file without blocking',
    () => {
      const folder = folderWith({});
      execFileSync('mkfifo', [join(folder, 'pipe')]);
      for (const [name, reason] of [
        ['pipe', 'not a regular file'],
        ['', 'folder'],
        ['none', 'no such file'],
      ]) {
        expect(nodeFiles().version(urlOf(folder, name))).toBeUndefined();
        expect(nodeFiles().readText(urlOf(folder, name), 100)).toEqual({
          ok: false,
          reason: expect.stringContaining(reason),
        });
      }
    },
  );

  test('has a version that follows the content', () => {
    const folder = folderWith({ 'a.xsd': '<a/>' });
    const url = urlOf(folder, 'a.xsd');
    const before = nodeFiles().version(url);
    appendFileSync(join(folder, 'a.xsd'), '\n');
    expect(nodeFiles().version(url)).not.toBe(before);
  });
});

describe('findXmlFiles', () => {
  const root = folderWith({
    '.git/HEAD': '',
    '.gitignore': 'build/\r\n*.tmp.xml\n/top.xml\n',
    ...Object.fromEntries(
      ['top.xml', 'A.XML', 'b.txt', '._A.XML', 'build/c.xml', 'node_modules/d.xml', '.idea/e.xml']
        .concat('src/top.xml', 'src/f.tmp.xml', 'src/keep.tmp.xml', 'src/g.gpx')
        .map((name) => [name, '<a/>']),
    ),
    'src/.gitignore': '!keep.tmp.xml\n',
  });
  symlinkSync(root, join(root, 'src/loop'), 'junction');
  const find = async (folder: string) =>
    (await findXmlFiles(join(root, folder), () => [])).taken.map((path) =>
      relative(root, path).replaceAll('\\', '/'),
    );

  test.each([
    ['', ['A.XML', 'src/g.gpx', 'src/keep.tmp.xml', 'src/top.xml']],
    ['src', ['src/g.gpx', 'src/keep.tmp.xml', 'src/top.xml']],
    ['build', ['build/c.xml']],
  ])('in %j', async (folder, expected) => {
    expect(await find(folder)).toEqual(expected);
  });

  test("passes over other tools' files", async () => {
    const folder = folderWith({
      'game.gml': '/// <summary>\nx = 1;',
      'board.sch': 'EESchema Schematic File Version 4',
      'binary.plist': 'bplist00\0<a>',
      'data.plist': '<0fbd 7712>',
      'broken.xml': 'text',
      'map.gml': '\ufeff\n<FeatureCollection/>',
      'wide.plist': Buffer.from('\ufeff<?xml version="1.0"?>', 'utf16le'),
    });
    const found = (await findXmlFiles(folder, () => [])).taken.map((path) => relative(folder, path));
    expect(found).toEqual(['broken.xml', 'map.gml', 'wide.plist']);
  });
});
