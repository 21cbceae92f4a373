import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  createConnection,
  type MessageReader,
  type MessageWriter,
} from 'vscode-languageserver/node';
import { browserHost } from '../../server/src/hosts/browser/host.js';
import { nodeFiles } from '../../server/src/hosts/node/files.js';
import { serve } from '../../server/src/lsp/server.js';
import type { Host } from '../../server/src/project/host.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { type ClientOptions, TestClient } from './client.js';
import { Fixture, Session } from './support.js';

/** One direction of a connection. Messages pass through JSON, as on the wire. */
export function pipe(): { reader: MessageReader; writer: MessageWriter } {
  let deliver;
  const reader = Object.assign(new AbstractMessageReader(), {
    listen(callback) {
      deliver = callback;
      return { dispose() {} };
    },
  });
  const writer = Object.assign(new AbstractMessageWriter(), {
    // Given a process to watch, the library would start a timer that never ends.
    write: async (message) =>
      deliver(JSON.parse(JSON.stringify(message), (key, value) => (key === 'processId' ? null : value))),
    end() {},
  });
  return { reader, writer };
}

type Options = ClientOptions & { files?: Record<string, string | Uint8Array>; host?: Partial<Host> };

/** A server in the test's own process, which starts in a millisecond. Its local zone is that of the tests. */
export class InProcess extends Session {
  private readonly uris = new Set<string>();

  private constructor(
    client: TestClient,
    folder: string,
    readonly host: Host,
  ) {
    super(client, folder, folder);
  }

  static override async start({ files = {}, host: own, ...options }: Options = {}) {
    const folder = temporaryFolder('workspace');
    const [toServer, toClient] = [pipe(), pipe()];
    const host = { ...browserHost(), disk: nodeFiles(), ...own };
    serve(createConnection(toServer.reader, toClient.writer), host);
    const client = await TestClient.connect(toClient.reader, toServer.writer, {
      folderUri: pathToFileURL(folder).href,
      initializationOptions: { documentCommands: true, payloads: true },
      ...options,
    });
    const session = new InProcess(client, folder, host);
    for (const [name, content] of Object.entries(files)) session.write(name, content);
    return session;
  }

  static override async forTest(options?: Options) {
    const session = await InProcess.start(options);
    onTestFinished(() => session.closeAll());
    return session;
  }

  override async open(marked: string, uri?: string) {
    const document = await super.open(marked, uri);
    this.uris.add(document.uri);
    return document;
  }

  async closeAll() {
    for (const uri of this.uris) await this.client.close(uri);
    this.uris.clear();
  }

  /** Sends a request about the cursor, or the selection, of a new document. */
  async ask(method: string, marked: string, more: object = {}) {
    const { uri, range } = await this.open(marked);
    return this.client.request(method, { textDocument: { uri }, position: range?.start, range, ...more });
  }

  /** Runs a command on a new document. `text` is the document after the outcome's edits, if it has any. */
  async command(name: string, marked: string, ...answers: string[]) {
    const document = await this.open(marked);
    const outcome = await this.run(name, document, ...answers);
    return outcome.edits ? { ...outcome, text: document.after(outcome.edits) } : outcome;
  }

  /** The same for a document that is not XML, which the client sends along whole. */
  async commandInSource(name: string, marked: string, languageId = 'plaintext', more: object = {}) {
    const document = new Fixture(marked, this.uri('notes'));
    const { uri, selections, text } = document;
    const params = { command: `xsdlens.${name}`, uri, version: 1, selections, texts: [] };
    const outcome = await this.client.request('xsdlens/runCommand', {
      ...params,
      source: { languageId, text },
      ...more,
    });
    return outcome.edits ? { ...outcome, text: document.after(outcome.edits) } : outcome;
  }

  contentOf(temporaryUri: string) {
    return Buffer.from(this.host.temporaryFiles.contentOf(temporaryUri));
  }
}
