import type { Writable } from 'node:stream';
import { AbstractMessageWriter, type Message } from 'vscode-languageserver';

const MAX_HEADER_BYTES = 32;
const LONGEST_UNMEASURED = 1 << 20;

/** Sends a message at once and in one write. The stock writer waits for the event loop, and writes twice. */
export class DirectMessageWriter extends AbstractMessageWriter {
  constructor(private readonly output: Writable) {
    super();
    output.on('error', (error) => this.fireError(error));
  }

  write(message: Message): Promise<void> {
    const json = JSON.stringify(message);
    // Encoding once, into room for the worst case, is quicker than measuring first.
    const isSmall = json.length < LONGEST_UNMEASURED;
    const bytes = Buffer.allocUnsafe(
      MAX_HEADER_BYTES + (isSmall ? json.length * 3 : Buffer.byteLength(json)),
    );
    const length = bytes.write(json, MAX_HEADER_BYTES);
    const header = `Content-Length: ${length}\r\n\r\n`;
    bytes.write(header, MAX_HEADER_BYTES - header.length, 'latin1');
    this.output.write(bytes.subarray(MAX_HEADER_BYTES - header.length, MAX_HEADER_BYTES + length));
    return Promise.resolve();
  }

  end(): void {
    this.output.end();
  }
}
