import { joinedBytes, utf8Of } from '../bytes.js';
import type { FrameLayer, Layer, LayerKind, Unwrapped } from './layer.js';

const PEM = /^(\s*-----BEGIN ([A-Z\d ]{1,40})-----)([^-]*)(-----END \2-----\s*)$/;
const DATA_URI = /^\s*data:(?: *[\w.+-]+\/[\w.+-]+ *)?(?:;[^,#]{0,400})?,/i;
const BASE64_HEADER = /; *base64 *,$/i;
/** In an address, its query, or the body of a POST. */
const SAML_PARAMETER =
  /^(\s*(?:[^\s<>"]*?[?&;])?SAMLRe(?:quest|sponse)=)([^\s<>"'&#]*)((?:[&#][^\s<>"]*)?\s*)$/;

export const pemLayers = frameKind('PEM', (text) => {
  const [, before, , content, after] = PEM.exec(text) ?? [];
  // A key's PEM text says more than its bytes would, so this layer is never sure.
  return before ? { before, content, after, expects: ['base64'] } : undefined;
});

export const dataUriLayers = frameKind('data: URI', (text) => {
  const [before] = DATA_URI.exec(text) ?? [];
  if (!before) return undefined;
  const expects = BASE64_HEADER.test(before)
    ? (['base64', 'URL escapes'] as const)
    : (['URL escapes'] as const);
  // A fragment is no part of the content.
  const end = text.includes('#') ? text.indexOf('#') : text.length;
  return { before, content: text.slice(before.length, end), after: text.slice(end), expects, isSure: true };
});

export const samlLayers = frameKind('SAML parameter', (text) => {
  const [, before, content, after] = (text.includes('SAMLRe') && SAML_PARAMETER.exec(text)) || [];
  return before ? { before, content, after, expects: ['URL escapes'], isSure: true } : undefined;
});

export function isBase64DataUri(layer: Layer | undefined): boolean {
  return layer?.name === 'data: URI' && BASE64_HEADER.test(layer.before);
}

/** Whether the frame carries a signature of its content, as a SAML redirect may. */
export function isSignedFrame(layer: Layer): boolean {
  return layer.name === 'SAML parameter' && /(?:^|[?&;])Signature=/.test(layer.before + layer.after);
}

type Framed = Pick<Unwrapped, 'expects' | 'isSure'> & { before: string; content: string; after: string };

function frameKind(
  name: FrameLayer['name'],
  split: (text: string) => Framed | undefined,
): LayerKind<FrameLayer> {
  return {
    takeOff({ text }) {
      const framed = split(text);
      if (!framed) return undefined;
      const { before, content, after, expects, isSure } = framed;
      return { layer: { name, before, after }, bytes: utf8Of(content), expects, isSure };
    },
    putBack: ({ before, after }, content) => joinedBytes([utf8Of(before), content, utf8Of(after)]),
  };
}
