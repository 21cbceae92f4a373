// Where a command acts outside the values that the analysis knows, this tells how text is escaped there.
import type { OffsetRange } from '../../analysis/index.js';
import { Refusal } from '../requests.js';
import { startOfLine } from './wrapped-blocks.js';

/** A stretch of a document in which text is written in one way. */
export interface Enclosure extends OffsetRange {
  /** Matches each escape. */
  readonly escapes?: RegExp;
  readonly unescape?: (escape: string) => string;
  readonly escape: (text: string) => string;
  /** It is one value, as a JSON string is, and not running text. */
  readonly isValue?: boolean;
}

const JSON_STRING = /"([^"\\]*(?:\\.[^"\\]*)*)("?)/g;
const NAMED: Partial<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export function plainEnclosure(text: string): Enclosure {
  return { start: 0, end: text.length, escape: (plain) => plain };
}

/** The JSON string that a range lies in. Unless the document `isJson`, that has to follow a quoted key. */
export function jsonStringAround(
  text: string,
  { start, end }: OffsetRange,
  isJson: boolean,
): Enclosure | undefined {
  const lineStart = startOfLine(text, start);
  const lineEnd = text.indexOf('\n', start);
  const line = text.slice(lineStart, lineEnd < 0 ? undefined : lineEnd);
  for (const { 1: raw, 2: closing, index } of line.matchAll(JSON_STRING)) {
    const from = lineStart + index + 1;
    if (from > start) break;
    if (from + raw.length < end || !closing) continue;
    if (!isJson && !/"\s*:\s*$/.test(line.slice(Math.max(index - 40, 0), index))) break;
    const slash = raw.includes('\\/') ? '\\/' : '/';
    return {
      start: from,
      end: from + raw.length,
      escapes: /\\(?:u[\da-fA-F]{4}|["\\/bfnrt])/g,
      unescape: (escape) => JSON.parse(`"${escape}"`) as string,
      escape: (plain) => JSON.stringify(plain).slice(1, -1).replaceAll('/', slash),
      isValue: true,
    };
  }
  return undefined;
}

/** A comment, a CDATA section, text between the children of an element, or the free part of an attribute. */
export function xmlEnclosureAround(text: string, { start, end }: OffsetRange): Enclosure | undefined {
  const before = text.slice(0, start);
  const within = (opener: string, closer: string): OffsetRange | undefined => {
    const from = before.lastIndexOf(opener);
    const to = from < 0 ? -1 : text.indexOf(closer, from + opener.length);
    return to >= end ? { start: from + opener.length, end: to } : undefined;
  };
  const comment = within('<!--', '-->');
  if (comment) return { ...comment, escape: forComment };
  const cData = within('<![CDATA[', ']]>');
  if (cData) return { ...cData, escape: (plain) => plain.replaceAll(']]>', ']]]]><![CDATA[>') };
  const tagStart = before.lastIndexOf('<');
  if (before.lastIndexOf('>') > tagStart) return withReferences(within('>', '<'), /[&<>\r]/g);
  const quote = tagStart < 0 ? undefined : /=\s*(["'])[^"']*$/.exec(before.slice(tagStart))?.[1];
  return quote === undefined ? undefined : withReferences(within(quote, quote), /[&<"'\t\n\r]/g);
}

function withReferences(range: OffsetRange | undefined, special: RegExp): Enclosure | undefined {
  const referenceTo = (character: string) =>
    `&${Object.keys(NAMED).find((name) => NAMED[name] === character) ?? `#${character.charCodeAt(0)}`};`;
  return (
    range && {
      ...range,
      escapes: /&(?:amp|lt|gt|quot|apos|#\d{1,6}|#x[\da-fA-F]{1,5});/g,
      unescape: (escape) =>
        NAMED[escape.slice(1, -1)] ?? String.fromCodePoint(Number(`0${escape.slice(2, -1)}`)),
      escape: (plain) => plain.replace(special, referenceTo),
    }
  );
}

/** An enclosure's text with its escapes undone, and the ways between offsets in that and in the document. */
export class Unescaped {
  readonly text: string;
  private readonly escapes: { start: number; end: number; saved: number }[] = [];

  constructor(
    document: string,
    private readonly enclosure: Enclosure,
  ) {
    const { start, end, escapes, unescape } = enclosure;
    const raw = document.slice(start, end);
    this.text =
      escapes && unescape
        ? raw.replace(escapes, (escape, index: number) => {
            const plain = unescape(escape);
            this.escapes.push({
              start: start + index,
              end: start + index + escape.length,
              saved: escape.length - plain.length,
            });
            return plain;
          })
        : raw;
  }

  /** An offset inside an escape counts as one at its start. */
  offsetOf(documentOffset: number): number {
    let saved = this.enclosure.start;
    for (const escape of this.escapes) {
      if (escape.end > documentOffset) return Math.min(documentOffset, escape.start) - saved;
      saved += escape.saved;
    }
    return documentOffset - saved;
  }

  documentOffsetOf(offset: number): number {
    let reached = this.enclosure.start + offset;
    for (const escape of this.escapes) if (escape.start < reached) reached += escape.saved;
    return reached;
  }
}

function forComment(text: string): string {
  if (text.includes('--')) throw new Refusal('The result has "--" in it, which an XML comment cannot hold');
  return text;
}
