import { type Detection, detectEncoding, HEAD_BYTES } from '../xml/encodings/detect.js';
import type { ReadableFile } from './host.js';
import { isUtf8 } from './strict-utf8.js';

/** A file that is held whole. */
export class MemoryFile implements ReadableFile {
  constructor(private readonly content: Uint8Array) {}

  get length(): number {
    return this.content.length;
  }

  read(target: Uint8Array, position: number): void {
    target.set(this.content.subarray(position, position + target.length));
  }

  head(maxBytes: number): Uint8Array {
    return this.content.subarray(0, maxBytes);
  }

  detectEncoding(): Detection {
    return detectEncoding(this.head(HEAD_BYTES), isUtf8);
  }

  close(): void {}
}
