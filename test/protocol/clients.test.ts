import { spawnSync } from 'node:child_process';
import { zipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundle } from '../support/bundles.js';
import { InProcess } from './in-process.js';
import { gpx, ORDER, root, Session, shopSchema } from './support.js';

describe('a client that pulls diagnostics', () => {
  const withWorkspace = (workspace: object, options = {}) =>
    InProcess.forTest({ capabilities: { textDocument: { diagnostic: {} }, workspace }, ...options });
  const addSchema = (session: Session) => {
    const changes = [{ uri: session.write('shop.xsd', shopSchema(3)), type: 1 }];
    return session.client.notify('workspace/didChangeWatchedFiles', { changes });
  };

  it("is told to refresh in Helix's spelling too", async () => {
    const session = await withWorkspace({ diagnostic: { refreshSupport: true } });
    expect(session.client.serverCapabilities.diagnosticProvider).toBeDefined();
    const { uri } = await session.open(ORDER);
    expect(await session.codes(uri)).toEqual([]);
    await addSchema(session);
    await session.client.next('workspace/diagnostic/refresh');
    expect(await session.codes(uri)).toEqual(['facet-length']);
  });

  it('is sent them if it cannot be told to refresh, and lsp-mode gets no status', async () => {
    const workspace = { diagnostics: { refreshSupport: false } };
    const session = await withWorkspace(workspace, { clientInfo: { name: 'emacs' } });
    const published = async () => (await session.client.next('textDocument/publishDiagnostics')).diagnostics;
    expect(session.client.serverCapabilities.diagnosticProvider).toBeUndefined();
    await session.open(ORDER);
    expect(await published()).toEqual([]);
    await addSchema(session);
    expect(await published()).toMatchObject([{ code: 'facet-length' }]);
    expect(session.client.received).toEqual([]);
  });
});

describe('the order of messages', () => {
  async function converse(...methods: string[]) {
    const input = methods.map((method, id) => {
      const params =
        method === 'shutdown' ? undefined : { capabilities: {}, textDocument: { uri: 'untitled:a' } };
      const json = JSON.stringify({ jsonrpc: '2.0', id, method, params });
      return `Content-Length: ${json.length}\r\n\r\n${json}`;
    });
    const options = { input: input.join(''), encoding: 'utf8' } as const;
    const { stdout, status } = spawnSync(process.execPath, [await bundle('server'), '--stdio'], options);
    const answers = stdout
      .split(/Content-Length: \d+/)
      .slice(1)
      .map((json) => JSON.parse(json));
    return { status, errors: answers.sort((a, b) => a.id - b.id).map(({ error }) => error?.code) };
  }

  it("is kept by LSP's error codes, and the input may end after a shutdown", async () => {
    const hover = 'textDocument/hover';
    expect(await converse(hover, 'shutdown', 'initialize', 'initialize', hover, 'shutdown', hover)).toEqual({
      errors: [-32002, -32002, undefined, -32600, undefined, undefined, -32600],
      status: 0,
    });
  });

  it('is broken by an input that ends before a shutdown', async () => {
    expect(await converse('initialize')).toEqual({ errors: [undefined], status: 1 });
  });
});

describe("an editor's habits", () => {
  const fileAssociations = [
    { pattern: '${workspaceFolder}/orders/*.xml', systemId: '${workspaceFolder}/.xsd/shop.xsd' },
    { pattern: '**/pairs/**', systemId: '${fileDirname}/${fileBasenameNoExtension}.schema' },
  ];
  const files = { '.xsd/shop.xsd': shopSchema(3), 'pairs/é (1)/a.b.schema': shopSchema(3) };
  let session: Session;
  beforeAll(
    async () => void (session = await Session.start({ files, settings: { xml: { fileAssociations } } })),
  );
  afterAll(() => session.client.stop());
  const codesOf = async (text: string, uri?: string) => session.codes((await session.open(text, uri)).uri);

  it.each([
    ['orders/a.xml', ['facet-length']],
    ['other/orders/a.xml', []],
    ['pairs/é (1)/a.b.xml', ['facet-length']],
  ])("expand Red Hat's variables for %s", async (name, codes) => {
    expect(await codesOf(ORDER, session.uri(name))).toEqual(codes);
  });

  it('show the old side of a diff with the schemas of its file', async () => {
    const hint =
      'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:shop .xsd/shop.xsd"';
    const uri = `git:${new URL(session.uri('a.xml')).pathname}?${encodeURIComponent('{"ref":"~"}')}`;
    expect(await codesOf(ORDER.replace('>', ` ${hint}>`), uri)).toEqual(['facet-length']);
  });

  it('keep a byte-order mark in the text, where it counts as a column', async () => {
    const document = await session.open(
      `\ufeff<?xml version="1.0"?>${gpx('<wpt><time>2023-02-29T00:00:00Z</time></wpt>')}`,
    );
    const found = await session.client.diagnostics(document.uri);
    expect(found.map(({ range }) => document.textIn(range))).toEqual(['29']);
  });

  it("call another tool's file XML for its ending", async () => {
    expect(await codesOf('Prefix(:=<http://example.org/>) & <', session.uri('a.owl'))).toEqual([]);
    expect(await codesOf('<Ontology><a></Ontology>', session.uri('b.owl'))).not.toEqual([]);
  });

  it('show where the other end of a period is', async () => {
    const times = 'NotBefore="2024-05-31T12:00:00Z" NotOnOrAfter="2024-05-31T11:00:00Z"';
    const document = await session.open(
      `<Assertion xmlns="urn:oasis:names:tc:SAML:2.0:assertion"><Conditions ${times}/></Assertion>`,
    );
    const [{ code, relatedInformation }] = await session.client.diagnostics(document.uri);
    const { uri, range } = relatedInformation[0].location;
    expect([code, uri, document.textIn(range)]).toEqual([
      'value-order',
      document.uri,
      '2024-05-31T12:00:00Z',
    ]);
  });

  it('open the part of an archive that a finding is in', async () => {
    const part = gpx('<wpt><time>é</time></wpt>');
    const archive = session.write(
      'my trip.zip',
      zipSync({ 'days/é 1.gpx': Buffer.from(part), 'b.xml': Buffer.from(root('')) }),
    );
    const { message } = await session.client.request('xsdlens/checkFiles', { uris: [archive] });
    expect(message).toMatch(/in 2 files: 1 error/);
    const { uri } = await session.client.next('textDocument/publishDiagnostics');
    const asVsCodeSpellsIt = uri.replace(':///', ':/').replace('!', '%21');
    for (const spelling of [uri, asVsCodeSpellsIt])
      expect(await session.client.request('workspace/textDocumentContent', { uri: spelling })).toEqual({
        text: part,
      });
  });
});
