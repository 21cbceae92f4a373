import { toCodes } from '../../../../shared/src/text/codes.js';
import { BinarySummary } from '../../../../shared/src/values/lexical/binary.js';
import { Kind, kindOfText, startsAsProse } from '../../inference/kinds.js';
import type { Binding } from '../../typing/typing.js';
import type { Cursor } from '../../xml/cursor.js';
import type { MarkupProblem, ScanHandler, ValueHandler } from '../../xml/handler.js';
import { Scanner, type Step } from '../../xml/scanner.js';
import { Flag, openElement, type OpenElement, type ScanState } from '../../xml/state.js';
import { ValueForm, type Attribute, type Tag } from '../../xml/tag.js';
import type { TextSource } from '../../xml/text-source.js';
import type { OffsetRange } from '../../xml/value-edits.js';
import { Assembly } from './assembly.js';
import type { Batch, ScanRequest } from './batch.js';
import { FieldTracker, type Field } from './fields.js';
import type { ElementTyper } from '../types/element-typer.js';
import type { Site } from '../literals/literal.js';
import { Piece } from './pieces.js';
import { ignoredBy, modelNamedBy } from './notes.js';
import { ElementData } from '../types/context.js';
import { RepeatedElement } from './repeated-element.js';
import { isSignature } from '../types/signature.js';
import type { Sizes } from './sizes.js';
import { Slot } from '../types/slot.js';
import { ValueCollector } from './value-collector.js';
import type { ValueOwner } from './value-owner.js';

/** Follows the scanner through a document, and picks out its literals. */
export class LiteralFinder implements ScanHandler<ElementData>, ValueHandler<ElementData> {
  readonly wantsAllText = false;
  readonly checksNamespaces = true;
  readonly values = this;
  /** In a schema document: the types of its own facet, default and fixed values, by offset. */
  ownBindings: ReadonlyMap<number, Binding> | undefined = undefined;

  private readonly scanner: Scanner<ElementData>;
  private readonly fields = new FieldTracker();
  private readonly collector: ValueCollector;
  private readonly assembly = new Assembly();
  private piece: Piece | undefined = undefined;

  constructor(
    source: TextSource,
    private readonly typer: ElementTyper,
    sizes: Sizes,
  ) {
    this.collector = new ValueCollector(source, this.fields, sizes.longValue);
    this.scanner = new Scanner(source, this, sizes.margin, sizes.learningCost);
  }

  /** The sources that have typed something. */
  get usedSources(): Binding['source'][] {
    return [...this.collector.usedSources.values()];
  }

  scan(
    start: number,
    stop: number,
    state: ScanState<ElementData>,
    request: ScanRequest,
  ): Step<ElementData> & { batch: Batch } {
    this.collector.beginStep(request);
    this.fields.resume(state.open);
    this.piece = undefined;
    if (state.flags & Flag.Streaming) this.startPiece(state.open.data);
    const step = this.scanner.step(start, stop, state);
    return { ...step, batch: this.collector.endStep() };
  }

  problem(problem: MarkupProblem): void {
    this.collector.batch.problems.push(problem);
    this.spoil();
  }

  note(cursor: Cursor<ElementData>, kind: 'comment' | 'instruction', from: number, to: number): void {
    const text = cursor.window.text(from, to);
    const { context, slot, ignored, models } = cursor.open.data;
    if (kind === 'comment') {
      const codes = ignoredBy(text);
      if (codes) cursor.replaceData(new ElementData(context, slot, ignored, codes, models));
    } else if (models) {
      const model = modelNamedBy(text);
      if (model !== undefined) cursor.replaceData(this.typer.documentData([...models, model]));
    }
  }

  startElement(cursor: Cursor<ElementData>, tag: Tag): ElementData {
    const parent = cursor.open.data;
    const { context, ignoredInNextChild } = parent;
    const depth = cursor.open.depth + 1;
    const field = this.fields.child(this.fields.at(depth - 1), tag.name, tag.namespace, false);
    if (field.context !== context) {
      field.transition = context.child(tag.name, tag.namespace);
      field.context = context;
    }
    const transition = field.transition!;
    const named = transition.target;
    this.collector.startElement(depth, field, cursor.window.start);
    if (transition.isSignature) this.collector.batch.hasSignature = true;
    if (parent.models !== undefined)
      this.collector.batch.schemaAnchor ??= schemaAnchorOf(tag, cursor.window.start);
    let data =
      tag.attributeCount > 0 || tag.hasPrefixedAttribute || named.dependsOnAttributes
        ? this.typer.dataOf(named, tag)
        : named.data;
    if (ignoredInNextChild !== undefined) data = new ElementData(data.context, data.slot, ignoredInNextChild);
    if (context.dependsOnOrder || ignoredInNextChild !== undefined) {
      const following = context.dependsOnOrder ? context.after(tag).data : context.data;
      if (following !== parent) cursor.replaceData(following);
    }
    for (let order = 0; order < tag.attributeCount; order++) {
      this.readAttribute(cursor, tag, tag.attributes[order], data);
    }
    return data;
  }

  endElement(_cursor: Cursor<ElementData>, _data: ElementData, depth: number): void {
    const { batch } = this.collector;
    if (depth < batch.closedDepth) batch.closedDepth = depth;
  }

  remember(tag: Tag, element: OpenElement<ElementData>): RepeatedElement | undefined {
    const attributes = tag.attributes.slice(0, tag.attributeCount);
    // Reading one of these does more than give the element its data, so it cannot be skipped.
    if (
      this.ownBindings ||
      tag.defaults ||
      attributes.some(isSchemaHint) ||
      isSignature(tag.namespace, tag.localName)
    )
      return undefined;
    const owners = attributes.map((attribute) => {
      if (attribute.name.declaredPrefix !== undefined) return undefined;
      const field = this.fieldOf(tag, attribute, element.data);
      return { element, attribute: attribute.name, field, slot: field.slot };
    });
    return new RepeatedElement(this.collector, this.ownerOf(element), owners);
  }

  holdLimit({ slot }: ElementData): number {
    return this.collector.holdLimit(slot);
  }

  whenLonger({ slot }: ElementData): 'stream' | 'skip' | 'refuse' {
    if (slot === undefined) return 'stream';
    if (!slot.isChecked || slot.hasEmbedded) return 'skip';
    return slot.streamsAs ? 'stream' : 'refuse';
  }

  tryTakeValue(data: ElementData, codes: Uint8Array, from: number, to: number): boolean {
    return this.collector.tryCount(data.slot, this.fields.current, data, codes, from, to);
  }

  tryTakeByStart({ open, codes, window }: Cursor<ElementData>, from: number, to: number): boolean {
    if (open.data.slot !== undefined || !startsAsProse(codes, from, to)) return false;
    return this.collector.tryCountUntyped(this.fields.current, Kind.StandIn, window.start + from);
  }

  plainValue(cursor: Cursor<ElementData>, from: number, to: number): void {
    this.collector.origin = cursor.window.start;
    if (!this.tryTakeValue(cursor.open.data, cursor.codes, from, to))
      this.collector.addPlain(cursor, this.ownerOf(cursor.open), from, to);
  }

  absentValue(cursor: Cursor<ElementData>, index: number): void {
    if (!this.tryTakeValue(cursor.open.data, cursor.codes, index, index))
      this.collector.addAbsent(cursor, this.ownerOf(cursor.open), index);
  }

  startValue(cursor: Cursor<ElementData>, index: number, isStreamed: boolean): void {
    const { data } = cursor.open;
    if (isStreamed) {
      if (data.slot) this.collector.count(data.slot);
      this.startPiece(data).opening = this.siteOf(cursor, index, index);
    } else this.assembly.begin(index, data.slot === undefined && this.collector.gathersFacts);
  }

  text({ codes, window }: Cursor<ElementData>, from: number, to: number): void {
    if (this.piece) this.piece.summary.add(codes, from, to, window.start);
    else this.assembly.addSource(window, from, to);
  }

  reference({ window }: Cursor<ElementData>, from: number, _to: number, text: string | undefined): void {
    if (text === undefined) this.spoil();
    else if (!this.piece) this.assembly.add(text);
    else {
      // Whatever a reference stands for is at the reference's own offset.
      const codes = toCodes(text);
      for (let index = 0; index < codes.length; index++) {
        this.piece.summary.add(codes, index, index + 1, window.start + from - index);
      }
    }
  }

  endValue(cursor: Cursor<ElementData>, index: number, isValue: boolean): void {
    if (!isValue) this.spoil();
    const { slot } = cursor.open.data;
    const { assembly, collector } = this;
    const field = this.fields.current;
    if (this.piece) {
      this.piece.end = cursor.window.start + index;
      this.piece = undefined;
    } else if (!assembly.isSpoiled) {
      const offset = cursor.window.start + assembly.start;
      if (slot ? collector.wants(slot, field) : !collector.tryCountUntyped(field, assembly.kind, offset))
        this.collector.add(this.siteOf(cursor, assembly.start, index), slot, assembly.text, false);
    }
  }

  private readAttribute(
    cursor: Cursor<ElementData>,
    tag: Tag,
    attribute: Attribute,
    data: ElementData,
  ): void {
    const { name, valueStart, valueEnd, form } = attribute;
    if (name.declaredPrefix !== undefined || form === ValueForm.Unreadable) return;
    const field = this.fieldOf(tag, attribute, data);
    const own = this.ownBindings?.get(cursor.window.start + valueStart);
    const slot = own ? new Slot(own) : field.slot;
    if (
      form === ValueForm.Plain &&
      this.collector.tryCount(slot, field, data, cursor.codes, valueStart, valueEnd)
    )
      return;
    this.readAttributeText(cursor, tag, attribute, data, slot, field);
  }

  /** The slow path. It is a method of its own so that V8 can inline the fast path above. */
  private readAttributeText(
    cursor: Cursor<ElementData>,
    tag: Tag,
    attribute: Attribute,
    data: ElementData,
    slot: Slot | undefined,
    field: Field,
  ): void {
    const { collector } = this;
    const { name, valueStart, valueEnd, form } = attribute;
    if (form !== ValueForm.Plain) {
      const kind = () =>
        startsAsProse(cursor.codes, valueStart, valueEnd) ? Kind.StandIn : kindOfText(tag.textOf(attribute)!);
      if (
        slot
          ? !collector.wants(slot, field)
          : collector.tryCountUntyped(field, kind(), collector.origin + valueStart)
      )
        return;
    }
    const element = openElement(cursor.open, tag.name, tag.namespaces, false, data);
    const owner = { element, attribute: name, field, slot };
    if (form === ValueForm.Plain) collector.addPlain(cursor, owner, valueStart, valueEnd);
    else
      collector.add(
        collector.siteOf(cursor, owner, valueStart, valueEnd),
        slot,
        tag.textOf(attribute)!,
        false,
      );
  }

  /** An attribute's field, with the slot that it has in this tag. */
  private fieldOf(tag: Tag, attribute: Attribute, { context }: ElementData): Field {
    const field = this.fields.child(this.fields.current, attribute.name, tag.namespaceOf(attribute), true);
    if (field.context !== context) {
      field.slot = context.attribute(attribute.name, field.namespace);
      field.context = context;
    }
    return field;
  }

  /** For the content of the element that was started last. */
  private ownerOf(element: OpenElement<ElementData>): ValueOwner {
    return { element, attribute: undefined, field: this.fields.current, slot: element.data.slot };
  }

  private siteOf(cursor: Cursor<ElementData>, from: number, to: number): Site {
    return this.collector.siteOf(cursor, this.ownerOf(cursor.open), from, to);
  }

  private startPiece({ slot }: ElementData): Piece {
    this.piece = new Piece(new BinarySummary(slot?.streamsAs ?? 'base64Binary'));
    this.collector.batch.pieces.push(this.piece);
    return this.piece;
  }

  /** One fault gives one finding: a value with faulty markup in it is not judged as well. */
  private spoil(): void {
    this.assembly.isSpoiled = true;
    if (this.piece) this.piece.isSpoiled = true;
  }
}

function isSchemaHint({ name }: Attribute): boolean {
  return /^(s|noNamespaceS)chemaLocation$/.test(name.localName);
}

function schemaAnchorOf(tag: Tag, origin: number): OffsetRange {
  const hint = tag.attributes.slice(0, tag.attributeCount).find(isSchemaHint);
  const [from, to] = hint ? [hint.nameStart, hint.nameEnd] : [tag.start + 1, tag.nameEnd];
  return { start: origin + from, end: origin + to };
}
