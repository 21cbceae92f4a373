import { StringDecoder } from 'node:string_decoder';
import type { Message } from 'vscode-languageserver/node';
import { LargeStringBuffer } from '../../../../shared/src/text/large-string-buffer.js';

/** A `didOpen` up to the first character of its text. Inside a JSON string, these quotes would be escaped. */
const BEFORE_DOCUMENT_TEXT = /[{,]\s*"textDocument"\s*:\s*\{[^{}]*?"text"\s*:\s*"/;
/** How much of a message is searched for that. */
const LONGEST_PREAMBLE = 16_384;

/**
 * One JSON message, taken a chunk at a time. The text of an opened document is unescaped as it arrives and
 * never joined: in the parsed message, `textDocument.text` is a LargeStringBuffer.
 */
export class MessageBody {
  private readonly decoder = new StringDecoder();
  /** The message without the document's text. */
  private json = '';
  private text: LargeStringBuffer | undefined;
  private isInText = false;
  /** An escape sequence that the last chunk cut in two. */
  private carried = '';

  constructor(public missingBytes: number) {}

  add(bytes: Buffer): void {
    this.missingBytes -= bytes.length;
    const piece = this.decoder.write(bytes);
    if (this.isInText) return this.addText(piece);
    const isSearched = this.text === undefined && this.json.length < LONGEST_PREAMBLE;
    this.json += piece;
    const match = isSearched ? BEFORE_DOCUMENT_TEXT.exec(this.json) : null;
    if (!match) return;
    const textStart = match.index + match[0].length;
    const first = this.json.slice(textStart);
    this.json = this.json.slice(0, textStart);
    this.text = new LargeStringBuffer();
    this.isInText = true;
    this.addText(first);
  }

  /** Throws if the message is not JSON. */
  parse(): Message {
    const message = JSON.parse(this.json) as Message & { params?: { textDocument?: { text?: unknown } } };
    if (this.text && message.params?.textDocument?.text === '') message.params.textDocument.text = this.text;
    return message;
  }

  private addText(piece: string): void {
    const escaped = this.carried + piece;
    const wholeLength = lengthOfWholeEscapes(escaped);
    this.carried = escaped.slice(wholeLength);
    // Most chunks lie wholly inside the string, and JSON.parse finds that out sooner than a search would.
    if (this.appendEscaped(escaped.slice(0, wholeLength))) return;
    const end = closingQuoteIn(escaped);
    this.isInText = false;
    // A faulty string goes back into the message, where `parse` meets the fault again.
    this.json += end >= 0 && this.appendEscaped(escaped.slice(0, end)) ? escaped.slice(end) : escaped;
  }

  private appendEscaped(escaped: string): boolean {
    try {
      this.text!.append(JSON.parse(`"${escaped}"`) as string);
      return true;
    } catch {
      return false;
    }
  }
}

const LONGEST_ESCAPE = '\\u0000'.length;

function lengthOfWholeEscapes(escaped: string): number {
  const last = escaped.lastIndexOf('\\');
  if (last < 0 || isEscaped(escaped, last)) return escaped.length;
  return last + (escaped[last + 1] === 'u' ? LONGEST_ESCAPE : 2) > escaped.length ? last : escaped.length;
}

function closingQuoteIn(escaped: string): number {
  let index = escaped.indexOf('"');
  while (index >= 0 && isEscaped(escaped, index)) index = escaped.indexOf('"', index + 1);
  return index;
}

function isEscaped(text: string, index: number): boolean {
  let backslashes = 0;
  while (text[index - backslashes - 1] === '\\') backslashes++;
  return backslashes % 2 === 1;
}
