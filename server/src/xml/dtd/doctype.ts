import { Char } from '../../../../shared/src/text/characters.js';
import { Class, findClass, findText, startsWith } from '../character-classes.js';
import type { ReferenceFault } from '../character-references.js';
import { Read, type Cursor } from '../cursor.js';
import { cutOffMessage } from '../messages.js';
import type { Prolog } from '../prolog.js';
import { Flag } from '../state.js';
import type { TextWindow } from '../text-source.js';
import { readForbidden } from '../text.js';
import { DeclarationReader } from './declarations.js';
import { Entities } from './entities.js';
import { DtdFault } from './tokens.js';

export const DOCTYPE_OPENER = '<!DOCTYPE';
const DECLARATION_OPENERS = ['<!ELEMENT', '<!ATTLIST', '<!ENTITY', '<!NOTATION', '<!['];

/** The scanner itself does this, for the text of an entity that holds markup. */
type ContentCheck = (text: string, prolog: Prolog) => ReferenceFault | undefined;

/** Reads the DOCTYPE at `from` for its entities and attribute defaults, and reports its first fault. */
export function readDoctype<Data>(cursor: Cursor<Data>, from: number, faultInContent: ContentCheck): number {
  const { codes, length, window, prolog, flags } = cursor;
  const openerEnd = from + DOCTYPE_OPENER.length;
  const last = findEnd(codes, openerEnd, length);
  if (cursor.lacks(last + 2)) return Read.NeedMore;
  if (last === length) {
    cursor.lookAt(length);
    return cursor.giveUp('xml-unclosed', cutOffMessage('inside this DOCTYPE'), from, openerEnd);
  }
  const end = codes[last] === Char.GreaterThan ? last + 1 : last;
  const doctype = window.text(from, end);
  const entities: Entities = new Entities(prolog.isXml11, (text) =>
    faultInContent(text, { ...prolog, entities }),
  );
  const reader = new DeclarationReader(entities, prolog.isXml11, (flags & Flag.Standalone) !== 0);
  const fault = faultOf(() => reader.readDoctype(doctype));
  const forbidden = findClass(codes, from, end, Class.Forbidden);
  if (forbidden < end) readForbidden(cursor, forbidden);
  else if (end === last && (!fault || fault.start >= doctype.length))
    cursor.report('xml-unclosed', 'This DOCTYPE has no closing >', from, openerEnd);
  else if (flags & Flag.RootSeen)
    cursor.report('xml-syntax', 'A DOCTYPE has to come before the root element', from, openerEnd);
  else if (prolog.doctype !== '')
    cursor.report('xml-syntax', 'A document may have only one DOCTYPE', from, openerEnd, 'outside-root');
  else if (fault) cursor.reportInText(fault.code, fault, from);
  // What follows a fault has not been read.
  if (fault) entities.isIncomplete = true;
  const defaults = reader.defaults.size > 0 ? reader.defaults : undefined;
  cursor.prolog = { ...prolog, doctype, entities, defaults };
  return end;
}

/**
 * Whether a text has declarations and no tag or DOCTYPE, as a DTD in a file of its own does. Its grammar is wider than
 * a DOCTYPE's, and is not checked.
 */
export function holdsOnlyDeclarations({ codes, length }: TextWindow): boolean {
  let hasDeclaration = false;
  for (let index = 0; index < length; index = lastOfSkipped(codes, index, length) + 1) {
    if (codes[index] !== Char.LessThan || closerOfSkipped(codes, index, length)) continue;
    if (!DECLARATION_OPENERS.some((opener) => startsWith(codes, index, length, opener))) return false;
    hasDeclaration = true;
  }
  return hasDeclaration;
}

function faultOf(read: () => void): DtdFault | undefined {
  try {
    read();
    return undefined;
  } catch (error) {
    if (error instanceof DtdFault) return error;
    throw error;
  }
}

/** The DOCTYPE's `>`, or the tag that shows it to be missing, or `length`. It is found even if the grammar is broken. */
function findEnd(codes: Uint8Array, from: number, length: number): number {
  let inSubset = false;
  let index = from;
  for (; index < length && (inSubset || codes[index] !== Char.GreaterThan); index++) {
    const code = codes[index];
    if (closerOfSkipped(codes, index, length)) index = lastOfSkipped(codes, index, length);
    else if (code === Char.OpenBracket || code === Char.CloseBracket) inSubset = code === Char.OpenBracket;
    else if (code === Char.LessThan && !(inSubset && startsWith(codes, index, length, '<!'))) break;
  }
  return index;
}

/** The last code of the quoted value, comment or instruction that starts at `index`; or else `index`. */
function lastOfSkipped(codes: Uint8Array, index: number, end: number): number {
  const closer = closerOfSkipped(codes, index, end);
  if (!closer) return index;
  const found = findText(codes, index + (closer === '-->' ? 4 : 1), end, closer);
  return (found < 0 ? end : found + closer.length) - 1;
}

function closerOfSkipped(codes: Uint8Array, index: number, end: number): string | undefined {
  const code = codes[index];
  if (code === Char.DoubleQuote || code === Char.Apostrophe) return String.fromCharCode(code);
  if (startsWith(codes, index, end, '<!--')) return '-->';
  return startsWith(codes, index, end, '<?') ? '?>' : undefined;
}
