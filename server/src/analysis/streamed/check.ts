import { byPosition } from '../../xml/value-edits.js';
import { steps, type ScannedChunk } from '../document/steps.js';
import type { TypedDocument } from '../document/typed-document.js';
import type { FactContext, PlacedStretch } from '../facts/fold.js';
import type { SourceFinding } from '../findings/findings.js';
import { checkStep, wantOf } from '../pipeline/check-step.js';
import { Folds } from '../pipeline/folds.js';

interface CheckedChunk extends ScannedChunk {
  /**
   * In document order, but for two things that are known only at the end. Trouble with schemas comes last and
   * points at the root element, and in a large document the outliers come just before that.
   */
  readonly findings: readonly SourceFinding[];
  /** How many typed literals the chunk has. */
  readonly literalCount: number;
  /** How many other values have been found to have an inferred type. */
  readonly inferredCount: number;
}

/** Up to this length, a document's findings are held back so that all of them come in order. */
const LONGEST_SORTED = 1 << 20;

/**
 * A fix's title says whether the document is signed, which takes a pass of its own until the scan has ended. So a few
 * findings in short values wait for that end, unless it is many seconds away.
 */
const enum Waiting {
  Findings = 20,
  ValueLength = 4096,
  DocumentLength = 256 << 20,
}

/** However long a document is, it is remembered in this many stretches at most. */
const MOST_STRETCHES = 256;

/** Checks a document in bounded memory. Without `hints`, findings of that severity are left out. */
export function* checkDocument(
  document: TypedDocument,
  { hints }: { hints: boolean },
): Generator<CheckedChunk> {
  const hintSeverity = document.severityOf('non-canonical');
  const withHints = hintSeverity !== undefined && (hints || hintSeverity !== 'hint') && !document.isSigned;
  const isShown = ({ severity }: SourceFinding) => hints || severity !== 'hint';
  const { length } = document.source;
  const isSorted = length <= LONGEST_SORTED;
  let isHolding = length <= Waiting.DocumentLength;
  let held: SourceFinding[] = [];
  const chunks = checkedChunks({ document, hintMode: withHints ? 'each' : 'none' });
  let next = chunks.next();
  for (; !next.done; next = chunks.next()) {
    for (const finding of next.value.findings) if (isShown(finding)) held.push(finding);
    isHolding &&= isSorted || (held.length <= Waiting.Findings && held.every(isInShortValue));
    yield { ...next.value, findings: isHolding ? [] : held };
    if (!isHolding) held = [];
  }
  const findings = [...(isSorted ? held.sort(byPosition) : held), ...next.value.filter(isShown)];
  if (findings.length > 0) yield { scanned: length, findings, literalCount: 0, inferredCount: 0 };
}

function isInShortValue({ literal }: SourceFinding): boolean {
  return !literal || literal.end - literal.start <= Waiting.ValueLength;
}

/** Returns the findings that only the end of the document settles. */
function* checkedChunks(context: FactContext): Generator<CheckedChunk, SourceFinding[]> {
  const { document } = context;
  const { length } = document.source;
  const folds = new Folds(context);
  let stretch: (PlacedStretch & { end: number }) | undefined;
  let isDecodable = true;
  let hasSignature = false;
  for (const { start, end, entry, batch, undecodable } of steps(document, wantOf(context))) {
    hasSignature ||= batch.hasSignature;
    if (undecodable && isDecodable) {
      const { offset, message } = undecodable;
      batch.problems.push({ code: 'xml-encoding', message, start: offset, end: offset + 1 });
      isDecodable = false;
    }
    const { findings, facts } = checkStep(context, batch);
    // A step joins the last stretch until that has its share of the document.
    if (stretch && (stretch.end - stretch.start) * (MOST_STRETCHES - 1) < length) stretch.end = end;
    else stretch = { start, end, entry, shift: 0 };
    const joined = folds.add(facts, stretch);
    const all = joined.length === 0 ? findings : [...findings, ...joined].sort(byPosition);
    yield { scanned: end, findings: all, literalCount: batch.literalCount, inferredCount: 0 };
  }
  document.isSigned = hasSignature;
  const last = folds.finish();
  for (const pass of folds.secondPasses()) {
    for (const findings of pass.findings())
      yield { scanned: length, findings, literalCount: 0, inferredCount: 0 };
  }
  yield { scanned: length, findings: [], literalCount: 0, inferredCount: folds.inferredCount };
  return last;
}
