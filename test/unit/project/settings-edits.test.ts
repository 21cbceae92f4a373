import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PathSettingsFiles } from '../../../server/src/hosts/node/paths.js';
import { writeAssociation, writeTypeRules } from '../../../server/src/project/settings-edits.js';
import { folderWith } from './folder.js';

const [OLD, NEW] = [{ '//a': 'xs:int' }, { '//b': 'xs:date' }];
const BOTH = { ...OLD, ...NEW };

async function after(write, added, settings) {
  const folder = folderWith({ '.xsdlens.json': JSON.stringify(settings) });
  const settingsFiles = new PathSettingsFiles();
  await write(settingsFiles.files, settingsFiles.forFolder(folder).url, added);
  return JSON.parse(readFileSync(join(folder, '.xsdlens.json'), 'utf8'));
}

test.each([
  [{}, { types: NEW }],
  [{ xsdlens: {} }, { xsdlens: { types: NEW } }],
  [{ types: null }, { types: NEW }],
  [
    { types: OLD, xsdlens: {} },
    { types: BOTH, xsdlens: {} },
  ],
  [{ 'xsdlens.types': OLD }, { 'xsdlens.types': BOTH }],
  [
    { 'xsdlens.types': {}, types: OLD },
    { 'xsdlens.types': {}, types: BOTH },
  ],
  [
    { types: OLD, 'xsdlens.types': null },
    { types: BOTH, 'xsdlens.types': null },
  ],
])('a rule joins those that count in %j', async (settings, expected) => {
  expect(await after(writeTypeRules, NEW, settings)).toEqual(expected);
});

test('an association comes first, or replaces the one with its pattern', async () => {
  const [first, second] = ['a', 'b'].map((name) => ({ pattern: `${name}.xml`, systemId: `${name}.xsd` }));
  const added = async (fileAssociations) =>
    (await after(writeAssociation, first, { fileAssociations })).fileAssociations;
  expect(await added(null)).toEqual([first]);
  expect(await added([second])).toEqual([first, second]);
  expect(await added([second, { ...first, systemId: 'old.xsd' }])).toEqual([second, first]);
});

test('a setting of another shape is refused', async () => {
  await expect(after(writeTypeRules, NEW, { types: [] })).rejects.toThrow('Nothing was written');
});
