import { stringOfUnits } from '../../../../../shared/src/text/units.js';
import { partOf } from '../../../project/archives.js';
import { FileError } from '../../../project/file-errors.js';
import type { ReadableFile, StoredFile } from '../../../project/host.js';
import { unpackGzip } from './gzip.js';
import { zipParts } from './zip.js';

const COMPOUND_FILE = '\xd0\xcf\x11\xe0';

/**
 * The XML files in an archive, each unpacked only when it is opened, and only until the next is asked for. A file
 * that is no archive after all gives itself. One that cannot be read gives a file whose `open` says why.
 */
export async function* archiveParts(archive: StoredFile): AsyncGenerator<StoredFile> {
  let file: ReadableFile | undefined;
  try {
    const bytes = (file = await archive.open());
    const start = stringOfUnits(bytes.head(COMPOUND_FILE.length));
    if (start === COMPOUND_FILE) {
      throw new FileError(
        'This Office file is encrypted, or in the old binary format: save it without a password',
      );
    }
    if (start.startsWith('PK')) yield* zipParts(archive, bytes);
    else if (start.startsWith('\x1f\x8b'))
      yield partOf(archive, unpackedName(archive), () => unpackGzip(bytes));
    else yield archive;
  } catch (error) {
    yield {
      ...archive,
      open() {
        throw error;
      },
    };
  } finally {
    file?.close();
  }
}

/** `sitemap.xml.gz` holds `sitemap.xml`, and `logo.svgz` holds `logo.svg`. */
function unpackedName({ url }: StoredFile): string {
  return decodeURIComponent(url.slice(url.lastIndexOf('/') + 1)).replace(/\.gz$|(?<=\.svg)z$/i, '');
}
