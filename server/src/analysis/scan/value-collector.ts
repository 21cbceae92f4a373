import { Screening } from '../../datatypes/simple-type.js';
import { Kind, kindOf } from '../../inference/kinds.js';
import type { Binding } from '../../typing/typing.js';
import { Class, findClass } from '../../xml/character-classes.js';
import { XmlLimit } from '../../xml/limits.js';
import { Batch, Want, type ScanRequest } from './batch.js';
import type { ElementData } from './element-data.js';
import type { Field, FieldTracker } from './fields.js';
import { misspellingIn } from './misspellings.js';
import { spellingCell } from '../facts/shared-spellings.js';
import type { Slot } from '../types/slot.js';

/** Every date and duration fits in this, however small the sizes are. */
const SHORTEST_HOLD = 256;
const NEVER = 2 ** 29;

/** Decides from their codes which values a scan hands over, and counts the others. */
export class ValueSieve {
  /** The sources that have typed something, by name. */
  readonly usedSources = new Map<string, Binding['source']>();
  batch = new Batch();
  want = Want.Suspects;
  /** The scan gathers the facts across values. */
  gathers = true;
  /** The source offset of the codes that it is shown. */
  origin = 0;
  private chooses: ScanRequest['chooses'] = undefined;
  private countsAfter = NEVER;
  private uncheckedLimit = -1;
  private untypedLimit = -1;

  constructor(
    private readonly fields: FieldTracker,
    private readonly longValue: number,
  ) {}

  begin({ want, chooses, uncheckedLimit = -1, countsAfter = NEVER }: ScanRequest): Batch {
    this.countsAfter = countsAfter;
    this.want = want;
    this.gathers = want <= Want.SuspectsAndHints;
    this.chooses = chooses;
    this.uncheckedLimit = uncheckedLimit;
    this.untypedLimit =
      want === Want.NotCanonical ? -1 : Math.max(uncheckedLimit, this.longValue, SHORTEST_HOLD);
    return (this.batch = new Batch());
  }

  /** The values that follow are this element's, in a window that starts at `origin`. */
  startElement(depth: number, field: Field, origin: number): void {
    const { batch } = this;
    this.fields.enter(depth, field);
    this.origin = origin;
    if (depth < batch.shallowestStart) batch.shallowestStart = depth;
    batch.hasElement = true;
  }

  /** Up to what length an element's value is wanted in one piece; -1 if it is not wanted. */
  holdLimit(slot: Slot | undefined): number {
    if (slot === undefined) return this.untypedLimit;
    if (!slot.isChecked) return this.uncheckedLimit;
    return slot.streamsAs === undefined ? XmlLimit.ValueLength : this.longValue;
  }

  /** For a value without a type whose source starts at `offset`. If it need only be counted, it has been. */
  passesOverKind(field: Field, kind: Kind, offset: number): boolean {
    if (!this.gathers) return !this.asksFor(field, kind);
    if (kind !== Kind.Empty) this.fields.count(field, kind, offset);
    return true;
  }

  /** For a value that reads the same as its source. If it need only be counted, it has been. */
  passesOver(
    slot: Slot | undefined,
    field: Field,
    data: ElementData,
    codes: Uint8Array,
    from: number,
    to: number,
  ): boolean {
    if (slot === undefined) return this.passesOverKind(field, kindOf(codes, from, to), this.origin + from);
    if (!slot.isChecked || this.want >= Want.Chosen) return !this.asksFor(field, undefined);
    if (this.want !== Want.NotCanonical || slot.canonicalizes)
      return slot.isScreened && this.passesOverSound(slot, field, data, codes, from, to);
    this.count(slot);
    return true;
  }

  /** Whether its codes show that nothing is to be said of a typed value by itself. Then it has been counted. */
  passesOverSound(
    slot: Slot,
    field: Field,
    data: ElementData,
    codes: Uint8Array,
    from: number,
    to: number,
  ): boolean {
    const screening = slot.type.screen(codes, from, to);
    if (screening === Screening.Unsure) return this.passesOverFault(slot, data, codes, from, to);
    if (slot.meetsDemands?.(codes, from, to) === false) return false;
    if (
      this.want !== Want.Suspects &&
      !this.passesOverSpelling(slot, screening, field, data, codes, from, to)
    )
      return false;
    this.count(slot);
    return true;
  }

  /** Whether a typed literal that cannot be judged from its codes has to be handed over. */
  needs(slot: Slot, field: Field): boolean {
    return (slot.isChecked && this.want < Want.Chosen) || this.asksFor(field, undefined);
  }

  count(slot: Slot): void {
    if (slot.hasEmbedded) return;
    this.batch.literalCount++;
    if (slot.isUsed) return;
    slot.isUsed = true;
    this.usedSources.set(slot.binding.source.name, slot.binding.source);
  }

  private asksFor(field: Field, kind: Kind | undefined): boolean {
    return this.want === Want.All || (this.chooses?.(field.key, kind) ?? false);
  }

  private passesOverFault(
    slot: Slot,
    data: ElementData,
    codes: Uint8Array,
    from: number,
    to: number,
  ): boolean {
    const code = this.batch.literals.length >= this.countsAfter && misspellingIn(slot, data, codes, from, to);
    if (!code) return false;
    this.batch.countedFaults.push(code);
    this.count(slot);
    return true;
  }

  private passesOverSpelling(
    slot: Slot,
    screening: Screening,
    field: Field,
    data: ElementData,
    codes: Uint8Array,
    from: number,
    to: number,
  ): boolean {
    const { want } = this;
    if (screening === Screening.Clean)
      return want !== Want.NotCanonical || findClass(codes, from, to, Class.Space) === to;
    if (!slot.canonicalizes) return true;
    if (want !== Want.SuspectsAndHintCount || !slot.hintsAreCountable || data.ignored !== undefined)
      return false;
    this.batch.addHint(spellingCell(field.key, codes, from, to), this.origin + from);
    return true;
  }
}
