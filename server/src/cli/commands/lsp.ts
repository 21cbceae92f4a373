import { createRequire } from 'node:module';
import { type Arguments, usageFailure } from '../arguments.js';
import { ExitStatus } from '../failure.js';

/** The server is a bundle of its own, so that the other commands do not pay for loading it. */
export function lsp({ paths }: Arguments): ExitStatus {
  if (paths.length > 0) throw usageFailure('lsp', 'The server takes no paths');
  createRequire(__filename)('./server.cjs');
  return ExitStatus.Clean;
}
