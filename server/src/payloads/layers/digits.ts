import { trimmedBounds } from '../../../../shared/src/text/characters.js';
import { Base64BinaryValue, HexBinaryValue } from '../../../../shared/src/values/binary.js';
import type { BinaryType } from '../../../../shared/src/values/lexical/alphabets.js';
import { binaryFault } from '../../../../shared/src/values/lexical/binary.js';
import { utf8Of } from '../bytes.js';
import { BINARY_VALUE } from '../decoded.js';
import type { DigitsLayer, LayerKind, Unwrapped, Wrapped, Wrapping } from './layer.js';

/** Shorter words and numbers decode to text by chance. */
const FEWEST_DIGITS = { base64Binary: 12, hexBinary: 16 };
/** Encoders break lines at a fixed width, while prose has short words. */
const NARROWEST_LINE = 16;
const NOT_A_DIGIT = { base64Binary: /[^\w+/=\- \t\r\n]/, hexBinary: /[^\da-f \t\r\n]/i };

export const base64Layers: LayerKind<DigitsLayer> = {
  takeOff: (wrapped) => takeOffDigits(wrapped, 'base64Binary'),
  putBack(layer, content) {
    const padded = Base64BinaryValue.encode(content);
    const digits = layer.isPadded ? padded : padded.slice(0, Math.ceil((content.length * 4) / 3));
    return written(
      layer,
      layer.name === 'base64' ? digits : digits.replaceAll('+', '-').replaceAll('/', '_'),
    );
  },
};

export const hexLayers: LayerKind<DigitsLayer> = {
  takeOff: (wrapped) => takeOffDigits(wrapped, 'hexBinary'),
  putBack(layer, content) {
    const digits = HexBinaryValue.encode(content);
    return written(layer, layer.isLowerCase ? digits.toLowerCase() : digits);
  },
};

/** The layer of a value that is valid for an XSD type, from its first few lines. */
export function layerOfDigits(head: string, type: BinaryType): DigitsLayer {
  return {
    name: type === 'hexBinary' ? 'hex' : 'base64',
    before: '',
    after: '',
    wrapping: wrappingOf(head.trim()),
    isPadded: true,
    isLowerCase: type === 'hexBinary' && /[a-f]/.test(head),
  };
}

/** Base64 in lines like those of `model`, unless that is broken in some other way than by wrapping. */
export function base64Like(model: string, bytes: Uint8Array): string {
  const [, line = '', separator = ''] = /^(\S*)(\s*)/.exec(model.trim()) ?? [];
  const isWrapped = separator !== '' && line.length >= NARROWEST_LINE && !line.endsWith('=');
  return inLines(Base64BinaryValue.encode(bytes), { width: isWrapped ? line.length : 0, separator });
}

export function inLines(digits: string, { width, separator, firstWidth = width }: Wrapping): string {
  if (width === 0) return digits;
  const lines = [digits.slice(0, firstWidth)];
  for (let start = firstWidth; start < digits.length; start += width)
    lines.push(digits.slice(start, start + width));
  return lines.join(separator);
}

function takeOffDigits({ text, isWhole, isExpected }: Wrapped, type: BinaryType): Unwrapped | undefined {
  if (NOT_A_DIGIT[type].test(text)) return undefined;
  const [start, end] = trimmedBounds(text);
  const layer = layerOfDigits(text.slice(start, end), type);
  const { width } = layer.wrapping;
  if (!isExpected && width > 0 && width < NARROWEST_LINE) return undefined;
  let digits = text.replace(/\s+/g, '');
  // A number would pass for hex.
  if (!isExpected && (digits.length < FEWEST_DIGITS[type] || /^\d{1,31}$/.test(digits))) return undefined;
  if (!isWhole) digits = digits.slice(0, digits.length & ~3);

  const hasUrlDigits = /[-_]/.test(digits);
  const hasUsualDigits = /[+/]/.test(digits);
  if (hasUrlDigits && hasUsualDigits) return undefined;
  const missing = type === 'base64Binary' && !digits.endsWith('=') ? -digits.length & 3 : 0;
  const isUrlSafe = hasUrlDigits || (missing > 0 && !hasUsualDigits && !isExpected);
  const isPadded = missing === 0 && (!isUrlSafe || digits.endsWith('='));
  const valid =
    (hasUrlDigits ? digits.replaceAll('-', '+').replaceAll('_', '/') : digits) + '='.repeat(missing);
  if (binaryFault(valid, type)) return undefined;
  return {
    layer: {
      ...layer,
      name: isUrlSafe ? 'base64url' : layer.name,
      isPadded,
      before: text.slice(0, start),
      after: text.slice(end),
    },
    bytes: BINARY_VALUE[type].decode(valid),
  };
}

function wrappingOf(text: string): Wrapping {
  // With `+`, V8 overflows its stack on a line of megabytes once it has stopped optimizing patterns.
  const [, first, separator, second, more] = /^(\S*)(\s*)(\S*)(\s)?/.exec(text)!;
  if (!first || !second) return { width: 0, separator: '' };
  const width = more ? second.length : Math.max(first.length, second.length);
  return first.length === width ? { width, separator } : { width, separator, firstWidth: first.length };
}

function written({ before, wrapping, after }: DigitsLayer, digits: string): Uint8Array {
  return utf8Of(before + inLines(digits, wrapping) + after);
}
