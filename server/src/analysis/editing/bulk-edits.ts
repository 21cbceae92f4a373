import { gathered } from '../../../../shared/src/lists.js';
import type { ProblemCode } from '../../../../shared/src/problem.js';
import { isRemark } from '../../rules/demands.js';
import { escapeValue, type Edit } from '../../xml/value-edits.js';
import { valueParts } from '../../xml/value-parts.js';
import { canonicalBinary, canonicalText } from '../findings/canonical.js';
import { conventionsRuledOut, isAboutConvention, isRuledOut } from './conventions.js';
import { isIgnored } from '../types/context.js';
import { repairsOf, safeRepairEdits } from './fixes.js';
import { editsUnder, type SharedGuess } from './guesses.js';
import { fieldLiterals, outlierLiterals } from '../streamed/listings.js';
import { Want } from '../scan/batch.js';
import { LongLiteral, type Literal } from '../literals/literal.js';
import { literalSteps, type ScannedChunk } from '../document/steps.js';
import type { TypedDocument } from '../document/typed-document.js';
import { breachIn, placeholderOf } from '../findings/verdict.js';

/** Every safe repair, or those for one code. */
interface RepairEdit {
  readonly kind: 'repair';
  readonly code?: ProblemCode;
  /** Unless this is false, the unsafe repairs are worked out too, to say why a literal is left. */
  readonly withReasons?: boolean;
  /** Counting the outliers that stay takes a second pass. */
  readonly countsOutliers?: boolean;
}

export type BulkEdit =
  | RepairEdit
  /** The user's own reading of the values of one field. */
  | { readonly kind: 'guess'; readonly field: number; readonly guess: SharedGuess }
  | { readonly kind: 'canonicalize'; readonly keepOffset: boolean };

/** Why a faulty literal got no safe repair. */
export type ReasonToLeave = 'needsGuess' | 'hasNoRepair' | 'isInferred';

interface EditedChunk extends ScannedChunk {
  /** In document order, and none overlaps another. */
  readonly edits: readonly Edit[];
  /** How many literals they change. */
  readonly literalCount: number;
  /** One for each faulty literal that stays as it is. */
  readonly left?: readonly ReasonToLeave[];
  /** A value of the field speaks against the guess, so there are no edits at all. */
  readonly isContradicted?: boolean;
}

/** The edits of a whole document. Refusing a signed one is up to the caller. */
export function* bulkEdits(document: TypedDocument, bulk: BulkEdit): Generator<EditedChunk> {
  if (bulk.kind === 'guess' && isAboutConvention(bulk.guess)) {
    for (const { ruledOut } of conventionsRuledOut(document, bulk.field)) {
      const isContradicted = isRuledOut(bulk.guess, ruledOut);
      yield { scanned: 0, edits: [], literalCount: 0, isContradicted };
      if (isContradicted) return;
    }
  }
  for (const { scanned: end, literals } of candidates(document, bulk)) {
    const changes: Edit[][] = [];
    const left: ReasonToLeave[] = [];
    const flush = (scanned: number): EditedChunk => {
      const literalCount = changes.length;
      return {
        scanned,
        edits: gathered(changes.splice(0), (edits) => edits),
        literalCount,
        left: left.splice(0),
      };
    };
    for (const literal of literals) {
      if (bulk.kind === 'canonicalize' && literal instanceof LongLiteral) {
        yield flush(literal.start);
        yield* canonicalizeLong(literal);
        continue;
      }
      const edits = editsOf(document, literal, bulk);
      if (typeof edits === 'string') left.push(edits);
      // Two literals inside one entity reference would both replace it.
      else if (edits.length > 0 && edits[0].start >= (changes.at(-1)?.at(-1)?.end ?? 0)) changes.push(edits);
    }
    yield flush(end);
  }
  if (bulk.kind !== 'repair' || !bulk.countsOutliers) return;
  for (const { literals } of outlierLiterals(document)) {
    yield {
      scanned: document.source.length,
      edits: [],
      literalCount: 0,
      left: literals.map(() => 'isInferred'),
    };
  }
}

function* candidates(
  document: TypedDocument,
  bulk: BulkEdit,
): Generator<ScannedChunk & { literals: readonly Literal[] }> {
  if (bulk.kind === 'guess') {
    yield* fieldLiterals(document, bulk.field);
    return;
  }
  for (const { end, literals } of literalSteps(
    document,
    bulk.kind === 'repair' ? Want.Findings : Want.NotCanonical,
  )) {
    yield { scanned: end, literals };
  }
}

function editsOf(document: TypedDocument, literal: Literal, bulk: BulkEdit): Edit[] | ReasonToLeave {
  if (bulk.kind === 'repair') return safeRepair(document, literal, bulk);
  if (bulk.kind === 'guess') return editsUnder(document, literal, bulk.guess);
  return canonicalEdits(document, literal, bulk.keepOffset);
}

function safeRepair(
  document: TypedDocument,
  literal: Literal,
  { code: onlyCode, withReasons = true }: RepairEdit,
): Edit[] | ReasonToLeave {
  const fault = literal.problem ?? breachIn(document, literal);
  if (!fault || isRemark(fault) || placeholderOf(literal)) return [];
  const { code } = fault;
  if ((onlyCode ?? code) !== code || isIgnored(literal.ignored, code) || !document.severityOf(code))
    return [];
  const edits = safeRepairEdits(document, literal);
  if (edits || !withReasons) return edits ?? [];
  return repairsOf(document, literal).length > 0 ? 'needsGuess' : 'hasNoRepair';
}

function canonicalEdits(document: TypedDocument, literal: Literal, keepOffset: boolean): Edit[] {
  if (isIgnored(literal.ignored, 'non-canonical')) return [];
  const text = canonicalText(document, literal, keepOffset);
  return text === undefined ? [] : literal.editsTo(text);
}

const EDITS_PER_CHUNK = 4096;
const CHARACTERS_PER_CHUNK = 1 << 20;

/** Part by part, so that the value is never held. */
function* canonicalizeLong(literal: LongLiteral): Generator<EditedChunk> {
  if (literal.problem || literal.binding.keepsSpelling || isIgnored(literal.ignored, 'non-canonical')) return;
  let edits: Edit[] = [];
  let literalCount = 1;
  for (const { start, end, text, inCData } of valueParts(literal.site)) {
    const canonical = canonicalBinary(literal.summary.type, text);
    if (canonical !== text) edits.push({ start, end, text: escapeValue(literal.site, canonical, inCData) });
    if (edits.length === EDITS_PER_CHUNK || end - (edits.at(0)?.start ?? end) > CHARACTERS_PER_CHUNK) {
      yield { scanned: end, edits, literalCount };
      edits = [];
      literalCount = 0;
    }
  }
  if (edits.length > 0) yield { scanned: literal.end, edits, literalCount };
}
