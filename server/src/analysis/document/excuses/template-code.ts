import type { OffsetRange } from '../../../xml/value-edits.js';
import { CODE_START, CodeReader, type CodeMatch } from './template-syntax.js';

/** A piece of a template's code, and where it stands in the markup. */
export interface Code extends OffsetRange, CodeMatch {
  /** Anywhere in the XML declaration is `tag`, since its values are markup too. */
  readonly place: 'text' | 'tag' | 'attribute-value';
  /** How many more start tags than end tags come before it. */
  readonly depth: number;
  /** The tag that it stands in, if any. */
  readonly tag: OffsetRange | undefined;
}

const LANDMARK = new RegExp(String.raw`<!--|<!\[CDATA\[|${CODE_START.source}|[<>"']`, 'g');
const SECTION_CLOSERS: Readonly<Record<string, string>> = { '<!--': '-->', '<![CDATA[': ']]>' };

/**
 * The code in a text, outside comments and CDATA. The scanner cannot find it, because code breaks the very markup
 * that it reads; so this follows only the brackets and quotes of tags.
 */
export function codeIn(text: string): Code[] {
  const reader = new CodeReader(text);
  const found: Code[] = [];
  let depth = 0;
  let tag: { start: number; end: number } | undefined;
  let quote: string | undefined;
  for (let index = 0; ;) {
    LANDMARK.lastIndex = index;
    const match = LANDMARK.exec(text);
    if (!match) return found;
    const { 0: landmark, index: start } = match;
    const closer = SECTION_CLOSERS[landmark] as string | undefined;
    const code = landmark.length > 1 && !closer ? reader.codeAt(start) : undefined;
    index = code?.end ?? start + 1;
    if (code) {
      const place = !tag
        ? 'text'
        : quote && !text.startsWith('<?xml ', tag.start)
          ? 'attribute-value'
          : 'tag';
      found.push({ start, ...code, place, depth, tag });
    } else if (closer) {
      index = text.indexOf(closer, start + landmark.length);
      if (index < 0) return found;
    } else if (landmark[0] === '<') {
      tag = /[\s\d%=]/.test(text[index]) ? undefined : { start, end: index };
      quote = undefined;
    } else if (tag && landmark === '>' && !quote) {
      depth += depthChange(text[tag.start + 1], text[start - 1]);
      tag.end = index;
      tag = undefined;
    } else if (tag && /["']/.test(landmark)) quote = quote === landmark ? undefined : (quote ?? landmark);
    if (tag) tag.end = index;
  }
}

function depthChange(first: string, last: string): number {
  return first === '/' ? -1 : last === '/' || first === '?' || first === '!' ? 0 : 1;
}

/** How far around a piece of code we look for the words of a sentence. */
const CONTEXT = 200;
/** Stands for code in the text around it. No XML has this character. */
const CODE = '\0';

/**
 * The first piece that shows the file to be built as a template: it can change the markup, and it is no part of a
 * sentence, as it is in a text about templates.
 */
export function firstStructuralCode(text: string, pieces: readonly Code[]): Code | undefined {
  const shape = replaced(text, pieces, ({ start, end }) => CODE.repeat(end - start));
  const rootStart = shape.search(/<[A-Za-z_]/);
  return pieces.find((code) => {
    const { start, end, place } = code;
    if (place === 'tag') return true;
    const isBeforeRoot = place === 'text' && start < rootStart;
    if (!isBeforeRoot && !changesMarkup(code, text)) return false;
    const bounds = place === 'text' ? /[<>\n]/ : /["'\n]/;
    const before = shape
      .slice(Math.max(0, start - CONTEXT), start)
      .split(bounds)
      .at(-1)!;
    const [after] = shape.slice(end, end + CONTEXT).split(bounds, 1);
    return (before + CODE + after)
      .trim()
      .split(/\s+/)
      .every((word) => word.includes(CODE));
  });
}

function changesMarkup({ start, end, role, opener, isAmbiguous }: Code, text: string): boolean {
  if (role !== 'expression') return !isAmbiguous;
  // Spring, Ant and JSF fill in their ${…} after parsing, so there a bare < or & is a fault like any other.
  return (opener === '${' ? /"/ : /[<&"]/).test(text.slice(start, end));
}

/** The text with something harmless in place of each piece of code, and of the same length. */
export function withoutCode(text: string, pieces: readonly Code[]): string {
  return replaced(text, pieces, ({ start, end, place, tag }) => {
    if (place === 'attribute-value') return 'x'.repeat(end - start);
    const isName = tag !== undefined && start - tag.start <= 2 && /^<\/?$/.test(text.slice(tag.start, start));
    return (isName ? 'x' : '').padEnd(end - start);
  });
}

export function replaced<Piece extends OffsetRange>(
  text: string,
  pieces: readonly Piece[],
  replacement: (piece: Piece) => string,
): string {
  const parts = pieces.map(
    (code, order) => text.slice(pieces[order - 1]?.end ?? 0, code.start) + replacement(code),
  );
  return parts.join('') + text.slice(pieces.at(-1)?.end ?? 0);
}
