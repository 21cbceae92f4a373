import { isBinaryType } from '../../../../shared/src/values/lexical/alphabets.js';
import { binaryFault } from '../../../../shared/src/values/lexical/binary.js';
import { peelDigits, PeelLimit, peelText, type Stage } from '../../payloads/layers/index.js';
import { encodedBytesOf, fileNameOf, isPayload } from './literal-payload.js';
import type { Invocation } from '../invocation.js';
import { type Selected, Word } from '../selections/index.js';
import { Refusal } from '../requests.js';

/** A value that a command acts on, with its layers taken off. */
export interface SelectedPayload {
  readonly value: Selected;
  /** What it was found by, for finding it again. */
  readonly word: keyof typeof Word;
  readonly stages: readonly Stage[];
  /** What the document calls it. */
  readonly fileName: string | undefined;
}

/** From the widest reading of what is at a cursor to the narrowest. */
const WORDS = ['address', 'token', 'binary'] as const;

/** The payload at the first selection. */
export async function selectedPayload(invocation: Invocation): Promise<SelectedPayload> {
  return (await selectedPayloads(invocation, 1))[0];
}

export async function selectedPayloads(invocation: Invocation, most = Infinity): Promise<SelectedPayload[]> {
  for (const word of WORDS) {
    const values = await invocation.values(Word[word]).catch((error: unknown) => {
      if (word === 'binary' || !(error instanceof Refusal)) throw error;
      return [];
    });
    const payloads: SelectedPayload[] = [];
    for (const value of values.slice(0, most)) {
      const isLastTry = word === 'binary' || value.literal !== undefined;
      const stages = await stagesOfSelected(value, isLastTry, invocation.check);
      invocation.check();
      if (stages && (isLastTry || isPayloadAsWhole(word, stages)))
        payloads.push({ value, word, stages, fileName: fileNameOf(value.literal) });
    }
    if (payloads.length > 0 && payloads.length === Math.min(values.length, most)) return payloads;
  }
  throw new Refusal('There is nothing to decode');
}

/** A wide word pattern may match too little or too much of plain digits, so it counts only for other payloads. */
function isPayloadAsWhole(word: keyof typeof Word, stages: readonly Stage[]): boolean {
  const outermost = stages.at(1)?.layer;
  return outermost ? word === 'address' && !('wrapping' in outermost) : true;
}

/** With `isForced`, digits are decoded whatever they hold, and a failure is a refusal rather than `undefined`. */
export async function stagesOfSelected(
  value: Selected,
  isForced: boolean,
  check: () => void,
): Promise<Stage[] | undefined> {
  const { literal } = value;
  const bytes = literal && encodedBytesOf(literal);
  if (bytes) return peelDigits(bytes, PeelLimit.Content, check);
  // What is invalid as digits may still be a payload: PEM with its armour, say.
  const fault = isBinaryType(literal?.atomicType?.builtIn ?? '') ? literal?.problem : undefined;
  const { text } = value;
  if (text === '') throw new Refusal('There is nothing to decode');
  const stages = await peelText(text, PeelLimit.Content, isForced && !fault);
  if (isPayload(stages)) return stages;
  if (fault) throw new Refusal(fault.message);
  if (!isForced) return undefined;
  throw new Refusal(
    `This is neither hex nor base64. ${binaryFault(text, 'base64Binary')?.message ?? ''}`.trim(),
  );
}
