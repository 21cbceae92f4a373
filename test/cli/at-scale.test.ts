import { expect, test } from 'vitest';
import { BROKEN, documentOf, findings, folderWith, typed, xsdlens } from './command.js';

test('a report larger than the heap, about one line, is streamed', async () => {
  const count = 200_000;
  const folder = folderWith({ 'a.xml': documentOf(typed('date', 'é').repeat(count)) });
  const found = await findings(folder, 'a.xml', { nodeFlags: ['--max-old-space-size=32'] });
  expect(found).toHaveLength(count);
  expect(found.at(-1)).toMatchObject({ line: 2, column: count * typed('date', 'é').length - 4 });
});

test('the report over many files, which threads share, keeps their order', async () => {
  const names = Array.from({ length: 200 }, (_, index) => `${100 + index}.xml`);
  const folder = folderWith({
    ...Object.fromEntries(names.map((name) => [name, BROKEN])),
    // The first keeps the main thread busy, and the other has more findings than a helper may hold.
    '100.xml': documentOf('<a/>'.repeat(4 << 20), ' '.repeat(50 << 20), typed('date', 'x')),
    '200.xml': documentOf(typed('date', 'x').repeat(60_000)),
  });
  const { status, stdout, stderr } = await xsdlens(folder, 'check --format json', { nodeFlags: [] });
  expect([...new Set(JSON.parse(stdout).map(({ file }) => file))]).toEqual(names);
  expect(stderr).toContain('Checked 60,199 literals in 200 files: 60,199 errors');
  expect(status).toBe(1);
});

test('canonicalize streams a value that is larger than the heap', async () => {
  const input = documentOf(typed('hexBinary', '0aff'.repeat(10_000_000)));
  const { stdout } = await xsdlens(folderWith({}), 'canonicalize -', {
    input,
    nodeFlags: ['--max-old-space-size=32'],
  });
  expect(stdout === documentOf(typed('hexBinary', '0AFF'.repeat(10_000_000)))).toBe(true);
});
