import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { BROKEN, CLEAN, findings, FIXABLE, folderWith, xsdlens } from './command.js';

const zipOf = (files: Record<string, string>, level = 6) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])), {
      level,
    }),
  );

/** Changes a field of the first entry in the central directory. */
function withEntry(zip: Buffer, change: (entry: Buffer) => void) {
  change(zip.subarray(zip.indexOf('PK\x01\x02')));
  return zip;
}

const BOOK = zipOf({
  'xl/worksheets/sheet1.xml': BROKEN,
  'xl/good.xml': CLEAN,
  'xl/image.png': 'not XML',
  'marker.xml': '',
  'binary.plist': 'bplist00',
  '__MACOSX/._sheet1.xml': 'attributes',
  '../up.xml': FIXABLE,
});

test('check and list read the XML in an archive that is named', async () => {
  const folder = folderWith({ 'book.xlsx': BOOK, 'map.xml.gz': gzipSync(BROKEN), 'plain.docx': BROKEN });
  expect(
    (await findings(folder, 'book.xlsx map.xml.gz plain.docx')).map(({ file, line }) => `${file}:${line}`),
  ).toEqual([
    'book.xlsx!/xl/worksheets/sheet1.xml:2',
    'book.xlsx!/../up.xml:2',
    'map.xml.gz!/map.xml:2',
    'plain.docx:2',
  ]);
  expect((await xsdlens(folder, 'list book.xlsx')).stdout).toContain('book.xlsx!/xl/good.xml:2:');
});

test('a folder check leaves archives alone, and nothing rewrites one', async () => {
  const folder = folderWith({ 'book.xlsx': BOOK, 'a.xml': CLEAN });
  expect((await xsdlens(folder, 'check')).status).toBe(0);
  for (const command of ['check --fix', 'canonicalize --write']) {
    const { status, stderr } = await xsdlens(folder, `${command} book.xlsx`);
    expect([status, stderr]).toEqual([2, expect.stringContaining('An archive is never rewritten')]);
  }
  expect(readFileSync(join(folder, 'book.xlsx'))).toEqual(BOOK);
});

const manifestOf = (path: string) =>
  `<m:manifest xmlns:m="urn:m"><m:file-entry m:full-path="/"/><m:file-entry m:full-path="${path}">` +
  '<m:encryption-data/></m:file-entry></m:manifest>';
const encryptionOf = (path: string) => `<encryption><CipherReference URI="${path}"/></encryption>`;

function withWrongChecksum(member: Buffer) {
  member[member.length - 8] ^= 1;
  return member;
}

test('bytes after the end of an archive are passed over', async () => {
  const zip = zipOf({ 'a.xml': BROKEN });
  const commented = Buffer.concat([zip.subarray(0, -2), Buffer.from('\x04\0note')]);
  const [first, last] = [gzipSync(BROKEN.slice(0, 9)), gzipSync(BROKEN.slice(9))];
  const header = Buffer.from('\x1f\x8b\x08\x1c\0\0\0\0\0\x03\x04\0AB\0\0name\0comment\0', 'latin1');
  // Its header ends in its own checksum.
  const checked = Buffer.from('1f8b0802000000000003a777', 'hex');
  const long = gzipSync(`${BROKEN}<!--${' '.repeat(2 << 20)}-->`, { level: 0 });
  const cases = {
    'line.zip': [zip, '\r\n'],
    'padded.zip': [zip, '\0'.repeat(100_000)],
    'commented.zip': [commented, 'more'],
    'signature.zip': [zip, `PK\x05\x06${'\0'.repeat(30)}`],
    'padded.gz': [first, last, '\0'.repeat(512)],
    'line.gz': [first, last, '\n'],
    'text.gz': [header, first.subarray(10), last, 'and some text'],
    'checked.gz': [checked, first.subarray(10), last, 'and some text'],
    // Its last four bytes read as a size past the limit.
    'size.gz': [long, 'text'],
  };
  const folder = folderWith(
    Object.fromEntries(
      Object.entries(cases).map(([name, pieces]) => [
        name,
        Buffer.concat(pieces.map((each) => Buffer.from(each))),
      ]),
    ),
  );
  expect((await findings(folder, Object.keys(cases))).map(({ code }) => code)).toEqual(
    Object.keys(cases).map(() => 'invalid-date-time'),
  );
});

test('a name without the flag is read as UTF-8 if it can be', async () => {
  const unflagged = () => withEntry(zipOf({ 'Zü.xml': BROKEN }), (entry) => entry.writeUInt16LE(0, 8));
  const inCodePage = withEntry(unflagged(), (entry) => entry.write('Z\x81r', 46, 'latin1'));
  const found = await findings(folderWith({ 'a.zip': unflagged(), 'b.zip': inCodePage }), 'a.zip b.zip');
  expect(found.map(({ file }) => file)).toEqual(['a.zip!/Zü.xml', 'b.zip!/Zür.xml']);
});

test('a book whose fonts alone are encrypted is read', async () => {
  const book = zipOf({ 'META-INF/encryption.xml': encryptionOf('font.otf'), 'book.opf': BROKEN });
  expect(await findings(folderWith({ 'a.epub': book }), 'a.epub')).toMatchObject([
    { file: 'a.epub!/book.opf' },
  ]);
});

test("a part's place in SARIF stays inside its archive", async () => {
  const { stdout } = await xsdlens(folderWith({ 'book.xlsx': BOOK }), 'check --format sarif ./book.xlsx');
  const { results } = JSON.parse(stdout).runs[0];
  expect(results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri)).toEqual([
    'book.xlsx!/xl/worksheets/sheet1.xml',
    'book.xlsx!/..%2Fup.xml',
  ]);
});

test('an archive that cannot be read says why', async () => {
  const one = () => zipOf({ 'a.xml': CLEAN });
  const flipped = zipOf({ 'a.xml': CLEAN }, 0);
  flipped[flipped.indexOf('2024')] ^= 1;
  const cases = {
    'cut.zip': [BOOK.subarray(0, -30), /damaged or cut short/],
    'flipped.zip': [flipped, /checksum/],
    'longer.zip': [withEntry(one(), (entry) => entry.writeUInt32LE(10, 24)), /damaged/],
    'locked.zip': [withEntry(one(), (entry) => entry.writeUInt16LE(1, 8)), /encrypted/],
    'method.zip': [withEntry(one(), (entry) => entry.writeUInt16LE(14, 10)), /method 14/],
    'huge.zip': [withEntry(one(), (entry) => entry.writeUInt32LE(2 ** 30 + 1, 24)), /limit of 1 GB/],
    'none.zip': [zipOf({ 'a.txt': 'text' }), /no XML/],
    'locked.docx': [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /encrypted/],
    'locked.ods': [
      zipOf({ 'content.xml': '\0', 'styles.xml': '\0', 'META-INF/manifest.xml': manifestOf('content.xml') }),
      /encrypted/,
    ],
    'whole.odt': [zipOf({ 'META-INF/manifest.xml': manifestOf('encrypted-package') }), /encrypted/],
    'locked.epub': [
      zipOf({ 'a.xhtml': '\0', 'META-INF/encryption.xml': encryptionOf('a.xhtml') }),
      /encrypted/,
    ],
    'nested.zip': [Buffer.from(zipSync({ 'a.zip': one() }, { level: 0 })).subarray(0, -30), /cut short/],
    'first.gz': [Buffer.concat([withWrongChecksum(gzipSync('<a>')), gzipSync('</a>')]), /data check/],
    'padded.gz': [Buffer.concat([withWrongChecksum(gzipSync('<a/>')), Buffer.from('text')]), /data check/],
    'trailer.gz': [gzipSync(CLEAN).subarray(0, -3), /damaged or cut short/],
    'cut.gz': [gzipSync(CLEAN).subarray(0, -12), /damaged or cut short/],
    'stub.gz': [Buffer.from('1f8b', 'hex'), /damaged or cut short/],
  };
  const folder = folderWith(
    Object.fromEntries(Object.entries(cases).map(([name, [bytes]]) => [name, bytes])),
  );
  expect(await findings(folder, Object.keys(cases))).toMatchObject(
    Object.values(cases).map(([, message]) => ({
      code: 'xml-unreadable',
      message: expect.stringMatching(message),
    })),
  );
});

test('a part need not fit in memory', async () => {
  const filler = gzipSync(`<a>${'x'.repeat(1000)}</a>`.repeat(1000));
  const members = [gzipSync('<r>'), ...Array(64).fill(filler), gzipSync(`${BROKEN}</r>`)];
  const folder = folderWith({ 'big.xml.gz': Buffer.concat(members) });
  const found = await findings(folder, 'big.xml.gz', { nodeFlags: ['--max-old-space-size=32'] });
  expect(found).toMatchObject([{ code: 'invalid-date-time', line: 2 }]);
});
