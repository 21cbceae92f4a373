// Where one piece of a template's code ends, in the template languages that XML is commonly made with.

export type Role =
  /** It writes a value. */
  | 'expression'
  /** It may start a branch or a loop. */
  | 'statement'
  /** Such as `else` or `end`. */
  | 'branch-end'
  /** A comment, or front matter. */
  | 'silent';

interface Syntax {
  /** Sticky. */
  readonly opener: RegExp;
  /** Without one, the code is the opener alone. A bracket closes the one that the opener ends in. */
  readonly closer?: string;
  readonly role: Role;
}

/** The first that matches counts. */
const SYNTAXES: readonly Syntax[] = [
  // Jekyll's and Hugo's front matter.
  { opener: /(?<![^])---[ \t]*(?=\r?\n)/y, closer: '\n---', role: 'silent' },
  // Liquid, Jinja and Twig.
  { opener: /\{#[\s-]/y, closer: '#}', role: 'silent' },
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
  { opener: /<%(?:[-@!_]|(?=[\sa-z}]))\s*/y, closer: '%>', role: 'statement' },
  // PHP.
  { opener: /<\?(?:=|php\s+(?:echo|print)\b)/y, closer: '?>', role: 'expression' },
  { opener: /<\?php\s+/y, closer: '?>', role: 'statement' },
  // FreeMarker, and the variables of many build tools.
  { opener: /<#--/y, closer: '-->', role: 'silent' },
  { opener: /<(?=\/?[#@][A-Za-z])[#@]?/y, closer: '>', role: 'statement' },
  { opener: /\$!?\{/y, closer: '}', role: 'expression' },
  // Velocity.
  { opener: /#(?<=^[ \t]{0,200}#)#.*/my, role: 'silent' },
  { opener: /#(?=(?:if|elseif|foreach|set|macro|parse) ?\()\w+ ?\(/y, closer: ')', role: 'statement' },
  { opener: /#(?:else|end)\b/y, role: 'statement' },
  // C# in Razor and in Azure's policies, but not MSBuild's @(Item).
  { opener: /@\*/y, closer: '*@', role: 'silent' },
  { opener: /@(?<=^[ \t]{0,200}@)(?:model|using|inherits|page|if|for|foreach)\b.*/my, role: 'statement' },
  { opener: /@(?<=(?:=["']|>|^)\s{0,200}@)\{/my, closer: '}', role: 'expression' },
  {
    opener: /@(?<=(?:=["']|>|^)\s{0,200}@)\((?![\w.]+\s*(?:\)|->|-&gt;|,))/my,
    closer: ')',
    role: 'expression',
  },
];

/** Where code may start. */
export const CODE_START = /^---|\{[#%{]|<(?:%|\?[=p]|\/?[#@])|\$!?\{|#[#a-z]|@[*{(a-z]/;

const BRANCH_END =
  /^[\s\W]{0,20}?(?:php\s+)?(?:end|els(?:e|e?if)\b|elif\b|when\b)|^(?:\{\{[~-]?|<|<%-?|<\?php)\s*[/}]/;
const BRACKETS: Readonly<Record<string, string>> = { ')': '(', '}': '{' };

/** A string, in which nothing has its usual meaning; a comment of C#; an end tag; or any other one character. */
const TOKEN =
  /@"(?:[^"]|""){0,20000}"|"(?:[^"\\\n]|\\.){0,4000}"|'(?:[^'\\\n]|\\.){0,400}'|\/\/ .*|<\/[A-Za-z]|[^]/y;

/** Finds the ends of code in one text, at a cost that is linear in its length however many openers stay unclosed. */
export class CodeReader {
  private budget: number;

  constructor(private readonly text: string) {
    this.budget = 4 * text.length;
  }

  codeAt(start: number): { end: number; role: Role; opener: string } | undefined {
    const { text } = this;
    for (const { opener, closer, role } of SYNTAXES) {
      opener.lastIndex = start;
      if (!opener.test(text)) continue;
      const end = closer === undefined ? opener.lastIndex : this.endOf(opener.lastIndex, closer, role);
      if (end === undefined) return undefined;
      return {
        end,
        opener: text.slice(start, opener.lastIndex).split(/\s/, 1)[0],
        role: role === 'statement' && BRANCH_END.test(text.slice(start, end)) ? 'branch-end' : role,
      };
    }
    return undefined;
  }

  /** An opener that is not closed before the next end tag is no code, but text that looks like it. */
  private endOf(from: number, closer: string, role: Role): number | undefined {
    const { text } = this;
    let depth = 0;
    for (let index = from; index < text.length && this.budget-- > 0;) {
      if (text.startsWith(closer, index) && depth-- === 0) return index + closer.length;
      if (role === 'silent') {
        index++;
        continue;
      }
      TOKEN.lastIndex = index;
      const [token] = TOKEN.exec(text)!;
      if (token.startsWith('</')) return undefined;
      if (token === BRACKETS[closer]) depth++;
      // Only C# has such comments, and in other code they may end on the same line.
      index += token.startsWith('//') && !(closer in BRACKETS) ? 1 : token.length;
    }
    return undefined;
  }
}
