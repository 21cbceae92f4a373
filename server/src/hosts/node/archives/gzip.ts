import { pipeline } from 'node:stream';
import { createGunzip, createInflateRaw } from 'node:zlib';
import { ContentError } from '../../../project/encoded-file.js';
import type { ReadableFile } from '../../../project/host.js';
import type { OpenFile } from '../open-file.js';
import {
  BLOCK_BYTES,
  bytesAt,
  explained,
  MOST_UNPACKED_BYTES,
  spooled,
  streamOf,
  unpacksToTooMuch,
} from './unpacking.js';

// The layout of a member, from RFC 1952.
const MAGIC = Buffer.of(0x1f, 0x8b);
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

/** Unpacks every member and verifies its checksum. As gzip does, it passes over other bytes after the last one. */
export async function gunzipped(file: ReadableFile): Promise<OpenFile> {
  const unpack = (end: number) =>
    spooled(pipeline(streamOf(file, 0, end), createGunzip({ chunkSize: BLOCK_BYTES }), () => {}));
  const unpackMembers = async () => unpack(await endOfMembers(file));
  // Finding the end also finds whether the file is too large, without filling the disk.
  if (seemsTooLarge(file)) return unpackMembers();
  // Node passes over zeros at the end, and fails on any other bytes.
  return unpack(file.length).catch((error: unknown) => {
    if (error instanceof ContentError) return unpackMembers();
    throw error;
  });
}

function seemsTooLarge(file: ReadableFile): boolean {
  if (file.length < TRAILER_BYTES) return false;
  const size = bytesAt(file, file.length - 4, 4).readUInt32LE();
  return size > MOST_UNPACKED_BYTES && size <= file.length * GREATEST_RATIO;
}

/** Nothing states a member's length, so each is inflated to see where it ends. */
async function endOfMembers(file: ReadableFile): Promise<number> {
  let end = 0;
  let size = 0;
  try {
    while (bytesAt(file, end, MAGIC.length).equals(MAGIC)) {
      const start = endOfHeader(file, end);
      const inflate = createInflateRaw({ chunkSize: SMALL_BLOCK_BYTES * 4 });
      const packed = streamOf(file, start, file.length, SMALL_BLOCK_BYTES);
      for await (const block of pipeline(packed, inflate, () => {}) as AsyncIterable<Buffer>) {
        if ((size += block.length) > MOST_UNPACKED_BYTES) throw unpacksToTooMuch();
      }
      end = start + inflate.bytesWritten + TRAILER_BYTES;
    }
  } catch (error) {
    throw explained(error);
  }
  return Math.min(end, file.length);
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
  for (let position = start; position < file.length; position += SMALL_BLOCK_BYTES) {
    const zero = bytesAt(file, position, SMALL_BLOCK_BYTES).indexOf(0);
    if (zero >= 0) return position + zero + 1;
  }
  return file.length;
}
