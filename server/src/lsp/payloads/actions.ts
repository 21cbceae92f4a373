import type { CodeAction } from 'vscode-languageserver';
import { type CommandTarget, DocumentCommand } from '../../../../shared/src/protocol.js';
import { trimmedBounds } from '../../../../shared/src/text/characters.js';
import type { Edit, Literal } from '../../analysis/index.js';
import { certificatesInText } from '../../payloads/chains.js';
import { isFileName } from '../../payloads/file-names.js';
import { base64Like } from '../../payloads/layers/digits.js';
import type { WrittenTag } from '../../xml/start-tags.js';
import { tokenAround } from '../../xml/tokens.js';
import type { Client } from '../client.js';
import type { OpenDocument } from '../workspace/open-document.js';

const LONGEST_START_TAG = 4096;
const LONGEST_READ = 64 << 10;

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
  const { tag } = tokenAround(before, before.length - 1);
  if (certificates.length < 2 || tag?.name.text !== name) return undefined;
  const startTag = withoutIds(before, tag);
  const indent = /\r?\n[ \t]*$/.exec(before.slice(0, tag.start))?.[0] ?? '';
  const [start, end] = trimmedBounds(text);
  const lineEnd = before.includes('\r\n') ? '\r\n' : '\n';
  const values = certificates.map(({ bytes }) =>
    (text.slice(0, start) + base64Like(text.slice(first), bytes) + text.slice(end))
      .replaceAll('\r', '&#13;')
      .replaceAll('\n', lineEnd),
  );
  return { start: site.start, end: site.end, text: values.join(`</${name}>${indent}${startTag}`) };
}

/** A copy of the tag that `text` ends with. It keeps the namespace declarations, but an id must stay unique. */
function withoutIds(text: string, { start, attributes }: WrittenTag): string {
  let copy = '';
  let copiedUpTo = start;
  for (const { name, nameStart, value } of attributes) {
    if (name.localName.toLowerCase() !== 'id' || name.prefix === 'xmlns') continue;
    copy += text.slice(copiedUpTo, nameStart).trimEnd();
    copiedUpTo = value.end + 1;
  }
  return copy + text.slice(copiedUpTo);
}
