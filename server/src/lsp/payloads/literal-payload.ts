import { isBinaryType } from '../../../../shared/src/values/lexical/alphabets.js';
import type { Literal } from '../../analysis/index.js';
import type { EncodedBytes } from '../../payloads/decoded.js';
import { fileNameBeside } from '../../payloads/file-names.js';
import { peelDigits, peelText, type Stage } from '../../payloads/layers/index.js';

/** Nothing shorter has a layer and something inside it. */
const SHORTEST_PAYLOAD = 12;
/** A picture has to be decoded whole to be shown, so a text is peeled as far as it is long, up to this. */
const LONGEST_PEELED_TEXT = 16 << 20;

/** `undefined` unless the literal is valid base64 or hex. */
export function encodedBytesOf(literal: Literal): EncodedBytes | undefined {
  const type = literal.atomicType?.builtIn;
  if (type === undefined || !isBinaryType(type)) return undefined;
  // Digits that merely break a facet still have a content.
  if (literal.problem?.code.startsWith('invalid-')) return undefined;
  return { type, octets: literal.octets ?? 0, pieces: () => literal.pieces() };
}

/** What the document calls the file in a value. */
export function fileNameOf(literal: Literal | undefined): string | undefined {
  return literal && (literal.binding?.payload?.fileName ?? fileNameBeside(literal.site));
}

/** What a literal holds, by its binary type or else by its text. `check` throws once the document has changed. */
export async function stagesOf(
  literal: Literal,
  limit: number,
  check: () => void,
): Promise<Stage[] | undefined> {
  const bytes = encodedBytesOf(literal);
  if (bytes) return peelDigits(bytes, limit, check);
  const length = literal.end - literal.start;
  const isFaulty = literal.problem && literal.binding?.source.kind !== 'inferred';
  if (isFaulty || length < SHORTEST_PAYLOAD || length > LONGEST_PEELED_TEXT) return undefined;
  const stages = await peelText(literal.text, Math.max(limit, length));
  return isPayload(stages) ? stages : undefined;
}

/** Whether peeling a text has shown anything that reading it does not. */
export function isPayload(stages: readonly Stage[]): boolean {
  const { layer, content } = stages.at(-1)!;
  return (layer ?? content.jwt ?? content.certificate) !== undefined;
}
