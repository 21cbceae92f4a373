import type { FileText } from '../schema/files.js';
import type { ReadableFile } from './host.js';
import { MemoryFile } from './memory-file.js';

export type ReadLength = 'whole' | 'head';

/** A schema's hundreds of files are read into one buffer, since allocating each is slow. */
const BUFFER_BYTES = 256 << 10;
let buffer: Uint8Array | undefined;

/** A small file as one string, decoded as its byte-order mark or XML declaration says. */
export function fileText(file: ReadableFile, maxBytes: number, extent: ReadLength): FileText {
  if (extent === 'whole' && file.length > maxBytes) return { ok: false, reason: tooLarge(maxBytes) };
  if (file.length === 0) return { ok: true, text: '' };
  const length = Math.min(file.length, maxBytes);
  const bytes =
    length > BUFFER_BYTES
      ? new Uint8Array(length)
      : (buffer ??= new Uint8Array(BUFFER_BYTES)).subarray(0, length);
  file.read(bytes, 0);
  const held = new MemoryFile(bytes);
  const detection = held.detectEncoding();
  if (!detection.encoding) return { ok: false, reason: detection.problem.message };
  const { encoding, origin, problem } = detection;
  const text = encoding.decode(bytes.subarray(origin));
  const source = encoding.source(held, origin);
  const undecodable = text.includes('\ufffd') ? source.read(0, source.length).undecodable : undefined;
  const warning = (problem ?? undecodable)?.message;
  return warning === undefined ? { ok: true, text } : { ok: true, text, warning };
}

export function tooLarge(maxBytes: number): string {
  return `It is larger than the limit of ${maxBytes.toLocaleString('en')} bytes`;
}
