import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { LargeStringBuffer } from '../../shared/src/text/index.js';
import { bundle } from '../support/bundles.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { type ClientOptions, TestClient } from './client.js';

const XSI =
  'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xs="http://www.w3.org/2001/XMLSchema"';

export const root = (content: string) => `<r ${XSI}>${content}</r>`;
export const typed = (type: string, text: string) => `<v xsi:type="xs:${type}">${text}</v>`;
export const gpx = (content: string) => `<gpx xmlns="http://www.topografix.com/GPX/1/1">${content}</gpx>`;
export const rss = (date: string) => `<rss version="2.0"><channel><pubDate>${date}</pubDate></channel></rss>`;
export const cii = (format: number, date: string) =>
  `<DateTimeString xmlns="urn:un:unece:uncefact:data:standard:UnqualifiedDataType:100" format="${format}">${date}</DateTimeString>`;
export const SIGNATURE = '<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"/>';

/** A schema for `<order xmlns="urn:shop"><code>…</code></order>`. */
export const shopSchema = (
  maxLength: number,
) => `<xs:schema ${XSI} targetNamespace="urn:shop" xmlns="urn:shop" elementFormDefault="qualified">
  <xs:element name="order"><xs:complexType><xs:sequence><xs:element name="code" type="Code"/></xs:sequence></xs:complexType></xs:element>
  <xs:simpleType name="Code">
    <xs:annotation><xs:documentation>A product's [code](command:evil)</xs:documentation></xs:annotation>
    <xs:restriction base="xs:string">
      <xs:maxLength value="${maxLength}"/>
    </xs:restriction>
  </xs:simpleType>
</xs:schema>`;
export const ORDER = '<order xmlns="urn:shop"><code>AB‸CDE</code></order>';

/** A server with a workspace, a home and a temporary folder of its own. */
export class Session {
  private count = 0;

  constructor(
    readonly client: TestClient,
    readonly folder: string,
    readonly temporary: string,
  ) {}

  static async start({ files = {}, ...options }: ClientOptions & { files?: Record<string, string> } = {}) {
    const [folder, temporary] = [temporaryFolder('workspace'), temporaryFolder('server')];
    const client = await TestClient.start(await bundle('server'), {
      folder,
      initializationOptions: { documentCommands: true },
      env: {
        TZ: 'Asia/Tokyo',
        HOME: temporary,
        TMPDIR: temporary,
        TEMP: temporary,
        XSDLENS_CACHE_DIR: join(temporary, 'cache'),
      },
      ...options,
    });
    const session = new Session(client, folder, temporary);
    for (const [name, text] of Object.entries(files)) session.write(name, text);
    return session;
  }

  /** Stopped when the test ends. */
  static async forTest(options?: Parameters<typeof Session.start>[0]) {
    const session = await Session.start(options);
    onTestFinished(async () => void (await session.client.stop()));
    return session;
  }

  uri(name: string) {
    return pathToFileURL(join(this.folder, name)).href;
  }

  write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), content);
    return this.uri(name);
  }

  async open(marked: string, uri = this.uri(`document-${++this.count}.xml`)) {
    const document = new Fixture(marked, uri);
    await this.client.open(uri, document.text);
    return document;
  }

  /** Runs a command such as `selectField` on a document's selections. */
  run(name: string, { uri, selections }: Fixture, ...answers: string[]) {
    const params = {
      command: `xsdlens.${name}`,
      uri,
      version: this.client.version(uri),
      selections,
      answers,
    };
    return this.client.request('xsdlens/runCommand', params);
  }

  async codes(uri: string): Promise<string[]> {
    return (await this.client.diagnostics(uri)).map(({ code }) => code);
  }
}

/** A document in which `‸` marks a cursor, and `«` and `»` a selection. */
export class Fixture {
  readonly text: string;
  readonly selections;
  private readonly buffer: LargeStringBuffer;

  constructor(
    marked: string,
    readonly uri: string,
  ) {
    this.text = marked.replace(/[‸«»]/g, '');
    this.buffer = new LargeStringBuffer(this.text);
    const marks = [...marked.matchAll(/[‸«»]/g)].map((mark, order) => ({
      sign: mark[0],
      position: this.buffer.positionAt(mark.index - order),
    }));
    this.selections = marks.flatMap(({ sign, position }, order) =>
      sign === '»' ? [] : { start: position, end: sign === '«' ? marks[order + 1].position : position },
    );
  }

  get range() {
    return this.selections[0];
  }

  get cursor() {
    return this.range.start;
  }

  textIn({ start, end }) {
    return this.text.slice(this.offsetAt(start), this.offsetAt(end));
  }

  /** The text after a list of edits, or a code action's. */
  after(edits) {
    const list = Array.isArray(edits) ? edits : edits.edit.documentChanges[0].edits;
    const result = new LargeStringBuffer(this.text);
    for (const { range, newText } of list
      .toSorted((a, b) => this.offsetAt(a.range.start) - this.offsetAt(b.range.start))
      .reverse()) {
      result.replace(this.offsetAt(range.start), this.offsetAt(range.end), newText);
    }
    return result.toString();
  }

  private offsetAt({ line, character }) {
    return this.buffer.offsetAt(line, character);
  }
}
