import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { nodeFiles } from '../../../server/src/hosts/node/files.js';
import type { DefinitionSite } from '../../../server/src/schema/components/definitions.js';
import { Schema } from '../../../server/src/schema/components/schema.js';
import { readSchemaFile } from '../../../server/src/schema/documents/schema-file.js';
import { SchemaLimit } from '../../../server/src/schema/limits.js';
import { Catalogs, readCatalog } from '../../../server/src/schema/locating/catalogs.js';
import { FileCache } from '../../../server/src/schema/locating/file-cache.js';
import { assemble } from '../../../server/src/schema/locating/loader.js';
import { isSource, Locator } from '../../../server/src/schema/locating/locator.js';
import { WorkspaceSchemas } from '../../../server/src/schema/locating/workspace.js';

export interface LoadedSchema {
  /** The path of its main file, from the folder that was searched. */
  readonly file: string;
  readonly schema: Schema;
  /** The global elements of the main file and of those that it includes. */
  readonly roots: readonly DefinitionSite[];
}

/** Each `.xsd` under a folder that `isWanted` and that declares elements. The folder's catalogs apply. */
export async function* schemasUnder(
  folder: string,
  isWanted: (file: string) => boolean,
): AsyncGenerator<LoadedSchema> {
  const all = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  const wanted = all.filter((file) => /\.xsd$/i.test(file) && isWanted(file));
  if (wanted.length === 0) return;
  const urlOf = (file: string) => pathToFileURL(join(folder, file)).href;
  const files = nodeFiles();
  const { index } = await new WorkspaceSchemas(files).search(urlOf('/'));
  const catalogs = new Catalogs(
    new FileCache(files, (url) => readCatalog(files, url), SchemaLimit.Files),
    all.filter((file) => file.endsWith('catalog.xml')).map(urlOf),
  );
  const cache = new FileCache(
    files,
    (url) => readSchemaFile(files, url, '1.1'),
    SchemaLimit.Nodes,
    ({ nodeCount }) => nodeCount,
  );
  // Sets of hundreds of files include each other, and a file that was included has been walked already.
  const included = new Set<string | undefined>();
  for (const file of wanted) {
    if (included.has(urlOf(file))) continue;
    const locator = new Locator(files, cache, catalogs, [index]);
    const source = locator.configured(urlOf(file));
    if (!isSource(source)) continue;
    const { parts } = assemble(source, locator, []);
    const own = parts.filter(({ namespace }) => namespace === parts[0].namespace);
    for (const { root } of own) included.add(root.declaration?.url);
    const schema = new Schema(parts, '1.1');
    const roots = [...schema.definitions.all].filter(
      ({ node, context }) => node.kind === 'element' && own.includes(context.part),
    );
    if (roots.length > 0) yield { file, schema, roots };
  }
}
