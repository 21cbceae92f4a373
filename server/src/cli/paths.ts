import { statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { fileErrorMessage } from '../project/file-errors.js';
import type { OnUnreadable } from '../project/host.js';
import { isProjectFolder } from '../project/xml-files.js';
import { userPath } from '../hosts/node/locations.js';
import type { PathSettingsFiles } from '../hosts/node/paths.js';

export const STANDARD_INPUT = '-';

interface ExpandedPaths {
  /** Without duplicates, and relative if the user's path was. One that cannot be read is reported when it is opened. */
  readonly files: readonly string[];
  /** The files in folders that start like XML, but whose endings no list has. */
  readonly leftOut: readonly string[];
  readonly problems: readonly string[];
}

/** A file that is named is taken whatever its ending, and even if `.gitignore` names it. */
export async function expandPaths(
  paths: readonly string[],
  settingsFiles: PathSettingsFiles,
): Promise<ExpandedPaths> {
  const leftOut = new Set<string>();
  const endingsFor = (file: string) => settingsFiles.forFile(file)?.settings.fileEndings ?? [];
  const files = new Map<string, string>();
  const problems: string[] = [];
  const onUnreadable = (folder: string, error: unknown) =>
    problems.push(`${relative('', folder) || '.'}: ${fileErrorMessage(error)}`);

  for (const argument of paths.length > 0 ? paths : ['.']) {
    let path;
    try {
      path = userPath(argument);
    } catch {
      problems.push(`${argument}: This URL names no file on this machine`);
      continue;
    }
    const kind = pathKindOf(path);
    let found = [path];
    if (kind === 'folder') {
      const { findXmlFiles } = await import('../hosts/node/walk.js');
      const inFolder = await findXmlFiles(path, endingsFor, onUnreadable);
      found = inFolder.taken.map((file) => join(path, relative(path, file)));
      for (const file of inFolder.leftOut) leftOut.add(file);
    }
    if (kind === 'glob') found = await filesMatching(path, onUnreadable);
    if (found.length === 0 && kind === 'glob') problems.push(`${path}: No file matches`);
    for (const file of found) {
      const key = file === STANDARD_INPUT ? file : resolve(file);
      if (!files.has(key)) files.set(key, file);
    }
  }
  if (files.size === 0 && problems.length === 0) {
    problems.push(
      `There are no XML files${leftOut.size > 0 ? ' with a known ending' : ''} in ${paths.join(', ') || 'this folder'}`,
    );
  }
  return { files: [...files.values()], leftOut: [...leftOut].filter((file) => !files.has(file)), problems };
}

function pathKindOf(path: string): 'file' | 'folder' | 'glob' {
  if (path === STANDARD_INPUT) return 'file';
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return /[*?[{]/.test(path) ? 'glob' : 'file';
  }
}

async function filesMatching(pattern: string, onUnreadable: OnUnreadable): Promise<string[]> {
  const [{ default: picomatch }, { findFiles }] = await Promise.all([
    import('picomatch'),
    import('../hosts/node/walk.js'),
  ]);
  const { prefix, base, glob } = picomatch.scan(pattern.replaceAll(sep, '/'), { unescape: true });
  const folder = base || '.';
  if (glob === '' || prefix.includes('!') || pathKindOf(folder) !== 'folder') return [];
  const maxDepth = glob.includes('**') ? Infinity : glob.split('/').length - 1;
  const enters = (name: string, depth: number) =>
    depth <= maxDepth && (isProjectFolder(name) || glob.split('/').includes(name));
  const matches = picomatch(glob);
  return (await findFiles(folder, { enters, onUnreadable }))
    .map((file) => relative(folder, file))
    .filter((file) => matches(file.replaceAll(sep, '/')))
    .map((file) => join(folder, file));
}
