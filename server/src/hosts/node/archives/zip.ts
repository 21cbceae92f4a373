import { isUtf8 } from 'node:buffer';
import type { Readable } from 'node:stream';
import * as zlib from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { counted } from '../../../../../shared/src/words.js';
import { isXmlPartName, partOf } from '../../../project/archives.js';
import { FileError } from '../../../project/file-errors.js';
import type { ReadableFile, StoredFile } from '../../../project/host.js';
import { isOtherToolsFile } from '../../../project/xml-files.js';
import { listsEncryptedXml } from './encrypted-parts.js';
import {
  damageError,
  asArchiveError,
  MAX_UNPACKED_BYTES,
  spoolBlocks,
  streamOf,
  sizeLimitError,
} from './unpacking.js';
import { endOfZip } from './zip-end.js';

const MAX_ENTRIES = 100_000;
const UTF8_NAME_FLAG = 0x800;
const STRONG_ENCRYPTION = /strong encryption/;
const ENCRYPTED = 'The archive is encrypted: unpack it with its password first';

export async function* zipParts(archive: StoredFile, file: ReadableFile): AsyncGenerator<StoredFile> {
  const { zip, entries } = await xmlEntriesOf(file).catch((error: unknown) => {
    throw STRONG_ENCRYPTION.test(String(error)) ? new FileError(ENCRYPTED) : asArchiveError(error);
  });
  if (entries.size === 0) throw new FileError('The archive holds no XML file');
  for (const [entry, path] of entries) {
    if (await listsEncryptedXml(path, () => spoolBlocks(blocksOf(zip, entry))))
      throw new FileError('This document is encrypted: save it without a password or copy protection');
  }
  for (const [entry, path] of entries) {
    const open = () => spoolBlocks(blocksOf(zip, entry));
    if (!(await isOtherToolsFile(path, open))) yield partOf(archive, path, open);
  }
}

/** The directory alone tells whether the archive is within the limits. yauzl enforces each stated size. */
async function xmlEntriesOf(file: ReadableFile): Promise<{ zip: ZipFile; entries: Map<Entry, string> }> {
  // Names are decoded here, as yauzl would refuse a whole archive for one name that starts with a slash.
  const options = { autoClose: false, decodeStrings: false };
  const zip = await yauzl.fromRandomAccessReaderPromise(new FileReader(file), endOfZip(file), options);
  if (zip.entryCount > MAX_ENTRIES) {
    throw new FileError(`The archive has more than the limit of ${counted(MAX_ENTRIES, 'file')}`);
  }
  const entries = new Map<Entry, string>();
  let size = 0;
  for await (const entry of zip.eachEntry()) {
    const path = yauzl.getFileNameLowLevel(
      // Many tools write UTF-8 without saying so, and a name in a code page is hardly ever valid UTF-8.
      entry.generalPurposeBitFlag | (isUtf8(entry.fileNameRaw) ? UTF8_NAME_FLAG : 0),
      entry.fileNameRaw,
      entry.extraFields,
      false,
    );
    // Office suites leave empty parts as markers.
    if (!isXmlPartName(path) || entry.uncompressedSize === 0) continue;
    if (entry.isEncrypted()) throw new FileError(ENCRYPTED);
    if ((size += entry.uncompressedSize) > MAX_UNPACKED_BYTES) throw sizeLimitError();
    entries.set(entry, path);
  }
  // Entries that share their data could make a small archive take very long.
  const packed = [...entries.keys()].reduce((sum, entry) => sum + entry.compressedSize, 0);
  if (packed > file.length) throw damageError('its files are longer than it is');
  return { zip, entries };
}

async function* blocksOf(zip: ZipFile, entry: Entry): AsyncGenerator<Uint8Array> {
  if (!entry.canDecodeFileData()) {
    throw new FileError(`It is compressed by method ${entry.compressionMethod}, and only deflate is read`);
  }
  // The first releases of Node 20 have no crc32.
  const { crc32 } = zlib as Partial<typeof zlib>;
  let checksum = 0;
  for await (const block of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
    checksum = crc32?.(block, checksum) ?? entry.crc32;
    yield block;
  }
  if (checksum !== entry.crc32) throw damageError('the checksum does not match');
}

class FileReader extends yauzl.RandomAccessReader {
  constructor(private readonly file: ReadableFile) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return streamOf(this.file, [[start, end]]);
  }

  /** Fast path: the inherited method sets up a stream for each header. */
  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, count?: number) => void,
  ): void {
    const count = Math.max(0, Math.min(length, this.file.length - position));
    try {
      this.file.read(buffer.subarray(offset, offset + count), position);
      process.nextTick(done, null, count);
    } catch (error) {
      process.nextTick(done, error);
    }
  }
}
