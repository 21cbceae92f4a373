import { Evidence, hasKind } from '../../inference/evidence.js';
import { Kind } from '../../inference/kinds.js';
import { Want, type ScanRequest } from '../scan/batch.js';
import { fieldOfCell, kindOfCell, Tally, type Tallies } from '../scan/fields.js';

/** The values of a whole document, counted by field and kind: the sum of its steps' tallies. */
export class FieldCounts {
  /** A field has been left out. From then on, which fields are kept depends on the order of adding. */
  isFull = false;
  protected readonly byField = new Map<number, number[]>();
  /** The values of the fields that were left out. */
  protected readonly others = noCounts();

  constructor(private readonly mostFields: number) {}

  add(tallies: Tallies, sign: 1 | -1 = 1): void {
    const { byField } = this;
    for (let index = 0; index < tallies.length; index += Tally.Length) {
      const field = fieldOfCell(tallies[index]);
      let counts = byField.get(field);
      if (!counts && byField.size < this.mostFields) byField.set(field, (counts = noCounts()));
      if (counts) this.changed?.(field);
      else this.isFull = true;
      (counts ?? this.others)[kindOfCell(tallies[index])] += sign * tallies[index + Tally.Count];
      if (sign < 0 && counts?.every((count) => count === 0)) byField.delete(field);
    }
  }

  /** Nothing, for a field that was left out. */
  countOf(cell: number): number | undefined {
    return this.byField.get(fieldOfCell(cell))?.[kindOfCell(cell)];
  }

  /** Each field's counts by kind. */
  values(): Iterable<readonly number[]> {
    return this.byField.values();
  }

  protected changed?(field: number): void;
}

function noCounts(): number[] {
  return new Array<number>(Kind.Empty).fill(0);
}

/** The counts of the values without a type, and what each field's say. Call `settle` after adding. */
export class Census extends FieldCounts {
  /** It rises whenever other values may have become suspect, or ceased to be. */
  revision = 0;
  private readonly evidence = new Map<number, Evidence>();
  private readonly unsettled = new Set<number>();
  private inferredInFields = 0;
  private doubtingFields = 0;

  /** Asks a scan for the values that need a closer look. */
  readonly doubtedValues: ScanRequest = {
    want: Want.Chosen,
    chooses: (field, kind) => kind !== undefined && this.doubts(field, kind),
  };

  /** How many valid values get a type. */
  get inferredCount(): number {
    const alone = this.others.map((count, kind) =>
      hasKind(Evidence.alone(kind).inferred, kind) ? count : 0,
    );
    return alone.reduce((sum, count) => sum + count, this.inferredInFields);
  }

  get hasDoubts(): boolean {
    const isDoubted = (count: number, kind: Kind) => count > 0 && Evidence.alone(kind).doubted !== 0;
    return this.doubtingFields > 0 || this.others.some(isDoubted);
  }

  /** A value that has not been counted, or whose field was left out, is judged alone. */
  evidenceFor(field: number, kind: Kind): Evidence {
    const evidence = this.evidence.get(field);
    return evidence?.countOf(kind) ? evidence : Evidence.alone(kind);
  }

  doubts(field: number, kind: Kind): boolean {
    return hasKind(this.evidenceFor(field, kind).doubted, kind);
  }

  /** Brings the evidence up to date, in time that depends only on how many fields have changed. */
  settle(): void {
    for (const field of this.unsettled) {
      const before = this.evidence.get(field);
      const after = Evidence.of(this.byField.get(field));
      if (after) this.evidence.set(field, after);
      else this.evidence.delete(field);
      this.inferredInFields += (after?.inferredCount ?? 0) - (before?.inferredCount ?? 0);
      this.doubtingFields += (after?.doubted ? 1 : 0) - (before?.doubted ? 1 : 0);
      if ((after?.stance ?? 0) !== (before?.stance ?? 0)) this.revision++;
    }
    this.unsettled.clear();
  }

  protected override changed(field: number): void {
    this.unsettled.add(field);
  }
}
