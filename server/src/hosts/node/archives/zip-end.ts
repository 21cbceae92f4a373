import type { ReadableFile } from '../../../project/host.js';
import { bytesAt } from './unpacking.js';

/** Offsets in the record that ends a ZIP archive, which only a comment follows. */
const enum EndRecord {
  DirectorySize = 12,
  DirectoryStart = 16,
  CommentLength = 20,
  Length = 22,
}

const END_SIGNATURE = 'PK\x05\x06';
/** In a ZIP64 archive this comes just before the end record, whose own fields may be placeholders. */
const ZIP64_LOCATOR = { signature: 'PK\x06\x07', length: 20 };
/** Most archives have nothing after their end, so little is read at first. The last size is a documented limit. */
const TAIL_SIZES = [1 << 10, 1 << 20];

/** Where an archive ends, which is before any padding or other bytes that were added to its file. */
export function endOfZip(file: ReadableFile): number {
  for (const size of TAIL_SIZES) {
    const start = Math.max(0, file.length - size);
    const tail = bytesAt(file, start, size);
    for (let at = tail.length - EndRecord.Length; at >= 0; at--) {
      at = tail.lastIndexOf(END_SIGNATURE, at);
      if (at < 0) break;
      const end = start + at + EndRecord.Length + tail.readUInt16LE(at + EndRecord.CommentLength);
      if (end <= file.length && followsDirectory(tail, at, start)) return end;
    }
  }
  return file.length;
}

/** The signature alone may be chance, or the end of an archive that is stored inside this one. */
function followsDirectory(tail: Buffer, at: number, tailStart: number): boolean {
  const directoryEnd =
    tail.readUInt32LE(at + EndRecord.DirectoryStart) + tail.readUInt32LE(at + EndRecord.DirectorySize);
  const locator = at - ZIP64_LOCATOR.length;
  return (
    directoryEnd === tailStart + at ||
    tail.toString('latin1', locator, locator + 4) === ZIP64_LOCATOR.signature
  );
}
