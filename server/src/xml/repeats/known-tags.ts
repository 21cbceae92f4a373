import type { KnownElement } from '../handler.js';
import type { Name } from '../names.js';
import type { OpenElement } from '../state.js';
import type { Fragment } from './fragment.js';

/** All open elements that read alike: the same names, namespaces and data, all the way up. */
export class Place<Data> {
  readonly hash: number;
  /** By name, each with the others of that name behind it. */
  children: Map<Name, Place<Data>> | undefined = undefined;

  constructor(
    /** One of them, which stands for all. */
    readonly open: OpenElement<Data>,
    readonly parent: Place<Data> | undefined,
    readonly namesake: Place<Data> | undefined,
    serial: number,
  ) {
    this.hash = Math.imul(serial, 0x9e3779b1) >>> 8;
  }
}

export const enum TagForm {
  StartTag,
  EmptyTag,
  EndTag,
  /** Comes only straight after a start tag. */
  ValueAndEndTag,
}

/** A tag with the indentation before it, as it was once read in one place, and what came of that. */
export class KnownTag<Data> {
  /** What followed it last time, and what did before that. */
  next: KnownTag<Data> | undefined = undefined;
  other: KnownTag<Data> | undefined = undefined;
  /** For a start tag: the way that its element ends if it has no children. */
  leafEnd: KnownTag<Data> | undefined = undefined;
  /** The next one with the same hash. */
  neighbour: KnownTag<Data> | undefined = undefined;

  /** Those of the element that it starts or ends. */
  readonly data: Data;
  readonly depth: number;

  constructor(
    readonly form: TagForm,
    /** A start tag has a further fragment for each attribute. */
    readonly markup: Fragment,
    readonly before: Place<Data>,
    readonly after: Place<Data>,
    readonly element: KnownElement<Data> | undefined,
    { data, depth }: OpenElement<Data>,
  ) {
    this.data = data;
    this.depth = depth;
  }
}
