import { openSync, readSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { OpenFile } from './open-file.js';
import { temporaryName } from './replacement.js';
import { whenReady, writeFully } from './write-fully.js';

/** Holds a stream on disk, to be read by position. The file is unlinked at once, so a crash leaves nothing behind. */
export class Spool {
  private readonly descriptor: number;

  constructor() {
    const path = join(tmpdir(), temporaryName());
    this.descriptor = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
  }

  write(bytes: Uint8Array): void {
    writeFully(this.descriptor, bytes);
  }

  /** Closing the result frees the space. */
  finish(): OpenFile {
    return new OpenFile(this.descriptor);
  }
}

export function spoolStandardInput(): OpenFile {
  const spool = new Spool();
  const buffer = new Uint8Array(256 * 1024);
  for (;;) {
    const count = readStandardInput(buffer);
    if (count === 0) return spool.finish();
    spool.write(buffer.subarray(0, count));
  }
}

function readStandardInput(buffer: Uint8Array): number {
  try {
    return whenReady(() => readSync(0, buffer));
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if ((error as NodeJS.ErrnoException).code === 'EOF') return 0;
    throw error;
  }
}
