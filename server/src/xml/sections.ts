import { Char } from '../../../shared/src/text/characters.js';
import { Class, CLASSES, findText, startsWith } from './character-classes.js';
import { Read, type Cursor } from './cursor.js';
import { Mode } from './state.js';
import { readForbidden, reportOutsideRoot } from './text.js';

/** A comment, CDATA section or processing instruction: markup of any length that a scan can pause in. */
interface Section {
  readonly mode: Mode;
  readonly opener: string;
  readonly closer: string;
  readonly description: string;
}

const SECTIONS: readonly Section[] = [
  { mode: Mode.Comment, opener: '<!--', closer: '-->', description: 'a comment' },
  { mode: Mode.CData, opener: '<![CDATA[', closer: ']]>', description: 'a CDATA section' },
  { mode: Mode.Instruction, opener: '<?', closer: '?>', description: 'a processing instruction' },
];

export const enum SectionLength {
  LongestOpener = 9,
  LongestNote = 2048,
}

export function sectionAt(codes: Uint8Array, from: number, end: number): Section | undefined {
  return SECTIONS.find((section) => startsWith(codes, from, end, section.opener));
}

export function sectionOf(mode: Mode): Section | undefined {
  return SECTIONS[mode - Mode.Comment];
}

export function openSection<Data>(cursor: Cursor<Data>, from: number, section: Section): number {
  const start = from + section.opener.length;
  if (section.mode === Mode.CData) {
    if (cursor.open.depth === 0) reportOutsideRoot(cursor, 'A CDATA section', from, start);
  } else {
    const reach = start + SectionLength.LongestNote;
    const end = findText(cursor.codes, start, Math.min(reach, cursor.length), section.closer);
    if (end < 0 && cursor.lacks(reach)) return Read.NeedMore;
    cursor.lookAt(end < 0 ? reach : end);
    if (end >= 0 && section.mode === Mode.Comment) cursor.handler.note?.(cursor, 'comment', start, end);
    else if (end >= 0) readInstruction(cursor, start, end);
  }
  cursor.mode = section.mode;
  return start;
}

/** Reads on in the open section, up to `stop` at most. */
export function readSection<Data>(cursor: Cursor<Data>, from: number, stop: number): number {
  const { codes, mode } = cursor;
  const { closer } = sectionOf(mode)!;
  const first = closer.charCodeAt(0);
  const classes = CLASSES;
  let end = from;
  while (end < stop && codes[end] !== first && (classes[codes[end]] & Class.Forbidden) === 0) end++;
  if (end === from) {
    if (codes[from] !== first) return readForbidden(cursor, from);
    if (mode === Mode.Comment) return readDashes(cursor, from);
    if (cursor.lacks(from + closer.length)) return Read.NeedMore;
    if (startsWith(codes, from, cursor.length, closer)) {
      cursor.mode = Mode.Content;
      return from + closer.length;
    }
    end++;
  }
  if (mode === Mode.CData && cursor.emitsText) cursor.handler.text(cursor, from, end, true);
  return end;
}

function readDashes<Data>(cursor: Cursor<Data>, from: number): number {
  const { codes, length } = cursor;
  let end = from;
  while (end < length && codes[end] === Char.Minus) end++;
  if (cursor.lacks(end + 1)) return Read.NeedMore;
  if (end - from === 1 || end === length) return end;
  const closes = codes[end] === Char.GreaterThan;
  if (!closes || end - from > 2) cursor.report('xml-syntax', 'A comment cannot hold --', from, end);
  if (!closes) return end;
  cursor.mode = Mode.Content;
  return end + 1;
}

function readInstruction<Data>(cursor: Cursor<Data>, from: number, to: number): void {
  const isDeclaration =
    startsWith(cursor.codes, from, to, 'xml') && CLASSES[cursor.codes[from + 3]] & Class.Space;
  if (!isDeclaration) cursor.handler.note?.(cursor, 'instruction', from, to);
  else if (cursor.open.depth > 0) {
    cursor.report('xml-syntax', 'An XML declaration cannot stand inside an element', from - 2, from + 3);
  } else if (/\sversion\s*=\s*["']1\.1/.test(cursor.window.text(from, to))) cursor.startXml11();
}
