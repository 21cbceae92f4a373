import { Readable } from 'node:stream';
import { sizeInWords } from '../../../../../shared/src/words.js';
import { ContentError } from '../../../project/encoded-file.js';
import { FileError } from '../../../project/file-errors.js';
import type { ReadableFile } from '../../../project/host.js';
import type { OpenFile } from '../open-file.js';
import { Spool } from '../spool.js';

/** For all the XML in one archive. */
export const MAX_UNPACKED_BYTES = 1 << 30;

export const BLOCK_BYTES = 256 << 10;

/** A check reads by position, so what is unpacked goes to a temporary file, and not into memory. */
export async function spoolBlocks(
  blocks: AsyncIterable<Uint8Array>,
  maxBytes = MAX_UNPACKED_BYTES,
): Promise<OpenFile> {
  const spool = new Spool();
  try {
    let length = 0;
    for await (const block of blocks) {
      if ((length += block.length) > maxBytes) throw sizeLimitError(maxBytes);
      spool.write(block);
    }
    return spool.finish();
  } catch (error) {
    spool.finish().close();
    throw asArchiveError(error);
  }
}

export type ByteRange = readonly [start: number, end: number];

export function streamOf(
  file: ReadableFile,
  ranges: readonly ByteRange[],
  blockBytes = BLOCK_BYTES,
): Readable {
  function* blocks() {
    for (const [start, end] of ranges) {
      for (let position = start; position < end; position += blockBytes) {
        const block = Buffer.allocUnsafe(Math.min(blockBytes, end - position));
        file.read(block, position);
        yield block;
      }
    }
  }
  return Readable.from(blocks(), { objectMode: false });
}

/** Fewer than `length` where the file ends. */
export function bytesAt(file: ReadableFile, start: number, length: number): Buffer {
  const bytes = Buffer.alloc(Math.max(0, Math.min(length, file.length - start)));
  file.read(bytes, start);
  return bytes;
}

export function sizeLimitError(maxBytes = MAX_UNPACKED_BYTES): FileError {
  return new FileError(`The archive's XML unpacks to more than the limit of ${sizeInWords(maxBytes)}`);
}

export function damageError(reason: string): ContentError {
  const message = `The archive is damaged or cut short (${reason})`;
  return new ContentError({ code: 'xml-unreadable', message, start: 0, end: 0 });
}

/** Takes an error from zlib or yauzl for damage to the archive. Our own errors and the disk's stay as they are. */
export function asArchiveError(error: unknown): unknown {
  if (!(error instanceof Error) || error instanceof FileError || 'syscall' in error) return error;
  return damageError(error.message.split('. ')[0]);
}
