import { Char } from '../../../shared/src/text/characters.js';
import { Class, CLASSES, findStop, skipClass, startsWith } from './character-classes.js';
import { Read, type Cursor } from './cursor.js';
import { formatCount, XmlLimit } from './limits.js';
import { cutOffMessage, shortName } from './messages.js';
import { checkNamespaces } from './namespace-rules.js';
import type { Name } from './names.js';
import type { TagCache } from './prediction/tag-cache.js';
import { Flag, Mode, openElement, type OpenElement } from './state.js';
import { Recovery, TagEnd, type TagReader } from './tag-reader.js';
import { reportOutsideRoot } from './text.js';
import { skipRawData, startsRawData } from './vtk-raw-data.js';

/** How many open elements a wrong end tag is compared with, so that many such tags cost linear time. */
const ANCESTORS_SEARCHED = 256;

/** Longer text that nobody wants is read in steps, between which the scan can pause. */
const SHORT_TEXT = 256;

export function readStartTag<Data>(
  cursor: Cursor<Data>,
  reader: TagReader<Data>,
  tagCache: TagCache<Data> | undefined,
  from: number,
): number {
  const end = reader.read(from);
  if (end === Read.NeedMore || cursor.mode === Mode.Stopped) return end;
  const { tag, ending, isBroken } = reader;
  const { depth } = cursor.open;
  if (depth === 0) {
    if (cursor.flags & Flag.RootSeen) reportOutsideRoot(cursor, 'This element', from, tag.nameEnd);
    cursor.flags |= Flag.RootSeen;
  } else if (depth === XmlLimit.Depth) {
    const message = `Elements are nested deeper than the limit of ${formatCount(XmlLimit.Depth)}; the rest is not checked`;
    return cursor.giveUp('xml-limit', message, from, tag.nameEnd);
  } else if (ending === TagEnd.Unfinished && tag.attributeCount === 0 && !isClosedSoon(cursor, reader, end)) {
    // A tag that is being typed must not change how the rest of the document reads.
    return end;
  }
  const { handler } = cursor;
  if (depth === 1 && ending === TagEnd.Open && startsRawData(cursor.open, tag))
    return skipRawData(cursor, from, end);
  if (handler.checksNamespaces && !isBroken) checkNamespaces(cursor, tag);
  const data = handler.startElement(cursor, tag);
  tagCache?.learn(tag, end, ending === TagEnd.Empty, data);
  const parent = cursor.open;
  const { values } = handler;
  const hasChild = ending === TagEnd.Open && startsWithChild(cursor, end);
  const holdLimit = hasChild || isBroken || values === undefined ? -1 : values.holdLimit(data);
  const wantsValue = holdLimit >= 0;
  if (ending === TagEnd.Open && !hasChild && !cursor.emitsText) {
    // Most elements hold a plain value of which nothing is to be said, and need never be opened.
    const valueEnd = plainValueEnd(cursor, end, wantsValue ? holdLimit : SHORT_TEXT);
    const tagEnd = valueEnd < 0 ? -1 : endOfEndTag(cursor, tag.name, valueEnd);
    if (tagEnd >= 0 && (!wantsValue || values!.tryTakeValue(data, cursor.codes, end, valueEnd))) {
      handler.endElement?.(cursor, data, depth + 1, tagEnd);
      cursor.flags &= ~Flag.InLeaf;
      return tagEnd;
    }
  }
  cursor.open = openElement(parent, tag.name, tag.namespaces, isBroken, data);
  if (ending === TagEnd.Empty) {
    if (wantsValue) values!.absentValue(cursor, end - 2);
    closeUpTo(cursor, parent, end);
  } else {
    cursor.flags |= Flag.InLeaf;
    if (wantsValue) cursor.mode = Mode.ValueStart;
  }
  return end;
}

/** Sets the state for the content of the open element, which starts at `from`. */
export function enterElement<Data>(cursor: Cursor<Data>, from: number): void {
  cursor.flags |= Flag.InLeaf;
  if (!startsWithChild(cursor, from) && cursor.handler.values!.holdLimit(cursor.open.data) >= 0)
    cursor.mode = Mode.ValueStart;
}

/** Whether nothing but a little white space stands before a start tag, so that there is no value to look for. */
function startsWithChild<Data>(cursor: Cursor<Data>, from: number): boolean {
  const { codes } = cursor;
  if (codes[from] > Char.Space && codes[from] !== Char.LessThan) return false;
  const next = skipClass(codes, from, Math.min(from + SHORT_TEXT, cursor.length), Class.Space);
  if (next + 1 >= cursor.length || codes[next] !== Char.LessThan) return false;
  cursor.lookAt(next + 2);
  return (CLASSES[codes[next + 1]] & Class.NameStart) !== 0;
}

export function readEndTag<Data>(cursor: Cursor<Data>, from: number): number {
  return closeIfMatching(cursor, from) ?? readUnusualEndTag(cursor, from);
}

/** Reads the end tag at `from` if it is the open element's, plainly written. */
export function closeIfMatching<Data>(cursor: Cursor<Data>, from: number): number | undefined {
  const { open } = cursor;
  const end = endOfEndTag(cursor, open.name, from);
  if (end < 0) return undefined;
  closeUpTo(cursor, open.parent!, end);
  return end;
}

function endOfEndTag<Data>(cursor: Cursor<Data>, name: Name, from: number): number {
  const nameEnd = name.matchAt(cursor, from + 2);
  return nameEnd >= 0 && cursor.codes[nameEnd] === Char.GreaterThan ? nameEnd + 1 : -1;
}

/** Where an end tag follows text that reads the same as its source and is within the limit, or -1. */
export function plainValueEnd<Data>(cursor: Cursor<Data>, from: number, limit: number): number {
  const { codes } = cursor;
  const searchEnd = Math.min(from + limit + 1, cursor.length - 1);
  const end = findStop(codes, cursor.words, from, searchEnd, Class.PlainTextStop);
  return end < searchEnd && codes[end] === Char.LessThan && codes[end + 1] === Char.Slash ? end : -1;
}

/** The innermost open element, up to `outer`, whose missing end tag has not been explained yet. */
export function firstUnclosed<Data>(open: OpenElement<Data>, outer?: OpenElement<Data>): string | undefined {
  for (let element = open; element !== outer && element.parent; element = element.parent) {
    if (!element.isBroken) return shortName(element.name.text);
  }
  return undefined;
}

function closeUpTo<Data>(cursor: Cursor<Data>, parent: OpenElement<Data>, end: number): void {
  for (let element = cursor.open; element !== parent; element = element.parent!)
    cursor.handler.endElement?.(cursor, element.data, element.depth, end);
  cursor.open = parent;
  cursor.flags &= ~Flag.InLeaf;
}

function readUnusualEndTag<Data>(cursor: Cursor<Data>, from: number): number {
  const { codes, length, open } = cursor;
  const nameEnd = skipClass(codes, from + 2, length, Class.Name);
  const last = skipClass(codes, nameEnd, length, Class.Space);
  if (cursor.lacks(last + 1)) return Read.NeedMore;
  if (last === length) {
    cursor.giveUp('xml-unclosed', cutOffMessage('inside an end tag'), from, nameEnd);
    return length;
  }
  const isClosed = codes[last] === Char.GreaterThan;
  const end = isClosed ? last + 1 : nameEnd;
  cursor.lookAt(last);
  const name = cursor.window.text(from + 2, nameEnd);
  const shown = `</${shortName(name)}>`;
  const match = findOpen(open, name);
  if (match?.parent) {
    const unclosed = firstUnclosed(open, match);
    if (unclosed !== undefined)
      cursor.report('xml-unclosed', `<${unclosed}> has no end tag before ${shown}`, from, end, 'nesting');
    else if (!isClosed) cursor.report('xml-unclosed', `The end tag ${shown} has no closing >`, from, end);
    closeUpTo(cursor, match.parent, end);
  } else if (!open.parent && open.depth > 0) {
    cursor.report('xml-syntax', `${shown} has no start tag`, from, end, 'nesting');
  } else if (!open.parent) {
    reportOutsideRoot(cursor, `The end tag ${shown}`, from, end);
  } else {
    cursor.report(
      'xml-syntax',
      `${shown} does not match the start tag <${shortName(open.name.text)}>`,
      from,
      end,
      'nesting',
    );
    // Straight after a start tag it is surely a misspelling; elsewhere it may be one too many.
    if (cursor.flags & Flag.InLeaf) closeUpTo(cursor, open.parent, end);
    else cursor.open = openElement(open.parent, open.name, open.namespaces, true, open.data);
  }
  return end;
}

function findOpen<Data>(open: OpenElement<Data>, name: string): OpenElement<Data> | undefined {
  for (let element = open; element.parent; element = element.parent) {
    if (element.name.text === name) return element;
    if (open.depth - element.depth === ANCESTORS_SEARCHED) break;
  }
  return undefined;
}

/** Whether the next tag of this name, if one is near, is an end tag. The reader has made sure of the lookahead. */
function isClosedSoon<Data>(cursor: Cursor<Data>, { tag }: TagReader<Data>, from: number): boolean {
  const { codes } = cursor;
  const end = Math.min(from + Recovery.Lookahead, cursor.length);
  cursor.lookAt(end);
  for (let index = from; index < end; index++) {
    if (codes[index] !== Char.LessThan) continue;
    const isEndTag = startsWith(codes, index, end, '</');
    const nameStart = index + (isEndTag ? 2 : 1);
    if (cursor.window.text(nameStart, skipClass(codes, nameStart, end, Class.Name)) === tag.name.text)
      return isEndTag;
  }
  return false;
}
