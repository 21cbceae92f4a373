import type { Outcome, Range } from '../../../../shared/src/protocol.js';
import { trimmedBounds } from '../../../../shared/src/text/characters.js';
import { counted } from '../../../../shared/src/words.js';
import { fieldLiterals } from '../../analysis/index.js';
import { runPass } from '../passes.js';
import { Refusal } from '../requests.js';
import type { Invocation } from '../invocation.js';

/** No setting of VS Code's allows more. */
const MOST_SELECTIONS = 100_000;

/** Selects the values of the same element or attribute at the same path. Empty ones would stop most commands. */
export async function selectField(invocation: Invocation): Promise<Outcome> {
  const { xmlDocument: document, params, token, workspace } = invocation;
  const cursor = params.selections.at(0)?.start;
  const here = cursor && (await document.literalAt(document.offsetAt(cursor), token)).literal;
  invocation.check();
  if (!here) throw new Refusal("Put the cursor in an attribute's value or an element's text");

  const ranges: Range[] = [];
  await runPass(workspace.client, document, invocation, {
    title: 'Finding the values',
    chunksOf: (typed) => fieldLiterals(typed, here.site.field),
    take({ literals }) {
      for (const literal of literals) {
        const [from, to] = literal.isLong ? [0, Infinity] : trimmedBounds(literal.text);
        if (from >= to) continue;
        const range = document.rangeOf(literal.isLong ? literal : literal.rangeOf(from, to));
        // The editor scrolls to the first selection.
        if (literal.start === here.start) ranges.unshift(range);
        else ranges.push(range);
      }
      if (ranges.length > MOST_SELECTIONS)
        throw new Refusal(`The field has more than ${counted(MOST_SELECTIONS, 'value')}, too many to select`);
    },
  });
  if (ranges.length === 0) throw new Refusal('All the values of this field are empty');
  return { kind: 'select', ranges };
}
