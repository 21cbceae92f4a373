import { type CancellationToken, type FoldingRange, FoldingRangeKind } from 'vscode-languageserver';
import type { LargeStringBuffer } from '../../../../shared/src/text/large-string-buffer.js';
import type { IncrementalAnalysis } from '../../analysis/index.js';
import { Slices } from '../requests.js';
import type { OpenDocument } from '../workspace/open-document.js';

/** Beyond this VS Code folds nothing. */
const MOST_LINES = 300_000;
const FEWEST_BLOB_LINES = 3;
const LINE_HEAD = 256;
const TAB_WIDTH = 4;
const DIGITS_OF_BLOB = /^[A-Za-z\d+/]{16}/;

/**
 * Long blobs, as regions. An editor that is given any range stops folding by indentation, so those ranges
 * are given too, and better: a blob at the margin does not end them. With no blob, the editor is left to itself.
 */
export async function foldingRangesOf(
  document: OpenDocument,
  token: CancellationToken,
): Promise<FoldingRange[] | null> {
  const { text } = document;
  if (text.lineCount > MOST_LINES) return null;
  const check = document.guard(token);
  const { analysis } = await document.complete(token);
  const slices = new Slices();
  const blobs: FoldingRange[] = [];
  const blocks = new IndentedBlocks();
  for (let line = 0, nextValue = 0; line < text.lineCount; line++) {
    if (slices.isOver) await slices.next().then(check);
    const start = text.offsetAt(line, 0);
    const head = text.substring(start, text.offsetAt(line, LINE_HEAD));
    const content = head.trimStart();
    const offset = start + head.length - content.length;
    const value =
      offset >= nextValue && DIGITS_OF_BLOB.test(content) ? valueAt(analysis, text, offset) : undefined;
    nextValue = value?.end ?? nextValue;
    if (value?.isBlob) {
      blobs.push({ startLine: value.firstLine, endLine: value.lastFolded, kind: FoldingRangeKind.Region });
      blocks.skip(value.firstLine, (line = value.lastLine));
    } else if (content !== '') {
      blocks.add(line, head.slice(0, offset - start).replaceAll('\t', ' '.repeat(TAB_WIDTH)).length);
    }
  }
  return blobs.length === 0 ? null : [...blobs, ...blocks.finish()].sort((a, b) => a.startLine - b.startLine);
}

function valueAt(analysis: IncrementalAnalysis, text: LargeStringBuffer, offset: number) {
  const literal = analysis.literalAt(offset);
  if (!literal) return undefined;
  const { end, octets } = literal;
  const firstLine = text.positionAt(literal.start).line;
  const { line: lastLine, character } = text.positionAt(end);
  // An end tag on a line of its own stays in sight.
  const lastFolded =
    character <= LINE_HEAD && text.substring(end - character, end).trim() === '' ? lastLine - 1 : lastLine;
  const isBlob = octets !== undefined && lastFolded - firstLine >= FEWEST_BLOB_LINES;
  return { end, firstLine, lastLine, lastFolded, isBlob };
}

/** A line folds away the lines after it that are indented further. */
class IndentedBlocks {
  private readonly ranges: FoldingRange[] = [];
  private readonly open: { line: number; indent: number }[] = [];
  private lastLine = 0;

  add(line: number, indent: number): void {
    while (this.open.length > 0 && this.open.at(-1)!.indent >= indent) {
      const startLine = this.open.pop()!.line;
      if (this.lastLine > startLine) this.ranges.push({ startLine, endLine: this.lastLine });
    }
    this.open.push({ line, indent });
    this.lastLine = line;
  }

  /** These lines open and end no block. */
  skip(firstLine: number, lastLine: number): void {
    while (this.open.length > 0 && this.open.at(-1)!.line >= firstLine) this.open.pop();
    this.lastLine = lastLine;
  }

  finish(): FoldingRange[] {
    this.add(this.lastLine, 0);
    return this.ranges;
  }
}
