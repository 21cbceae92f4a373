import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { excerptAt } from '../../../server/src/cli/reporters/excerpts.js';
import { githubReporter } from '../../../server/src/cli/reporters/github.js';
import { jsonReporter } from '../../../server/src/cli/reporters/reporter.js';
import { sarifReporter } from '../../../server/src/cli/reporters/sarif.js';
import { textReporter } from '../../../server/src/cli/reporters/text.js';
import { printable, printableJson } from '../../../server/src/cli/terminal.js';
import { DEFAULT_SEVERITY } from '../../../shared/src/problem.js';
import { sourceOf } from '../encodings/samples.js';

const finding = (more = {}) => ({
  ...{ file: 'a.xml', line: 12, column: 3, endLine: 12, endColumn: 5 },
  ...{ severity: 'error', code: 'invalid-value', message: 'Wrong', fixes: [], ...more },
});

function report(reporter, entries: [text: string, severity?: string][]) {
  let text = '';
  const started = reporter.start({ write: (piece) => (text += piece) });
  for (const [entry, severity] of entries) started.add(entry, severity);
  const note = started.close();
  return { text, note };
}

test.each([
  ['a\tb\x7f\x9f', 'a<U+0009>b<U+007F><U+009F>'],
  ['\u061c\u200b\u2066\ufeff', '<U+061C><U+200B><U+2066><U+FEFF>'],
  ['###[a] #[b] ## é\xa0', '#<U+0023>#[a] #[b] ## é\xa0'],
])('%j is printed as %s', (text, printed) => {
  expect(printable(text)).toBe(printed);
  expect(JSON.parse(printableJson(text))).toBe(text);
});

describe('an excerpt', () => {
  const [a, m, z] = ['a', 'm', 'z'].map((letter) => (count: number) => letter.repeat(count));

  test.each([
    ['x\n  a|b|c  \ny', ['a', 'b', 'c']],
    ['x\r|b|\ry', ['', 'b', '']],
    ['a |b\nc| d', ['a ', 'b', '']],
    ['a| |', ['a', ' ', '']],
    [`${a(60)}|${m(60)}|${z(40)}`, [a(60), m(60), z(40)]],
    [`b${a(60)}|m|${z(40)}y`, [`…${a(60)}`, 'm', `${z(40)}…`]],
    [`|${m(61)}|z`, ['', `${m(60)}…`, '']],
    [`😀😀${a(57)}|m|😀${z(37)}😀`, [`…😀${a(57)}`, 'm', `😀${z(37)}…`]],
    [`${a(9)}😀${a(58)}|m|${z(38)}😀z`, [`…😀${a(58)}`, 'm', `${z(38)}😀…`]],
    [
      `${'語'.repeat(99)}|${'語'.repeat(60)}|${'語'.repeat(99)}`,
      [`…${'語'.repeat(60)}`, '語'.repeat(60), `${'語'.repeat(40)}…`],
    ],
  ])('of %j', (text, [before, marked, after]) => {
    const parts = text.split('|').map((part) => Buffer.from(part));
    const start = parts[0].length;
    const source = sourceOf(Buffer.concat(parts), 'UTF-8');
    expect(excerptAt(source, start, start + parts[1].length)).toEqual({ before, marked, after });
  });
});

describe('text', () => {
  const lines = (more, excerpt?) =>
    textReporter(false)
      .entry(finding(more), () => excerpt)
      .split('\n');
  const fix = (title: string, text: string, safe = true) => ({ title, text, safe });

  test('has a headline, the source, three fixes and an empty line', () => {
    const fixes = [
      fix('Change to 1', '1'),
      fix('Guess', '2', false),
      fix('Cut', 'x'.repeat(61)),
      fix('More', '4'),
    ];
    expect(lines({ fixes }, { before: '<a>\t', marked: '', after: '</a>' })).toEqual([
      'a.xml:12:3: error: Wrong [invalid-value]',
      '  12 | <a> </a>',
      '     |     ^',
      '     fix: Change to 1',
      '     perhaps: Guess: 2',
      `     fix: Cut: ${'x'.repeat(60)}…`,
      '',
      '',
    ]);
  });

  test('does not repeat a value that the title has shortened, or call a canonical form a guess', () => {
    const title = `Change to ${'x'.repeat(20)}…`;
    expect(lines({ code: 'non-canonical', fixes: [fix(title, 'x'.repeat(30), false)] })[1]).toBe(
      `     fix: ${title}`,
    );
  });

  test.each([
    ['é…', 2],
    ['e\u0301\u00ad', 1],
    ['a語', 3],
    ['語a', 3],
    ['😀한', 4],
    ['𝒜я', 2],
  ])('marks %s with %d carets', (marked, count) => {
    expect(lines({}, { before: '', marked, after: '' })[2]).toBe(`     | ${'^'.repeat(count)}`);
  });

  test.each([
    ['error', 31],
    ['warning', 33],
    ['info', 34],
    ['hint', 36],
  ])('gives the severity %s the colour %d', (severity, color) => {
    const text = textReporter(true).entry(
      finding({ severity, type: 'T', fixes: [fix('To 1', '1')] }),
      () => ({
        before: '',
        marked: 'x',
        after: '',
      }),
    );
    expect(text.replaceAll('\x1b[0m', '}').replaceAll('\x1b[', '{').split('\n', 4)).toEqual([
      `{1ma.xml:12:3:} {1;${color}m${severity}:} Wrong {2m[invalid-value]}`,
      '{2m  12 |} x',
      `{2m     |} {1;${color}m^} {2mT}`,
      '     {32mfix:} To 1',
    ]);
  });
});

test('JSON has a line for each entry, and text adds nothing to its entries', () => {
  expect(report(jsonReporter, []).text).toBe('[]\n');
  expect(report(jsonReporter, [['1'], ['2']]).text).toBe('[\n  1,\n  2\n]\n');
  expect(report(textReporter(false), [['1\n'], ['2\n']]).text).toBe('1\n2\n');
});

test.each([
  ['error', 'error'],
  ['warning', 'warning'],
  ['info', 'notice'],
  ['hint', 'notice'],
])("a finding of severity %s is GitHub's %s, and has no columns if it spans lines", (severity, command) => {
  expect(
    githubReporter.entry(finding({ severity, file: '../a:b.xml', endLine: 13, message: '5%\r\n:,' })),
  ).toBe(`::${command} file=../a%3Ab.xml,line=12,endLine=13,title=xsdlens (invalid-value)::5%25%0D%0A:,\n`);
});

describe('SARIF', () => {
  const resultOf = (more) => JSON.parse(sarifReporter.entry(finding(more)));
  const runOf = (counts: Record<string, number>) => {
    const entries = Object.entries(counts).flatMap(([severity, count]) =>
      Array(count).fill([`"${severity}"`, severity]),
    );
    const { text, note } = report(sarifReporter, entries);
    return { ...JSON.parse(text).runs[0], note };
  };

  test('explains every code', () => {
    const { tool } = runOf({});
    expect(tool.driver.name).toBe('xsdlens');
    expect(tool.driver.rules.map(({ id }) => id)).toEqual(Object.keys(DEFAULT_SEVERITY));
    for (const { id, shortDescription, fullDescription, help, defaultConfiguration } of tool.driver.rules) {
      for (const { text } of [shortDescription, help]) expect(text).toMatch(/^\S+ .+\.$/);
      expect(fullDescription.text).toBe(`${shortDescription.text} ${help.text}`);
      expect(defaultConfiguration.level).toBe(DEFAULT_SEVERITY[id].replace(/info|hint/, 'note'));
    }
  });

  test('keeps 25,000 results, and beyond that drops the least severe', () => {
    const full = runOf({ hint: 1, error: 24_999 });
    expect([full.results.length, full.results.at(-1), full.note, full.invocations]).toEqual([
      25_000,
      'hint',
      undefined,
      undefined,
    ]);
    const { results, note, invocations } = runOf({ hint: 2, info: 1, error: 25_001 });
    expect([...new Set(results)]).toEqual(['error']);
    expect(note).toMatch(/keeps the 25,000 most severe .* leaves out 1 error, 1 note and 2 hints:/);
    expect(invocations).toEqual([
      {
        executionSuccessful: true,
        toolExecutionNotifications: [{ level: 'warning', message: { text: note } }],
      },
    ]);
  });

  test.each([
    ['[a] \\d{2}', '[a] \\d{{2}}'],
    ['[a](b) \\', '\\[a\\](b) \\\\'],
  ])('writes the message %s as %s', (message, text) => {
    expect(resultOf({ message }).message).toEqual({ text });
  });

  test.each([
    [resolve('in/a b.xml'), 'in/a%20b.xml'],
    ['../a.xml', pathToFileURL('../a.xml').href],
    ['a.zip', 'a.zip'],
    ['wow!/x/../a.xml', 'wow!/a.xml'],
    ['wow!/a.zip!/b.zip!/c d.xml', 'wow!/a.zip!/b.zip!/c%20d.xml'],
  ])('places %s at %s', (file, uri) => {
    expect(resultOf({ file }).locations[0].physicalLocation.artifactLocation).toEqual({ uri });
  });
});
