import { StringSource } from './text-source.js';
import { valueParts, type ValuePart, type ValueSpan } from './value-parts.js';

export interface OffsetRange {
  readonly start: number;
  readonly end: number;
}

/** Replaces a range of the source. For a file, the text is ASCII, so that any encoding can hold it. */
export interface Edit extends OffsetRange {
  readonly text: string;
}

/** Where the characters from `from` to `to` of a value are written. */
export function sourceRange(span: ValueSpan, from: number, to: number): OffsetRange {
  let index = 0;
  let start: number | undefined;
  let end = span.start;
  for (const part of valueParts(span)) {
    const next = index + part.text.length;
    if (from < next) start ??= part.isLinear ? part.start + from - index : part.start;
    if (start !== undefined && to <= next) {
      return { start, end: from === to ? start : part.isLinear ? part.start + to - index : part.end };
    }
    index = next;
    end = part.end;
  }
  return { start: start ?? end, end };
}

/**
 * The edits that turn a value's text from `before` into `after`. What the two share at both ends keeps its
 * spelling, and comments, instructions and CDATA marks inside the value stay.
 */
export function editValue(span: ValueSpan, before: string, after: string): Edit[] {
  if (before === after) return [];
  const [from, to] = changedRange(before, after);
  const parts = affectedParts(span, from, to);
  if (parts.length === 0)
    return [{ start: span.start, end: span.start, text: escapeValue(span, after, false) }];
  const first = parts[0];
  const text = after.slice(first.from, parts[parts.length - 1].to + after.length - before.length);
  const edits = [{ start: first.start, end: first.end, text: escapeValue(span, text, first.inCData) }];
  for (const { start, end } of parts.slice(1)) {
    const last = edits[edits.length - 1];
    if (last.end === start) last.end = end;
    else edits.push({ start, end, text: '' });
  }
  return edits;
}

/** The same for a value whose characters each stand at their own offset, which need not be read again. */
export function editLinearValue(span: ValueSpan, before: string, after: string): Edit[] {
  if (before === after || NOT_PLAIN.test(before)) return editValue(span, before, after);
  const [from, to] = changedRange(before, after);
  const text = after.slice(from, to + after.length - before.length);
  if (NOT_PLAIN.test(text)) return editValue(span, before, after);
  return [{ start: span.start + from, end: span.start + to, text }];
}

/** Markup, a quote, or no printable ASCII: it may be escaped, or be one half of a pair. */
const NOT_PLAIN = /[^ !#-%(-;=?-~]/;

/** Spells text for its place in the document. */
export function escapeValue(span: ValueSpan, text: string, inCData: boolean): string {
  const special = span.isAttribute ? /[&<"'\t\n\r\u0085\u2028]/g : /[&<>\r\u0085\u2028]/g;
  let escaped = text.replace(special, (character) => NAMED_ESCAPES[character] ?? numericEscape(character));
  if (!(span.source instanceof StringSource)) escaped = escaped.replace(/[^\0-\x7f]/gu, numericEscape);
  if (!span.isAttribute && escaped.includes('\n')) escaped = escaped.replaceAll('\n', lineEndIn(span));
  return inCData && /[&\]]/.test(escaped) ? `]]>${escaped}<![CDATA[` : escaped;
}

const NAMED_ESCAPES: Partial<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};

function numericEscape(character: string): string {
  return `&#${character.codePointAt(0)!};`;
}

const LINE_END_SEARCH = 4096;

/** The value's own line end, or else the document's. */
function lineEndIn({ source, start, end }: ValueSpan): string {
  for (const [from, to] of [
    [start, end],
    [0, source.length],
  ]) {
    const window = source.read(from, Math.min(to, from + LINE_END_SEARCH));
    const lineEnd = /\r\n|\n|\r(?!$)/.exec(window.text(0, window.length));
    if (lineEnd) return lineEnd[0];
  }
  return '\n';
}

function changedRange(before: string, after: string): [from: number, to: number] {
  const shorter = Math.min(before.length, after.length);
  let prefix = 0;
  while (prefix < shorter && before.charCodeAt(prefix) === after.charCodeAt(prefix)) prefix++;
  let suffix = 0;
  while (
    prefix + suffix < shorter &&
    before.charCodeAt(before.length - 1 - suffix) === after.charCodeAt(after.length - 1 - suffix)
  )
    suffix++;
  return [prefix, before.length - suffix];
}

/** A part cut down to the change; `from` and `to` are its place in the value. */
interface AffectedPart extends OffsetRange, Pick<ValuePart, 'inCData'> {
  readonly from: number;
  readonly to: number;
}

function affectedParts(span: ValueSpan, from: number, to: number): AffectedPart[] {
  const affected: AffectedPart[] = [];
  let index = 0;
  for (const { start, end, text, isLinear, inCData } of valueParts(span)) {
    const next = index + text.length;
    if (from === to ? next >= from : next > from) {
      const [first, last] = [Math.max(from, index), Math.min(to, next)];
      if (isLinear)
        affected.push({
          start: start + first - index,
          end: start + last - index,
          from: first,
          to: last,
          inCData,
        });
      else if (from === to && (from === index || from === next)) {
        const offset = from === index ? start : end;
        affected.push({ start: offset, end: offset, from, to, inCData });
      } else affected.push({ start, end, from: index, to: next, inCData });
      if (next >= to) break;
    }
    index = next;
  }
  return affected;
}

export function byPosition(first: OffsetRange, second: OffsetRange): number {
  return first.start - second.start;
}
