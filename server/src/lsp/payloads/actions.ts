import type { CodeAction } from 'vscode-languageserver';
import { type CommandTarget, DocumentCommand } from '../../../../shared/src/protocol.js';
import { trimmedBounds } from '../../../../shared/src/text/characters.js';
import type { Edit, Literal } from '../../analysis/index.js';
import { certificatesInText } from '../../payloads/chains.js';
import { isFileName } from '../../payloads/file-names.js';
import { base64Like } from '../../payloads/layers/digits.js';
import type { Client } from '../client.js';
import type { OpenDocument } from '../workspace/open-document.js';

const LONGEST_START_TAG = 4096;
const LONGEST_READ = 64 << 10;
const ID_ATTRIBUTE = /\s+(?:[\w.-]+:)?id\s*=\s*(?:"[^"]*"|'[^']*')/gi;

/** The quick fixes of a payload that take more than a new text for the value. */
export function payloadActions(
  client: Client,
  document: OpenDocument,
  literal: Literal,
  editing: (title: string, edit: Edit) => CodeAction,
): CodeAction[] {
  if (literal.binding?.type.builtIn !== 'base64Binary' || literal.end - literal.start > LONGEST_READ)
    return [];
  if (literal.problem && client.hasPayloadCommands && isFileName(literal.text.trim())) {
    const title = 'Insert File as Base64 in its place…';
    const target: CommandTarget = { uri: document.uri, position: document.text.positionAt(literal.start) };
    const command = DocumentCommand.replaceFromFile;
    return [{ title, command: { title, command, arguments: [target] } }];
  }
  const split = splitCertificates(document, literal);
  return split ? [editing('Split into one element for each certificate', split)] : [];
}

function splitCertificates(document: OpenDocument, literal: Literal): Edit | undefined {
  const { site, text, name } = literal;
  const payload = literal.binding?.payload;
  if (site.isAttribute || payload?.role !== 'certificate' || payload.mayBeChain) return undefined;
  const { start: first, certificates } = certificatesInText(text);
  const before = document.text.substring(Math.max(site.start - LONGEST_START_TAG, 0), site.start);
  const tagStart = before.lastIndexOf('<');
  if (certificates.length < 2 || !before.startsWith(`<${name}`, tagStart)) return undefined;
  // The new elements keep the namespace declarations, but an id must stay unique.
  const startTag = before.slice(tagStart).replace(ID_ATTRIBUTE, '');
  const indent = /\r?\n[ \t]*$/.exec(before.slice(0, tagStart))?.[0] ?? '';
  const [start, end] = trimmedBounds(text);
  const lineEnd = before.includes('\r\n') ? '\r\n' : '\n';
  const values = certificates.map(({ bytes }) =>
    (text.slice(0, start) + base64Like(text.slice(first), bytes) + text.slice(end))
      .replaceAll('\r', '&#13;')
      .replaceAll('\n', lineEnd),
  );
  return { start: site.start, end: site.end, text: values.join(`</${name}>${indent}${startTag}`) };
}
