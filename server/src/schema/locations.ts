/** A drive, or a host with its share. Editors escape a drive's colon, and `URL` then takes it for a folder. */
const WINDOWS_ROOT = /^file:\/\/(?:\/[a-z](?::|%3a)|[^/]+\/[^/]+)(?=\/|$)/i;

/** A location as people write it (a URI reference, or a Windows path) as an absolute URL. */
export function resolveLocation(location: string, baseUrl: string | undefined): string | undefined {
  let reference = location.trim().replaceAll('\\', '/');
  // Windows' long paths: \\?\C:\… and \\?\UNC\host\….
  reference = reference.replace(/^\/\/\?\/(UNC\/)?/i, (_prefix, isShare) => (isShare ? '//' : ''));
  if (/^[a-z]:\//i.test(reference)) reference = `file:///${reference.replace(/[#?]/g, encodeURIComponent)}`;
  reference = reference.replace(/%(?![0-9a-f]{2})/gi, '%25');
  // On Windows, a path from the root stays on the document's drive or share.
  if (/^\/(?!\/|[a-z]:)/i.test(reference))
    reference = (WINDOWS_ROOT.exec(baseUrl ?? '')?.[0] ?? '') + reference;
  return (absolute(reference, baseUrl) ?? absolute(reference, undefined))?.replace(/#.*/, '');
}

function absolute(reference: string, baseUrl: string | undefined): string | undefined {
  try {
    return new URL(reference, baseUrl).href;
  } catch {
    return undefined;
  }
}

export function isRemote(url: string): boolean {
  return /^https?:/.test(url);
}

export function isUrn(location: string): boolean {
  return /^urn:/i.test(location);
}

/**
 * Whether a document at `baseUrl` may lead us to `url`. Merely asking for a path on a network share sends the
 * user's credentials to its host, so only a document that is on that host already may do so.
 */
export function mayFollow(url: string, baseUrl: string | undefined): boolean {
  if (isRemote(url)) return true;
  if (baseUrl !== undefined && isRemote(baseUrl)) return false;
  if (url.startsWith('file:///')) return !namesShare(url.slice('file://'.length));
  const target = new URL(url);
  if (namesShare(target.pathname)) return false;
  if (baseUrl === undefined || !URL.canParse(baseUrl)) return false;
  const base = new URL(baseUrl);
  return target.protocol === base.protocol && target.host === base.host;
}

function namesShare(path: string): boolean {
  return /^(?:[/\\]|%2f|%5c){2}/i.test(path);
}

/** Equal for two URLs of one file: editors and Node escape differently, and Windows ignores letter case. */
export function urlKey(url: string): string {
  return ignoresCase(url) ? decode(url).toLowerCase() : decode(url);
}

/** The files of the Windows Subsystem for Linux are on a share, but keep Linux's rules. */
export function ignoresCase(url: string): boolean {
  return WINDOWS_ROOT.test(url) && !/^file:\/\/wsl(\.localhost|\$|%24)\//i.test(url);
}

/** The folder that holds a file, as people write it. */
export function folderName(url: string): string {
  return decode(url)
    .replace(/^file:\/\/(\/(?=[a-z]:))?/i, '')
    .replace(/[^/]*$/, '');
}

export function folderKey(folderUrl: string): string {
  return urlKey(folderUrl).replace(/\/?$/, '/');
}

export function fileName(url: string): string {
  const path = url.replace(/[?#].*/, '').replace(/\/$/, '');
  return decode(path.slice(path.lastIndexOf('/') + 1));
}

/** Of some URLs, those whose paths end most like a location: in its file's name at least, in any letter case. */
export function endingMostLike(location: string, urls: readonly string[]): string[] {
  const stepsBack = (path: string) =>
    decode(path)
      .toLowerCase()
      .split(/[/\\:]/)
      .reverse();
  const wanted = stepsBack(location.trim().replace(/[?#].*/, ''));
  const likenesses = urls.map((url) => {
    const steps = stepsBack(url);
    const differing = wanted.findIndex((step, index) => step !== steps[index]);
    return differing < 0 ? wanted.length : differing;
  });
  const best = likenesses.reduce((most, likeness) => Math.max(most, likeness), 1);
  return urls.filter((_url, index) => likenesses[index] === best);
}

/** The location that leads from a document to `url`: relative, if the two share a folder. */
export function relativeLocation(url: string, baseUrl: string | undefined): string {
  const folders = (each: string) => urlKey(each).split('/').slice(0, -1);
  const [to, from] = [folders(url), folders(baseUrl ?? '')];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  // The scheme, the host and the drive or first folder.
  if (shared < 4) return url;
  const path = '../'.repeat(from.length - shared) + url.split('/').slice(shared).join('/');
  return /^[^/]*:/.test(path) ? `./${path}` : path;
}

function decode(url: string): string {
  if (!url.includes('%')) return url;
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}
