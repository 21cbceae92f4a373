import { Kind } from '../../inference/kinds.js';
import { Census } from '../facts/census.js';
import { fieldOfCell, kindOfCell, Tally, type Tallies } from '../scan/fields.js';
import type { SourceFinding } from '../findings/findings.js';
import { peerDescriber, suspectsAmong } from '../facts/inferred-types.js';
import { steps, type ScannedChunk, type Stretch } from '../document/steps.js';
import type { TypedDocument } from '../document/typed-document.js';

/** However long a document is, it is remembered in this many stretches at most. */
const MOST_STRETCHES = 256;

/** The facts across the values of a streamed document: the counts, and roughly where the odd values are. */
export class Survey {
  readonly census: Census;
  private readonly stretches: { -readonly [Key in keyof Stretch]: Stretch[Key] }[] = [];
  /** For each cell of odd values, a bit for each stretch that has one. Fields that were left out share cells. */
  private readonly places = new Map<number, Uint8Array>();
  /** For each cell of valid values, where the first one starts. */
  private readonly firsts = new Map<number, number>();

  constructor(private readonly document: TypedDocument) {
    this.census = new Census(document.sizes.fields);
  }

  /** Takes the next step of a scan. Call `census.settle` after the last. */
  add({ start, end, entry }: Stretch, tallies: Tallies): void {
    const { census, stretches, firsts } = this;
    const last = stretches.at(-1);
    if (last && (last.end - last.start) * (MOST_STRETCHES - 1) < this.document.source.length) last.end = end;
    else stretches.push({ start, end, entry });
    census.add(tallies);
    for (let index = 0; index < tallies.length; index += Tally.Length) {
      const cell = tallies[index];
      const kind = kindOfCell(cell);
      if (kind >= Kind.Near) this.mark(census.countOf(cell) === undefined ? kind : cell);
      else if (kind <= Kind.Duration && !firsts.has(cell) && census.countOf(cell) !== undefined)
        firsts.set(cell, tallies[index + Tally.First]);
    }
  }

  /** Scans again just the stretches that hold doubted values. */
  *suspects(): Generator<ScannedChunk & { readonly findings: SourceFinding[] }> {
    const { document, census } = this;
    if (!census.hasDoubts || !document.severityOf('suspect-value')) return;
    const wanted = new Uint8Array(MOST_STRETCHES / 8);
    for (const [cell, bits] of this.places) {
      if (census.doubts(fieldOfCell(cell), kindOfCell(cell)))
        bits.forEach((byte, at) => (wanted[at] |= byte));
    }
    const describe = peerDescriber(document, census, (cell) => this.firsts.get(cell)!);
    for (const [index, stretch] of this.stretches.entries()) {
      if ((wanted[index >> 3] & (1 << (index & 7))) === 0) continue;
      for (const { batch } of steps(document, census.doubtedValues, stretch)) {
        const findings = suspectsAmong(document, census, batch.literals).map(describe);
        yield { scanned: document.source.length, findings };
      }
    }
  }

  private mark(cell: number): void {
    const bits = this.places.get(cell) ?? new Uint8Array(MOST_STRETCHES / 8);
    const index = this.stretches.length - 1;
    bits[index >> 3] |= 1 << (index & 7);
    this.places.set(cell, bits);
  }
}
