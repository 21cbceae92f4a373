// Whatever depends on more than one value is a fact. Each step of the scan yields facts, and a fold joins them.
import type { Severity } from '../../../../shared/src/problem.js';
import type { Stretch } from '../document/steps.js';
import type { TypedDocument } from '../document/typed-document.js';
import type { SourceFinding } from '../findings/findings.js';
import type { Batch } from '../scan/batch.js';

/** Values that are not canonical get no hint, a hint each, or one for all of a field that are spelled alike. */
export type HintMode = 'none' | 'each' | 'shared';

export interface FactContext {
  readonly document: TypedDocument;
  readonly hintMode: HintMode;
}

/** One kind of facts. `said-once.ts` is the smallest example, and `pipeline/check-step.ts` lists them all. */
export interface FactKind<Facts> {
  /**
   * What one step knows, or `undefined` if the fold need not see it. It depends only on that step, and an open document keeps it, so it is small. `findings` has
   * the step's own so far: add those that lie within the step, and take out those that the fold will give.
   */
  gather(context: FactContext, batch: Batch, findings: SourceFinding[]): Facts | undefined;
  newFold(context: FactContext): Fold<Facts>;
}

export interface Fold<Facts> {
  /** Takes the next step's facts, whose text has moved by `shift` since the scan. Gives the findings that they complete. */
  add(facts: Facts, shift: number): readonly SourceFinding[];
  /** The findings that only the end of the document settles. It changes nothing, as an open document asks for each report. */
  finish?(): readonly SourceFinding[];
  /**
   * Fast path after an edit, for a fold whose `add` gives no findings: some neighbouring steps have given way to
   * others. If it is missing or returns false, a new fold is given all the steps.
   */
  tryReplace?(removed: readonly Facts[], added: readonly Facts[]): boolean;
  /** How many values it has inferred a type for. */
  readonly inferredCount?: number;
  readonly secondPass?: SecondPass<Facts>;
}

/** For findings that rest on the totals of the whole document. It scans again only the stretches that have some. */
export interface SecondPass<Facts> {
  /** The severity of all its findings; `undefined` if there can be none, and the pass is then skipped. */
  readonly severity: Severity | undefined;
  /** How many there are; `undefined` if finding out would take `document.scannedLength` past `limit`. */
  count(stretches: readonly StretchWith<Facts>[], limit: number): number | undefined;
  /** In document order, a few at a time. */
  findings(stretches: readonly StretchWith<Facts>[]): Iterable<readonly SourceFinding[]>;
  /**
   * Merges a step's facts into those of the steps before it, keeping only what this pass needs. A streamed check keeps
   * nothing else, so a pass that may run there must have it.
   */
  condense?(earlier: Facts | undefined, facts: Facts): Facts;
}

/** A stretch at its present place. */
export interface PlacedStretch extends Stretch {
  /** How far its text has moved since the scan. */
  readonly shift: number;
}

export interface StretchWith<Facts> {
  readonly stretch: PlacedStretch;
  readonly facts: Facts;
}

export const NO_FINDINGS: readonly SourceFinding[] = [];

/** An open document keeps a stretch's findings only up to this many, unless they are asked for. So a million faults take little memory. */
export const FINDINGS_KEPT = 4;

/** Takes the findings that pass a test out of the list, and gives them. */
export function takeOut(
  findings: SourceFinding[],
  test: (finding: SourceFinding) => boolean,
): readonly SourceFinding[] {
  if (!findings.some(test)) return NO_FINDINGS;
  const all = findings.splice(0);
  for (const finding of all) if (!test(finding)) findings.push(finding);
  return all.filter(test);
}
