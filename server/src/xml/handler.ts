import type { Problem } from '../../../shared/src/problem.js';
import type { Cursor } from './cursor.js';
import type { NameTable } from './names.js';
import type { OpenElement } from './state.js';
import type { Tag } from './tag.js';

/** The faults that depend on what surrounds them, and that a template or a part of a document may have by right. */
export type Cause = 'nesting' | 'outside-root' | 'late-declaration';

export interface MarkupProblem extends Problem {
  readonly cause?: Cause;
  /** Of the problems with the same key, only a document's first is shown. */
  readonly onceKey?: string;
}

/**
 * What the scanner tells its user. Indexes are in `cursor.window`, but a problem's are source offsets.
 * `Data` is what the handler keeps with each open element; it must be immutable if scans are resumed.
 */
export interface ScanHandler<Data> {
  /** All text is reported, and not only that of the values that are asked for. */
  readonly wantsAllText: boolean;
  /** Saves learning the same names again for each of many small documents. */
  readonly names?: NameTable;
  /** What breaks Namespaces in XML is reported too. */
  readonly checksNamespaces?: boolean;
  problem(problem: MarkupProblem): void;
  /** `cursor.open` is still the parent. */
  startElement(cursor: Cursor<Data>, tag: Tag): Data;
  /**
   * Follows the element's value, if it has one. `end` is past its last tag, or at the end tag that closed it by
   * force. `cursor.open` says nothing here, since most elements are read without being opened.
   */
  endElement?(cursor: Cursor<Data>, data: Data, depth: number, end: number): void;
  /** A comment or processing instruction that is short enough to be meant for a tool. */
  note?(cursor: Cursor<Data>, kind: 'comment' | 'instruction', from: number, to: number): void;
  /** Characters as they stand, line ends not yet normalized. */
  text(cursor: Cursor<Data>, from: number, to: number, inCData: boolean): void;
  /** A reference, with what it stands for if that is known. */
  reference(cursor: Cursor<Data>, from: number, to: number, text: string | undefined): void;
  readonly values?: ValueHandler<Data>;
}

/** The base of a handler that has no use for text. */
export const IGNORES_CONTENT = {
  wantsAllText: false,
  problem() {},
  startElement() {},
  text() {},
  reference() {},
};

/** A value is the content of an element that has no child elements. `cursor.open` is that element. */
export interface ValueHandler<Data> {
  /** Up to what length the element's value is wanted in one piece; -1 if it is not wanted. */
  holdLimit(data: Data): number;
  /** What to do with a value past that length. */
  whenLonger(data: Data): 'stream' | 'skip' | 'refuse';
  /** Fast path: takes a value that reads the same as its source, before its element is open. If false, it comes again. */
  tryTakeValue(data: Data, codes: Uint8Array, from: number, to: number): boolean;
  /** Fast path: takes any other value by its first characters alone. If false, all of it is read. */
  tryTakeByStart(cursor: Cursor<Data>, from: number, to: number): boolean;
  /** A whole value that reads the same as its source. */
  plainValue(cursor: Cursor<Data>, from: number, to: number): void;
  /** The value of an element written as `<a/>`, whose `/>` is at `index`. */
  absentValue(cursor: Cursor<Data>, index: number): void;
  /** Any other value: `text` and `reference` follow, in one step of the scanner unless it is streamed. */
  startValue(cursor: Cursor<Data>, index: number, isStreamed: boolean): void;
  /** `isValue` is false when a streamed text turns out to be followed by a child element. */
  endValue(cursor: Cursor<Data>, index: number, isValue: boolean): void;
  /**
   * Follows `startElement`. Unless it gives `undefined`, the result stands in for the handler whenever the same tag
   * comes in the same state. Only the values of attributes that were not asked for may differ then.
   */
  remember(tag: Tag, open: OpenElement<Data>): KnownElement<Data> | undefined;
}

/** Takes the further occurrences of an element. Values read the same as their source. */
export interface KnownElement<Data> {
  start(cursor: Cursor<Data>): void;
  attribute(cursor: Cursor<Data>, order: number, from: number, to: number): void;
  /** If false, the value is too long for this, and nothing has changed. */
  tryTakeValue(cursor: Cursor<Data>, from: number, to: number): boolean;
  /** For an element written as `<a/>`, whose `/>` is at `index`. */
  absentValue(cursor: Cursor<Data>, index: number): void;
}
