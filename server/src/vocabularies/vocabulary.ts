import type { SimpleType, XsdVersion } from '../datatypes/simple-type.js';
import type { Binding, Payload, TypeSource } from '../typing/typing.js';

/** The typed fields of one format. docs/vocabularies.md shows how to write one. */
export interface Vocabulary {
  readonly title: string;
  /**
   * What each prefix in the paths stands for: a namespace, or one for each version, where `*` is any text.
   * The prefix '' is for elements that have none, and the namespace '' is no namespace.
   */
  readonly namespaces: Readonly<Record<string, string | readonly string[]>>;
  /** Elements of other formats inside this one are patterns for output, and their values are not checked. */
  readonly isTemplate?: boolean;
  /**
   * For a format that may have no namespace: the names of its root elements, with white space between them.
   * Elements in no namespace are then its own only under such a root, and other documents never read its table.
   */
  readonly roots?: string;
  /** Called when a document first uses the format. Where several fields match, the first counts. */
  readonly fields: () => readonly FieldEntry[];
}

export interface FieldEntry extends Pick<
  Binding,
  'allowsEmpty' | 'isLenient' | 'keepsSpelling' | 'payload' | 'demands' | 'period'
> {
  /** Paths, with white space between them. */
  readonly paths: string;
  /** Without a type or `embedded`, the field is an exception to those after it. */
  readonly type?: TypeReference;
  readonly embedded?: EmbeddedReader;
  /** Where the document declares a part of the payload: `@name`, or `sibling/@name` for an earlier sibling. */
  readonly declared?: readonly [part: keyof Omit<Payload, 'role' | 'mayBeChain'>, path: string];
}

/** The local name of a built-in type, or a function that makes a type when a document first needs it. */
export type TypeReference = string | ((version: XsdVersion) => SimpleType);

export type EmbeddedReader = (source: TypeSource, version: XsdVersion) => NonNullable<Binding['embedded']>;
