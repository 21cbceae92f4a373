// The one pipeline: scan a step -> its own findings and its facts -> the folds -> the other findings.
import { gathered } from '../../../../shared/src/lists.js';
import { byPosition } from '../../xml/value-edits.js';
import type { FactContext, FactKind } from '../facts/fold.js';
import { INFERENCE } from '../facts/inference.js';
import { LONG_VALUES } from '../facts/long-values.js';
import { PERIODS } from '../facts/periods.js';
import { SAID_ONCE } from '../facts/said-once.js';
import { SCHEMA_PROBLEMS } from '../facts/schema-problems.js';
import { SHARED_SPELLINGS } from '../facts/shared-spellings.js';
import { asFindings, findingsOf, type SourceFinding } from '../findings/findings.js';
import { Want, type Batch } from '../scan/batch.js';

/** They gather in this order, and each sees a step's findings as the ones before it have left them. */
export const FACT_KINDS: readonly FactKind<unknown>[] = [
  SAID_ONCE,
  LONG_VALUES,
  PERIODS,
  INFERENCE,
  SHARED_SPELLINGS,
  SCHEMA_PROBLEMS,
];

/** One entry for each of `FACT_KINDS`. */
export type StepFacts = readonly unknown[];

const WANTS = { none: Want.Findings, each: Want.FindingsAndHints, shared: Want.FindingsAndHintCount };

/** What the scan is asked for. */
export function wantOf({ hintMode }: FactContext): Want {
  return WANTS[hintMode];
}

/** The findings that lie within one step, in document order, and what the folds need of it. */
export function checkStep(
  context: FactContext,
  batch: Batch,
): { findings: SourceFinding[]; facts: StepFacts } {
  const { document, hintMode } = context;
  const findings = [
    ...batch.problems.flatMap((problem) => asFindings(document, problem)),
    ...gathered(batch.literals, (literal) => findingsOf(document, literal, hintMode !== 'none')),
  ].sort(byPosition);
  const facts = FACT_KINDS.map((kind) => kind.gather(context, batch, findings));
  return { findings: findings.sort(byPosition), facts };
}
