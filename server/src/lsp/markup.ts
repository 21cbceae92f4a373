import type { CodeBlock } from '../previews/index.js';

/** Writes a hover. Whatever text it is given stays text: it cannot make a link, an image or a command. */
export interface Markup {
  readonly kind: 'markdown' | 'plaintext';
  readonly lineBreak: string;
  text(text: string): string;
  strong(text: string): string;
  code(text: string): string;
  codeBlock(block: CodeBlock): string;
}

export const MARKDOWN: Markup = {
  kind: 'markdown',
  lineBreak: '  \n',
  text: escaped,
  strong: (text) => `**${escaped(text)}**`,
  code(text) {
    const fence = fenceFor(text, 1);
    const padding = /^[` ]|[` ]$|^$/.test(text) ? ' ' : '';
    return fence + padding + onOneLine(text) + padding + fence;
  },
  codeBlock({ language, text }) {
    const fence = fenceFor(text, 3);
    return `${fence}${language}\n${visible(text)}\n${fence}`;
  },
};

export const PLAIN_TEXT: Markup = {
  kind: 'plaintext',
  lineBreak: '\n',
  text: onOneLine,
  strong: onOneLine,
  code: onOneLine,
  codeBlock: ({ text }) => visible(text),
};

/** A URL as the target of a Markdown link. */
export function linkTarget(url: string): string {
  return url.replace(
    /[()|\s<>]/g,
    (character) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** Inline marks anywhere, block marks at the start, and what would make a bare address a link. */
const MEANINGFUL = /[\\`*_~[\]<>&|$@]|^[-+=#]|(?<=^\d+)[.)]|:(?=\/\/)|(?<=www)\./gi;

function escaped(text: string): string {
  return onOneLine(text).trim().replace(MEANINGFUL, '\\$&');
}

function onOneLine(text: string): string {
  return visible(text.replace(/[\t\r\n\u2028\u2029]+/g, ' '));
}

/** Controls, and the marks that reorder text, could make it read as something else. */
function visible(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]|[\u2028-\u202e\u2066-\u2069]/gu, '\ufffd');
}

function fenceFor(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(shortest, longest + 1));
}
