import type { Tokens } from './tokens.js';

/** Passes over what an `<!ELEMENT` declaration allows in its element. Only its grammar is checked. */
export function skipContentSpec(tokens: Tokens): void {
  if (tokens.accept('EMPTY', 'ANY')) return;
  tokens.require('(', 'EMPTY, ANY or (');
  tokens.acceptSpace();
  if (tokens.accept('#PCDATA')) skipMixed(tokens);
  else skipChildren(tokens);
}

function skipMixed(tokens: Tokens): void {
  let hasNames = false;
  for (tokens.acceptSpace(); tokens.accept('|'); tokens.acceptSpace()) {
    tokens.acceptSpace();
    tokens.name();
    hasNames = true;
  }
  tokens.require(')', '| or )');
  if (hasNames) tokens.require('*');
  else tokens.accept('*');
}

function skipChildren(tokens: Tokens): void {
  // For each open group, the separator that it has used. A list takes the place of recursion, so no depth is too much.
  const separators: (string | undefined)[] = [undefined];
  for (;;) {
    for (tokens.acceptSpace(); tokens.accept('('); tokens.acceptSpace()) separators.push(undefined);
    tokens.name();
    for (;;) {
      tokens.accept('?', '*', '+');
      if (separators.length === 0) return;
      tokens.acceptSpace();
      if (!tokens.accept(')')) break;
      separators.pop();
    }
    const used = separators.pop();
    const allowed = used ? [used] : [',', '|'];
    separators.push(
      tokens.accept(...allowed) ?? tokens.expected(`${allowed.map((each) => `"${each}"`).join(', ')} or ")"`),
    );
  }
}
