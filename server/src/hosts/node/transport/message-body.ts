import type { Message } from 'vscode-languageserver';
import { JsonStringReader } from './json-string-reader.js';

/** A `didOpen` up to the first character of its text. Inside a JSON string, these quotes would be escaped. */
const BEFORE_DOCUMENT_TEXT = /[{,]\s*"textDocument"\s*:\s*\{[^{}]*?"text"\s*:\s*"/;
/** How much of a message is searched for that. */
const LONGEST_PREAMBLE = 16_384;

/**
 * One JSON message, taken a chunk at a time. The text of an opened document is unescaped as it arrives and
 * never joined: in the parsed message, `textDocument.text` is a LargeStringBuffer.
 */
export class MessageBody {
  /** The message without the document's text. */
  private json: Buffer[] = [];
  private searchedBytes = 0;
  private text: JsonStringReader | undefined;
  /** The end of the last chunk, which may have cut a character in two. */
  private carried: Buffer | undefined;

  constructor(public missingBytes: number) {}

  add(bytes: Buffer): void {
    this.missingBytes -= bytes.length;
    if (this.text?.isAtEnd === false) return this.addText(this.text, bytes);
    this.json.push(Buffer.from(bytes));
    if (this.text || this.searchedBytes >= LONGEST_PREAMBLE) return;
    const head = Buffer.concat(this.json);
    this.searchedBytes = head.length;
    const match = BEFORE_DOCUMENT_TEXT.exec(head.toString('latin1', 0, LONGEST_PREAMBLE));
    if (!match) return;
    const textStart = match.index + match[0].length;
    this.json = [head.subarray(0, textStart)];
    this.text = new JsonStringReader(head.length + this.missingBytes);
    this.addText(this.text, head.subarray(textStart));
  }

  /** Throws if the message is not JSON. */
  parse(): Message {
    if (this.text?.isFaulty) throw new SyntaxError("The document's text is not a valid JSON string");
    const json = Buffer.concat(this.json).toString();
    const message = JSON.parse(json) as Message & { params?: { textDocument?: { text?: unknown } } };
    if (this.text && message.params?.textDocument?.text === '')
      message.params.textDocument.text = this.text.finish();
    return message;
  }

  private addText(text: JsonStringReader, chunk: Buffer): void {
    const bytes = this.carried?.length ? Buffer.concat([this.carried, chunk]) : chunk;
    this.carried = Buffer.from(bytes.subarray(text.read(bytes, this.missingBytes === 0)));
    if (text.isAtEnd) this.json.push(this.carried);
  }
}
