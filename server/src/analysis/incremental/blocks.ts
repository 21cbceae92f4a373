import { gathered } from '../../../../shared/src/lists.js';
import type { Severity } from '../../../../shared/src/problem.js';
import type { Hinting } from '../../schema/index.js';
import { Flag, isSameState, type ScanState } from '../../xml/state.js';
import type { OffsetRange } from '../../xml/value-edits.js';
import {
  asFindings,
  byPosition,
  findingsOf,
  firstOfEachKey,
  type SourceFinding,
} from '../findings/findings.js';
import { Want, type ScanRequest } from '../scan/batch.js';
import type { Tallies } from '../scan/fields.js';
import { periodsIn, type PeriodFacts } from '../facts/periods.js';
import { spellingCellOf, type BlockFinding } from '../facts/shared-spellings.js';
import type { Piece } from '../scan/pieces.js';
import { isSameElementData, type ElementData } from '../scan/element-data.js';
import type { TypedDocument } from '../document/typed-document.js';

/** A stretch of an open document between two places where the scanner can pause. */
export interface Block {
  length: number;
  /** Right for every block up to the first that has no result; after that, as it last was. */
  entry: ScanState<ElementData>;
  result: BlockResult | undefined;
}

/** A function of the block's text, its lookahead and its entry state. Its offsets date from when it began at `origin`. */
export interface BlockResult {
  readonly origin: number;
  /** Later results have higher numbers. */
  readonly serial: number;
  readonly lookahead: number;
  /** Its findings by severity, but for canonical hints. */
  readonly counts: Readonly<Record<Severity, number>>;
  readonly hintCount: number;
  /** Those hints, by field and spelling. */
  readonly hints: Tallies;
  readonly literalCount: number;
  /** Its values without a type, by field and kind. */
  readonly tallies: Tallies;
  readonly periods: PeriodFacts;
  readonly hasElement: boolean;
  readonly hasSignature: boolean;
  readonly schemaAnchor: OffsetRange | undefined;
  /** Its first finding with each `onceKey`. `counts` and `findings` leave those out. */
  readonly saidOnce: readonly SourceFinding[];
  readonly faultyHints: readonly Hinting[];
  readonly pieces: readonly Piece[];
  /** Kept when they are few or have been asked for, so that a million faults take no more memory than a few. */
  findings: readonly BlockFinding[] | undefined;
}

export const FINDINGS_KEPT = 4;
const NO_FINDINGS: readonly SourceFinding[] = [];

/** A long value is quick to rescan, so its blocks are longer, and each keystroke has fewer to go through. */
const LONG_VALUE_STRETCH = 3;

/** An open document's blocks: which of them an edit spoils, and their scanning. */
export class Blocks {
  readonly list: Block[];
  /** How much text has been scanned in all, which is how tests tell that an edit stays local. */
  scannedLength = 0;
  private serial = 0;
  private needsBeginning = false;
  /** Every block before this one has its result. */
  private resume = { index: 0, offset: 0 };

  constructor(private readonly document: TypedDocument) {
    this.list = [{ length: document.source.length, entry: document.begin(), result: undefined }];
  }

  /** The text from `start` to `end` has been replaced by `length` units. */
  edit(start: number, end: number, length: number): void {
    const { list } = this;
    let first = 0;
    let blockEnd = list[0].length;
    for (; blockEnd <= start && first + 1 < list.length; blockEnd += list[++first].length) {
      if (blockEnd + (list[first].result?.lookahead ?? 0) >= start) list[first].result = undefined;
    }
    const blockStart = blockEnd - list[first].length;
    let last = first;
    while (blockEnd < end && last + 1 < list.length) blockEnd += list[++last].length;
    list.splice(first + 1, last - first);
    list[first].length = blockEnd - blockStart + length - (end - start);
    list[first].result = undefined;
    this.needsBeginning = true;
    this.resume = { index: 0, offset: 0 };
  }

  /** Scans about `budget` units, and tells whether every block now has its result. */
  advance(budget: number): boolean {
    this.begin();
    const { list } = this;
    const until = this.scannedLength + budget;
    for (let { index, offset } = this.resume; index < list.length; offset += list[index++].length) {
      if (list[index].result) continue;
      this.resume = { index, offset };
      if (this.scannedLength >= until) return false;
      this.scan(index, offset);
    }
    return true;
  }

  /** A scanned block's findings, canonical hints included, at the offsets of its result. */
  findingsIn({ length, entry, result }: Block, offset: number): readonly BlockFinding[] {
    if (!result) return [];
    const want = this.wantsHints ? Want.SuspectsAndHints : Want.Suspects;
    return (result.findings ??= this.check(offset, offset + length, entry, { want }).findings.map((finding) =>
      moved(finding, result.origin - offset),
    ));
  }

  /** Scans a stretch, and counts that as work. */
  step(start: number, stop: number, entry: ScanState<ElementData>, request: ScanRequest) {
    const step = this.document.finder.scan(start, stop, entry, request);
    this.scannedLength += step.end - start;
    return step;
  }

  /** An edit can change a schema document's own types, or a document's traits. Then all of it is scanned again. */
  begin(): void {
    if (!this.needsBeginning) return;
    this.needsBeginning = false;
    const { document, list } = this;
    const hadOwnBindings = document.finder.ownBindings !== undefined;
    document.begin();
    if (document.traits.refresh() || hadOwnBindings || document.finder.ownBindings)
      for (const block of list) block.result = undefined;
  }

  private get wantsHints(): boolean {
    return this.document.severityOf('non-canonical') !== undefined;
  }

  private scan(index: number, start: number): void {
    const { list } = this;
    const { entry } = list[index];
    const want = this.wantsHints ? Want.SuspectsAndHintCount : Want.Suspects;
    // What look-ups have met in between belongs to no block.
    this.document.schemas.takeFaultyHints();
    const { end, state, lookahead, batch, findings, saidOnce, periods } = this.check(
      start,
      this.stopFor(index, start),
      entry,
      { want, countsAfter: FINDINGS_KEPT },
    );
    const counts = { error: 0, warning: 0, info: 0, hint: 0 };
    const isKept = batch.hints.size + batch.countedFaults.length === 0 && findings.length <= FINDINGS_KEPT;
    for (const code of batch.countedFaults) {
      const severity = this.document.severityOf(code);
      if (severity) counts[severity]++;
    }
    for (const { spellingCell, severity, start } of findings) {
      if (spellingCell === undefined) counts[severity]++;
      else batch.addHint(spellingCell, start);
    }
    const { literalCount, hasElement, hasSignature, schemaAnchor, pieces, tallies } = batch;
    const result: BlockResult = {
      origin: start,
      serial: ++this.serial,
      lookahead,
      counts,
      hintCount: [...batch.hints.values()].reduce((sum, { count }) => sum + count, 0),
      hints: batch.hintTallies,
      literalCount,
      tallies,
      periods,
      hasElement,
      hasSignature,
      schemaAnchor,
      saidOnce: saidOnce.length === 0 ? NO_FINDINGS : saidOnce.map((finding) => moved(finding, 0)),
      faultyHints: this.document.schemas.takeFaultyHints(),
      pieces,
      findings: isKept ? findings.map((finding) => moved(finding, 0)) : undefined,
    };
    let next = index;
    let nextStart = start;
    while (next < list.length && nextStart + list[next].length <= end) nextStart += list[next++].length;
    list.splice(index, next - index, { length: end - start, entry, result });
    const following = list.at(index + 1);
    if (following && (nextStart < end || !isSameState(following.entry, state, isSameElementData))) {
      following.length -= end - nextStart;
      following.entry = state;
      following.result = undefined;
    }
  }

  /** An old boundary if one is near enough, as only there can the scan meet its earlier state. */
  private stopFor(index: number, start: number): number {
    const isInLongValue = (this.list[index].entry.flags & Flag.Streaming) !== 0;
    const size = this.document.sizes.block * (isInLongValue ? LONG_VALUE_STRETCH : 1);
    let length = 0;
    for (let next = index; next < this.list.length && length < size / 2; next++)
      length += this.list[next].length;
    return start + (length > 2 * size ? size : length);
  }

  private check(start: number, stop: number, entry: ScanState<ElementData>, request: ScanRequest) {
    const { document } = this;
    const step = this.step(start, stop, entry, request);
    const periods = periodsIn(document, step.batch);
    const findings: BlockFinding[] = [
      ...step.batch.problems.flatMap((problem) => asFindings(document, problem)),
      ...gathered(step.batch.literals, (literal) =>
        findingsOf(document, literal, request.want !== Want.Suspects).map((finding) =>
          finding.code === 'non-canonical' ? { ...finding, spellingCell: spellingCellOf(literal) } : finding,
        ),
      ),
      ...periods.findings,
    ].sort(byPosition);
    return {
      ...step,
      periods: periods.facts,
      findings: findings.filter(({ onceKey }) => onceKey === undefined),
      saidOnce: findings.filter(({ onceKey }) => onceKey !== undefined).filter(firstOfEachKey()),
    };
  }
}

/** A finding that can be kept: without its literal, which holds text and is void after an edit. */
export function moved<Kept extends SourceFinding>(finding: Kept, shift: number): Kept {
  const { start, end, related } = finding;
  return {
    ...finding,
    start: start + shift,
    end: end + shift,
    related: related && { ...related, start: related.start + shift, end: related.end + shift },
    literal: undefined,
  };
}
