import { pipeline } from 'node:stream';
import { createGunzip, createInflateRaw } from 'node:zlib';
import { ContentError } from '../../../project/encoded-file.js';
import type { ReadableFile } from '../../../project/host.js';
import type { OpenFile } from '../open-file.js';
import {
  BLOCK_BYTES,
  type ByteRange,
  bytesAt,
  damageError,
  asArchiveError,
  MAX_UNPACKED_BYTES,
  spoolBlocks,
  streamOf,
  sizeLimitError,
} from './unpacking.js';

// The layout of a member, from RFC 1952.
const MAGIC = Buffer.of(0x1f, 0x8b);
/** The magic number and the compression method. */
const DEFLATE_MEMBER = Buffer.of(...MAGIC, 8);
const FLAGS_OFFSET = 3;
const HEADER_BYTES = 10;
/** A checksum, and then the size. */
const TRAILER_BYTES = 8;
const enum Flag {
  HeaderChecksum = 2,
  Extra = 4,
  Name = 8,
  Comment = 16,
}

/** Deflate cannot pack more tightly than this. */
const GREATEST_RATIO = 1032;
/** For reading ahead where a member may be tiny. */
const SMALL_BLOCK_BYTES = 16 << 10;

/** Unpacks every member and verifies its checksum. Zeros between members and any bytes after the last are skipped. */
export async function unpackGzip(file: ReadableFile, maxBytes = MAX_UNPACKED_BYTES): Promise<OpenFile> {
  const unpack = (ranges: ByteRange[], gunzip = createGunzip({ chunkSize: BLOCK_BYTES })) =>
    spoolBlocks(
      pipeline(streamOf(file, ranges), gunzip, () => {}),
      maxBytes,
    );
  // Fast path: the file holds nothing but members. Node stops silently at a zero, and fails on other stray bytes.
  if (!statesTooLargeSize(file, maxBytes)) {
    const gunzip = createGunzip({ chunkSize: BLOCK_BYTES });
    try {
      const unpacked = await unpack([[0, file.length]], gunzip);
      if (gunzip.bytesWritten === file.length) return unpacked;
      unpacked.close();
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
    }
  }
  return unpack(await findMembers(file, maxBytes));
}

/** Such a file is measured before it is unpacked, so that it does not fill the disk first. */
function statesTooLargeSize(file: ReadableFile, maxBytes: number): boolean {
  if (file.length < TRAILER_BYTES) return false;
  const size = bytesAt(file, file.length - 4, 4).readUInt32LE();
  return size > maxBytes && size <= file.length * GREATEST_RATIO;
}

/** Nothing states a member's length, so each is inflated to see where it ends. */
async function findMembers(file: ReadableFile, maxBytes: number): Promise<ByteRange[]> {
  const members: ByteRange[] = [];
  let start = 0;
  let size = 0;
  try {
    while (bytesAt(file, start, MAGIC.length).equals(MAGIC)) {
      const dataStart = endOfHeader(file, start);
      const inflate = createInflateRaw({ chunkSize: SMALL_BLOCK_BYTES * 4 });
      const packed = streamOf(file, [[dataStart, file.length]], SMALL_BLOCK_BYTES);
      for await (const block of pipeline(packed, inflate, () => {}) as AsyncIterable<Buffer>) {
        if ((size += block.length) > maxBytes) throw sizeLimitError(maxBytes);
      }
      const end = Math.min(dataStart + inflate.bytesWritten + TRAILER_BYTES, file.length);
      members.push([start, end]);
      start = search(file, end, (block) => block.findIndex((byte) => byte !== 0));
    }
  } catch (error) {
    throw asArchiveError(error);
  }
  if (search(file, start, (block) => block.indexOf(DEFLATE_MEMBER)) < file.length)
    throw damageError('there are stray bytes between two of its members');
  return members;
}

function endOfHeader(file: ReadableFile, start: number): number {
  const flags = bytesAt(file, start + FLAGS_OFFSET, 1).at(0) ?? 0;
  let end = start + HEADER_BYTES;
  if (flags & Flag.Extra) {
    const [low = 0, high = 0] = bytesAt(file, end, 2);
    end += 2 + low + (high << 8);
  }
  if (flags & Flag.Name) end = afterZero(file, end);
  if (flags & Flag.Comment) end = afterZero(file, end);
  return flags & Flag.HeaderChecksum ? end + 2 : end;
}

function afterZero(file: ReadableFile, start: number): number {
  return search(file, start, (block) => block.indexOf(0)) + 1;
}

/** The position of the first match, or the file's length. The blocks overlap, so that no match is cut in two. */
function search(file: ReadableFile, start: number, indexIn: (block: Buffer) => number): number {
  for (let position = start; position < file.length; position += SMALL_BLOCK_BYTES) {
    const index = indexIn(bytesAt(file, position, SMALL_BLOCK_BYTES + DEFLATE_MEMBER.length));
    if (index >= 0) return position + index;
  }
  return file.length;
}
