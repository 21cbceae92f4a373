import { Name } from './names.js';
import { NamespaceScope } from './namespaces.js';
import { isSameProlog, NO_PROLOG, type Prolog } from './prolog.js';

/** All that the scanner needs to resume between two tokens. It is immutable and holds no offsets. */
export interface ScanState<Data> {
  readonly mode: Mode;
  readonly flags: number;
  readonly open: OpenElement<Data>;
  readonly prolog: Prolog;
}

export const enum Mode {
  Content,
  /** Just after the start tag of an element whose value is wanted. */
  ValueStart,
  Comment,
  CData,
  Instruction,
  /** After a fault that leaves nothing worth reading. */
  Stopped,
  /** Before the first character, where alone the XML declaration may stand. */
  Start,
}

export const enum Flag {
  RootSeen = 1,
  /** Something outside the root element has been reported; once is enough. */
  OutsideReported = 2,
  /** The last tag was the open element's start tag. */
  InLeaf = 4,
  /** Inside a value that is too long to hold. */
  Streaming = 8,
  /** The XML declaration says `standalone="yes"`. */
  Standalone = 16,
  /** The scan has stopped at a VTK file's binary data. */
  InRawData = 32,
}

/** A link in the stack of open elements. The document itself is the one at depth 0. */
export interface OpenElement<Data> {
  readonly parent: OpenElement<Data> | undefined;
  readonly depth: number;
  readonly name: Name;
  readonly namespaces: NamespaceScope;
  /** A fault in its tags has been reported, so a missing end tag is not reported as well. */
  readonly isBroken: boolean;
  readonly data: Data;
}

const DOCUMENT_NAME = new Name('', 0);

/** Stands for the element around a text that is read alone. No end tag closes it, and none is missed. */
export const SURROUNDING_ELEMENT: OpenElement<void> = {
  parent: undefined,
  depth: 1,
  name: DOCUMENT_NAME,
  namespaces: NamespaceScope.INITIAL,
  isBroken: false,
  data: undefined,
};

export function initialState<Data>(data: Data): ScanState<Data> {
  const open = openElement(undefined, DOCUMENT_NAME, NamespaceScope.INITIAL, false, data);
  return { mode: Mode.Start, flags: 0, open, prolog: NO_PROLOG };
}

export function openElement<Data>(
  parent: OpenElement<Data> | undefined,
  name: Name,
  namespaces: NamespaceScope,
  isBroken: boolean,
  data: Data,
): OpenElement<Data> {
  return { parent, depth: parent === undefined ? 0 : parent.depth + 1, name, namespaces, isBroken, data };
}

/** Whether any text that follows reads the same from both states. */
export function isSameState<Data>(
  first: ScanState<Data>,
  second: ScanState<Data>,
  isSameData: (first: Data, second: Data) => boolean,
): boolean {
  if (first.mode !== second.mode || first.flags !== second.flags) return false;
  if (first.open.depth !== second.open.depth || !isSameProlog(first.prolog, second.prolog)) return false;
  let one: OpenElement<Data> | undefined = first.open;
  let other: OpenElement<Data> | undefined = second.open;
  for (; one && other && one !== other; one = one.parent, other = other.parent) {
    if (one.name.text !== other.name.text || one.isBroken !== other.isBroken) return false;
    if (!one.namespaces.declaresSame(other.namespaces) || !isSameData(one.data, other.data)) return false;
  }
  return true;
}
