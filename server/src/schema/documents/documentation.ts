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

const ANNOTATION = /<(?:[\w.-]{1,40}:)?annotation>/g;

/**
 * UN/CEFACT and UBL schemas are nine tenths structured documentation, of which only the `Definition` says
 * anything to a reader. Taking that and passing over the rest more than halves the time to read them.
 */
export class DocumentationSkipper {
  private stop: number;

  constructor(private readonly text: string) {
    this.stop = text.includes(':Definition>') ? 0 : text.length;
  }

  /** The start of what may be the next `xs:annotation`, after `offset`. */
  nextStop(offset: number): number {
    if (this.stop <= offset) {
      ANNOTATION.lastIndex = offset + 1;
      this.stop = ANNOTATION.exec(this.text)?.index ?? this.text.length;
    }
    return this.stop;
  }

  /** Where to go on from inside an element of XSD's with this prefix: after the annotation, if its end is sure. */
  skip(offset: number, prefix: string, target: Documented | undefined): number {
    const name = prefix === '' ? 'annotation' : `${prefix}:annotation`;
    const ahead = this.text.slice(offset, offset + READ_LENGTH);
    const length = ahead.startsWith(`<${name}>`) ? ahead.indexOf(`</${name}>`) : -1;
    const content = ahead.slice(name.length + 2, Math.max(length, 0));
    if (!content.includes(':Definition>') || /<[!?]|annotation[\s>]/.test(content)) return offset;
    if (target) {
      const definition = /:Definition>([^<&]*)<\//.exec(content);
      if (!definition) return offset;
      addDocumentation(target, definition[1]);
    }
    return offset + length + name.length + 3;
  }
}
