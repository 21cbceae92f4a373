import type { Severity } from '../../../../shared/src/problem.js';
import { byPosition } from '../../xml/value-edits.js';
import type { Stretch } from '../document/steps.js';
import type { Census } from '../facts/census.js';
import type { FactContext, Fold, StretchWith } from '../facts/fold.js';
import { INFERENCE, type InferenceFold } from '../facts/inference.js';
import { firstOfEachKey } from '../facts/said-once.js';
import type { SourceFinding } from '../findings/findings.js';
import { FACT_KINDS, type StepFacts } from './check-step.js';

/** A second pass, bound to the stretches of its document. */
export interface BoundPass {
  readonly severity: Severity;
  count(limit: number): number | undefined;
  findings(): Iterable<readonly SourceFinding[]>;
}

/** The facts of a step, and how far its text has moved since the scan. */
export interface PlacedFacts {
  readonly facts: StepFacts;
  readonly shift: number;
}

/** One fold for each kind of facts. */
export class Folds {
  private readonly folds: Fold<unknown>[];
  /** Lets only the first of the findings that are said once pass. */
  private isFirst = firstOfEachKey();

  constructor(private readonly context: FactContext) {
    this.folds = FACT_KINDS.map((kind) => kind.newFold(context));
  }

  get census(): Census {
    return (this.folds[FACT_KINDS.indexOf(INFERENCE)] as InferenceFold).census;
  }

  get inferredCount(): number {
    return this.folds.reduce((sum, { inferredCount = 0 }) => sum + inferredCount, 0);
  }

  /** Takes the next step of a streamed document, and gives the findings that it completes. */
  add(facts: StepFacts): SourceFinding[] {
    return this.inOrder(this.folds.flatMap((fold, order) => fold.add(facts[order], 0)));
  }

  /** After an edit, which has put `added` in the place of `removed`. Gives what `add` would have given for `all`. */
  replace(
    removed: readonly StepFacts[],
    added: readonly StepFacts[],
    all: readonly PlacedFacts[],
  ): SourceFinding[] {
    const findings: SourceFinding[] = [];
    for (const [order, kind] of FACT_KINDS.entries()) {
      const own = (list: readonly StepFacts[]) => list.map((facts) => facts[order]);
      if (added.length < all.length && this.folds[order].tryReplace?.(own(removed), own(added))) continue;
      const fold = (this.folds[order] = kind.newFold(this.context));
      for (let index = 0; index < all.length; index++) {
        const completed = fold.add(all[index].facts[order], all[index].shift);
        if (completed.length > 0) findings.push(...completed);
      }
    }
    this.isFirst = firstOfEachKey();
    return this.inOrder(findings);
  }

  finish(): SourceFinding[] {
    return this.folds.flatMap((fold) => fold.finish?.() ?? []);
  }

  /** The least that the second passes need of consecutive steps. */
  condense(earlier: StepFacts | undefined, facts: StepFacts): StepFacts {
    return this.folds.map((fold, order) => fold.secondPass?.condense?.(earlier?.[order], facts[order]));
  }

  /** The second passes that may have findings. */
  secondPasses(stretches: readonly (Stretch & PlacedFacts)[]): BoundPass[] {
    return this.folds.flatMap(({ secondPass }, order) => {
      const severity = secondPass?.severity;
      if (!severity) return [];
      const own = stretches.map(({ start, end, entry, shift, facts }): StretchWith<unknown> => ({
        start,
        end,
        entry,
        shift,
        facts: facts[order],
      }));
      return {
        severity,
        count: (limit) => secondPass.count(own, limit),
        findings: () => secondPass.findings(own),
      };
    });
  }

  private inOrder(findings: SourceFinding[]): SourceFinding[] {
    return findings.sort(byPosition).filter(this.isFirst);
  }
}
