// How text is escaped where the analysis knows no value: in comments, mixed content, JSON strings and the like.
import type { OffsetRange } from '../../analysis/index.js';
import { type SectionKind, tokenAround } from '../../xml/tokens.js';
import { Refusal } from '../requests.js';
import { startOfLine } from './wrapped-blocks.js';

/** A stretch of a document in which text is written in one way. */
export interface Enclosure extends OffsetRange {
  /** Matches each escape. */
  readonly escapes?: RegExp;
  readonly unescape?: (escape: string) => string;
  /** `before` and `after` are the two characters on each side, with which the text could join into markup. */
  readonly escape: (plain: string, before: string, after: string) => string;
  /** It is one value, as a JSON string is, and not running text. */
  readonly isValue?: boolean;
}

const NAMED: Partial<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const IN_TEXT = /[&<>\r]/g;
/** By the attribute's own quotation mark. */
const IN_ATTRIBUTE: Record<string, RegExp> = { '"': /[&<"\t\n\r]/g, "'": /[&<'\t\n\r]/g };
const QUOTED = /"[^"]*"|'[^']*'/g;
const SECTION_ESCAPES: Record<SectionKind, Enclosure['escape']> = {
  comment: forComment,
  'CDATA section': forCData,
  instruction: forInstruction,
};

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
  for (let index = line.indexOf('"'), closing: number; index >= 0; index = line.indexOf('"', closing + 1)) {
    const from = lineStart + index + 1;
    if (from > start || (closing = closingQuote(line, index + 1)) < 0) break;
    if (lineStart + closing < end) continue;
    const raw = line.slice(index + 1, closing);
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

/** One pattern for the whole string would overflow the stack on millions of escapes. */
function closingQuote(line: string, from: number): number {
  let index = from;
  while (index < line.length && line[index] !== '"') index += line[index] === '\\' ? 2 : 1;
  return index < line.length ? index : -1;
}

/** A comment, a CDATA section, an instruction, text between elements, or a quoted value in markup. */
export function xmlEnclosureAround(text: string, range: OffsetRange): Enclosure | undefined {
  const holdsRange = ({ start, end }: OffsetRange) => start <= range.start && range.end <= end;
  const token = tokenAround(text, range.start);
  const { kind, content } = token;
  if (kind === 'text')
    return holdsRange(token) && token.end < text.length ? withReferences(token, IN_TEXT) : undefined;
  if (kind in SECTION_ESCAPES)
    return content && holdsRange(content)
      ? { ...content, escape: SECTION_ESCAPES[kind as SectionKind] }
      : undefined;
  // The quotes are paired here, since a DTD's declarations and a faulty tag have values that are no attributes.
  for (const { 0: quoted, index } of text.slice(token.start, token.end).matchAll(QUOTED)) {
    const value = { start: token.start + index + 1, end: token.start + index + quoted.length - 1 };
    if (holdsRange(value)) return withReferences(value, IN_ATTRIBUTE[quoted[0]]);
  }
  return undefined;
}

function withReferences({ start, end }: OffsetRange, special: RegExp): Enclosure {
  return {
    start,
    end,
    escapes: /&(?:amp|lt|gt|quot|apos|#\d{1,6}|#x[\da-fA-F]{1,5});/g,
    unescape: (escape) =>
      NAMED[escape.slice(1, -1)] ?? String.fromCodePoint(Number(`0${escape.slice(2, -1)}`)),
    escape: (plain) => plain.replace(special, referenceTo),
  };
}

function referenceTo(character: string): string {
  return `&${Object.keys(NAMED).find((name) => NAMED[name] === character) ?? `#${character.charCodeAt(0)}`};`;
}

/** An enclosure's text with its escapes undone, which maps its offsets to and from the document's. */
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

/** A comment cannot end in a hyphen either, since `-->` follows. */
function forComment(plain: string, before: string, after: string): string {
  if (!(before.slice(-1) + plain + (after.at(0) ?? '-')).includes('--')) return plain;
  throw new Refusal('The result would put "--" into an XML comment, which cannot hold that');
}

function forInstruction(plain: string, before: string, after: string): string {
  if (!(before + plain + after).includes('?>')) return plain;
  throw new Refusal('The result would put "?>" into a processing instruction, which cannot hold that');
}

function forCData(plain: string, before: string, after: string): string {
  return (before + plain + after).includes(']]>')
    ? `]]>${plain.replace(IN_TEXT, referenceTo)}<![CDATA[`
    : plain;
}
