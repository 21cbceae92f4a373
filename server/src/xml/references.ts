import { Char } from '../../../shared/src/text/characters.js';
import { Class, CLASSES, skipClass, startsWith } from './character-classes.js';
import type { Cursor } from './cursor.js';
import { characterReference, NO_REFERENCE } from './character-references.js';
import { PREDEFINED_ENTITIES, type Expansion } from './dtd/entities.js';
import { XmlLimit } from './limits.js';
import { nameFault } from './name-characters.js';
import type { Prolog } from './prolog.js';
import type { TextWindow } from './text-source.js';

interface Reference extends Expansion {
  readonly end: number;
}

/** The reference whose `&` is at `from`. One that is cut short ends where its name does. */
export function readReference(window: TextWindow, from: number, { entities, isXml11 }: Prolog): Reference {
  const { codes, length } = window;
  const isNumeric = from + 1 < length && codes[from + 1] === Char.Hash;
  const nameStart = from + (isNumeric ? 2 : 1);
  const nameEnd = skipClass(codes, nameStart, length, Class.Name);
  const isClosed = nameEnd > nameStart && nameEnd < length && codes[nameEnd] === Char.Semicolon;
  if (!isClosed || (!isNumeric && (CLASSES[codes[nameStart]] & Class.NameStart) === 0)) {
    return syntaxFault(nameEnd, NO_REFERENCE);
  }
  const end = nameEnd + 1;
  if (isNumeric) {
    const { text, fault } = characterReference(codes, nameStart, nameEnd, isXml11);
    return { end, text, fault };
  }
  for (let order = 0; order < PREDEFINED_ENTITIES.length; order++) {
    const { name, text } = PREDEFINED_ENTITIES[order];
    if (name.length === nameEnd - nameStart && startsWith(codes, nameStart, nameEnd, name))
      return { end, text };
  }
  const name = window.text(nameStart, nameEnd);
  return nameFault(name) ? syntaxFault(nameEnd, NO_REFERENCE) : { end, ...entities.expand(name) };
}

/** The same reference as an attribute's value may have it. */
export function inAttribute(reference: Reference): Reference {
  const { end, fault, faultInAttribute } = reference;
  return faultInAttribute && !fault ? { end, fault: faultInAttribute } : reference;
}

export function referenceAt<Data>(cursor: Cursor<Data>, from: number): Reference {
  return readReference(cursor.window, from, cursor.prolog);
}

/** Reports a reference's fault and charges its expansion. Gives its text, if that may be used. */
export function acceptReference<Data>(
  cursor: Cursor<Data>,
  from: number,
  reference: Reference,
): string | undefined {
  const { end, text, fault } = reference;
  if (fault) cursor.report(fault.code, fault.message, from, end);
  if (text === undefined || text.length <= end - from) return text;
  cursor.expansionBudget -= text.length;
  if (cursor.expansionBudget >= 0) return text;
  if (cursor.expansionBudget + text.length >= 0) {
    const message = `Entities expand to more than ${XmlLimit.ExpansionRatio} times the document's size, which is the limit; the rest is not checked`;
    cursor.giveUp('xml-limit', message, from, end);
  }
  return undefined;
}

function syntaxFault(end: number, message: string): Reference {
  return { end, fault: { code: 'xml-syntax', message } };
}
