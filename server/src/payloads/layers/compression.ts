import { isSameBytes, joinedBytes } from '../bytes.js';
import type { CompressionLayer, Extent, LayerKind, Wrapped } from './layer.js';

/** Its browser build needs nothing of Node, and runs there too. */
const library = () => import('fflate/browser');

const enum Gzip {
  FixedHeader = 10,
  /** Flags, each of which adds a field to the header. */
  HasChecksum = 2,
  HasExtra = 4,
  HasName = 8,
  HasComment = 16,
  Trailer = 8,
  /** An empty member's trailer, and the last byte of its data. */
  MostOwnZeros = 9,
  /** The library takes any more than this after a member for the header of another. */
  IgnoredBytes = 3,
}
const ZLIB_TRAILER = 4;
/** Random bytes of this length do not inflate to their very end. */
const SHORTEST_SURE_DEFLATE = 24;
/** A stored block has at most 64 KB, so a stream that gives nothing for longer has ended, or never began. */
const MOST_BYTES_WITHOUT_OUTPUT = 160 << 10;

export const gzipLayers: LayerKind<CompressionLayer> = {
  async takeOff(wrapped) {
    const { bytes } = wrapped;
    if (bytes[0] !== 0x1f || bytes[1] !== 0x8b || bytes[2] !== 8) return undefined;
    const { Gunzip, gzipSync } = await library();
    const output = new InflatedOutput();
    const stream = new Gunzip(output.add);
    let firstPiece = 0;
    const endsMemberAt = (ends: readonly number[]) => {
      const stored = gzipSync(joinedBytes(output.pieces.slice(firstPiece)), { level: 0 });
      firstPiece = output.pieces.length;
      return ends.some((end) => endsAlike(bytes.subarray(0, end), stored, Gzip.Trailer));
    };
    stream.onmember = (start) => {
      if (!endsMemberAt([start])) throw new Error('A member has a wrong checksum');
    };
    // Zeros may pad the last member, but it may end in zeros of its own too.
    const zeros = bytes.findLastIndex((byte) => byte !== 0) + 1;
    const unpadded = bytes.subarray(0, zeros + Gzip.IgnoredBytes);
    const inflated = inflate({ ...wrapped, bytes: unpadded }, stream, output);
    const ends = Array.from({ length: Gzip.MostOwnZeros + 1 }, (_, count) => zeros + count);
    const isDamaged = inflated.extent === 'whole' && !endsMemberAt(ends);
    const header = [...bytes.subarray(0, gzipHeaderLength(bytes))];
    return {
      layer: { name: 'gzip', header },
      ...inflated,
      ...(isDamaged && { extent: 'damaged' }),
      isSure: true,
    };
  },
  async putBack({ header = [] }, content) {
    const { gzipSync } = await library();
    return joinedBytes([Uint8Array.from(header), gzipSync(content).subarray(Gzip.FixedHeader)]);
  },
};

export const zlibLayers: LayerKind<CompressionLayer> = {
  async takeOff(wrapped) {
    const { bytes } = wrapped;
    // The method is 8, and the two bytes of the header make a multiple of 31.
    if ((bytes[0] & 0x8f) !== 8 || (bytes[0] * 256 + bytes[1]) % 31 !== 0) return undefined;
    const { Unzlib, zlibSync } = await library();
    const output = new InflatedOutput();
    const inflated = inflate(wrapped, new Unzlib(output.add), output);
    const isDamaged =
      inflated.extent === 'whole' && !endsAlike(bytes, zlibSync(inflated.bytes, { level: 0 }), ZLIB_TRAILER);
    const extent = isDamaged ? 'damaged' : inflated.extent;
    const isSure = extent === 'whole' || (extent === 'start' && inflated.bytes.length >= wrapped.limit);
    return { layer: { name: 'zlib' }, bytes: inflated.bytes, extent, isSure };
  },
  putBack: async (_, content) => (await library()).zlibSync(content),
};

/** It has neither a header nor a checksum: the evidence is that it ends exactly where the bytes do. */
export const deflateLayers: LayerKind<CompressionLayer> = {
  async takeOff(wrapped) {
    const { Inflate } = await library();
    const run = (bytes: Uint8Array) => {
      const output = new InflatedOutput();
      return inflate({ ...wrapped, bytes }, new Inflate(output.add), output);
    };
    const { bytes, extent } = run(wrapped.bytes);
    if (extent === 'damaged' || (extent === 'whole' && run(wrapped.bytes.subarray(0, -1)).extent === 'whole'))
      return undefined;
    const { length } = wrapped.bytes;
    const isSure = extent === 'whole' && length >= SHORTEST_SURE_DEFLATE && bytes.length > length;
    return { layer: { name: 'raw deflate' }, bytes, extent, isSure };
  },
  putBack: async (_, content) => (await library()).deflateSync(content),
};

class InflatedOutput {
  readonly pieces: Uint8Array[] = [];
  length = 0;
  readonly add = (piece: Uint8Array) => {
    this.pieces.push(piece);
    this.length += piece.length;
  };
}

/** Stops working once the limit is passed. A byte inflates to a thousand at most, which sets the step. */
function inflate(
  { bytes, isWhole, limit }: Wrapped,
  stream: { push(bytes: Uint8Array, isLast: boolean): void },
  output: InflatedOutput,
): { bytes: Uint8Array; extent: Extent } {
  const step = Math.max(limit >> 11, 512);
  let isDamaged = bytes.length === 0;
  // The last byte goes in alone, so that what comes before a lost end is still put out.
  const last = bytes.length - 1;
  try {
    for (
      let start = 0, lastOutputAt = 0;
      start < last && output.length <= limit && !isDamaged;
      start += step
    ) {
      const { length } = output;
      stream.push(bytes.subarray(start, Math.min(start + step, last)), false);
      if (output.length > length) lastOutputAt = start;
      isDamaged = start - lastOutputAt > MOST_BYTES_WITHOUT_OUTPUT;
    }
    if (output.length <= limit && !isDamaged) stream.push(bytes.subarray(last), isWhole);
  } catch {
    isDamaged = true;
  }
  const extent = isDamaged ? 'damaged' : isWhole && output.length <= limit ? 'whole' : 'start';
  return { bytes: joinedBytes(output.pieces).subarray(0, limit), extent };
}

/** The library checks no checksum, but it writes the right one when it stores the content again. */
function endsAlike(first: Uint8Array, second: Uint8Array, length: number): boolean {
  return isSameBytes(first.subarray(-length), second.subarray(-length));
}

function gzipHeaderLength(bytes: Uint8Array): number {
  const flags = bytes[3];
  let length: number = Gzip.FixedHeader;
  if (flags & Gzip.HasExtra) length += 2 + bytes[length] + bytes[length + 1] * 256;
  for (const text of [Gzip.HasName, Gzip.HasComment]) if (flags & text) length = bytes.indexOf(0, length) + 1;
  return flags & Gzip.HasChecksum ? length + 2 : length;
}
