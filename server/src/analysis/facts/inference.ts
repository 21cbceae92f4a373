import { Kind } from '../../inference/kinds.js';
import { FINDINGS_KEPT, moved, type Block, type BlockResult, type Blocks } from '../incremental/blocks.js';
import { Census, FieldCounts } from './census.js';
import { fieldOfCell, kindOfCell, Tally, type Tallies } from '../scan/fields.js';
import type { SourceFinding } from '../findings/findings.js';
import { peerDescriber, suspectsAmong, type Suspect } from './inferred-types.js';
import type { TypedDocument } from '../document/typed-document.js';

/** A block's result as it was folded in, and what a second look at its odd values found. */
interface FoldEntry {
  readonly result: BlockResult;
  /** The cells of its values that a field can doubt. Most blocks have none. */
  readonly oddCells: readonly number[];
  /** The census's revision when the look was last known to hold. */
  revision: number;
  /** The stances that the look depended on. */
  stances: string;
  suspectCount: number;
  /** Kept when they are few or have been asked for. Their offsets are those of `result`. */
  suspects: readonly Suspect[] | undefined;
}

/** The facts across an open document's values. An edit takes out its blocks' old tallies and adds their new ones. */
export class Fold {
  census: Census;
  /** The canonical hints, by field and spelling. */
  spellings: FieldCounts;
  /** One for each block, as they were when all had last been scanned. */
  private entries: FoldEntry[] = [];

  constructor(
    private readonly document: TypedDocument,
    private readonly blocks: Blocks,
  ) {
    this.census = new Census(document.sizes.fields);
    this.spellings = new FieldCounts(document.sizes.fields);
  }

  get suspectCount(): number {
    return this.entries.reduce((sum, { suspectCount }) => sum + suspectCount, 0);
  }

  /** For when every block has its result. Rescans about `budget` units, and tells whether that was all. */
  advance(budget: number): boolean {
    this.update();
    if (!this.document.severityOf('suspect-value')) return true;
    const { blocks, census } = this;
    const until = blocks.scannedLength + budget;
    const { hasDoubts, revision } = census;
    for (let index = 0, offset = 0; index < this.entries.length; offset += blocks.list[index++].length) {
      const entry = this.entries[index];
      if (entry.revision === revision) continue;
      const stances = hasDoubts && entry.oddCells.length > 0 ? this.stancesOn(entry.oddCells) : '';
      if (stances !== entry.stances) {
        if (blocks.scannedLength >= until) return false;
        const suspects = stances === '' ? [] : this.suspectsIn(blocks.list[index], offset);
        entry.suspectCount = suspects.length;
        entry.suspects = suspects.length <= FINDINGS_KEPT ? suspects : undefined;
        entry.stances = stances;
      }
      entry.revision = revision;
    }
    return true;
  }

  /** Of a complete analysis, in document order. */
  firstSuspects(limit: number): SourceFinding[] {
    const { list } = this.blocks;
    const suspects: Suspect[] = [];
    for (let index = 0, offset = 0; index < list.length; offset += list[index++].length) {
      const entry = this.entries[index];
      if (suspects.length >= limit) break;
      if (entry.suspectCount === 0) continue;
      for (const suspect of (entry.suspects ??= this.suspectsIn(list[index], offset)))
        suspects.push(moved(suspect, offset - entry.result.origin));
    }
    const firsts = this.firstValuesOf(new Set(suspects.flatMap(({ peers }) => peers?.cell ?? [])));
    const describe = peerDescriber(this.document, this.census, (cell) => firsts.get(cell)!);
    return suspects.map(describe);
  }

  private update(): void {
    const { entries } = this;
    const { list } = this.blocks;
    const most = Math.min(entries.length, list.length);
    let same = 0;
    while (same < most && entries[same].result === list[same].result) same++;
    if (same === entries.length && same === list.length) return;
    let sameAtEnd = 0;
    while (same + sameAtEnd < most && entries.at(-1 - sameAtEnd)!.result === list.at(-1 - sameAtEnd)!.result)
      sameAtEnd++;
    const before = entries.slice(same, entries.length - sameAtEnd);
    // Between two edits that are far apart, most blocks are as they were.
    const kept = new Map(before.map((entry) => [entry.result, entry]));
    const after = list
      .slice(same, list.length - sameAtEnd)
      .map(({ result }) => kept.get(result!) ?? newEntry(result!));
    this.entries = entries.slice(0, same).concat(after, entries.slice(entries.length - sameAtEnd));
    const { fields } = this.document.sizes;
    const { census } = this;
    const change = { before, after, all: this.entries };
    this.census = recounted(
      census,
      change,
      (result) => result.tallies,
      () => new Census(fields),
    );
    this.spellings = recounted(
      this.spellings,
      change,
      (result) => result.hints,
      () => new FieldCounts(fields),
    );
    if (this.census !== census) this.census.revision = census.revision + 1;
    this.census.settle();
  }

  private stancesOn(cells: readonly number[]): string {
    let stances = '';
    for (let index = 0; index < cells.length; index++) {
      const field = fieldOfCell(cells[index]);
      const kind = kindOfCell(cells[index]);
      if (this.census.doubts(field, kind))
        stances += `${index}:${this.census.evidenceFor(field, kind).stance} `;
    }
    return stances;
  }

  private suspectsIn({ length, entry, result }: Block, offset: number): Suspect[] {
    const { census } = this;
    const { literals } = this.blocks.step(offset, offset + length, entry, census.doubtedValues).batch;
    return suspectsAmong(this.document, census, literals).map((each) => moved(each, result!.origin - offset));
  }

  /** Where the first value of each cell starts. */
  private firstValuesOf(cells: ReadonlySet<number>): Map<number, number> {
    const firsts = new Map<number, number>();
    let offset = 0;
    for (const { length, result } of this.blocks.list) {
      if (firsts.size === cells.size) break;
      const { tallies, origin } = result!;
      for (let index = 0; index < tallies.length; index += Tally.Length) {
        const cell = tallies[index];
        if (cells.has(cell) && !firsts.has(cell))
          firsts.set(cell, tallies[index + Tally.First] + offset - origin);
      }
      offset += length;
    }
    return firsts;
  }
}

function newEntry(result: BlockResult): FoldEntry {
  const oddCells = result.tallies.filter(
    (cell, index) => index % Tally.Length === 0 && kindOfCell(cell) >= Kind.Near,
  );
  return { result, oddCells, revision: -1, stances: '', suspectCount: 0, suspects: undefined };
}

/** Brings counts up to date with a change. Past their limit, which fields they keep can need a count of all. */
function recounted<Counts extends FieldCounts>(
  counts: Counts,
  { before, after, all }: Record<'before' | 'after' | 'all', readonly FoldEntry[]>,
  talliesOf: (result: BlockResult) => Tallies,
  afresh: () => Counts,
): Counts {
  const [removed, added] = [before, after].map((entries) => entries.map(({ result }) => talliesOf(result)));
  if (after.length < all.length && (!counts.isFull || fieldOrderOf(removed) === fieldOrderOf(added))) {
    const wasFull = counts.isFull;
    for (const tallies of added) counts.add(tallies);
    if (counts.isFull === wasFull) {
      for (const tallies of removed) counts.add(tallies, -1);
      return counts;
    }
  }
  const fresh = afresh();
  for (const { result } of all) fresh.add(talliesOf(result));
  return fresh;
}

/** In the order in which they first come. */
function fieldOrderOf(steps: readonly Tallies[]): string {
  const cells = steps.flatMap((tallies) => tallies.filter((_, index) => index % Tally.Length === 0));
  return [...new Set(cells.map(fieldOfCell))].join();
}
