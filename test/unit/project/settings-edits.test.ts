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

async function withRules(json, rules) {
  let written;
  const files = { update: async (_url, change) => void (written = change(Buffer.from(json))) };
  await writeTypeRules(files, 'file:///.xsdlens.json', rules);
  return Buffer.from(written).toString();
}

test('several rules keep the layout and the comments, and replace those with their paths', async () => {
  const lines = (...rules) => ['{', '\t// Ours', '\t"types": {', ...rules, '\t},', '}', ''].join('\r\n');
  const rules = { '//b': 'xs:date', '//a': 'xs:time', '//"c"': 'xs:date' };
  expect(await withRules(lines('\t\t"//a": /* why */ "xs:int",'), rules)).toBe(
    lines('\t\t"//a": /* why */ "xs:time",', '\t\t"//b": "xs:date",', '\t\t"//\\"c\\"": "xs:date",'),
  );
});

test('the characters that are read to write rules grow in step with the rules', async () => {
  const rulesFor = (count, type) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`/r/f${1000 + index}`, type]));
  const readsFor = async (count) => {
    const before = JSON.stringify({ types: rulesFor(count / 2, 'xs:int') }, null, 2);
    const rules = rulesFor(count, 'xs:date');
    const { charCodeAt } = String.prototype;
    let reads = 0;
    String.prototype.charCodeAt = function (index) {
      reads++;
      return charCodeAt.call(this, index);
    };
    const written = withRules(before, rules);
    String.prototype.charCodeAt = charCodeAt;
    expect(JSON.parse(await written)).toEqual({ types: rules });
    expect(reads).toBeGreaterThan(before.length);
    return reads;
  };
  expect(await readsFor(800)).toBeLessThan(5 * (await readsFor(200)));
});

test.each([
  [
    '\ufeff{\n    "version": 1\n}',
    '\ufeff{\n    "version": 1,\n    "types": {\n        "//b": "xs:date"\n    }\n}',
  ],
  ['{\n\t"types": null\n}', '{\n\t"types": {\n\t\t"//b": "xs:date"\n\t}\n}'],
  ['', '{\n  "types": {\n    "//b": "xs:date"\n  }\n}'],
  ['{ "types": { "//b": "xs:int" } }', '{ "types": { "//b": "xs:date" } }'],
])('a rule in %j keeps its mark and its indentation', async (before, expected) => {
  expect(await withRules(before, NEW)).toBe(expected);
});

test.each(['{ "a" 1 }', '[]'])('nothing is written into %s', async (json) => {
  await expect(withRules(json, NEW)).rejects.toThrow('Nothing was written');
});
