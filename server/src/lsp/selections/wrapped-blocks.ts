import type { OffsetRange } from '../../analysis/index.js';

const DIGITS = /^[\w+/-]+={0,2}$/;
const [PEM_BEGIN, PEM_END] = [/^-----BEGIN .*-----$/, /^-----END .*-----$/];
/** Narrower lines of equal length may just be a list of words. */
const NARROWEST_BLOCK = 32;
const USUAL_WIDTHS = [64, 76];

/** A line without the white space around it. */
interface Line extends OffsetRange {
  readonly text: string;
}

/** The digits of the PEM block, or of the lines of one width, that the line at `offset` belongs to. */
export function wrappedBlockAt(text: string, offset: number): OffsetRange | undefined {
  const here = lineAt(text, offset);
  const inside = PEM_BEGIN.test(here.text)
    ? below(text, here)
    : PEM_END.test(here.text)
      ? above(text, here)
      : here;
  if (!inside || !isDigits(inside)) return undefined;
  const run: Line[] = [];
  let outside: Line | undefined = inside;
  for (; outside && isDigits(outside); outside = above(text, outside)) run.push(outside);
  const index = run.length - 1;
  run.reverse();
  for (let line = below(text, inside); line && isDigits(line); line = below(text, line)) run.push(line);
  const block = outside && PEM_BEGIN.test(outside.text) ? run : linesOfOneValue(run, index);
  return block && { start: block[0].start, end: block.at(-1)!.end };
}

/** A guess from one line alone, for a client that has not sent the lines around it. */
export function mayBeLineOfBlock(line: string): boolean {
  const text = line.trim();
  return USUAL_WIDTHS.includes(text.length) && /^[A-Za-z\d+/]+$/.test(text) && !isHex(text);
}

/** Full lines of one width, and perhaps a last one that is shorter or padded. */
function linesOfOneValue(run: readonly Line[], index: number): Line[] | undefined {
  const isFull = (line: Line | undefined, width: number) =>
    line?.text.length === width && width >= NARROWEST_BLOCK && !line.text.endsWith('=');
  const widthAbove = run[index - 1]?.text.length ?? 0;
  const goesOn = isFull(run[index - 1], widthAbove) && run[index].text.length <= widthAbove;
  const width = goesOn ? widthAbove : run[index].text.length;
  let [first, end] = [index, index];
  while (isFull(run[first - 1], width)) first--;
  while (isFull(run[end], width)) end++;
  const hasLastLine = end < run.length && run[end].text.length <= width;
  const block = run.slice(first, hasLastLine ? end + 1 : end);
  // Hex lines that are all alike are a list of digests.
  const isList = !hasLastLine && block.every(({ text }) => isHex(text));
  return block.length > 1 && !isList ? block : undefined;
}

function isDigits({ text }: Line): boolean {
  return DIGITS.test(text) && !text.startsWith('-----');
}

function isHex(text: string): boolean {
  return /^[\da-f]+$/i.test(text);
}

export function startOfLine(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

function lineAt(text: string, offset: number): Line {
  const from = startOfLine(text, offset);
  const to = text.indexOf('\n', offset);
  const line = text.slice(from, to < 0 ? undefined : to);
  const end = from + line.trimEnd().length;
  return { start: end - line.trim().length, end, text: line.trim() };
}

function above(text: string, { start }: Line): Line | undefined {
  const end = startOfLine(text, start) - 1;
  return end < 0 ? undefined : lineAt(text, end);
}

function below(text: string, { end }: Line): Line | undefined {
  const start = text.indexOf('\n', end);
  return start < 0 ? undefined : lineAt(text, start + 1);
}
