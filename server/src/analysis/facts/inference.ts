import type { Severity } from '../../../../shared/src/problem.js';
import { Kind } from '../../inference/kinds.js';
import { steps } from '../document/steps.js';
import type { TypedDocument } from '../document/typed-document.js';
import { moved, type SourceFinding } from '../findings/findings.js';
import { fieldOfKey, keysOf, kindOfKey, Tally, TallyBuilder, type Tallies } from '../scan/tallies.js';
import { Census } from './census.js';
import {
  FINDINGS_KEPT,
  NO_FINDINGS,
  type FactKind,
  type Fold,
  type PlacedStretch,
  type SecondPass,
  type StretchWith,
} from './fold.js';
import { outliersAmong, peerDescriber, type Outlier } from './inferred-types.js';

/** A step's values without a type, counted by field and kind; and a cache of which of them are outliers. */
class FieldFacts {
  /** The census's revision when the cache was last known to hold. */
  revision = 0;
  /** What the outliers were worked out from; '' if there can be none. */
  cacheKey = '';
  outlierCount = 0;
  /** Kept when they are few or have been asked for, at the offsets that they had in the scan. */
  outliers: readonly Outlier[] | undefined = undefined;

  constructor(readonly tallies: Tallies) {}
}

type FieldStretch = StretchWith<FieldFacts>;

/** A value that differs from the other values of its field, such as one misspelt date among many valid ones. */
export const INFERENCE: FactKind<FieldFacts> = {
  gather: (_context, { tallies }) => (tallies.length > 0 ? new FieldFacts(tallies) : undefined),
  newFold: ({ document }) => new InferenceFold(document),
};

export class InferenceFold implements Fold<FieldFacts>, SecondPass<FieldFacts> {
  readonly secondPass = this;
  private readonly counts: Census;
  private outlierCount = 0;

  constructor(private readonly document: TypedDocument) {
    this.counts = new Census(document.sizes.fields);
  }

  get census(): Census {
    this.counts.settle();
    return this.counts;
  }

  get inferredCount(): number {
    return this.census.inferredCount + this.outlierCount;
  }

  get severity(): Severity | undefined {
    return this.census.hasCandidates ? this.document.severityOf('suspect-value') : undefined;
  }

  add({ tallies }: FieldFacts): readonly SourceFinding[] {
    this.counts.add(tallies);
    return NO_FINDINGS;
  }

  tryReplace(removed: readonly FieldFacts[], added: readonly FieldFacts[]): boolean {
    this.outlierCount = 0;
    return this.counts.tryReplace(
      removed.map(({ tallies }) => tallies),
      added.map(({ tallies }) => tallies),
    );
  }

  count(stretches: readonly FieldStretch[], limit: number): number | undefined {
    const { revision } = this.census;
    let count = 0;
    for (let index = 0; index < stretches.length; index++) {
      const { stretch, facts } = stretches[index];
      const cacheKey = facts.revision === revision ? facts.cacheKey : this.cacheKeyOf(facts);
      if (cacheKey !== facts.cacheKey) {
        if (this.document.scannedLength >= limit) return undefined;
        const outliers = cacheKey === '' ? [] : this.outliersToKeep(stretch);
        facts.outlierCount = outliers.length;
        facts.outliers = outliers.length <= FINDINGS_KEPT ? outliers : undefined;
        facts.cacheKey = cacheKey;
      }
      facts.revision = revision;
      count += facts.outlierCount;
    }
    return (this.outlierCount = count);
  }

  *findings(stretches: readonly FieldStretch[]): Generator<SourceFinding[]> {
    const { census } = this;
    const describe = peerDescriber(this.document, census, firstValueFinder(stretches));
    const mayHaveSome = ({ facts }: FieldStretch) =>
      facts.revision !== census.revision || facts.outlierCount > 0;
    for (const { stretch, facts } of stretches.filter(mayHaveSome)) {
      if (facts.revision === census.revision) {
        facts.outliers ??= this.outliersToKeep(stretch);
        yield facts.outliers.map((outlier) => describe(moved(outlier, stretch.shift)));
      } else if (this.cacheKeyOf(facts) !== '') {
        // They have not been counted, as in a streamed check. Then none is kept, and each comes with its literal.
        for (const outliers of this.outliersIn(stretch)) {
          this.outlierCount += outliers.length;
          yield outliers.map(describe);
        }
      }
    }
  }

  /** The fields that the census has left out share one key for each kind, so that endless fields fill no memory. */
  condense(earlier: FieldFacts | undefined, { tallies }: FieldFacts): FieldFacts {
    const builder = new TallyBuilder();
    for (const list of [earlier?.tallies ?? [], tallies]) {
      for (let index = 0; index < list.length; index += Tally.Length) {
        const key = list[index];
        const kind = kindOfKey(key);
        if (kind > Kind.Duration && kind < Kind.Near) continue;
        builder.add(
          this.counts.countOf(key) === undefined ? kind : key,
          list[index + Tally.First],
          list[index + Tally.Count],
        );
      }
    }
    return new FieldFacts(builder.tallies);
  }

  private cacheKeyOf({ tallies }: FieldFacts): string {
    const { counts } = this;
    let cacheKey = '';
    for (let index = 0; index < tallies.length; index += Tally.Length) {
      const kind = kindOfKey(tallies[index]);
      const field = fieldOfKey(tallies[index]);
      if (kind >= Kind.Near && counts.mayBeOutlier(field, kind))
        cacheKey += `${index}:${counts.evidenceFor(field, kind).cacheKey} `;
    }
    return cacheKey;
  }

  private *outliersIn(stretch: PlacedStretch): Generator<Outlier[]> {
    const { document, counts } = this;
    for (const { batch } of steps(document, counts.candidateRequest, stretch))
      yield outliersAmong(document, counts, batch.literals);
  }

  private outliersToKeep(stretch: PlacedStretch): Outlier[] {
    return [...this.outliersIn(stretch)].flat().map((outlier) => moved(outlier, -stretch.shift));
  }
}

/** Tells where the first value with a key starts. All the questions together walk the stretches once at most. */
function firstValueFinder(stretches: readonly FieldStretch[]): (key: number) => number {
  const firsts = new Map<number, number>();
  let next = 0;
  return (key) => {
    while (!firsts.has(key)) {
      const { stretch, facts } = stretches[next++];
      for (const [order, each] of keysOf(facts.tallies).entries()) {
        if (!firsts.has(each))
          firsts.set(each, facts.tallies[order * Tally.Length + Tally.First] + stretch.shift);
      }
    }
    return firsts.get(key)!;
  };
}
