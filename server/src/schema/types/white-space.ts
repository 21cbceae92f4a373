import { Char, isXmlSpace, trimXmlSpace } from '../../../../shared/src/text/characters.js';

/** The values of the whiteSpace facet. A derived type can only move down this list. */
export const WHITE_SPACE_RULES = ['preserve', 'replace', 'collapse'] as const;

export type WhiteSpace = (typeof WHITE_SPACE_RULES)[number];

export function normalize(text: string, rule: WhiteSpace): string {
  if (rule === 'preserve') return text;
  if (rule === 'replace') return text.replace(/[\t\n\r]/g, ' ');
  return trimXmlSpace(text).replace(/[ \t\n\r]{2,}|[\t\n\r]/g, ' ');
}

/** Where the character at `offset` of a trimmed text's collapsed form stands in that text. */
export function offsetBeforeCollapse(trimmed: string, offset: number): number {
  let at = 0;
  for (let passed = 0; passed < offset; passed++) {
    if (!isXmlSpace(trimmed.charCodeAt(at++))) continue;
    while (isXmlSpace(trimmed.charCodeAt(at))) at++;
  }
  return at;
}

/**
 * Whether normalizing is sure to change nothing. Tabs and line ends never pass, whatever the rule: XML
 * itself rewrites some of them before a type sees the text.
 */
export function isNormalized(codes: Uint8Array, start: number, end: number, collapses: boolean): boolean {
  for (let at = start; at < end; at++) {
    const code = codes[at];
    if (code > Char.Space) continue;
    if (code < Char.Space) return false;
    if (collapses && (at === start || at === end - 1 || codes[at - 1] === Char.Space)) return false;
  }
  return true;
}
