import { Char } from '../../../shared/src/text/characters.js';
import { defaultsIn } from './attribute-defaults.js';
import { Class, CLASSES, findText, startsWith } from './character-classes.js';
import { Read, type Cursor } from './cursor.js';
import { Entities } from './entities.js';
import { cutOffMessage } from './messages.js';
import { Flag } from './state.js';

export const DOCTYPE_OPENER = '<!DOCTYPE';

/** Reads the DOCTYPE at `from` for its entities and attribute defaults. Its other declarations are passed over. */
export function readDoctype<Data>(cursor: Cursor<Data>, from: number): number {
  const { codes, length, window } = cursor;
  const openerEnd = from + DOCTYPE_OPENER.length;
  const declarationStarts: number[] = [];
  let isIncomplete = false;
  // A parameter entity is never read, and may declare anything first. So what follows one does not count.
  let countsUpTo = Infinity;
  let inSubset = false;
  let index = openerEnd;
  for (; index < length && (inSubset || codes[index] !== Char.GreaterThan); index++) {
    const code = codes[index];
    const closer = closerOfSkipped(codes, index, length);
    if (closer) {
      // A quoted literal before the subset names an external DTD.
      isIncomplete ||= !inSubset;
      const found = findText(codes, index + 1, length, closer);
      index = (found < 0 ? length : found + closer.length) - 1;
    } else if (code === Char.OpenBracket || code === Char.CloseBracket) {
      inSubset = code === Char.OpenBracket;
    } else if (code === Char.Percent) {
      const isReference = index + 1 < length && (CLASSES[codes[index + 1]] & Class.NameStart) !== 0;
      if (isReference) countsUpTo = Math.min(countsUpTo, index);
      isIncomplete ||= isReference;
    } else if (code === Char.LessThan) {
      if (!inSubset || !startsWith(codes, index, length, '<!')) break;
      declarationStarts.push(index);
    }
  }
  if (cursor.lacks(index + 2)) return Read.NeedMore;
  if (index === length) {
    cursor.lookAt(length);
    return cursor.giveUp('xml-unclosed', cutOffMessage('inside this DOCTYPE'), from, openerEnd);
  }
  const isClosed = codes[index] === Char.GreaterThan;
  if (!isClosed) cursor.report('xml-unclosed', 'This DOCTYPE has no closing >', from, openerEnd);
  else if (cursor.flags & Flag.RootSeen) {
    cursor.report('xml-syntax', 'A DOCTYPE has to come before the root element', from, openerEnd);
  }
  const declarations = declarationStarts
    .filter((start) => start < countsUpTo)
    .map((start, order) => window.text(start, declarationStarts[order + 1] ?? index));
  const entities = new Entities(entitiesIn(declarations), isIncomplete);
  const defaults = defaultsIn(declarations, entities);
  cursor.prolog = { ...cursor.prolog, doctype: window.text(from, index), entities, defaults };
  return isClosed ? index + 1 : index;
}

function closerOfSkipped(codes: Uint8Array, index: number, end: number): string | undefined {
  const code = codes[index];
  if (code === Char.DoubleQuote || code === Char.Apostrophe) return String.fromCharCode(code);
  if (startsWith(codes, index, end, '<!--')) return '-->';
  return startsWith(codes, index, end, '<?') ? '?>' : undefined;
}

function entitiesIn(declarations: readonly string[]): Map<string, string | undefined> {
  const entities = new Map<string, string | undefined>();
  for (const declaration of declarations) {
    const match = /^<!ENTITY\s+([^\s%"']+)\s+(?:"([^"]*)"|'([^']*)')?/.exec(declaration);
    // The first declaration of a name is the one that counts.
    if (match && !entities.has(match[1])) entities.set(match[1], match[2] ?? match[3]);
  }
  return entities;
}
