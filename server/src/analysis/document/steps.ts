import type { ScanState } from '../../xml/state.js';
import { byPosition } from '../../xml/value-edits.js';
import type { Literal } from '../literals/literal.js';
import type { ScanRequest, Want } from '../scan/batch.js';
import { PieceJoiner } from '../scan/pieces.js';
import type { ElementData } from '../types/context.js';
import type { TypedDocument } from './typed-document.js';

/** Each pass yields after a chunk of the source, so that its caller can show progress, wait or stop. */
export interface ScannedChunk {
  /** The offset reached. */
  readonly scanned: number;
}

/** A part of a document between two places where the scanner has paused. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly entry: ScanState<ElementData>;
}

/** With more, a step's results live long enough to burden the garbage collector. */
const LITERALS_PER_STEP = 128;

/** Steps grow from this, so that V8 has seen what happens between them before it optimizes the scan. */
const FIRST_STEP = 2 << 10;

/** Scans a document, or a stretch of it, a chunk at a time. */
export function* steps(document: TypedDocument, wanted: Want | ScanRequest, stretch?: Stretch) {
  const { source, sizes } = document;
  const request = typeof wanted === 'object' ? wanted : { want: wanted };
  const end = stretch?.end ?? source.length;
  let entry = stretch?.entry ?? document.begin();
  let start = stretch?.start ?? 0;
  let size = Math.min(sizes.chunk, FIRST_STEP);
  do {
    const step = document.scan(start, Math.min(start + size, end), entry, request);
    yield { ...step, start, entry };
    ({ end: start, state: entry } = step);
    size =
      step.batch.literals.length > LITERALS_PER_STEP ? Math.ceil(size / 2) : Math.min(size * 2, sizes.chunk);
  } while (start < end);
}

/** The literals of each step in document order, with the long values that end in it. */
export function* literalSteps(document: TypedDocument, wanted: Want | ScanRequest) {
  const joiner = new PieceJoiner();
  for (const { end, batch } of steps(document, wanted)) {
    const long = batch.pieces.flatMap((piece) => joiner.add(piece, 0) ?? []);
    const longTyped = long.filter(({ isInferred }) => !isInferred);
    const literals: Literal[] =
      longTyped.length > 0 ? [...batch.literals, ...longTyped].sort(byPosition) : batch.literals;
    // These stay apart, so that no bulk edit ever meets one.
    const longUntyped = long.filter(({ isInferred }) => isInferred);
    yield { end, literals, longUntyped };
  }
}
