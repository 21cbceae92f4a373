import { XmlLimit } from '../../xml/limits.js';
import { Flag } from '../../xml/state.js';
import { byPosition, type OffsetRange } from '../../xml/value-edits.js';
import type { TypedDocument } from '../document/typed-document.js';
import type { Census } from '../facts/census.js';
import { isLongBase64, withInferredType } from '../facts/inferred-types.js';
import type { HeldLiteral, Literal, LongLiteral } from '../literals/literal.js';
import { Want } from '../scan/batch.js';
import { PieceJoiner } from '../scan/pieces.js';
import type { Blocks } from './blocks.js';

/** In a range of literals, longer ones are left out unless a type constrains them. */
const LONGEST_UNTYPED_IN_RANGE = 64 << 10;
/** How many blocks' worth of unscanned text a look-up may scan to get to its place. */
const REACH_IN_BLOCKS = 16;

/** Finds the values at a place of an open document, also while it is being scanned again. */
export class LookUps {
  private lastFound: Literal | undefined = undefined;
  private longValues: LongLiteral[] | undefined = undefined;

  constructor(
    private readonly document: TypedDocument,
    private readonly blocks: Blocks,
    private readonly census: () => Census,
  ) {}

  /** Call it when a block has changed. */
  forget(): void {
    this.longValues = this.lastFound = undefined;
  }

  /** Whether look-ups at this offset can be answered before the analysis is complete. */
  hasReached(offset: number): boolean {
    const { index, start } = this.locate(offset);
    return (
      this.blocks.list[index].result !== undefined ||
      offset - start <= REACH_IN_BLOCKS * this.document.sizes.block
    );
  }

  /** The value at or next to an offset. One without a type gets an inferred one or its shape's, or has no binding. */
  literalAt(offset: number): Literal | undefined {
    const last = this.lastFound;
    if (last && last.start < offset && offset < last.end) return last;
    return (this.lastFound = this.literalsIn(offset, offset, XmlLimit.MarkupLength).at(0));
  }

  /** The values that touch a range, in document order. During a rescan, types may be those from before it. */
  literalsIn(start: number, end: number, longestUntyped = LONGEST_UNTYPED_IN_RANGE): Literal[] {
    this.blocks.refresh();
    if (!this.hasReached(start)) return [];
    const touches = (literal: OffsetRange) => literal.start <= end && literal.end >= start;
    const long = (this.longValues ??= this.joinPieces()).filter(
      (each) => touches(each) && (!each.isInferred || isLongBase64(each)),
    );
    const { list } = this.blocks;
    // A long value's inside holds nothing else, and an untyped value is found only from its start tag.
    const isInLong = long.length > 0 && long[0].start <= start;
    let { index, start: from } = this.locate(isInLong ? long[0].end : start);
    while (
      !isInLong &&
      index > 0 &&
      start - from <= longestUntyped &&
      list[index].entry.flags & Flag.InLeaf
    ) {
      from -= list[--index].length;
      if (list[index].result?.hasElement ?? true) break;
    }
    const request = { want: Want.All, uncheckedLimit: longestUntyped };
    const held =
      from > end ? [] : this.document.finder.scan(from, end + 1, list[index].entry, request).batch.literals;
    const isNew = (literal: OffsetRange) =>
      touches(literal) && !long.some(({ start }) => start === literal.start);
    const withType = (literal: HeldLiteral) => withInferredType(this.document, this.census(), literal, true);
    return [...long, ...held.filter(isNew).map(withType)].sort(byPosition);
  }

  private locate(offset: number): { index: number; start: number } {
    const { list } = this.blocks;
    let index = 0;
    let start = 0;
    while (index + 1 < list.length && start + list[index].length <= offset) start += list[index++].length;
    return { index, start };
  }

  private joinPieces(): LongLiteral[] {
    const literals: LongLiteral[] = [];
    const joiner = new PieceJoiner();
    let offset = 0;
    for (const { length, result } of this.blocks.list) {
      if (!result) joiner.abandon();
      for (const piece of result?.pieces ?? []) {
        const literal = joiner.add(piece, offset - result!.origin);
        if (literal) literals.push(literal);
      }
      offset += length;
    }
    return literals;
  }
}
