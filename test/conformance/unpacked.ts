import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { temporaryFolder } from '../support/temporary-folder.js';

/** A fresh copy of the one folder in `name`.tar.xz, which goes when the process ends. */
export function unpacked(
  referenceDir: string,
  name: 'wild' | 'xmlconf' | 'xsts',
  ...tarOptions: string[]
): string {
  const folder = temporaryFolder(name);
  execFileSync('tar', ['-xJf', join(referenceDir, `${name}.tar.xz`), '-C', folder, ...tarOptions]);
  return join(folder, name);
}
