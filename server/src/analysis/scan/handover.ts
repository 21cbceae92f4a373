import type { Cursor } from '../../xml/cursor.js';
import type { Name } from '../../xml/names.js';
import type { OpenElement } from '../../xml/state.js';
import type { TextSource } from '../../xml/text-source.js';
import type { ElementData } from './element-data.js';
import type { Field } from './fields.js';
import { HeldLiteral, type Site } from '../literals/literal.js';
import { Slot } from '../types/slot.js';
import type { ValueSieve } from './value-collector.js';
import { WaitingEdges } from './pending-period.js';

/** The element or attribute that a value belongs to. */
export interface Holder {
  readonly element: OpenElement<ElementData>;
  readonly attribute: Name | undefined;
  readonly field: Field;
  readonly slot: Slot | undefined;
}

type CursorView = Pick<Cursor<ElementData>, 'window' | 'codes' | 'prolog'>;

/** Makes literals of the values that the sieve has not passed over, and puts them into its batch. */
export class Handover {
  readonly edges = new WaitingEdges((holder, start, prolog, text) => {
    const site = this.siteAt(holder, start, start + text.length, prolog);
    return new HeldLiteral(site, holder.slot!.binding, text, true);
  });

  constructor(
    private readonly source: TextSource,
    private readonly sieve: ValueSieve,
  ) {}

  /** A value that reads the same as its source. */
  plain(reader: CursorView, holder: Holder, from: number, to: number): void {
    const { sieve, edges } = this;
    const { slot, field, element } = holder;
    const mayWait = slot?.isScreenedEdge && sieve.gathers && edges.takes(reader.codes, from, to);
    if (mayWait && sieve.passesOverSound(slot, field, element.data, reader.codes, from, to)) {
      edges.add(sieve.batch, reader, holder, from, to);
    } else {
      const text = reader.window.text(from, to);
      this.add(this.siteOf(reader, holder, from, to), slot, text, text.length === to - from);
    }
  }

  /** The value of an element written as `<a/>`, whose `/>` is at `index`. */
  absent(reader: CursorView, holder: Holder, index: number): void {
    this.add({ ...this.siteOf(reader, holder, index, index + 2), isAbsent: true }, holder.slot, '', false);
  }

  add(site: Site, slot: Slot | undefined, text: string, isLinear: boolean): void {
    const { sieve } = this;
    if (slot?.isChecked) sieve.count(slot);
    const whole = new HeldLiteral(site, slot?.binding, text, isLinear);
    if (slot?.period && !whole.isDefaulted) {
      this.edges.release(sieve.batch);
      sieve.batch.addEdge(whole);
    }
    for (const literal of whole.typedParts()) {
      if (literal !== whole) sieve.count(new Slot(literal.binding!));
      if (!literal.isDefaulted) sieve.batch.literals.push(literal);
    }
  }

  siteOf({ window, prolog }: CursorView, holder: Holder, from: number, to: number): Site {
    return this.siteAt(holder, window.start + from, window.start + to, prolog);
  }

  private siteAt(
    { element, attribute, field }: Holder,
    start: number,
    end: number,
    prolog: Site['prolog'],
  ): Site {
    const { source } = this;
    const isAttribute = attribute !== undefined;
    return { source, start, end, element, prolog, field: field.key, attribute, isAttribute, isAbsent: false };
  }
}
