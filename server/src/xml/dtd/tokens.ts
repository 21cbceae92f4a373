import type { ProblemCode } from '../../../../shared/src/problem.js';
import { describeCharacter } from '../../../../shared/src/values/messages.js';
import { isNameCharacter, isNameStart } from '../name-characters.js';

/** Ends the reading of a DOCTYPE. Its offsets count in the text that was being read. */
export class DtdFault extends Error {
  constructor(
    message: string,
    readonly start: number,
    readonly end: number,
    readonly code: ProblemCode = 'xml-syntax',
  ) {
    super(message);
  }
}

/** The words and punctuation of a DTD's grammar. What is required and missing throws a `DtdFault`. */
export class Tokens {
  index = 0;

  constructor(readonly text: string) {}

  get isAtEnd(): boolean {
    return this.index === this.text.length;
  }

  get isAtQuote(): boolean {
    return this.sees('"') || this.sees("'");
  }

  sees(token: string): boolean {
    return this.text.startsWith(token, this.index);
  }

  /** Passes over the first of these that stands here. */
  accept(...tokens: string[]): string | undefined {
    const found = tokens.find((token) => this.sees(token));
    this.index += found?.length ?? 0;
    return found;
  }

  require(token: string, description = token): void {
    if (!this.accept(token)) this.expected(description);
  }

  acceptSpace(): boolean {
    const start = this.index;
    while (!this.isAtEnd && ' \t\r\n'.includes(this.text[this.index])) this.index++;
    return this.index > start;
  }

  requireSpace(): void {
    if (!this.acceptSpace()) this.expected('a space');
  }

  name(): string {
    if (!isNameStart(this.text.codePointAt(this.index) ?? 0)) this.expected('a name');
    return this.nameToken();
  }

  /** As a name, but it may start with any of a name's characters. */
  nameToken(): string {
    const start = this.index;
    for (let code; isNameCharacter((code = this.text.codePointAt(this.index) ?? 0));)
      this.index += code > 0xffff ? 2 : 1;
    if (this.index === start) this.expected('a name');
    return this.text.slice(start, this.index);
  }

  /** The text between two quotes, and where it starts. */
  quoted(): { value: string; start: number } {
    const quote = this.accept('"', "'") ?? this.expected('a value in quotes');
    const start = this.index;
    return { value: this.upTo(quote, 'This value has no closing quote'), start };
  }

  /** The text before `closer`, which it passes over too. */
  upTo(closer: string, messageIfMissing: string): string {
    const start = this.index;
    const end = this.text.indexOf(closer, start);
    if (end < 0) throw new DtdFault(messageIfMissing, start - 1, start);
    this.index = end + closer.length;
    return this.text.slice(start, end);
  }

  expected(description: string): never {
    const { index, text } = this;
    const rest = text.slice(index, index + 2);
    const message = /^%[^\s]/.test(rest)
      ? 'Inside a document, a parameter entity may stand only between declarations'
      : `The DOCTYPE needs ${description} here, not ${describeCharacter(rest)}`;
    throw new DtdFault(
      message,
      index,
      Math.min(text.length, index + (text.codePointAt(index)! > 0xffff ? 2 : 1)),
    );
  }
}
