import type { Outcome } from '../../../../shared/src/protocol.js';
import { isBinaryType } from '../../../../shared/src/values/lexical/alphabets.js';
import { sourceOf } from '../../payloads/bytes.js';
import { certificatesInText } from '../../payloads/chains.js';
import { type Content, sniff } from '../../payloads/content.js';
import { layerOfDigits } from '../../payloads/layers/digits.js';
import { layersOf, putBackLayers, type Stage } from '../../payloads/layers/index.js';
import type { Layer } from '../../payloads/layers/layer.js';
import { bytesToText } from '../../payloads/text.js';
import { fileNameOf } from './literal-payload.js';
import type { Invocation } from '../invocation.js';
import { type Selected, Word } from '../selections/index.js';
import { Refusal } from '../requests.js';
import { lineBreakIn, withLineBreak } from './line-breaks.js';
import { pickedBytes } from './picked-file.js';
import { selectedPayload } from './selected-payload.js';

const REPLACE_ANYWAY = 'Replace Anyway';

/** The file is written the way the old content was. A value that is empty or invalid gets plain digits. */
export async function replaceFromFile(invocation: Invocation): Promise<Outcome> {
  const { answer, document, token } = invocation;
  const { value, stages, layers } = await targetOf(invocation);
  if (answer === undefined && (await document?.complete(token))?.analysis.isSigned) {
    return {
      kind: 'confirm',
      message: 'The document is signed, and replacing the value breaks the signature',
      action: REPLACE_ANYWAY,
    };
  }
  if (answer === undefined || answer === REPLACE_ANYWAY)
    return { kind: 'askFile', prompt: 'Replace from File' };

  const role = value.literal?.binding?.payload?.role;
  const fileName = fileNameOf(value.literal);
  let bytes = await pickedBytes(invocation, answer, layers[0].name === 'hex' ? 'hexBinary' : 'base64Binary');
  if (role === 'certificate' || stages.some(({ content }) => content.ending === 'cer'))
    bytes = withoutArmour(bytes);
  const depth = depthFor(await sniff(sourceOf(bytes)), stages, fileName !== undefined);
  const text = await putBackLayers(bytes, layers.slice(0, depth));
  invocation.check();
  const isRenamed = fileName && !decodeURIComponent(answer).endsWith(`/${fileName}`);
  return invocation.edited(
    withLineBreak(value.replace(text), lineBreakIn(document, value)),
    isRenamed ? [`The document still calls the content ${fileName}`] : [],
  );
}

async function targetOf(
  invocation: Invocation,
): Promise<{ value: Selected; stages: readonly Stage[]; layers: Layer[] }> {
  const [value] = await invocation.values(Word.binary);
  const { literal } = value;
  const builtIn = literal?.binding?.type.builtIn ?? '';
  if (literal && (value.text === '' || (literal.problem && isBinaryType(builtIn)))) {
    return {
      value,
      stages: [],
      layers: [layerOfDigits('', isBinaryType(builtIn) ? builtIn : 'base64Binary')],
    };
  }
  const payload = await selectedPayload(invocation);
  const layers = layersOf(payload.stages);
  if (layers.length === 0) throw new Refusal('This is text, which can be replaced by pasting');
  return { ...payload, layers };
}

/** How many layers to keep: a gzip file takes the place of gzip data, and any other file that of what is inside. */
function depthFor(file: Content, stages: readonly Stage[], isNamed: boolean): number | undefined {
  const layered = stages.filter(({ layer }) => layer);
  const alike = layered.findLastIndex(({ content }) => content.ending === file.ending);
  if (alike >= 0 && file.isKnown) return alike + 1;
  return isNamed && layered.at(0)?.content.isKnown ? 1 : undefined;
}

/** Certificates usually come as PEM files, and a certificate field holds what is inside those. */
function withoutArmour(bytes: Uint8Array): Uint8Array {
  const text = bytesToText(bytes);
  if (text === undefined) return bytes;
  const { certificates } = certificatesInText(text);
  if (certificates.length === 1) return certificates[0].bytes;
  throw new Refusal(
    certificates.length === 0
      ? 'The file holds no certificate'
      : `The file holds ${certificates.length} certificates, and the value takes one`,
  );
}
