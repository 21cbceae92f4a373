import type { Cursor } from '../../xml/cursor.js';
import type { KnownElement } from '../../xml/handler.js';
import type { ElementData } from '../types/context.js';
import type { Field } from './fields.js';
import type { ValueCollector } from './value-collector.js';
import type { ValueOwner } from './value-owner.js';

/** Takes the finder's place for a tag that the scanner has predicted, with the fields and types that it had the first time. */
export class RepeatedElement implements KnownElement<ElementData> {
  // Copied out of `content`, because they are read for every occurrence.
  private readonly data: ElementData;
  private readonly depth: number;
  private readonly field: Field;

  constructor(
    private readonly collector: ValueCollector,
    private readonly content: ValueOwner,
    /** In the tag's order. A namespace declaration is no value. */
    private readonly attributes: readonly (ValueOwner | undefined)[],
  ) {
    this.data = content.element.data;
    this.depth = content.element.depth;
    this.field = content.field;
  }

  start(cursor: Cursor<ElementData>): void {
    this.collector.startElement(this.depth, this.field, cursor.window.start);
  }

  attribute(cursor: Cursor<ElementData>, order: number, from: number, to: number): void {
    const owner = this.attributes[order];
    if (
      owner !== undefined &&
      !this.collector.tryCount(owner.slot, owner.field, this.data, cursor.codes, from, to)
    )
      this.collector.addPlain(cursor, owner, from, to);
  }

  tryTakeValue(cursor: Cursor<ElementData>, from: number, to: number): boolean {
    const { collector, data } = this;
    const limit = collector.holdLimit(data.slot);
    if (to - from > limit) return limit < 0;
    if (!collector.tryCount(data.slot, this.field, data, cursor.codes, from, to))
      this.collector.addPlain(cursor, this.content, from, to);
    return true;
  }

  absentValue(cursor: Cursor<ElementData>, index: number): void {
    const { collector, data } = this;
    if (
      collector.holdLimit(data.slot) >= 0 &&
      !collector.tryCount(data.slot, this.field, data, cursor.codes, index, index)
    )
      this.collector.addAbsent(cursor, this.content, index);
  }
}
