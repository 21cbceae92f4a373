import { Char } from '../../../../shared/src/text/characters.js';
import { stringOfUnits } from '../../../../shared/src/text/units.js';
import { isSpelledInOrder } from '../../rules/order.js';
import type { Cursor } from '../../xml/cursor.js';
import { NO_PROLOG, type Prolog } from '../../xml/prolog.js';
import { NO_START, type Batch } from './batch.js';
import type { Holder } from './handover.js';
import type { HeldLiteral } from '../literals/literal.js';

const LONGEST_EDGE = 40;

class WaitingEdge {
  holder!: Holder;
  start = 0;
  length = 0;
  shallowestBefore = 0;

  /** That of the element whose period it belongs to. */
  get depth(): number {
    const { element, slot } = this.holder;
    return element.depth - slot!.period!.up;
  }
}

/**
 * Nearly every period is a valid start and a valid end that are plainly in order. The two wait here as codes until
 * their element has closed, and are then forgotten. In any other case they become literals, to be judged in full.
 */
export class WaitingEdges {
  private readonly edges = [new WaitingEdge(), new WaitingEdge()];
  private count = 0;
  /** The edges' texts, end to end. */
  private readonly codes = new Uint8Array(2 * LONGEST_EDGE);
  private prolog = NO_PROLOG;

  constructor(
    private readonly literalOf: (holder: Holder, start: number, prolog: Prolog, text: string) => HeldLiteral,
  ) {}

  takes(codes: Uint8Array, from: number, to: number): boolean {
    return to > from && to - from <= LONGEST_EDGE && codes[from] > Char.Space && codes[to - 1] > Char.Space;
  }

  /** For a valid date or time in XSD's spelling, which it `takes`. */
  add(
    batch: Batch,
    { codes, window, prolog }: Pick<Cursor<unknown>, 'codes' | 'window' | 'prolog'>,
    holder: Holder,
    from: number,
    to: number,
  ): void {
    if (this.count === 2 || batch.shallowestStart <= (this.count && this.edges[0].depth)) this.release(batch);
    const at = this.count === 0 ? 0 : this.edges[0].length;
    for (let index = from; index < to; index++) this.codes[at + index - from] = codes[index];
    const edge = this.edges[this.count++];
    edge.holder = holder;
    edge.start = window.start + from;
    edge.length = to - from;
    edge.shallowestBefore = batch.shallowestStart;
    batch.shallowestStart = NO_START;
    this.prolog = prolog;
  }

  /** Call it before another edge is added to the batch, and with the depth that is open at the end of a step. */
  release(batch: Batch, openDepth: number = NO_START): void {
    const { edges, count } = this;
    this.count = 0;
    if (
      count === 2 &&
      Math.min(batch.shallowestStart - 1, openDepth) < edges[0].depth &&
      this.isSoundPeriod()
    ) {
      batch.shallowestStart = Math.min(batch.shallowestStart, edges[0].shallowestBefore);
    } else if (count > 0) this.addAsLiterals(batch, count);
  }

  private isSoundPeriod(): boolean {
    const first = this.edges[0];
    const last = this.edges[1];
    const start = first.holder.slot!;
    const end = last.holder.slot!;
    return (
      // Its element has started since the edge before, so these two are the first that it has.
      first.shallowestBefore <= first.depth &&
      last.depth === first.depth &&
      start.period!.edge === 'start' &&
      end.period!.edge === 'end' &&
      start.period!.name === end.period!.name &&
      start.type.builtIn === end.type.builtIn &&
      first.length === last.length &&
      isSpelledInOrder(this.codes, first.length, end.period!.isExclusive === true)
    );
  }

  private addAsLiterals(batch: Batch, count: number): void {
    let at = 0;
    for (const { holder, start, length, shallowestBefore } of this.edges.slice(0, count)) {
      const text = stringOfUnits(this.codes.subarray(at, (at += length)));
      batch.edges.push({ literal: this.literalOf(holder, start, this.prolog, text), shallowestBefore });
    }
  }
}
