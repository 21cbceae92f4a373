import type { Severity } from '../../../../shared/src/problem.js';
import { byPosition } from '../../xml/value-edits.js';
import type { Census } from '../facts/census.js';
import type { FactContext, Fold, PlacedStretch, StretchWith } from '../facts/fold.js';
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

export interface StretchWithAllFacts extends PlacedStretch {
  readonly facts: StepFacts;
}

/** One fold for each kind of facts. */
export class Folds {
  private readonly folds: Fold<unknown>[];
  /** For each kind, an entry for each stretch that is kept; `undefined` where that has no such facts. */
  private readonly kept: (StretchWith<unknown> | undefined)[][] = FACT_KINDS.map(() => []);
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

  /**
   * Takes the next step of a streamed document, and gives the findings that it completes. The step is kept only as a
   * part of `stretch`, which is the one of the step before or a new one, and only as far as a second pass needs it.
   */
  add(facts: StepFacts, stretch: PlacedStretch): SourceFinding[] {
    const findings = this.folds.flatMap((fold, order) => {
      if (facts[order] === undefined) return [];
      const completed = fold.add(facts[order], 0);
      const kept = this.kept[order];
      if (fold.secondPass?.condense) {
        const earlier = kept.at(-1)?.stretch === stretch ? kept.pop() : undefined;
        kept.push({ stretch, facts: fold.secondPass.condense(earlier?.facts, facts[order]) });
      }
      return completed;
    });
    return this.inOrder(findings);
  }

  /** In an open document, `count` stretches from `index` on have given way to `added`. Gives the findings of all. */
  replace(index: number, count: number, added: readonly StretchWithAllFacts[]): SourceFinding[] {
    const findings: SourceFinding[] = [];
    const factsOf = (entries: readonly (StretchWith<unknown> | undefined)[]) =>
      entries.filter(isDefined).map(({ facts }) => facts);
    for (const [order, kind] of FACT_KINDS.entries()) {
      const before = this.kept[order];
      const entries = added.map((stretch) =>
        stretch.facts[order] === undefined ? undefined : { stretch, facts: stretch.facts[order] },
      );
      const all = (this.kept[order] = before.slice(0, index).concat(entries, before.slice(index + count)));
      const removed = before.slice(index, index + count);
      if (count < before.length && this.folds[order].tryReplace?.(factsOf(removed), factsOf(entries)))
        continue;
      this.folds[order] = kind.newFold(this.context);
      addAll(this.folds[order], all, findings);
    }
    this.isFirst = firstOfEachKey();
    return this.inOrder(findings);
  }

  finish(): SourceFinding[] {
    return this.folds.flatMap((fold) => fold.finish?.() ?? []);
  }

  /** The second passes that may have findings. */
  secondPasses(): BoundPass[] {
    return this.folds.flatMap(({ secondPass }, order) => {
      const severity = secondPass?.severity;
      if (!severity) return [];
      const stretches = this.kept[order].filter(isDefined);
      return {
        severity,
        count: (limit) => secondPass.count(stretches, limit),
        findings: () => secondPass.findings(stretches),
      };
    });
  }

  private inOrder(findings: SourceFinding[]): SourceFinding[] {
    return findings.sort(byPosition).filter(this.isFirst);
  }
}

function addAll(
  fold: Fold<unknown>,
  entries: readonly (StretchWith<unknown> | undefined)[],
  findings: SourceFinding[],
): void {
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index];
    if (entry === undefined) continue;
    const completed = fold.add(entry.facts, entry.stretch.shift);
    if (completed.length > 0) findings.push(...completed);
  }
}

function isDefined<Item>(item: Item | undefined): item is Item {
  return item !== undefined;
}
