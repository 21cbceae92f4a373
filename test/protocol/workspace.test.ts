import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver/node';
import { InProcess } from './in-process.js';
import { ORDER, root, Session, shopSchema, typed } from './support.js';

const changed = ({ client }: Session, uri) =>
  client.notify('workspace/didChangeWatchedFiles', { changes: [{ uri, type: 2 }] });
const CATALOG =
  '<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><uri name="urn:shop" uri="shop.xsd"/></catalog>';
/** A hidden folder is not searched, so only a setting leads to these. */
const HIDDEN = { '.hidden/shop.xsd': shopSchema(3), '.hidden/catalog.xml': CATALOG };

const resolved = (location) =>
  ORDER.replace(
    '>',
    ` xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:schemaLocation="urn:shop ${location}">`,
  );

/** Answers every request with a schema, so it can stand for a site or for a proxy. */
async function schemaServer() {
  const requests: string[] = [];
  const authorizations: string[] = [];
  const server = createServer(({ url, headers }, response) => {
    requests.push(url);
    authorizations.push(headers['proxy-authorization']);
    response.end(shopSchema(3));
  });
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { requests, authorizations, url: `http://127.0.0.1:${server.address().port}` };
}

describe('schemas', () => {
  it('link a finding to its facet, and show in the status', async () => {
    const session = await InProcess.forTest({ files: { 'é a/shop.xsd': shopSchema(3) } });
    const { uri } = await session.open(ORDER);
    const location = { uri: session.uri('é a/shop.xsd'), range: { start: { line: 5 } } };
    expect(await session.client.diagnostics(uri)).toMatchObject([
      { code: 'facet-length', relatedInformation: [{ location }] },
    ]);
    expect(await session.client.next('xsdlens/status')).toMatchObject({
      label: 'shop.xsd',
      schemas: [location.uri],
    });
  });

  it('count as they are in the editor, saved or not', async () => {
    const session = await InProcess.forTest({ files: { 'shop.xsd': shopSchema(3) } });
    const { uri } = await session.open(ORDER);
    const schema = await session.open(shopSchema(3), session.uri('shop.xsd'));
    expect(await session.codes(uri)).toEqual(['facet-length']);
    await session.client.change(schema.uri, undefined, shopSchema(9));
    await session.client.next('workspace/diagnostic/refresh');
    expect(await session.codes(uri)).toEqual([]);
    await session.client.close(schema.uri);
    expect(await session.codes(uri)).toEqual(['facet-length']);
  });

  it('are followed as they come and go on disk', async () => {
    const session = await InProcess.forTest();
    const { uri } = await session.open(ORDER);
    expect(await session.codes(uri)).toEqual([]);
    const { registrations } = await session.client.next('client/registerCapability');
    expect(registrations).toMatchObject([{ method: 'workspace/didChangeWatchedFiles' }]);
    const schema = session.write('shop.xsd', shopSchema(3));
    await changed(session, schema);
    expect(await session.codes(uri)).toEqual(['facet-length']);
    rmSync(new URL(schema));
    await changed(session, schema);
    expect(await session.codes(uri)).toEqual([]);
  });

  it('are found in a folder that is moved in', async () => {
    const session = await InProcess.forTest();
    const { uri } = await session.open(ORDER);
    expect(await session.codes(uri)).toEqual([]);
    session.write('new/shop.xsd', shopSchema(3));
    await session.client.notify('workspace/didChangeWatchedFiles', {
      changes: [{ uri: session.uri('new'), type: 1 }],
    });
    await session.client.next('workspace/diagnostic/refresh');
    expect(await session.codes(uri)).toEqual(['facet-length']);
  });

  it('are followed for a client that watches no files', async () => {
    const session = await Session.forTest({ files: { 'shop.xsd': shopSchema(3) }, capabilities: {} });
    const { uri, cursor } = await session.open(ORDER);
    const published = async () => (await session.client.next('textDocument/publishDiagnostics')).diagnostics;
    expect(await published()).toHaveLength(1);
    await session.client.hover(uri, cursor);
    const save = () => session.write('shop.xsd', shopSchema(10));
    save();
    // Polling takes its first look in the background, so on a busy machine one save can come before it.
    const timer = setInterval(save, 3000);
    expect(await published().finally(() => clearInterval(timer))).toEqual([]);
  });

  it('are followed through an edited catalog', async () => {
    const session = await InProcess.forTest({
      files: HIDDEN,
      settings: { xsdlens: { catalogs: ['.hidden/catalog.xml'] } },
    });
    const { uri } = await session.open(ORDER);
    expect(await session.codes(uri)).toEqual(['facet-length']);
    await session.open(CATALOG.replace('urn:shop', 'urn:other'), session.uri('.hidden/catalog.xml'));
    expect(await session.codes(uri)).toEqual([]);
  });

  it.each([
    { catalogs: ['.hidden/catalog.xml'] },
    { fileAssociations: [{ pattern: '**/*.xml', systemId: '.hidden/shop.xsd' }] },
  ])("are found through Red Hat XML's %j", async (xml) => {
    const session = await InProcess.forTest({ files: HIDDEN, settings: { xml } });
    expect(await session.codes((await session.open(ORDER)).uri)).toEqual(['facet-length']);
  });

  it('are read only once the workspace is trusted', async () => {
    const session = await Session.forTest({
      files: { 'shop.xsd': shopSchema(3) },
      initializationOptions: { trusted: false },
    });
    const { uri } = await session.open(ORDER);
    expect(await session.codes(uri)).toEqual([]);
    const download = { command: 'xsdlens.fetchSchemas', uri, version: 1, selections: [] };
    expect((await session.client.request('xsdlens/runCommand', download)).message).toContain('trust');
    await session.client.notify('xsdlens/didGrantTrust', {});
    expect(await session.codes(uri)).toEqual(['facet-length']);
  });

  it('are downloaded by a quick fix, and not before', async () => {
    const site = await schemaServer();
    const session = await Session.forTest();
    const { uri } = await session.open(resolved(`${site.url}/shop.xsd`));
    const diagnostics = await session.client.diagnostics(uri);
    expect(diagnostics).toMatchObject([{ code: 'schema-remote' }]);
    const [{ command }] = await session.client.request('textDocument/codeAction', {
      textDocument: { uri },
      range: diagnostics[0].range,
      context: { diagnostics },
    });
    expect(site.requests).toEqual([]);
    await session.client.request('workspace/executeCommand', command);
    expect((await session.client.next('window/showMessage')).message).toBe('Downloaded 1 schema');
    expect(await session.codes(uri)).toEqual(['facet-length']);
  });

  it("are downloaded through the editor's `http.proxy`, unless `http.noProxy` excepts their host", async () => {
    const [site, proxy] = [await schemaServer(), await schemaServer()];
    const session = await Session.forTest();
    const download = async (name, noProxy) => {
      session.client.settings = { http: { proxy: proxy.url, noProxy, proxyAuthorization: 'Bearer t' } };
      const document = await session.open(resolved(`${site.url}/${name}`));
      expect((await session.run('fetchSchemas', document)).message).toBe('Downloaded 1 schema');
    };
    await download('a.xsd', ['localhost']);
    await download('b.xsd', ['127.0.0.1']);
    expect([proxy.requests, site.requests]).toEqual([[`${site.url}/a.xsd`], ['/b.xsd']]);
    expect([proxy.authorizations, site.authorizations]).toEqual([['Bearer t'], [undefined]]);
  });
});

describe('settings', () => {
  it.each(['untitled:a', 'xsdlens-payload://0a1b/message.xml/decoded.xml'])(
    "of the workspace's `.xsdlens.json` hold for %s, which no schema can be tied to",
    async (uri) => {
      const session = await InProcess.forTest({
        files: { '.xsdlens.json': '{ "types": { "//a": "xs:date" } }' },
      });
      const document = await session.open('<a b="‸1">soon</a>', uri);
      expect(await session.codes(uri)).toEqual(['invalid-date-time']);
      expect((await session.run('assignType', document, 'xs:int')).kind).toBe('inform');
      expect((await session.run('assignSchema', document)).message).toMatch(/^Save the document/);
    },
  );

  it("take effect when they change, and `.xsdlens.json` wins over the editor's", async () => {
    const session = await InProcess.forTest();
    const { uri } = await session.open(root(typed('hexBinary', 'ab')));
    expect(await session.client.diagnostics(uri)).toMatchObject([{ severity: 4 }]);
    session.client.settings = { xsdlens: { canonicalHints: 'warning' } };
    await session.client.notify('workspace/didChangeConfiguration', { settings: null });
    expect(await session.client.diagnostics(uri)).toMatchObject([{ severity: 2 }]);
    await changed(session, session.write('.xsdlens.json', '{ "canonicalHints": "off" }'));
    expect(await session.codes(uri)).toEqual([]);
  });

  it('may be pushed by a client that cannot be asked', async () => {
    const session = await InProcess.forTest({ capabilities: { textDocument: { diagnostic: {} } } });
    await session.client.notify('workspace/didChangeConfiguration', {
      settings: { xsdlens: { types: { '//a': 'xs:date' } } },
    });
    expect(await session.codes((await session.open('<a>soon</a>')).uri)).toEqual(['invalid-date-time']);
  });

  it('are named, once, when they are bad', async () => {
    const session = await InProcess.forTest({
      settings: { xsdlens: { xsdVersion: 2, types: { '//a': 'xs:nothing' } } },
      files: { '.xsdlens.json': '{ "colour": 1 }' },
    });
    for (let round = 0; round < 2; round++) {
      const { uri } = await session.open('<a/>');
      expect(await session.client.diagnostics(uri)).toMatchObject([
        { message: expect.stringContaining('xs:nothing') },
      ]);
    }
    const shown = session.client.received.filter(({ method }) => method === 'window/showMessage');
    expect(shown.map(({ params }) => params.message)).toEqual([
      expect.stringContaining('xsdlens.xsdVersion'),
      expect.stringMatching(/xsdlens\.colour.*\.xsdlens\.json/),
    ]);
  });
});

describe('a type rule', () => {
  const ORDERS = '<orders><order placed="‸2024-02-29"/><order placed="soon"/></orders>';
  const settingsOf = (session) => readFileSync(new URL(session.uri('.xsdlens.json')), 'utf8');
  const assign = async (session, ...answers) => {
    const { uri, selections } = await session.open(ORDERS);
    return session.client.request('xsdlens/runCommand', {
      command: 'xsdlens.assignType',
      uri,
      version: 1,
      selections,
      answers,
    });
  };

  it('is written by a code action on a guessed value', async () => {
    const session = await InProcess.forTest();
    const { uri, range } = await session.open(ORDERS);
    const [{ title, command }] = await session.client.codeActions(uri, range);
    expect(title).toBe('Always check //order/@placed as xs:date');
    await session.client.request('workspace/executeCommand', command);
    expect(JSON.parse(settingsOf(session))).toEqual({ types: { '//order/@placed': 'xs:date' } });
    expect(await session.codes(uri)).toEqual(['invalid-date-time']);
  });

  it('joins the rules that are there, and keeps comments', async () => {
    const before = '{\n\t// Ours\n\t"xsdlens.types": {\n\t\t"//a": "xs:int"\n\t}\n}\n';
    const session = await InProcess.forTest({ files: { '.xsdlens.json': before } });
    expect((await assign(session)).choices[0].value).toBe('xs:date');
    expect((await assign(session, 'xs:nothing')).kind).toBe('refuse');
    expect((await assign(session, 'xs:date')).kind).toBe('inform');
    expect(settingsOf(session)).toBe(
      before.replace('"xs:int"', '"xs:int",\n\t\t"//order/@placed": "xs:date"'),
    );
  });

  it.each(['{ "types": ', '{ "types": 5 }', '[]'])('is not written into %s', async (broken) => {
    const session = await InProcess.forTest({ files: { '.xsdlens.json': broken } });
    expect((await assign(session, 'xs:date')).kind).toBe('refuse');
    expect(settingsOf(session)).toBe(broken);
  });
});

describe('a check from disk', () => {
  const BAD = root(`\n${typed('date', '2023-02-30')}`);

  it('publishes the findings of a folder until a file is opened or mended', async () => {
    const files = { 'a.xml': BAD, 'b/b.gpx': BAD, 'c.xml': root(typed('date', '2023-02-28')), 'd.txt': BAD };
    const session = await InProcess.forTest({ files });
    const check = async () =>
      (await session.client.request('xsdlens/checkFiles', { uris: [session.uri('')] })).message;
    const published = async (name) =>
      (await session.client.next('textDocument/publishDiagnostics', ({ uri }) => uri === session.uri(name)))
        .diagnostics;
    const leftOut =
      '1 file that starts like XML was left out (.txt): the setting xsdlens.fileEndings takes it in';
    expect(await check()).toBe(`Checked 3 values in 3 files: 2 errors, 0 warnings. ${leftOut}`);
    const [fromDisk] = await published('a.xml');
    expect(await published('b/b.gpx')).toEqual([fromDisk]);

    const { uri } = await session.open(BAD, session.uri('a.xml'));
    expect(await published('a.xml')).toEqual([]);
    expect(await session.client.diagnostics(uri)).toEqual([fromDisk]);
    session.write('b/b.gpx', files['c.xml']);
    expect(await check()).toBe(`Checked 3 values in 3 files: 1 error, 0 warnings. ${leftOut}`);
    expect(await published('b/b.gpx')).toEqual([]);
  });

  it("takes in the endings of the editor's settings and of the settings file", async () => {
    const files = {
      'a.one': BAD,
      'b/b.two': BAD,
      'c.two': BAD,
      'b/.xsdlens.json': '{"fileEndings": [".two"]}',
    };
    const session = await InProcess.forTest({ files });
    session.client.settings = { xsdlens: { fileEndings: ['.one'] } };
    const { message } = await session.client.request('xsdlens/checkFiles', { uris: [session.uri('')] });
    expect(message).toMatch(/in 2 files: 2 errors, 0 warnings\. 1 file .* \(\.two\)/);
  });

  it('caps its findings, and never passes a missing file as clean', async () => {
    const session = await InProcess.forTest({ files: { 'a.xml': root(typed('date', 'x').repeat(1200)) } });
    const uris = ['a.xml', 'missing.xml'].map((name) => session.uri(name));
    expect((await session.client.request('xsdlens/checkFiles', { uris })).message).toContain('1,201 errors');
    const { diagnostics } = await session.client.next('textDocument/publishDiagnostics');
    expect([diagnostics.length, diagnostics.at(-1).message]).toEqual([
      1000,
      expect.stringContaining('201 more errors'),
    ]);
  });

  it('shows progress and can be cancelled', async () => {
    const session = await Session.forTest({ files: { 'a.xml': root(typed('date', 'x').repeat(1_000_000)) } });
    const cancellation = new CancellationTokenSource();
    const checked = session.client.request(
      'xsdlens/checkFiles',
      { uris: [session.uri('a.xml')], workDoneToken: 1 },
      cancellation.token,
    );
    await session.client.next('$/progress');
    cancellation.cancel();
    await expect(checked).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
  });
});
