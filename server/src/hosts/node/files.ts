import { existsSync, promises, readdirSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FileError, fileErrorMessage } from '../../project/file-errors.js';
import { type ReadLength, fileText } from '../../project/file-text.js';
import type { FileSystem } from '../../project/host.js';
import type { FileText } from '../../schema/files.js';
import { folderUrl, localPath } from './locations.js';
import { fileStamp, OpenFile } from './open-file.js';
import { Replacement } from './replacement.js';

/** This machine's files. `pathOf` gives nothing for a URL that must not be touched. */
export function nodeFiles(pathOf: (url: string) => string | undefined = localPath): FileSystem {
  const requiredPath = (url: string) => {
    const path = pathOf(url);
    if (path === undefined) throw new FileError('It is not a file on this machine');
    return path;
  };
  const read = (url: string, maxBytes: number, extent: ReadLength): FileText => {
    let file;
    try {
      file = OpenFile.open(requiredPath(url));
      return fileText(file, maxBytes, extent);
    } catch (error) {
      return { ok: false, reason: fileErrorMessage(error) };
    } finally {
      file?.close();
    }
  };
  return {
    version: (url) => versionAt(pathOf(url)),
    readText: (url, maxBytes) => read(url, maxBytes, 'whole'),
    readHead: (url, bytes) => read(url, bytes, 'head'),
    async find(url, endings, onUnreadable) {
      const folder = pathOf(url);
      if (folder === undefined) return [];
      const { findFiles } = await import('./walk.js');
      const paths = await findFiles(folder, {
        endings,
        onUnreadable: (path, error) => onUnreadable?.(pathToFileURL(path).href, error),
      });
      return paths.map((path) => pathToFileURL(path).href);
    },
    list: (url) => listingAt(pathOf(url)),
    nameOf: (url) => pathOf(url) ?? url,
    async isFolder(url) {
      const path = pathOf(url);
      return (
        path !== undefined && ((await promises.stat(path).catch(() => undefined))?.isDirectory() ?? false)
      );
    },
    open: (url) => Promise.resolve().then(() => OpenFile.open(requiredPath(url))),
    update: (url, change) => Promise.resolve().then(() => update(requiredPath(url), change)),
    homeUrl: folderUrl(homedir()),
    schemaCacheUrl: folderUrl(join(cacheFolder(), 'schemas')),
    lemminxCacheUrl: folderUrl(join(homedir(), '.lemminx', 'cache')),
  };
}

function cacheFolder(): string {
  const { XSDLENS_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XSDLENS_CACHE_DIR) return XSDLENS_CACHE_DIR;
  if (XDG_CACHE_HOME) return join(XDG_CACHE_HOME, 'xsdlens');
  if (process.platform === 'win32' && LOCALAPPDATA) return join(LOCALAPPDATA, 'xsdlens');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'xsdlens');
}

function versionAt(path: string | undefined): string | undefined {
  if (path === undefined) return undefined;
  try {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats?.isFile() ? fileStamp(stats) : undefined;
  } catch {
    return undefined;
  }
}

function listingAt(folder: string | undefined): string[] {
  if (folder === undefined) return [];
  try {
    return readdirSync(folder).map((name) => pathToFileURL(join(folder, name)).href);
  } catch {
    // It is inside an archive, or may not be listed.
    return [];
  }
}

function update(path: string, change: (content: Uint8Array | undefined) => Uint8Array): void {
  if (!existsSync(path)) return writeFileSync(path, change(undefined), { flag: 'wx' });
  const file = OpenFile.open(path);
  let replacement: Replacement | undefined;
  try {
    const content = change(file.head(file.length));
    // Windows does not replace a file that is open.
    file.close();
    replacement = new Replacement(path, file.stats);
    replacement.write(content);
    replacement.commit();
  } finally {
    file.close();
    replacement?.dispose();
  }
}
