// An editor shows a text with one kind of line end, and minified text is unreadable. So what a tab shows is
// not quite the content, and `shownText` and `savedText` convert between the two.
import { type Token, tokensOf } from '../xml/tokens.js';
import type { Language } from './content.js';

/** How a text was minified: for JSON, what follows each colon and comma. */
export type Minified = 'xml' | 'json' | 'spaced json';

/** Shorter lines are readable as they are. */
const LONGEST_READABLE = 80;
/** Beyond these, the indentation could outgrow what an editor opens. */
const [LONGEST_LAID_OUT, DEEPEST_INDENT] = [4 << 20, 24];
const LINE_END = /\r\n|\r|\n/g;
const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\],:]|[^\s"{}[\],:]+/g;

/** Only if taking the added white space out again gives the very same text. */
export function minifiedAs(text: string, language: Language): Minified | undefined {
  if (text.length <= LONGEST_READABLE || text.length > LONGEST_LAID_OUT) return undefined;
  if (language === 'json' && !isJson(text)) return undefined;
  const styles: Minified[] =
    language === 'xml' ? ['xml'] : language === 'json' ? ['json', 'spaced json'] : [];
  return styles.find(
    (style) => minify(text, style, text) === text && minify(shownText(text, style), style, text) === text,
  );
}

export function shownText(content: string, style: Minified | undefined): string {
  if (!style || (style !== 'xml' && !isJson(content))) return content;
  const [head, body, tail] = split(content, style);
  return head + (style === 'xml' ? indentedXml(body) : indentedJson(body)) + tail;
}

/** What to store for the text of a tab that was showing `content`. */
export function savedText(edited: string, content: string, style: Minified | undefined): string {
  const shown = shownText(content, style);
  const restored = withLineEndsOf(shown, edited);
  if (restored === shown) return content;
  return style ? minify(restored, style, content) : restored;
}

/** The text must be JSON. */
export function indentedJson(text: string): string {
  const tokens = text.match(JSON_TOKEN) ?? [];
  const [opens, closes] = [
    (token = '') => token === '{' || token === '[',
    (token = '') => token === '}' || token === ']',
  ];
  let depth = 0;
  return tokens
    .map((token, index) => {
      if (opens(token)) return closes(tokens[index + 1]) ? token : token + lineAt(++depth);
      if (closes(token)) return opens(tokens[index - 1]) ? token : lineAt(--depth) + token;
      return token === ',' ? `,${lineAt(depth)}` : token === ':' ? ': ' : token;
    })
    .join('');
}

function indentedXml(text: string): string {
  let indented = '';
  let depth = 0;
  let previous: Token | undefined;
  for (const token of tokensOf(text)) {
    if (token.kind === 'end tag') depth--;
    if (isLayoutBetween(previous, token)) indented += lineAt(depth);
    if (token.kind === 'start tag') depth++;
    indented += text.slice(token.start, token.end);
    previous = token;
  }
  return indented;
}

function minifiedXml(text: string): string {
  let minified = '';
  let copiedUpTo = 0;
  let before: Token | undefined;
  let between: Token | undefined;
  for (const after of tokensOf(text)) {
    const isLayout =
      isLayoutBetween(before, after) &&
      /^[ \t]*[\r\n][ \t\r\n]*$/.test(text.slice(between!.start, between!.end));
    if (isLayout) {
      minified += text.slice(copiedUpTo, before!.end);
      copiedUpTo = after.start;
    }
    [before, between] = [between, after];
  }
  return minified + text.slice(copiedUpTo);
}

/** The white space at the end stays as `content` has it, whatever an editor adds on saving. */
function minify(text: string, style: Minified, content: string): string {
  const [head, body] = split(text, style);
  const [, oldBody, tail] = split(content, style);
  // Where no line end followed the XML declaration, the one that is shown there is layout too.
  if (style === 'xml')
    return (oldBody.startsWith('<?xml ') ? minifiedXml(head + body) : head + minifiedXml(body)) + tail;
  if (!isJson(body)) return text;
  const gap = style === 'json' ? '' : ' ';
  const tokens = body
    .match(JSON_TOKEN)!
    .map((token) => (token === ',' || token === ':' ? token + gap : token));
  return head + tokens.join('') + tail;
}

/** Writers that minify still end the XML declaration, and the file, with a line end. */
function split(text: string, style: Minified): [head: string, body: string, tail: string] {
  const [head] = (style === 'xml' ? /^(?:<\?xml [^>]*>[ \t]*[\r\n])?\s*/ : /^\s*/).exec(text)!;
  const body = text.slice(head.length).trimEnd();
  return [head, body, text.slice(head.length + body.length)];
}

/** Between two tags, unless they are those of one element: what stands there is its value. */
function isLayoutBetween(before: Token | undefined, after: Token): boolean {
  const isMarkup = ({ kind }: Token) => kind !== 'text' && kind !== 'CDATA section';
  if (!before || !isMarkup(before) || !isMarkup(after)) return false;
  return before.kind !== 'start tag' || after.kind !== 'end tag';
}

function lineAt(depth: number): string {
  return `\n${'  '.repeat(Math.min(Math.max(depth, 0), DEEPEST_INDENT))}`;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Where `shown` has mixed line ends, or bare carriage returns, its lines get their own ends back. */
function withLineEndsOf(shown: string, edited: string): string {
  const ends = shown.match(LINE_END) ?? [];
  if (ends.every((end) => end === ends[0] && end !== '\r')) return edited;
  const [before, after] = [shown.split(LINE_END), edited.split(LINE_END)];
  const shift = before.length - after.length;
  let prefix = 0;
  while (prefix < after.length && before[prefix] === after[prefix]) prefix++;
  let suffix = after.length;
  while (suffix > prefix && before[suffix - 1 + shift] === after[suffix - 1]) suffix--;
  const endByLine = new Map(ends.map((end, index) => [before[index], end]));
  const endOf = (line: string, index: number) => {
    const place = index >= suffix ? index + shift : index;
    return (
      (before[place] === line ? ends[place] : endByLine.get(line)) ?? ends[Math.min(place, ends.length - 1)]
    );
  };
  return after.map((line, index) => (index < after.length - 1 ? line + endOf(line, index) : line)).join('');
}
