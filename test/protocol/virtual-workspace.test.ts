import { describe, expect, it } from 'vitest';
import type { ClientOptions } from './client.js';
import { gpx, ORDER, Session, shopSchema } from './support.js';
import { startWorker } from './worker.js';

const FOLDER = 'vscode-vfs://github/owner/repo';
const INCLUDING = (location: string) =>
  `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:shop"><include schemaLocation="${location}"/></schema>`;

/** Answers for a folder that is on no disk, as the extension does. */
function serving(files: Record<string, string>, asked: string[]): ClientOptions {
  const pathOf = (uri: string) => decodeURIComponent(uri.slice(FOLDER.length + 1));
  return {
    folderUri: FOLDER,
    initializationOptions: { documentCommands: true, files: true },
    handlers: {
      'xsdlens/readFile'({ uri }) {
        asked.push(uri);
        const text = uri.startsWith(FOLDER) ? files[pathOf(uri)] : undefined;
        return text === undefined ? null : { base64: Buffer.from(text).toString('base64') };
      },
      'xsdlens/readFolder'({ uri }) {
        const folder = pathOf(uri).replace(/[^/]$/, '$&/');
        const below = Object.keys(files).flatMap((path) =>
          path.startsWith(folder) ? path.slice(folder.length) : [],
        );
        const entries = below.map((path) => [path.split('/')[0], path.includes('/')] as const);
        return below.length > 0
          ? [...new Map(entries)].map(([name, isFolder]) => ({ name, isFolder }))
          : null;
      },
      'xsdlens/writeFile'({ uri, base64 }) {
        files[pathOf(uri)] = Buffer.from(base64, 'base64').toString();
        return null;
      },
    },
  };
}

const inWorker = async (options: ClientOptions) => new Session(await startWorker(options), '', '');

describe.each([
  ['a browser', inWorker],
  ['a process', Session.forTest],
])('a virtual workspace, served from %s,', (_, start) => {
  it('has its schemas found and followed, and no finding comes before they have', async () => {
    const files = {
      'é a/main.xsd': INCLUDING('../.parts/a.xsd'),
      '.parts/a.xsd': INCLUDING('b.xsd'),
      '.parts/b.xsd': shopSchema(3),
    };
    const asked: string[] = [];
    const session = await start({ ...serving(files, asked), capabilities: {} });
    const published = async () => (await session.client.next('textDocument/publishDiagnostics')).diagnostics;
    await session.open(ORDER, `${FOLDER}/order.xml`);
    expect(await published()).toMatchObject([{ code: 'facet-length' }]);
    expect(new Set(asked).size).toBe(asked.length);

    files['.parts/b.xsd'] = shopSchema(9);
    const changes = ['large.xml', '.parts/b.xsd'].map((name) => ({ uri: `${FOLDER}/${name}`, type: 2 }));
    await session.client.notify('workspace/didChangeWatchedFiles', { changes });
    expect(await published()).toEqual([]);
    expect(asked).not.toContain(`${FOLDER}/large.xml`);
  });

  it('has its settings read and written, its files checked, and nothing downloaded', async () => {
    const files = {
      '.xsdlens.json': '{ "schemas": [".hidden/shop.xsd", "https://example.org/a.xsd"] }',
      '.hidden/shop.xsd': shopSchema(3),
      'a/order.xml': ORDER,
      'a/track.gpx': gpx('<wpt><time>soon</time></wpt>'),
      'a/game.gml': 'x = 1 < 2;',
    };
    const asked: string[] = [];
    const session = await start(serving(files, asked));
    const checked = await session.client.request('xsdlens/checkFiles', { uris: [FOLDER] });
    expect(checked.message).toMatch(/in 2 files: 2 errors/);

    const document = await session.open('<a b="‸soon"/>', `${FOLDER}/a/new.xml`);
    expect((await session.run('assignType', document, 'xs:date')).kind).toBe('inform');
    expect(JSON.parse(files['.xsdlens.json']).types).toEqual({ '//a/@b': 'xs:date' });
    expect(await session.codes(document.uri)).toContain('invalid-date-time');
    expect(asked.filter((uri) => !uri.startsWith('vscode-vfs:'))).toEqual([]);
  });
});

it('serves decoded content from the memory of a worker', async () => {
  const session = await inWorker(serving({}, []));
  const document = await session.open('<plist><data>AAEC‸/w==</data></plist>', `${FOLDER}/a.plist`);
  const { uri } = await session.run('saveDecoded', document);
  expect(await session.client.request('xsdlens/readTemporaryFile', { uri })).toEqual({ base64: 'AAEC/w==' });
});

it.each([
  ['a browser', inWorker, false],
  ['a process', Session.forTest, true],
])('offers a download only where it can work: %s', async (_, start, isOffered) => {
  const session = await start(serving({}, []));
  const { uri } = await session.open(
    '<r xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="https://schemas.example/r.xsd"/>',
    `${FOLDER}/a.xml`,
  );
  const diagnostics = await session.client.diagnostics(uri);
  expect(diagnostics).toMatchObject([{ code: 'schema-remote' }]);
  const params = { textDocument: { uri }, range: diagnostics[0].range, context: { diagnostics } };
  const actions = await session.client.request('textDocument/codeAction', params);
  expect(actions.some(({ title }) => title.startsWith('Download'))).toBe(isOffered);
});
