import { describe, expect, it } from 'vitest';
import { nodeFiles } from '../../server/src/hosts/node/files.js';
import { MemoryFile } from '../../server/src/project/memory-file.js';
import { InProcess } from './in-process.js';
import { ORDER, root, shopSchema, typed } from './support.js';

const BAD = root(typed('int', 'x'));
const rules = (type) => JSON.stringify({ types: { '//a': type } });
const sent = (session, name) =>
  session.client.received.filter(({ method }) => method === name).map(({ params }) => params);
const codesOf = async (session, text, uri?) => session.codes((await session.open(text, uri)).uri);

describe('diagnostics', () => {
  it.each([
    ['nothing', typed('int', 'x'), typed('int', 'x') + ' ', 'unchanged'],
    ['the message', typed('int', 'x'), typed('int', 'y'), 'full'],
    ['the line', `\n${typed('int', 'x')}`, `\n\n${typed('int', 'x')}`, 'full'],
    ['the column', typed('int', 'x'), ` ${typed('int', 'x')}`, 'full'],
    [
      'the first of two',
      `${typed('int', 'x')}\n${typed('int', 'x')}`,
      `${typed('int', 'y')}\n${typed('int', 'x')}`,
      'full',
    ],
    ['the count', typed('int', 'x'), typed('int', 'x').repeat(2), 'full'],
  ])('are sent again if %s has changed', async (_, before, after, kind) => {
    const session = await InProcess.forTest();
    const { uri } = await session.open(root(before));
    const pull = (previousResultId?) =>
      session.client.request('textDocument/diagnostic', { textDocument: { uri }, previousResultId });
    const { resultId } = await pull();
    await session.client.change(uri, undefined, root(after));
    expect([(await pull(resultId)).kind, (await pull('another')).kind]).toEqual([kind, 'full']);
  });

  it('follow a facet to its new place in the schema, and a change of severity', async () => {
    const session = await InProcess.forTest();
    const schema = await session.open(shopSchema(3), session.uri('shop.xsd'));
    session.write('shop.xsd', shopSchema(3));
    const { uri } = await session.open(ORDER);
    const finding = async () => (await session.client.diagnostics(uri))[0];
    const at = (line) => [
      { message: 'The schema says so here', location: { uri: schema.uri, range: { start: { line } } } },
    ];
    expect(await finding()).toMatchObject({ severity: 1, relatedInformation: at(5) });
    await session.client.change(schema.uri, undefined, `\n${shopSchema(3)}`);
    expect(await finding()).toMatchObject({ relatedInformation: at(6) });
    session.client.settings = { xsdlens: { severity: { 'facet-length': 'info' } } };
    await session.client.notify('workspace/didChangeConfiguration', { settings: null });
    expect((await finding()).severity).toBe(3);
    await session.client.next('workspace/diagnostic/refresh');
    await session.client.next('workspace/inlayHint/refresh');
  });

  it('tell of a rule that cannot be used, unless such findings are off', async () => {
    for (const [severity, codes] of [
      ['warning', ['schema-problem']],
      ['off', []],
    ]) {
      const xsdlens = { types: { '//a': 'xs:nonsense' }, severity: { 'schema-problem': severity } };
      expect(await codesOf(await InProcess.forTest({ settings: { xsdlens } }), '<a/>')).toEqual(codes);
    }
  });

  it('say that a fault of ours has stopped the check, which the next edit starts again', async () => {
    let isBroken = true;
    const disk = nodeFiles();
    const broken =
      (name) =>
      (...args) => {
        if (isBroken) throw new TypeError('Planted');
        return disk[name](...args);
      };
    const session = await InProcess.forTest({
      host: { disk: { ...disk, version: broken('version'), readText: broken('readText') } },
    });
    const { uri, cursor } = await session.open(`‸${BAD}`);
    expect(await session.client.diagnostics(uri)).toMatchObject([
      {
        code: 'xml-unreadable',
        severity: 1,
        message: 'This document was not checked, as xsdlens met a fault of its own: see its log',
      },
    ]);
    expect(await session.client.next('xsdlens/status')).toEqual({
      uri,
      label: 'Not checked',
      detail: 'The check failed: see the log.',
      schemas: [],
      actions: [],
    });
    await expect(session.client.hover(uri, cursor)).rejects.toThrow(`The analysis of ${uri} has failed`);
    expect(
      sent(session, 'window/logMessage').map(({ message }) => /Planted|has failed/.exec(message)[0]),
    ).toEqual(['Planted', 'has failed']);
    isBroken = false;
    await session.client.change(uri, undefined, BAD);
    expect(await session.codes(uri)).toEqual(['invalid-number']);
  });
});

describe('settings', () => {
  it('let a fragment be ill-formed, by its ending', async () => {
    const session = await InProcess.forTest();
    const text = '<p:a>&e; < <b>';
    for (const ending of ['DTD', 'ent', 'mod', 'ascx', 'cpt', 'dtml', 'isml', 'pt'])
      expect(await codesOf(session, text, session.uri(`a.${ending}`))).toEqual([]);
    expect(new Set(await codesOf(session, text, session.uri('a.dtd.xml')))).toEqual(
      new Set(['xml-namespace', 'xml-entity', 'xml-syntax', 'xml-unclosed']),
    );
  });

  it('are those of the innermost folder, as folders come and go', async () => {
    const configuration = ({ items }) =>
      items.map(({ section, scopeUri }) =>
        section === 'xsdlens'
          ? JSON.parse(rules(scopeUri.endsWith('/inner') ? 'xs:boolean' : 'xs:int'))
          : null,
      );
    const session = await InProcess.forTest({ handlers: { 'workspace/configuration': configuration } });
    const { uri } = await session.open('<a>x</a>', session.uri('inner/a.xml'));
    const inner = [{ uri: session.uri('inner'), name: 'inner' }];
    const after = async (added, removed) => {
      await session.client.notify('workspace/didChangeWorkspaceFolders', { event: { added, removed } });
      return session.codes(uri);
    };
    expect([await after(inner, []), await after([], inner)]).toEqual([
      ['invalid-boolean'],
      ['invalid-number'],
    ]);
  });

  it("reach a file's other versions, inside the workspace and outside it", async () => {
    const session = await InProcess.forTest({ files: { 'sub/.xsdlens.json': rules('xs:int') } });
    const lone = await InProcess.forTest({ folderUri: undefined });
    const as = (scheme) => session.uri('sub/a.xml').replace('file://', scheme);
    for (const [on, scheme, count] of [
      [session, 'review:', 1],
      [lone, 'git:', 1],
      [lone, 'xsdlens-archive:', 1],
      [lone, 'xsdlens-archive://', 1],
      [lone, 'review:', 0],
    ])
      expect(await codesOf(on, '<a>x</a>', as(scheme))).toHaveLength(count);
  });

  it("may be Neovim's empty array, and a settings file's fault names that file", async () => {
    const session = await InProcess.forTest({
      settings: { xsdlens: [] },
      files: { 'sub/.xsdlens.json': '{ "xsdVersion": 3 }' },
    });
    for (const name of ['a.xml', 'sub/a.xml', 'sub/b.xml']) await codesOf(session, '<a/>', session.uri(name));
    expect(sent(session, 'window/showMessage')).toEqual([
      { type: 2, message: expect.stringMatching(/xsdVersion.* \(.*sub.\.xsdlens\.json\)$/) },
    ]);
  });
});

it('the host watches what the open documents depend on, and is told when one is closed', async () => {
  const [followed, released] = [[], []];
  const host = {
    watchFiles: () => ({ follow: (urls) => followed.push([...new Set(urls)].sort()) }),
    releaseMemory: (length) => released.push(length),
  };
  const files = {
    'shop.xsd': shopSchema(9),
    '.xsdlens.json': '{ "schemas": ["later.xsd"], "catalogs": ["later.cat"] }',
  };
  const session = await InProcess.forTest({ host, files });
  const { uri, text } = await session.open(ORDER);
  await session.codes(uri);
  for (const closed of [uri, session.uri('never-opened.xml')]) await session.client.close(closed);
  await session.codes(uri);
  expect(followed).toEqual([
    ['.xsdlens.json', 'later.cat', 'later.xsd', 'shop.xsd'].map((name) => session.uri(name)),
    [],
  ]);
  expect([released, sent(session, 'textDocument/publishDiagnostics')]).toEqual([[text.length], []]);
});

describe('a check of files on disk', () => {
  async function check(session, ...uris) {
    session.client.received.length = 0;
    const outcome = await session.client.request('xsdlens/checkFiles', { uris });
    const published = sent(session, 'textDocument/publishDiagnostics');
    return {
      ...outcome,
      published,
      counts: published.map(({ uri, diagnostics }) => `${uri.split('/').at(-1)} ${diagnostics.length}`),
    };
  }

  it('counts each file once, takes an open one as it is in the editor, and clears only what it checks again', async () => {
    const files = {
      'a/bad.xml': `\n${BAD}`,
      'a/good.xml': root(typed('int', '1')),
      'a/open.xml': BAD,
      'ab/other.xml': BAD,
    };
    const session = await InProcess.forTest({ files });
    await session.open(root(typed('int', '1').repeat(3)), session.uri('a/open.xml'));
    const first = await check(
      session,
      session.uri('a'),
      session.uri('a/bad.xml'),
      session.uri('ab'),
      'vfs:/elsewhere',
    );
    expect(first).toMatchObject({
      kind: 'inform',
      message: 'Checked 6 values in 4 files: 2 errors, 0 warnings',
      counts: ['bad.xml 1', 'other.xml 1'],
    });
    const character = BAD.indexOf('>x<') + 1;
    expect(first.published[0].diagnostics[0].range).toEqual({
      start: { line: 1, character },
      end: { line: 1, character: character + 1 },
    });
    session.write('a/bad.xml', '<a/>');
    expect((await check(session, session.uri('a'))).counts).toEqual(['bad.xml 0']);
    expect(await check(session, 'vfs:/elsewhere')).toMatchObject({
      kind: 'refuse',
      message: 'Only files on this machine can be checked',
    });
  });

  it('shows ten findings of a file once it has found 20,000', async () => {
    const files = { '.xsdlens.json': rules('xs:boolean'), 'a.xml': `<r>${'<a/>'.repeat(19_988)}</r>` };
    for (const name of ['b.xml', 'c.xml']) files[name] = `<r>${'<a/>'.repeat(12)}</r>`;
    const session = await InProcess.forTest({ files });
    const { counts, published } = await check(session, session.uri(''));
    expect(counts).toEqual(['a.xml 1000', 'b.xml 12', 'c.xml 11']);
    expect(published[2].diagnostics.at(-1)).toMatchObject({
      severity: 3,
      message: 'The list stops after 10 findings, and leaves out 2 more errors',
    });
  });

  it('reports a folder that cannot be read', async () => {
    async function find(folder, endings, onUnreadable) {
      onUnreadable?.(`${folder}locked`, Object.assign(new Error(), { code: 'EACCES', syscall: 'scandir' }));
      return [];
    }
    const session = await InProcess.forTest({ host: { disk: { ...nodeFiles(), find } } });
    expect(await check(session, session.uri('/'))).toMatchObject({
      message: 'Checked 0 values in 0 files: 1 error, 0 warnings',
      counts: ['locked 1'],
    });
  });
});

describe("an archive's part", () => {
  async function* archiveParts({ url, open }) {
    if (url.endsWith('gone.zip')) return yield { url, open };
    const part = (name, bytes) => ({ name, url: `${url}!/${name}`, open: async () => new MemoryFile(bytes) });
    yield part('a.xml', Buffer.from('<a/>'));
    yield part('inner.zip!/b c.xml', Buffer.from('\ufeff<é/>', 'utf16le'));
    yield { ...part('huge.xml'), open: async () => ({ length: (50 << 20) + 1, close() {} }) };
  }

  it.each([
    ['xsdlens-archive:///x!/a.zip!/a.xml', '<a/>'],
    ['xsdlens-archive:/a.zip%21/inner.zip%21/b%20c.xml', '<é/>'],
    ['xsdlens-archive:///a.zip!/none.xml', 'The archive no longer has this part'],
    ['xsdlens-archive:///a.zip!/huge.xml', 'A part over 50 MB is not shown: unpack the archive to see it'],
    ['xsdlens-archive:///xsdlens-nowhere/gone.zip!/a.xml', 'There is no such file'],
  ])('%s gives %j', async (uri, answer) => {
    const { client } = await InProcess.forTest({ host: { archiveParts } });
    const { text, message } = await client
      .request('workspace/textDocumentContent', { uri })
      .catch((error) => error);
    expect(text ?? message).toBe(answer);
  });
});

describe('a change on disk', () => {
  /** The other documents that get diagnostics after the changes, once `marker` has got its own. */
  async function analysedAfter(session, marker, ...changes) {
    session.client.received.length = 0;
    await session.client.notify('workspace/didChangeWatchedFiles', { changes });
    await session.client.next('textDocument/publishDiagnostics', ({ uri }) => uri === marker);
    await session.client.request('xsdlens/valueKinds', { textDocument: { uri: 'none:' } });
    return sent(session, 'textDocument/publishDiagnostics').map(({ uri }) => uri);
  }

  it("reaches only the documents that depend on the file, and no tool's folder is searched", async () => {
    const [disk, searched] = [nodeFiles(), []];
    const find = (url, ...rest) => searched.push(url) && disk.find(url, ...rest);
    const session = await InProcess.forTest({ capabilities: {}, host: { disk: { ...disk, find } } });
    const hinted = (name) => root('').replace('>', ` xsi:noNamespaceSchemaLocation="${name}">`);
    const uris = [];
    for (const name of ['.a', '.b']) {
      session.write(name, '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"/></schema>');
      uris.push((await session.open(hinted(name))).uri);
      await session.client.next('textDocument/publishDiagnostics');
    }
    const folders = ['node_modules', '.git/a', 'my.git', '.github'].map((name) =>
      session.write(`${name}/a.txt`, '').replace('/a.txt', ''),
    );
    searched.length = 0;
    const created = [...folders, uris[0]].map((uri) => ({ uri, type: 1 }));
    const changed = { uri: session.uri('.a'), type: 2 };
    expect(await analysedAfter(session, uris[0], ...created, changed)).toEqual([]);
    expect(searched.filter((url) => folders.includes(url)).sort()).toEqual([folders[3], folders[2]]);
  });

  it('takes the findings of a check away', async () => {
    const session = await InProcess.forTest();
    const uri = session.write('a.xml', BAD);
    await session.client.request('xsdlens/checkFiles', { uris: [uri] });
    expect(await analysedAfter(session, uri, { uri, type: 2 }, { uri, type: 2 })).toEqual([]);
  });
});
