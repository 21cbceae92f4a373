import { fstatSync, statSync } from 'node:fs';
import { fileErrorMessage } from '../project/file-errors.js';
import { writeFully } from '../hosts/node/write-fully.js';
import { Failure } from './failure.js';

const BUFFERED_CHARACTERS = 16 * 1024;
const encoder = new TextEncoder();
const ERASE_LINE = '\r\x1b[K';

/** Standard output or standard error, with writes that block rather than queue. */
class Output {
  private pending = '';
  /** Reused: encoding into it is three times as fast as allocating a buffer for each write. */
  private readonly buffer = new Uint8Array(4 * BUFFERED_CHARACTERS);
  private terminal: NodeJS.WriteStream | false | undefined;

  constructor(private readonly descriptor: 1 | 2) {}

  /** Node's own stream is slow to set up, so it is used for terminals only, where Windows needs it. */
  get stream(): NodeJS.WriteStream | false {
    if (this.terminal === undefined) {
      const stream =
        mayBeTerminal(this.descriptor) && (this.descriptor === 1 ? process.stdout : process.stderr);
      this.terminal = stream && stream.isTTY && stream;
    }
    return this.terminal;
  }

  get hasColor(): boolean {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    if (NO_COLOR) return false;
    return FORCE_COLOR ? FORCE_COLOR !== '0' : TERM !== 'dumb' && this.stream !== false;
  }

  write(text: string): void {
    this.pending += text;
    if (this.pending.length >= BUFFERED_CHARACTERS) this.flush();
  }

  flush(): void {
    let text = this.pending;
    this.pending = '';
    while (text !== '') {
      const { read, written } = encoder.encodeInto(text, this.buffer);
      this.writeBytes(this.buffer.subarray(0, written));
      text = text.slice(read);
    }
  }

  writeBytes(bytes: Uint8Array): void {
    clearStatus();
    try {
      if (this.stream) this.stream.write(Buffer.from(bytes));
      else writeFully(this.descriptor, bytes);
    } catch (error) {
      // A reader that has seen enough, such as `head`, needs no explanation.
      const isClosed = (error as NodeJS.ErrnoException).code === 'EPIPE';
      throw new Failure(isClosed ? [] : [`Cannot write the output: ${fileErrorMessage(error)}`]);
    }
  }
}

function mayBeTerminal(descriptor: number): boolean {
  const stats = fstatSync(descriptor);
  if (!stats.isCharacterDevice()) return false;
  return (
    process.platform === 'win32' || stats.rdev !== statSync('/dev/null', { throwIfNoEntry: false })?.rdev
  );
}

export const stdout = new Output(1);
export const stderr = new Output(2);

/** Prints a line on standard error, after flushing standard output so that the two stay in order. */
export function printMessage(line: string): void {
  stdout.flush();
  stderr.write(`${printable(line)}\n`);
  stderr.flush();
}

let showsStatus = false;

/** Shows a status line on a terminal, which the next output erases. */
export function showStatus(text: string): void {
  const { stream } = stderr;
  if (!stream || process.env.TERM === 'dumb') return;
  stdout.flush();
  stream.write(ERASE_LINE + printable(text).slice(0, (stream.columns || 80) - 1));
  showsStatus = true;
}

export function clearStatus(): void {
  if (showsStatus && stderr.stream) stderr.stream.write(ERASE_LINE);
  showsStatus = false;
}

/**
 * Escapes the characters that could move the cursor, break the line or reorder what is shown, and the
 * start of `##[`, which CI runners take for a command anywhere in a line.
 */
export function printable(text: string): string {
  return escapeUnprintable(text, (character) => `<U+${hexCode(character).toUpperCase()}>`);
}

/** JSON in which the same characters are escaped, as JSON itself demands only for some of them. */
export function printableJson(value: unknown): string {
  return escapeUnprintable(JSON.stringify(value), (character) => `\\u${hexCode(character)}`);
}

/** Replacing with a function is slow even where nothing matches. */
function escapeUnprintable(text: string, escape: (character: string) => string): string {
  return ANY_UNPRINTABLE.test(text) ? text.replace(UNPRINTABLE, escape) : text;
}

// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufeff]|#(?=#\[)/g;
const ANY_UNPRINTABLE = new RegExp(UNPRINTABLE.source);

function hexCode(character: string): string {
  return character.charCodeAt(0).toString(16).padStart(4, '0');
}
