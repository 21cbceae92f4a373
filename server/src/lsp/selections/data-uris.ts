import { trimmedBounds } from '../../../../shared/src/text/characters.js';
import type { OffsetRange } from '../../analysis/index.js';
import { startOfLine } from './wrapped-blocks.js';

const QUOTED = /"data:[^"\n]*"|'data:[^'\n]*'|`data:[^`\n]*`/gi;

/**
 * A `data:` URI may hold spaces, brackets and the other kind of quotation mark, so no word pattern finds it.
 * If the text `isEnclosed`, as an attribute's value is, the URI is all of it. Otherwise it has to stand in quotes.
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
