import { describe, expect, it } from 'vitest';
import { EditorFiles } from '../../../server/src/lsp/workspace/editor-files.js';
import { WorkspaceFiles } from '../../../server/src/lsp/workspace/workspace-files.js';
import { LargeStringBuffer } from '../../../shared/src/text/index.js';

const FOLDERS = {
  'vfs:/': ['z.xsd', 'a b.xml', 'sub/', 'node_modules/', 'locked/', 'gone/'],
  'vfs:/sub/': ['c.xsd'],
  'vfs:/node_modules/': ['d.xsd'],
};

function served() {
  const contents = { 'vfs:/sub/c.xsd': '<schema/>', 'vfs:/sub2': 'other' };
  const [asked, loaded] = [[], []];
  async function sendRequest(method, { uri, base64 }) {
    asked.push(uri);
    if (uri.includes('locked')) throw new Error('No permission');
    if (method === 'xsdlens/writeFile') return void (contents[uri] = atob(base64));
    if (method === 'xsdlens/readFolder')
      return (
        FOLDERS[uri]?.map((name) => ({ name: name.replace('/', ''), isFolder: name.endsWith('/') })) ?? null
      );
    if (uri.includes('huge')) return {};
    return uri in contents ? { base64: btoa(contents[uri]) } : null;
  }
  return { files: new EditorFiles({ sendRequest }, (urls) => loaded.push(urls)), contents, asked, loaded };
}

describe("the editor's files", () => {
  it('count as missing until they have been loaded, all in one go', async () => {
    const { files, asked, loaded } = served();
    const urls = ['vfs:/sub/c.xsd', 'vfs:/none', 'vfs:/locked', 'vfs:/huge'];
    const read = () =>
      urls.map((url) => files.readText(url, 99)).map(({ ok, text, reason }) => (ok ? text : reason));
    expect(read()).toEqual(urls.map(() => 'There is no such file'));
    await files.loading;
    expect(read()).toEqual([
      '<schema/>',
      'There is no such file',
      'No permission',
      expect.stringContaining('larger than'),
    ]);
    expect([asked, loaded.map((each) => each.sort()), files.loading]).toEqual([
      urls,
      [['vfs:/huge', 'vfs:/locked', 'vfs:/sub/c.xsd']],
      undefined,
    ]);
    expect([files.readHead(urls[0], 4).text, files.readText(urls[0], 4).ok]).toEqual(['<sch', false]);
  });

  it('cause no new work if none of them is there', async () => {
    const { files, loaded } = served();
    files.version('vfs:/none');
    await files.loading;
    expect(loaded).toEqual([]);
  });

  it('are forgotten with their folder, and come back with a new version', async () => {
    const { files } = served();
    const all = new WorkspaceFiles(undefined, files, () => undefined);
    const versions = () =>
      all.whenLoaded(() => ['vfs:/sub/c.xsd', 'vfs:/sub2'].map((url) => all.version(url)));
    const before = await versions();
    expect([all.forget('vfs:/su'), all.forget('vfs:/sub')]).toEqual([false, true]);
    expect((await versions()).map((version, index) => version && version === before[index])).toEqual([
      false,
      true,
    ]);
  });

  it('are listed in order, without the folders of tools, and an unreadable folder is told of', async () => {
    const { files } = served();
    const unreadable = [];
    expect(await files.find('vfs:/', undefined, (url, { message }) => unreadable.push(url, message))).toEqual(
      ['vfs:/a%20b.xml', 'vfs:/sub/c.xsd', 'vfs:/z.xsd'],
    );
    expect(unreadable).toEqual(['vfs:/locked/', 'No permission']);
    expect(await files.find('vfs:/', ['.xml'])).toEqual(['vfs:/a%20b.xml']);
    expect(
      await Promise.all(['vfs:/sub/', 'vfs:/sub2', 'vfs:/locked/'].map((url) => files.isFolder(url))),
    ).toEqual([true, false, false]);
  });

  it('are opened and rewritten', async () => {
    const { files, contents } = served();
    await files.update('vfs:/sub2', (old) => old.subarray(1));
    expect([
      contents['vfs:/sub2'],
      (await files.open('vfs:/sub2')).length,
      files.nameOf('vfs://host/a/b'),
    ]).toEqual(['ther', 4, '/a/b']);
    await expect(files.open('vfs:/none')).rejects.toThrow('There is no such file');
  });

  it.each(['HTTPS://example.org/a.xsd', 'untitled:a', 'urn:x y:/a', 'none:/schemas/a'])(
    'never include %s',
    async (url) => {
      const { files, asked } = served();
      expect([files.version(url), files.loading, await files.find(url)]).toEqual([undefined, undefined, []]);
      await expect(files.open(url)).rejects.toThrow('It is not a file on this machine');
      expect(asked).toEqual([]);
    },
  );
});

it("an open document's text takes the place of its file", () => {
  const document = { stamp: 1, text: new LargeStringBuffer('\ufeff<a>\ufeff') };
  const disk = { homeUrl: 'file:///home/', list: () => ['listed'], readHead: () => 'from disk' };
  const files = new WorkspaceFiles(disk, served().files, (url) =>
    url.endsWith('open') ? document : undefined,
  );
  expect([
    files.readText('file:///open', 5),
    files.readText('file:///open', 4).ok,
    files.readHead('file:///open', 3),
  ]).toEqual([{ ok: true, text: '<a>\ufeff' }, false, { ok: true, text: '<a' }]);
  const version = files.version('file:///open');
  document.stamp++;
  expect(files.version('file:///open')).not.toBe(version);
  expect(['FILE:///a', 'vfs:/open', 'profile:/a'].map((url) => files.forget(url))).toEqual([
    true,
    true,
    false,
  ]);
  expect([
    files.homeUrl,
    files.list('file:///'),
    files.list('vfs:/'),
    files.readHead('file:///a', 1),
  ]).toEqual(['file:///home/', ['listed'], [], 'from disk']);
});
