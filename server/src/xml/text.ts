import { Char } from '../../../shared/src/text/characters.js';
import { Class, findStop, skipClass, startsWith } from './character-classes.js';
import { Read, type Cursor } from './cursor.js';
import { forbiddenMessage } from './messages.js';
import { acceptReference, referenceAt } from './references.js';
import { Flag } from './state.js';

/** Reads a run of text up to `stop` at most, or the one special character at `from`. */
export function readText<Data>(cursor: Cursor<Data>, from: number, stop: number): number {
  const { codes } = cursor;
  let end = findStop(codes, cursor.words, from, stop, Class.TextStop);
  if (cursor.open.depth === 0) return readOutsideRoot(cursor, from, end);
  if (end === from) {
    if (codes[from] === Char.Ampersand) return readReferenceInText(cursor, from);
    if (codes[from] !== Char.CloseBracket) return readForbidden(cursor, from);
    if (cursor.lacks(from + 3)) return Read.NeedMore;
    if (startsWith(codes, from, cursor.length, ']]>')) {
      cursor.report('xml-syntax', 'Text cannot hold ]]>; write ]]&gt;', from, from + 3);
    }
    end++;
  }
  if (cursor.emitsText) cursor.handler.text(cursor, from, end, false);
  return end;
}

export function readForbidden<Data>(cursor: Cursor<Data>, index: number): number {
  const code = cursor.codes[index];
  if (code === 0) {
    const message = 'This is a NUL byte, so the file is binary or damaged; the rest is not checked';
    return cursor.giveUp('xml-syntax', message, index, index + 1);
  }
  const end = cursor.characterEnd(index);
  cursor.report('xml-syntax', forbiddenMessage(cursor.window.text(index, end).codePointAt(0)!), index, end);
  return end;
}

export function reportOutsideRoot<Data>(cursor: Cursor<Data>, what: string, from: number, to: number): void {
  if (cursor.flags & Flag.OutsideReported) return;
  cursor.flags |= Flag.OutsideReported;
  const message =
    cursor.flags & Flag.RootSeen
      ? `${what} follows the root element, and XML allows only one`
      : `${what} stands where the root element should start, so this is not XML`;
  cursor.report('xml-syntax', message, from, to, 'outside-root');
}

function readOutsideRoot<Data>(cursor: Cursor<Data>, from: number, runEnd: number): number {
  const end = Math.max(runEnd, from + 1);
  const first = skipClass(cursor.codes, from, end, Class.Space);
  if (first === end) return end;
  if (cursor.codes[first] === 0) return readForbidden(cursor, first);
  const firstEnd = cursor.characterEnd(first);
  reportOutsideRoot(cursor, 'Text', first, firstEnd);
  return Math.max(end, firstEnd);
}

function readReferenceInText<Data>(cursor: Cursor<Data>, from: number): number {
  const reference = referenceAt(cursor, from);
  if (cursor.lacks(reference.end + 1)) return Read.NeedMore;
  const text = acceptReference(cursor, from, reference);
  if (cursor.emitsText) cursor.handler.reference(cursor, from, reference.end, text);
  return reference.end;
}
