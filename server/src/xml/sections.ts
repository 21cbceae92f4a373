import { Char } from '../../../shared/src/text/characters.js';
import { Class, CLASSES, findText, skipClass, startsWith } from './character-classes.js';
import { Read, type Cursor } from './cursor.js';
import { LATE_DECLARATION, targetFault } from './instructions.js';
import { Flag, Mode } from './state.js';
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
    const isComment = section.mode === Mode.Comment;
    if (!isComment) checkTarget(cursor, start, end < 0 ? Math.min(reach, cursor.length) : end + 2);
    if (end >= 0) cursor.handler.note?.(cursor, isComment ? 'comment' : 'instruction', start, end);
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

function checkTarget<Data>(cursor: Cursor<Data>, from: number, limit: number): void {
  const nameEnd = skipClass(cursor.codes, from, limit, Class.Name);
  // The file ends here, which is reported by itself; or the name is too long to be seen whole.
  if (nameEnd === limit) return;
  const isSpace = (CLASSES[cursor.codes[nameEnd]] & Class.Space) !== 0;
  const isNextAscii = cursor.codes[nameEnd + 1] < Char.FirstNonAscii;
  const end = isSpace ? nameEnd : cursor.characterEnd(nameEnd) + (isNextAscii ? 1 : 0);
  const fault = targetFault(cursor.window.text(from, end));
  if (!fault) return;
  if (fault.message !== LATE_DECLARATION) {
    if (fault.end > 0) cursor.reportInText('xml-syntax', fault, from);
    else cursor.report('xml-syntax', fault.message, from - 2, from);
    return;
  }
  const isOutside = cursor.open.depth === 0;
  if (isOutside && cursor.flags & Flag.OutsideReported) return;
  // It probably starts a second document, whose root needs no finding of its own.
  if (isOutside && cursor.flags & Flag.RootSeen) cursor.flags |= Flag.OutsideReported;
  cursor.report('xml-syntax', fault.message, from - 2, nameEnd, 'late-declaration');
}
