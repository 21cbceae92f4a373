import { join } from 'node:path';
import { buildProgram } from '../../esbuild.config.mjs';
import { temporaryFolder } from './temporary-folder.js';

const built = new Map<string, Promise<unknown>>();
let folder: string | undefined;

/** Builds a program as `npm run build` does, but into a private folder, and gives its path. */
export async function bundle(name: 'server' | 'cli'): Promise<string> {
  // `xsdlens lsp` loads the server from beside the command.
  if (name === 'cli') await bundle('server');
  folder ??= temporaryFolder('bundles');
  if (!built.has(name)) built.set(name, buildProgram(name, folder));
  await built.get(name);
  return join(folder, `${name}.cjs`);
}
