import { Char } from '../../../shared/src/text/characters.js';
import { Class, CLASSES, skipClass, startsWith } from './character-classes.js';
import type { Cursor } from './cursor.js';
import { PREDEFINED_ENTITIES, type Expansion } from './entities.js';
import { XmlLimit } from './limits.js';
import { codePointName } from './messages.js';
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
    return syntaxFault(nameEnd, 'This & starts no reference; write &amp; for the character itself');
  }
  const end = nameEnd + 1;
  if (isNumeric) return characterReference(parseCodePoint(codes, nameStart, nameEnd), end, isXml11);
  for (let order = 0; order < PREDEFINED_ENTITIES.length; order++) {
    const { name, text } = PREDEFINED_ENTITIES[order];
    if (name.length === nameEnd - nameStart && startsWith(codes, nameStart, nameEnd, name))
      return { end, text };
  }
  return { end, ...entities.expand(window.text(nameStart, nameEnd)) };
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

function characterReference(codePoint: number, end: number, isXml11: boolean): Reference {
  if (Number.isNaN(codePoint))
    return syntaxFault(end, 'A character reference is written like &#65; or &#x41;');
  if (codePoint > 0x10ffff) return syntaxFault(end, 'This reference is past U+10FFFF, the last character');
  const isControl = codePoint < Char.Space && (CLASSES[codePoint] & Class.Forbidden) !== 0;
  const isNoCharacter = codePoint === 0 || (codePoint & ~0x7ff) === 0xd800 || (codePoint | 1) === 0xffff;
  if (isNoCharacter || (isControl && !isXml11)) {
    return syntaxFault(end, `XML does not allow ${codePointName(codePoint)}, even as a reference`);
  }
  return { end, text: String.fromCodePoint(codePoint) };
}

/** Each code's value as a hex digit, or 16. */
const DIGIT_VALUES = new Uint8Array(256).fill(16);
for (const digit of '0123456789abcdefABCDEF') DIGIT_VALUES[digit.charCodeAt(0)] = parseInt(digit, 16);

function parseCodePoint(codes: Uint8Array, from: number, to: number): number {
  const radix = startsWith(codes, from, to, 'x') ? 16 : 10;
  const firstDigit = radix === 16 ? from + 1 : from;
  let value = firstDigit < to ? 0 : NaN;
  for (let index = firstDigit; index < to; index++) {
    const digit = DIGIT_VALUES[codes[index]];
    value = digit < radix ? value * radix + digit : NaN;
  }
  return value;
}

function syntaxFault(end: number, message: string): Reference {
  return { end, fault: { code: 'xml-syntax', message } };
}
