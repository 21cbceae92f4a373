import { Char } from '../../../shared/src/text/characters.js';
import type { TextSource, TextWindow } from '../xml/text-source.js';

/** Both start at 1, and the column counts UTF-16 code units. */
interface LineAndColumn {
  readonly line: number;
  readonly column: number;
}

interface Checkpoint extends LineAndColumn {
  readonly offset: number;
  readonly followsCarriageReturn: boolean;
}

/**
 * Turns offsets into positions, and reads only as far as it is asked. A block that holds an offset is cut into
 * runs, in each of which the column grows with the offset. So any number of nearby lookups, in any order and on
 * a line of any length, cost one pass.
 */
export class LineCursor {
  private readonly checkpoints: Checkpoint[] = [
    { offset: 0, line: 1, column: 1, followsCarriageReturn: false },
  ];
  /** Where each run starts, and its position there. */
  private readonly offsets: number[] = [];
  private readonly lines: number[] = [];
  private readonly columns: number[] = [];
  private runCount = 0;
  private lastRun = 0;
  private tableStart = 0;
  private tableEnd = -1;

  /** `source` must not be the one that a scan is reading, whose window this would overwrite. */
  constructor(
    private readonly source: TextSource,
    private readonly blockLength = 16_384,
  ) {}

  positionAt(wanted: number): LineAndColumn {
    const offset = Math.min(wanted, this.source.length);
    if (offset < this.tableStart || offset > this.tableEnd)
      this.tabulate(Math.floor(offset / this.blockLength));
    const run = this.runAt(offset);
    return { line: this.lines[run], column: this.columns[run] + Math.max(0, offset - this.offsets[run]) };
  }

  private runAt(offset: number): number {
    const { offsets } = this;
    // Findings come in order, and mostly in the run of the last one or in the next.
    let low = offsets[this.lastRun] <= offset ? this.lastRun : 0;
    let high = low + 2 < this.runCount && offsets[low + 2] > offset ? low + 2 : this.runCount;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (offsets[middle] <= offset) low = middle;
      else high = middle;
    }
    return (this.lastRun = low);
  }

  /** A character that straddles two blocks belongs to the first. */
  private read(block: number): TextWindow {
    return this.source.read(
      this.checkpoints[block].offset,
      Math.min((block + 1) * this.blockLength, this.source.length),
    );
  }

  private tabulate(block: number): void {
    const { checkpoints } = this;
    while (checkpoints.length <= block) {
      checkpoints.push(checkpointAfter(this.read(checkpoints.length - 1), checkpoints.at(-1)!));
    }
    const window = this.read(block);
    const { codes, start, length } = window;
    let { line, column, followsCarriageReturn } = checkpoints[block];
    this.runCount = this.lastRun = 0;
    this.addRun(start, line, column);
    let text: string | undefined;
    let textIndex = 0;
    for (let index = 0; index < length;) {
      const plainEnd = endOfPlain(codes, index);
      if (plainEnd > index) followsCarriageReturn = false;
      column += plainEnd - index;
      textIndex += plainEnd - index;
      if (plainEnd === length) break;

      const code = codes[plainEnd];
      const isAscii = code < Char.FirstNonAscii;
      index = isAscii ? plainEnd + 1 : window.characterEnd(plainEnd);
      for (let inside = plainEnd + 1; inside < index; inside++) this.addRun(start + inside, line, column);
      const width = !isAscii && (text ??= window.text(0, length)).codePointAt(textIndex)! > 0xffff ? 2 : 1;
      textIndex += width;
      if (code === Char.CarriageReturn || (code === Char.LineFeed && !followsCarriageReturn)) line++;
      column = isLineEnd(code) ? 1 : column + width;
      followsCarriageReturn = code === Char.CarriageReturn;
      this.addRun(start + index, line, column);
    }
    this.tableStart = start;
    this.tableEnd = start + length;
    if (checkpoints.length === block + 1)
      checkpoints.push({ offset: this.tableEnd, line, column, followsCarriageReturn });
  }

  private addRun(offset: number, line: number, column: number): void {
    this.offsets[this.runCount] = offset;
    this.lines[this.runCount] = line;
    this.columns[this.runCount++] = column;
  }
}

/** Passes over characters that take one unit and one column each. */
function endOfPlain(codes: Uint8Array, start: number): number {
  let index = start;
  while (index < codes.length && codes[index] > Char.CarriageReturn && codes[index] < Char.FirstNonAscii)
    index++;
  return index;
}

export function isLineEnd(code: number): boolean {
  return code === Char.LineFeed || code === Char.CarriageReturn;
}

function checkpointAfter(window: TextWindow, before: Checkpoint): Checkpoint {
  const { codes, length } = window;
  let { line } = before;
  let lineStart = 0;
  for (let index = 0; index < length; index++) {
    const code = codes[index];
    if (code > Char.CarriageReturn || !isLineEnd(code)) continue;
    const followsCarriageReturn =
      index > 0 ? codes[index - 1] === Char.CarriageReturn : before.followsCarriageReturn;
    if (code === Char.CarriageReturn || !followsCarriageReturn) line++;
    lineStart = index + 1;
  }
  return {
    offset: window.start + length,
    line,
    column: (lineStart > 0 ? 1 : before.column) + window.text(lineStart, length).length,
    followsCarriageReturn: codes[length - 1] === Char.CarriageReturn,
  };
}
