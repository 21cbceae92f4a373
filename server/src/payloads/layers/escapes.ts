import { trimmedBounds } from '../../../../shared/src/text/characters.js';
import { joinedBytes, utf8Of } from '../bytes.js';
import { isBase64DataUri } from './frames.js';
import type { EscapesLayer, LayerKind } from './layer.js';

const ESCAPE = /%[\da-f]{2}/gi;
/** What no address needs escaped. */
const USUALLY_UNESCAPED = '-_.~';
const PUNCTUATION = [...' !"#$&\'()*+,-./:;<=>?@[\\]^_`{|}~'];
const [PERCENT, PLUS, SPACE] = utf8Of('%+ ');

export const escapesLayers: LayerKind<EscapesLayer> = {
  takeOff({ text: spaced, isWhole, isExpected, known, outer }) {
    const [start, end] = trimmedBounds(spaced);
    const isInDataUri = outer?.name === 'data: URI';
    // A URL's parser drops tabs and line ends.
    const body = isInDataUri ? spaced.slice(start, end).replace(/[\t\n\r]/g, '') : spaced.slice(start, end);
    const text = isWhole ? body : body.replace(/%.?$/, '');
    // An address has escapes in it, but is not escaped as a whole.
    if (!isExpected && (!text.includes('%') || /[^!#-;=?-~]|%(?![\da-f]{2})|:\/\//i.test(text)))
      return undefined;
    const escaped = new Set<string>();
    for (const [escape] of text.matchAll(ESCAPE))
      escaped.add(String.fromCharCode(parseInt(escape.slice(1), 16)));
    // Forms write a space as +, but so does base64 one of its digits: markup tells them apart.
    const looksLikeForm =
      !isInDataUri && text.includes('+') && !escaped.has(' ') && (escaped.has('<') || escaped.has('{'));
    const hasPlusForSpace = known?.name === 'URL escapes' ? known.hasPlusForSpace : looksLikeForm;
    const plain = PUNCTUATION.filter((mark) => text.includes(mark) && !(hasPlusForSpace && mark === '+'));
    // A mark that is written both ways separates parts, which undoing the escapes would run together.
    if (!isExpected && plain.some((mark) => escaped.has(mark))) return undefined;
    const layer: EscapesLayer = {
      name: 'URL escapes',
      before: spaced.slice(0, start),
      after: spaced.slice(end),
      unescaped: [...new Set([...plain, ...USUALLY_UNESCAPED])].filter((mark) => !escaped.has(mark)).join(''),
      isLowerCase: /%(?:[a-f][\da-f]|\d[a-f])/.test(text),
      hasPlusForSpace,
    };
    const bytes = unescaped(hasPlusForSpace ? text.replaceAll('+', ' ') : text);
    return { layer, bytes, expects: isBase64DataUri(outer) ? ['base64'] : undefined };
  },

  putBack(layer, content) {
    const digits = utf8Of(layer.isLowerCase ? '0123456789abcdef' : '0123456789ABCDEF');
    const isPlain = Array.from({ length: 0x100 }, (_, byte) => {
      const character = String.fromCharCode(byte);
      return /[A-Za-z\d]/.test(character) || layer.unescaped.includes(character);
    });
    const written = new Uint8Array(content.length * 3);
    let length = 0;
    content.forEach((byte, index) => {
      // A space at either end would be taken for layout.
      const isAtEdge = index === 0 || index === content.length - 1;
      if (byte === SPACE && layer.hasPlusForSpace) written[length++] = PLUS;
      else if (isPlain[byte] && !(byte === SPACE && isAtEdge)) written[length++] = byte;
      else for (const code of [PERCENT, digits[byte >> 4], digits[byte & 0xf]]) written[length++] = code;
    });
    return joinedBytes([utf8Of(layer.before), written.subarray(0, length), utf8Of(layer.after)]);
  },
};

/** A percent sign that begins no escape stands for itself. */
function unescaped(text: string): Uint8Array {
  const bytes = utf8Of(text);
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const pair = bytes[index] === PERCENT ? String.fromCharCode(bytes[index + 1], bytes[index + 2]) : '';
    const isEscape = pair !== '' && /^[\da-f]{2}$/i.test(pair);
    bytes[length++] = isEscape ? parseInt(pair, 16) : bytes[index];
    if (isEscape) index += 2;
  }
  return bytes.subarray(0, length);
}
