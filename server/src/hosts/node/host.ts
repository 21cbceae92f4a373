import type { Host } from '../../project/host.js';
import { codeLineLink } from './code-links.js';
import { fetchSchemas } from './fetch-schemas.js';
import { nodeFiles } from './files.js';
import { releaseMemoryOf } from './memory.js';
import { PolledFiles } from './polled-files.js';
import { TemporaryFolder } from './temporary-files.js';

export function nodeHost(): Host {
  const disk = nodeFiles();
  return {
    disk,
    temporaryFiles: new TemporaryFolder(),
    watchFiles: (onChange) => new PolledFiles(onChange),
    downloadSchemas: (urls, options) => fetchSchemas(urls, disk, options),
    async *archiveParts(archive) {
      yield* (await import('./archives/index.js')).archiveParts(archive);
    },
    codeLink: codeLineLink,
    releaseMemory: releaseMemoryOf,
  };
}
