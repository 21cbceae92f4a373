import type { Cursor } from '../../xml/cursor.js';
import type { KnownElement } from '../../xml/handler.js';
import type { ElementData } from './element-data.js';
import type { Field } from './fields.js';
import type { Handover, Holder } from './handover.js';
import type { ValueSieve } from './value-collector.js';

/** What the finder has worked out for a start tag, kept for the next time that the same tag comes in the same place. */
export class RepeatedElement implements KnownElement<ElementData> {
  // Copies from `content`, which spare each occurrence a few steps.
  private readonly data: ElementData;
  private readonly depth: number;
  private readonly field: Field;

  constructor(
    private readonly sieve: ValueSieve,
    private readonly handover: Handover,
    private readonly content: Holder,
    /** In the tag's order. A namespace declaration is no value. */
    private readonly attributes: readonly (Holder | undefined)[],
  ) {
    this.data = content.element.data;
    this.depth = content.element.depth;
    this.field = content.field;
  }

  start(cursor: Cursor<ElementData>): void {
    this.sieve.startElement(this.depth, this.field, cursor.window.start);
  }

  attribute(cursor: Cursor<ElementData>, order: number, from: number, to: number): void {
    const holder = this.attributes[order];
    if (
      holder !== undefined &&
      !this.sieve.passesOver(holder.slot, holder.field, this.data, cursor.codes, from, to)
    )
      this.handover.plain(cursor, holder, from, to);
  }

  value(cursor: Cursor<ElementData>, from: number, to: number): boolean {
    const { sieve, data } = this;
    const limit = sieve.holdLimit(data.slot);
    if (to - from > limit) return limit < 0;
    if (!sieve.passesOver(data.slot, this.field, data, cursor.codes, from, to))
      this.handover.plain(cursor, this.content, from, to);
    return true;
  }

  absentValue(cursor: Cursor<ElementData>, index: number): void {
    const { sieve, data } = this;
    if (
      sieve.holdLimit(data.slot) >= 0 &&
      !sieve.passesOver(data.slot, this.field, data, cursor.codes, index, index)
    )
      this.handover.absent(cursor, this.content, index);
  }
}
