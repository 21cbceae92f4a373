import type { Severity } from '../../../../shared/src/problem.js';
import { byPosition } from '../../xml/value-edits.js';
import type { TypedDocument } from '../document/typed-document.js';
import { moved, type SourceFinding } from '../findings/findings.js';
import type { Literal } from '../literals/literal.js';
import { Folds, type BoundPass } from '../pipeline/folds.js';
import { Blocks, type BlockResult } from './blocks.js';
import { LookUps } from './look-ups.js';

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

/** The analysis of an open document. Tell it of each edit, then `advance` until it is complete. */
export class IncrementalAnalysis {
  private readonly blocks: Blocks;
  private readonly folds: Folds;
  private readonly lookUps: LookUps;
  /** The blocks as they were when the folds last took them in, and what the folds found. */
  private folded: readonly BlockResult[] = [];
  private joined: readonly SourceFinding[] = [];
  private secondPasses: readonly (BoundPass & { total?: number })[] = [];
  private isFolded = false;

  constructor(readonly document: TypedDocument) {
    const context = { document, hintMode: document.severityOf('non-canonical') ? 'shared' : 'none' } as const;
    this.blocks = new Blocks(context);
    this.folds = new Folds(context);
    this.lookUps = new LookUps(document, this.blocks, () => this.folds.census);
  }

  /** How much text has been scanned in all. */
  get scannedLength(): number {
    return this.document.scannedLength;
  }

  /** As far as the scan has come. */
  get isSigned(): boolean {
    return this.blocks.list.some(({ result }) => result?.hasSignature);
  }

  /** The source's text from `start` to `end` has been replaced by `length` units. */
  edit(start: number, end: number, length: number): void {
    this.blocks.edit(start, end, length);
    this.lookUps.forget();
    this.isFolded = false;
  }

  /** Scans about `budget` units (a million take a few milliseconds), and tells whether the analysis is complete. */
  advance(budget: number): boolean {
    if (!this.isFolded) {
      const isScanned = this.blocks.advance(this.scannedLength + budget);
      this.lookUps.forget();
      if (!isScanned) return false;
      this.fold();
    }
    const limit = this.scannedLength + budget;
    return this.secondPasses.every((pass) => (pass.total ??= pass.count(limit)) !== undefined);
  }

  /** The findings of a complete analysis, `limit` at most. */
  report(limit: number): Report {
    const counts = { error: 0, warning: 0, info: 0, hint: 0 };
    let literalCount = 0;
    for (const { result } of this.blocks.list) {
      if (!result) continue;
      counts.error += result.counts.error;
      counts.warning += result.counts.warning;
      counts.info += result.counts.info;
      counts.hint += result.counts.hint;
      literalCount += result.literalCount;
    }
    const joined = [...this.folds.finish(), ...this.joined];
    const findings: SourceFinding[] = [];
    for (const severity of SEVERITIES) {
      const room = limit - findings.length;
      const candidates = joined.filter((finding) => finding.severity === severity);
      let inBlocks = firstOf(this.findingsInBlocks(severity), Math.min(room, counts[severity]));
      counts[severity] += candidates.length;
      for (const pass of this.secondPasses.filter((pass) => pass.severity === severity)) {
        counts[severity] += pass.total ?? 0;
        inBlocks = inBlocks.concat(firstOf(pass.findings(), Math.min(room, pass.total ?? 0)));
      }
      for (const finding of candidates.concat(inBlocks).sort(byPosition).slice(0, room))
        findings.push(finding);
    }
    return { findings, counts, literalCount, inferredCount: this.folds.inferredCount };
  }

  /** Whether look-ups at this offset can be answered before the analysis is complete. */
  hasReached(offset: number): boolean {
    return this.lookUps.hasReached(offset);
  }

  literalAt(offset: number): Literal | undefined {
    return this.lookUps.literalAt(offset);
  }

  literalsIn(start: number, end: number, longestUntyped?: number): Literal[] {
    return this.lookUps.literalsIn(start, end, longestUntyped);
  }

  /** For when every block has its result. */
  private fold(): void {
    const before = this.folded;
    const after = this.blocks.place();
    const most = Math.min(before.length, after.length);
    let same = 0;
    while (same < most && before[same] === after[same]) same++;
    let sameAtEnd = 0;
    while (
      same + sameAtEnd < most &&
      before[before.length - 1 - sameAtEnd] === after[after.length - 1 - sameAtEnd]
    )
      sameAtEnd++;
    const isSigned = (this.document.isSigned = this.isSigned);
    this.joined = this.folds
      .replace(same, before.length - same - sameAtEnd, after.slice(same, after.length - sameAtEnd))
      .filter(({ code }) => !isSigned || code !== 'non-canonical')
      .map((finding) => moved(finding, 0));
    this.secondPasses = this.folds.secondPasses();
    this.folded = after;
    this.isFolded = true;
  }

  private *findingsInBlocks(severity: Severity): Generator<SourceFinding[]> {
    const { list } = this.blocks;
    for (let index = 0, offset = 0; index < list.length; offset += list[index++].length) {
      const { result } = list[index];
      if (!result?.counts[severity]) continue;
      const findings = this.blocks
        .findingsIn(list[index], offset)
        .filter((finding) => finding.severity === severity);
      yield findings.map((finding) => moved(finding, offset - result.origin));
    }
  }
}

/** Takes no more groups than it needs to have `count` findings. */
function firstOf(groups: Iterable<readonly SourceFinding[]>, count: number): SourceFinding[] {
  const findings: SourceFinding[] = [];
  if (count <= 0) return findings;
  for (const group of groups) {
    for (const finding of group) findings.push(finding);
    if (findings.length >= count) break;
  }
  return findings;
}
