import { describe, expect, test } from 'vitest';
import { EncodedFile } from '../../../server/src/project/encoded-file.js';
import { FileError, fileErrorMessage } from '../../../server/src/project/file-errors.js';
import { fileText } from '../../../server/src/project/file-text.js';
import { describeLeftOut, pickXmlFiles } from '../../../server/src/project/folder-files.js';
import { MemoryFile } from '../../../server/src/project/memory-file.js';
import { refuseOtherFormat } from '../../../server/src/project/other-formats.js';

const fileOf = (bytes: string) => new MemoryFile(Buffer.from(bytes, 'latin1'));
const named = (endings: string) => endings.split(' ').map((ending) => `a.${ending}`);

describe('a folder check', () => {
  const pick = (names: string[], content: string, more = {}) =>
    pickXmlFiles(names, { open: () => fileOf(content), endingsFor: () => [], ...more });
  const NONE = { taken: [], leftOut: [] };

  test('takes what editors know as XML, whatever it holds', async () => {
    const names = named('xml xsd svg csproj fsproj xul xspec gpx xjb drawio');
    expect(await pick(names, 'text')).toEqual({ taken: names, leftOut: [] });
  });

  test('does not count pages, templates, source code or images', async () => {
    expect(await pick(named('HTML vue twig dtd js yaml png jar'), '<a/>')).toEqual(NONE);
  });

  test.each([
    ['\xef\xbb\xbf \r\n\t<a/>', true],
    ['\xfe\xff\0<\0a\0/\0>', true],
    ['<?xml version="1.0"?>', true],
    ['<!-- a -->', true],
    ['\x01<a/>', false],
    ['<?= $a ?>', false],
    ['<? echo 1 ?>', false],
    ['<!ELEMENT a ANY>', false],
    ['<!ATTLIST a>', false],
    ['<1>', false],
  ])('takes %j for the start of XML: %s', async (content, isXml) => {
    expect(await pick(['a.data'], content)).toEqual({ taken: [], leftOut: isXml ? ['a.data'] : [] });
  });

  test('keeps a file that cannot be opened only if its ending may be XML', async () => {
    const open = () => Promise.reject(new FileError('Locked'));
    expect(await pick(['a.plist', 'a.data'], '', { open })).toEqual({ taken: ['a.plist'], leftOut: [] });
  });

  test('opens only the doubtful files, and closes them', async () => {
    const closed = [];
    const open = (name) => Object.assign(fileOf('<a/>'), { close: () => closed.push(name) });
    await pick(named('xml plist png data'), '', { open });
    expect(closed).toEqual(['a.plist', 'a.data']);
  });

  test('lets other work run, and can be cancelled by it', async () => {
    const cancelled = (count: number) => {
      const controller = new AbortController();
      setImmediate(() => controller.abort());
      return pick(Array(count).fill('a.xml'), '', { signal: controller.signal });
    };
    expect((await cancelled(100)).taken).toHaveLength(100);
    await expect(cancelled(1000)).rejects.toMatchObject({ name: 'AbortError' });
  });

  test.each([
    [[], undefined],
    [['a.b.Ids'], '1 file that starts like XML was left out (.ids): S takes it in'],
    [
      ['a.x', 'a.[b]', 'a.y', 'b.y', 'c.y', `a.${'z'.repeat(31)}`],
      '6 files that start like XML were left out (.y, no ending, .x): S takes them in',
    ],
    [
      named('a b c d e f g h i j k l l'),
      '13 files that start like XML were left out (.l, .a, .b, .c, .d, .e, .f, .g, .h, .i, and 2 others): S takes them in',
    ],
  ])('sums up %j', (names, line) => {
    expect(describeLeftOut(names, 'S')).toBe(line);
  });
});

describe('another format', () => {
  test.each([
    ['in/~$a.xlsx', 'x'.repeat(1024), 'lock file'],
    ['in\\~$a.xlsx', 'x', 'lock file'],
    ['a.PLIST', '\xef\xbb\xbf \n{"a": 1}', 'OpenStep or JSON'],
    ['a.plist', '(a, b)', 'OpenStep or JSON'],
    ['a.plist', '/* a */', 'OpenStep or JSON'],
  ])('is seen in %s: %#', (name, content, format) => {
    expect(() => refuseOtherFormat(name, fileOf(content))).toThrow(format);
  });

  test.each([
    ['~$a.xlsx', 'x'.repeat(1025)],
    ['a~$b.xml', 'x'],
    ['~$in/a.xml', 'x'],
    ['a.plist.xml', 'bplist00'],
    ['a.plist', '{{ header }}<plist/>'],
    ['a.plist', '{% if a %}<plist/>'],
    ['a.plist', '<plist>(a)</plist>'],
    ['a.plist', '/a'],
  ])('is not seen in %s: %#', (name, content) => {
    expect(() => refuseOtherFormat(name, fileOf(content))).not.toThrow();
  });
});

describe('UTF-8 that is declared as ISO-8859-1', () => {
  const DECLARATION = '<?xml version="1.0" encoding="ISO-8859-1"?>';
  const problemOf = (text: string) => new EncodedFile('a.xml', '', fileOf(DECLARATION + text)).problem;

  test.each([0, 1, 2, 3, 4, 5, (256 << 10) - DECLARATION.length - 1])('is found after %d bytes', (count) => {
    const start = DECLARATION.length + count;
    expect(problemOf(`${' '.repeat(count)}\xc3\xa9>`)).toEqual({
      ...{ code: 'encoding-mismatch', start, end: start + 2 },
      message: expect.stringMatching(/says ISO-8859-1, but these bytes look like UTF-8/i),
    });
  });

  test('is found although the sample ends inside a character', () => {
    expect(problemOf(`\xc3\xa9 ${'\xc3\xa9'.repeat(140_000)}`)).toMatchObject({ code: 'encoding-mismatch' });
  });

  test.each(['<a/>', '<a>\xc3\xa9 \xe9</a>', '<a>\x80</a>', '<a/>\xe9'])('is not seen in %j', (text) => {
    expect(problemOf(text)).toBeUndefined();
  });
});

test('a small file is read whole up to its limit, if it is text', () => {
  const long = `<a>${'x'.repeat(300_000)}</a>`;
  expect(fileText(fileOf(long), long.length, 'whole')).toStrictEqual({ ok: true, text: long });
  expect(fileText(fileOf(long), long.length - 1, 'whole')).toEqual({
    ok: false,
    reason: 'It is larger than the limit of 300,006 bytes',
  });
  expect(fileText(fileOf('\x89P\0\0\x01'), 9, 'whole')).toEqual({
    ok: false,
    reason: expect.stringContaining('binary'),
  });
  expect(fileText(fileOf('<a>\xef\xbf\xbd</a>'), 99, 'whole')).toStrictEqual({
    ok: true,
    text: '<a>\ufffd</a>',
  });
});

test.each([
  ['EACCES', 'Permission'],
  ['EPERM', 'Permission'],
  ['EBUSY', 'Another program'],
  ['EDQUOT', 'quota'],
  ['EEXIST', 'exists'],
  ['EISDIR', 'a folder'],
  ['ELOOP', 'symbolic links'],
  ['ENAMETOOLONG', 'too long'],
  ['ENOSPC', 'full'],
  ['ENOTDIR', 'not a folder'],
  ['EROFS', 'read-only'],
  ['EMFILE', 'The system reported EMFILE'],
])('the system error %s is explained', (code, words) => {
  expect(fileErrorMessage({ code, syscall: 'open' })).toContain(words);
});

test.each([{ code: 'ERR_INVALID_ARG_TYPE' }, { syscall: 'open' }])('%j is no fault of a file', (fields) => {
  expect(() => fileErrorMessage(Object.assign(new Error('Ours'), fields))).toThrow('Ours');
});
