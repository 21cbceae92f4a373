import { DEFAULT_SETTINGS } from '../../../shared/src/protocol.js';
import { checkDocument, TypedDocument } from '../../../server/src/analysis/index.js';
import type { Files } from '../../../server/src/schema/files.js';
import { SchemaStore, type SchemaRequest } from '../../../server/src/schema/index.js';
import { StringSource } from '../../../server/src/xml/text-source.js';

export const ROOT = 'file:///w/';
export const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

/** A schema with no target namespace, unless `attributes` gives one. */
export const schema = (body: string, attributes = '') => `<xs:schema ${XS} ${attributes}>${body}</xs:schema>`;
export const schemaFor = (namespace: string, body: string) =>
  schema(body, `targetNamespace="${namespace}" xmlns="${namespace}" elementFormDefault="qualified"`);
export const element = (name: string, type: string, more = '') =>
  `<xs:element name="${name}" type="${type}" ${more}/>`;
/** The element `r`, with these particles and attributes. */
export const root = (particles: string, attributes = '') =>
  `<xs:element name="r"><xs:complexType><xs:sequence>${particles}</xs:sequence>${attributes}</xs:complexType></xs:element>`;
export const restriction = (name: string, base: string, facets = '') =>
  `<xs:simpleType name="${name}"><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;

/** Files in memory by path from `ROOT`, or by URL. It records each one that is asked about or read. */
export class MemoryFiles implements Files {
  readonly schemaCacheUrl = 'file:///cache/';
  readonly lemminxCacheUrl = 'file:///lemminx/';
  readonly texts = new Map<string, string>();
  readonly asked: string[] = [];
  readonly read: string[] = [];
  listings = 0;

  constructor(texts: Record<string, string>) {
    for (const [path, text] of Object.entries(texts)) this.set(path, text);
  }

  set(path: string, text: string) {
    this.texts.set(new URL(path, ROOT).href, text);
  }

  version(url: string) {
    this.asked.push(url);
    return this.texts.get(url);
  }

  readText(url: string, maxBytes: number) {
    this.read.push(url);
    const text = this.texts.get(url)!;
    return text.length > maxBytes
      ? { ok: false as const, reason: 'It is too large' }
      : { ok: true as const, text };
  }

  readHead(url: string, bytes: number) {
    return { ok: true as const, text: this.texts.get(url)!.slice(0, bytes) };
  }

  async find(folderUrl: string, endings: readonly string[]) {
    this.listings++;
    return [...this.texts.keys()].filter(
      (url) => url.startsWith(folderUrl) && endings.some((e) => url.endsWith(e)),
    );
  }
}

export class Project {
  readonly files: MemoryFiles;
  readonly store: SchemaStore;

  constructor(
    texts: Record<string, string>,
    private readonly defaults: Partial<SchemaRequest> = {},
  ) {
    this.files = new MemoryFiles(texts);
    this.store = new SchemaStore(this.files);
  }

  schemas(request: Partial<SchemaRequest> = {}) {
    return this.store.forDocument({
      url: `${ROOT}doc.xml`,
      version: '1.1',
      schemas: [],
      catalogs: [],
      fileAssociations: [],
      searchFolders: [],
      trusted: true,
      ...this.defaults,
      ...request,
    });
  }

  /** `wrong` has the text of each literal with an error. */
  async check(text: string, request: Partial<SchemaRequest> = {}) {
    const schemas = await this.schemas(request);
    const xsdVersion = request.version ?? this.defaults.version ?? '1.1';
    const document = new TypedDocument(new StringSource(text), schemas, { ...DEFAULT_SETTINGS, xsdVersion });
    const findings = [...checkDocument(document, { hints: false })].flatMap((chunk) => chunk.findings);
    const errors = findings.filter(({ severity }) => severity === 'error');
    return {
      schemas,
      findings,
      wrong: errors.map(({ literal, message }) => literal?.text ?? message),
      faults: schemas.faultsOfSchemas(),
      warnings: findings.filter(({ code }) => code.startsWith('schema')).map(({ message }) => message),
    };
  }
}

/** Checks a document against `main.xsd`. */
export function checkAgainst(files: string | Record<string, string>, text: string, request = {}) {
  const texts = typeof files === 'string' ? { 'main.xsd': files } : files;
  return new Project(texts, { schemas: [`${ROOT}main.xsd`] }).check(text, request);
}

/** In these tests, each literal that must get an error starts with "bad", and no other may get one. */
export const badValuesIn = (text: string) => text.match(/(?<=[>"])bad[^<"]*/g) ?? [];

export const int = (name, more = '') => element(name, 'xs:int', more);
export const attribute = (name, more = '') => `<xs:attribute name="${name}" type="xs:int" ${more}/>`;
export const any = (process, more = '') =>
  `<xs:any processContents="${process}" minOccurs="0" maxOccurs="unbounded" ${more}/>`;
export const sequence = (particles) => `<xs:sequence>${particles}</xs:sequence>`;
export const complex = (name, body) => `<xs:complexType name="${name}">${body}</xs:complexType>`;
export const derived = (name, content, method, base, body = '') =>
  complex(
    name,
    `<xs:${content}Content><xs:${method} base="${base}">${body}</xs:${method}></xs:${content}Content>`,
  );
export const group = (name, particles) => `<xs:group name="${name}">${sequence(particles)}</xs:group>`;

/** A schema whose body is written without the prefix `xs` on its tags. */
export const xsd = (body: string, attributes = '') =>
  schema(body.replace(/<(\/?)(?=[a-z]\w*[\s/>])/g, '<$1xs:'), attributes);
export const inNamespace = (namespace: string) =>
  `targetNamespace="${namespace}" xmlns="${namespace}" elementFormDefault="qualified"`;
