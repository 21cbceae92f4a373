import { trimmedBounds } from '../../../../shared/src/text/characters.js';
import type { Literal, OffsetRange } from '../../analysis/index.js';
import { escapeValue } from '../../xml/value-edits.js';
import { valueParts } from '../../xml/value-parts.js';
import type { Selected } from './selected.js';
import type { OpenDocument } from '../workspace/open-document.js';

/** Stands in for `&#` while a value is escaped, and becomes `&#` afterwards. It never ends up in a CDATA section. */
const REFERENCE_PLACEHOLDER = { plain: '&\0', escaped: '&amp;\0' };

/** Whether a selection is within a value. One that starts after `<a/>`, or in a comment, is not. */
export function liesIn(literal: Literal, { start, end }: OffsetRange): boolean {
  if (start < literal.start || end > literal.end) return false;
  return literal.site.isAbsent ? start < literal.end : !isInCommentWithin(literal, start);
}

function isInCommentWithin({ site, isLong }: Literal, offset: number): boolean {
  if (isLong || offset === site.start || offset === site.end) return false;
  for (const { start, end } of valueParts(site)) if (offset <= end) return offset < start;
  return true;
}

/**
 * The white space around a value is layout, and stays. A text that itself begins or ends with white space
 * has that written as references, and those count as text if the value `isText`.
 */
export function wholeLiteral(document: OpenDocument, literal: Literal, isText: boolean): Selected {
  // A long value's text is joined only if a command reads it.
  let read: { whole: string; start: number; end: number } | undefined;
  const readOnce = () => {
    const whole = literal.text;
    return { whole, ...boundsOf(document, literal, whole, isText) };
  };
  return {
    range: document.rangeOf(literal),
    literal,
    get text() {
      const { whole, start, end } = (read ??= readOnce());
      return whole.slice(start, end);
    },
    replace(text) {
      const { whole, start, end } = (read ??= readOnce());
      return literal
        .editsTo(whole.slice(0, start) + withOuterSpaceMarked(text) + whole.slice(end))
        .map((edit) => {
          return document.textEditOf({
            ...edit,
            text: edit.text.replaceAll(REFERENCE_PLACEHOLDER.escaped, '&#'),
          });
        });
    },
  };
}

/** `undefined` if the selection takes in markup, or half of a reference. */
export function partOfLiteral(
  document: OpenDocument,
  { site }: Literal,
  { start, end }: OffsetRange,
): Selected | undefined {
  let text = '';
  let reached = start;
  for (const part of valueParts(site)) {
    if (part.end <= start) continue;
    const isCut = part.start < start || part.end > end;
    if (part.start > reached || (isCut && !part.isLinear)) return undefined;
    text += part.isLinear ? part.text.slice(reached - part.start, end - part.start) : part.text;
    reached = part.end;
    if (reached < end) continue;
    const range = document.rangeOf({ start, end });
    return { range, text, replace: (value) => [{ range, newText: escapeValue(site, value, part.inCData) }] };
  }
  return undefined;
}

function boundsOf(document: OpenDocument, literal: Literal, whole: string, isText: boolean): OffsetRange {
  let [start, end] = trimmedBounds(whole);
  if (!isText || end - start === whole.length) return { start, end };
  let index = 0;
  for (const part of valueParts(literal.site)) {
    if (!part.isLinear && document.text.substring(part.start, part.start + 1) === '&') {
      const isFirst = start === end;
      start = isFirst ? index : Math.min(start, index);
      end = Math.max(isFirst ? 0 : end, index + part.text.length);
    }
    index += part.text.length;
  }
  return { start, end };
}

function withOuterSpaceMarked(text: string): string {
  const [start, end] = trimmedBounds(text);
  const marked = (space: string) =>
    space.replace(/[^]/g, (each) => `${REFERENCE_PLACEHOLDER.plain}${each.charCodeAt(0)};`);
  return marked(text.slice(0, start)) + text.slice(start, end) + marked(text.slice(end));
}
