import { BoundedCache } from '../../../../shared/src/bounded-cache.js';
import type { BinaryType } from '../../../../shared/src/values/lexical/alphabets.js';
import { decodeToText, encodeText } from '../../conversions/binary.js';
import { type Conversion, converted } from '../../conversions/conversion.js';
import { BINARY_VALUE } from '../../payloads/decoded.js';
import { decodeText } from '../../payloads/text.js';
import type { Invocation } from '../invocation.js';
import type { Selected } from '../selections/index.js';
import type { Workspace } from '../workspace/workspace.js';

const MOST_REMEMBERED = 64;

/**
 * Decoding in place can lose a text's encoding, byte-order mark or line ends. So the original bytes of the latest
 * such texts are cached, by document and text, and encoding the unchanged text gives them back.
 */
const bytesByWorkspace = new WeakMap<Workspace, BoundedCache<string, Uint8Array>>();

export function decodeInPlace(invocation: Invocation, value: Selected, type: BinaryType): Conversion {
  const conversion = decodeToText(value.text, type);
  if (!conversion.ok) return conversion;
  const bytes = BINARY_VALUE[type].decode(value.text);
  const { text, encoding, hasByteOrderMark } = decodeText(bytes, true)!;
  let loss: string | undefined;
  if (encoding !== 'UTF-8') loss = `is in ${encoding}`;
  else if (hasByteOrderMark) loss = 'has a byte-order mark';
  else if (losesLineEnds(invocation, value, text)) loss = "has line ends that are not the document's";

  const cache = bytesByWorkspace.get(invocation.workspace) ?? new BoundedCache(MOST_REMEMBERED);
  bytesByWorkspace.set(invocation.workspace, cache);
  cache.delete(keyOf(invocation, text));
  if (!loss) return conversion;
  cache.set(keyOf(invocation, text), bytes);
  const note = `The content ${loss}. Encoding this text again gives the same bytes, unless you change it; to change it, undo and use Open Decoded`;
  return converted(text, note);
}

export function encodeInPlace(invocation: Invocation, { text }: Selected, type: BinaryType): Conversion {
  const bytes = bytesByWorkspace.get(invocation.workspace)?.get(keyOf(invocation, text));
  return bytes
    ? converted(BINARY_VALUE[type].encode(bytes), 'These are the bytes that the text was decoded from')
    : encodeText(text, type);
}

/** An editor gives inserted lines the document's line end, which XML then reads as a line feed. */
function losesLineEnds({ params, document }: Invocation, value: Selected, text: string): boolean {
  if (value.literal || !/[\r\n]/.test(text)) return false;
  const own =
    /\r?\n/.exec(
      params.source?.text ?? document?.text.substring(0, Math.min(4096, document.text.length)) ?? '',
    )?.[0] ?? '\n';
  return value.replace(text).some(({ newText }) => newText.match(/\r\n|\r|\n/g)?.some((end) => end !== own));
}

function keyOf({ params }: Invocation, text: string): string {
  return `${params.uri} ${text.replace(/\r\n?/g, '\n')}`;
}
