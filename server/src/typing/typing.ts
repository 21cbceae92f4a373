import type { Declaration, PrefixResolver, SimpleType } from '../datatypes/simple-type.js';
import type { Demand, PeriodEndpoint } from './demands.js';

/**
 * What one source of types (a schema, the vocabularies, the user's rules) knows about an element.
 *
 * Typings are immutable states of a finite automaton: the same question gives the same object, and so do
 * places that behave alike at any depth. The analysis caches by identity, and stops rescanning after an
 * edit when it meets the same objects again. A source that knows nothing more gives `undefined`.
 * The typing of the document itself has the root element as its child.
 */
export interface ElementTyping {
  readonly content: Binding | undefined;
  attribute(namespace: string, localName: string): Binding | undefined;
  child(namespace: string, localName: string): ElementTyping | undefined;
  /** Only where attributes decide: the typing to use instead of this one for that start tag. */
  readonly refine?: (tag: StartTag) => ElementTyping | undefined;
  /** Only where order decides: this element's typing for what follows a child's start tag. */
  readonly after?: (tag: StartTag) => ElementTyping;
}

/** Valid only during the call that it is passed to. */
export interface StartTag {
  readonly namespace: string;
  readonly localName: string;
  readonly namespaces: PrefixResolver;
  attribute(namespace: string, localName: string): string | undefined;
}

/** The type of an element's content or of an attribute, and where it came from. */
export interface Binding {
  readonly type: SimpleType;
  readonly source: TypeSource;
  /** The element's or attribute's own declaration. */
  readonly declaration?: Declaration;
  /** An empty element is valid: it has a default or fixed value, or its format allows that. */
  readonly allowsEmpty?: boolean;
  /** From a vocabulary: the format's readers take all of this type, though its schema has a narrower one. */
  readonly isLenient?: boolean;
  /** The format prescribes this spelling, so it is never canonicalized. */
  readonly keepsSpelling?: boolean;
  readonly payload?: Payload;
  /** What the format asks beyond the type. These hold whichever source gives the type. */
  readonly demands?: readonly Demand[];
  /** The value starts or ends a period. This too holds whichever source gives the type. */
  readonly period?: PeriodEndpoint;
  /** By its declaration, the element may say `xsi:nil`. */
  readonly isNillable?: boolean;
  /** By its declaration, the element or attribute may be left out. */
  readonly isOptional?: boolean;
  /** The literals lie inside the text (a `data:` URI, an XPath expression); the rest of it is free. */
  readonly embedded?: (text: string, namespaces: PrefixResolver) => EmbeddedLiteral[];
}

export interface TypeSource {
  readonly kind: 'document' | 'rule' | 'schema' | 'vocabulary' | 'inferred' | 'shape';
  /** `xsi:type`, the rule's path, the schema's file name or the vocabulary's title. */
  readonly name: string;
  /** A schema that nobody named: it lies in the workspace and has the document's namespace. */
  readonly isFound?: boolean;
  /** A found schema of a format whose releases all share one namespace, so its lists of codes may be out of date. */
  readonly mayBeOtherRelease?: boolean;
}

export const XSI_TYPE: TypeSource = { kind: 'document', name: 'xsi:type' };

/** What a document or its format says that a binary value holds. */
export interface Payload {
  readonly role?: 'certificate' | 'digest';
  /** The certificate's issuers may follow it in the same value. */
  readonly mayBeChain?: boolean;
  /** A digest's algorithm, as the document names it: a URI, or a name such as `SHA-256`. */
  readonly algorithm?: string;
  readonly mediaType?: string;
  readonly fileName?: string;
}

export interface EmbeddedLiteral {
  readonly start: number;
  readonly end: number;
  readonly binding: Binding;
}
