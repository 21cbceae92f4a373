// VS Code trims and formats a tab before it saves it. Only what the user wrote may reach the value.
import { describe, expect, test } from 'vitest';
import type { Document, Editor } from './fake/documents.js';
import {
  Range,
  Selection,
  TextDocumentChangeReason,
  TextDocumentSaveReason,
  TextEdit,
} from './fake/vscode.js';
import { openTab } from './tabs.js';
import { wait } from './window.js';

const { Manual, AfterDelay, FocusOut } = TextDocumentSaveReason;
const TRIM = { 'files.trimTrailingWhitespace': true };
const INSERT_NEWLINE = { 'files.insertFinalNewline': true };
const TRIM_NEWLINES = { 'files.trimFinalNewlines': true };
const FORMAT = { 'editor.formatOnSave': true };
const ALL = { ...TRIM, ...INSERT_NEWLINE, ...TRIM_NEWLINES, ...FORMAT };

/** The edits that replace each match. */
const replacing = (pattern: RegExp, text: string) => (document: Document) =>
  Array.from(document.getText().matchAll(pattern), ({ index, 0: old }) => {
    return new TextEdit(new Range(document.positionAt(index), document.positionAt(index + old.length)), text);
  });
const format = replacing(/(?<=:) {2,}(?=\S)|(?<=,)(?=\S)/g, ' ');
const byCommand = (pattern: RegExp, text: string) => (tab: Editor) =>
  tab.document.change(replacing(pattern, text)(tab.document));

/** `|` marks the cursor. */
async function tabAt(marked: string, settings: object, name?: string) {
  const window = await openTab(marked.replace('|', ''), settings, name);
  window.workbench.formatter = format;
  window.tab.clickAt(marked.indexOf('|'));
  const save = (reason: number, meanwhile?: () => void) =>
    window.workbench.save(window.tab.document, reason, meanwhile);
  const expectEverywhere = (text: string) => {
    expect({ value: window.stored(), tab: window.tab.document.getText() }).toEqual({
      value: text,
      tab: text,
    });
    expect([window.tab.document.isDirty, window.workbench.messageTexts]).toEqual([false, []]);
  };
  return { ...window, save, expectEverywhere };
}

describe.each([
  ['Save', Manual],
  ['auto-save after a delay', AfterDelay],
  ['auto-save on a change of focus', FocusOut],
])('%s', (_, reason) => {
  test.each([
    ['trailing white space', TRIM, 'a: |1 \nb: 2\t\n  \nc: 3'],
    ['trailing white space before the cursor', TRIM, 'a: 1 \nb: 2 |'],
    ['trailing white space after the cursor', TRIM, 'a: 1|  \nb: 2'],
    ['trailing white space before CRLF', TRIM, 'a: |1 \r\nb: 2 \r\n'],
    ['a missing final newline', INSERT_NEWLINE, 'a: |1\nb: 2'],
    ['a missing final newline at the cursor', INSERT_NEWLINE, 'a: 1\nb: 2|'],
    ['a missing final newline on a line of one character', INSERT_NEWLINE, 'a: 1\n|'],
    ['a missing final CRLF', INSERT_NEWLINE, 'a: |1\r\nb: 2'],
    ['empty lines at the end', TRIM_NEWLINES, 'a: |1\n\n\n\n'],
    ['empty CRLF lines at the end', TRIM_NEWLINES, 'a: |1\r\n\r\n\r\n'],
    ['its layout', FORMAT, 'a:   [1,2]\nb: |3'],
    ['all that is trimmed and formatted', ALL, 'a:   [1,2] \nb: |3\n \n\n'],
    ['all that is trimmed, formatted and added', ALL, 'a:   [1,2] \nb: |3 '],
  ])('keeps %s', async (_, settings, marked) => {
    for (const hasTextFocus of [true, false]) {
      const { workbench, tab, save, expectEverywhere } = await tabAt(marked, settings);
      workbench.hasTextFocus = hasTextFocus;
      tab.type('x');
      await wait(reason === AfterDelay ? 1000 : 50);
      await save(reason);
      expectEverywhere(marked.replace('|', 'x'));
      expect(tab.undoStops).toBe(0);
    }
  });

  test('keeps the white space of a tab that is behind another', async () => {
    const { workbench, tab, save, expectEverywhere } = await tabAt('a:  |1 \nb: 2', ALL);
    tab.type('x');
    await workbench.openFile('other.yaml', '');
    await wait(1000);
    await save(reason);
    expectEverywhere('a:  x1 \nb: 2');
  });

  test('changes nothing in a tab of plain text', async () => {
    const { tab, save, expectEverywhere } = await tabAt('a,b |c \nd', ALL, 'password.txt');
    tab.type('x');
    const { version } = tab.document;
    await save(reason);
    expectEverywhere('a,b xc \nd');
    expect([tab.document.languageId, tab.document.version]).toEqual(['xsdlens-text', version]);
  });
});

test('empty lines after the cursor are kept by auto-save', async () => {
  const { tab, save, expectEverywhere } = await tabAt('a: 1|\n\n\n', TRIM_NEWLINES);
  tab.type('\n');
  await wait(1000);
  await save(AfterDelay);
  expectEverywhere('a: 1\n\n\n\n');
});

test('empty lines up to the cursor are kept by Save', async () => {
  const { tab, save, expectEverywhere } = await tabAt('a: 1\n|', TRIM_NEWLINES);
  tab.type('\n');
  await save(Manual);
  expectEverywhere('a: 1\n\n');
});

test('a text of nothing but line breaks is kept', async () => {
  const { tab, save, expectEverywhere } = await tabAt('a|\n\n', TRIM_NEWLINES);
  tab.press('Backspace');
  await wait(1000);
  await save(Manual);
  expectEverywhere('\n\n');
});

test('a document that is no tab is left to VS Code', async () => {
  const { workbench } = await openTab('', ALL);
  for (const name of ['plain.txt', 'other.yaml']) {
    const { document } = await workbench.openFile(name, 'a: 1 \nb: 2');
    await wait(0);
    await workbench.save(document);
    expect(workbench.disk.text(`/work/${name}`)).toBe('a: 1\nb: 2\n');
  }
});

test.each([
  [4999, 'a:   x1 \nb: 2'],
  [5000, 'a:   x1\nb: 2'],
])('trimming is recognised across %i ms of formatting, up to five seconds', async (time, expected) => {
  const { workbench, tab, save, stored } = await tabAt('a:   |1 \nb: 2', { ...TRIM, ...FORMAT });
  workbench.formatter = (document) => wait(time).then(() => format(document));
  tab.type('x');
  await save(Manual);
  expect(stored()).toBe(expected);
});

describe("the user's own change of white space stays", () => {
  const press = (key: 'Backspace' | 'Delete') => (tab: Editor) => tab.press(key);
  const type = (text: string) => (tab: Editor) => tab.type(text);
  const undo = (tab: Editor) =>
    tab.document.change(replacing(/ $/gm, '')(tab.document), undefined, TextDocumentChangeReason.Undo);
  const typeOverSpace = (tab: Editor) => {
    tab.select([new Selection(0, 4, 0, 5)]);
    tab.type('\n');
  };
  const QUICK = { 'files.autoSaveDelay': 100 };

  test.each([
    ['Enter at the end', INSERT_NEWLINE, 'a: 1|', type('\n'), 0, Manual, 'a: 1\n'],
    ['Enter over a space', FORMAT, 'a: 1 |b', typeOverSpace, 0, Manual, 'a: 1\nb'],
    ['a typed space', FORMAT, 'a: 1|2', type(' '), 0, Manual, 'a: 1 2'],
    ['Backspace in a line', FORMAT, 'a: 1 |2', press('Backspace'), 0, Manual, 'a: 12'],
    ['Backspace on a trailing space', ALL, 'a: 1 |\n', press('Backspace'), 400, Manual, 'a: 1\n'],
    ['Backspace, auto-saved', { ...TRIM, ...QUICK }, 'a: 1  |', press('Backspace'), 100, AfterDelay, 'a: 1 '],
    ['Delete, auto-saved', { ...TRIM, ...QUICK }, 'a: 1| ', press('Delete'), 100, AfterDelay, 'a: 1'],
    [
      'Delete on one space of two',
      { ...TRIM, ...QUICK },
      'a: 1|  ',
      press('Delete'),
      100,
      AfterDelay,
      'a: 1 ',
    ],
    ['Backspace on an empty line', TRIM_NEWLINES, 'a\n\n|', press('Backspace'), 400, Manual, 'a\n'],
    [
      'the same, auto-saved',
      { ...TRIM_NEWLINES, ...QUICK },
      'a\n\n|',
      press('Backspace'),
      100,
      AfterDelay,
      'a\n',
    ],
    ['Backspace on the last newline', TRIM_NEWLINES, 'a\n|', press('Backspace'), 0, Manual, 'a'],
    ['Undo', TRIM, '|a: 1 \n', undo, 0, Manual, 'a: 1\n'],
    ['Trim Trailing Whitespace', TRIM, '|a: 1 \n', byCommand(/ $/gm, ''), 400, Manual, 'a: 1\n'],
    ['the same, where saving does not trim', FORMAT, '|a \n', byCommand(/ $/gm, ''), 400, Manual, 'a\n'],
    ['the same, auto-saved', ALL, '|a \n', byCommand(/ $/gm, ''), 400, AfterDelay, 'a\n'],
    ['the same, with no setting on', {}, '|a \n', byCommand(/ $/gm, ''), 0, Manual, 'a\n'],
    ['Format Document', FORMAT, '|a:   1', byCommand(/ +/g, ' '), 400, Manual, 'a: 1'],
    ['the same, auto-saved', FORMAT, '|a:   1', byCommand(/ +/g, ' '), 0, AfterDelay, 'a: 1'],
    ['a replaced word', ALL, '|a: 1\nb: 2\n', byCommand(/2/g, '3'), 0, Manual, 'a: 1\nb: 3\n'],
    ['a deleted word', ALL, '|a: 1\nb: 2 3\n', byCommand(/ 3/g, ''), 0, Manual, 'a: 1\nb: 2\n'],
    ['a deleted last line', ALL, '|a: 1\nb: 2\n', byCommand(/b.*\n/g, ''), 0, Manual, 'a: 1\n'],
    ['a deleted end', ALL, '|a: 1\n\nb: 2', byCommand(/\nb.*/g, ''), 0, Manual, 'a: 1\n'],
    ['a word for an empty line', ALL, '|a: 1\n\n', byCommand(/1\n/g, '2'), 0, Manual, 'a: 2\n'],
    ['a deleted empty line', TRIM, '|a: 1\n\n', byCommand(/\n(?=\n)/g, ''), 0, Manual, 'a: 1\n'],
    ['a newline after a blank line', INSERT_NEWLINE, '|a\n ', byCommand(/$/g, '\n'), 0, Manual, 'a\n \n'],
    ['a newline after an empty line', INSERT_NEWLINE, '|a\n', byCommand(/$/g, '\n'), 0, Manual, 'a\n\n'],
  ])('%s', async (_, settings, marked, act, pause, reason, expected) => {
    const { tab, save, expectEverywhere } = await tabAt(marked, settings);
    act(tab);
    await wait(pause);
    await save(reason);
    expectEverywhere(expected);
  });

  test('Enter, after the cursor has been moved back', async () => {
    const { tab, save, expectEverywhere } = await tabAt('a: 1|', INSERT_NEWLINE);
    tab.type('\n');
    tab.clickAt(4);
    await wait(400);
    tab.select([new Selection(0, 0, 0, 0)]);
    tab.select([new Selection(0, 4, 0, 4)]);
    await save(Manual);
    expectEverywhere('a: 1\n');
  });

  test('once it has been saved', async () => {
    const { workbench, tab, save, expectEverywhere } = await tabAt('|a: 1 \n', TRIM);
    byCommand(/ $/gm, '')(tab);
    await workbench.pressSave();
    await save(Manual);
    expectEverywhere('a: 1\n');
  });
});

describe('a key in the middle of an auto-save', () => {
  const CASES = [
    ['before an added newline', 'a: 1 \nb: |', 'yz', 'a: 1 \nb: xyz'],
    ['between trimmed lines', 'a: 1 \nb: |\nc: 3  \nd: 4', 'yz', 'a: 1 \nb: xyz\nc: 3  \nd: 4'],
    ['before trimmed empty lines', 'a: |\n\n\n', 'yz', 'a: xyz\n\n\n'],
    ['that is Enter', 'a: |\nb: 2 \nc: 3', '\ny', 'a: x\ny\nb: 2 \nc: 3'],
  ];

  test.each(CASES)(
    'is kept when it comes before the extension hears: %s',
    async (_, marked, keys, expected) => {
      const { tab, save, expectEverywhere } = await tabAt(marked, ALL);
      tab.type('x');
      await wait(1000);
      await save(AfterDelay, () => [...keys].forEach((key) => tab.type(key)));
      expectEverywhere(expected);
    },
  );

  test.each(CASES)(
    "is kept when it overtakes the extension's edit: %s",
    async (_, marked, keys, expected) => {
      const { workbench, tab, save, stored, expectEverywhere } = await tabAt(marked, ALL);
      tab.type('x');
      await wait(1000);
      workbench.duringEdit.push(() => [...keys].forEach((key) => tab.type(key)));
      await save(AfterDelay);
      expect(stored()).toBe(expected);

      // The tab itself is put right by the next save.
      tab.type('!');
      await wait(1000);
      await save(AfterDelay);
      expectEverywhere(expected.replace(keys, `${keys}!`));
    },
  );

  test('is kept when what is left from one save meets the next', async () => {
    const { workbench, tab, save, stored, expectEverywhere } = await tabAt('a: |\nb: 2 \nc: 3', ALL);
    tab.type('x');
    await wait(1000);
    workbench.duringEdit.push(() => tab.type(' '));
    await save(AfterDelay);
    tab.clickAt(0);
    await wait(1000);
    workbench.duringEdit.push(() => tab.type('#'));
    await save(AfterDelay);
    expect(stored()).toBe('#a: x \nb: 2 \nc: 3');
    await wait(1000);
    await save(Manual);
    expectEverywhere('#a: x \nb: 2 \nc: 3');
  });

  test('is not undone if it is Backspace on a trailing space', async () => {
    const { tab, save, expectEverywhere } = await tabAt('a: 1|', TRIM);
    tab.type('x ');
    await wait(1000);
    await save(AfterDelay, () => tab.press('Backspace'));
    expectEverywhere('a: 1x');
  });

  test('hides no added newline if it is Backspace', async () => {
    const { tab, save, expectEverywhere } = await tabAt('a: 1 \nb: |', ALL);
    tab.type('xy');
    await wait(1000);
    await save(AfterDelay, () => tab.press('Backspace'));
    expectEverywhere('a: 1 \nb: x');
  });

  test("makes an added newline the user's own by going on after it", async () => {
    const { workbench, tab, save, stored } = await tabAt('a: |', INSERT_NEWLINE);
    tab.type('1');
    await wait(1000);
    workbench.duringEdit.push(() => (tab.clickAt(Infinity), tab.type('b')));
    await save(AfterDelay);
    expect(stored()).toBe('a: 1\nb');
  });
});

test('a long run of typing hides nothing', async () => {
  const { tab, save, expectEverywhere } = await tabAt('a:  1 \nb: |', ALL);
  for (const key of 'twenty keys in a row') tab.type(key);
  await save(Manual);
  expectEverywhere('a:  1 \nb: twenty keys in a row');
});
