import { quote } from '../../../../shared/src/values/messages.js';
import {
  inAnySet,
  between,
  type CharacterSet,
  complement,
  escapedSet,
  isNotLineEnd,
  propertySet,
} from './character-sets.js';

export const enum PatternLimit {
  Length = 100_000,
  /** Of groups and of subtracted classes. */
  Nesting = 200,
}

export interface Syntax {
  readonly root: Term;
  /** Every distinct set of characters that the pattern tells apart. */
  readonly sets: readonly CharacterSet[];
  readonly length: number;
}

export type Term = { readonly id: number; readonly matchesEmpty: boolean } & (
  | { readonly kind: 'empty' }
  | { readonly kind: 'character'; readonly set: CharacterSet }
  | { readonly kind: 'sequence'; readonly head: Term; readonly tail: Term }
  | { readonly kind: 'choice'; readonly branches: readonly Term[] }
  | { readonly kind: 'repeat'; readonly body: Term; readonly min: number; readonly max: number }
);

/** Reads XSD's regular expression language. A fault is a clause such as `a "(" is never closed`. */
export function parsePattern(source: string): Syntax | { fault: string } {
  try {
    return new Parser(source).parse();
  } catch (error) {
    if (error instanceof PatternError) return { fault: error.message };
    throw error;
  }
}

class PatternError extends Error {}

const EMPTY: Term = { id: 0, matchesEmpty: true, kind: 'empty' };
const QUANTITY = /\{(\d+)(,(\d*))?\}/y;
const PROPERTY = /\{([^}]*)\}/y;
const CONTROL_ESCAPES: Partial<Record<string, number>> = { n: 0x0a, r: 0x0d, t: 0x09 };
/** No string is this long, so a larger count means the same. */
const LARGEST_COUNT = 2 ** 30 - 1;

class Parser {
  private index = 0;
  private depth = 0;
  private lastId = 0;
  private readonly characters = new Map<string, Term>();
  private readonly sets: CharacterSet[] = [];

  constructor(private readonly source: string) {}

  parse(): Syntax {
    const { length } = this.source;
    if (length > PatternLimit.Length)
      throw new PatternError(`it is longer than ${PatternLimit.Length} characters`);
    const root = this.choice();
    if (this.index < length) throw new PatternError('a ")" closes nothing');
    return { root, sets: this.sets, length };
  }

  private choice(): Term {
    const branches = [this.sequence()];
    while (this.skip('|')) branches.push(this.sequence());
    if (branches.length === 1) return branches[0];
    const matchesEmpty = branches.some((branch) => branch.matchesEmpty);
    return { id: ++this.lastId, matchesEmpty, kind: 'choice', branches };
  }

  private sequence(): Term {
    const pieces: Term[] = [];
    while (this.index < this.source.length && !this.sees('|') && !this.sees(')')) {
      pieces.push(this.quantified(this.atom()));
    }
    if (pieces.length === 0) return EMPTY;
    return pieces.reduceRight((tail, head) => {
      const matchesEmpty = head.matchesEmpty && tail.matchesEmpty;
      return { id: ++this.lastId, matchesEmpty, kind: 'sequence', head, tail };
    });
  }

  private quantified(body: Term): Term {
    if (this.skip('?')) return this.repeat(body, 0, 1);
    if (this.skip('*')) return this.repeat(body, 0, Infinity);
    if (this.skip('+')) return this.repeat(body, 1, Infinity);
    if (!this.sees('{')) return body;
    const quantity = this.match(QUANTITY);
    if (!quantity) throw new PatternError('a "{" must start a count such as {2} or {1,5}');
    const min = Number(quantity[1]);
    const max = quantity[2] === undefined ? min : quantity[3] === '' ? Infinity : Number(quantity[3]);
    if (min > max) throw new PatternError(`the count ${quote(quantity[0])} runs backwards`);
    return this.repeat(body, Math.min(min, LARGEST_COUNT), max < LARGEST_COUNT ? max : Infinity);
  }

  private repeat(body: Term, least: number, max: number): Term {
    if (max === 0) return EMPTY;
    // Empty rounds make up any minimum, so the matcher never has to count them.
    const min = body.matchesEmpty ? 0 : least;
    return { id: ++this.lastId, matchesEmpty: min === 0, kind: 'repeat', body, min, max };
  }

  private atom(): Term {
    if (this.skip('(')) {
      const group = this.nested(() => this.choice());
      if (!this.skip(')')) throw new PatternError('a "(" is never closed');
      return group;
    }
    const start = this.index;
    const set = this.characterSet();
    const written = this.source.slice(start, this.index);
    let term = this.characters.get(written);
    if (!term) {
      term = { id: ++this.lastId, matchesEmpty: false, kind: 'character', set };
      this.characters.set(written, term);
      this.sets.push(set);
    }
    return term;
  }

  private characterSet(): CharacterSet {
    if (this.skip('.')) return isNotLineEnd;
    if (this.skip('[')) return this.characterClass();
    const next = this.source[this.index];
    if ('?*+{'.includes(next)) throw new PatternError(`a "${next}" has nothing to repeat`);
    if (']}'.includes(next)) throw new PatternError(`a "${next}" closes nothing`);
    const item = this.characterOrEscape();
    return typeof item === 'number' ? between(item, item) : item;
  }

  /** What follows a `[`. As in XSD 1.1, a hyphen that cannot make a range is itself. */
  private characterClass(): CharacterSet {
    const isNegated = this.skip('^');
    const parts: CharacterSet[] = [];
    while (!this.sees(']') && !this.sees('-[')) parts.push(this.classPart());
    if (parts.length === 0) throw new PatternError('a character class is empty');
    const kept = isNegated ? complement(inAnySet(parts)) : inAnySet(parts);
    const removed = this.skip('-[') ? this.nested(() => this.characterClass()) : undefined;
    if (!this.skip(']')) throw new PatternError('a subtraction must come last in its character class');
    return removed ? (codePoint) => kept(codePoint) && !removed(codePoint) : kept;
  }

  private classPart(): CharacterSet {
    const start = this.index;
    const first = this.classItem();
    if (typeof first !== 'number') return first;
    if (this.sees('-]') || this.sees('-[') || this.sees('--[') || !this.skip('-'))
      return between(first, first);
    const last = this.classItem();
    if (typeof last === 'number' && last >= first) return between(first, last);
    throw new PatternError(`${quote(this.source.slice(start, this.index))} is not a range of characters`);
  }

  private classItem(): number | CharacterSet {
    if (this.index >= this.source.length) throw new PatternError('a "[" is never closed');
    if (this.sees('[')) throw new PatternError('a "[" in a character class needs a backslash');
    return this.characterOrEscape();
  }

  private characterOrEscape(): number | CharacterSet {
    if (!this.skip('\\')) return this.codePoint();
    if (this.index >= this.source.length) throw new PatternError('it ends in a backslash');
    const codePoint = this.codePoint();
    const letter = String.fromCodePoint(codePoint);
    if ('\\|.?*+(){}-[]^'.includes(letter)) return codePoint;
    const control = CONTROL_ESCAPES[letter];
    if (control !== undefined) return control;
    const lowerCase = letter >= 'A' && letter <= 'Z' ? letter.toLowerCase() : letter;
    const set = lowerCase === 'p' ? this.property() : escapedSet(lowerCase);
    if (!set) throw new PatternError(`XSD has no escape ${quote(`\\${letter}`)}`);
    return letter === lowerCase ? set : complement(set);
  }

  private property(): CharacterSet {
    const name = this.match(PROPERTY)?.[1];
    if (name === undefined) throw new PatternError('\\p and \\P need a name in braces');
    const set = propertySet(name);
    if (!set) throw new PatternError(`${quote(name)} is not a known Unicode category or block`);
    return set;
  }

  private nested<Result>(read: () => Result): Result {
    if (++this.depth > PatternLimit.Nesting)
      throw new PatternError(`it nests more than ${PatternLimit.Nesting} deep`);
    const result = read();
    this.depth--;
    return result;
  }

  private codePoint(): number {
    const codePoint = this.source.codePointAt(this.index)!;
    this.index += codePoint > 0xffff ? 2 : 1;
    return codePoint;
  }

  private match(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.index;
    const match = expression.exec(this.source);
    if (match) this.index = expression.lastIndex;
    return match;
  }

  private sees(text: string): boolean {
    return this.source.startsWith(text, this.index);
  }

  private skip(text: string): boolean {
    const found = this.sees(text);
    if (found) this.index += text.length;
    return found;
  }
}
