import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { checkFile, checkText } from '../../../server/src/index.js';
import { storedAt } from '../../../server/src/hosts/node/paths.js';
import { checkStoredFile } from '../../../server/src/project/check-stored.js';
import { nodeFiles } from '../../../server/src/hosts/node/files.js';
import { mergeSettings } from '../../../server/src/project/settings.js';
import { SchemaStore } from '../../../server/src/schema/index.js';
import { folderWith } from './folder.js';

const ORDER = '<order xmlns="urn:shop">\r\n<!--😀-->2023-02-30</order>';
const schemaWith = (type: string) =>
  `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:shop"><element name="order" type="${type}"/></schema>`;

test('text and files give the same findings', async () => {
  const folder = folderWith({ 'a.xml': ORDER, 's.xsd': schemaWith('date') });
  const options = { schemas: [join(folder, 's.xsd')] };
  const [finding] = await checkText(`\ufeff${ORDER}`, options);
  expect(finding).toMatchObject({ file: '<text>', line: 2, column: 18, endColumn: 20, type: 'xs:date' });
  const file = join(folder, 'a.xml');
  expect(await checkFile(pathToFileURL(file), options)).toEqual([{ ...finding, file }]);
});

test('a later call sees schemas that have come or changed', async () => {
  const folder = folderWith({ 'a.xml': ORDER, '.xsdlens.json': '{}' });
  const check = async () => (await checkFile(join(folder, 'a.xml'))).map(({ code }) => code);
  expect(await check()).toEqual(['suspect-value']);
  writeFileSync(join(folder, 's.xsd'), schemaWith('date'));
  expect(await check()).toEqual(['invalid-date-time']);
  writeFileSync(join(folder, 's.xsd'), schemaWith('string'));
  expect(await check()).toEqual([]);
});

test('bad input is a finding, and a bad option or setting rejects', async () => {
  expect(await checkFile(join(folderWith({}), 'none.xml'))).toMatchObject([{ code: 'xml-unreadable' }]);
  expect(await checkText('')).toMatchObject([{ severity: 'error', message: 'The file is empty' }]);
  await expect(checkText('<a/>', { xsdVersion: '2' })).rejects.toThrow('xsdVersion');
  await expect(checkFile(join(folderWith({ '.xsdlens.json': '{"a": 1}' }), 'a.xml'))).rejects.toThrow(
    'xsdlens.a',
  );
});

test('a check stops soon after it is cancelled', async () => {
  const folder = folderWith({ 'a.xml': `<a>${'& '.repeat(1_000_000)}</a>` });
  const controller = new AbortController();
  let findingCount = 0;
  const check = checkStoredFile(storedAt(join(folder, 'a.xml')), {
    store: new SchemaStore(nodeFiles()),
    settings: mergeSettings([]),
    trusted: true,
    signal: controller.signal,
    onFinding: () => ++findingCount && controller.abort(),
  });
  await expect(check).rejects.toMatchObject({ name: 'AbortError' });
  expect(findingCount).toBeLessThan(100_000);
});

test('checkFile reads an archive, and checkText refuses bytes', async () => {
  const path = join(folderWith({ 'a.xml.gz': gzipSync('<a>') }), 'a.xml.gz');
  expect(await checkFile(path)).toMatchObject([{ file: `${path}!/a.xml`, code: 'xml-unclosed' }]);
  await expect(checkText(Buffer.from('<a/>'))).rejects.toThrow('checkText takes a string');
});

test('a finding about markup has no type and no fixes', async () => {
  const [finding] = await checkText('<a>');
  expect(finding).not.toHaveProperty('type');
  expect(finding.fixes).toEqual([]);
});

test('a finding about two values says where the other one is', async () => {
  const text = `<Conditions xmlns="urn:oasis:names:tc:SAML:2.0:assertion"
NotBefore="2024-02-02T00:00:00Z"
NotOnOrAfter="2024-02-01T00:00:00Z"/>`;
  expect(await checkText(text)).toMatchObject([
    { code: 'value-order', line: 3, message: expect.stringMatching(/ \(see line 2, column 12\)$/) },
  ]);
});

test.each([
  [2 ** 20, 1],
  [2 ** 20 + 2, 0],
])('a literal of %d characters has %d fixes', async (length, count) => {
  const folder = folderWith({ 's.xsd': schemaWith('hexBinary') });
  const text = `<order xmlns="urn:shop">${'0x'.padEnd(length, 'A')}</order>`;
  const [{ fixes }] = await checkText(text, { schemas: [join(folder, 's.xsd')] });
  expect(fixes).toHaveLength(count);
});

test.each([
  ['warning', false, ['warning']],
  ['hint', true, ['hint']],
  ['hint', false, []],
  ['off', true, []],
])('a bad rule of severity %s, with hints %s, gives %j', async (severity, hints, expected) => {
  const settings = { types: { '//a': 'xs:none' }, severity: { 'schema-problem': severity } };
  const found = [];
  await checkStoredFile(storedAt(join(folderWith({ 'a.xml': '<b/>' }), 'a.xml')), {
    store: new SchemaStore(nodeFiles()),
    settings: mergeSettings([{ settings, baseUrl: undefined }]),
    trusted: true,
    hints,
    onFinding: (finding) => found.push(finding.severity),
  });
  expect(found).toEqual(expected);
});
