import { isXmlSpace } from '../../../../shared/src/text/characters.js';
import { toCodes } from '../../../../shared/src/text/codes.js';
import { counted } from '../../../../shared/src/words.js';
import { endsInOffset } from '../../rules/dates/screens.js';
import type { FieldCounts } from './census.js';
import { cellOf, Tally, type Tallies } from '../scan/fields.js';
import type { SourceFinding } from '../findings/findings.js';
import type { Literal } from '../literals/literal.js';

/** A finding in an open document. A canonical hint knows the cell of its field and spelling. */
export interface BlockFinding extends SourceFinding {
  readonly spellingCell?: number;
}

/** From this many on, a field's values that are spelled alike have one hint between them. */
const FEWEST_SHARING = 3;

/** Of the ways not to be canonical, an offset differs from the rest: it may mean something to the writer. */
export function spellingCell(field: number, codes: Uint8Array, start: number, end: number): number {
  while (end > start && isXmlSpace(codes[end - 1])) end--;
  return cellOf(field, endsInOffset(codes, start, end) ? 1 : 0);
}

export function spellingCellOf({ site, text }: Literal): number {
  return spellingCell(site.field, toCodes(text), 0, text.length);
}

/** Lets through the first hint of each shared spelling, and every other hint. It serves one walk of a document. */
export class HintFilter {
  /** How many hints it leaves out in all. */
  readonly hiddenCount: number = 0;
  private readonly shown = new Set<number>();

  constructor(private readonly spellings: FieldCounts) {
    for (const counts of spellings.values()) {
      for (const count of counts) if (count >= FEWEST_SHARING) this.hiddenCount += count - 1;
    }
  }

  /** Whether a block with these hints has one to show. */
  wants(hints: Tallies): boolean {
    for (let index = 0; index < hints.length; index += Tally.Length) {
      if (!this.shown.has(hints[index])) return true;
    }
    return false;
  }

  pass(finding: SourceFinding, cell: number): SourceFinding | undefined {
    const count = this.spellings.countOf(cell) ?? 0;
    if (count < FEWEST_SHARING) return finding;
    if (this.shown.has(cell)) return undefined;
    this.shown.add(cell);
    const others = `${counted(count - 1, 'more value')} of this field are spelled this way`;
    return { ...finding, message: `${finding.message}. ${others}` };
  }
}
