// How much memory a compiled schema keeps: as it is, and when it is read whole, where OptimizeStrings has a say.
// Usage: node --expose-gc --import tsx test/bench/schema-memory.ts MAIN.xsd…
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { nodeFiles } from '../../server/src/hosts/node/files.js';
import type { Files } from '../../server/src/schema/files.js';
import { SchemaStore } from '../../server/src/schema/index.js';
import { detach } from '../../shared/src/text/detach.js';
import { OptimizeStrings } from '../../shared/src/text/optimize-strings.js';

const { gc } = globalThis;
const paths = process.argv.slice(2);
if (!gc || paths.length === 0) {
  console.error('Usage: node --expose-gc --import tsx test/bench/schema-memory.ts MAIN.xsd…');
  process.exit(2);
}

/** Stores are compiled this many times over, so that the figure stands clear of the heap's noise. */
const COPIES = 10;
/** What the schema reader gets back for each name and value. */
const WAYS: Record<string, (this: OptimizeStrings, text: string) => string> = {
  'slices of the source': (text) => text,
  'a copy each': detach,
  OptimizeStrings: OptimizeStrings.prototype.getString,
};

const rows = [];
for (const path of paths) {
  const row: Record<string, string | number> = { schema: basename(path) };
  row['as it is (KB)'] = Math.round((await bytesKept(path, nodeFiles())) / 1024);
  for (const [way, getString] of Object.entries(WAYS)) {
    Object.assign(OptimizeStrings.prototype, { getString });
    row[`${way} (KB)`] = Math.round((await bytesKept(path, withDoctypes(nodeFiles()))) / 1024);
  }
  rows.push(row);
}
console.table(rows);

/** Nothing is postponed in a file with a DOCTYPE. */
function withDoctypes(files: Files): Files {
  return {
    ...files,
    readText(url, maxBytes) {
      const result = files.readText(url, maxBytes);
      if (!result.ok || result.text.includes('<!DOCTYPE')) return result;
      return { ok: true, text: result.text.replace(/^(<\?xml.*?\?>)?/, '$1<!DOCTYPE schema>') };
    },
  };
}

async function bytesKept(path: string, files: Files): Promise<number> {
  const stores = [await compile(path, files)];
  const before = await memoryInUse();
  while (stores.length <= COPIES) stores.push(await compile(path, files));
  return ((await memoryInUse()) - before) / (stores.length - 1);
}

async function compile(path: string, files: Files): Promise<SchemaStore> {
  const store = new SchemaStore(files);
  const schemas = await store.forDocument({
    url: undefined,
    version: '1.1',
    schemas: [pathToFileURL(path).href],
    catalogs: [],
    fileAssociations: [],
    searchFolders: [],
    trusted: true,
  });
  // Asking for one of its types reads all of the schema's files.
  const text = readFileSync(path, 'utf8');
  const namespace = /targetNamespace="(.*?)"/.exec(text)?.[1] ?? '';
  const type = /Type name="(.*?)"/.exec(text)?.[1];
  if (type === undefined) throw new Error(`${path} defines no named type: give the file that does`);
  schemas.namedType(namespace, type);
  return store;
}

/** Long strings from a decoder lie outside the heap, and are freed a turn after they are collected. */
async function memoryInUse(): Promise<number> {
  for (let round = 0; round < 3; round++) {
    gc!();
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}
