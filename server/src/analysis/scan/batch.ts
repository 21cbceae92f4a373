import type { ProblemCode } from '../../../../shared/src/problem.js';
import type { Kind } from '../../inference/kinds.js';
import type { MarkupProblem } from '../../xml/handler.js';
import { XmlLimit } from '../../xml/limits.js';
import type { OffsetRange } from '../../xml/value-edits.js';
import type { Tallies } from './fields.js';
import type { HeldLiteral } from '../literals/literal.js';
import type { Piece } from './pieces.js';

/** Which literals a scan hands over. The others are at most counted, and cost no allocation. */
export const enum Want {
  /** Typed ones that may have something wrong with them. This and the next two gather the facts across values. */
  Suspects,
  /** The same; those that are merely not canonical are counted. */
  SuspectsAndHintCount,
  SuspectsAndHints,
  /** Typed ones that canonicalizing may change. */
  NotCanonical,
  /** Those that the request's `chooses` picks. */
  Chosen,
  /** Every value, typed or not. */
  All,
}

export interface ScanRequest {
  readonly want: Want;
  /** Values that no type constrains are held up to this length, if they are wanted. */
  readonly uncheckedLimit?: number;
  /** Once this many literals have been handed over, those that are plainly misspelt are only counted. */
  readonly countsAfter?: number;
  /** Only a value without a type has a kind. */
  readonly chooses?: (field: number, kind: Kind | undefined) => boolean;
}

/** What one step of the scan has found. Offsets are in the source. */
export class Batch {
  readonly problems: MarkupProblem[] = [];
  readonly literals: HeldLiteral[] = [];
  readonly pieces: Piece[] = [];
  /** How many typed literals were checked or handed over. */
  literalCount = 0;
  /** The values without a type. */
  tallies: Tallies = [];
  /** How many hints were only counted, for each field and spelling, and where the first starts. */
  readonly hints = new Map<number, { count: number; first: number }>();
  /** The code of each fault that was only counted. */
  readonly countedFaults: ProblemCode[] = [];
  /** The ends of periods, each with the least depth at which an element has started since the one before it. */
  readonly edges: { readonly literal: HeldLiteral; readonly shallowestBefore: number }[] = [];
  /** That depth, since the last of them. */
  shallowestStart: number = NO_START;
  hasElement = false;
  hasSignature = false;
  /** Where trouble with the document's schemas is shown, if the root element starts here. */
  schemaAnchor: OffsetRange | undefined = undefined;

  addEdge(literal: HeldLiteral): void {
    this.edges.push({ literal, shallowestBefore: this.shallowestStart });
    this.shallowestStart = NO_START;
  }

  addHint(cell: number, offset: number): void {
    const known = this.hints.get(cell);
    if (known) {
      known.count++;
      if (offset < known.first) known.first = offset;
    } else this.hints.set(cell, { count: 1, first: offset });
  }

  /** The hints in the order in which their cells first come, which decides what a full census keeps. */
  get hintTallies(): Tallies {
    const tallies: number[] = [];
    for (const [cell, { count, first }] of [...this.hints].sort(([, a], [, b]) => a.first - b.first))
      tallies.push(cell, count, first);
    return tallies.slice();
  }
}

export const NO_START = XmlLimit.Depth + 1;
