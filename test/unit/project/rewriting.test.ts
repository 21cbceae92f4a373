import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Replacement } from '../../../server/src/hosts/node/replacement.js';
import { Splicer } from '../../../server/src/project/splicer.js';
import { encode, encodingNamed, inMemory } from '../encodings/samples.js';
import { folderWith } from './folder.js';

test.each(['UTF-8', 'UTF-16LE', 'UTF-16BE'] as const)('a splice in %s moves nothing else', (name) => {
  const filler = 'é\r\n'.repeat(70_000);
  const long = 'y'.repeat(300_000);
  const encoding = encodingNamed(name);
  const units = encode(filler, name).length / encoding.unitBytes;
  const written: Buffer[] = [];
  const original = inMemory(encode(`\ufeffab${filler}cd${filler}`, name));
  const splicer = new Splicer(original, encoding, encode('\ufeff', name).length, (bytes) =>
    written.push(Buffer.from(bytes)),
  );
  splicer.replace(0, 1, '');
  splicer.replace(1, 1, 'x');
  splicer.replace(units + 2, units + 3, long);
  splicer.finish();
  expect(Buffer.concat(written).equals(encode(`\ufeffxb${filler}${long}d${filler}`, name))).toBe(true);
});

describe('Replacement', () => {
  function start(name = 'a.xml', prepare = (folder: string): unknown => folder) {
    const folder = folderWith({ 'a.xml': 'old' });
    prepare(folder);
    const path = join(folder, name);
    const replacement = new Replacement(path, statSync(path, { bigint: true }));
    replacement.write(Buffer.from('new'));
    return { folder, path, replacement };
  }

  test.skipIf(process.platform === 'win32')('keeps permissions and symbolic links', () => {
    const { folder, path, replacement } = start('link.xml', (folder) => {
      chmodSync(join(folder, 'a.xml'), 0o751);
      symlinkSync('a.xml', join(folder, 'link.xml'));
    });
    expect(readFileSync(path, 'utf8')).toBe('old');
    replacement.commit();
    replacement.dispose();
    expect(readFileSync(join(folder, 'a.xml'), 'utf8')).toBe('new');
    expect(lstatSync(path).isSymbolicLink()).toBe(true);
    expect(statSync(path).mode & 0o777).toBe(0o751);
    expect(readdirSync(folder)).toEqual(['a.xml', 'link.xml']);
  });

  test('leaves a file alone that changed meanwhile', () => {
    const { folder, path, replacement } = start();
    writeFileSync(path, 'theirs');
    expect(() => replacement.commit()).toThrow('changed the file meanwhile');
    replacement.dispose();
    expect(readFileSync(path, 'utf8')).toBe('theirs');
    expect(readdirSync(folder)).toEqual(['a.xml']);
  });
});

test.each([
  ['before the last', 1, 'x'],
  ['outside ASCII', 3, 'é'],
])('an edit %s is refused', (_, start, text) => {
  const splicer = new Splicer(inMemory(Buffer.from('abcd')), encodingNamed('UTF-8'), 0, () => {});
  splicer.replace(1, 2, 'x');
  expect(() => splicer.replace(start, start, text)).toThrow('out of order or not ASCII');
});
