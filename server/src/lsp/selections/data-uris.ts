import { trimmedBounds } from '../../../../shared/src/text/characters.js';
import type { OffsetRange } from '../../analysis/index.js';
import { startOfLine } from './wrapped-blocks.js';

const QUOTED = /"data:[^"\n]*"|'data:[^'\n]*'|`data:[^`\n]*`/gi;

/**
 * A `data:` URI may hold spaces, brackets and the other kind of quotation mark, so it is no word. It is all of
 * a text that `isEnclosed`, as an attribute's value is, or else it reaches to its closing quotation mark.
 */
export function dataUriAt(text: string, cursor: number, isEnclosed: boolean): OffsetRange | undefined {
  if (isEnclosed && /^\s*data:[^,]{0,400},/i.test(text)) {
    const [start, end] = trimmedBounds(text);
    return { start, end };
  }
  const lineStart = startOfLine(text, cursor);
  const lineEnd = text.indexOf('\n', cursor);
  for (const { 0: quoted, index } of text
    .slice(lineStart, lineEnd < 0 ? undefined : lineEnd)
    .matchAll(QUOTED)) {
    const start = lineStart + index + 1;
    const end = start + quoted.length - 2;
    if (cursor <= end) return cursor >= start ? { start, end } : undefined;
  }
  return undefined;
}
