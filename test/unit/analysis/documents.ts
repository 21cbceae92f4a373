import { SchemaStore } from '../../../server/src/schema/index.js';
import {
  bulkEdits,
  checkDocument,
  IncrementalAnalysis,
  TypedDocument,
} from '../../../server/src/analysis/index.js';
import { DEFAULT_SIZES } from '../../../server/src/analysis/scan/sizes.js';
import { utf8 } from '../../../server/src/xml/encodings/utf8.js';
import { StringSource } from '../../../server/src/xml/text-source.js';
import { DEFAULT_SETTINGS } from '../../../shared/src/protocol.js';
import { LargeStringBuffer } from '../../../shared/src/text/index.js';
import { isUtf8 } from 'node:buffer';

export const XS =
  'xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

/** Rules that type the short names that the tests use. */
const TYPES = {
  '//t': 'xs:dateTime',
  '//@t': 'xs:dateTime',
  '//b': 'xs:base64Binary',
  '//@b': 'xs:base64Binary',
  '//h': 'xs:hexBinary',
  '//n': 'xs:int',
};

export async function typed(source, { settings = {}, sizes = {}, schema = undefined } = {}) {
  const url = 'file:///schema.xsd';
  const read = (wanted) =>
    wanted === url ? { ok: true, text: schema } : { ok: false, reason: 'It does not exist' };
  const files = {
    version: (wanted) => (wanted === url ? '1' : undefined),
    readText: read,
    readHead: read,
    find: async () => [],
    schemaCacheUrl: 'file:///cache/',
    lemminxCacheUrl: 'file:///lemminx/',
  };
  const schemas = await new SchemaStore(files).forDocument({
    url: 'file:///document.xml',
    version: '1.1',
    schemas: schema ? [url] : [],
    catalogs: [],
    fileAssociations: [],
    searchFolders: [],
    trusted: true,
  });
  const text = typeof source === 'string' ? new StringSource(source) : source;
  return new TypedDocument(
    text,
    schemas,
    { ...DEFAULT_SETTINGS, types: TYPES, ...settings },
    { ...DEFAULT_SIZES, ...sizes },
  );
}

export function utf8Source(text: string) {
  const bytes = Buffer.from(text);
  const file = { length: bytes.length, read: (target, position) => void bytes.copy(target, 0, position) };
  return utf8(isUtf8).source(file, 0);
}

export async function findingsIn(source, options = {}) {
  return [...checkDocument(await typed(source, options), { hints: true })].flatMap((chunk) => chunk.findings);
}

/** Checks a document whose expected ranges are marked «like so», and gives its findings. */
export async function checkMarked(marked: string, options = {}) {
  const text = marked.replace(/[«»]/g, '');
  const findings = await findingsIn(text, options);
  const edits = findings.map(({ start, end }) => ({ start, end, text: `«${text.slice(start, end)}»` }));
  return { findings, marked: applyEdits(text, edits) };
}

export async function bulkEdited(text: string, bulk, options = {}) {
  const edits = [...bulkEdits(await typed(text, options), bulk)].flatMap((chunk) => chunk.edits);
  return applyEdits(text, edits);
}

export function applyEdits(text: string, edits) {
  return edits.reduceRight(
    (edited, edit) => edited.slice(0, edit.start) + edit.text + edited.slice(edit.end),
    text,
  );
}

export async function opened(text: string, options = {}) {
  const buffer = new LargeStringBuffer(text, { segmentSize: options.sizes?.block ?? 8192 });
  const analysis = new IncrementalAnalysis(await typed(new StringSource(buffer), options));
  analysis.advance(Infinity);
  const edit = (start: number, end: number, inserted: string) => {
    buffer.replace(start, end, inserted);
    analysis.edit(start, end, inserted.length);
  };
  return { buffer, analysis, edit };
}
