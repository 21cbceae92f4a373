import { isXmlSpace } from '../../../../shared/src/text/characters.js';
import { Screening } from '../../datatypes/simple-type.js';
import { Kind, kindOf } from '../../inference/kinds.js';
import { endsInOffset } from '../../rules/dates/screens.js';
import type { Binding } from '../../typing/typing.js';
import { Class, findClass } from '../../xml/character-classes.js';
import type { Cursor } from '../../xml/cursor.js';
import { XmlLimit } from '../../xml/limits.js';
import type { TextSource } from '../../xml/text-source.js';
import { HeldLiteral, type Site } from '../literals/literal.js';
import type { ElementData } from '../types/context.js';
import { Slot } from '../types/slot.js';
import { Batch, Want, type ScanRequest } from './batch.js';
import type { Field, FieldTracker } from './fields.js';
import { misspellingIn } from './misspellings.js';
import { PendingPeriod } from './pending-period.js';
import { tallyKey } from './tallies.js';
import { siteOf, type ValueOwner } from './value-owner.js';

/** Every date and duration fits in this, however small the sizes are. */
const SHORTEST_HOLD = 256;
const NEVER = 2 ** 29;

/**
 * Puts each value into the step's batch: as a count if its codes settle it, which is the fast path (`tryCount…`),
 * and else as a literal (`add…`). A `tryCount…` that returns false has changed nothing.
 */
export class ValueCollector {
  /** The sources that have typed something, by name. */
  readonly usedSources = new Map<string, Binding['source']>();
  batch = new Batch();
  /** The scan gathers what the folds need. */
  gathersFacts = true;
  /** The source offset of the codes that it is shown. */
  origin = 0;
  private want = Want.Findings;
  private chooses: ScanRequest['chooses'] = undefined;
  private countsAfter = NEVER;
  private uncheckedLimit = -1;
  private untypedLimit = -1;
  private readonly period: PendingPeriod;

  constructor(
    private readonly source: TextSource,
    private readonly fields: FieldTracker,
    private readonly longValue: number,
  ) {
    this.period = new PendingPeriod(source);
  }

  beginStep({ want, chooses, uncheckedLimit = -1, countsAfter = NEVER }: ScanRequest): void {
    this.countsAfter = countsAfter;
    this.want = want;
    this.gathersFacts = want <= Want.FindingsAndHints;
    this.chooses = chooses;
    this.uncheckedLimit = uncheckedLimit;
    this.untypedLimit =
      want === Want.NotCanonical ? -1 : Math.max(uncheckedLimit, this.longValue, SHORTEST_HOLD);
    this.batch = new Batch();
  }

  endStep(): Batch {
    this.period.flush(this.batch);
    this.batch.tallies = this.fields.tallies;
    return this.batch;
  }

  /** The values that follow are this element's, in a window that starts at `origin`. */
  startElement(depth: number, field: Field, origin: number): void {
    this.fields.enter(depth, field);
    this.origin = origin;
    this.batch.hasElement = true;
  }

  /** Up to what length an element's value is wanted in one piece; -1 if it is not wanted. */
  holdLimit(slot: Slot | undefined): number {
    if (slot === undefined) return this.untypedLimit;
    if (!slot.isChecked) return this.uncheckedLimit;
    return slot.streamsAs === undefined ? XmlLimit.ValueLength : this.longValue;
  }

  /** For a value that reads the same as its source. */
  tryCount(
    slot: Slot | undefined,
    field: Field,
    data: ElementData,
    codes: Uint8Array,
    from: number,
    to: number,
  ): boolean {
    if (slot === undefined) return this.tryCountUntyped(field, kindOf(codes, from, to), this.origin + from);
    if (!slot.isChecked || this.want >= Want.Chosen) return !this.isChosen(field, undefined);
    if (this.want !== Want.NotCanonical || slot.canonicalizes)
      return slot.isScreened && this.tryCountScreened(slot, field, data, codes, from, to);
    this.count(slot);
    return true;
  }

  /** For a value without a type whose source starts at `offset`. */
  tryCountUntyped(field: Field, kind: Kind, offset: number): boolean {
    if (!this.gathersFacts) return !this.isChosen(field, kind);
    if (kind !== Kind.Empty) this.fields.count(field, kind, offset);
    return true;
  }

  /** Whether a typed value that cannot be judged from its codes has to become a literal. */
  wants(slot: Slot, field: Field): boolean {
    return (slot.isChecked && this.want < Want.Chosen) || this.isChosen(field, undefined);
  }

  /** For a value that reads the same as its source, and that `tryCount` has left. */
  addPlain(cursor: Cursor<ElementData>, owner: ValueOwner, from: number, to: number): void {
    const { slot, field, element } = owner;
    const { codes } = cursor;
    const mayWait = slot?.isScreenedEndpoint && this.gathersFacts && this.period.hasRoomFor(codes, from, to);
    if (mayWait && this.tryCountScreened(slot, field, element.data, codes, from, to)) {
      this.period.add(this.batch, cursor, owner, from, to);
    } else {
      const text = cursor.window.text(from, to);
      this.add(this.siteOf(cursor, owner, from, to), slot, text, text.length === to - from);
    }
  }

  /** The value of an element written as `<a/>`, whose `/>` is at `index`. */
  addAbsent(cursor: Cursor<ElementData>, owner: ValueOwner, index: number): void {
    this.add({ ...this.siteOf(cursor, owner, index, index + 2), isAbsent: true }, owner.slot, '', false);
  }

  /** `isLinear`: each character of `text` stands at its own offset in the site. */
  add(site: Site, slot: Slot | undefined, text: string, isLinear: boolean): void {
    const { batch } = this;
    if (slot?.isChecked) this.count(slot);
    const whole = new HeldLiteral(site, slot?.binding, text, isLinear);
    if (slot?.period && !whole.isDefaulted) {
      this.period.flush(batch);
      batch.endpoints.push({ literal: whole, closedDepth: batch.takeClosedDepth() });
    }
    for (const literal of whole.typedParts()) {
      if (literal !== whole) this.count(new Slot(literal.binding!));
      if (!literal.isDefaulted) batch.literals.push(literal);
    }
  }

  siteOf({ window, prolog }: Cursor<ElementData>, owner: ValueOwner, from: number, to: number): Site {
    return siteOf(this.source, prolog, owner, window.start + from, window.start + to);
  }

  count(slot: Slot): void {
    if (slot.hasEmbedded) return;
    this.batch.literalCount++;
    if (slot.isUsed) return;
    slot.isUsed = true;
    this.usedSources.set(slot.binding.source.name, slot.binding.source);
  }

  private isChosen(field: Field, kind: Kind | undefined): boolean {
    return this.want === Want.All || (this.chooses?.(field.key, kind) ?? false);
  }

  private tryCountScreened(
    slot: Slot,
    field: Field,
    data: ElementData,
    codes: Uint8Array,
    from: number,
    to: number,
  ): boolean {
    const screening = slot.type.screen(codes, from, to);
    if (screening === Screening.Unsure) return this.tryCountFault(slot, data, codes, from, to);
    if (slot.meetsDemands?.(codes, from, to) === false) return false;
    const { want } = this;
    if (want !== Want.Findings) {
      if (screening === Screening.Clean) {
        // Canonicalizing also takes away the white space around a value.
        if (want === Want.NotCanonical && findClass(codes, from, to, Class.Space) < to) return false;
      } else if (slot.canonicalizes) {
        if (want !== Want.FindingsAndHintCount || !slot.hintsAreCountable || data.ignored !== undefined)
          return false;
        this.batch.hints.add(spellingKey(field.key, codes, from, to), this.origin + from);
      }
    }
    this.count(slot);
    return true;
  }

  private tryCountFault(slot: Slot, data: ElementData, codes: Uint8Array, from: number, to: number): boolean {
    const code = this.batch.literals.length >= this.countsAfter && misspellingIn(slot, data, codes, from, to);
    if (!code) return false;
    this.batch.countedFaults.push(code);
    this.count(slot);
    return true;
  }
}

/** The tally key of a value that is not canonical. One with an offset is kept apart, as that may mean something to the writer. */
export function spellingKey(field: number, codes: Uint8Array, start: number, end: number): number {
  while (end > start && isXmlSpace(codes[end - 1])) end--;
  return tallyKey(field, endsInOffset(codes, start, end) ? 1 : 0);
}
