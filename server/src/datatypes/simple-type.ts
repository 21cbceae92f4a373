import type { Problem } from '../../../shared/src/problem.js';
import type { XsdVersion } from '../../../shared/src/values/lexical/calendar.js';
import { XML_NAMESPACE } from '../xml/namespaces.js';

/** A set of valid literals: a built-in type, one derived in a schema, or a format's own. */
export interface SimpleType {
  /** As shown to people: `xs:dateTime`, `AmountType`. An anonymous type takes its base's name. */
  readonly name: string;
  /** The nearest built-in type's local name; `anySimpleType` for lists, unions and custom types. */
  readonly builtIn: string;
  readonly itemType: SimpleType | undefined;
  readonly memberTypes: readonly SimpleType[] | undefined;
  /** The facets in force, beyond those of the built-in type, as a schema writes them. */
  readonly facets: readonly Facet[];
  readonly declaration: Declaration | undefined;
  /** Every text is valid, so a literal need not even be read. */
  readonly acceptsAnything: boolean;

  /** The fast path: checks a literal with no references or markup in it, and allocates nothing. */
  screen(codes: Uint8Array, start: number, end: number): Screening;
  /**
   * The first fault in a literal, whose white space is not yet normalized. Offsets are in `text`.
   * The code `schema-problem` means that a pattern could not decide, so the literal may yet be valid.
   */
  check(text: string, namespaces: PrefixResolver): TypeProblem | undefined;
  /** For binary values that are too long to hold: the length facets alone. The problem's range is empty. */
  checkOctetCount(count: number): TypeProblem | undefined;
  /** The atomic type that gives a valid literal its meaning: this one, or a union's matching member. */
  memberFor(text: string, namespaces: PrefixResolver): SimpleType;
  /** For a format's own type: a valid literal as XSD writes it, unless that would take a guess. */
  asXsd?(text: string): { readonly builtIn: string; readonly text: string } | undefined;
}

export const enum Screening {
  /** Valid, with nothing more to say. */
  Clean,
  /** A valid calendar, duration or binary literal that differs from its canonical form by more than white space. */
  NotCanonical,
  /** Invalid, or unusual (a year of five digits, say), or not to be judged from codes: `check` decides. */
  Unsure,
}

export interface TypeProblem extends Problem {
  /** Where the facet that was broken is declared. */
  readonly declaration?: Declaration;
  /** The enumeration values nearest to the literal, or the fixed value. */
  readonly suggestions?: readonly string[];
}

export interface Facet {
  /** The facet's element name, such as `maxLength`. */
  readonly name: string;
  readonly value: string;
  readonly declaration?: Declaration;
  /** The prefixes in scope, for QName and NOTATION enumerations. */
  readonly namespaces?: PrefixResolver;
}

/** A place in a schema document; `line` and `column` are 0-based. */
export interface Declaration {
  readonly url: string;
  readonly line: number;
  readonly column: number;
  readonly documentation?: string;
}

export interface PrefixResolver {
  /** The empty prefix gives the default namespace, which is '' when there is none. */
  resolve(prefix: string): string | undefined;
}

export type { XsdVersion };

/** For a literal that stands in no document: only the prefix that XML itself binds is known. */
export const NO_PREFIXES: PrefixResolver = {
  resolve: (prefix) => (prefix === '' ? '' : prefix === 'xml' ? XML_NAMESPACE : undefined),
};

/** What a schema says about a type besides its definition. */
export interface TypeInfo {
  readonly name?: string;
  readonly declaration?: Declaration;
  /** Told of each part of the definition that is faulty, and so left out. */
  readonly report?: (message: string, declaration?: Declaration) => void;
}
