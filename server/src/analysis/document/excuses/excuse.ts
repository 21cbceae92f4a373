import type { ProblemCode } from '../../../../../shared/src/problem.js';
import type { Cursor } from '../../../xml/cursor.js';
import { IGNORES_CONTENT, type MarkupProblem, type ScanHandler } from '../../../xml/handler.js';
import { Scanner } from '../../../xml/scanner.js';
import { initialState } from '../../../xml/state.js';
import type { TextSource } from '../../../xml/text-source.js';

/** Why a file need not be a well-formed document as it stands, and what is wrong with it all the same. */
export interface Excuse {
  /** With `message`, the one finding that takes the place of the faults that are excused. */
  readonly code: ProblemCode;
  readonly message: string;
  /** The faults in its markup when it is read as what it is. */
  readonly faults: readonly MarkupProblem[];
}

export const EXCUSABLE_CODES: readonly ProblemCode[] = [
  'xml-syntax',
  'xml-unclosed',
  'xml-entity',
  'xml-namespace',
];

export interface PlacedFault extends MarkupProblem {
  /** Where the innermost open element starts. */
  readonly elementStart: number;
}

/** The faults of a whole document that an excuse could cover. */
export function markupFaults(source: TextSource): PlacedFault[] {
  const faults: PlacedFault[] = [];
  let scan: Cursor<number> | undefined;
  const handler: ScanHandler<number> = {
    ...IGNORES_CONTENT,
    checksNamespaces: true,
    problem(problem) {
      if (EXCUSABLE_CODES.includes(problem.code))
        faults.push({ ...problem, elementStart: scan?.open.data ?? 0 });
    },
    startElement: (cursor, tag) => (scan = cursor).window.start + tag.start,
  };
  new Scanner(source, handler).step(0, source.length, initialState(0));
  return faults;
}
