import { moved, type SourceFinding } from '../findings/findings.js';
import { takeOut, type FactKind } from './fold.js';

/** Findings with an `onceKey`, such as an undeclared prefix. A step cannot tell whether its own is the document's first. */
export const SAID_ONCE: FactKind<readonly SourceFinding[]> = {
  gather(_context, _batch, findings) {
    const taken = takeOut(findings, ({ onceKey }) => onceKey !== undefined);
    return taken.length === 0
      ? undefined
      : taken.filter(firstOfEachKey()).map((finding) => moved(finding, 0));
  },
  // The pipeline drops the repeats, because other folds give such findings too.
  newFold: () => ({
    add: (findings, shift) => findings.map((finding) => moved(finding, shift)),
  }),
};

/** A filter that lets only the first finding with each `onceKey` pass. */
export function firstOfEachKey(): (finding: SourceFinding) => boolean {
  const seen = new Set<string>();
  return ({ onceKey }) => {
    if (onceKey === undefined) return true;
    const isFirst = !seen.has(onceKey);
    seen.add(onceKey);
    return isFirst;
  };
}
