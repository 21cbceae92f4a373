// Where one piece of a template's code ends, in the template languages that XML is commonly made with.

export type Role =
  /** It writes a value. */
  | 'expression'
  /** It may start or end a branch or a loop. */
  | 'statement'
  /** A comment, or front matter. */
  | 'silent';

interface Syntax {
  /** Sticky. */
  readonly opener: RegExp;
  /** Without one, the code is the opener alone. A bracket closes the one that the opener ends in. */
  readonly closer?: string | RegExp;
  readonly role: Role;
  /** It is code only if it holds this. */
  readonly content?: RegExp;
  /** The text of plain documents has it too, as Markdown has `##`. */
  readonly isAmbiguous?: boolean;
}

export interface CodeMatch extends Pick<Syntax, 'role' | 'isAmbiguous'> {
  /** Such as `{%`. */
  readonly opener: string;
  readonly end: number;
}

/** The first that matches counts. */
const SYNTAXES: readonly Syntax[] = [
  // Jekyll's and Hugo's front matter.
  { opener: /(?<![^])---[ \t]*(?=\r?\n)/y, closer: '\n---', role: 'silent' },
  // Liquid, Jinja and Twig.
  { opener: /\{#[\s-]/y, closer: '#}', role: 'silent' },
  { opener: /\{#(?=[^{}<>]{0,200}#\})/y, closer: '#}', role: 'silent', isAmbiguous: true },
  { opener: /\{%-?\s*comment\b/y, closer: /endcomment\s*-?%\}/y, role: 'silent' },
  { opener: /\{%[-+~]?\s*(?=[a-z])/y, closer: '%}', role: 'statement' },
  // Mustache, Handlebars and Go.
  { opener: /\{\{[~-]?\s*(?:!|\/\*)/y, closer: '}}', role: 'silent' },
  {
    opener: /\{\{[~-]?\s*(?=[#^/]|(?:if|else|end|range|with|define|block)\b|\$\w+\s*:?=)/y,
    closer: '}}',
    role: 'statement',
  },
  { opener: /\{\{\{/y, closer: '}}}', role: 'expression' },
  { opener: /\{\{/y, closer: '}}', role: 'expression' },
  // ERB, EJS, JSP and ASP.
  { opener: /<%(?:--|#)/y, closer: '%>', role: 'silent' },
  { opener: /<%[=:]/y, closer: '%>', role: 'expression' },
  { opener: /<%(?:[-@!_]|(?=[\sA-Za-z}]))\s*/y, closer: '%>', role: 'statement' },
  // PHP.
  { opener: /<\?(?:=|php\s+(?:echo|print)\b)/y, closer: '?>', role: 'expression' },
  { opener: /<\?php\s+/y, closer: '?>', role: 'statement' },
  // FreeMarker, and the variables of many build tools.
  { opener: /<#--/y, closer: '-->', role: 'silent' },
  { opener: /<(?=\/?[#@][A-Za-z])[#@]?/y, closer: '>', role: 'statement' },
  { opener: /\$!?\{/y, closer: '}', role: 'expression' },
  { opener: /@[A-Za-z][\w.-]{0,200}@/y, role: 'expression' },
  // Velocity.
  { opener: /#\*(?=[\s*])/y, closer: '*#', role: 'silent', isAmbiguous: true },
  { opener: /#(?<=^[ \t]{0,200}#)#.*/my, role: 'silent', isAmbiguous: true },
  { opener: /#(?=(?:if|elseif|foreach|set|macro|parse) ?\()\w+ ?\(/y, closer: ')', role: 'statement' },
  { opener: /#(?:else|end)\b/y, role: 'statement', isAmbiguous: true },
  // C# in Razor and in Azure's policies, but not MSBuild's @(Item) or Android's @{binding}, which has no statements.
  { opener: /@\*/y, closer: '*@', role: 'silent' },
  { opener: /@(?<=^[ \t]{0,200}@)(?:if|for|foreach) ?\(.*/my, role: 'statement' },
  { opener: /@(?<=^[ \t]{0,200}@)(?:model|using|inherits|page)\b.*/my, role: 'statement', isAmbiguous: true },
  {
    opener: /@(?<=(?:=["']|>|^)\s{0,200}@)\{/my,
    closer: '}',
    role: 'expression',
    content: /\breturn\b|;(?<!&#?\w{1,8};)/,
  },
  {
    opener: /@(?<=(?:=["']|>|^)\s{0,200}@)\((?![\w.]+\s*(?:\)|->|-&gt;|,))/my,
    closer: ')',
    role: 'expression',
  },
];

/** Where code may start. */
export const CODE_START = /^---|\{[#%{]|<(?:%|\?[=p]|\/?[#@])|\$!?\{|#[#*a-z]|@[*{(A-Za-z]/;

const BRACKETS: Readonly<Record<string, string>> = { ')': '(', '}': '{' };

/** A string, in which nothing has its usual meaning; an escaped quote; an end tag; or any other one character. */
const TOKEN =
  /@"(?:[^"]|""){0,20000}"|"(?:[^"\\\n]|\\.){0,4000}"|'(?:[^'\\\n]|\\.){0,400}'|\\["']|<\/[A-Za-z]|[^]/y;
/** Only C# has such comments, and in other code they may end on the same line. */
const TOKEN_OR_COMMENT = new RegExp(`// .*|${TOKEN.source}`, 'y');

function endOfMatch(text: string, wanted: string | RegExp, index: number): number | undefined {
  if (typeof wanted === 'string') return text.startsWith(wanted, index) ? index + wanted.length : undefined;
  wanted.lastIndex = index;
  return wanted.test(text) ? wanted.lastIndex : undefined;
}

/** Finds the ends of code in one text, at a cost that is linear in its length however many openers stay unclosed. */
export class CodeReader {
  private budget: number;

  constructor(private readonly text: string) {
    this.budget = 4 * text.length;
  }

  codeAt(start: number): CodeMatch | undefined {
    const { text } = this;
    for (const { opener, closer, role, content, isAmbiguous } of SYNTAXES) {
      opener.lastIndex = start;
      if (!opener.test(text)) continue;
      const end = closer === undefined ? opener.lastIndex : this.endOf(opener.lastIndex, closer, role);
      if (end === undefined) return undefined;
      if (content?.test(text.slice(start, end)) === false) return undefined;
      return { end, role, isAmbiguous, opener: text.slice(start, opener.lastIndex).split(/\s/, 1)[0] };
    }
    return undefined;
  }

  /** An opener that is not closed before the next end tag is no code, but text that looks like it. */
  private endOf(from: number, closer: string | RegExp, role: Role): number | undefined {
    const { text } = this;
    const bracket = typeof closer === 'string' ? BRACKETS[closer] : undefined;
    const tokens = bracket ? TOKEN_OR_COMMENT : TOKEN;
    let depth = 0;
    for (let index = from; index < text.length && this.budget-- > 0;) {
      const end = endOfMatch(text, closer, index);
      if (end !== undefined && depth-- === 0) return end;
      if (role === 'silent') {
        index++;
        continue;
      }
      tokens.lastIndex = index;
      const [token] = tokens.exec(text)!;
      if (token.startsWith('</')) return undefined;
      if (token === bracket) depth++;
      index += token.length;
      this.budget -= token.length - 1;
    }
    return undefined;
  }
}
