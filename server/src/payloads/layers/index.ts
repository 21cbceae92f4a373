// Peels a payload by trying each kind of layer and judging what comes out.
import { type BinarySource, sourceOf, utf8Of } from '../bytes.js';
import { type Content, sniff } from '../content.js';
import { binarySource, type EncodedBytes } from '../decoded.js';
import { decodeIn } from '../text.js';
import { deflateLayers, gzipLayers, zlibLayers } from './compression.js';
import { base64Layers, hexLayers, layerOfDigits } from './digits.js';
import { escapesLayers } from './escapes.js';
import { dataUriLayers, pemLayers, samlLayers } from './frames.js';
import type { Extent, Layer, LayerKind, Unwrapped } from './layer.js';

export const enum PeelLimit {
  Depth = 8,
  /** The bytes that a layer may inflate to. VS Code hides a document of 50 MB from extensions. */
  Content = 32 << 20,
  /** As much of each layer as a hover reads. */
  Hover = 256 << 10,
  /** As much as a label reads. */
  Label = 16 << 10,
}

/** A payload with some of its layers taken off. A list of stages runs from the outside in. */
export interface Stage {
  /** The one that was taken off to get here. */
  readonly layer: Layer | undefined;
  readonly source: BinarySource;
  readonly extent: Extent;
  readonly content: Content;
}

/** In the order of trying. Base64 that happens to use only hex's digits is rare, so hex comes first. */
const KINDS: Record<Layer['name'], LayerKind> = {
  gzip: gzipLayers,
  zlib: zlibLayers,
  PEM: pemLayers,
  'data: URI': dataUriLayers,
  'SAML parameter': samlLayers,
  hex: hexLayers,
  base64: base64Layers,
  base64url: base64Layers,
  'URL escapes': escapesLayers,
  'raw deflate': deflateLayers,
};
const EVERY_KIND = [...new Set(Object.values(KINDS))];
const TEXT_KINDS = [pemLayers, dataUriLayers, samlLayers, hexLayers, base64Layers, escapesLayers];
const FIRST_LINES = 8 << 10;

export async function peelBytes(source: BinarySource, limit: number, layer?: Layer): Promise<Stage[]> {
  const stage = { layer, source, extent: 'whole', content: await sniff(source) } as const;
  return [stage, ...(await stagesInside(stage, { limit, depth: layer ? 1 : 0 }))];
}

/** A value of a binary type. `check` throws once its text can no longer be read. */
export function peelDigits(value: EncodedBytes, limit: number, check?: () => void): Promise<Stage[]> {
  let head = '';
  for (const piece of value.pieces()) if ((head += piece.slice(0, FIRST_LINES)).length >= FIRST_LINES) break;
  return peelBytes(binarySource(value, check), limit, layerOfDigits(head, value.type));
}

/** The first stage is the text itself. With `isForced`, a layer comes off even if it shows nothing known. */
export async function peelText(text: string, limit: number, isForced = false): Promise<Stage[]> {
  const source = sourceOf(utf8Of(text));
  const stage = { layer: undefined, source, extent: 'whole', content: await sniff(source) } as const;
  const convincing = await stagesInside(stage, { limit, depth: 0 });
  if (convincing.length > 0 || !isForced) return [stage, ...convincing];
  const kinds = [pemLayers, hexLayers, base64Layers, ...(/%[\da-f]{2}/i.test(text) ? [escapesLayers] : [])];
  return [stage, ...(await stagesInside(stage, { limit, depth: 0, expected: kinds, isSure: true }))];
}

export function layersOf(stages: readonly Stage[]): Layer[] {
  return stages.flatMap(({ layer }) => layer ?? []);
}

/** Takes off layers that are known to be there. Each comes back with the lines that it has now, if it has any. */
export async function takeOffLayers(
  text: string,
  known: readonly Layer[],
): Promise<{ content: Uint8Array; layers: Layer[] } | undefined> {
  let bytes = utf8Of(text);
  const layers: Layer[] = [];
  for (const layer of known) {
    const kind = KINDS[layer.name];
    const inner = TEXT_KINDS.includes(kind) ? decodeIn(bytes, 'UTF-8') : '';
    if (inner === undefined) return undefined;
    const wrapped = {
      bytes,
      text: inner,
      isWhole: true,
      isExpected: true,
      known: layer,
      outer: layers.at(-1),
      limit: PeelLimit.Content,
    };
    const step = await kind.takeOff(wrapped);
    if (!step || (step.extent ?? 'whole') !== 'whole') return undefined;
    const wrapping = 'wrapping' in step.layer ? step.layer.wrapping : undefined;
    layers.push(wrapping?.width && 'wrapping' in layer ? { ...layer, wrapping } : layer);
    ({ bytes } = step);
  }
  return { content: bytes, layers };
}

/** The text of a value with this content. */
export async function putBackLayers(content: Uint8Array, layers: readonly Layer[]): Promise<string> {
  let bytes = content;
  for (const layer of layers.toReversed()) bytes = await KINDS[layer.name].putBack(layer, bytes);
  return new TextDecoder().decode(bytes);
}

interface LayerSearch {
  readonly limit: number;
  readonly depth: number;
  /** Only these are tried, and they need no evidence of their own. */
  readonly expected?: readonly LayerKind[];
  /** The outer layer is certain, and so is the layer that it expects. */
  readonly isSure?: boolean;
}

async function stagesInside(outer: Stage, search: LayerSearch): Promise<Stage[]> {
  const { source, content, extent } = outer;
  const { limit, depth, expected } = search;
  if (depth >= PeelLimit.Depth || extent === 'damaged' || (content.isFinal && !expected)) return [];
  const bytes = source.read(limit === PeelLimit.Content ? source.octets : limit);
  const isWhole = extent === 'whole' && bytes.length === source.octets;
  const text = content.text?.encoding === 'UTF-8' ? decodeIn(bytes, 'UTF-8', isWhole) : undefined;
  for (const kind of expected ?? EVERY_KIND) {
    if (TEXT_KINDS.includes(kind) === (text === undefined)) continue;
    const step = await kind.takeOff({
      bytes,
      text: text ?? '',
      isWhole,
      isExpected: expected !== undefined,
      outer: outer.layer,
      limit,
    });
    if (!step) continue;
    const stage = await stageOf(step, isWhole);
    const isSure = step.isSure === true || search.isSure === true;
    const next = step.expects?.map((name) => KINDS[name]);
    const inner = await stagesInside(stage, {
      limit,
      depth: depth + 1,
      expected: next,
      isSure: next && isSure,
    });
    if (inner.length > 0 || (!next && (isSure || isConvincing(stage.content)))) return [stage, ...inner];
  }
  return [];
}

async function stageOf({ layer, bytes, extent: own }: Unwrapped, isWhole: boolean): Promise<Stage> {
  const extent = own ?? (isWhole ? 'whole' : 'start');
  const source = sourceOf(bytes);
  // One more octet than was read keeps a character that was cut in two from counting against the text.
  const content = await sniff(extent === 'whole' ? source : { ...source, octets: bytes.length + 1 });
  return { layer, source, extent, content };
}

/** Whether this content is evidence for the layer: decoding by mistake would hardly ever give it. */
function isConvincing({ isKnown, text }: Content): boolean {
  if (isKnown || !text) return isKnown;
  const wordy = text.text.replace(/[^\p{L}\d\s]/gu, '').length;
  return (
    text.text.length >= (text.isGuess ? 32 : 6) &&
    wordy * 3 >= text.text.length * 2 &&
    /\p{L}{2}/u.test(text.text)
  );
}
