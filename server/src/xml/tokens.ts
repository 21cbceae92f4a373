// Cuts text into tags, sections and character data, for work on how XML is written. It uses the scanner's tag
// reader and sections without its stack of open elements, so the text may be any excerpt of a document.
import { Class, CLASSES } from './character-classes.js';
import { Cursor } from './cursor.js';
import { IGNORES_CONTENT } from './handler.js';
import { sectionOf } from './sections.js';
import { writtenTag, type WrittenTag } from './start-tags.js';
import { initialState, Mode } from './state.js';
import { TagEnd, TagReader } from './tag-reader.js';
import { StringSource } from './text-source.js';
import type { OffsetRange } from './value-edits.js';

export type SectionKind = 'comment' | 'CDATA section' | 'instruction';

export interface Token extends OffsetRange {
  /** `other` is a declaration, or markup that cannot be read. */
  readonly kind: 'text' | 'start tag' | 'empty tag' | 'end tag' | SectionKind | 'other';
  /** Of a start tag or an empty tag. One that has a fault keeps the attributes before the fault. */
  readonly tag?: WrittenTag;
  /** What stands between a section's delimiters, if it is closed. */
  readonly content?: OffsetRange;
}

const SECTIONS = [
  { kind: 'comment', mode: Mode.Comment },
  { kind: 'CDATA section', mode: Mode.CData },
  { kind: 'instruction', mode: Mode.Instruction },
] as const;

/** All of the text, in order. A tag that the text's end cuts short is still a tag. */
export function* tokensOf(text: string): Generator<Token> {
  const tagAt = tagReader(text, 0, text.length);
  for (let start = 0; start < text.length;) {
    const token: Token =
      text[start] === '<'
        ? (tagAt(start) ?? sectionAt(text, start) ?? otherMarkupAt(text, start))
        : { kind: 'text', start, end: indexOrEnd(text, '<', start) };
    yield token;
    start = token.end;
  }
}

/** The markup that `offset` is inside of, or else the character data there, which may be empty. */
export function tokenAround(text: string, offset: number): Token {
  const before = text.slice(0, offset);
  // Only a section can hide a `<`, so the tags on the way need not be read.
  const openers = /<[!?]/g;
  let last: Token | undefined;
  for (let match; (match = openers.exec(before));) {
    const section = sectionAt(text, match.index);
    if (section) openers.lastIndex = (last = section).end;
  }
  const start = before.lastIndexOf('<');
  if (start >= (last?.end ?? 0)) {
    const tagAt = tagReader(text, start, indexOrEnd(text, '<', offset));
    last = tagAt(start) ?? sectionAt(text, start) ?? otherMarkupAt(text, start);
  }
  if (last && offset < last.end) return last;
  return { kind: 'text', start: last?.end ?? 0, end: indexOrEnd(text, '<', offset) };
}

/** Reads the start tags and empty tags that lie between `from` and `to`. */
function tagReader(text: string, from: number, to: number): (start: number) => Token | undefined {
  const cursor = new Cursor<void>(IGNORES_CONTENT);
  cursor.restore(initialState(undefined));
  cursor.enter(new StringSource(text).read(from, to), to);
  const reader = new TagReader(cursor);
  return (start) => {
    if (!(CLASSES[cursor.codes[start - from + 1]] & Class.NameStart)) return undefined;
    const end = from + reader.read(start - from);
    const kind = reader.ending === TagEnd.Empty ? 'empty tag' : 'start tag';
    return { kind, start, end, tag: writtenTag(reader.tag, from) };
  };
}

function sectionAt(text: string, start: number): Token | undefined {
  for (const { kind, mode } of SECTIONS) {
    const { opener, closer } = sectionOf(mode)!;
    if (!text.startsWith(opener, start)) continue;
    const content = { start: start + opener.length, end: text.indexOf(closer, start + opener.length) };
    return content.end < 0
      ? { kind, start, end: text.length }
      : { kind, start, end: content.end + closer.length, content };
  }
  return undefined;
}

/** It ends with the first `>` outside quotes, unless a `<` comes before that. */
function otherMarkupAt(text: string, start: number): Token {
  let end = start + 1;
  for (let quote = ''; end < text.length && text[end] !== '<';) {
    const character = text[end++];
    if (quote) quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === '>') break;
  }
  return { kind: text[start + 1] === '/' ? 'end tag' : 'other', start, end };
}

function indexOrEnd(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index < 0 ? text.length : index;
}
