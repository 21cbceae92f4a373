import picomatch from 'picomatch/posix.js';
import { folderKey, ignoresCase, urlKey } from '../locations.js';

export interface Association {
  readonly pattern: string;
  /** The schema's URL. */
  readonly systemId: string;
  /** The folder of the settings that hold the association. */
  readonly baseUrl: string | undefined;
}

/** As in Red Hat XML, a pattern matches at any depth unless it is absolute. One that starts with `./` does not. */
export function isAssociated(documentUrl: string, { pattern, baseUrl }: Association): boolean {
  const glob = pattern.replaceAll('\\', '/').replace(/^[a-z]:\//i, '/$&');
  const url = urlKey(documentUrl);
  const nocase = ignoresCase(documentUrl);
  if (glob.startsWith('./')) {
    const folder = baseUrl === undefined ? undefined : folderKey(baseUrl);
    return (
      folder !== undefined &&
      url.startsWith(folder) &&
      matches(url.slice(folder.length), glob.slice(2), nocase)
    );
  }
  const path = url.replace(/^[^:]*:(\/\/[^/]*)?\/?/, '');
  return matches(path, glob.startsWith('/') ? glob.slice(1) : `**/${glob}`, nocase);
}

function matches(path: string, glob: string, nocase: boolean): boolean {
  try {
    return picomatch(glob, { dot: true, nocase })(path);
  } catch {
    // An empty or overlong pattern matches nothing.
    return false;
  }
}
