import { findingsOf, moved, type SourceFinding } from '../findings/findings.js';
import type { LongLiteral } from '../literals/literal.js';
import { PieceJoiner, type Piece } from '../scan/pieces.js';
import { NO_FINDINGS, type FactContext, type FactKind, type Fold } from './fold.js';
import { isLongBase64, outlierFindings } from './inferred-types.js';

/** A value that is too long to hold. Each step has a summary of its piece, and the fold joins those. */
export const LONG_VALUES: FactKind<readonly Piece[]> = {
  gather: (_context, { pieces }) => (pieces.length > 0 ? pieces : undefined),
  newFold: (context) => new LongValueFold(context),
};

interface Verdict {
  /** Cache key: that of the newest piece that the value was put together from. */
  readonly serial: number;
  readonly isInferred: boolean;
  /** At offsets from the value's start. */
  readonly findings: readonly SourceFinding[];
}

/** By a value's last piece. They outlive a fold, so that an edit has only the edited value judged again. */
const verdicts = new WeakMap<Piece, Verdict>();

class LongValueFold implements Fold<readonly Piece[]> {
  inferredCount = 0;
  private readonly joiner = new PieceJoiner();
  private serial = 0;

  constructor(private readonly context: FactContext) {}

  add(pieces: readonly Piece[], shift: number): readonly SourceFinding[] {
    let findings = NO_FINDINGS;
    for (const piece of pieces) {
      this.serial = piece.opening ? piece.serial : Math.max(this.serial, piece.serial);
      const literal = this.joiner.add(piece, shift);
      if (literal) findings = [...findings, ...this.judge(literal, piece)];
    }
    return findings;
  }

  private judge(literal: LongLiteral, lastPiece: Piece): readonly SourceFinding[] {
    const known = verdicts.get(lastPiece);
    if (known?.serial === this.serial) {
      this.inferredCount += Number(known.isInferred);
      return known.findings.map((finding) => moved(finding, literal.start));
    }
    const { document, hintMode } = this.context;
    const isInferred = literal.isInferred && isLongBase64(literal);
    this.inferredCount += Number(isInferred);
    let findings = isInferred ? outlierFindings(document, literal) : [];
    if (!literal.isInferred) findings = findingsOf(document, literal, hintMode !== 'none');
    const relative = findings.map((finding) => moved(finding, -literal.start));
    verdicts.set(lastPiece, { serial: this.serial, isInferred, findings: relative });
    return findings;
  }
}
