import { Evidence, hasKind } from '../../inference/evidence.js';
import { Kind } from '../../inference/kinds.js';
import { Want, type ScanRequest } from '../scan/batch.js';
import { fieldOfKey, keysOf, kindOfKey, Tally, type Tallies } from '../scan/tallies.js';

/** The values of a whole document, counted by field and kind: the sum of its steps' tallies. */
export class FieldCounts {
  /** A field has been left out. From then on, which fields are kept depends on the order of adding. */
  private isFull = false;
  protected readonly byField = new Map<number, number[]>();
  /** The values of the fields that were left out. */
  protected readonly others = noCounts();

  constructor(private readonly mostFields: number) {}

  add(tallies: Tallies, sign: 1 | -1 = 1): void {
    const { byField } = this;
    for (let index = 0; index < tallies.length; index += Tally.Length) {
      const field = fieldOfKey(tallies[index]);
      let counts = byField.get(field);
      if (!counts && byField.size < this.mostFields) byField.set(field, (counts = noCounts()));
      if (counts) this.changed?.(field);
      else this.isFull = true;
      (counts ?? this.others)[kindOfKey(tallies[index])] += sign * tallies[index + Tally.Count];
      if (sign < 0 && counts?.every((count) => count === 0)) byField.delete(field);
    }
  }

  /** If it returns false, these counts are no longer of use: past their limit, only a count of all says which fields they keep. */
  tryReplace(removed: readonly Tallies[], added: readonly Tallies[]): boolean {
    const wasFull = this.isFull;
    if (wasFull && fieldOrderOf(removed) !== fieldOrderOf(added)) return false;
    for (const tallies of added) this.add(tallies);
    if (this.isFull !== wasFull) return false;
    for (const tallies of removed) this.add(tallies, -1);
    return true;
  }

  /** Nothing, for a field that was left out. */
  countOf(key: number): number | undefined {
    return this.byField.get(fieldOfKey(key))?.[kindOfKey(key)];
  }

  /** Each field's counts by kind. */
  values(): Iterable<readonly number[]> {
    return this.byField.values();
  }

  protected changed?(field: number): void;
}

/** In the order in which they first come. */
function fieldOrderOf(steps: readonly Tallies[]): string {
  return [...new Set(steps.flatMap(keysOf).map(fieldOfKey))].join();
}

function noCounts(): number[] {
  return new Array<number>(Kind.Empty).fill(0);
}

let lastRevision = 0;

/** The counts of the values without a type, and what each field's say. Call `settle` after adding. */
export class Census extends FieldCounts {
  /** Cache key: it changes whenever other values may have become outliers, or ceased to be. No two censuses share one. */
  revision = ++lastRevision;
  private readonly evidence = new Map<number, Evidence>();
  private readonly unsettled = new Set<number>();
  private inferredInFields = 0;
  private fieldsWithCandidates = 0;

  /** Asks a scan for the values that may be outliers. */
  readonly candidateRequest: ScanRequest = {
    want: Want.Chosen,
    chooses: (field, kind) => kind !== undefined && this.mayBeOutlier(field, kind),
  };

  /** How many valid values get a type. */
  get inferredCount(): number {
    const alone = this.others.map((count, kind) =>
      hasKind(Evidence.alone(kind).inferred, kind) ? count : 0,
    );
    return alone.reduce((sum, count) => sum + count, this.inferredInFields);
  }

  get hasCandidates(): boolean {
    const isCandidate = (count: number, kind: Kind) => count > 0 && Evidence.alone(kind).candidates !== 0;
    return this.fieldsWithCandidates > 0 || this.others.some(isCandidate);
  }

  /** A value that has not been counted, or whose field was left out, is judged alone. */
  evidenceFor(field: number, kind: Kind): Evidence {
    const evidence = this.evidence.get(field);
    return evidence?.countOf(kind) ? evidence : Evidence.alone(kind);
  }

  mayBeOutlier(field: number, kind: Kind): boolean {
    return hasKind(this.evidenceFor(field, kind).candidates, kind);
  }

  /** Brings the evidence up to date, in time that depends only on how many fields have changed. */
  settle(): void {
    for (const field of this.unsettled) {
      const before = this.evidence.get(field);
      const after = Evidence.of(this.byField.get(field));
      if (after) this.evidence.set(field, after);
      else this.evidence.delete(field);
      this.inferredInFields += (after?.inferredCount ?? 0) - (before?.inferredCount ?? 0);
      this.fieldsWithCandidates += (after?.candidates ? 1 : 0) - (before?.candidates ? 1 : 0);
      if ((after?.cacheKey ?? 0) !== (before?.cacheKey ?? 0)) this.revision = ++lastRevision;
    }
    this.unsettled.clear();
  }

  protected override changed(field: number): void {
    this.unsettled.add(field);
  }
}
