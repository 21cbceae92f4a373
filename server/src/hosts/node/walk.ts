import { type Dirent, existsSync, readFileSync, statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { type FolderFiles, pickXmlFiles } from '../../project/folder-files.js';
import type { OnUnreadable } from '../../project/host.js';
import { hasEnding, isProjectFolder } from '../../project/xml-files.js';
import { OpenFile } from './open-file.js';

interface WalkOptions {
  /** In any letter case. Without them, every file is found. */
  readonly endings?: readonly string[];
  /** Tells whether to enter a folder, given its name and its depth: 1 for the root's children. */
  readonly enters?: (name: string, depth: number) => boolean;
  readonly onUnreadable?: OnUnreadable;
}

/**
 * The regular files under a folder, sorted, as absolute paths. Leaves out what `.gitignore` files name, hidden
 * and dependency folders, and links to folders, which can lead in circles or out of the project.
 */
export async function findFiles(root: string, options: WalkOptions = {}): Promise<string[]> {
  const { endings, enters = isProjectFolder, onUnreadable } = options;
  const found: string[] = [];

  async function visit(folder: string, inherited: readonly IgnoreFile[], depth: number): Promise<void> {
    let entries;
    try {
      entries = await readdir(folder, { withFileTypes: true });
    } catch (error) {
      onUnreadable?.(folder, error);
      return;
    }
    const hasRules = entries.some((entry) => entry.name === '.gitignore');
    const rules = hasRules ? [...inherited, ...readIgnoreFile(folder)] : inherited;
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) {
        if (enters(entry.name, depth) && !isIgnoredByGit(rules, path, '/'))
          await visit(path, rules, depth + 1);
      } else if (hasEnding(entry.name, endings) && !isIgnoredByGit(rules, path, '') && isFile(entry, path)) {
        found.push(path);
      }
    }
  }

  const start = resolve(root);
  await visit(start, ignoreFilesAbove(start), 1);
  return found;
}

/** The files under a folder that a check of it takes, and those that it leaves out though they start like XML. */
export async function findXmlFiles(
  root: string,
  endingsFor: (path: string) => readonly string[],
  onUnreadable?: OnUnreadable,
): Promise<FolderFiles> {
  const paths = await findFiles(root, { onUnreadable });
  return pickXmlFiles(paths, { open: (path) => OpenFile.open(path), endingsFor });
}

interface IgnoreFile {
  readonly folder: string;
  readonly patterns: Ignore;
}

function isFile(entry: Dirent, path: string): boolean {
  return entry.isSymbolicLink() ? existsSync(path) && statSync(path).isFile() : entry.isFile();
}

/** The deepest file that mentions a path decides. */
function isIgnoredByGit(rules: readonly IgnoreFile[], path: string, suffix: '/' | ''): boolean {
  for (const { folder, patterns } of rules.toReversed()) {
    const { ignored, unignored } = patterns.test(relative(folder, path).replaceAll(sep, '/') + suffix);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The `.gitignore` files up to the repository's root, except any that would ignore `start` itself. */
function ignoreFilesAbove(start: string): IgnoreFile[] {
  const rules: IgnoreFile[] = [];
  for (let folder = start; !existsSync(join(folder, '.git'));) {
    if (dirname(folder) === folder) return [];
    folder = dirname(folder);
    rules.unshift(...readIgnoreFile(folder));
  }
  return rules.filter((rule) => !isIgnoredByGit([rule], start, '/'));
}

function readIgnoreFile(folder: string): IgnoreFile[] {
  const path = join(folder, '.gitignore');
  try {
    if (!statSync(path).isFile()) return [];
    const patterns = ignore({ ignorecase: process.platform !== 'linux', allowRelativePaths: true });
    return [{ folder, patterns: patterns.add(readFileSync(path, 'utf8')) }];
  } catch {
    return [];
  }
}
