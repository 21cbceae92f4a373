import type { Severity } from '../../../../shared/src/problem.js';
import type { Hinting } from '../../schema/index.js';
import { XmlLimit } from '../../xml/limits.js';
import { Flag } from '../../xml/state.js';
import type { OffsetRange } from '../../xml/value-edits.js';
import { Blocks, moved, type BlockResult } from './blocks.js';
import { byPosition, firstOfEachKey, schemaFindings, type SourceFinding } from '../findings/findings.js';
import { Want } from '../scan/batch.js';
import { Fold } from '../facts/inference.js';
import { withInferredType } from '../facts/inferred-types.js';
import { LongLiterals } from '../facts/long-values.js';
import { PeriodJoiner } from '../facts/periods.js';
import { HintFilter } from '../facts/shared-spellings.js';
import type { HeldLiteral, Literal } from '../literals/literal.js';
import type { TypedDocument } from '../document/typed-document.js';

export interface Report {
  /** As many as were asked for: the most severe first, and within a severity in document order. */
  readonly findings: SourceFinding[];
  /** How many the document has. */
  readonly counts: Record<Severity, number>;
  /** How many of its values a rule, a schema, a vocabulary or the document itself gives a type. */
  readonly literalCount: number;
  /** How many others have an inferred one. */
  readonly inferredCount: number;
}

const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info', 'hint'];
/** In a range of literals, longer ones are left out unless a type constrains them. */
const LONGEST_UNTYPED_IN_RANGE = 64 << 10;
/** How many blocks' worth of unscanned text a look-up may scan to get to its place. */
const REACH_IN_BLOCKS = 16;

/** The analysis of an open document. Tell it of each edit, then `advance` until it is complete. */
export class IncrementalAnalysis {
  private readonly blocks: Blocks;
  private readonly fold: Fold;
  private readonly long: LongLiterals;
  private lastFound: Literal | undefined = undefined;

  constructor(readonly document: TypedDocument) {
    this.blocks = new Blocks(document);
    this.fold = new Fold(document, this.blocks);
    this.long = new LongLiterals(document, this.blocks);
  }

  /** How much text has been scanned in all. */
  get scannedLength(): number {
    return this.blocks.scannedLength;
  }

  /** As far as the scan has come. */
  get isSigned(): boolean {
    return this.blocks.list.some(({ result }) => result?.hasSignature);
  }

  /** The source's text from `start` to `end` has been replaced by `length` units. */
  edit(start: number, end: number, length: number): void {
    this.blocks.edit(start, end, length);
    this.forget();
  }

  /** Scans about `budget` units (a million take a few milliseconds), and tells whether the analysis is complete. */
  advance(budget: number): boolean {
    const { scannedLength } = this;
    const isScanned = this.blocks.advance(budget);
    if (this.scannedLength > scannedLength) this.forget();
    return isScanned && this.fold.advance(budget);
  }

  /** The findings of a complete analysis, `limit` at most. */
  report(limit: number): Report {
    const hintSeverity = this.isSigned ? undefined : this.document.severityOf('non-canonical');
    const isShown = ({ code }: SourceFinding) => hintSeverity !== undefined || code !== 'non-canonical';
    const counts = { error: 0, warning: 0, info: 0, hint: 0 };
    let literalCount = 0;
    let anchor: OffsetRange | undefined;
    const saidOnce: SourceFinding[] = [];
    const isFirst = firstOfEachKey();
    const faultyHints: Hinting[] = [];
    const periods = new PeriodJoiner(this.document);
    const ofPeriods: SourceFinding[] = [];
    this.forEachResult((result, shift) => {
      counts.error += result.counts.error;
      counts.warning += result.counts.warning;
      counts.info += result.counts.info;
      counts.hint += result.counts.hint;
      if (hintSeverity && result.hintCount > 0) counts[hintSeverity] += result.hintCount;
      literalCount += result.literalCount;
      for (const finding of periods.add(result.periods, shift)) ofPeriods.push(finding);
      if (result.faultyHints.length > 0) faultyHints.push(...result.faultyHints);
      for (const finding of result.saidOnce) if (isFirst(finding)) saidOnce.push(moved(finding, shift));
      const own = result.schemaAnchor;
      anchor ??= own && { start: own.start + shift, end: own.end + shift };
    });
    const apart = [
      ...schemaFindings(this.document, anchor, faultyHints),
      ...[...this.long.findings, ...saidOnce].sort(byPosition).filter(firstOfEachKey()),
      ...ofPeriods,
    ].filter(isShown);
    // Whoever has raised the hints' severity wants each of them dealt with.
    const filter = hintSeverity === 'hint' ? new HintFilter(this.fold.spellings) : undefined;
    counts.hint -= filter?.hiddenCount ?? 0;
    const suspectSeverity = this.document.severityOf('suspect-value');
    const { suspectCount } = this.fold;
    const findings: SourceFinding[] = [];
    for (const severity of SEVERITIES) {
      const room = limit - findings.length;
      const others = apart.filter((finding) => finding.severity === severity);
      const most = Math.min(room, counts[severity]);
      const inBlocks = this.firstInBlocks(severity, severity === hintSeverity, most, filter);
      const suspects = severity === suspectSeverity ? this.fold.firstSuspects(room) : [];
      counts[severity] += others.length + (severity === suspectSeverity ? suspectCount : 0);
      const first = [...others, ...inBlocks, ...suspects].sort(byPosition).slice(0, room);
      for (const finding of first) findings.push(finding);
    }
    const inferredCount = this.fold.census.inferredCount + suspectCount + this.long.inferredCount;
    return { findings, counts, literalCount, inferredCount };
  }

  /** Whether look-ups at this offset can be answered before the analysis is complete. */
  hasReached(offset: number): boolean {
    const { index, start } = this.locate(offset);
    return (
      this.blocks.list[index].result !== undefined ||
      offset - start <= REACH_IN_BLOCKS * this.document.sizes.block
    );
  }

  /** The value at or next to an offset. One without a type gets an inferred one or its shape's, or has no binding. */
  literalAt(offset: number): Literal | undefined {
    const last = this.lastFound;
    if (last && last.start < offset && offset < last.end) return last;
    return (this.lastFound = this.literalsIn(offset, offset, XmlLimit.MarkupLength).at(0));
  }

  /** The values that touch a range, in document order. During a rescan, types may be those from before it. */
  literalsIn(start: number, end: number, longestUntyped = LONGEST_UNTYPED_IN_RANGE): Literal[] {
    this.blocks.begin();
    if (!this.hasReached(start)) return [];
    const touches = (literal: OffsetRange) => literal.start <= end && literal.end >= start;
    const long = this.long.within(start, end);
    const { list } = this.blocks;
    // A long value's inside holds nothing else, and an untyped value is found only from its start tag.
    const isInLong = long.length > 0 && long[0].start <= start;
    let { index, start: from } = this.locate(isInLong ? long[0].end : start);
    while (
      !isInLong &&
      index > 0 &&
      start - from <= longestUntyped &&
      list[index].entry.flags & Flag.InLeaf
    ) {
      from -= list[--index].length;
      if (list[index].result?.hasElement ?? true) break;
    }
    const request = { want: Want.All, uncheckedLimit: longestUntyped };
    const held =
      from > end ? [] : this.document.finder.scan(from, end + 1, list[index].entry, request).batch.literals;
    const isNew = (literal: OffsetRange) =>
      touches(literal) && !long.some(({ start }) => start === literal.start);
    const withType = (literal: HeldLiteral) =>
      withInferredType(this.document, this.fold.census, literal, true);
    return [...long, ...held.filter(isNew).map(withType)].sort(byPosition);
  }

  private forget(): void {
    this.long.forget();
    this.lastFound = undefined;
  }

  private locate(offset: number): { index: number; start: number } {
    const { list } = this.blocks;
    let index = 0;
    let start = 0;
    while (index + 1 < list.length && start + list[index].length <= offset) start += list[index++].length;
    return { index, start };
  }

  private forEachResult(visit: (result: BlockResult, shift: number) => void): void {
    let offset = 0;
    for (const { length, result } of this.blocks.list) {
      if (result) visit(result, offset - result.origin);
      offset += length;
    }
  }

  private firstInBlocks(
    severity: Severity,
    withHints: boolean,
    limit: number,
    filter: HintFilter | undefined,
  ): SourceFinding[] {
    const findings: SourceFinding[] = [];
    let offset = 0;
    for (const block of this.blocks.list) {
      if (findings.length >= limit) break;
      const { result } = block;
      const hasHint = withHints && result && result.hintCount > 0 && (filter?.wants(result.hints) ?? true);
      if (result && (hasHint || result.counts[severity] > 0)) {
        for (const { spellingCell, ...finding } of this.blocks.findingsIn(block, offset)) {
          if (finding.severity !== severity || (!withHints && spellingCell !== undefined)) continue;
          const shown = filter && spellingCell !== undefined ? filter.pass(finding, spellingCell) : finding;
          if (shown) findings.push(moved(shown, offset - result.origin));
        }
      }
      offset += block.length;
    }
    return findings;
  }
}
