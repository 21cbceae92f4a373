import { trimmedBounds } from '../../../../shared/src/text/characters.js';
import type { XsdVersion } from '../../datatypes/simple-type.js';
import type { EmbeddedLiteral, TypeSource } from '../../typing/typing.js';
import type { EmbeddedReader } from '../vocabulary.js';
import { typeFor } from './xsd-types.js';

const HEADER = String.raw`data:([^,;]{0,200})(?:;[^,;]{0,200}){0,8}?; *base64 *,`;
const WHOLE_URI = new RegExp(String.raw`^\s*${HEADER}`, 'i');
const CSS_URL_OR_COMMENT = new RegExp(String.raw`/\*|url\(\s*["']?${HEADER}`, 'gi');

/** The base64 in a text that is a `data:` URI. */
export const dataUri: EmbeddedReader = (source, version) => (text) => {
  const header = WHOLE_URI.exec(text);
  return header ? payloadOf(text, header, text.length, source, version) : [];
};

/** The base64 in each `url(data:…)` of a style sheet. */
export const cssDataUris: EmbeddedReader = (source, version) => (text) => {
  const literals: EmbeddedLiteral[] = [];
  CSS_URL_OR_COMMENT.lastIndex = 0;
  for (let header; (header = CSS_URL_OR_COMMENT.exec(text));) {
    const isComment = header[0] === '/*';
    const closer = isComment ? /\*\//g : /["')]/g;
    closer.lastIndex = CSS_URL_OR_COMMENT.lastIndex;
    const end = closer.exec(text)?.index;
    if (end === undefined) break;
    if (!isComment) literals.push(...payloadOf(text, header, end, source, version));
    CSS_URL_OR_COMMENT.lastIndex = closer.lastIndex;
  }
  return literals;
};

function payloadOf(
  text: string,
  header: RegExpExecArray,
  uriEnd: number,
  source: TypeSource,
  version: XsdVersion,
): EmbeddedLiteral[] {
  const offset = header.index + header[0].length;
  const [data] = text.slice(offset, uriEnd).split('#', 1);
  if (isOnlyValidInUri(data)) return [];
  const [start, end] = trimmedBounds(data);
  const mediaType = header[1].trim() || undefined;
  const binding = { type: typeFor('base64Binary', version), source, payload: { mediaType } };
  return [{ start: offset + start, end: offset + end, binding }];
}

/** Browsers undo escapes and need no padding, and a template has yet to be filled in: XSD cannot judge those. */
function isOnlyValidInUri(data: string): boolean {
  if (/%[\da-f]{2}|\\|\{|\$\(|<[%?]/i.test(data)) return true;
  if (/[^A-Za-z\d+/ \t\r\n]/.test(data)) return false;
  return data.replace(/[ \t\r\n]+/g, '').length % 4 >= 2;
}
