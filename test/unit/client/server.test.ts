import { resolveObjectURL } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { ErrorAction, MessageType } from './fake/language-client.js';
import { FileType, Uri, workspace } from './fake/vscode.js';
import { openWindow, settle, wait } from './window.js';

const RESTART = 'xsdlens.restartServer';

describe('activation', () => {
  test("starts the server for XML, and tells it of the client's abilities", async () => {
    const { workbench, server } = await openWindow();
    expect(server.starts).toEqual([{ trusted: true, documentCommands: true, files: true, payloads: true }]);
    expect(server).toMatchObject({
      // The id names the setting `xsdlens.trace.server`.
      id: 'xsdlens',
      serverOptions: { module: '/extension/dist/server.cjs', transport: 0 },
      options: {
        documentSelector: [
          { language: 'xml' },
          { language: 'xsl' },
          { language: 'svg' },
          { language: 'plist' },
        ],
        synchronize: { configurationSection: ['xsdlens', 'xml'] },
        markdown: { isTrusted: { enabledCommands: expect.arrayContaining(['xsdlens.openDecoded']) } },
        outputChannel: { name: 'xsdlens' },
      },
    });
    expect(workbench.contextKeys.get('xsdlens.isBrowser')).toBe(false);
  });

  test('registers every command of the manifest, and no other but private ones', async () => {
    const { workbench } = await openWindow();
    const { commands } = JSON.parse(readFileSync('package.json', 'utf8')).contributes;
    const registered = [...workbench.commands.keys()].filter((name) => !name.startsWith('_'));
    expect(registered.sort()).toEqual(commands.map(({ command }: { command: string }) => command).sort());
    await workbench.run('xsdlens.showCommands');
    expect(workbench.commandsRun).toEqual([['workbench.action.quickOpen', '>xsdlens: ']]);
  });

  test.each([true, false])('is undone in full, with the server running: %s', async (isRunning) => {
    const { workbench, server, deactivate } = await openWindow();
    await workbench.openFile('a.xml', '');
    await server.send('xsdlens/status', { uri: 'file:///work/a.xml', label: '', actions: [] });
    if (!isRunning) await server.stop();
    workbench.events.scroll.fire();
    await deactivate();
    expect([server.isRunning(), workbench.statusItem.isVisible, workbench.log.isDisposed]).toEqual([
      false,
      false,
      true,
    ]);
    expect([
      ...workbench.commands.keys(),
      ...workbench.hoverProviders,
      ...workbench.fileSystems.keys(),
    ]).toEqual(['file']);
    expect(Object.values(workbench.events).flatMap(({ listeners }) => [...listeners])).toEqual([]);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('in a browser, runs the server in one worker at a time, and offers no downloads', async () => {
    const workers: { url: string; isRunning: boolean }[] = [];
    class Worker {
      isRunning = true;
      constructor(readonly url: string) {
        workers.push(this);
      }
      terminate() {
        this.isRunning = false;
      }
    }
    vi.stubGlobal('Worker', Worker);
    const content = Buffer.from('serve()');
    const { workbench, server } = await openWindow(
      ({ disk }) => disk.entries.set('/extension/dist/web/server.js', { content }),
      true,
    );
    await workbench.run(RESTART);
    expect(workers.map(({ isRunning }) => isRunning)).toEqual([false, true]);
    expect(server).toMatchObject({
      id: 'xsdlens',
      transports: { reader: { worker: workers[1] }, writer: { worker: workers[1] } },
    });
    const script = resolveObjectURL(workers[1].url)!;
    expect([script.type, await script.text()]).toEqual(['text/javascript', 'serve()']);
    expect(workbench.contextKeys.get('xsdlens.isBrowser')).toBe(true);

    await workbench.openFile('a.xml', '');
    const actions = ['fetchSchemas', 'assignSchema'].map((title) => ({ title, command: `xsdlens.${title}` }));
    await server.send('xsdlens/status', {
      uri: 'file:///work/a.xml',
      label: '',
      detail: '',
      schemas: [],
      actions,
    });
    void workbench.run('xsdlens.showSchemas');
    expect(workbench.picker!.rows.slice(2)).toMatchObject([{ label: 'assignSchema' }]);
  });
});

describe('trust', () => {
  test('is told to a running server, and to a stopped one when it starts', async () => {
    const { workbench, server } = await openWindow((each) => (each.isTrusted = false));
    workbench.isTrusted = true;
    workbench.events.grantTrust.fire();
    await server.stop();
    workbench.events.grantTrust.fire();
    await workbench.run(RESTART);
    await settle();
    expect(server.received).toEqual([{ method: 'xsdlens/didGrantTrust' }]);
    expect(server.starts).toMatchObject([{ trusted: false }, { trusted: true }]);
  });
});

describe('restarting', () => {
  test('twice at once starts one server, also if the old one hangs, and a command waits for it', async () => {
    const { workbench, server, willAnswer, requests } = await openWindow();
    await workbench.openFile('a.xml', '');
    server.failsTo = 'stop';
    willAnswer();
    await Promise.all([RESTART, RESTART, 'xsdlens.fixAll'].map((command) => workbench.run(command)));
    expect([server.starts.length, requests().length]).toEqual([2, 1]);
  });

  test('is done by a command only if the server has stopped or has failed to start', async () => {
    const { workbench, server, willAnswer, requests } = await openWindow();
    await workbench.openFile('a.xml', '');
    willAnswer();
    await workbench.run('xsdlens.fixAll');
    await server.stop();
    await workbench.run('xsdlens.fixAll');
    server.failsTo = 'start';
    await expect(workbench.run(RESTART)).rejects.toThrow('did not start');
    server.failsTo = undefined;
    await workbench.run('xsdlens.fixAll');
    expect([server.starts.length, requests().length]).toEqual([3, 3]);
  });
});

describe('a crash', () => {
  const RESTARTED = 'The xsdlens server stopped unexpectedly and was restarted';
  const GIVEN_UP =
    'The xsdlens server stopped 5 times in 3 minutes, so values are not being checked. ' +
    'Click the status item to start it again';

  test.each(['Show Log', undefined])('is said once, with a button for the log: %s', async (button) => {
    const { workbench, server } = await openWindow();
    expect(server.options.errorHandler.error()).toEqual({ action: ErrorAction.Continue, handled: true });
    expect(await server.crash()).toMatchObject({ handled: true });
    expect(workbench.messages).toMatchObject([
      { severity: 'warning', text: RESTARTED, buttons: ['Show Log'] },
    ]);
    workbench.messages[0].press(button);
    await settle();
    expect([server.isRunning(), workbench.log.isShown]).toEqual([true, button !== undefined]);
  });

  test.each([
    [179_999, GIVEN_UP],
    [180_000, RESTARTED],
  ])('that is the fifth in %i ms: %s', async (time, message) => {
    const { workbench, server } = await openWindow();
    for (let count = 0; count < 4; count++) await server.crash();
    await wait(time);
    await server.crash();
    expect(workbench.messageTexts).toEqual([...Array(4).fill(RESTARTED), message]);
    expect(server.isRunning()).toBe(message === RESTARTED);

    await workbench.run(RESTART);
    for (let count = 0; count < 4; count++) await server.crash();
    expect(server.isRunning()).toBe(true);
  });
});

test.each([
  [MessageType.Error, 'warning'],
  [MessageType.Warning, 'warning'],
  [MessageType.Info, 'information'],
])("the server's message of type %i is shown as %s, without links", async (type, severity) => {
  const { workbench, server } = await openWindow();
  await server.send('window/showMessage', { type, message: '[a](command:x)' });
  expect(workbench.messages).toMatchObject([{ severity, text: '[a]\u200b(command:x)' }]);
});

describe("the server's requests for files", () => {
  const { File, Directory, SymbolicLink, Unknown } = FileType;
  const bytes = Buffer.from(Uint8Array.from({ length: 50_000 }, (_, index) => index % 251));
  const base64 = bytes.toString('base64');
  const withFiles = () =>
    openWindow(({ disk }) => {
      disk.entries.set('/in', { type: Directory }).set('/in/a.xsd', { content: bytes });
      disk.entries.set('/in/link.xsd', { type: File | SymbolicLink, content: Buffer.alloc(0) });
      disk.entries.set('/in/sub', { type: Directory }).set('/in/loop', { type: Directory | SymbolicLink });
      disk.entries.set('/in/socket', { type: Unknown });
    });

  test.each([
    ['file:///in/a.xsd', 50_000, { base64 }],
    ['file:///in/a.xsd', 49_999, {}],
    ['file:///in/link.xsd', 1, { base64: '' }],
    ['file:///in/none.xsd', 1, null],
    ['file:///in', 1, null],
    ['unknown://host/a.xsd', 1, null],
  ])('reading %s, up to %i bytes', async (uri, maxBytes, expected) => {
    const { server } = await withFiles();
    expect(await server.send('xsdlens/readFile', { uri, maxBytes })).toEqual(expected);
  });

  test('a file of the workspace waits for its file system', async () => {
    const { workbench, server } = await withFiles();
    workbench.folders = ['virtual://host'];
    const reading = server.send('xsdlens/readFile', { uri: 'virtual://host/a.xsd', maxBytes: 1 });
    expect(await Promise.race([reading, settle().then(() => 'waiting')])).toBe('waiting');
  });

  test('a folder lists its files and folders, but no link to a folder', async () => {
    const { server } = await withFiles();
    expect(await server.send('xsdlens/readFolder', { uri: 'file:///in' })).toEqual([
      { name: 'a.xsd', isFolder: false },
      { name: 'link.xsd', isFolder: false },
      { name: 'sub', isFolder: true },
    ]);
    expect(await server.send('xsdlens/readFolder', { uri: 'file:///in/a.xsd' })).toBeNull();
  });

  test('writing keeps every byte', async () => {
    const { workbench, server } = await withFiles();
    expect(await server.send('xsdlens/writeFile', { uri: 'file:///out.bin', base64 })).toBeNull();
    expect(bytes.equals(workbench.disk.entries.get('/out.bin')!.content!)).toBe(true);
  });
});

test("what a server holds in memory can be read, with an image viewer's query too, and not written", async () => {
  const { workbench, server } = await openWindow();
  server.answers['xsdlens/readTemporaryFile'] = ({ uri }: { uri: string }) =>
    uri === 'xsdlens-temporary:/a.png' ? { base64: 'AP8B' } : null;
  const uri = Uri.parse('xsdlens-temporary:/a.png?version=1#top');
  expect([...(await workspace.fs.readFile(uri))]).toEqual([0, 255, 1]);
  expect(await workspace.fs.stat(uri)).toMatchObject({ type: FileType.File, size: 3 });
  expect(await workspace.fs.readDirectory(uri)).toEqual([]);
  await expect(workspace.fs.readFile(uri.with({ path: '/b.png' }))).rejects.toThrow('FileNotFound');
  await expect(workspace.fs.writeFile(uri, new Uint8Array())).rejects.toThrow('NoPermissions');
  expect(workbench.fileSystems.get(uri.scheme)).toMatchObject({ isReadonly: true, isCaseSensitive: true });
});
