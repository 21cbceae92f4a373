import type { CancellationToken } from 'vscode-languageserver';
import type { Outcome, TextEdit } from '../../../../shared/src/protocol.js';
import type { BinaryType } from '../../../../shared/src/values/lexical/alphabets.js';
import type { Literal, OffsetRange } from '../../analysis/index.js';
import { currentDateTime } from '../../conversions/calendar.js';
import { presentValues } from '../../conversions/now.js';
import { BINARY_VALUE } from '../../payloads/decoded.js';
import { pickedBytes } from '../payloads/picked-file.js';
import { liesIn } from '../selections/literals.js';
import type { OpenDocument } from '../workspace/open-document.js';
import type { Command, Invocation } from '../invocation.js';

/** An empty field gets it in its own spelling, and by its own rule for timezones. */
export async function insertNow(invocation: Invocation): Promise<Outcome> {
  const options = await invocation.options();
  return inserted(
    invocation,
    (empty) =>
      (empty?.binding && presentValues(empty.binding, options).at(0)?.text) ?? currentDateTime(options),
  );
}

export function insertFileAs(type: BinaryType): Command {
  return async (invocation) => {
    const { answer } = invocation;
    if (answer === undefined) return { kind: 'askFile', prompt: `Insert as ${type.replace('Binary', '')}` };
    const digits = BINARY_VALUE[type].encode(await pickedBytes(invocation, answer, type));
    return inserted(invocation, () => digits);
  };
}

/** `textFor` is given the value at a selection if that is empty. None of its texts needs escaping. */
async function inserted(
  invocation: Invocation,
  textFor: (empty: Literal | undefined) => string,
): Promise<Outcome> {
  const { document, params, token } = invocation;
  const edits: TextEdit[] = [];
  for (const range of params.selections) {
    const empty = document && (await emptyValueAt(document, document.offsetsOf(range), token));
    invocation.check();
    const newText = textFor(empty);
    // `<a/>` has no place for a value until it has an end tag.
    if (empty?.site.isAbsent) edits.push(...empty.editsTo(newText).map((edit) => document!.textEditOf(edit)));
    else edits.push({ range, newText });
  }
  return invocation.edited(edits);
}

async function emptyValueAt(
  document: OpenDocument,
  offsets: OffsetRange,
  token: CancellationToken,
): Promise<Literal | undefined> {
  const { literal } = await document.literalAt(offsets.start, token, 'quick');
  return literal && !literal.isLong && literal.text.trim() === '' && liesIn(literal, offsets)
    ? literal
    : undefined;
}
