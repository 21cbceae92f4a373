import { isXmlSpace } from '../../../../shared/src/text/characters.js';
import { builtInType } from '../../datatypes/index.js';
import type { PrefixResolver, XsdVersion } from '../../datatypes/simple-type.js';
import type { EmbeddedLiteral, TypeSource } from '../../typing/typing.js';
import type { EmbeddedReader } from '../vocabulary.js';

const XSD = 'http://www.w3.org/2001/XMLSchema';

/** The literals of the constructor calls, such as `xs:date('2024-05-31')`, in an XPath expression. */
export const xpathConstructors: EmbeddedReader = (source, version) => (text, namespaces) => {
  const reader = new ConstructorReader(text, namespaces, source, version);
  reader.expression(0);
  return reader.literals;
};

/** The same in an attribute value template, where expressions stand in braces and `{{` is a brace. */
export const templateConstructors: EmbeddedReader = (source, version) => (text, namespaces) => {
  const reader = new ConstructorReader(text, namespaces, source, version);
  for (let at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at)) {
    at = text[at + 1] === '{' ? at + 2 : reader.expression(at + 1);
  }
  return reader.literals;
};

/** The start of a comment or a string, a brace, or a whole name with its variable sign or qualifier. */
const TOKEN =
  /\(:|['"`{}]|\$?(?:Q\{([^{}]*)\}|([\w\u0080-\uffff][\w.\u0080-\uffff-]*):(?=\w))?([\w\u0080-\uffff][\w.\u0080-\uffff-]*)/g;
const COMMENT_MARK = /\(:|:\)/g;

class ConstructorReader {
  readonly literals: EmbeddedLiteral[] = [];

  constructor(
    private readonly text: string,
    private readonly namespaces: PrefixResolver,
    private readonly source: TypeSource,
    private readonly version: XsdVersion,
  ) {}

  /** Reads up to the end, or to a closing brace that is not its own, and gives the offset after that. */
  expression(start: number): number {
    for (let at = start, depth = 0; ;) {
      TOKEN.lastIndex = at;
      const match = TOKEN.exec(this.text);
      if (!match) return this.text.length;
      const [token, uri, prefix, localName] = match as (string | undefined)[] & { 0: string };
      at = TOKEN.lastIndex;
      if (token === '(:') at = this.afterComment(at);
      else if (token === '{') depth++;
      else if (token === '}' && depth-- === 0) return at;
      else if (/^['"`]/.test(token)) at = this.afterString(match.index);
      else if (localName && token[0] !== '$' && this.isXsd(uri, prefix)) this.call(localName, at);
    }
  }

  /** Schematron binds prefixes with `ns` elements, so one that XML does not bind is taken at its word. */
  private isXsd(uri: string | undefined, prefix: string | undefined): boolean {
    if (prefix === undefined) return uri === XSD;
    const namespace = this.namespaces.resolve(prefix);
    return namespace === undefined ? prefix === 'xs' || prefix === 'xsd' : namespace === XSD;
  }

  private call(localName: string, afterName: number): void {
    const { text } = this;
    const open = this.afterSpace(afterName);
    if (text[open] !== '(') return;
    const quote = this.afterSpace(open + 1);
    if (text[quote] !== "'" && text[quote] !== '"') return;
    const end = text.indexOf(text[quote], quote + 1);
    if (end < 0 || text[this.afterSpace(end + 1)] !== ')') return;
    // A QName's prefix may be bound in ways that only the processor knows.
    const type = localName === 'QName' ? undefined : builtInType(localName, this.version);
    if (!type || type.acceptsAnything) return;
    // XPath keeps a value's timezone, which the canonical form would lose.
    this.literals.push({
      start: quote + 1,
      end,
      binding: { type, source: this.source, keepsSpelling: true },
    });
  }

  private afterSpace(start: number): number {
    let at = start;
    for (;;) {
      if (this.text.startsWith('(:', at)) at = this.afterComment(at + 2);
      else if (isXmlSpace(this.text.charCodeAt(at))) at++;
      else return at;
    }
  }

  /** Comments nest. */
  private afterComment(start: number): number {
    COMMENT_MARK.lastIndex = start;
    for (let depth = 1, mark; (mark = COMMENT_MARK.exec(this.text));) {
      depth += mark[0] === '(:' ? 1 : -1;
      if (depth === 0) return COMMENT_MARK.lastIndex;
    }
    return this.text.length;
  }

  /** A doubled quote reads as the end of one string and the start of the next, which comes to the same. */
  private afterString(quote: number): number {
    return this.text.indexOf(this.text[quote], quote + 1) + 1 || this.text.length;
  }
}
