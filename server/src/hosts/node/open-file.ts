import { isUtf8 } from 'node:buffer';
import { type BigIntStats, closeSync, constants, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { type Detection, detectEncoding, HEAD_BYTES } from '../../xml/encodings/detect.js';
import type { ReadableFile } from '../../project/host.js';
import { FileError } from '../../project/file-errors.js';

/** A regular file that is read by position. Its methods throw what `fileErrorMessage` explains. */
export class OpenFile implements ReadableFile {
  readonly length: number;
  /** As the file was when it was opened. */
  readonly stats: BigIntStats;
  private isOpen = true;

  static open(path: string): OpenFile {
    // Merely opening a device or a pipe can block, or set it going.
    assertRegular(statSync(path, { bigint: true }));
    return new OpenFile(openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));
  }

  constructor(private readonly descriptor: number) {
    this.stats = fstatSync(descriptor, { bigint: true });
    this.length = this.stats.isFile() ? Number(this.stats.size) : 0;
  }

  read(target: Uint8Array, position: number): void {
    for (let filled = 0; filled < target.length;) {
      const count = readSync(this.descriptor, target, filled, target.length - filled, position + filled);
      if (count === 0) throw new FileError('The file became shorter while it was being read');
      filled += count;
    }
  }

  head(maxBytes: number): Uint8Array {
    const bytes = new Uint8Array(Math.min(maxBytes, this.length));
    this.read(bytes, 0);
    return bytes;
  }

  copyTo(write: (bytes: Uint8Array) => void): void {
    const buffer = new Uint8Array(256 * 1024);
    for (let position = 0; position < this.length; position += buffer.length) {
      const block = buffer.subarray(0, this.length - position);
      this.read(block, position);
      write(block);
    }
  }

  detectEncoding(): Detection {
    return detectEncoding(this.head(HEAD_BYTES), isUtf8, findByte);
  }

  close(): void {
    if (this.isOpen) closeSync(this.descriptor);
    this.isOpen = false;
  }
}

/** Changes whenever a file's content does. */
export function fileStamp(stats: BigIntStats): string {
  return `${stats.ino}:${stats.size}:${stats.mtimeNs}:${stats.ctimeNs}`;
}

function assertRegular(stats: BigIntStats): void {
  if (stats.isDirectory()) throw new FileError('This is a folder, not a file');
  if (!stats.isFile()) throw new FileError('This is a device, a pipe or a socket, not a regular file');
}

function findByte(bytes: Uint8Array, byte: number, from: number): number {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).indexOf(byte, from);
}
