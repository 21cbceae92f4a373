import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  BROKEN,
  CLEAN,
  documentOf,
  findings,
  FIXABLE,
  folderWith,
  NOT_CANONICAL,
  schemaOf,
  SIGNATURE,
  typed,
  xsdlens,
} from './command.js';

const signed = (document: string) => document.replace('</r>', `${SIGNATURE}</r>`);
const naming = (location: string) =>
  `<r xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="${location}"/>`;
const DATES = '<r><on>2026-02-01</on><on>2026-02-02</on></r>';
const FILES = {
  'clean.xml': CLEAN,
  'broken.xml': BROKEN,
  'fixable.xml': FIXABLE,
  'loose.xml': NOT_CANONICAL,
  'signed.xml': signed(FIXABLE),
  'signed-loose.xml': signed(NOT_CANONICAL),
  'year.xml': documentOf(typed('gYear', '20266')),
  'plain.xml': '<a/>',
  'dates.xml': DATES,
  'prefix.xml': '<p:a/>',
  'cut.xml': '<a>',
  'a.plist': 'bplist00',
  'a.xsd': schemaOf('<xs:element name="a"/>'),
  ...Object.fromEntries([1, 2, 3, 4].map((index) => [`hints/${index}.xml`, naming(`${index}-http:.xsd`)])),
  'remote.xml': naming('http://example.org/r.xsd'),
};
const folder = folderWith(FILES);

describe('the summary', () => {
  const CODES = expect.stringMatching(/^The codes are explained in file:.*\/docs\/diagnostics\.md$/);
  const SCOPE = 'Only values of a known type were checked, and not structure, totals or business rules';
  const UNTYPED = 'No value had a known type';
  const ADVICE = `${UNTYPED}: name a schema with --schema, or give types in .xsdlens.json`;
  const one = (found: string, literals = '1 literal') => `Checked ${literals} in 1 file: ${found}`;
  const NOTHING = one('0 errors', '0 literals');

  test.each([
    ['year.xml', [CODES, one('0 errors, 1 warning'), SCOPE]],
    ['year.xml broken.xml', [CODES, 'Checked 2 literals in 2 files: 1 error, 1 warning']],
    ['fixable.xml', [CODES, one('1 error'), '--fix can repair 1 literal']],
    [
      'signed.xml',
      [CODES, one('1 error'), 'Repairing 1 literal would break a signature, so it takes --force'],
    ],
    ['--hints loose.xml', [one('0 errors, 1 hint'), SCOPE]],
    ['--fix clean.xml', ['Fixed 0 literals', one('0 errors'), SCOPE]],
    ['a.plist', [one('0 errors, 1 note', '0 literals'), ADVICE]],
    ['--schema a.xsd plain.xml', [NOTHING, UNTYPED]],
    ['--schema a.xsd broken.xml', [CODES, one('1 error')]],
    [
      'plain.xml',
      ['a.xsd matches a document beside it, but was not used: name it with --schema', NOTHING, ADVICE],
    ],
    ['dates.xml', [NOTHING, expect.stringMatching(/^Types were inferred for 2 other literals/), SCOPE]],
    [
      'remote.xml',
      [
        '1 file names a schema that is not at hand (http://example.org/r.xsd): "xsdlens fetch-schemas" downloads remote schemas',
        NOTHING,
        ADVICE,
      ],
    ],
    [
      'hints',
      [
        '4 files name schemas that are not at hand (1-http:.xsd, 2-http:.xsd, 3-http:.xsd): --schema or --catalog can say where a schema is',
        'Checked 0 literals in 4 files: 0 errors',
        ADVICE,
      ],
    ],
  ])('of "%s"', async (args, lines) => {
    const { stdout } = await xsdlens(folder, `check ${args}`);
    expect(stdout.split('\n\n').at(-1).split('\n')).toEqual([...lines, '']);
  });

  test('names the fault of a schema that was used', async () => {
    const own = folderWith({ 's.xsd': schemaOf('<xs:element name="a" type="None"/>'), 'a.xml': '<a>1</a>' });
    expect((await xsdlens(own, 'check --schema s.xsd a.xml')).stdout).toMatch(
      /^A schema has faults, so less was checked: .*None/m,
    );
  });

  test('follows annotations on standard output, in the last format that is given', async () => {
    expect(
      await xsdlens(folder, 'check --format json --format text --format github broken.xml'),
    ).toMatchObject({
      stdout: expect.stringMatching(/^::error [^]*\nChecked 1 literal/),
      stderr: '',
    });
  });
});

test.each([
  ['list clean.xml', 0, /^clean\.xml:.*\n$/, /^Listed 1 literal in 1 file\n$/],
  ['list dates.xml clean.xml', 0, /inferred/, /^Listed 3 literals in 2 files, of which 2 by inference\n$/],
  ['list remote.xml', 0, /^$/, /^Listed 0 literals/],
  ['list prefix.xml', 0, /^$/, /^prefix\.xml:1:\d+: warning: .*\[xml-namespace\]\nListed/],
  ['list cut.xml', 1, /^$/, /^cut\.xml:1:\d+: error: /],
  ['list --format text --format text --format json plain.xml', 0, /^\[\]\n$/, /^Listed/],
  ['canonicalize --check year.xml', 0, /^Checked 1 literal in 1 file: 0 literals would change\n$/, /^$/],
  ['canonicalize --check signed-loose.xml', 0, /^Checked/, /^signed-loose\.xml: Skipped, as it is signed\n$/],
  [
    'canonicalize --write signed-loose.xml',
    2,
    /0 literals changed\n$/,
    /^xsdlens: \S+ is not canonicalized\. /,
  ],
  ['canonicalize signed.xml', 1, /Signature/, /^signed\.xml:2:.*\n$/],
  [
    'canonicalize hints',
    2,
    /^$/,
    /Name one file.*\nxsdlens: Run "xsdlens canonicalize --help" for the usage\n$/,
  ],
  ['canonicalize', 2, /^$/, /Name one file/],
  [
    'check --fix signed.xml',
    1,
    /Fixed 0 literals\n.*1 error\n$/,
    /^xsdlens: signed\.xml is not fixed\. .*\n$/,
  ],
  ['check --fix none.xml', 2, /no such file/, /^xsdlens: none\.xml could not be read\n$/],
  ['check clean.xml *.gpx', 2, /Checked 1 literal/, /^xsdlens: \*\.gpx: No file matches\n$/],
  ['check !*.xml none/*.xml', 2, /^$/, /^(xsdlens: \S+: No file matches\n){2}$/],
  [
    'check file:///a%2Fb.xml clean.xml',
    2,
    /Checked 1 literal/,
    /^xsdlens: \S+: This URL names no file on this/,
  ],
  ['check --schema . clean.xml', 2, /^$/, /^xsdlens: \.: There is no such schema file\n$/],
  ['check --schema urn:none clean.xml', 0, /Checked 1 literal/, /^$/],
  ['check --schema', 2, /^$/, /--schema needs a value/],
  ['check --format', 2, /^$/, /--format takes one of/],
  ['extract --out x', 2, /^$/, /Name the file to extract from\n.*"xsdlens extract --help"/],
  ['extract plain.xml', 2, /^$/, /Name the folder to save in with --out\n.*"xsdlens extract --help"/],
  ['fetch-schemas clean.xml', 0, /^No remote schema is missing\n$/, /^$/],
  ['lsp a.xml', 2, /^$/, /The server takes no paths\n.*"xsdlens lsp --help"/],
  ['chek', 2, /^$/, /the commands are check, canonicalize, list, .*\nxsdlens: Run "xsdlens --help"/],
  ['-V', 0, /^\d+\.\d+/, /^$/],
  ['-v', 0, /^\d+\.\d+/, /^$/],
  ['-h', 0, /^xsdlens checks/, /^$/],
  ['help nothing', 0, /^xsdlens checks/, /^$/],
  ['help list', 0, /Usage: xsdlens list/, /^$/],
  ['list -h', 0, /Usage: xsdlens list/, /^$/],
])('"%s" ends with %d, and says why', async (args, status, stdout, stderr) => {
  expect(await xsdlens(folder, args)).toMatchObject({
    status,
    stdout: expect.stringMatching(stdout),
    stderr: expect.stringMatching(stderr),
  });
});

test.each([
  ['', '<command> [options] [paths…]', '-V, --version'],
  ['check', 'check [options] [paths…]', '--format text|json|github|sarif'],
  ['canonicalize', 'canonicalize [options] [paths…]', '--xsd-version 1.0|1.1'],
  ['list', 'list [options] [paths…]', '--format text|json'],
  ['extract', 'extract [options] FILE --out DIR', '--out DIR'],
  ['fetch-schemas', 'fetch-schemas [options] [paths…]', '--schema FILE'],
  ['lsp', 'lsp [options] --stdio', '--clientProcessId ID'],
])('the help of "%s" explains each row, in columns', async (command, usage, option) => {
  const [summary, usageLine, ...rest] = (await xsdlens(folder, `${command} --help`)).stdout.split('\n\n');
  expect([summary, usageLine]).toEqual([expect.stringMatching(/^\w+ .+\.$/), `Usage: xsdlens ${usage}`]);
  expect(rest.pop()).toMatch(/^Exit status: .*\.\n$/);
  if (usage.includes('paths')) expect(rest.pop()).toMatch(/^Paths are files/);
  expect(rest.at(-1)).toContain(`\n  ${option}  `);
  expect(rest.at(-1)).toContain('\n  -h, --help  ');
  for (const [heading, ...rows] of rest.map((table) => table.split('\n'))) {
    expect(heading).toMatch(/^(Commands|Options):$/);
    const terms = rows.map((row) => /^ {2}[-a-z][-\w, |.]*? {2,}(?=[A-Z]\w+,? )/.exec(row)[0]);
    expect(new Set(terms.map((term) => term.length)).size).toBe(1);
  }
});

test.each([
  [{ 'a.txt': '' }, 'check', 'There are no XML files in this folder\n'],
  [{ 'a/x': CLEAN, 'b/y': '' }, 'check a b', 'There are no XML files with a known ending in a, b\n'],
])('a folder of %j has nothing for "%s"', async (files, args, message) => {
  expect((await xsdlens(folderWith(files), args)).stderr).toContain(message);
});

test.each([
  ['*/?.xml', ['in/b.xml']],
  ['[ab].xml', ['a.xml']],
  ['*/.hidden/*.xml', ['in/.hidden/d.xml']],
  ['**/*.xml', ['a.xml', 'in/b.xml', 'in/deep/c.xml']],
])('the glob %s finds %j', async (glob, names) => {
  const all = ['a.xml', 'in/b.xml', 'in/deep/c.xml', 'in/.hidden/d.xml', 'node_modules/e.xml'];
  const found = await findings(folderWith(Object.fromEntries(all.map((name) => [name, BROKEN]))), glob);
  expect(found.map(({ file }) => file.replaceAll('\\', '/'))).toEqual(names);
});

test.each([
  ['off', '--hints', ['hint']],
  ['off', '--force', []],
  ['warning', '--hints', ['warning']],
])('canonicalHints "%s" with %s gives %j', async (canonicalHints, flag, severities) => {
  const own = folderWith({ 'a.xml': NOT_CANONICAL, '.xsdlens.json': JSON.stringify({ canonicalHints }) });
  expect((await findings(own, flag)).map(({ severity }) => severity)).toEqual(severities);
});

test('list shows a value on one line, and cuts it at 80 characters', async () => {
  const own = folderWith({
    'a.xml': documentOf(typed('hexBinary', 'AB'.repeat(41)), typed('int', ' 1 \n\t2 ')),
  });
  expect((await xsdlens(own, 'list')).stdout.match(/\) .*/g)).toEqual([
    `) "${'AB'.repeat(40)}…"`,
    ') invalid "1 2"',
  ]);
});

test('canonicalize --write counts what it changed', async () => {
  const own = folderWith({ 'a.xml': NOT_CANONICAL, 'b.xml': CLEAN, 'c.xml': NOT_CANONICAL });
  expect((await xsdlens(own, 'canonicalize --write')).stdout).toBe(
    'a.xml: 1 literal changed\nc.xml: 1 literal changed\nChecked 3 literals in 3 files: 2 literals changed\n',
  );
});

describe('list --write-rules', () => {
  const written = async (files, args = '', cwd = '.') => {
    const own = folderWith(files);
    const { status, stdout, stderr } = await xsdlens(join(own, cwd), `list --write-rules ${args}`);
    return [status, (stdout + stderr).replaceAll('\\', '/')];
  };

  test.each([
    ['into the current folder', { 'in/a.xml': DATES }, '', '.', ''],
    ['beside a document outside it', { 'in/x': '', 'inner/a.xml': DATES }, '../inner', 'in', '../inner/'],
    [
      'in a folder whose name ends in "!"',
      { 'new!/a.xml': DATES, 'new!/.xsdlens.json': '{}' },
      '',
      '.',
      'new!/',
    ],
  ])('writes %s', async (_, files, args, cwd, place) => {
    expect(await written(files, args, cwd)).toEqual([
      0,
      `${place}.xsdlens.json: /r/on xs:date\nWrote 1 rule\n`,
    ]);
  });

  test('makes no file if the documents disagree on the type', async () => {
    const own = folderWith({ 'a.xml': DATES, 'b.xml': '<r><on>PT1H</on><on>PT2H</on></r>' });
    expect((await xsdlens(own, 'list --write-rules')).stdout).toBe(
      'Wrote 0 rules, and none for 1 field whose values are not all of one type\n',
    );
    expect(readdirSync(own)).toEqual(['a.xml', 'b.xml']);
  });

  test('says when it cannot edit the settings', async () => {
    expect(await written({ 'a.xml': DATES, '.xsdlens.json': Buffer.from('\ufeff{}', 'utf16le') })).toEqual([
      2,
      expect.stringMatching(/^Wrote 0 rules\nxsdlens: \.xsdlens\.json is not changed\. .* not in UTF-8/),
    ]);
  });
});

describe('extract', () => {
  const HELLO = typed('hexBinary', '68656c6c6f');

  test('says where each payload went, in the last folder that is given, and reports bad hex', async () => {
    const own = folderWith({ 'a.xml': documentOf(HELLO + HELLO, typed('hexBinary', 'xy')) });
    const { status, stdout, stderr } = await xsdlens(own, 'extract a.xml --out x --out y --out z');
    expect([status, stdout.replaceAll('\\', '/'), stderr]).toEqual([
      1,
      'a.xml:2:28: z/v-2.txt (5 bytes)\na.xml:2:69: z/v-2-2.txt (5 bytes)\nSaved 2 payloads\n',
      expect.stringContaining('[invalid-hex]'),
    ]);
    expect(readFileSync(join(own, 'z/v-2-2.txt'), 'utf8')).toBe('hello');
  });

  test('stops if it cannot save', async () => {
    expect(
      await xsdlens(folderWith({ 'a.xml': documentOf(HELLO) }), 'extract a.xml --out a.xml'),
    ).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^xsdlens: Cannot save in a\.xml\. \w/),
    });
  });
});
