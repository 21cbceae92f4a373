import { distance } from 'fastest-levenshtein';
import { remembered } from '../../../shared/src/remembered.js';
import { quote } from '../../../shared/src/values/messages.js';
import type { Facet, TypeProblem } from './simple-type.js';
import { LexicalSet } from './lexical-set.js';
import { wholeProblem } from './value-space.js';

/** How the type that an enumeration restricts reads its values. */
export interface FacetReader {
  /** The facet's value with its white space normalized. */
  literal(facet: Facet): string;
  /** The same for equal values. */
  key(facet: Facet): string;
}

const enum Limit {
  Suggestions = 3,
  ValuesListed = 6,
  CharactersListed = 80,
  CharactersCompared = 100,
  CachedTexts = 256,
}

/** The values that a type allows: its enumeration, or its one fixed value. Indexes are built when first needed. */
export class Enumeration {
  private literals: LexicalSet | undefined;
  private keys: Set<string> | undefined;
  private candidates: NearValue[] | undefined;
  private listing: string | undefined;
  private cachedRank: ((folded: string) => NearValue[]) | undefined;

  constructor(
    private readonly facets: readonly Facet[],
    private readonly reader: FacetReader,
  ) {}

  /** Whether the text is one of the values exactly as the schema writes it. */
  hasLiteral(codes: Uint8Array, start: number, end: number): boolean {
    return (this.literals ?? this.indexLiterals()).has(codes, start, end);
  }

  has(key: string): boolean {
    return (this.keys ??= new Set(this.facets.map((facet) => this.reader.key(facet)))).has(key);
  }

  /** The values that take the fewest edits to reach, case aside, the nearest first. */
  suggestions(text: string): string[] {
    return this.nearest(text).map(({ value }) => value);
  }

  problem(text: string): TypeProblem {
    const [{ value, facet }] = this.nearest(text);
    const subject = text === '' ? 'An empty value' : quote(text);
    const advice = (this.listing ??= this.listValues()) || `; the nearest value is ${quote(value)}`;
    const message = `${subject} is not in the enumeration${advice}`;
    return wholeProblem('facet-enumeration', message, text, facet.declaration, this.suggestions(text));
  }

  fixedProblem(text: string): TypeProblem {
    const [facet] = this.facets;
    const value = this.reader.literal(facet);
    const message = `The value is fixed: it must be ${quote(value, 120)}`;
    return wholeProblem('fixed-value', message, text, facet.declaration, [value]);
  }

  private indexLiterals(): LexicalSet {
    return (this.literals = new LexicalSet(this.facets.map((facet) => this.reader.literal(facet))));
  }

  /** Empty if there are too many to show. */
  private listValues(): string {
    if (this.facets.length > Limit.ValuesListed) return '';
    const values = this.facets.map((facet) => quote(this.reader.literal(facet))).join(', ');
    return values.length <= Limit.CharactersListed ? `, which allows ${values}` : '';
  }

  private nearest(text: string): NearValue[] {
    this.cachedRank ??= remembered((folded: string) => this.rank(folded), Limit.CachedTexts);
    return this.cachedRank(fold(text));
  }

  private rank(folded: string): NearValue[] {
    this.candidates ??= this.facets.map((facet) => {
      const value = this.reader.literal(facet);
      return { facet, value, folded: fold(value) };
    });
    const best: { candidate: NearValue; edits: number }[] = [];
    for (const candidate of this.candidates) {
      const worst = best[Limit.Suggestions - 1]?.edits ?? Infinity;
      if (Math.abs(candidate.folded.length - folded.length) >= worst) continue;
      const edits = distance(folded, candidate.folded);
      if (edits >= worst || best.some((other) => other.candidate.value === candidate.value)) continue;
      best.push({ candidate, edits });
      best.sort((first, second) => first.edits - second.edits).splice(Limit.Suggestions);
    }
    return best.map(({ candidate }) => candidate);
  }
}

export function nearestFirst(text: string, values: readonly string[]): string[] {
  return values
    .map((value) => ({ value, edits: distance(fold(text), fold(value)) }))
    .sort((first, second) => first.edits - second.edits)
    .map(({ value }) => value);
}

interface NearValue {
  readonly facet: Facet;
  readonly value: string;
  readonly folded: string;
}

function fold(text: string): string {
  return text.slice(0, Limit.CharactersCompared).toLowerCase();
}
