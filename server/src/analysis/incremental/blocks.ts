import type { Severity } from '../../../../shared/src/problem.js';
import { Flag, isSameState, type ScanState } from '../../xml/state.js';
import type { TypedDocument } from '../document/typed-document.js';
import { FINDINGS_KEPT, type FactContext } from '../facts/fold.js';
import { moved, type SourceFinding } from '../findings/findings.js';
import { checkStep, wantOf } from '../pipeline/check-step.js';
import type { StretchWithAllFacts } from '../pipeline/folds.js';
import type { Piece } from '../scan/pieces.js';
import { isSameElementData, type ElementData } from '../types/context.js';

/** A stretch of an open document between two places where the scanner can pause. */
export interface Block {
  length: number;
  /** Right for every block up to the first that has no result; after that, as it last was. */
  entry: ScanState<ElementData>;
  result: BlockResult | undefined;
}

/** A function of the block's text, its lookahead and its entry state. Its offsets date from when it began at `origin`. */
export interface BlockResult extends StretchWithAllFacts {
  readonly origin: number;
  /** These three are right after `place`. */
  start: number;
  end: number;
  shift: number;
  readonly lookahead: number;
  /** The findings that lie within it, by severity. */
  readonly counts: Readonly<Record<Severity, number>>;
  /** Those findings, if they are few or have been asked for. */
  findings: readonly SourceFinding[] | undefined;
  readonly literalCount: number;
  readonly hasElement: boolean;
  readonly hasSignature: boolean;
  readonly pieces: readonly Piece[];
}

/** A long value is quick to rescan, so its blocks are longer, and each keystroke has fewer to go through. */
const LONG_VALUE_STRETCH = 3;

/** An open document's blocks: which of them an edit spoils, and their scanning. */
export class Blocks {
  readonly list: Block[];
  private readonly document: TypedDocument;
  /** The first offset that has been edited since `refresh` was last called. */
  private firstEdit = Infinity;
  /** Every block before this one has its result. */
  private resume = { index: 0, offset: 0 };

  constructor(private readonly context: FactContext) {
    const { document } = context;
    this.document = document;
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
    this.firstEdit = Math.min(this.firstEdit, start);
    this.resume = { index: 0, offset: 0 };
  }

  /** Scans until `document.scannedLength` is about at `limit`, and tells whether every block now has its result. */
  advance(limit: number): boolean {
    this.refresh();
    const { list } = this;
    for (let { index, offset } = this.resume; index < list.length; offset += list[index++].length) {
      if (list[index].result) continue;
      this.resume = { index, offset };
      if (this.document.scannedLength >= limit) return false;
      this.scan(index, offset);
    }
    return true;
  }

  /** For when every block has its result: tells each where it now stands, and gives them in order. */
  place(): BlockResult[] {
    let offset = 0;
    return this.list.map(({ length, result }) => {
      result!.start = offset;
      result!.shift = offset - result!.origin;
      result!.end = offset += length;
      return result!;
    });
  }

  /** The findings that lie within a scanned block, at the offsets of its result. */
  findingsIn({ length, entry, result }: Block, offset: number): readonly SourceFinding[] {
    if (result!.findings) return result!.findings;
    const { batch } = this.document.scan(offset, offset + length, entry, { want: wantOf(this.context) });
    return (result!.findings = checkStep(this.context, batch).findings.map((each) =>
      moved(each, result!.origin - offset),
    ));
  }

  /** An edit can change a schema document's own types, or a document's traits. Then all of it is scanned again. */
  refresh(): void {
    const { document, list, firstEdit } = this;
    if (firstEdit === Infinity) return;
    this.firstEdit = Infinity;
    const hadOwnBindings = document.finder.ownBindings !== undefined;
    document.begin();
    if (document.traits.refresh(firstEdit) || hadOwnBindings || document.finder.ownBindings)
      for (const block of list) block.result = undefined;
  }

  private scan(index: number, start: number): void {
    const { list, document } = this;
    const { entry } = list[index];
    // The hints that look-ups have met in between belong to no block.
    document.schemas.takeFaultyHints();
    const request = { want: wantOf(this.context), countsAfter: FINDINGS_KEPT };
    const { end, state, lookahead, batch } = document.scan(start, this.stopFor(index, start), entry, request);
    const { findings, facts } = checkStep(this.context, batch);
    const counts = { error: 0, warning: 0, info: 0, hint: 0 };
    for (const { severity } of findings) counts[severity]++;
    for (const code of batch.countedFaults) {
      const severity = document.severityOf(code);
      if (severity) counts[severity]++;
    }
    const isKept = batch.countedFaults.length === 0 && findings.length <= FINDINGS_KEPT;
    const kept = isKept ? findings.map((finding) => moved(finding, 0)) : undefined;
    const { literalCount, hasElement, hasSignature, pieces } = batch;
    const result = {
      origin: start,
      start,
      end,
      shift: 0,
      entry,
      lookahead,
      facts,
      counts,
      findings: kept,
      literalCount,
      hasElement,
      hasSignature,
      pieces,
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
}
