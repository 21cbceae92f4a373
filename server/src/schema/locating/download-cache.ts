import type { Files } from '../files.js';
import { fileName } from '../locations.js';

/** The layout below is a stored format, which docs/schemas.md describes. A new layout gets a new folder. */
const FORMAT_FOLDER = 'v1';

/**
 * Where the download of `url` is kept. The hash stands for the path, so that no URL can leave the folder,
 * be too long for a file name, or clash with another on a file system that ignores case.
 */
export function downloadCacheUrl(files: Files, url: string): string {
  const { protocol, host } = new URL(url);
  const origin = plain(`${protocol.slice(0, -1)}_${host}`);
  const name = plain(fileName(url)).slice(-60);
  return `${files.schemaCacheUrl}${FORMAT_FOLDER}/${origin}/${fnv1a(url)}-${name}`.replace(/\.$/, '_');
}

/** Where a copy of `url` may be: in our cache, then in Red Hat XML's. */
export function cachedCopyUrls(files: Files, url: string): string[] {
  const { protocol, hostname, port, pathname } = new URL(url);
  const copies = [downloadCacheUrl(files, url)];
  const path = `${protocol.slice(0, -1)}/${hostname}${port && `/${port}`}${pathname}`;
  const couldLeaveFolder = /%2f|%5c|\/\.\.\//i.test(path);
  if (!couldLeaveFolder) copies.push(files.lemminxCacheUrl + path);
  return copies;
}

function plain(text: string): string {
  return text.replace(/[^\w.-]/g, '_');
}

/** The 64-bit FNV-1a hash of ASCII text. */
function fnv1a(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (let index = 0; index < text.length; index++) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(index))) * 0x100000001b3n);
  }
  return hash.toString(16).padStart(16, '0');
}
