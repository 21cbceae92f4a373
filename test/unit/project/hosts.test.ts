import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { PassThrough } from 'node:stream';
import { fileURLToPath, pathToFileURL } from 'node:url';
import v8 from 'node:v8';
import vm from 'node:vm';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { browserHost } from '../../../server/src/hosts/browser/host.js';
import { NO_FILES } from '../../../server/src/hosts/browser/no-files.js';
import { nodeFiles } from '../../../server/src/hosts/node/files.js';
import { folderUrl } from '../../../server/src/hosts/node/locations.js';
import { releaseMemoryOf } from '../../../server/src/hosts/node/memory.js';
import { OpenFile } from '../../../server/src/hosts/node/open-file.js';
import { DiskFile } from '../../../server/src/hosts/node/paths.js';
import { PolledFiles } from '../../../server/src/hosts/node/polled-files.js';
import { spoolStandardInput } from '../../../server/src/hosts/node/spool.js';
import { TemporaryFolder } from '../../../server/src/hosts/node/temporary-files.js';
import { guardProcess } from '../../../server/src/hosts/node/transport/index.js';
import { DirectMessageWriter } from '../../../server/src/hosts/node/transport/message-writer.js';
import { findFiles } from '../../../server/src/hosts/node/walk.js';
import { writeFully } from '../../../server/src/hosts/node/write-fully.js';
import { folderWith } from './folder.js';

const isWindows = process.platform === 'win32';
const urlOf = (...steps: string[]) => pathToFileURL(join(...steps)).href;
const systemError = (code: string) => Object.assign(new Error(code), { code, syscall: 'call' });
const failing = (code: string) => () => {
  throw systemError(code);
};

/** Replaces a function of one of Node's modules until the test ends. */
function replace(module, name: string, implementation = () => {}) {
  const spy = vi.spyOn(module, name).mockImplementation(implementation);
  syncBuiltinESMExports();
  return spy;
}

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  syncBuiltinESMExports();
});

describe("this machine's files", () => {
  const ALL = { XSDLENS_CACHE_DIR: '/own', XDG_CACHE_HOME: '/xdg', LOCALAPPDATA: '/local' };

  test.each([
    ['linux', ALL, '/own'],
    ['win32', { ...ALL, XSDLENS_CACHE_DIR: '' }, '/xdg/xsdlens'],
    ['win32', { LOCALAPPDATA: '/local' }, '/local/xsdlens'],
    ['win32', {}, join(homedir(), '.cache/xsdlens')],
    ['darwin', {}, join(homedir(), 'Library/Caches/xsdlens')],
    ['linux', { LOCALAPPDATA: '/local' }, join(homedir(), '.cache/xsdlens')],
  ])('on %s with %j, downloads are in %s', (platform, variables, folder) => {
    for (const name of Object.keys(ALL)) vi.stubEnv(name, variables[name] ?? '');
    vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
    expect(nodeFiles()).toMatchObject({
      schemaCacheUrl: folderUrl(join(folder, 'schemas')),
      lemminxCacheUrl: folderUrl(join(homedir(), '.lemminx/cache')),
    });
  });

  test('a URL of another scheme names nothing', async () => {
    const [files, url] = [nodeFiles(), 'memfs:/a/'];
    expect([files.version(url), files.list(url), await files.find(url), await files.isFolder(url)]).toEqual([
      undefined,
      [],
      [],
      false,
    ]);
    expect(files.nameOf(url)).toBe(url);
    await expect(files.open(url)).rejects.toThrow('It is not a file on this machine');
  });

  test('folders are told from files, listed and searched', async () => {
    const [files, folder] = [nodeFiles(), folderWith({ 'a.xsd': '', 'in/b.XSD': '', 'in/c.xml': '' })];
    const [file, inner, none] = ['a.xsd', 'in', 'none'].map((name) => urlOf(folder, name));
    expect(await Promise.all([file, inner, none].map((url) => files.isFolder(url)))).toEqual([
      false,
      true,
      false,
    ]);
    expect([files.list(urlOf(folder)), files.list(none)]).toEqual([[file, inner], []]);
    expect(files.version(`${file}/x`)).toBeUndefined();
    expect(await files.find(urlOf(folder), ['.xsd'])).toEqual([file, `${inner}/b.XSD`]);
    const onUnreadable = vi.fn();
    expect([await files.find(none), await files.find(none, undefined, onUnreadable)]).toEqual([[], []]);
    expect(onUnreadable.mock.calls).toMatchObject([[none, { code: 'ENOENT' }]]);
  });

  test('an update that fails leaves the file as it was, and nothing beside it', async () => {
    const folder = folderWith({ a: 'old' });
    replace(fs, 'fsyncSync', failing('ENOSPC'));
    await expect(nodeFiles().update(urlOf(folder, 'a'), () => Buffer.from('new'))).rejects.toThrow('ENOSPC');
    expect([fs.readdirSync(folder), fs.readFileSync(join(folder, 'a'), 'utf8')]).toEqual([['a'], 'old']);
  });

  test('an update does not overwrite a file that has appeared meanwhile', async () => {
    const path = join(folderWith({}), 'a');
    const change = () => (fs.writeFileSync(path, 'theirs'), Buffer.from('ours'));
    await expect(nodeFiles().update(urlOf(path), change)).rejects.toMatchObject({ code: 'EEXIST' });
  });

  test('an update keeps the group if it may not keep the owner', async () => {
    const path = join(folderWith({ a: 'old' }), 'a');
    const { uid, gid } = fs.statSync(path);
    const chown = replace(fs, 'fchownSync', failing('EPERM'));
    await nodeFiles().update(urlOf(path), () => Buffer.from('new'));
    expect(chown.mock.calls.map((call) => call.slice(1))).toEqual([
      [uid, gid],
      [-1, gid],
    ]);
    expect(fs.readFileSync(path, 'utf8')).toBe('new');
  });

  test('every file that is opened is closed', async () => {
    const path = join(folderWith({ a: '<a/>' }), 'a');
    const [open, close] = [replace(fs, 'openSync', fs.openSync), replace(fs, 'closeSync', fs.closeSync)];
    nodeFiles().readText(urlOf(path), 9);
    await DiskFile.use(path, async () => {});
    await nodeFiles().update(urlOf(path), (content) => content);
    await expect(nodeFiles().update(urlOf(path), failing('EIO'))).rejects.toThrow('EIO');
    expect([open.mock.calls.length, close.mock.calls.length]).toEqual([5, 5]);
  });

  test('an open file is copied whole, and says when it has shrunk', () => {
    const content = Buffer.from('0123456'.repeat(50_000));
    const path = join(folderWith({ a: content }), 'a');
    const file = OpenFile.open(path);
    onTestFinished(() => file.close());
    const { readSync } = fs;
    // The system may give fewer bytes than were asked for.
    replace(fs, 'readSync', (descriptor, target, offset, length, position) =>
      readSync(descriptor, target, offset, Math.min(length, 100_000), position),
    );
    const blocks = [];
    file.copyTo((block) => blocks.push(Buffer.from(block)));
    expect(Buffer.concat(blocks).equals(content)).toBe(true);
    fs.truncateSync(path, 5);
    expect(() => file.head(9)).toThrow('became shorter');
  });
});

describe('a walk', () => {
  const namesIn = async (folder: string) => (await findFiles(folder)).map((path) => basename(path));

  test.skipIf(isWindows)('takes links to files, and no others', async () => {
    const folder = folderWith({ 'b.xml': '', 'in/.gitignore/x': '' });
    for (const [name, target] of Object.entries({ a: 'b.xml', c: 'none', d: 'in' }))
      fs.symlinkSync(target, join(folder, name));
    expect(await namesIn(folder)).toEqual(['a', 'b.xml']);
  });

  test('heeds a .gitignore above its folder only inside a repository', async () => {
    const files = { '.gitignore': 'a.xml', 'in/a.xml': '', 'in/b.xml': '' };
    expect(await namesIn(join(folderWith(files), 'in'))).toEqual(['a.xml', 'b.xml']);
    expect(await namesIn(join(folderWith({ ...files, '.git': '' }), 'in'))).toEqual(['b.xml']);
  });

  test.each([
    ['linux', ['.gitignore', 'a.xml']],
    ['darwin', ['.gitignore']],
  ])('on %s, A.xml in .gitignore leaves %j', async (platform, names) => {
    const folder = folderWith({ '.gitignore': 'A.xml', 'a.xml': '' });
    vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
    expect(await namesIn(folder)).toEqual(names);
  });
});

describe('pipes', () => {
  test('a write goes on after a pipe was full, or took only a part', () => {
    const written = [];
    const write = replace(fs, 'writeSync', (_, bytes, offset) => (written.push(bytes[offset]), 1));
    write.mockImplementationOnce(failing('EAGAIN'));
    writeFully(-1, Uint8Array.of(7, 8));
    expect(written).toEqual([7, 8]);
    write.mockImplementationOnce(failing('EPIPE'));
    expect(() => writeFully(-1, Uint8Array.of(9))).toThrow('EPIPE');
  });

  test("standard input ends at Windows's EOF error and at no other, and leaves no file", () => {
    const folder = folderWith({});
    for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, folder);
    const read = replace(fs, 'readSync', failing('EOF')).mockImplementationOnce(() => 3);
    const file = spoolStandardInput();
    file.close();
    expect([file.length, fs.readdirSync(folder)]).toEqual([3, []]);
    read.mockImplementationOnce(failing('EIO'));
    expect(spoolStandardInput).toThrow('EIO');
  });

  test.each([1, 400, 1 << 20])(
    'a message of %d characters is framed by its length in bytes',
    async (count) => {
      const output = new PassThrough();
      const message = { result: '€'.repeat(count) };
      const writer = new DirectMessageWriter(output);
      await writer.write(message);
      writer.end();
      const expected = `Content-Length: ${3 * count + 13}\r\n\r\n${JSON.stringify(message)}`;
      expect([String(output.read()) === expected, output.writableEnded]).toEqual([true, true]);
    },
  );

  test("a writer passes on its stream's errors", () => {
    const [output, onError] = [new PassThrough(), vi.fn()];
    new DirectMessageWriter(output).onError(onError);
    output.emit('error', systemError('EPIPE'));
    expect(onError.mock.calls[0][0][0]).toMatchObject({ code: 'EPIPE' });
  });
});

describe('the server', () => {
  test('exits in order on a signal, and is told of rejections', () => {
    const listeners = {};
    vi.spyOn(process, 'on').mockImplementation((name, listener) => (listeners[name] = listener));
    const exit = vi.spyOn(process, 'exit').mockImplementation(() => {});
    const onFailure = () => {};
    guardProcess(onFailure);
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) listeners[signal]();
    expect([exit.mock.calls, listeners.unhandledRejection]).toEqual([[[1], [1], [1]], onFailure]);
  });

  test('polls each file once, for as long as it is wanted', () => {
    const [watch, unwatch] = [replace(fs, 'watchFile'), replace(fs, 'unwatchFile')];
    const [a, b, c] = ['a', 'b', 'c'].map((name) => join(homedir(), name));
    const onChange = vi.fn();
    const polled = new PolledFiles(onChange);
    polled.follow([urlOf(a), urlOf(a), urlOf(b), 'memfs:/a']);
    polled.follow([urlOf(b), urlOf(c)]);
    expect(watch.mock.calls.map(([path, { persistent }]) => [path, persistent])).toEqual(
      [a, b, c].map((path) => [path, false]),
    );
    expect(unwatch.mock.calls).toEqual([[a]]);
    watch.mock.calls[1][2]({ ctimeMs: 0 }, { ctimeMs: 0 });
    watch.mock.calls[2][2]({ ctimeMs: 2 }, { ctimeMs: 1 });
    expect(onChange.mock.calls).toEqual([[urlOf(c)]]);
  });

  test('collects garbage after a large document only', async () => {
    const collect = vi.fn();
    const setFlags = replace(v8, 'setFlagsFromString');
    replace(vm, 'runInNewContext', (code) => (code.endsWith('gc') ? collect : undefined));
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    releaseMemoryOf(3_999_999);
    expect(vi.getTimerCount()).toBe(0);
    releaseMemoryOf(4_000_000);
    vi.runAllTimers();
    vi.useRealTimers();
    await vi.waitFor(() => expect(collect).toHaveBeenCalled(), { timeout: 10_000, interval: 1 });
    expect(setFlags.mock.calls).toEqual([['--expose-gc']]);
  });

  test('keeps private temporary files of one name apart, until they are deleted or it exits', async () => {
    const once = vi.spyOn(process, 'once').mockImplementation(() => process);
    const files = new TemporaryFolder();
    const urls = [
      await files.create('a.txt', [Buffer.from('1')]),
      await files.create('a.txt', [Buffer.from('2')]),
    ];
    const [first, second] = urls.map((url) => fileURLToPath(url));
    if (!isWindows)
      expect([first, dirname(first)].map((path) => fs.statSync(path).mode & 0o77)).toEqual([0, 0]);
    files.delete(urls[0]);
    expect([fs.existsSync(dirname(first)), fs.readFileSync(second, 'utf8')]).toEqual([false, '2']);
    expect(once.mock.calls).toEqual([['exit', expect.any(Function)]]);
    once.mock.calls[0][1]();
    expect(fs.existsSync(join(second, '../..'))).toBe(false);
  });
});

describe('a browser', () => {
  test('keeps temporary files in memory', async () => {
    const { temporaryFiles } = browserHost();
    function* reusing(piece = Uint8Array.of(1)) {
      yield piece;
      yield piece.fill(2);
    }
    const url = await temporaryFiles.create('a b.bin', reusing());
    expect([url, temporaryFiles.contentOf(url)]).toEqual([
      expect.stringMatching(/\/a%20b\.bin$/),
      Uint8Array.of(1, 2),
    ]);
    temporaryFiles.delete(url);
    expect(temporaryFiles.contentOf(url)).toBeUndefined();
  });

  test('has no other files', async () => {
    const refusal = { ok: false, reason: expect.stringContaining('no files') };
    const url = new URL('a.xsd', NO_FILES.schemaCacheUrl).href;
    expect([NO_FILES.readText(url, 9), NO_FILES.readHead(url, 9)]).toEqual([refusal, refusal]);
    expect(await NO_FILES.find(NO_FILES.lemminxCacheUrl, ['.xsd'])).toEqual([]);
  });
});
