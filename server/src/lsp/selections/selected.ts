import type { Range, TextEdit } from '../../../../shared/src/protocol.js';
import type { Literal } from '../../analysis/index.js';

/** What a command acts on: a selection, or the value at a cursor. */
export interface Selected {
  readonly range: Range;
  /** If it is a whole value of an XML document. */
  readonly literal?: Literal;
  /** With the escapes of its place undone: XML's references, or those of a JSON string. */
  readonly text: string;
  /** The edits that put `text` in its place, escaped as that place needs. */
  replace(text: string): TextEdit[];
}
