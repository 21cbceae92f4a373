import { fileName } from '../schema/locations.js';

/**
 * A path or URL as a person wrote it, as an absolute URL. Either kind of slash separates folders, as settings
 * travel between systems. Gives `undefined` for a relative path when there is no folder to start from.
 */
export function locationUrl(
  location: string,
  baseUrl: string | undefined,
  homeUrl?: string,
): string | undefined {
  if (/^(file:|urn:|[a-z][a-z\d+.-]+:\/)/i.test(location)) {
    return URL.canParse(location) ? new URL(location).href : undefined;
  }
  const path = location.replaceAll('\\', '/');
  if (path.startsWith('~/')) return locationUrl(`.${path.slice(1)}`, homeUrl);
  const escaped = path.replace(/[%#?]/g, encodeURIComponent);
  if (/^[a-z]:\//i.test(path)) return new URL(`file:///${escaped}`).href;
  const isAbsolute = path.startsWith('/');
  const reference = isAbsolute ? escaped : `./${escaped}`;
  const base = baseUrl ?? (isAbsolute ? 'file:///' : undefined);
  return URL.canParse(reference, base) ? new URL(reference, base).href : undefined;
}

/** The folder that holds a file or a folder. A root has none, nor has a document that is not saved yet. */
export function parentUrl(url: string): string | undefined {
  const { origin, path } = urlParts(url);
  // A drive is a root too.
  if (!path.startsWith('/') || origin === 'untitled:' || /^\/([a-z](:|%3a)\/)?$/i.test(path))
    return undefined;
  return origin + path.replace(/[^/]*\/?$/, '');
}

/** `origin` is the scheme with any host. Unlike `URL`, this treats every scheme alike, on every platform. */
export function urlParts(url: string): { origin: string; path: string } {
  const [, origin, path] = /^((?:[^:/]+:)?(?:\/\/[^/]*)?)([^?#]*)/.exec(url)!;
  return { origin, path };
}

/** The path, as a person would write it, from a folder to a file somewhere under it. */
export function relativePath(folderUrl: string, url: string): string {
  const depth = urlParts(folderUrl).path.split('/').length - 1;
  return urlParts(url).path.split('/').slice(depth).map(fileName).join('/');
}

/** A folder's URL ends in a slash, so that relative references resolve inside it. */
export function withSlash(url: string): string {
  return url.replace(/\/?$/, '/');
}
