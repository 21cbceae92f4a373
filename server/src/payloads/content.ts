import { stringOfUnits } from '../../../shared/src/text/units.js';
import type { BinarySource } from './bytes.js';
import { type Certificate, readCertificate } from './certificate.js';
import { leadingBytes } from './decoded.js';
import { DerTag, longSequenceAt } from './der.js';
import { type Jwt, readJwt } from './jwt.js';
import { signatureOf } from './signatures.js';
import { decodeText, type DecodedText } from './text.js';

/** What a binary value holds, judged by its bytes alone: declared media types are often wrong. */
export interface Content {
  /** As short as an inlay needs it: "PNG", "XML", "Certificate". */
  readonly name: string;
  /** What follows the name in a headline: "image", "document". */
  readonly noun?: string;
  /** Without the dot. */
  readonly ending: string;
  readonly mediaType: string;
  /** The bytes that were looked at. */
  readonly head: Uint8Array;
  readonly text?: DecodedText & { readonly language: Language };
  readonly image?: Picture;
  readonly certificate?: Certificate;
  readonly jwt?: Jwt;
  /** It is a kind of file, and not just bytes or plain text. */
  readonly isKnown: boolean;
  /** It cannot be a further layer, so peeling stops here. */
  readonly isFinal: boolean;
}

export type Language = 'xml' | 'html' | 'json' | 'text';

/** An image that browsers show. */
export interface Picture {
  readonly mediaType: string;
  /** In pixels, where the image's start tells them. */
  readonly width?: number;
  readonly height?: number;
}

type Format = Omit<Content, 'head' | 'isKnown' | 'isFinal'>;

const HEAD_SIZE = 16 * 1024;
/** A photograph's dimensions follow its metadata, which may hold a thumbnail and a colour profile. */
const IMAGE_HEAD_SIZES = [HEAD_SIZE, 128 * 1024, 1024 * 1024];
const LARGEST_CERTIFICATE = 256 * 1024;
/** Digests and keys are this short, and a few in a thousand begin as some format does. */
const LONGEST_TOKEN = 64;
const SHOWN_BY_BROWSERS = /^image\/(?:a?png|jpeg|gif|webp|bmp|avif|x-icon)$/;
const FIRST_TAG_NAME = /<([\p{L}_][^\s/>]*)/u;

const NAMES: Partial<Record<string, string>> = {
  jpg: 'JPEG',
  tif: 'TIFF',
  webp: 'WebP',
  gz: 'gzip',
  cfb: 'Office or OLE',
};
const NOUNS: readonly (readonly [RegExp, string])[] = [
  [/^image\//, 'image'],
  [/^audio\//, 'audio'],
  [/^video\//, 'video'],
  [/^font\//, 'font'],
  [/pdf|document|epub/, 'document'],
  [/gzip|bzip|xz|zstd/, 'data'],
  [/zip|tar|rar|7z|archive/, 'archive'],
];
const UNKNOWN: Format = {
  name: 'Binary',
  noun: 'data',
  ending: 'bin',
  mediaType: 'application/octet-stream',
};

export async function sniff(source: BinarySource): Promise<Content> {
  const head = source.read(HEAD_SIZE);
  const format = await formatOf(head, source);
  const { ending, text, image, certificate, jwt } = format;
  const isFinal = text
    ? text.language !== 'text' || jwt !== undefined
    : (image ?? certificate) !== undefined || (ending !== 'gz' && signatureOf(startOf(head)) !== undefined);
  return { ...format, head, isKnown: ending !== 'bin' && ending !== 'txt', isFinal };
}

function startOf(head: Uint8Array): string {
  return stringOfUnits(head.subarray(0, 32));
}

async function formatOf(head: Uint8Array, source: BinarySource): Promise<Format> {
  const start = startOf(head);
  const hasSignature = signatureOf(start) !== undefined;
  const text = hasSignature ? undefined : decodeText(head, head.length >= source.octets);
  if (text) return textFormat(text, head);

  const sequence = longSequenceAt(head);
  if (sequence) {
    const isThere = sequence.end <= Math.min(source.octets, LARGEST_CERTIFICATE);
    const certificate = isThere ? await readCertificate(source.read(sequence.end)) : undefined;
    if (certificate)
      return { name: 'Certificate', ending: 'cer', mediaType: 'application/pkix-cert', certificate };
    if (sequence.end === source.octets) return { ...UNKNOWN, name: 'ASN.1', ending: 'der' };
    if (head[sequence.start] === DerTag.Sequence && sequence.end > source.octets)
      return { ...UNKNOWN, name: 'Truncated ASN.1' };
  }
  if (source.octets <= LONGEST_TOKEN && !hasSignature) return UNKNOWN;

  const type = await fileTypeOf(head, start);
  if (!type) return UNKNOWN;
  return {
    name: NAMES[type.ext] ?? type.ext.toUpperCase(),
    noun: NOUNS.find(([mediaTypes]) => mediaTypes.test(type.mime))?.[1] ?? 'file',
    ending: type.ext,
    mediaType: type.mime,
    image: SHOWN_BY_BROWSERS.test(type.mime)
      ? { mediaType: type.mime, ...(await dimensionsOf(source)) }
      : undefined,
  };
}

async function fileTypeOf(
  head: Uint8Array,
  start: string,
): Promise<{ ext: string; mime: string } | undefined> {
  // The library would decompress gzip to look for a tar file, and gives up on a ZIP file that stops short.
  if (start.startsWith('\x1f\x8b\x08')) return { ext: 'gz', mime: 'application/gzip' };
  const { fileTypeFromBuffer } = await import('file-type/core');
  const type = await fileTypeFromBuffer(head).catch(() => undefined);
  return type ?? (start.startsWith('PK\x03\x04') ? { ext: 'zip', mime: 'application/zip' } : undefined);
}

async function textFormat(decoded: DecodedText, head: Uint8Array): Promise<Format> {
  const format = (name: string, ending: string, mediaType: string, language: Language): Format => ({
    name,
    ending,
    mediaType,
    text: { ...decoded, language },
  });
  const text = decoded.text.trimStart();
  if (text.startsWith('-----BEGIN ')) {
    const [, digits = ''] = /^-----BEGIN CERTIFICATE-----([^-]*)/.exec(text) ?? [];
    const certificate = await readCertificate(leadingBytes(digits.replace(/\s+/g, ''), 'base64Binary'));
    return {
      ...format(certificate ? 'PEM certificate' : 'PEM', 'pem', 'application/x-pem-file', 'text'),
      certificate,
    };
  }
  const jwt = readJwt(text);
  if (jwt) return { ...format('JSON Web Token', 'jwt', 'application/jwt', 'text'), jwt };
  if (/^(?:\{\s*["}]|\[\s*(?:[[{"\]]|-?[\d.]+\s*[,\]]))/.test(text))
    return format('JSON', 'json', 'application/json', 'json');
  if (/^<(?:!doctype html|html)\b/i.test(text)) return format('HTML', 'html', 'text/html', 'html');
  if (text.startsWith('<') && /(?:^|:)svg$/.test(FIRST_TAG_NAME.exec(text)?.[1] ?? '')) {
    const image = { mediaType: 'image/svg+xml', ...(await dimensionsIn(head)) };
    return { ...format('SVG', 'svg', image.mediaType, 'xml'), noun: 'image', image };
  }
  if (/^<[?!\p{L}_][^]*>/u.test(text)) return format('XML', 'xml', 'application/xml', 'xml');
  return text.startsWith('{\\rtf')
    ? format('RTF', 'rtf', 'application/rtf', 'text')
    : format('Text', 'txt', 'text/plain', 'text');
}

type Dimensions = Pick<Picture, 'width' | 'height'>;

async function dimensionsOf(source: BinarySource): Promise<Dimensions | undefined> {
  for (const size of IMAGE_HEAD_SIZES) {
    const dimensions = await dimensionsIn(source.read(size));
    if (dimensions || size >= source.octets) return dimensions;
  }
  return undefined;
}

async function dimensionsIn(bytes: Uint8Array): Promise<Dimensions | undefined> {
  const { imageSize } = await import('image-size');
  try {
    const { width, height, orientation = 1 } = imageSize(bytes);
    if (!(width > 0 && height > 0)) return undefined;
    // Exif's orientations 5 to 8 turn the picture on its side.
    return orientation >= 5 ? { width: height, height: width } : { width, height };
  } catch {
    return undefined;
  }
}
