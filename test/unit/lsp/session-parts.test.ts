import { afterEach, describe, expect, it, vi } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { Client } from '../../../server/src/lsp/client.js';
import { HoverImages } from '../../../server/src/lsp/features/hover-images.js';
import { Lifecycle } from '../../../server/src/lsp/lifecycle.js';
import { withProgress } from '../../../server/src/lsp/progress.js';
import { Sources } from '../../../server/src/lsp/workspace/sources.js';
import { TypingTracker } from '../../../server/src/lsp/workspace/typing-tracker.js';
import { asGlob, withVariablesExpanded } from '../../../server/src/lsp/workspace/variables.js';
import { sourceOf } from '../../../server/src/payloads/bytes.js';

afterEach(() => void vi.useRealTimers());

describe('the lifecycle', () => {
  function after(...methods) {
    const [log, events] = [[], {}];
    const on = (name) => (listener) => (events[name] = listener);
    const reader = { onError: on('error'), onClose: on('close'), listen: on('message') };
    const writer = {
      write: ({ jsonrpc, id, error }) => log.push(`${jsonrpc} ${id}: ${error.code} ${error.message}`),
    };
    const lifecycle = new Lifecycle(reader, writer, (status) => log.push(status));
    lifecycle.listen(({ method = 'response' }) => log.push(method));
    lifecycle.onError(({ message }) => log.push(message));
    for (const [id, method] of methods.entries())
      events.message(
        /^(?:exit|note)$/.test(method) ? { method } : method ? { id, method } : { id, result: 1 },
      );
    return { log, events };
  }

  it.each([
    [
      ['note', 'hover', '', 'exit'],
      ['2.0 1: -32002 The server has not been initialized', 'response', 'exit'],
    ],
    [
      ['initialize', 'note', 'initialize', 'hover'],
      ['initialize', 'note', '2.0 2: -32600 The server has been initialized already', 'hover'],
    ],
    [
      ['initialize', 'shutdown', 'note', 'hover', 'exit'],
      ['initialize', 'shutdown', '2.0 3: -32600 The server has been shut down', 'exit'],
    ],
  ])('takes %j', (methods, log) => expect(after(...methods).log).toEqual(log));

  it("passes on the reader's errors, and leaves a moment after the input's end", () => {
    vi.useFakeTimers();
    const { log, events } = after();
    events.close();
    events.error(new Error('unreadable'));
    vi.runAllTimers();
    expect(log).toEqual(['unreadable', 1]);
  });
});

describe('progress', () => {
  function start(workDoneToken?, source = new CancellationTokenSource(), canCreate = true) {
    vi.useFakeTimers();
    const [log, button] = [[], new CancellationTokenSource()];
    const bar = (name) => ({
      token: button.token,
      begin: (...args) => log.push([name, ...args]),
      report: (...args) => log.push(args),
      done: () => log.push('done'),
    });
    const createWorkDoneProgress = () =>
      canCreate ? Promise.resolve(bar('own')) : Promise.reject(new Error());
    const client = { connection: { window: { createWorkDoneProgress, attachWorkDoneProgress: bar } } };
    const work = { log, button };
    work.result = withProgress(
      client,
      { token: source.token, workDoneToken },
      'Title',
      (progress) => new Promise((finish) => Object.assign(work, progress, { finish })),
    );
    return work;
  }

  it.each([undefined, 'given'])('begins only after a while, with the token %s', async (token) => {
    const { log, report, finish, result } = start(token);
    await vi.advanceTimersByTimeAsync(149);
    expect(log).toEqual([]);
    await vi.advanceTimersByTimeAsync(1);
    report(0.259, 'a.xml');
    await vi.advanceTimersByTimeAsync(150);
    finish(7);
    expect(await result).toBe(7);
    await vi.advanceTimersByTimeAsync(1000);
    expect(log).toEqual([[token ?? 'own', 'Title', 0, undefined, true], [25, 'a.xml'], 'done']);
  });

  it.each(['before', 'during', 'by its button'])('is cancelled %s', async (when) => {
    const source = new CancellationTokenSource();
    if (when === 'before') source.cancel();
    const { signal, finish, result, button } = start(undefined, source);
    await vi.advanceTimersByTimeAsync(150);
    expect(signal.aborted).toBe(when === 'before');
    (when === 'during' ? source : button).cancel();
    finish();
    await expect(result).rejects.toMatchObject({ code: -32800, message: 'The request was cancelled' });
  });

  it('is done without if the client refuses a bar', async () => {
    const { log, finish, result } = start(undefined, undefined, false);
    await vi.advanceTimersByTimeAsync(500);
    finish(7);
    expect([await result, log]).toEqual([7, []]);
  });
});

describe('typing', () => {
  it.each([
    [[5, 5, 'b'], 6],
    [[1, 3, 'b'], 2],
    [[4, 5, ''], 4],
    [[5, 5, 'bc'], undefined],
    [[4, 5, 'bc'], undefined],
    [[3, 5, ''], undefined],
    [[1, 2, ''], undefined],
  ])('after a key and the edit %j is at %s', (edit, caret) => {
    const typing = new TypingTracker(() => {});
    typing.edited(4, 4, 'a');
    typing.edited(...edit);
    expect(typing.caret).toBe(caret);
    typing.forget();
  });

  it('ends ten seconds after the last key, and only once', () => {
    vi.useFakeTimers();
    const onStop = vi.fn();
    const typing = new TypingTracker(onStop);
    for (const offset of [0, 1]) {
      typing.edited(offset, offset, 'a');
      typing.movedTo(offset + 1);
      vi.advanceTimersByTime(9999);
    }
    expect(onStop).not.toHaveBeenCalled();
    vi.advanceTimersByTime(1);
    typing.movedTo(0);
    expect([onStop.mock.calls.length, typing.caret]).toEqual([1, undefined]);
  });
});

it('a copy of a source follows its changes, and is replaced if it has missed one or is the oldest of too many', () => {
  const sources = new Sources();
  const range = { start: { line: 0, character: 1 }, end: { line: 0, character: 0 } };
  const copy = sources.copyOf('file:///a', 'one');
  for (const uri of ['file:///a', 'file:///unknown'])
    sources.change({ uri, changes: [{ range, text: 'ni' }] });
  expect([copy.stamp, sources.copyOf('file:///a', 'nine') === copy]).toEqual([1, true]);
  const second = sources.copyOf('file:///a', 'ten');
  expect(second.text.toString()).toBe('ten');
  const survives = (count) => {
    for (let index = 0; index < count; index++) sources.copyOf(`file:///${index}`, '');
    return sources.copyOf('file:///a', 'ten') === second;
  };
  expect([survives(15), survives(16)]).toEqual([true, false]);
});

it.each([
  ['${workspaceFolder}/x', 'file:///my%20work/', 'a.xml', '/my work/x', '/my work/x'],
  ['${fileDirname}/${fileBasenameNoExtension}.xsd', undefined, 'a.b.xml', '/d ?1?/a.b.xsd', '/d (1)/a.b.xsd'],
  ['${fileBasenameNoExtension}', undefined, '.project', '.project', '.project'],
  [
    '${workspaceFolder}/${other}',
    undefined,
    'a.xml',
    '${workspaceFolder}/${other}',
    '${workspaceFolder}/${other}',
  ],
])('a file association has %s expanded', (text, baseUrl, name, pattern, systemId) => {
  const layer = {
    baseUrl,
    settings: { schemas: ['s'], fileAssociations: [{ pattern: text, systemId: text }] },
  };
  expect(withVariablesExpanded(layer, `file:///d%20(1)/${name}`)).toEqual({
    baseUrl,
    settings: { schemas: ['s'], fileAssociations: [{ pattern, systemId }] },
  });
});

it("a path as a pattern has none of glob's marks", () =>
  expect(asGlob('a/*[](){}!+@|.xml')).toBe('a/???????????.xml'));

describe('a client', () => {
  it('that declares nothing is trusted, is sent diagnostics and the status, and has no commands', () => {
    expect(new Client(undefined, {})).toMatchObject({
      isTrusted: true,
      takesStatus: true,
      pullsDiagnostics: false,
      servesFiles: false,
      hasDocumentCommands: false,
      hasPayloadCommands: false,
    });
  });

  it('may ask for the status or decline it, whatever its name', () => {
    const takes = (name, status) =>
      new Client(undefined, { clientInfo: { name }, initializationOptions: { status } }).takesStatus;
    expect([takes('emacs', true), takes('vim', false)]).toEqual([true, false]);
  });

  it('is not asked to pull diagnostics just because it can refresh them', () => {
    const capabilities = { workspace: { diagnostics: { refreshSupport: true } } };
    expect(new Client(undefined, { capabilities }).pullsDiagnostics).toBe(false);
  });

  it('gets the stack of a failure in its log', () => {
    const log = [];
    const client = new Client({ console: { error: (text) => log.push(text) } }, {});
    for (const stack of ['at x', undefined]) client.logFailure(Object.assign(new Error('bad'), { stack }));
    client.logFailure(5);
    expect(log).toEqual(['at x', 'bad', '5']);
  });
});

describe('an image in a hover', () => {
  const stage = (octets, ending = 'gif', extent = 'whole') => ({
    source: sourceOf(new Uint8Array(octets)),
    extent,
    content: { ending },
  });
  const picture = { mediaType: 'image/gif', width: 1, height: 1 };
  const INLINE = 48 << 10;

  it.each([
    [360, 160, ''],
    [361, 100, '|width=360'],
    [100, 320, '|width=50'],
    [1, 1000, '|width=1'],
    [undefined, 10, '|height=160'],
    [10, undefined, '|height=160'],
  ])('of %s by %s pixels fits its box', async (width, height, size) => {
    expect(await new HoverImages({}).markdownFor(stage(3), { ...picture, width, height }, '')).toBe(
      `![](data:image/gif;base64,AAAA${size})`,
    );
  });

  it('is left out if it is cut short, or too large for where it would have to go', async () => {
    const shown = async (files, ...args) =>
      (await new HoverImages(files).markdownFor(stage(...args), picture, ''))?.slice(4, 8);
    const [disk, memory] = [{ create: async () => 'file' }, { contentOf() {} }];
    expect([
      await shown(disk, 3, 'gif', 'start'),
      await shown(memory, INLINE),
      await shown(memory, INLINE + 1),
    ]).toEqual([undefined, 'data', undefined]);
    expect([await shown(disk, 16 << 20), await shown(disk, (16 << 20) + 1)]).toEqual(['file', undefined]);
  });

  it('has one file at a time, under an ending that the editor accepts', async () => {
    const log = [];
    const images = new HoverImages({
      create: async (name) => `${log.push(name)}`,
      delete: (url) => log.push(`delete ${url}`),
    });
    for (const ending of ['gif', 'gif', 'ico', 'avif', 'apng'])
      await images.markdownFor(stage(INLINE + 1, ending), picture, ending);
    expect(log).toEqual([
      'preview.gif',
      'preview.png',
      'delete 1',
      'preview.png',
      'delete 2',
      'preview.png',
      'delete 4',
    ]);
  });
});
