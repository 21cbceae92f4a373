import { gathered } from '../../../../shared/src/lists.js';
import type { OffsetRange } from '../../xml/value-edits.js';
import { Want } from '../scan/batch.js';
import {
  asFindings,
  byPosition,
  findingsOf,
  firstOfEachKey,
  schemaFindings,
  type SourceFinding,
} from '../findings/findings.js';
import { isLongBase64, suspectFindings } from '../facts/inferred-types.js';
import { PeriodJoiner, periodsIn } from '../facts/periods.js';
import { steps, type ScannedChunk } from '../document/steps.js';
import { Survey } from './survey.js';
import type { TypedDocument } from '../document/typed-document.js';

interface CheckedChunk extends ScannedChunk {
  /**
   * In document order, but for two things that are known only at the end. Trouble with schemas comes last and
   * points at the root element, and in a large document the suspect values come just before that.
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

/** Checks a document in bounded memory. Without `hints`, findings of that severity are left out. */
export function* checkDocument(
  document: TypedDocument,
  { hints }: { hints: boolean },
): Generator<CheckedChunk> {
  const hintSeverity = document.severityOf('non-canonical');
  const withHints = hintSeverity !== undefined && (hints || hintSeverity !== 'hint') && !document.isSigned;
  const isFirst = firstOfEachKey();
  const isShown = (finding: SourceFinding) => (hints || finding.severity !== 'hint') && isFirst(finding);
  const { length } = document.source;
  const isSorted = length <= LONGEST_SORTED;
  let isHolding = length <= Waiting.DocumentLength;
  let held: SourceFinding[] = [];
  const chunks = checkedChunks(document, withHints);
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

/** Returns the trouble with schemas. */
function* checkedChunks(
  document: TypedDocument,
  withHints: boolean,
): Generator<CheckedChunk, SourceFinding[]> {
  const survey = new Survey(document);
  const joiner = new PeriodJoiner(document);
  let anchor: OffsetRange | undefined;
  let isDecodable = true;
  let hasSignature = false;
  for (const step of steps(document, withHints ? Want.SuspectsAndHints : Want.Suspects)) {
    const { batch, undecodable } = step;
    anchor ??= batch.schemaAnchor;
    hasSignature ||= batch.hasSignature;
    if (undecodable && isDecodable) {
      const { offset, message } = undecodable;
      batch.problems.push({ code: 'xml-encoding', message, start: offset, end: offset + 1 });
      isDecodable = false;
    }
    survey.add(step, batch.tallies);
    const periods = periodsIn(document, batch);
    const inferred = step.longUntyped.filter(isLongBase64);
    const findings = [
      ...batch.problems.flatMap((problem) => asFindings(document, problem)),
      ...gathered(step.literals, (literal) => findingsOf(document, literal, withHints)),
      ...inferred.flatMap((literal) => suspectFindings(document, literal)),
      ...periods.findings,
      ...joiner.add(periods.facts, 0),
    ].sort(byPosition);
    yield { scanned: step.end, findings, literalCount: batch.literalCount, inferredCount: inferred.length };
  }
  document.isSigned = hasSignature;
  const ofSchemas = schemaFindings(document, anchor);
  survey.census.settle();
  const { inferredCount } = survey.census;
  yield { scanned: document.source.length, findings: [], literalCount: 0, inferredCount };
  for (const chunk of survey.suspects())
    yield { ...chunk, literalCount: 0, inferredCount: chunk.findings.length };
  return ofSchemas;
}
