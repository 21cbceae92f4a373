import { Char } from '../../../../shared/src/text/characters.js';
import { stringOfUnits } from '../../../../shared/src/text/units.js';
import { isSpelledInOrder } from '../../rules/order.js';
import type { Cursor } from '../../xml/cursor.js';
import { NO_PROLOG } from '../../xml/prolog.js';
import type { TextSource } from '../../xml/text-source.js';
import { HeldLiteral } from '../literals/literal.js';
import type { Batch } from './batch.js';
import { siteOf, type ValueOwner } from './value-owner.js';

const LONGEST_ENDPOINT = 40;

class PendingEndpoint {
  owner!: ValueOwner;
  start = 0;
  length = 0;
  closedDepth = 0;

  /** That of the element whose period it belongs to. */
  get depth(): number {
    const { element, slot } = this.owner;
    return element.depth - slot!.period!.up;
  }
}

/**
 * Fast path for periods, nearly all of which are a valid start and a valid end that are plainly in order. The two are
 * kept here as codes until their element has ended, and then forgotten. In any other case they become literals.
 */
export class PendingPeriod {
  private readonly endpoints = [new PendingEndpoint(), new PendingEndpoint()];
  private count = 0;
  /** The endpoints' texts, end to end. */
  private readonly codes = new Uint8Array(2 * LONGEST_ENDPOINT);
  private prolog = NO_PROLOG;

  constructor(private readonly source: TextSource) {}

  hasRoomFor(codes: Uint8Array, from: number, to: number): boolean {
    return (
      to > from && to - from <= LONGEST_ENDPOINT && codes[from] > Char.Space && codes[to - 1] > Char.Space
    );
  }

  /** For a valid date or time in XSD's spelling, which it has room for. */
  add(
    batch: Batch,
    { codes, window, prolog }: Cursor<unknown>,
    owner: ValueOwner,
    from: number,
    to: number,
  ): void {
    if (this.count === 2 || this.hasEnded(batch)) this.flush(batch);
    const at = this.count === 0 ? 0 : this.endpoints[0].length;
    for (let index = from; index < to; index++) this.codes[at + index - from] = codes[index];
    const endpoint = this.endpoints[this.count++];
    endpoint.owner = owner;
    endpoint.start = window.start + from;
    endpoint.length = to - from;
    endpoint.closedDepth = batch.takeClosedDepth();
    this.prolog = prolog;
  }

  /** Call it before another endpoint is added to the batch, and at the end of a step. */
  flush(batch: Batch): void {
    if (this.count === 2 && this.hasEnded(batch) && this.isSound())
      batch.closedDepth = Math.min(batch.closedDepth, this.endpoints[0].closedDepth);
    else if (this.count > 0) this.addAsLiterals(batch);
    this.count = 0;
  }

  private hasEnded(batch: Batch): boolean {
    return this.count > 0 && batch.closedDepth <= this.endpoints[0].depth;
  }

  private isSound(): boolean {
    const first = this.endpoints[0];
    const last = this.endpoints[1];
    const start = first.owner.slot!;
    const end = last.owner.slot!;
    return (
      // The element of any earlier endpoint has ended, so these two are the first that their element has.
      first.closedDepth <= first.depth &&
      last.depth === first.depth &&
      start.period!.endpoint === 'start' &&
      end.period!.endpoint === 'end' &&
      start.period!.name === end.period!.name &&
      start.type.builtIn === end.type.builtIn &&
      first.length === last.length &&
      isSpelledInOrder(this.codes, first.length, end.period!.isExclusive === true)
    );
  }

  private addAsLiterals(batch: Batch): void {
    let at = 0;
    for (const { owner, start, length, closedDepth } of this.endpoints.slice(0, this.count)) {
      const text = stringOfUnits(this.codes.subarray(at, (at += length)));
      const site = siteOf(this.source, this.prolog, owner, start, start + length);
      batch.endpoints.push({ literal: new HeldLiteral(site, owner.slot!.binding, text, true), closedDepth });
    }
  }
}
