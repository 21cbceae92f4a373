import { moved, type Blocks } from '../incremental/blocks.js';
import { findingsOf, type SourceFinding } from '../findings/findings.js';
import { isLongBase64, suspectFindings } from './inferred-types.js';
import type { LongLiteral } from '../literals/literal.js';
import { PieceJoiner, type Piece } from '../scan/pieces.js';
import type { TypedDocument } from '../document/typed-document.js';

interface Joined {
  readonly literal: LongLiteral;
  readonly lastPiece: Piece;
  /** The newest of the results that it was put together from. */
  readonly serial: number;
}

interface Judgement {
  readonly serial: number;
  /** It has a type, or is base64 to all appearances. */
  readonly isLiteral: boolean;
  /** At offsets from its start. */
  readonly findings: readonly SourceFinding[];
}

/** The long values of an open document, put together from its blocks' pieces. */
export class LongLiterals {
  private joined: Joined[] | undefined = undefined;
  private readonly judgements = new WeakMap<Piece, Judgement>();

  constructor(
    private readonly document: TypedDocument,
    private readonly blocks: Blocks,
  ) {}

  get findings(): SourceFinding[] {
    return this.join().flatMap((each) =>
      this.judge(each).findings.map((finding) => moved(finding, each.literal.start)),
    );
  }

  get inferredCount(): number {
    return this.join().filter((each) => each.literal.isInferred && this.judge(each).isLiteral).length;
  }

  /** Those that touch a range. */
  within(start: number, end: number): LongLiteral[] {
    return this.join()
      .filter(({ literal }) => literal.start <= end && literal.end >= start)
      .filter((each) => !each.literal.isInferred || this.judge(each).isLiteral)
      .map(({ literal }) => literal);
  }

  /** Call it when a block has changed. */
  forget(): void {
    this.joined = undefined;
  }

  private join(): Joined[] {
    if (this.joined) return this.joined;
    const joined: Joined[] = [];
    const joiner = new PieceJoiner();
    let offset = 0;
    let serial = 0;
    for (const { length, result } of this.blocks.list) {
      if (!result) joiner.abandon();
      else {
        for (const piece of result.pieces) {
          serial = piece.opening ? result.serial : Math.max(serial, result.serial);
          const literal = joiner.add(piece, offset - result.origin);
          if (literal) joined.push({ literal, lastPiece: piece, serial });
        }
      }
      offset += length;
    }
    return (this.joined = joined);
  }

  private judge({ literal, lastPiece, serial }: Joined): Judgement {
    const known = this.judgements.get(lastPiece);
    if (known?.serial === serial) return known;
    const { document } = this;
    const isLiteral = !literal.isInferred || isLongBase64(literal);
    const found = !literal.isInferred
      ? findingsOf(document, literal, true)
      : isLiteral
        ? suspectFindings(document, literal)
        : [];
    const judgement = { serial, isLiteral, findings: found.map((each) => moved(each, -literal.start)) };
    this.judgements.set(lastPiece, judgement);
    return judgement;
  }
}
