import type { Profile } from '../typing/demands.js';
import type { TextSource } from '../xml/text-source.js';
import { profilesIn } from './profiles.js';
import { codesOf } from './source-codes.js';

/** A file that is plainly a template, or XML with code in it, and so need not be well-formed yet. */
interface Template {
  /** The first piece of code. */
  readonly code: string;
  /** The tag that holds or precedes it. A fault before that is not the code's doing. */
  readonly start: number;
  /** The root's end tag is not near the end of the file. */
  readonly isCutOff: boolean;
}

const HEAD_LENGTH = 64 << 10;
const TAIL_LENGTH = 4 << 10;

/** It comes first in a pattern, so that what is behind it is looked at only where it stands. */
const VARIABLE = String.raw`[{$]\{`;

/** Only code that can add or break markup counts: a variable in a value leaves a file well-formed. */
const TEMPLATE_CODE = new RegExp(
  [
    // Front matter, or a first line of code.
    String.raw`^---(?=[ \t]*\r?\n)|^\s*(?:\{\{|@(?:model|using)\b)`,
    // Liquid, Jinja and Twig; Mustache and Go; ERB, JSP and ASP; PHP; FreeMarker.
    String.raw`\{%-?\s*[a-z]+`,
    String.raw`\{\{[~-]?\s*(?:[#^][\w.]+|(?:if|range|with|define|block)\b)`,
    String.raw`<%[=@#-]?|<\?(?:php\b|=)|<#[a-z]+`,
    // A variable where an attribute or a name belongs, or with quotes in it inside an attribute.
    String.raw`${VARIABLE}(?<=(?:<\/?|<[\w:.-]{1,99}(?:\s{1,99}[\w:.-]{1,99}="[^"<]{0,200}"){0,20}\s{1,99})..)`,
    String.raw`${VARIABLE}(?<=="[^"<]{0,200})(?=[^"}]{0,200}"[^"}]{0,200}"[^}<>]{0,200}\})`,
    // C# in Razor and in Azure's policies, but not MSBuild's @(Item).
    String.raw`@(?<=(?:="|>\s{0,200})@)(?:\{|\((?![\w.]+\s*(?:\)|->|-&gt;|,)))`,
  ].join('|'),
);
const VELOCITY = /#(?<=^[ \t]{0,200}#)(?:if|foreach) ?\(/m;
const QUOTED_SECTION = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)/g;

/** What a document's start and end say about all of it. Nothing is read until a finding depends on it. */
export class Traits {
  private head: string | undefined = undefined;
  private tail: string | undefined = undefined;
  private known: { template: Template | undefined; profiles: Profile[] } | undefined = undefined;

  constructor(private readonly source: TextSource) {}

  get template(): Template | undefined {
    return (this.known ??= this.read()).template;
  }

  declares(profile: Profile): boolean {
    return (this.known ??= this.read()).profiles.includes(profile);
  }

  /** Call it after an edit. Tells whether an answer that was given no longer holds. */
  refresh(): boolean {
    const before = this.known;
    if (!before) return false;
    this.known = this.read();
    const { template, profiles } = this.known;
    return JSON.stringify([template, profiles]) !== JSON.stringify([before.template, before.profiles]);
  }

  private read(): { template: Template | undefined; profiles: Profile[] } {
    const { source } = this;
    const head = codesOf(source, 0, HEAD_LENGTH);
    const tail = codesOf(source, source.length - TAIL_LENGTH, source.length);
    if (this.known && head === this.head && tail === this.tail) return this.known;
    [this.head, this.tail] = [head, tail];
    const markup = head.replace(QUOTED_SECTION, (section) => ' '.repeat(section.length));
    return { template: templateIn(markup, tail), profiles: profilesIn(markup) };
  }
}

function templateIn(markup: string, tail: string): Template | undefined {
  const match = TEMPLATE_CODE.exec(markup) ?? VELOCITY.exec(markup);
  if (!match) return undefined;
  const root = /<([A-Za-z_][\w:.-]*)/.exec(markup)?.[1];
  const start = Math.max(0, markup.lastIndexOf('<', match.index));
  const isCutOff = root !== undefined && !tail.includes(`</${root}>`);
  return { code: match[0].trim(), start, isCutOff };
}
