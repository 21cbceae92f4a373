import type { ProblemCode } from '../../../../shared/src/problem.js';
import type { Kind } from '../../inference/kinds.js';
import type { MarkupProblem } from '../../xml/handler.js';
import { XmlLimit } from '../../xml/limits.js';
import type { OffsetRange } from '../../xml/value-edits.js';
import type { HeldLiteral } from '../literals/literal.js';
import type { Piece } from './pieces.js';
import { TallyBuilder, type Tallies } from './tallies.js';

/** Which values a scan makes literals of. The others are at most counted, and cost no allocation. */
export const enum Want {
  /** Typed ones that may get a finding. This and the next two also gather what the folds need. */
  Findings,
  /** The same; those that are merely not canonical are counted. */
  FindingsAndHintCount,
  FindingsAndHints,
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
  /** Once there are this many literals, values that are plainly misspelt are only counted. */
  readonly countsAfter?: number;
  /** Only a value without a type has a kind. */
  readonly chooses?: (field: number, kind: Kind | undefined) => boolean;
}

/** As a `closedDepth`: no element has ended. */
const NONE_CLOSED = XmlLimit.Depth + 1;

/** The start or the end of a period. */
export interface Endpoint {
  readonly literal: HeldLiteral;
  /** The least depth at which an element has ended since the endpoint before. */
  readonly closedDepth: number;
}

/** What one step of the scan has found. Offsets are in the source. */
export class Batch {
  readonly problems: MarkupProblem[] = [];
  readonly literals: HeldLiteral[] = [];
  readonly pieces: Piece[] = [];
  /** How many typed values it has, whether they became literals or not. */
  literalCount = 0;
  /** The values without a type. */
  tallies: Tallies = [];
  /** The values that are not canonical and were only counted, by field and spelling. */
  readonly hints = new TallyBuilder();
  /** The code of each fault that was only counted. */
  readonly countedFaults: ProblemCode[] = [];
  readonly endpoints: Endpoint[] = [];
  /** The least depth at which an element has ended since the last endpoint. */
  closedDepth: number = NONE_CLOSED;
  hasElement = false;
  hasSignature = false;
  /** Where trouble with the document's schemas is shown, if the root element starts here. */
  schemaAnchor: OffsetRange | undefined = undefined;

  /** Gives `closedDepth`, and starts it afresh. */
  takeClosedDepth(): number {
    const { closedDepth } = this;
    this.closedDepth = NONE_CLOSED;
    return closedDepth;
  }
}
