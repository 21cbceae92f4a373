import type { ResolvedHints } from '../../schema/index.js';
import type { OffsetRange } from '../../xml/value-edits.js';
import { asFindings } from '../findings/findings.js';
import { NO_FINDINGS, type FactKind } from './fold.js';

interface SchemaFacts {
  /** Where the problems are shown, if the root element starts in this step. */
  readonly anchor: OffsetRange | undefined;
  /** The step's `xsi:schemaLocation` hints that led to trouble. */
  readonly faultyHints: readonly ResolvedHints[];
}

/** Trouble with the schemas that the scan has needed. */
export const SCHEMA_PROBLEMS: FactKind<SchemaFacts> = {
  gather({ document }, { schemaAnchor }) {
    const faultyHints = document.schemas.takeFaultyHints();
    return schemaAnchor || faultyHints.length > 0 ? { anchor: schemaAnchor, faultyHints } : undefined;
  },

  newFold({ document }) {
    let anchor: OffsetRange | undefined;
    const faultyHints = new Set<ResolvedHints>();
    return {
      add(facts, shift) {
        anchor ??= facts.anchor && { start: facts.anchor.start + shift, end: facts.anchor.end + shift };
        for (const hints of facts.faultyHints) faultyHints.add(hints);
        return NO_FINDINGS;
      },
      finish() {
        const range = anchor;
        if (!range) return NO_FINDINGS;
        const { schemas, finder, source } = document;
        return [
          ...schemas.problems([...faultyHints]).map((problem) => ({ ...problem, ...range })),
          ...(finder.ownBindings ? schemas.ownProblems(source) : []),
        ].flatMap((problem) => asFindings(document, problem));
      },
    };
  },
};
