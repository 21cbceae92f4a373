import { tokensOf } from '../xml/tokens.js';
import type { ValueSpan } from '../xml/value-parts.js';

const FILE_NAME = /^(?:[A-Za-z]:)?[\p{L}\d_ ./\\~()-]{0,200}[\p{L}\d_)]\.[A-Za-z][A-Za-z\d]{1,3}$/u;
/** Of an element or attribute that names a file, in the languages of the formats that do so. */
const NAMING = /name|nome|nombre|file|datei/i;
const LOOK_BACK = 2048;

export function isFileName(text: string): boolean {
  // One stray full stop in base64 would look the same, but for the long run of digits.
  return FILE_NAME.test(text) && !/[A-Za-z\d]{32}/.test(text);
}

/** The file name in an element's own start tag, or in one of the plain elements just before it. */
export function fileNameBeside({ source, start, isAttribute, element }: ValueSpan): string | undefined {
  if (isAttribute) return undefined;
  const window = source.read(Math.max(start - LOOK_BACK, 0), start);
  const before = window.text(0, window.length);
  const tokens = [...tokensOf(before)];
  for (const { name, value } of tokens.pop()?.tag?.attributes ?? []) {
    const text = before.slice(value.start, value.end);
    if (NAMING.test(name.text) && isFileName(text)) return text;
  }
  const markup = tokens.filter(({ kind }) => kind !== 'text');
  for (let last = markup.pop(); last; last = markup.pop()) {
    if (last.kind === 'empty tag') continue;
    const opener = last.kind === 'end tag' ? markup.pop() : undefined;
    // The parent's start tag, or a sibling with children, ends the search; so does an earlier value of this kind.
    if (opener?.kind !== 'start tag' || opener.tag!.name.text === element.name.text) return undefined;
    const text = before.slice(opener.end, last.start).trim();
    if (NAMING.test(opener.tag!.name.text) && isFileName(text)) return text;
  }
  return undefined;
}
