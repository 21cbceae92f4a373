import type { CancellationToken } from 'vscode-languageserver';
import type { Position, Range, RunCommandParams } from '../../../../shared/src/protocol.js';
import { trimXmlSpace } from '../../../../shared/src/text/characters.js';
import { LargeStringBuffer } from '../../../../shared/src/text/large-string-buffer.js';
import type { OffsetRange } from '../../analysis/index.js';
import { mayBeLineOfBlock, startOfLine, wrappedBlockAt } from './wrapped-blocks.js';
import {
  type Enclosure,
  jsonStringAround,
  plainEnclosure,
  Unescaped,
  xmlEnclosureAround,
} from './enclosures.js';
import { dataUriAt } from './data-uris.js';
import { liesIn, partOfLiteral, wholeLiteral } from './literals.js';
import type { Selected } from './selected.js';
import { Refusal } from '../requests.js';
import { offsetsIn, type OpenDocument } from '../workspace/open-document.js';

export type { Selected };

/** Where no XML value is at the cursor, the match of one of these is taken. */
export const Word = {
  any: /[^\s"'`<>,;()[\]{}]+/g,
  address: /[^\s"'`<>()[\]{}]+/g,
  token: /[\w.-]+/g,
  binary: /[\w+/-]+=*/g,
  calendar: /(?:-(?=[-\dP]))?\w(?:[\w:.+-]*\w)?/g,
} as const;

/** A document's whole text, in which values can be looked up by offset. */
export interface Selectable {
  readonly text: LargeStringBuffer;
  selectedAt(offsets: OffsetRange, word: RegExp): Promise<Selected | undefined>;
}

/** How far a word may reach to each side of the cursor. */
const WORD_REACH = 8 << 20;
const NOTHING_SELECTED = 'Select a value, or put the cursor in one';

/** In the order of the selections; two cursors in one value give it once. */
export async function selectedValues(
  params: RunCommandParams,
  document: OpenDocument | undefined,
  word: RegExp,
  token: CancellationToken,
): Promise<Selected[]> {
  const selectable = selectableOf(params, document, token);
  const values: Selected[] = [];
  for (const [index, range] of params.selections.entries()) {
    const value = selectable
      ? await selectable.selectedAt(offsetsIn(selectable.text, range), word)
      : inExcerpt(params.texts?.[index], range, word, isJson(params));
    if (!value) throw new Refusal(NOTHING_SELECTED);
    values.push(value);
  }
  const covered = new Set<Selected>();
  let end: Position | undefined;
  for (const value of values.toSorted(
    (a, b) => compare(a.range.start, b.range.start) || compare(b.range.end, a.range.end),
  )) {
    if (end && compare(value.range.start, end) < 0) covered.add(value);
    else end = value.range.end;
  }
  if (values.length === 0) throw new Refusal(NOTHING_SELECTED);
  return values.filter((value) => !covered.has(value));
}

/** Missing if the client has sent only the selections' own text. */
export function selectableOf(
  params: RunCommandParams,
  document: OpenDocument | undefined,
  token: CancellationToken,
): Selectable | undefined {
  if (document)
    return { text: document.text, selectedAt: (offsets, word) => inDocument(document, offsets, word, token) };
  const { source } = params;
  if (!source) return undefined;
  const text = new LargeStringBuffer(source.text);
  return {
    text,
    selectedAt(offsets, word) {
      const enclosure = jsonStringAround(source.text, offsets, isJson(params));
      return Promise.resolve(
        inText(source.text, offsets, word, enclosure, (offset) => text.positionAt(offset)),
      );
    },
  };
}

function isJson({ uri, source }: RunCommandParams): boolean {
  return /json/.test(source?.languageId ?? '') || /\.(?:\w*json\w?|har|ipynb)$/i.test(uri);
}

/** `text` is what is selected, or else the cursor's line. */
function inExcerpt(
  text: string | undefined,
  range: Range,
  word: RegExp,
  inJson: boolean,
): Selected | undefined {
  if (text === undefined) return undefined;
  const { line, character } = range.start;
  if (compare(range.start, range.end) !== 0) {
    // In JSON, what has no bare quotation mark is taken to lie inside a string.
    const [quoted, offsets] = [`"${text}"`, { start: 1, end: text.length + 1 }];
    const enclosure = inJson ? jsonStringAround(quoted, offsets, true) : undefined;
    return inText(quoted, offsets, word, enclosure, (offset) => (offset === 1 ? range.start : range.end));
  }
  if (word !== Word.calendar && mayBeLineOfBlock(text)) {
    throw new Refusal(
      'This looks like one line of a wrapped block: select all of the lines that belong together',
    );
  }
  const offsets = { start: character, end: character };
  return inText(text, offsets, word, jsonStringAround(text, offsets, inJson), (offset) => ({
    line,
    character: offset,
  }));
}

async function inDocument(
  document: OpenDocument,
  { start, end }: OffsetRange,
  word: RegExp,
  token: CancellationToken,
): Promise<Selected | undefined> {
  const { literal } = await document.literalAt(start, token);
  const { text } = document;
  if (literal && liesIn(literal, { start, end })) {
    const isBlank = (from: number, to: number) =>
      to - from < 1024 && trimXmlSpace(text.substring(from, to)) === '';
    // White space that is selected is part of a text to encode, but no part of a date or of digits.
    const takesSpace =
      start < end && word === Word.any && (isBlank(start, start + 1) || isBlank(end - 1, end));
    const isWhole =
      start === end || (isBlank(literal.start, start) && isBlank(end, literal.end) && !takesSpace);
    const value = isWhole
      ? wholeLiteral(document, literal, word === Word.any)
      : partOfLiteral(document, literal, { start, end });
    if (value) return value;
  }
  const origin = Math.max(0, start - WORD_REACH);
  const around = text.substring(origin, Math.min(end + WORD_REACH, text.length));
  const offsets = { start: start - origin, end: end - origin };
  return inText(around, offsets, word, xmlEnclosureAround(around, offsets), (offset) =>
    text.positionAt(origin + offset),
  );
}

function inText(
  text: string,
  offsets: OffsetRange,
  word: RegExp,
  found: Enclosure | undefined,
  positionAt: (offset: number) => Position,
): Selected | undefined {
  const enclosure = found ?? plainEnclosure(text);
  const plain = new Unescaped(text, enclosure);
  let span: OffsetRange | undefined = {
    start: plain.offsetOf(offsets.start),
    end: plain.offsetOf(offsets.end),
  };
  if (offsets.start === offsets.end) {
    const isTakenWhole = enclosure.isValue && word === Word.any && plain.text !== '';
    const uri: OffsetRange | undefined =
      word === Word.address ? dataUriAt(plain.text, span.start, found !== undefined) : undefined;
    span = isTakenWhole
      ? { start: 0, end: plain.text.length }
      : (uri ?? wordAt(plain.text, span.start, word));
  }
  if (!span) return undefined;
  const [start, end] = [span.start, span.end].map((offset) => positionAt(plain.documentOffsetOf(offset)));
  const range = { start, end };
  const before = plain.text.slice(Math.max(span.start - 2, 0), span.start);
  const after = plain.text.slice(span.end, span.end + 2);
  return {
    range,
    text: plain.text.slice(span.start, span.end),
    replace: (newText) => [{ range, newText: enclosure.escape(newText, before, after) }],
  };
}

function wordAt(text: string, cursor: number, word: RegExp): OffsetRange | undefined {
  const block = word === Word.calendar ? undefined : wrappedBlockAt(text, cursor);
  if (block) return block;
  const lineStart = startOfLine(text, cursor);
  // Where one word ends and the next begins, as after `key=`, the next is meant.
  let found: OffsetRange | undefined;
  for (const { 0: match, index } of text.slice(lineStart).matchAll(word)) {
    const start = lineStart + index;
    if (start > cursor) break;
    if (start + match.length >= cursor) found = { start, end: start + match.length };
  }
  return found;
}

function compare(first: Position, second: Position): number {
  return first.line - second.line || first.character - second.character;
}
