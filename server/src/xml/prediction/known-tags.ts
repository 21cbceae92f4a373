import type { KnownElement } from '../handler.js';
import type { Name } from '../names.js';
import type { OpenElement } from '../state.js';
import type { Fragment } from './fragment.js';

/** Cache key for known tags. It stands for all open elements with the same names, namespaces and data, up to the root. */
export class Place<Data> {
  readonly hash: number;
  /** By name. The other places with that name are chained by `nextWithName`. */
  children: Map<Name, Place<Data>> | undefined = undefined;

  constructor(
    /** Any one of the open elements that this place stands for. */
    readonly open: OpenElement<Data>,
    readonly parent: Place<Data> | undefined,
    readonly nextWithName: Place<Data> | undefined,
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

/** A cached tag with the indentation before it: its text, the place that it was read in, and the place that it leads to. */
export class KnownTag<Data> {
  /** The prediction: the tag that followed it last time, and the one that did before that. */
  next: KnownTag<Data> | undefined = undefined;
  other: KnownTag<Data> | undefined = undefined;
  /** For a start tag: the value and end tag that follow if its element has no children. */
  leafEnd: KnownTag<Data> | undefined = undefined;
  /** The next one with the same hash. */
  nextInBucket: KnownTag<Data> | undefined = undefined;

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
