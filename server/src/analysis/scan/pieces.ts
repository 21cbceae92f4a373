import { BinarySummary } from '../../../../shared/src/values/lexical/binary.js';
import { Kind } from '../../inference/kinds.js';
import { inferredBinding } from '../../inference/shapes.js';
import { LongLiteral, type Site } from '../literals/literal.js';

let lastSerial = 0;

/** The part of a long binary value that one step of the scan has seen. It knows nothing of the other parts. */
export class Piece {
  /** Where the value starts, if it does so here. */
  opening: Site | undefined = undefined;
  /** Where it ends, if it does so here. */
  end: number | undefined = undefined;
  /** It has faulty markup, an unknown entity or a child element, so it is not checked as a value. */
  isSpoiled = false;
  /** A piece that was scanned later has a higher number. */
  readonly serial = ++lastSerial;

  constructor(readonly summary: BinarySummary) {}
}

/** Puts consecutive pieces together. A value without a type is put together as if it were base64. */
export class PieceJoiner {
  private open: { readonly site: Site; readonly summary: BinarySummary } | undefined = undefined;

  /** Takes a piece that has moved by `shift` since it was scanned. Gives the literal that it completes. */
  add({ opening, summary, end, isSpoiled }: Piece, shift: number): LongLiteral | undefined {
    if (opening) {
      this.open = {
        site: { ...opening, start: opening.start + shift },
        summary: new BinarySummary(summary.type),
      };
    }
    const { open } = this;
    if (isSpoiled || end !== undefined) this.abandon();
    if (!open || isSpoiled) return undefined;
    open.summary.append(summary, shift);
    if (end === undefined) return undefined;
    const binding = open.site.element.data.slot?.binding ?? inferredBinding(Kind.Base64, '1.1');
    return new LongLiteral({ ...open.site, end: end + shift }, binding, open.summary);
  }

  abandon(): void {
    this.open = undefined;
  }
}
