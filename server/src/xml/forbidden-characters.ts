import type { Prolog } from './prolog.js';
import { characterEndIn, NON_CHARACTER, SUBSTITUTE, type TextWindow } from './text-source.js';

/** XML 1.1 allows these controls only as references. */
const FORBIDDEN_IN_XML_11 = /[\x7f-\x84\x86-\x9f\ufffe\uffff\p{Cs}]/u;

/** A window in which every character that XML forbids has a forbidden code, so that the readers' loops stop at it. */
export function withForbiddenMarked(window: TextWindow, { isXml11 }: Prolog): TextWindow {
  const hasAny = isXml11 ? FORBIDDEN_IN_XML_11.test(window.text(0, window.length)) : window.hasNonCharacter;
  if (!hasAny) return window;
  const forbidden = isXml11 ? FORBIDDEN_IN_XML_11 : NON_CHARACTER;
  const marked = withOwnCodes(window);
  for (let from = 0, to; from < window.length; from = to) {
    to = marked.characterEnd(from);
    if (window.codes[from] >= 0x7f && forbidden.test(window.text(from, to)))
      marked.codes.fill(SUBSTITUTE, from, to);
  }
  return marked;
}

/** The same text, with a copy of its codes that may be changed. */
export function withOwnCodes(written: TextWindow): TextWindow {
  return {
    start: written.start,
    length: written.length,
    codes: new Uint8Array(written.codes),
    undecodable: written.undecodable,
    hasNonCharacter: written.hasNonCharacter,
    text: (from, to) => written.text(from, to),
    characterEnd: (index) => characterEndIn(written, index),
  };
}
