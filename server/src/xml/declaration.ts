import { Char } from '../../../shared/src/text/characters.js';
import { describeCharacter, quote, type Fault } from '../../../shared/src/values/messages.js';
import { Class, CLASSES, startsWith } from './character-classes.js';
import { Read, type Cursor } from './cursor.js';
import { cutOffMessage } from './messages.js';
import { Flag, Mode } from './state.js';

const OPENER = '<?xml';
/** In any encoding's units, a byte-order mark and the opener with the character after it. */
const START_LENGTH = 4 + OPENER.length + 1;

/** What a declaration may say, in the order in which it has to. */
const FIELDS = [
  { name: 'version', valid: /^1\.\d+$/, expected: 'be "1.0" or "1.1"' },
  { name: 'encoding', valid: /^[A-Za-z][\w.-]*$/, expected: 'be a name such as "UTF-8"' },
  { name: 'standalone', valid: /^(yes|no)$/, expected: 'be "yes" or "no"' },
];

const FIELD = /([ \t\r\n]*)([\w.:-]*)([ \t\r\n]*=[ \t\r\n]*)?/y;

/** Reads what may stand only at the very start: a byte-order mark that an editor has left, and the XML declaration. */
export function readStart<Data>(cursor: Cursor<Data>, start: number): number {
  const { codes, length, window } = cursor;
  if (cursor.lacks(start + START_LENGTH)) return Read.NeedMore;
  const firstEnd = cursor.characterEnd(start);
  const from = window.text(start, firstEnd) === '\uFEFF' ? firstEnd : start;
  const openerEnd = from + OPENER.length;
  const isDeclaration =
    startsWith(codes, from, length, OPENER) && (CLASSES[codes[openerEnd]] & Class.Name) === 0;
  const end = isDeclaration ? readDeclaration(cursor, from) : from;
  if (end !== Read.NeedMore && cursor.mode === Mode.Start) cursor.mode = Mode.Content;
  return end;
}

function readDeclaration<Data>(cursor: Cursor<Data>, from: number): number {
  const { codes, length } = cursor;
  let last = from + OPENER.length;
  while (last < length && codes[last] !== Char.GreaterThan && codes[last] !== Char.LessThan) last++;
  if (cursor.lacks(last + 1)) return Read.NeedMore;
  cursor.lookAt(last);
  if (last === length)
    return cursor.giveUp(
      'xml-unclosed',
      cutOffMessage('inside its XML declaration'),
      from,
      from + OPENER.length,
    );
  const end = codes[last] === Char.GreaterThan ? last + 1 : last;
  const values = new Map<string, string>();
  const fault = readFields(cursor.window.text(from, end), values);
  if (fault) cursor.reportInText('xml-syntax', fault, from);
  if (values.get('standalone') === 'yes') cursor.flags |= Flag.Standalone;
  if (values.get('version') === '1.1') cursor.startXml11();
  return end;
}

/** Fills `values` up to the first fault. */
function readFields(text: string, values: Map<string, string>): Fault | undefined {
  const noVersion = 'The XML declaration has to start with the version: <?xml version="1.0"';
  for (let index = OPENER.length, order = -1; ;) {
    FIELD.lastIndex = index;
    const [whole, space, name, equals] = FIELD.exec(text)!;
    const start = index + space.length;
    const at = (message: string, from = start, end = from + Math.max(1, name.length)) => ({
      message,
      start: from,
      end,
    });
    if (name === '') {
      if (start === text.length) return at('The XML declaration has no closing ?>', 0, OPENER.length);
      if (text.slice(start) === '?>') return order < 0 ? at(noVersion, 0, OPENER.length) : undefined;
      if (/^[?/]?\s*>$/.test(text.slice(start)))
        return at('The XML declaration has to end with ?>', start, text.length);
      return at(`The XML declaration cannot hold ${describeCharacter(text.slice(start))}`);
    }
    const position = FIELDS.findIndex((field) => field.name === name);
    if (position < 0)
      return at(
        `The XML declaration has no ${quote(name)}: it takes version, encoding and standalone, in lower case`,
      );
    if (order < 0 && position > 0) return at(noVersion);
    if (values.has(name)) return at(`The XML declaration already has ${name}`);
    if (position < order) return at(`In the XML declaration, ${name} comes before ${FIELDS[order].name}`);
    if (space === '') return at(`A space has to come before ${name}`);
    if (equals === undefined) return at(`An = has to follow ${name}`);
    const opener = index + whole.length;
    const mark = text.charAt(opener);
    if (mark !== '"' && mark !== "'") {
      const instead = mark > '~' ? `, not ${describeCharacter(mark)}` : '';
      return at(
        `The value of ${name} has to be in straight quotes${instead}`,
        opener,
        Math.min(opener + 1, text.length),
      );
    }
    const closer = text.indexOf(mark, opener + 1);
    const value = text.slice(opener + 1, closer);
    if (closer < 0 || value.endsWith('='))
      return at(`The value of ${name} has no closing quote`, opener, opener + 1);
    const { valid, expected } = FIELDS[position];
    if (!valid.test(value))
      return at(`The value of ${name} has to ${expected}, not ${quote(value)}`, opener, closer + 1);
    values.set(name, value);
    index = closer + 1;
    order = position;
  }
}
