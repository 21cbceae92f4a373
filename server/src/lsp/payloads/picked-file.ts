import type { BinaryType } from '../../../../shared/src/values/lexical/alphabets.js';
import { sizeInWords } from '../../../../shared/src/words.js';
import type { Invocation } from '../invocation.js';
import { Refusal } from '../requests.js';

/** Encoded, these stay under the 50 MB beyond which VS Code hides a document from extensions. */
const LARGEST_FILE = { base64Binary: 32 << 20, hexBinary: 24 << 20 };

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
