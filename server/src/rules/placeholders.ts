import { toCodes } from '../../../shared/src/text/codes.js';

/** How template languages, build tools and shells write a variable. None of these can be part of a typed value. */
const PLACEHOLDER = new RegExp(
  [
    String.raw`\{\{[^]{0,500}?\}\}`,
    String.raw`\{%[^]{0,500}?%\}`,
    String.raw`<%[^]{0,500}?%>`,
    String.raw`[$#]\{[^{}]{1,500}\}`,
    String.raw`\$\([A-Za-z_][^()]{0,200}\)`,
    String.raw`@[A-Za-z_][\w.-]{0,200}(?:\([^@]{0,200}\))?@`,
    // pyratemp's @!name!@ and $!name!$, and Python's %(name)s.
    String.raw`@![A-Za-z_][^!]{0,200}!@|\$![A-Za-z_][^!]{0,200}!\$`,
    String.raw`%\([A-Za-z_]\w{0,200}\)[sd]`,
    // NuGet's $name$, but not the parts of a password's hash, such as $apr1$salt$….
    String.raw`\$[A-Za-z_][\w.]{0,200}\$(?!\S{0,60}[A-Za-z\d./+]{22})`,
    // Not two of a URL's escapes, such as %2B…%3D.
    String.raw`%(?![A-Fa-f][\dA-Fa-f]%)[A-Za-z_]\w{0,200}%(?![\dA-Fa-f]{2})`,
    String.raw`^\s*(?:\$[A-Za-z_][\w.]{0,200}|\{[A-Za-z_][\w.]{0,200}\})\s*$`,
  ].join('|'),
);

/** Every one of those has one of these. */
const SIGILS = [...toCodes('{%$@')];

export function mayHoldPlaceholder(codes: Uint8Array, start: number, end: number): boolean {
  for (let index = start; index < end; index++) if (SIGILS.includes(codes[index])) return true;
  return false;
}

/** The first variable in a text, which a build or a template fills in later. */
export function placeholderIn(text: string): { start: number; end: number } | undefined {
  const match = PLACEHOLDER.exec(text);
  return match ? { start: match.index, end: match.index + match[0].length } : undefined;
}
