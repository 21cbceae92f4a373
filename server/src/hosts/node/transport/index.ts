import { StreamingMessageReader } from './message-reader.js';
import { DirectMessageWriter } from './message-writer.js';
import { standardInput } from './standard-input.js';

export function standardStreams() {
  return {
    reader: new StreamingMessageReader(standardInput()),
    writer: new DirectMessageWriter(process.stdout),
  };
}

/** Signals end the server this way too, since only `exit` runs the listener that removes temporary files. */
export function leave(status: number): void {
  process.exit(status);
}

/** A promise that nobody waits for must not end the server when it rejects. */
export function guardProcess(onFailure: (error: unknown) => void): void {
  process.on('unhandledRejection', onFailure);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => leave(1));
}
