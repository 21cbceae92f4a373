import { trimXmlSpace } from '../../../../shared/src/text/characters.js';
import { BinarySummary } from '../../../../shared/src/values/lexical/binary.js';
import type { SimpleType, TypeProblem } from '../../datatypes/simple-type.js';
import type { Binding } from '../../typing/typing.js';
import type { Name } from '../../xml/names.js';
import type { ExpandedName, NamespaceScope } from '../../xml/namespaces.js';
import type { OpenElement } from '../../xml/state.js';
import {
  editLinearValue,
  editValue,
  escapeValue,
  sourceRange,
  type Edit,
  type OffsetRange,
} from '../../xml/value-edits.js';
import { valueParts, type ValueSpan } from '../../xml/value-parts.js';
import type { Ignored, ElementData } from '../types/context.js';
import { binaryTypeOf } from '../types/slot.js';

export interface Site extends ValueSpan {
  readonly element: OpenElement<ElementData>;
  readonly attribute: Name | undefined;
  /** Tells its field, the same element or attribute at the same path, from every other. */
  readonly field: number;
  /** The element is written `<a/>`, and the span is its `/>`. */
  readonly isAbsent: boolean;
}

/** An attribute's value or an element's content. It reads its source, so it is void once that is edited. */
export abstract class Literal implements OffsetRange {
  /** It is too long to have been held: prefer `head` and `pieces` to `text`. */
  abstract readonly isLong: boolean;
  private isChecked = false;
  private found: TypeProblem | undefined = undefined;

  constructor(
    readonly site: Site,
    /** Only a search for all values gives literals without a type. */
    readonly binding: Binding | undefined,
  ) {}

  /** With references replaced and line ends normalized, and with the white space around it. */
  abstract get text(): string;

  /** The size of a valid binary value. */
  abstract get octets(): number | undefined;

  /** What is wrong with it, at offsets in the source. */
  get problem(): TypeProblem | undefined {
    if (!this.isChecked) this.found = this.check();
    this.isChecked = true;
    return this.found;
  }

  /** The same, at offsets in `text`. */
  get problemInText(): TypeProblem | undefined {
    return this.problem && this.binding!.type.check(this.text, this.namespaces);
  }

  get start(): number {
    return this.site.start;
  }

  get end(): number {
    return this.site.end;
  }

  /** As written: `ds:X509Certificate` or `@validUntil`. */
  get name(): string {
    const { attribute, element } = this.site;
    return attribute ? `@${attribute.text}` : element.name.text;
  }

  get localName(): string {
    const { attribute, element } = this.site;
    return (attribute ?? element.name).localName;
  }

  /** The elements from the root down to its own. */
  get path(): ExpandedName[] {
    const path: ExpandedName[] = [];
    for (let element = this.site.element; element.parent; element = element.parent) {
      path.push({
        namespace: element.name.namespaceIn(element.namespaces),
        localName: element.name.localName,
      });
    }
    return path.reverse();
  }

  get isInferred(): boolean {
    return this.binding?.source.kind === 'inferred';
  }

  get namespaces(): NamespaceScope {
    return this.site.element.namespaces;
  }

  get ignored(): Ignored | undefined {
    return this.site.element.data.ignored;
  }

  /** The type that gives a valid literal its meaning: for a union, the member that it matches. */
  get atomicType(): SimpleType | undefined {
    const type = this.binding?.type;
    return this.isLong ? type : type?.memberFor(this.text, this.namespaces);
  }

  /** A valid literal's built-in type and text, once a format's own spelling has been put into XSD's. */
  get asXsd(): { readonly builtIn: string; readonly text: string } {
    const type = this.atomicType!;
    return type.asXsd?.(this.text) ?? { builtIn: type.builtIn, text: this.text };
  }

  /** The text, a piece at a time. */
  abstract pieces(): Iterable<string>;

  head(length: number): string {
    let head = '';
    for (const piece of this.pieces()) {
      head += piece.slice(0, length - head.length);
      if (head.length === length) break;
    }
    return head;
  }

  /** Where a part of `text` is written. */
  rangeOf(from: number, to: number): OffsetRange {
    return this.site.isAbsent ? this : sourceRange(this.site, from, to);
  }

  /** The edits that make `text` its new text. */
  editsTo(text: string): Edit[] {
    const { site } = this;
    if (!site.isAbsent) return editValue(site, this.text, text);
    // A name outside ASCII could not be written in every encoding.
    if (text === '' || /[^ -~]/.test(this.name)) return [];
    return [{ start: site.start, end: site.end, text: `>${escapeValue(site, text, false)}</${this.name}>` }];
  }

  protected abstract check(): TypeProblem | undefined;
}

export class HeldLiteral extends Literal {
  readonly isLong = false;
  private octetCount: number | undefined = undefined;
  private foundInText: TypeProblem | undefined = undefined;

  constructor(
    site: Site,
    binding: Binding | undefined,
    private readonly value: string,
    /** Each character stands at its own offset from `start`. */
    private readonly isLinear: boolean,
  ) {
    super(site, binding);
  }

  get text(): string {
    return this.value;
  }

  get octets(): number | undefined {
    const { atomicType } = this;
    const type = atomicType && binaryTypeOf(atomicType);
    return type && (this.octetCount ??= BinarySummary.of(this.value, type).octets);
  }

  /** An empty element that stands for its default, and so has no value to explain or change. */
  get isDefaulted(): boolean {
    return this.binding?.allowsEmpty === true && trimXmlSpace(this.value) === '';
  }

  pieces(): Iterable<string> {
    return [this.value];
  }

  override get problemInText(): TypeProblem | undefined {
    return this.problem && this.foundInText;
  }

  override head(length: number): string {
    return this.value.slice(0, length);
  }

  override editsTo(text: string): Edit[] {
    return this.isLinear ? editLinearValue(this.site, this.value, text) : super.editsTo(text);
  }

  override rangeOf(from: number, to: number): OffsetRange {
    return this.isLinear ? { start: this.start + from, end: this.start + to } : super.rangeOf(from, to);
  }

  withBinding(binding: Binding): HeldLiteral {
    return new HeldLiteral(this.site, binding, this.value, this.isLinear);
  }

  /** Itself, or the literals inside it where its binding has those. */
  typedParts(): HeldLiteral[] {
    const embedded = this.binding?.embedded?.(this.value, this.namespaces);
    return embedded?.map(({ start, end, binding }) => new InnerLiteral(this, start, end, binding)) ?? [this];
  }

  protected check(): TypeProblem | undefined {
    const problem = this.isDefaulted ? undefined : this.binding?.type.check(this.value, this.namespaces);
    if (!problem) return undefined;
    this.foundInText = problem;
    const { start, end } = this.rangeOf(problem.start, problem.end);
    // Problems come in many shapes, which makes spreading one slow.
    const { code, message, severity, declaration, suggestions } = problem;
    return { code, message, start, end, severity, declaration, suggestions };
  }
}

/** A literal inside another's text, such as the base64 of a `data:` URI. */
class InnerLiteral extends HeldLiteral {
  private range: OffsetRange | undefined = undefined;

  constructor(
    private readonly outer: HeldLiteral,
    private readonly from: number,
    private readonly to: number,
    binding: Binding,
  ) {
    super(outer.site, binding, outer.text.slice(from, to), false);
  }

  override get start(): number {
    return (this.range ??= this.outer.rangeOf(this.from, this.to)).start;
  }

  override get end(): number {
    return (this.range ??= this.outer.rangeOf(this.from, this.to)).end;
  }

  override rangeOf(from: number, to: number): OffsetRange {
    return this.outer.rangeOf(this.from + from, this.from + to);
  }

  override editsTo(text: string): Edit[] {
    const { outer } = this;
    return outer.editsTo(outer.text.slice(0, this.from) + text + outer.text.slice(this.to));
  }
}

const CONTEXT_OF_FAULT = 40;

/** A binary value that was summarized as it streamed by. */
export class LongLiteral extends Literal {
  readonly isLong = true;

  constructor(
    site: Site,
    override readonly binding: Binding,
    readonly summary: BinarySummary,
  ) {
    super(site, binding);
  }

  get text(): string {
    return [...this.pieces()].join('');
  }

  get octets(): number {
    return this.summary.octets;
  }

  *pieces(): Generator<string> {
    for (const part of valueParts(this.site)) yield part.text;
  }

  protected check(): TypeProblem | undefined {
    const { source, start, end } = this.site;
    const fault = this.summary.fault((offset) => {
      const window = source.read(offset, Math.min(offset + CONTEXT_OF_FAULT, end));
      return window.text(0, window.length);
    });
    if (fault) {
      const code = this.summary.type === 'hexBinary' ? 'invalid-hex' : 'invalid-base64';
      // The fault counts characters, and one of them may take several units.
      const { length } = source.read(fault.start, Math.min(fault.end, end));
      return { code, message: fault.message, start: fault.start, end: fault.start + length };
    }
    const problem = this.binding.type.checkOctetCount(this.octets);
    return problem && { ...problem, start, end };
  }
}
