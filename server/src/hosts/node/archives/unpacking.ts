import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { sizeInWords } from '../../../../../shared/src/words.js';
import { ContentError } from '../../../project/encoded-file.js';
import { FileError } from '../../../project/file-errors.js';
import type { ReadableFile } from '../../../project/host.js';
import type { OpenFile } from '../open-file.js';
import { Spool } from '../spool.js';

/** For all the XML in one archive. docs/command.md states it. */
export const MOST_UNPACKED_BYTES = 1 << 30;

const BLOCK_BYTES = 256 << 10;
const SIZE_FIELD_BYTES = 4;
/** Deflate cannot pack more tightly than this. */
const GREATEST_RATIO = 1032;

export function gunzipped(file: ReadableFile): Promise<OpenFile> {
  // The size at a whole file's end lets one that is too large be refused without unpacking it.
  const field = new Uint8Array(SIZE_FIELD_BYTES);
  file.read(field.subarray(0, file.length), Math.max(0, file.length - SIZE_FIELD_BYTES));
  const size = new DataView(field.buffer).getUint32(0, true);
  if (size > MOST_UNPACKED_BYTES && size <= file.length * GREATEST_RATIO) {
    throw new FileError(`${unpacksToTooMuch().message}, or else the archive is cut short`);
  }
  const gunzip = createGunzip({ chunkSize: BLOCK_BYTES });
  return spooled(pipeline(streamOf(file, 0, file.length), gunzip, () => {}));
}

/** A check reads by position, so what is unpacked goes to a file without a name, and not into memory. */
export async function spooled(blocks: AsyncIterable<Uint8Array>): Promise<OpenFile> {
  const spool = new Spool();
  try {
    let length = 0;
    for await (const block of blocks) {
      if ((length += block.length) > MOST_UNPACKED_BYTES) throw unpacksToTooMuch();
      spool.write(block);
    }
    return spool.finish();
  } catch (error) {
    spool.finish().close();
    throw explained(error);
  }
}

export function streamOf(file: ReadableFile, start: number, end: number): Readable {
  function* blocks() {
    for (let position = start; position < end; position += BLOCK_BYTES) {
      const block = Buffer.allocUnsafe(Math.min(BLOCK_BYTES, end - position));
      file.read(block, position);
      yield block;
    }
  }
  return Readable.from(blocks(), { objectMode: false });
}

export function unpacksToTooMuch(): FileError {
  return new FileError(
    `The archive's XML unpacks to more than the limit of ${sizeInWords(MOST_UNPACKED_BYTES)}`,
  );
}

export function damaged(reason: string): ContentError {
  const message = `The archive is damaged or cut short (${reason})`;
  return new ContentError({ code: 'xml-unreadable', message, start: 0, end: 0 });
}

/** What the libraries throw is about the archive, unless it comes from the disk. */
export function explained(error: unknown): unknown {
  if (!(error instanceof Error) || error instanceof FileError || 'syscall' in error) return error;
  return damaged(error.message.split('. ')[0]);
}
