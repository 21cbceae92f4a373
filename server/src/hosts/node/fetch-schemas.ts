import { isUtf8 } from 'node:buffer';
import { promises as fs } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { readSchemaFile, type SchemaFile } from '../../schema/documents/schema-file.js';
import { COMPOSITIONS } from '../../schema/documents/schema-node.js';
import type { Files } from '../../schema/files.js';
import { downloadCacheUrl } from '../../schema/locating/download-cache.js';
import { isRemote, resolveLocation } from '../../schema/locations.js';
import { SchemaLimit } from '../../schema/limits.js';
import { withCharsetApplied } from '../../xml/encodings/charset.js';
import { formatCount } from '../../xml/limits.js';
import { XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE } from '../../xml/namespaces.js';
import { FileError, fileErrorMessage } from '../../project/file-errors.js';
import type { ProxySettings } from './proxy.js';
import { temporaryName } from './replacement.js';

interface FetchOptions extends ProxySettings {
  readonly signal?: AbortSignal;
  /** Called before each download. */
  readonly onFetch?: (url: string) => void;
  readonly limits?: Partial<typeof LIMITS>;
}

interface FetchResult {
  readonly fetched: string[];
  readonly failed: { readonly url: string; readonly reason: string }[];
}

const LIMITS = {
  fileBytes: SchemaLimit.FileBytes as number,
  totalBytes: 128 * 1024 * 1024,
  files: 500,
  milliseconds: 30_000,
  redirects: 5,
};

/** Where to download a file from. It is lazy: a relative import follows its importer's redirects, which may take a request. */
type DownloadUrl = () => Promise<string>;

/** The schemas of these are built in. */
const BUILT_IN_NAMESPACES = [XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE];

/**
 * Downloads schemas, and all that they include and import, into the cache. This is the only use of the network.
 * What is in the cache already is not downloaded again, but its imports are followed.
 */
export async function fetchSchemas(
  urls: readonly string[],
  files: Files,
  options: FetchOptions = {},
): Promise<FetchResult> {
  const limits = { ...LIMITS, ...options.limits };
  // Node's network modules take long to load.
  const { download, finalUrlOf } = await import('./download.js');
  const result: FetchResult = { fetched: [], failed: [] };
  const settings = { ...options, limits };
  // By the URL that a check will ask for.
  const wanted = new Map<string, DownloadUrl>(
    urls.map((url) => [resolveLocation(url, undefined) ?? url, knownUrl(url)]),
  );
  let attempts = 0;
  let totalBytes = 0;
  for (const [url, address] of wanted) {
    if (options.signal?.aborted) break;
    try {
      if (!isRemote(url) || !URL.canParse(url))
        throw new FileError('Only http and https URLs are downloaded');
      const cacheUrl = downloadCacheUrl(files, url);
      let file = files.version(cacheUrl) === undefined ? undefined : readSchemaFile(files, cacheUrl, '1.1');
      // The cache does not say where a file came from, so its server is asked again if an import is missing.
      let asked: Promise<string> | undefined;
      let finalUrl: DownloadUrl = () =>
        (asked ??= address().then((start) => finalUrlOf(start, settings).catch(() => start)));
      if (!file?.isUsable) {
        if (++attempts > limits.files || totalBytes > limits.totalBytes) {
          const most = `${limits.files} files or ${formatCount(limits.totalBytes)} bytes`;
          result.failed.push({ url, reason: `One download takes no more than ${most}` });
          break;
        }
        options.onFetch?.(url);
        const response = await download(await address(), settings);
        totalBytes += response.bytes.length;
        finalUrl = knownUrl(response.url);
        const { bytes, charset } = response;
        file = await store(charset ? withCharsetApplied(bytes, charset, isUtf8) : bytes, cacheUrl, files);
        result.fetched.push(url);
      }
      for (const [next, nextAddress] of importsOf(file, url, finalUrl)) {
        if (!wanted.has(next)) wanted.set(next, nextAddress);
      }
    } catch (error) {
      result.failed.push({ url, reason: fileErrorMessage(error) });
    }
  }
  return result;
}

function knownUrl(url: string): DownloadUrl {
  return () => Promise.resolve(url);
}

function* importsOf(
  file: SchemaFile,
  url: string,
  finalUrl: DownloadUrl,
): Iterable<[url: string, address: DownloadUrl]> {
  const locations = file.schemas
    .flatMap((schema) => schema.children)
    .filter(({ kind }) => kind === 'import' || COMPOSITIONS.includes(kind))
    .filter(({ attributes }) => !BUILT_IN_NAMESPACES.includes(attributes.namespace ?? ''))
    .flatMap(({ attributes }) => attributes.schemaLocation ?? []);
  for (const location of [...locations, ...file.serviceImports]) {
    const next = resolveLocation(location, url);
    if (next === undefined || !isRemote(next)) continue;
    // A site can redirect its own files only, so that it cannot fill another site's place in the cache.
    const isSameSite = new URL(next).origin === new URL(url).origin;
    const followsRedirect = isSameSite && !URL.canParse(location);
    yield [
      next,
      followsRedirect ? async () => resolveLocation(location, await finalUrl()) ?? next : knownUrl(next),
    ];
  }
}

/** The file appears whole or not at all, and only if it is a schema: error pages often come with status 200. */
async function store(bytes: Uint8Array, cacheUrl: string, files: Files): Promise<SchemaFile> {
  const path = fileURLToPath(cacheUrl);
  const temporary = join(dirname(path), temporaryName());
  await fs.mkdir(dirname(path), { recursive: true });
  try {
    await fs.writeFile(temporary, bytes, { flush: true });
    const file = readSchemaFile(files, pathToFileURL(temporary).href, '1.1');
    if (!file.isUsable) throw new FileError('What the server sent is not an XML Schema');
    await fs.rename(temporary, path);
    return file;
  } finally {
    await fs.rm(temporary, { force: true });
  }
}
