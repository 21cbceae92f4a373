import { copyAtSameWidth } from '../../../../shared/src/text/detach.js';

/** Where the text of an annotation goes. */
export interface Documented {
  documentation?: string;
}

/** A hover shows no more than this. */
const KEPT_LENGTH = 1000;
/** Before white space is collapsed. */
const READ_LENGTH = 4 * KEPT_LENGTH;

export function addDocumentation(target: Documented | undefined, text: string): void {
  if (!target || (target.documentation?.length ?? 0) >= READ_LENGTH) return;
  target.documentation = (target.documentation ?? '') + text.slice(0, READ_LENGTH);
}

/** On one line, cut short, and apart from the source text. */
export function finishDocumentation(target: Documented): void {
  const text = target.documentation?.replace(/\s+/g, ' ').trim();
  if (!text) target.documentation = undefined;
  else
    target.documentation = copyAtSameWidth(
      text.length > KEPT_LENGTH ? `${text.slice(0, KEPT_LENGTH)}…` : text,
    );
}

/**
 * UN/CEFACT and UBL schemas are nine tenths structured documentation, of which only the `Definition` says
 * anything to a reader. Taking that and passing over the rest more than halves the time to read them.
 */
export class DocumentationSkipper {
  private stop: number;

  constructor(private readonly text: string) {
    this.stop = text.includes(':Definition>') ? 0 : text.length;
  }

  /** The end of what may be the next `xs:documentation` start tag. */
  nextStop(offset: number): number {
    if (this.stop <= offset) {
      const startTag = /<(?:[\w.-]{1,40}:)?documentation(?: [^<>]{0,200})?>/g;
      startTag.lastIndex = offset;
      this.stop = startTag.test(this.text) ? startTag.lastIndex : this.text.length;
    }
    return this.stop;
  }

  /** Where to go on from inside an `xs:documentation`: at its end tag, if that is sure to be the one found. */
  skip(offset: number, tagName: string, target: Documented | undefined): number {
    if (offset !== this.stop) return offset;
    const ahead = this.text.slice(offset, offset + READ_LENGTH);
    const length = ahead.indexOf(`</${tagName}>`);
    const content = ahead.slice(0, Math.max(length, 0));
    if (!content.includes(':Definition>') || /<[!?]|documentation[\s>]/.test(content)) return offset;
    if (target) {
      const definition = /:Definition>([^<&]*)<\//.exec(content);
      if (!definition) return offset;
      addDocumentation(target, definition[1]);
    }
    return offset + length;
  }
}
