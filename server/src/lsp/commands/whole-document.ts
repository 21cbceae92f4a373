import { counted, listedWithAnd } from '../../../../shared/src/words.js';
import type { ReasonToLeave } from '../../analysis/editing/bulk-edits.js';
import type { BulkEdit, Report } from '../../analysis/index.js';
import { editWholeDocument, SIGNED } from '../features/bulk-edits.js';
import type { Command } from '../invocation.js';

export const fixAll = editingAll(
  (report) => ({
    kind: 'repair',
    countsOutliers: report?.findings.some(({ code }) => code === 'suspect-value'),
  }),
  'Fixed',
  'No value has a safe repair',
);
export const canonicalizeDocument = canonicalizing(false);
export const canonicalizeKeepingOffsets = canonicalizing(true);

const REASONS: Record<ReasonToLeave, string> = {
  needsGuess: 'where a repair takes a guess',
  isInferred: 'whose type is only inferred',
  hasNoRepair: 'with no known repair',
};

function canonicalizing(keepOffset: boolean): Command {
  return editingAll(
    () => ({ kind: 'canonicalize', keepOffset }),
    'Canonicalized',
    'No value needed canonicalizing',
  );
}

function editingAll(
  bulkFor: (report: Report | undefined) => BulkEdit,
  verb: string,
  whenNone: string,
): Command {
  return async (invocation) => {
    const { xmlDocument, workspace, answer, token } = invocation;
    const { analysis } = await xmlDocument.complete(token);
    if (analysis.isSigned && answer === undefined)
      return { kind: 'confirm', message: SIGNED, action: 'Edit Anyway' };
    const bulk = bulkFor(xmlDocument.report);
    const { edits, literalCount, left } = await editWholeDocument(
      workspace.client,
      xmlDocument,
      bulk,
      invocation,
    );
    if (edits.length === 0) return { kind: 'inform', message: whenNone + whatWasLeft(left) };
    return { kind: 'edit', edits, message: `${verb} ${counted(literalCount, 'value')}${whatWasLeft(left)}` };
  };
}

function whatWasLeft(left: Record<ReasonToLeave, number>): string {
  const parts = (Object.keys(REASONS) as ReasonToLeave[])
    .filter((reason) => left[reason] > 0)
    .map((reason) => `${counted(left[reason], 'value')} ${REASONS[reason]}`);
  if (parts.length === 0) return '';
  const advice = left.needsGuess > 0 ? '. A quick fix can make one guess for all that are alike' : '';
  return `. Left ${listedWithAnd(parts)}${advice}`;
}
