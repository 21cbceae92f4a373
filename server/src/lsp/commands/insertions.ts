import type { Outcome } from '../../../../shared/src/protocol.js';
import type { BinaryType } from '../../../../shared/src/values/lexical/alphabets.js';
import { sizeInWords } from '../../../../shared/src/words.js';
import { currentDateTime } from '../../conversions/calendar.js';
import { BINARY_VALUE } from '../../payloads/decoded.js';
import { Refusal } from '../requests.js';
import type { Command, Invocation } from './invocation.js';

/** Encoded, these stay under the 50 MB beyond which VS Code hides a document from extensions. */
const LARGEST_FILE = { base64Binary: 32 << 20, hexBinary: 24 << 20 };

export async function insertNow(invocation: Invocation): Promise<Outcome> {
  return inserted(invocation, currentDateTime(await invocation.options()));
}

export function insertFileAs(type: BinaryType): Command {
  return async (invocation) => {
    const { answer } = invocation;
    if (answer === undefined) return { kind: 'askFile', prompt: `Insert as ${type.replace('Binary', '')}` };
    return inserted(invocation, BINARY_VALUE[type].encode(await pickedBytes(invocation, answer, type)));
  };
}

/** The file that the user has picked, if it is small enough to be written as `type`. */
export async function pickedBytes(
  invocation: Invocation,
  uri: string,
  type: BinaryType,
): Promise<Uint8Array> {
  const file = await invocation.workspace.files.open(uri);
  try {
    invocation.check();
    if (file.length > LARGEST_FILE[type]) {
      throw new Refusal(`The file is larger than the limit of ${sizeInWords(LARGEST_FILE[type])}`);
    }
    return file.head(file.length);
  } finally {
    file.close();
  }
}

/** None of these texts has a character that needs escaping. */
function inserted(invocation: Invocation, newText: string): Outcome {
  return invocation.edited(invocation.params.selections.map((range) => ({ range, newText })));
}
