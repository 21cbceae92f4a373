import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { unpackGzip } from '../../../server/src/hosts/node/archives/gzip.js';
import { archiveParts } from '../../../server/src/hosts/node/archives/index.js';
import { isArchiveName } from '../../../server/src/project/archives.js';
import { fileErrorMessage } from '../../../server/src/project/file-errors.js';
import { MemoryFile } from '../../../server/src/project/memory-file.js';

const joined = (...pieces) =>
  Buffer.concat(pieces.map((piece) => (typeof piece === 'string' ? Buffer.from(piece, 'latin1') : piece)));
const zeros = (count: number) => Buffer.alloc(count);
const zipOf = (files: Record<string, string | Buffer>) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])), {
      level: 0,
    }),
  );

/** Changes each entry of the central directory. */
function withEntries(zip: Buffer, change: (entry: Buffer, index: number) => void) {
  let index = 0;
  for (let at = zip.indexOf('PK\x01\x02'); at >= 0; at = zip.indexOf('PK\x01\x02', at + 1))
    change(zip.subarray(at), index++);
  return zip;
}

/** The text of each part, or why it cannot be read, by its URL's path. */
async function unpacked(name: string, content: Buffer | MemoryFile) {
  const file = content instanceof MemoryFile ? content : new MemoryFile(content);
  const parts = {};
  for await (const part of archiveParts({ name, url: `file:///${name}`, open: () => file })) {
    const path = part.url.slice('file:///'.length);
    try {
      const bytes = await part.open();
      parts[path] = Buffer.from(bytes.head(bytes.length)).toString();
      bytes.close();
    } catch (error) {
      parts[path] = fileErrorMessage(error);
    }
  }
  return parts;
}

test.each('zip docx docm dotx xlsx xlsm xltx pptx pptm odt ods odp kmz epub mxl gz svgz'.split(' '))(
  '.%s names an archive',
  (ending) => {
    expect([`a.${ending}`, `A.${ending.toUpperCase()}`, `a.${ending}.xml`].map(isArchiveName)).toEqual([
      true,
      true,
      false,
    ]);
  },
);

describe('gzip', () => {
  const [first, last] = [gzipSync('<a>'), gzipSync('</a>')];
  const textOf = async (...pieces) => (await unpacked('a.gz', joined(...pieces)))['a.gz!/a'];
  const BLOCK = 256 << 10;

  test.each([1, 512, 40_000, BLOCK - first.length, BLOCK])('reads a member after %d zeros', async (count) => {
    expect(await textOf(first, zeros(count), last)).toBe('<a></a>');
    expect(await textOf(first, zeros(count), last, zeros(count), 'text')).toBe('<a></a>');
  });

  test('verifies the checksum of a member after zeros', async () => {
    const wrong = Buffer.from(last);
    wrong[wrong.length - 8] ^= 1;
    expect(await textOf(first, zeros(4), wrong)).toMatch(/damaged.*data check/);
    expect(await textOf(first, zeros(4), last.subarray(0, 2))).toMatch(/damaged or cut short/);
  });

  test.each([1, 16_383, 40_000])('does not silently drop a member after %d other bytes', async (count) => {
    expect(await textOf(first, zeros(1), '\n'.repeat(count), last)).toBe(
      'The archive is damaged or cut short (there are stray bytes between two of its members)',
    );
  });

  test.each([
    ['a long extra field', 4, `\x03\x01${'x'.repeat(259)}`],
    ['an empty name', 8, '\0'],
    ['a long comment', 16, `${'x'.repeat(20_000)}\0`],
  ])('finds the end of a member with %s', async (_, flags, fields) => {
    const header = joined(first.subarray(0, 3), Buffer.of(flags), first.subarray(4, 10), fields);
    expect(await textOf(header, first.subarray(10), last, 'text')).toBe('<a></a>');
  });

  test.each([
    ['one member', [gzipSync('x'.repeat(100))]],
    ['two members', [gzipSync('x'.repeat(50)), gzipSync('x'.repeat(50))]],
    ['padded members', [gzipSync('x'.repeat(50)), zeros(3), gzipSync('x'.repeat(50))]],
  ])('the size limit counts all of %s', async (_, pieces) => {
    const file = new MemoryFile(joined(...pieces));
    const whole = await unpackGzip(file, 100);
    whole.close();
    expect(whole.length).toBe(100);
    await expect(unpackGzip(file, 99)).rejects.toThrow('unpacks to more than the limit of 99 bytes');
  });

  test('the size limit counts all the blocks that are unpacked', async () => {
    const member = gzipSync(zeros(BLOCK));
    const file = new MemoryFile(joined(member, member, member));
    await expect(unpackGzip(file, 2 * BLOCK)).rejects.toThrow('the limit of 512 KB');
  });

  test('a sound file is read once', async () => {
    const file = new MemoryFile(gzipSync(zeros(10_000), { level: 0 }));
    let bytesRead = 0;
    const read = file.read.bind(file);
    file.read = (target, position) => ((bytesRead += target.length), read(target, position));
    (await unpackGzip(file)).close();
    expect(bytesRead).toBeLessThan(1.1 * file.length);
  });

  test.each([
    ['logo.SVGZ', 'logo.SVG'],
    ['my%20map.xml.GZ', 'my%20map.xml'],
    ['a.gz.svgz.gz', 'a.gz.svgz'],
    ['a.gz.kmz', 'a.gz.kmz'],
  ])('%s holds %s', async (name, part) => {
    expect(await unpacked(name, first)).toEqual({ [`${name}!/${part}`]: '<a>' });
  });
});

describe('ZIP', () => {
  const two = () => zipOf({ 'a.xml': '<a/>', 'b.xml': '<b/>' });
  const BOTH = { 'a.zip!/a.xml': '<a/>', 'a.zip!/b.xml': '<b/>' };

  test('the size limit counts all XML parts together, and no others', async () => {
    const withSizes = (...sizes: number[]) =>
      withEntries(
        Buffer.from(zipSync({ 'a.xml': zeros(9), 'b.png': zeros(9), 'c.xml': zeros(9) })),
        (entry, index) => entry.writeUInt32LE(sizes[index], 24),
      );
    expect(await unpacked('a.zip', withSizes(2 ** 29, 9, 2 ** 29 + 1))).toEqual({
      'a.zip': "The archive's XML unpacks to more than the limit of 1 GB",
    });
    expect(Object.keys(await unpacked('a.zip', withSizes(2 ** 29, 2 ** 30, 2 ** 29)))).toEqual([
      'a.zip!/a.xml',
      'a.zip!/c.xml',
    ]);
  });

  /** The same archive with a ZIP64 end record, which states `count` entries. */
  function asZip64(zip: Buffer, count: number) {
    const end = zip.subarray(-22);
    const record = joined('PK\x06\x06\x2c', zeros(51));
    const fields = [count, count, end.readUInt32LE(12), end.readUInt32LE(16)];
    fields.forEach((value, index) => record.writeUInt32LE(value, 24 + 8 * index));
    const locator = joined('PK\x06\x07', zeros(12), '\x01', zeros(3));
    locator.writeUInt32LE(zip.length - 22, 8);
    return joined(zip.subarray(0, -22), record, locator, 'PK\x05\x06', zeros(4), '\xff'.repeat(12), zeros(2));
  }

  test('may have 100,000 files', async () => {
    expect(await unpacked('a.zip', asZip64(two(), 100_001))).toEqual({
      'a.zip': 'The archive has more than the limit of 100,000 files',
    });
    expect((await unpacked('a.zip', asZip64(two(), 100_000)))['a.zip']).toMatch(/^The archive is damaged/);
  });

  test.each([
    ['ZIP64 with bytes after it', joined(asZip64(two(), 2), 'text')],
    ['a file with just under 1 MB after it', joined(two(), zeros(2 ** 20 - 22))],
    [
      'a long file with bytes after it',
      joined(zipOf({ 'a.xml': '<a/>', 'b.xml': '<b/>', c: zeros(2000) }), 'x'),
    ],
  ])('the end is found in %s', async (_, zip) => {
    expect(await unpacked('a.zip', zip)).toEqual(BOTH);
  });

  test.each([
    ['more than 1 MB after it', joined(two(), zeros(2 ** 20 - 21)), /^The archive is damaged[^.]*\)$/],
    ['a comment that is cut off', joined(two().subarray(0, -2), '\x09\0abc'), /^The archive is damaged/],
    [
      'strong encryption',
      withEntries(two(), (entry) => entry.writeUInt16LE(0x41, 8)),
      /^The archive is encrypted/,
    ],
    [
      'entries that share their data',
      withEntries(two(), (entry) => [20, 24].forEach((at) => entry.writeUInt32LE(150, at))),
      /its files are longer than it is/,
    ],
  ])('one with %s is refused', async (_, zip, reason) => {
    expect(await unpacked('a.zip', zip)).toEqual({ 'a.zip': expect.stringMatching(reason) });
  });

  test("the parts are the files with XML's endings, at URLs that stay inside", async () => {
    const names = [
      '_rels/.rels',
      'a b.xhtml',
      'a.smil',
      './x/../a..b.xml',
      '..x/x../a.xml',
      'a\\b.xml',
      'a.txt',
    ];
    const zip = zipOf(Object.fromEntries(names.map((name) => [name, '<a/>'])));
    expect(Object.keys(await unpacked('a.zip', zip))).toEqual(
      ['_rels/.rels', 'a%20b.xhtml', 'a.smil', '_/x/_/a..b.xml', '..x/x../a.xml', 'a/b.xml'].map(
        (path) => `a.zip!/${path}`,
      ),
    );
  });

  test.each([
    ['META-INF/manifest.xml', '<m><file-entry full-path="a.xml"><size/></file-entry></m>'],
    ['META-INF/manifest.xml', '<m><other full-path="a.xml"><encryption-data/></other></m>'],
    ['META-INF/manifest.xml', '\0\0\x01'],
    ['META-INF/encryption.xml', '<e><Reference URI="a.xml"/></e>'],
    ['other.xml', '<e><CipherReference URI="a.xml"/></e>'],
  ])('%s with %j does not make it encrypted', async (path, text) => {
    expect(await unpacked('a.zip', zipOf({ [path]: text }))).toEqual({ [`a.zip!/${path}`]: text });
  });
});

test.each([
  ['a.zip', zipOf({ 'a.xml': '<a/>' })],
  ['a.gz', gzipSync('<a/>')],
])('a failing disk is not blamed on %s, which is closed', async (name, content) => {
  let isClosed = false;
  const file = Object.assign(new MemoryFile(content), {
    read() {
      throw Object.assign(new Error('read failed'), { code: 'EIO', syscall: 'read' });
    },
    close: () => (isClosed = true),
  });
  expect([Object.values(await unpacked(name, file)), isClosed]).toEqual([
    ['The disk reported an error'],
    true,
  ]);
});
