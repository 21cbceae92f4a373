import { type Bytes, type Encoding, SpanReader } from '../xml/encodings/encoded-source.js';

const BLOCK_BYTES = 256 * 1024;
/** Up to here, a loop copies quicker than a view can be made. */
const SHORT_BYTES = 64;

/** Copies a file to `write` with some ranges replaced. Every other byte, even one that is no character, is kept. */
export class Splicer {
  private readonly reader: SpanReader;
  private copied = 0;
  /** The part of the file that is being copied. */
  private held: Uint8Array = new Uint8Array(0);
  private heldStart = 0;
  private readonly pending = new Uint8Array(BLOCK_BYTES);
  private pendingLength = 0;
  /** Cache of the last edit's encoded text, which the next edit often repeats. */
  private last: { text: string; bytes: Uint8Array } = { text: '', bytes: new Uint8Array(0) };

  constructor(
    bytes: Bytes,
    private readonly encoding: Encoding,
    private readonly origin: number,
    private readonly write: (bytes: Uint8Array) => void,
  ) {
    this.reader = new SpanReader(bytes, 0);
  }

  /** Takes edits in document order, with offsets in the text's units, and ASCII text. */
  replace(start: number, end: number, text: string): void {
    const { origin, encoding } = this;
    const from = origin + start * encoding.unitBytes;
    if (from < this.copied || /[^\0-\x7f]/.test(text))
      throw new Error('An edit is out of order or not ASCII');
    this.copyUpTo(from);
    if (text !== this.last.text) this.last = { text, bytes: encoding.encodeAscii(text) };
    this.append(this.last.bytes, 0, this.last.bytes.length);
    this.copied = origin + end * encoding.unitBytes;
  }

  finish(): void {
    this.copyUpTo(this.reader.length);
    this.flush();
  }

  private copyUpTo(end: number): void {
    while (this.copied < Math.min(end, this.reader.length)) {
      if (this.copied >= this.heldStart + this.held.length) {
        this.held = this.reader.read(this.copied, this.copied + BLOCK_BYTES);
        this.heldStart = this.copied;
      }
      const to = Math.min(end - this.heldStart, this.held.length);
      this.append(this.held, this.copied - this.heldStart, to);
      this.copied = this.heldStart + to;
    }
  }

  private append(bytes: Uint8Array, from: number, to: number): void {
    const length = to - from;
    if (this.pendingLength + length > BLOCK_BYTES) this.flush();
    if (length > BLOCK_BYTES) return this.write(bytes.subarray(from, to));
    const { pending, pendingLength } = this;
    if (length > SHORT_BYTES) pending.set(bytes.subarray(from, to), pendingLength);
    else for (let index = 0; index < length; index++) pending[pendingLength + index] = bytes[from + index];
    this.pendingLength += length;
  }

  private flush(): void {
    if (this.pendingLength > 0) this.write(this.pending.subarray(0, this.pendingLength));
    this.pendingLength = 0;
  }
}
