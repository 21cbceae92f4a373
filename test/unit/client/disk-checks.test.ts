import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import type { Outcome } from '../../../shared/src/protocol.js';
import { temporaryFolder } from '../../support/temporary-folder.js';
import { TabInputText, Uri } from './fake/vscode.js';
import type { Workbench } from './fake/workbench.js';
import { openWindow, settle } from './window.js';

const METHOD = 'xsdlens/checkFiles';
const FOUND: Outcome = { kind: 'inform', message: 'Found 2 problems' };

async function windowAnswering(outcome?: Outcome, prepare?: (workbench: Workbench) => unknown) {
  const window = await openWindow(prepare);
  window.server.answers[METHOD] = () => outcome;
  return {
    ...window,
    checked: () => window.server.paramsOf<{ uris: string[] }>(METHOD).map(({ uris }) => uris),
  };
}

describe('checking from disk', () => {
  test("takes the Explorer's file, the active tab's, or the workspace's folders", async () => {
    const { workbench, checked } = await windowAnswering(FOUND);
    workbench.folders = ['file:///one', 'file:///two'];
    workbench.showTab({ uri: Uri.parse('file:///a.docx'), viewType: 'custom' });
    await workbench.run('xsdlens.checkFile', Uri.parse('file:///b.xml'));
    await workbench.run('xsdlens.checkFile');
    await workbench.run('xsdlens.checkWorkspace');
    expect(checked()).toEqual([['file:///b.xml'], ['file:///a.docx'], ['file:///one', 'file:///two']]);
  });

  test.each<[Outcome | undefined, string[], string[][]]>([
    [FOUND, ['Found 2 problems'], [['workbench.panel.markers.view.focus']]],
    [{ kind: 'refuse', message: 'Not XML' }, ['Not XML'], []],
    [undefined, [], []],
  ])('that ends in %j', async (outcome, messages, commands) => {
    const { workbench } = await windowAnswering(outcome);
    await workbench.run('xsdlens.checkWorkspace');
    expect([workbench.messageTexts, workbench.commandsRun]).toEqual([messages, commands]);
  });

  test('says what it needs', async () => {
    const { workbench, checked } = await windowAnswering(FOUND, (each) => (each.folders = undefined));
    await workbench.run('xsdlens.checkWorkspace');
    await workbench.run('xsdlens.checkFile');
    for (const input of [undefined, { uri: 'no Uri' }, new TabInputText(Uri.parse('untitled:Untitled-1'))]) {
      workbench.showTab(input);
      await workbench.run('xsdlens.checkFile');
    }
    const needsFile = Array(4).fill('Open a file that has been saved first');
    expect([workbench.messageTexts, checked()]).toEqual([['Open a folder first', ...needsFile], []]);
  });
});

describe('a file that VS Code hides from extensions', () => {
  const LIMIT = 50 * 1024 * 1024;
  const OFFER =
    'large.xml has 50 MB, and VS Code hides files over 50 MB from extensions. xsdlens can check it as it is on disk';

  /** The start of the file is read from the real disk, and its size from the fake one. */
  function fileOf(workbench: Workbench, name: string, size: number, start = '<a>') {
    const path = join(temporaryFolder('large'), name);
    writeFileSync(path, start);
    const uri = Uri.parse(pathToFileURL(path).href);
    workbench.disk.entries.set(uri.path, { size, content: Buffer.from(start) });
    return uri;
  }

  async function untilOffers(workbench: Workbench, count: number) {
    await vi.waitUntil(() => workbench.messages.length >= count, { interval: 2, timeout: 30_000 });
    await settle();
  }

  async function largeTab() {
    let uri!: Uri;
    const window = await windowAnswering(undefined, (workbench) => {
      workbench.showTab(new TabInputText((uri = fileOf(workbench, 'large.xml', LIMIT + 1))));
    });
    await untilOffers(window.workbench, 1);
    return { ...window, uri };
  }

  test.each(['Check from Disk', undefined])('gets an offer, which is answered with %s', async (button) => {
    const { workbench, uri, checked } = await largeTab();
    expect(workbench.messages).toMatchObject([{ text: OFFER, buttons: ['Check from Disk'] }]);
    workbench.showTab({});
    workbench.messages[0].press(button);
    await settle();
    expect(checked()).toEqual(button ? [[`${uri}`]] : []);
  });

  test('gets a status item while its tab is active', async () => {
    const { workbench, uri, checked } = await largeTab();
    const tooltip = expect.stringContaining('check this one as it is on disk');
    expect(workbench.statusItem).toMatchObject({
      isVisible: true,
      text: '$(search) Check from disk',
      tooltip,
    });
    await workbench.run(workbench.statusItem.command);
    expect(checked()).toEqual([[`${uri}`]]);
    workbench.showTab({ uri });
    expect(workbench.statusItem.isVisible).toBe(false);
  });

  test('gets no second offer until its tab has been closed', async () => {
    const { workbench, uri } = await largeTab();
    const input = new TabInputText(uri);
    workbench.events.changeTabs.fire({ closed: [{ input: {} }] });
    workbench.showTab(input);
    expect(workbench.statusItem.isVisible).toBe(true);
    workbench.showTab({});
    workbench.events.changeTabs.fire({ closed: [{ input }] });
    workbench.activeTab = { input };
    workbench.events.changeTabGroups.fire();
    await untilOffers(workbench, 2);
    expect(workbench.messageTexts).toEqual([OFFER, OFFER]);
  });

  test('is only one that is over the limit, on disk, XML, and not shared after all', async () => {
    const { workbench } = await windowAnswering();
    await workbench.openFile('bystander.xml', '');
    const shared = fileOf(workbench, 'shared.xml', LIMIT + 1);
    await workbench.load(shared);
    workbench.fileSystems.set('virtual', { provider: workbench.disk });
    const others = [
      fileOf(workbench, 'limit.xml', LIMIT),
      fileOf(workbench, 'log.xml', LIMIT + 1, '12:00 <a>'),
      fileOf(workbench, 'virtual.xml', LIMIT + 1).with({ scheme: 'virtual' }),
      Uri.parse('file:///gone.xml'),
      shared,
    ];
    for (const uri of others) workbench.showTab(new TabInputText(uri));
    // By the time of two more offers, one after the other, those files have been read.
    for (const count of [1, 2]) {
      workbench.showTab(new TabInputText(fileOf(workbench, 'large.xml', LIMIT + 1)));
      await untilOffers(workbench, count);
    }
    expect(workbench.messageTexts).toEqual([OFFER, OFFER]);
    workbench.showTab(new TabInputText(others[0]));
    expect(workbench.statusItem.isVisible).toBe(false);
  });
});
