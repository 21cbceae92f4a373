import { countLeading } from '../../../../shared/src/text/count-leading.js';
import type { Declaration } from '../../datatypes/simple-type.js';
import { NO_PROLOG } from '../../xml/prolog.js';
import { documentationAt } from './documentation.js';

/** A schema file's text. Lines and documentation are looked up only for a message or a hover. */
export class SchemaText {
  prolog = NO_PROLOG;
  private lineStarts: Int32Array | undefined = undefined;

  constructor(
    public text: string,
    private readonly url: string | undefined,
  ) {}

  /** For the element that starts at an offset. A schema that is in no file has none. */
  declarationAt(offset: number): Declaration | undefined {
    return this.url === undefined ? undefined : new DeclarationInText(this.url, this, offset);
  }

  lineAt(offset: number): { line: number; start: number } {
    const starts = (this.lineStarts ??= Int32Array.from(lineStartsOf(this.text)));
    const line = Math.max(0, countLeading(starts, (start) => start <= offset) - 1);
    return { line, start: starts[line] };
  }

  /** Lets the text go, once these have taken what they need from it. */
  release(declarations: readonly (Declaration | undefined)[]): void {
    for (const declaration of declarations) void declaration?.documentation;
    this.lineAt(0);
    this.text = '';
    this.prolog = NO_PROLOG;
  }
}

export function lineStartsOf(text: string): number[] {
  const lineEnd = text.includes('\n') ? '\n' : '\r';
  const starts = [0];
  for (let end = text.indexOf(lineEnd); end >= 0; end = text.indexOf(lineEnd, end + 1)) starts.push(end + 1);
  return starts;
}

class DeclarationInText implements Declaration {
  private words: string | undefined = undefined;

  constructor(
    readonly url: string,
    private readonly file: SchemaText,
    private readonly offset: number,
  ) {}

  get line(): number {
    return this.file.lineAt(this.offset).line;
  }

  get column(): number {
    return this.offset - this.file.lineAt(this.offset).start;
  }

  get documentation(): string | undefined {
    return (this.words ??= documentationAt(this.file.text, this.offset, this.file.prolog)) || undefined;
  }
}
