// project/ knows files by URL; the command and the library are given paths.
import { homedir } from 'node:os';
import { dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { remembered } from '../../../../shared/src/remembered.js';
import type { StoredFile } from '../../project/host.js';
import { EncodedFile } from '../../project/encoded-file.js';
import { type SettingsFile, SettingsFiles, type SettingsLayer } from '../../project/settings.js';
import { nodeFiles } from './files.js';
import { folderUrl } from './locations.js';
import { OpenFile } from './open-file.js';

export function storedAt(path: string): StoredFile {
  return { name: path, url: pathToFileURL(path).href, open: () => OpenFile.open(path) };
}

/** The folders that relative paths and `~/` in options and flags start from. */
export function workingFolder(): Omit<SettingsLayer, 'settings'> {
  return { baseUrl: folderUrl('.'), homeUrl: folderUrl(homedir()) };
}

/** A file on disk as text. */
export class DiskFile extends EncodedFile<OpenFile> {
  /** Does `work` with the file at `path`, or with `opened` in its place, which the caller closes. */
  static async use<T>(path: string, work: (file: DiskFile) => Promise<T>, opened?: OpenFile): Promise<T> {
    const bytes = opened ?? OpenFile.open(path);
    try {
      return await work(new DiskFile(path, pathToFileURL(path).href, bytes));
    } finally {
      if (!opened) bytes.close();
    }
  }
}

export class PathSettingsFiles {
  /** The user has named the document, so its folders may be on a network share. */
  readonly files = nodeFiles(fileURLToPath);
  private readonly byUrl = new SettingsFiles(this.files);
  private readonly urlOf = remembered(folderUrl);

  forFile(path: string): SettingsFile | undefined {
    return this.forFolder(dirname(path));
  }

  forFolder(path: string): SettingsFile | undefined {
    return this.byUrl.forFolder(this.urlOf(path));
  }
}
