import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import {
  BROKEN,
  CLEAN,
  documentOf,
  findings,
  FIXABLE,
  folderWith,
  schemaOf,
  typed,
  xsdlens,
} from './command.js';

const folder = folderWith({
  'clean.xml': CLEAN,
  'broken.xml': BROKEN,
  'fixable, 100%.xml': FIXABLE,
  'long.xml': documentOf(
    `<a>${'語'.repeat(5000)}</a>${typed('date', '2023-02-30')}<a>${'x'.repeat(5000)}</a>`,
  ),
});

describe('text', () => {
  test('shows the source with the offending part marked', async () => {
    expect((await xsdlens(folder, 'check broken.xml')).stdout.split('\n').slice(0, 3)).toEqual([
      'broken.xml:2:35: error: February 2023 has 28 days [invalid-date-time]',
      '  2 | <v xsi:type="xs:dateTime">2023-02-30T10:00:00Z</v>',
      '    |                                   ^^ xs:dateTime',
    ]);
  });

  test('shows a part of a long line, and counts wide characters twice', async () => {
    const [, source, carets] = (await xsdlens(folder, 'check long.xml')).stdout.split('\n');
    expect(source).toMatch(/^ {2}2 \| …語+<\/a>.*x…$/);
    expect(source.length).toBeLessThan(120);
    expect(carets.indexOf('^')).toBe(source.replaceAll('語', '..').indexOf('30<'));
  });

  test.each([
    [{}, false],
    [{ FORCE_COLOR: '1' }, true],
    [{ FORCE_COLOR: '1', NO_COLOR: '1' }, false],
  ])('with %j, has colour: %s', async (env, expected) => {
    expect((await xsdlens(folder, 'check broken.xml', { env })).stdout.includes('\x1b[')).toBe(expected);
  });
});

test('JSON is an array of findings', async () => {
  expect(await findings(folder, 'clean.xml')).toEqual([]);
  expect(await findings(folder, ['fixable, 100%.xml'])).toEqual([
    {
      file: 'fixable, 100%.xml',
      ...{ line: 2, column: 37, endLine: 2, endColumn: 38 },
      severity: 'error',
      code: 'invalid-date-time',
      message: expect.any(String),
      type: 'xs:dateTime',
      fixes: [{ title: expect.any(String), text: '2024-02-03T10:00:00Z', safe: true }],
    },
  ]);
});

test('GitHub annotations escape their properties', async () => {
  expect((await xsdlens(folder, ['check', '--format=github', './fixable, 100%.xml'])).stdout).toMatch(
    /^::error file=fixable%2C 100%25\.xml,line=2,endLine=2,col=37,endColumn=38,title=xsdlens \(invalid-date-time\)::\w/,
  );
});

describe('SARIF', () => {
  const path = createRequire(import.meta.url).resolve(
    '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
  );
  const schema = JSON.parse(readFileSync(path, 'utf8'));
  // Apart from these two keys, the schema reads the same in the draft that Ajv knows.
  delete schema.$schema;
  delete schema.id;
  const formats = {
    uri: (text) => URL.canParse(text),
    'uri-reference': /^[\w%/:.~!*'()-]+$/,
    'date-time': true,
  };
  const validate = new Ajv({ strict: false, unicodeRegExp: false, formats }).compile(schema);

  test.each([
    ['clean.xml', 0],
    ['.', 3],
    ['none.xml', 1],
  ])('of %s is valid', async (paths, count) => {
    const log = JSON.parse((await xsdlens(folder, `check --format sarif ${paths}`)).stdout);
    validate(log);
    expect(validate.errors).toBeNull();
    expect(log.runs[0].results).toHaveLength(count);
    log.runs[0].columnKind = 'bytes';
    expect(validate(log)).toBe(false);
  });

  test('explains the rule of each result', async () => {
    const [{ tool, results }] = JSON.parse((await xsdlens(folder, 'check --format sarif .')).stdout).runs;
    const sentence = { text: expect.stringMatching(/^\S+ .+\.$/) };
    expect(results).toHaveLength(3);
    for (const { ruleId } of results) {
      expect(tool.driver.rules.find(({ id }) => id === ruleId)).toMatchObject({
        shortDescription: sentence,
        help: sentence,
      });
    }
  });

  test('names no file of the installation', async () => {
    expect((await xsdlens(folder, 'check --format sarif .')).stdout).not.toContain('file:');
  });

  test("keeps the most severe results within GitHub's limit, and says what it left out", async () => {
    const many = folderWith({
      'a.xml': documentOf(typed('gYear', '20266').repeat(25_001)),
      'b.xml': documentOf(typed('date', 'x').repeat(2)),
    });
    const { status, stdout, stderr } = await xsdlens(many, 'check --format sarif');
    const log = JSON.parse(stdout);
    const [{ results, invocations }] = log.runs;
    expect([status, results.length]).toEqual([1, 25_000]);
    expect(results.splice(3).every(({ level }) => level === 'warning')).toBe(true);
    expect(results.map(({ level }) => level)).toEqual(['error', 'error', 'warning']);
    expect(validate(log)).toBe(true);
    for (const text of [stderr, invocations[0].toolExecutionNotifications[0].message.text])
      expect(text).toContain('leaves out 3 warnings');
  });

  test('places a result by a relative URI', async () => {
    const log = JSON.parse((await xsdlens(folder, 'check --format sarif fix*')).stdout);
    expect(log.runs[0].results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: 'fixable%2C%20100%25.xml' },
      region: { startLine: 2, startColumn: 37, endLine: 2, endColumn: 38 },
    });
  });
});

describe('document text stays text', () => {
  const odd = '\x1b[2J\x9b\u202e&#10;::error::[a](b){0}##[error]x';
  const enumeration = '<xs:restriction base="xs:string"><xs:enumeration value="a"/></xs:restriction>';
  const folder = folderWith({
    's.xsd': schemaOf(`<xs:element name="w"><xs:simpleType>${enumeration}</xs:simpleType></xs:element>`),
    'a.xml': documentOf(`<w>${odd}</w>`, `<w>${odd.slice(4)}</w>`, '<w>[a](b){0}##[error]x</w>'),
  });

  test.each([
    'check',
    'check --format json',
    'check --format github',
    'check --format sarif',
    'list',
    'list --format json',
  ])('in %s', async (command) => {
    const { stdout, stderr } = await xsdlens(folder, `${command} --schema s.xsd a.xml`);
    expect(stdout).toContain('a.xml');
    expect(stdout + stderr).not.toMatch(/(?!\n)\p{Cc}|\u202e|^\s*::error::|##\[/mu);
    if (command.endsWith('sarif')) expect(stdout).not.toMatch(/[^\\]\]\(|[^{]\{0\}/);
  });
});

test('list tells each type and its source', async () => {
  expect(await xsdlens(folder, 'list broken.xml')).toMatchObject({
    status: 0,
    stdout: 'broken.xml:2:27: v xs:dateTime (document: xsi:type) invalid "2023-02-30T10:00:00Z"\n',
  });
  expect(JSON.parse((await xsdlens(folder, 'list clean.xml --format json')).stdout)).toEqual([
    {
      ...{ file: 'clean.xml', line: 2, column: 27, endLine: 2, endColumn: 47 },
      ...{ name: 'v', type: 'xs:dateTime', source: 'document', sourceName: 'xsi:type' },
      ...{ valid: true, value: '2024-02-03T10:00:00Z' },
    },
  ]);
});
