import type { TextEdit } from '../../../../shared/src/protocol.js';
import { escapeValue } from '../../xml/value-edits.js';
import type { Selected } from '../selections/index.js';
import type { OpenDocument } from '../workspace/open-document.js';

/** What stands between lines of digits, which a document may write as `&#xD;`, or as a real break in an attribute. */
export interface LineBreak {
  /** As our edits would write it. */
  readonly ours: string;
  /** As the document writes it. */
  readonly theirs: string;
}

const FIRST_LINES = 4096;

export function lineBreakIn(
  document: OpenDocument | undefined,
  { literal }: Selected,
): LineBreak | undefined {
  const match = literal && /([A-Za-z\d+/]{8})(\s+)[\w+/=]/.exec(literal.head(FIRST_LINES));
  if (!document || !match) return undefined;
  const from = match.index + match[1].length;
  const place = literal.rangeOf(from, from + match[2].length);
  // References mean something else in a CDATA section, and a comment is not to be copied.
  if (document.text.substring(literal.start, place.end).includes('<')) return undefined;
  return {
    ours: escapeValue(literal.site, match[2], false),
    theirs: document.text.substring(place.start, place.end),
  };
}

export function withLineBreak(edits: TextEdit[], lineBreak: LineBreak | undefined): TextEdit[] {
  if (!lineBreak) return edits;
  return edits.map((edit) => ({
    ...edit,
    newText: edit.newText.split(lineBreak.ours).join(lineBreak.theirs),
  }));
}
