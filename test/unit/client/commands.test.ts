import { describe, expect, test } from 'vitest';
import { DocumentCommand, type Outcome } from '../../../shared/src/protocol.js';
import { Selection, TabInputText, UIKind, Uri } from './fake/vscode.js';
import type { Workbench } from './fake/workbench.js';
import { openWindow, range, settle } from './window.js';

const COMMAND = 'xsdlens.encodeHex';
const EDIT: Outcome = { kind: 'edit', edits: [{ range: range(0, 3, 6), newText: '6f6e65' }] };
const DONE: Outcome = { kind: 'inform', message: 'Done' };
const TEXT = '<a>one</a>\n<b>two</b>';

async function windowWith(name = 'a.xml', text = TEXT, prepare?: (workbench: Workbench) => unknown) {
  const window = await openWindow(prepare);
  const editor = await window.workbench.openFile(name, text);
  /** Runs a command until it ends or waits for the user. */
  const start = (...outcomes: Parameters<typeof window.willAnswer>) => {
    window.willAnswer(...outcomes);
    void window.workbench.run(COMMAND);
    return settle();
  };
  return { ...window, editor, start };
}

describe('what the server is sent', () => {
  test('each command goes by its own name', async () => {
    const { workbench, requests, willAnswer } = await windowWith();
    willAnswer();
    for (const command of Object.values(DocumentCommand)) await workbench.run(command);
    expect(requests().map(({ command }) => command)).toEqual(Object.values(DocumentCommand));
  });

  test.each(['xml', 'xsl', 'svg', 'plist'])('for %s, places and no text', async (ending) => {
    const { editor, start, requests } = await windowWith(`a.${ending}`);
    editor.type(' ');
    editor.selections = [new Selection(1, 6, 1, 3)];
    await start(DONE);
    const uri = `file:///work/a.${ending}`;
    expect(requests()).toEqual([
      { command: COMMAND, uri, version: 2, selections: [range(1, 3, 6)], workDoneToken: expect.any(String) },
    ]);
  });

  test("for other languages, the document, and each selection's text or line", async () => {
    const { editor, start, requests } = await windowWith('a.yaml');
    editor.selections = [new Selection(0, 3, 0, 6), new Selection(1, 1, 1, 1)];
    await start(DONE);
    expect(requests()).toMatchObject([
      { texts: ['one', '<b>two</b>'], source: { languageId: 'yaml', text: TEXT } },
    ]);
  });

  test.each([
    [0, true],
    [1, false],
  ])('a document of 8 Mi and %i characters is sent whole: %s', async (more, isSent) => {
    const { start, requests } = await windowWith('a.yaml', `\n${'a'.repeat(8 * 1024 * 1024 - 1 + more)}`);
    await start(DONE);
    expect('source' in requests()[0]).toBe(isSent);
  });

  test("a hover's link stands for the selections, and brings its document forward", async () => {
    const { workbench, editor, requests, willAnswer } = await windowWith();
    const other = await workbench.openFile('b.xml', '');
    willAnswer(EDIT);
    await workbench.run(COMMAND, { uri: 'file:///work/a.xml', position: { line: 1, character: 99 } });
    expect(requests()).toMatchObject([{ uri: 'file:///work/a.xml', selections: [range(1, 10, 10)] }]);
    expect([editor.document.lineAt(0).text, other.document.getText()]).toEqual(['<a>6f6e65</a>', '']);
  });

  test('a link into a document that is on screen leaves the tabs as they are', async () => {
    const { workbench, editor, willAnswer } = await windowWith();
    const image = { input: 'an image' };
    workbench.showTab(image.input);
    willAnswer(EDIT);
    await workbench.run(COMMAND, { uri: 'file:///work/a.xml', position: { line: 0, character: 4 } });
    expect([editor.document.version, workbench.activeTab]).toEqual([2, image]);
  });

  test("the context menu's URI means the selections", async () => {
    const { workbench, editor, requests, willAnswer } = await windowWith();
    editor.clickAt(4);
    willAnswer(DONE);
    await workbench.run(COMMAND, editor.document.uri);
    expect(requests()).toMatchObject([{ selections: [range(0, 4, 4)] }]);
  });

  test.each([
    [{}, 'This command needs a text editor'],
    [
      new TabInputText(Uri.parse('file:///work/large.xml')),
      'This command needs a text editor: VS Code hides files over 50 MB from extensions',
    ],
  ])('nothing without a text editor', async (input, text) => {
    const { workbench, start, requests } = await windowWith();
    workbench.showTab(input);
    await start();
    expect([workbench.messages, requests()]).toMatchObject([[{ severity: 'warning', text }], []]);
  });
});

describe('an edit', () => {
  test('is made in one step, and may come with a message', async () => {
    const { workbench, editor, start } = await windowWith();
    await start({ ...EDIT, edits: [...EDIT.edits, { range: range(1, 3, 6), newText: '2' }] });
    expect([editor.document.getText(), editor.document.version]).toEqual(['<a>6f6e65</a>\n<b>2</b>', 2]);
    expect([editor.selection.isEmpty, workbench.messages]).toEqual([true, []]);
    await start({ kind: 'edit', edits: [], message: 'Changed none' });
    expect(workbench.messages).toMatchObject([
      { severity: 'information', text: 'Changed none', buttons: [] },
    ]);
  });

  test('may select its text', async () => {
    const { editor, start } = await windowWith();
    await start({ ...EDIT, selects: true });
    expect(editor.document.getText(editor.selection)).toBe('6f6e65');
  });

  test('reaches a document whose tab has gone to the back', async () => {
    const { workbench, editor, start } = await windowWith();
    await start(() => workbench.openFile('b.xml', '').then(() => EDIT));
    expect(editor.document.lineAt(0).text).toBe('<a>6f6e65</a>');
  });

  test.each(['changed', 'closed'])('is dropped if the document has been %s', async (how) => {
    const { workbench, editor, start } = await windowWith();
    await start(() => (how === 'closed' ? workbench.close(editor.document) : editor.type(' '), EDIT));
    expect(editor.document.getText().trim()).toBe(TEXT);
    expect(workbench.messageTexts).toEqual([
      'The document changed while the command ran, so nothing was edited',
    ]);
  });

  test('that VS Code refuses is not reported as made', async () => {
    const { workbench, editor, start } = await windowWith();
    editor.document.isReadOnly = true;
    await start({ ...EDIT, message: 'Changed one' });
    expect(workbench.messageTexts).toEqual([
      'VS Code refused the edit: the document is read-only or has just changed',
    ]);
  });
});

describe('selecting a field', () => {
  const SELECT: Outcome = { kind: 'select', ranges: [range(0, 3, 6), range(1, 3, 6)] };

  test.each([undefined, 2])('works with a limit of %s cursors', async (limit) => {
    const { workbench, editor, start } = await windowWith();
    workbench.settings['editor.multiCursorLimit'] = limit;
    await start(SELECT);
    expect(editor.selections.map((each) => editor.document.getText(each))).toEqual(['one', 'two']);
  });

  test('is refused past the limit, or after a change', async () => {
    const { workbench, editor, start } = await windowWith();
    workbench.settings['editor.multiCursorLimit'] = 1000;
    await start({ kind: 'select', ranges: Array(1001).fill(range(0, 3, 6)) });
    await start(() => (editor.type(' '), SELECT));
    expect(editor.selection.isEmpty).toBe(true);
    expect(workbench.messageTexts).toEqual([
      'The field has 1,001 values, and VS Code allows 1,000 selections: raise the setting editor.multiCursorLimit',
      'The document changed, so nothing was selected',
    ]);
  });
});

describe('messages and the clipboard', () => {
  test.each([
    ['inform', 'information'],
    ['refuse', 'warning'],
  ] as const)('%s shows no live link, and the command does not wait for it', async (kind, severity) => {
    const { workbench, willAnswer } = await windowWith();
    willAnswer({ kind, message: '[a](command:x) [b](command:y)' });
    await workbench.run(COMMAND);
    const text = '[a]\u200b(command:x) [b]\u200b(command:y)';
    expect(workbench.messages).toMatchObject([{ severity, text, buttons: [] }]);
  });

  test('text is copied, with a word in the status bar', async () => {
    const { workbench, start } = await windowWith();
    await start({ kind: 'copy', text: 'one' });
    expect([workbench.clipboard, workbench.statusMessages]).toEqual([
      'one',
      ['$(check) Copied to the clipboard'],
    ]);
  });

  test.each([
    ['Copy', 'P1D'],
    [undefined, ''],
  ])('a result is copied only by its button: %s', async (button, clipboard) => {
    const { workbench, start } = await windowWith();
    await start({ kind: 'inform', message: 'One day', copyable: 'P1D' });
    expect(workbench.messages).toMatchObject([{ text: 'One day', buttons: ['Copy'] }]);
    workbench.messages[0].press(button);
    await settle();
    expect(workbench.clipboard).toBe(clipboard);
  });
});

describe('decoded files', () => {
  const FILE = { uri: 'file:///tmp/1.pdf', fileName: 'invoice.pdf' };

  test('one is opened beside the document', async () => {
    const { workbench, start } = await windowWith();
    await start({ kind: 'open', uri: FILE.uri });
    expect([workbench.commandsRun, workbench.fileDialog]).toEqual([
      [['vscode.open', FILE.uri, -2]],
      undefined,
    ]);
  });

  test.each([
    ['file:///work/b.pdf', '%PDF', ['$(check) Saved the decoded content']],
    [undefined, undefined, []],
  ])('one is saved where the user says: %s', async (choice, content, statusMessages) => {
    const { workbench, start } = await windowWith('in/a.xml');
    workbench.disk.entries.set('/tmp/1.pdf', { content: Buffer.from('%PDF') });
    await start({ kind: 'save', ...FILE });
    expect(workbench.fileDialog).toMatchObject({
      title: 'Save Decoded As',
      proposed: 'file:///work/in/invoice.pdf',
    });
    workbench.fileDialog!.choose(choice);
    await settle();
    expect([workbench.disk.text('/work/b.pdf'), workbench.statusMessages]).toEqual([content, statusMessages]);
  });

  test.each([
    [['file:///first', 'file:///second'], 'file:///first/invoice.pdf'],
    [[], undefined],
    [undefined, undefined],
  ])('for an untitled document in the folders %j, the dialog proposes %s', async (folders, proposed) => {
    const { workbench, start } = await windowWith();
    workbench.folders = folders;
    await workbench.show(await workbench.load(Uri.parse('untitled:Untitled-1'), ''));
    await start({ kind: 'save', ...FILE });
    expect(workbench.fileDialog).toMatchObject({ proposed });
  });

  test.each([
    ['on the desktop', {}, FILE.uri, 'opens', true, false],
    ['that declines', {}, FILE.uri, 'declines', true, true],
    ['that fails', {}, FILE.uri, 'fails', true, true],
    ['in a browser', { uiKind: UIKind.Web }, FILE.uri, 'opens', false, true],
    ['for a remote file', { remoteName: 'ssh-remote' }, FILE.uri, 'opens', false, true],
    ['for a file in memory', {}, 'xsdlens-temporary:/1.pdf', 'opens', false, true],
  ])('a viewer %s', async (_, env, uri, viewer, isTried, offersToSave) => {
    const { workbench, start } = await windowWith('a.xml', TEXT, (each) => Object.assign(each.env, env));
    const tried: string[] = [];
    workbench.openExternal = async (file) => {
      tried.push(`${file}`);
      if (viewer === 'fails') throw new Error('No application');
      return viewer === 'opens';
    };
    await start({ kind: 'launch', ...FILE, uri });
    expect([tried, workbench.fileDialog !== undefined]).toEqual([isTried ? [uri] : [], offersToSave]);
  });
});

test('Go to Payload finds an entry by its place too, and draws no icons', async () => {
  const { workbench, editor, start } = await windowWith();
  const entries = [
    { label: 'PDF $(zap)', description: 'a $(bug)', range: range(0, 3, 6) },
    { label: 'PNG', description: 'logo', range: range(1, 3, 6) },
  ];
  await start({ kind: 'goTo', prompt: 'Go to', entries });
  const rows = [{ label: 'PDF $\u200b(zap)', description: 'a $\u200b(bug)' }, { label: 'PNG' }];
  expect(workbench.picker).toMatchObject({ placeholder: 'Go to', rows });
  workbench.picker!.hide();
  await settle();
  expect(editor.revealed).toBeUndefined();

  await start({ kind: 'goTo', prompt: 'Go to', entries });
  workbench.picker!.type('logo');
  workbench.picker!.accept();
  await settle();
  expect([editor.selection, editor.revealed]).toMatchObject([range(1, 3, 3), range(1, 3, 3)]);
});

describe('questions', () => {
  const ZONES: Outcome = {
    kind: 'ask',
    prompt: 'Which zone?',
    choices: [{ value: 'Z', description: 'Universal' }, { value: 'Europe/Berlin' }, { value: '$(zap)' }],
  };

  test.each([
    ['', ['Z', 'Europe/Berlin', '$\u200b(zap)'], 'Z'],
    [' ', ['Z', 'Europe/Berlin', '$\u200b(zap)'], 'Z'],
    ['berl', ['Europe/Berlin', 'Use as typed'], 'Europe/Berlin'],
    ['univ', ['Z', 'Use as typed'], 'Z'],
    ['Europe/Berlin', ['Europe/Berlin'], 'Europe/Berlin'],
    [' +05:30 ', ['Use as typed'], '+05:30'],
  ])('typing "%s" offers %j', async (typed, labels, answer) => {
    const { workbench, start, requests } = await windowWith();
    await start(ZONES, DONE);
    const picker = workbench.picker!;
    picker.type(typed);
    expect([picker.isVisible, picker.placeholder]).toEqual([true, 'Which zone?']);
    expect(picker.rows.map(({ label }) => label)).toEqual(labels);
    picker.accept();
    await settle();
    expect([requests()[1].answers, picker.isVisible, picker.isDisposed]).toEqual([[answer], false, true]);
  });

  test.each([
    [' PT1H ', [undefined, ['PT1H']]],
    [' ', [undefined]],
  ])('Enter before the list has caught up with "%s" takes what is typed', async (value, answers) => {
    const { workbench, start, requests } = await windowWith();
    await start({ ...ZONES, choices: [] }, DONE);
    Object.assign(workbench.picker!, { value }).accept();
    await settle();
    expect(requests().map((each) => each.answers)).toEqual(answers);
  });

  const FILE: Outcome = { kind: 'askFile', prompt: 'Which file?' };
  const CONFIRM: Outcome = { kind: 'confirm', message: 'It is signed', action: 'Go On' };

  test('the answers are sent in order', async () => {
    const { workbench, editor, start, requests } = await windowWith();
    await start(FILE, CONFIRM, EDIT);
    expect(workbench.fileDialog).toMatchObject({
      title: 'Which file?',
      openLabel: 'Insert',
      proposed: 'file:///work',
    });
    workbench.fileDialog!.choose('file:///work/logo.png');
    await settle();
    workbench.messages[0].press('Go On');
    await settle();
    expect(requests()[2]).toMatchObject({ command: COMMAND, answers: ['file:///work/logo.png', 'Go On'] });
    expect(editor.document.version).toBe(2);
  });

  test.each([ZONES, FILE, CONFIRM])('dismissing $kind ends the command', async (question) => {
    const { workbench, willAnswer, requests } = await windowWith();
    willAnswer(question, EDIT);
    const running = workbench.run(COMMAND);
    await settle();
    workbench.picker?.hide();
    workbench.fileDialog?.choose();
    workbench.messages[0]?.press();
    await running;
    expect(requests()).toHaveLength(1);
  });
});

describe('progress', () => {
  async function longCommand() {
    const window = await windowWith();
    const { server, workbench, requests } = window;
    let reply!: { resolve(outcome: Outcome): void; reject(error: Error): void; token: object };
    server.answers['xsdlens/runCommand'] = (_, token) =>
      new Promise((resolve, reject) => (reply = { resolve, reject, token }));
    const running = workbench.run(COMMAND);
    await settle();
    const report = (step: object) => server.send(`$/progress ${requests()[0].workDoneToken}`, step);
    return { ...window, running, reply, report, bars: () => [...workbench.progressBars] };
  }

  test('is shown from when the server begins it until the answer comes', async () => {
    const { running, reply, report, bars } = await longCommand();
    await report({ kind: 'report' });
    expect(bars()).toEqual([]);
    await report({ kind: 'begin', title: '[a](b)', percentage: 10 });
    await report({ kind: 'report', percentage: 30 });
    await report({ kind: 'report', message: '[c](d)' });
    await report({ kind: 'end' });
    expect(bars()).toMatchObject([{ title: '[a]\u200b(b)', message: '[c]\u200b(d)', percentage: 30 }]);
    reply.resolve(DONE);
    await running;
    void report({ kind: 'begin', title: 'Late' });
    expect(bars()).toEqual([]);
  });

  test.each(['answers', 'fails'])(
    'Cancel reaches the server, and nothing follows if that %s',
    async (how) => {
      const { editor, running, reply, report, bars } = await longCommand();
      await report({ kind: 'begin', title: 'Fixing' });
      bars()[0].cancel!();
      expect(reply.token).toMatchObject({ isCancellationRequested: true });
      if (how === 'answers') reply.resolve(EDIT);
      else reply.reject(new Error('Cancelled'));
      await running;
      expect(editor.document.getText()).toBe(TEXT);
    },
  );

  test('any other failure is left for VS Code to show', async () => {
    const { running, reply } = await longCommand();
    reply.reject(new Error('Out of memory'));
    await expect(running).rejects.toThrow('Out of memory');
  });

  test('each request has a token of its own', async () => {
    const { start, requests } = await windowWith();
    await start(DONE);
    await start(DONE);
    expect(requests()[0].workDoneToken).not.toBe(requests()[1].workDoneToken);
  });
});
