import { describe, expect, test } from 'vitest';
import type { Outcome, RunCommandParams } from '../../../shared/src/protocol.js';
import { FileType, TextDocumentSaveReason, Uri, workspace } from './fake/vscode.js';
import type { Workbench } from './fake/workbench.js';
import { encode, openTab, secrets, windowWithTabs } from './tabs.js';
import { range, settle, wait } from './window.js';

const RUN = 'xsdlens/runCommand';
const NOT_SAVED = '$(check) Encoded into secrets.yaml; save that to keep the change';
const SAVED = '$(check) Encoded into secrets.yaml, and saved that';
const SIGNED: Outcome = { kind: 'confirm', message: 'The document is signed', action: 'Save Anyway' };
const tabOf = (changes: object): Outcome => ({
  ...{ kind: 'tab', id: 'id', fileName: 'a.yaml', text: 'old', isReadOnly: false, ticket: 'a.yaml@1' },
  ...changes,
});
const onDisk = (workbench: Workbench) => workbench.disk.text('/work/secrets.yaml');

/** A tab whose text `old` has been changed to `older`. */
async function editedTab(name?: string) {
  const window = await openTab('old', {}, name);
  window.tab.type('er');
  return window;
}

/** A new window on the same disk and storage. */
const reloaded = ({ disk, storage }: Workbench, prepare?: (workbench: Workbench) => unknown) =>
  windowWithTabs((workbench) => {
    disk.entries.forEach((entry, path) => workbench.disk.entries.set(path, entry));
    storage.forEach((value, key) => workbench.storage.set(key, value));
    return prepare?.(workbench);
  });

describe('opening', () => {
  test('shows the text beside its document, under both names, in a tab that stays', async () => {
    const { workbench, tab, requests } = await openTab('a: ü');
    expect([`${tab.document.uri}`, tab.document.getText()]).toEqual([
      'xsdlens-payload://id/secrets.yaml/app.yaml',
      'a: ü',
    ]);
    expect([tab.viewColumn, tab.document.isReadOnly, workbench.previews.has(tab.document)]).toEqual([
      2,
      false,
      false,
    ]);
    expect(requests()).toHaveLength(1);
  });

  test('goes to the tab where it is already shown', async () => {
    const { workbench, origin, tab, openDecoded } = await openTab('a');
    workbench.close(tab.document);
    const moved = await workbench.show(tab.document.uri, { viewColumn: 3 });
    expect(await openDecoded(origin, 'app.yaml')).toBe(moved);
  });

  test.each(['new', 'olD', 'ol', 'older'])('again, shows that the value is now %s', async (text) => {
    const { origin, tab, openDecoded } = await openTab('old');
    origin.clickAt(0);
    origin.type(secrets({ 'app.yaml': text }));
    await openDecoded(origin, 'app.yaml');
    expect(tab.document.getText()).toBe(text);
  });

  test('again, keeps unsaved text, which can still be saved', async () => {
    const { workbench, origin, tab, openDecoded, stored } = await editedTab();
    const { mtime } = tab.document.stat!;
    await openDecoded(origin, 'app.yaml');
    expect(await workspace.fs.stat(tab.document.uri)).toMatchObject({ mtime });
    await workbench.pressSave();
    expect(stored()).toBe('older');
  });

  test('again after a change of the value, lets VS Code see the conflict with unsaved text', async () => {
    const { workbench, origin, openDecoded, stored } = await editedTab();
    origin.clickAt(0);
    origin.type(secrets({ 'app.yaml': 'another' }));
    await openDecoded(origin, 'app.yaml');
    await workbench.pressSave();
    expect([stored(), workbench.messageTexts]).toEqual(['another', ['The content of the file is newer']]);
  });

  test.each([
    [{}, 2],
    [{ 'files.encoding': 'windows1252' }, 5],
    [{ 'files.autoGuessEncoding': true }, 5],
  ])('is UTF-8 with the settings %j', async (settings, size) => {
    const { tab } = await openTab('ü', settings);
    expect([tab.document.getText(), tab.document.stat!.size]).toEqual(['ü', size]);
  });

  test('a description is read-only, and a document without a name gets one', async () => {
    const { workbench, willAnswer } = await windowWithTabs();
    await workbench.show(await workbench.load(Uri.parse('other://host/'), 'text'));
    willAnswer(tabOf({ isReadOnly: true }));
    await workbench.run('xsdlens.openDecoded');
    expect(workbench.activeEditor!.document).toMatchObject({
      isReadOnly: true,
      uri: { path: '/document/a.yaml' },
    });
  });

  test('the file system has folders for the breadcrumbs, and allows nothing else', async () => {
    const { workbench, tab } = await openTab('a');
    const at = (path: string) => tab.document.uri.with({ path });
    for (const folder of ['', '/', '/secrets.yaml'])
      expect(await workspace.fs.stat(at(folder))).toMatchObject({ type: FileType.Directory });
    expect(await workspace.fs.readDirectory(at('/secrets.yaml'))).toEqual([]);
    await expect(workspace.fs.stat(at('/secrets.yaml/APP.yaml'))).rejects.toThrow('FileNotFound');
    const { provider, isCaseSensitive } = workbench.fileSystems.get('xsdlens-payload')!;
    const methods = provider as unknown as Record<string, (uri: Uri) => { dispose(): void }>;
    for (const name of ['createDirectory', 'delete', 'rename'])
      expect(() => methods[name](tab.document.uri)).toThrow('NoPermissions');
    expect([isCaseSensitive, methods.watch(tab.document.uri).dispose()]).toEqual([true, undefined]);
  });
});

describe('saving', () => {
  test('with Ctrl+S edits the document, and leaves that unsaved', async () => {
    const { workbench, tab, stored, requests } = await editedTab();
    await workbench.pressSave();
    expect(requests()[1]).toMatchObject({ selections: [], tab: { ticket: 'app.yaml@1', text: 'older' } });
    expect([stored(), onDisk(workbench)]).toEqual(['older', secrets({ 'app.yaml': 'old' })]);
    expect([tab.document.isDirty, workbench.statusMessages]).toEqual([false, [NOT_SAVED]]);

    tab.type('!');
    await workbench.pressSave();
    expect([requests()[2].tab!.ticket, stored()]).toEqual(['app.yaml@1 saved', 'older!']);
  });

  test('of the same text changes nothing, and says nothing', async () => {
    const { workbench, origin, tab } = await openTab('old');
    expect(await workbench.save(tab.document)).toBe(true);
    expect([origin.document.version, workbench.statusMessages]).toEqual([1, []]);
  });

  test('with Save All writes the document too, but only then', async () => {
    const { workbench, tab } = await editedTab();
    await workbench.saveAll();
    expect(onDisk(workbench)).toBe(secrets({ 'app.yaml': 'older' }));
    tab.type('!');
    await workbench.pressSave();
    expect(onDisk(workbench)).toBe(secrets({ 'app.yaml': 'older' }));
    expect(workbench.statusMessages).toEqual([SAVED, NOT_SAVED]);
  });

  test("does not write the document's other unsaved changes", async () => {
    const { workbench, origin, tab, stored } = await editedTab();
    await workbench.saveAll();
    origin.clickAt(Infinity);
    origin.type('# unsaved');
    tab.type('!');
    await workbench.save(tab.document);
    expect([stored(), onDisk(workbench)]).toEqual(['older!', secrets({ 'app.yaml': 'older' })]);
  });

  test('writes those too if Save All has asked for them', async () => {
    const { workbench, origin, tab } = await editedTab();
    origin.clickAt(Infinity);
    origin.type('# mine');
    // The document's own save has been announced, and its disk is slow.
    const { writeFile } = workbench.disk;
    workbench.disk.writeFile = () => ((workbench.disk.writeFile = writeFile), new Promise(() => {}));
    void workbench.save(origin.document);
    await settle();
    await workbench.save(tab.document);
    expect(onDisk(workbench)).toBe(`${secrets({ 'app.yaml': 'older' })}# mine`);
  });

  test.each([TextDocumentSaveReason.AfterDelay, TextDocumentSaveReason.FocusOut])(
    'automatically, for reason %i, leaves the document to its own auto-save',
    async (reason) => {
      const { workbench, tab, stored } = await editedTab();
      await workbench.save(tab.document, reason);
      expect([stored(), workbench.statusMessages]).toEqual(['older', [NOT_SAVED]]);
    },
  );

  test('says so if the document cannot be written', async () => {
    const { workbench, tab } = await editedTab();
    workbench.disk.isFull = true;
    await workbench.save(tab.document);
    expect([tab.document.isDirty, workbench.statusMessages]).toEqual([false, [NOT_SAVED]]);
  });

  test('does not save an untitled document, nor draw its name as an icon', async () => {
    const { workbench, openDecoded } = await windowWithTabs();
    const document = await workbench.load(Uri.parse('untitled:$(zap)'), secrets({ 'a.yaml': 'old' }));
    const tab = await openDecoded(await workbench.show(document), 'a.yaml');
    tab.type('g');
    await workbench.save(tab.document);
    expect(workbench.statusMessages).toEqual([
      '$(check) Encoded into $\u200b(zap); save that to keep the change',
    ]);
  });

  test('gets three tabs of one document to disk with one Save All, and no later change', async () => {
    const { workbench, openDecoded } = await windowWithTabs();
    const origin = await workbench.openFile('secrets.yaml', secrets({ a: '1', b: '2', c: '3' }));
    for (const name of ['a', 'b', 'c']) (await openDecoded(origin, name)).type('new ');
    await workbench.saveAll();
    const saved = secrets({ a: 'new 1', b: 'new 2', c: 'new 3' });
    expect([onDisk(workbench), workbench.messageTexts]).toEqual([saved, []]);

    const tab = workbench.activeEditor!;
    origin.clickAt(Infinity);
    origin.type('# unsaved');
    tab.type('!');
    await workbench.save(tab.document);
    expect(onDisk(workbench)).toBe(saved);
  });

  test('gets a tab within a tab to disk', async () => {
    const { workbench, tab, openDecoded } = await openTab(secrets({ 'inner.yaml': 'old' }));
    (await openDecoded(tab, 'inner.yaml')).type('g');
    await workbench.saveAll();
    expect(onDisk(workbench)).toBe(secrets({ 'app.yaml': secrets({ 'inner.yaml': 'gold' }) }));
  });

  test.each([
    [2, true],
    [3, false],
  ])('while the document changes %i times under the server succeeds: %s', async (times, isSaved) => {
    const { workbench, server, origin, tab, serve } = await editedTab();
    let left = times;
    origin.clickAt(0);
    server.answers[RUN] = (params: RunCommandParams) => {
      if (left-- > 0) origin.type('#\n');
      return serve(params);
    };
    await workbench.pressSave();
    expect(origin.document.getText()).toBe(
      '#\n'.repeat(times) + secrets({ 'app.yaml': isSaved ? 'older' : 'old' }),
    );
    expect(tab.document.isDirty).toBe(!isSaved);
  });

  test("tries again if a key overtakes the document's edit", async () => {
    const { workbench, origin } = await editedTab();
    origin.clickAt(0);
    workbench.duringEdit.push(() => origin.type('#\n'));
    await workbench.pressSave();
    expect(origin.document.getText()).toBe(`#\n${secrets({ 'app.yaml': 'older' })}`);
  });

  test('fails for a read-only document, and works once that has changed', async () => {
    const { workbench, origin, tab, stored } = await editedTab();
    origin.document.isReadOnly = true;
    await workbench.save(tab.document);
    expect(workbench.messageTexts).toEqual([
      'The document is read-only or has just changed, so nothing was saved',
    ]);
    expect([tab.document.isDirty, stored()]).toEqual([true, 'old']);
    origin.document.isReadOnly = false;
    await workbench.pressSave();
    expect([stored(), workbench.statusMessages]).toEqual(['older', [NOT_SAVED]]);
  });

  test("fails with the server's reason, in which no link works", async () => {
    const { workbench, tab, willAnswer } = await editedTab();
    willAnswer({ kind: 'refuse', message: 'Not in [this](command:x) encoding' });
    await workbench.pressSave();
    expect([tab.document.isDirty, workbench.messageTexts]).toEqual([
      true,
      ['Not in [this]\u200b(command:x) encoding'],
    ]);
  });

  test('fails in another encoding than UTF-8, and drops a byte-order mark', async () => {
    const { workbench, tab, stored } = await editedTab();
    await workbench.write(tab.document, Buffer.from('ü', 'latin1'));
    expect(workbench.messageTexts).toEqual([
      'Save this tab as UTF-8: the value keeps its own encoding all the same',
    ]);
    await workbench.write(tab.document, Buffer.from('\ufeffü'));
    expect(stored()).toBe('ü');
  });
});

describe('a question on saving', () => {
  test('is asked in a dialog', async () => {
    const { workbench, askFirst, stored } = await editedTab();
    askFirst(SIGNED);
    const saving = workbench.pressSave();
    await settle();
    expect(workbench.messages).toMatchObject([
      { text: SIGNED.message, buttons: ['Save Anyway'], isModal: true },
    ]);
    workbench.messages[0].press('Save Anyway');
    expect([await saving, stored()]).toEqual([true, 'older']);
  });

  test.each<[Outcome, string]>([
    [SIGNED, 'The document is signed'],
    [{ kind: 'ask', prompt: 'Choose a width', choices: [] }, 'Choose a width'],
  ])('is not asked by auto-save: %j', async (question, reason) => {
    const { workbench, tab, askFirst, stored } = await editedTab();
    askFirst(question);
    await workbench.save(tab.document, TextDocumentSaveReason.AfterDelay);
    const text = `${reason}, so auto-save leaves this tab alone. Save it yourself to go ahead`;
    expect(workbench.messages).toMatchObject([{ severity: 'error', text }]);
    expect([tab.document.isDirty, stored()]).toEqual([true, 'old']);

    void workbench.pressSave();
    await settle();
    expect(workbench.picker?.isVisible ?? workbench.messages[1].isModal).toBe(true);
  });

  async function cancelled() {
    const window = await editedTab();
    window.askFirst(SIGNED);
    const saving = window.workbench.pressSave();
    await settle();
    window.workbench.messages.pop()!.press();
    await saving;
    return window;
  }

  test('can be cancelled, which is no failure and leaves the tab unsaved', async () => {
    const { workbench, tab, stored } = await cancelled();
    await wait(300);
    expect([tab.document.getText(), tab.document.isDirty, stored()]).toEqual(['older', true, 'old']);
    expect([workbench.messageTexts, workbench.statusMessages]).toEqual([
      [],
      ['Not saved: the document is unchanged'],
    ]);

    void workbench.pressSave();
    await settle();
    workbench.messages[0].press('Save Anyway');
    await wait(300);
    expect([tab.document.isDirty, stored()]).toEqual([false, 'older']);
  });

  test('brings back the text of a tab that was being closed', async () => {
    const { workbench, tab } = await cancelled();
    workbench.close(tab.document);
    await wait(300);
    const document = workbench.documentAt(tab.document.uri)!;
    expect([document.getText(), document.isDirty]).toEqual(['older', true]);
  });

  test('leaves alone a tab in which the user has typed on', async () => {
    const { tab } = await cancelled();
    tab.type('!');
    const { version } = tab.document;
    await wait(300);
    expect([tab.document.getText(), tab.document.version]).toEqual(['older!', version]);
  });

  test('removes no key that is typed while the tab is being marked as unsaved', async () => {
    const { workbench, tab } = await cancelled();
    tab.clickAt(0);
    workbench.duringEdit.push(() => tab.type(' '));
    await wait(300);
    expect(tab.document.getText()).toBe(' older');
  });
});

describe('a tab whose value has gone', () => {
  async function lostTab() {
    const window = await editedTab('a (1).yaml');
    const { workbench, origin } = window;
    origin.clickAt(0);
    origin.type('not ');
    await workbench.pressSave();
    const { text } = workbench.messages.pop()!;
    const [, command, query] = /\[save it there\]\(command:([^?]+)\?([^()]+)\)$/.exec(text)!;
    return {
      ...window,
      text,
      clickLink: () => workbench.run(command, ...JSON.parse(decodeURIComponent(query))),
    };
  }

  test('keeps its text, and is saved into the value that the user points at', async () => {
    const { workbench, tab, text, clickLink } = await lostTab();
    expect(text).toMatch(
      /^The value has gone\. Your text is still here\. Click in the value that it is to replace/,
    );
    expect(tab.document.isDirty).toBe(true);
    const other = await workbench.openFile('other.yaml', secrets({ a: '1', b: '2' }));
    other.clickAfter('b: ');
    await clickLink();
    expect([other.document.getText(), tab.document.isDirty]).toEqual([
      secrets({ a: '1', b: 'older' }),
      false,
    ]);
  });

  test('needs a cursor in another editor', async () => {
    const { workbench, tab, clickLink } = await lostTab();
    await clickLink();
    workbench.showTab(undefined);
    await clickLink();
    workbench.close(tab.document);
    await clickLink();
    const advice = 'First click in the value that this tab is to replace, and then click the link again';
    expect(workbench.messageTexts).toEqual([advice, advice]);
  });

  test.each<[Outcome | undefined, string]>([
    [{ kind: 'refuse', message: 'That is no base64' }, 'That is no base64'],
    [tabOf({ isReadOnly: true }), 'The value at the cursor holds no text'],
    [{ kind: 'open', uri: 'file:///tmp/a.png' }, 'The value at the cursor holds no text'],
    [undefined, 'The value at the cursor holds no text'],
  ])('is not saved where the server finds %j', async (outcome, warning) => {
    const { workbench, origin, tab, willAnswer, clickLink } = await lostTab();
    workbench.focus(origin);
    willAnswer(outcome!);
    await clickLink();
    expect([workbench.messageTexts, tab.document.isDirty]).toEqual([[warning], true]);
  });

  test('with its document offers the same', async () => {
    const { workbench, origin } = await editedTab();
    workbench.close(origin.document);
    workbench.disk.entries.clear();
    await workbench.pressSave();
    expect(workbench.messageTexts[0]).toMatch(
      /^The document that this tab came from cannot be opened\. Your text/,
    );
  });
});

describe('following the document', () => {
  const CHANGE = 'xsdlens/didChangeSource';

  test('the server hears of edits only where it lacks the text and a tab is open', async () => {
    const { workbench, server, origin, tab, openDecoded } = await editedTab();
    (await workbench.openFile('secrets.yaml.bak', '')).type('x');
    const xml = await workbench.openFile('held.xml', secrets({ a: '1' }));
    await openDecoded(xml, 'a');
    xml.type('x');
    origin.type('y');
    workbench.close(tab.document);
    origin.type('z');
    expect(server.paramsOf(CHANGE)).toEqual([
      { uri: 'file:///work/secrets.yaml', changes: [{ range: range(0, 10, 10), text: 'y' }] },
    ]);
  });

  test('a stopped server is told nothing', async () => {
    const { server, origin } = await editedTab();
    await server.stop();
    origin.type('y');
    await settle();
    expect(server.paramsOf(CHANGE)).toEqual([]);
  });

  test('saving the document renews the ticket', async () => {
    const { workbench, origin, requests } = await editedTab();
    origin.clickAt(0);
    origin.type('#\n');
    await workbench.save(origin.document);
    await workbench.pressSave();
    expect(requests().slice(1)).toMatchObject([
      { selections: [], tab: { ticket: 'app.yaml@1' } },
      { tab: { ticket: 'app.yaml@2', text: 'older' } },
    ]);
  });

  test.each<[string, () => Outcome]>([
    ['refuses', () => ({ kind: 'refuse', message: 'No' })],
    ['fails', () => JSON.parse('')],
  ])('the old ticket stays if the server %s to renew it', async (_, answer) => {
    const { workbench, origin, willAnswer, requests } = await editedTab();
    willAnswer(answer);
    await workbench.save(origin.document);
    await workbench.pressSave();
    expect(requests()[2].tab).toEqual({ ticket: 'app.yaml@1', text: 'older' });
  });

  test('a slow renewal does not replace a newer ticket', async () => {
    const { workbench, origin, willAnswer, openDecoded, requests } = await editedTab();
    const [late, newer] = ['late', 'newer'].map((ticket) => tabOf({ fileName: 'app.yaml', ticket }));
    let answer!: (outcome: Outcome) => void;
    willAnswer(() => new Promise((resolve) => (answer = resolve)), newer);
    await workbench.save(origin.document);
    await settle();
    await openDecoded(origin, 'app.yaml');
    answer(late);
    await workbench.pressSave();
    expect(requests().at(-1)!.tab!.ticket).toBe('newer');
  });

  test.each([
    ['app/a.yaml', 'app/b.yaml', 'app/b.yaml'],
    ['app', 'source', 'source/a.yaml'],
    ['ap', 'other', 'app/a.yaml'],
  ])('after %s is renamed to %s, the tab is saved into %s', async (from, to, path) => {
    const { workbench, openDecoded, requests } = await windowWithTabs();
    const bystander = await openDecoded(await workbench.openFile('apple.yaml', secrets({ b: '2' })), 'b');
    const tab = await openDecoded(await workbench.openFile('app/a.yaml', secrets({ a: '1' })), 'a');
    await workbench.rename(from, to);
    expect(
      requests()
        .slice(2)
        .map(({ uri }) => uri),
    ).toEqual(from === 'ap' ? [] : ['file:///work/app/a.yaml']);
    for (const each of [tab, bystander]) each.type('new ');
    await workbench.saveAll();
    expect(workbench.disk.text(`/work/${path}`)).toBe(secrets({ a: 'new 1' }));
    expect(workbench.disk.text('/work/apple.yaml')).toBe(secrets({ b: 'new 2' }));
  });
});

describe('after a reload of the window', () => {
  test('a tab is read from its document once, since its text is stored nowhere', async () => {
    const before = await openTab('hunter2');
    expect([...before.workbench.storage.values()].join()).not.toMatch(
      new RegExp(`hunter2|${encode('hunter2')}`),
    );
    const { workbench, requests } = await reloaded(before.workbench);
    const tab = await workbench.show(before.tab.document.uri);
    await workspace.fs.readFile(tab.document.uri);
    expect(requests()).toMatchObject([{ selections: [], tab: { ticket: 'app.yaml@1' } }]);
    tab.type('my ');
    await workbench.saveAll();
    expect(onDisk(workbench)).toBe(secrets({ 'app.yaml': 'my hunter2' }));
  });

  test('a tab that was restored before the extension started is guarded too', async () => {
    const before = await openTab('old ');
    const { uri } = before.tab.document;
    const { workbench, openDecoded } = await reloaded(before.workbench, (each) => each.load(uri, 'old '));
    workbench.settings['files.trimTrailingWhitespace'] = true;
    const tab = await openDecoded(await workbench.show(Uri.parse('file:///work/secrets.yaml')), 'app.yaml');
    expect(await workspace.fs.stat(uri)).toMatchObject({ mtime: before.tab.document.stat!.mtime });
    tab.type('g');
    await workbench.saveAll();
    expect(onDisk(workbench)).toBe(secrets({ 'app.yaml': 'gold ' }));
  });

  test('a tab that cannot be read says why', async () => {
    const before = await openTab('old');
    const { workbench, willAnswer } = await reloaded(before.workbench);
    const show = () => workbench.show(before.tab.document.uri);
    willAnswer({ kind: 'refuse', message: 'The value has gone' });
    await expect(show()).rejects.toThrow('The value has gone');
    await expect(show()).rejects.toThrow('It was cancelled');
    workbench.close(workbench.documents[0]);
    workbench.disk.entries.clear();
    await expect(show()).rejects.toThrow('The document that this tab came from cannot be opened');
  });

  test('the 200 tabs that were used last are remembered', async () => {
    const { workbench, willAnswer, openDecoded } = await windowWithTabs();
    const origin = await workbench.openFile('secrets.yaml', 'a: ');
    const stored = Array.from({ length: 200 }, (_, id) => [`${id}/secrets.yaml/a.yaml`, { size: 0 }]);
    workbench.storage.set('payloadTabs', JSON.stringify(Object.fromEntries(stored)));
    willAnswer(tabOf({ id: '0' }), tabOf({ id: '5' }), tabOf({ id: '200' }));
    for (let count = 0; count < 3; count++) await openDecoded(origin, 'a');
    const isKnown = (id: number) =>
      workspace.fs.stat(Uri.parse(`xsdlens-payload://${id}/secrets.yaml/a.yaml`)).then(Boolean, () => false);
    expect(await Promise.all([0, 1, 2, 200].map(isKnown))).toEqual([true, false, true, true]);
  });
});

test('the text of a tab is forgotten when it closes, and not when its language changes', async () => {
  const { workbench, origin, tab } = await openTab('old', {}, 'a.txt');
  const read = async () => Buffer.from(await workspace.fs.readFile(tab.document.uri)).toString();
  origin.clickAt(0);
  origin.type(secrets({ 'a.txt': 'new' }));
  expect(await read()).toBe('old');
  workbench.close(tab.document);
  expect(await read()).toBe('new');
});
