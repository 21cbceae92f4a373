import {
  accessSync,
  type BigIntStats,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { FileError } from '../../project/file-errors.js';
import { fileStamp } from './open-file.js';
import { writeFully } from './write-fully.js';

/**
 * A file's new content. It grows in a temporary file beside the old one and takes its place in one step, so
 * that whatever happens, one of the two is there whole. A symbolic link stays, and its target is replaced.
 */
export class Replacement {
  private readonly target: string;
  private readonly temporary: string;
  private descriptor: number | undefined;

  /** `original` is the file as it was read. Call `dispose` in any case. */
  constructor(
    path: string,
    private readonly original: BigIntStats,
  ) {
    this.target = realpathSync(path);
    accessSync(this.target, constants.W_OK);
    this.temporary = join(dirname(this.target), temporaryName());
    disposeOnInterrupt(this);
    this.descriptor = openSync(this.temporary, 'wx', 0o600);
  }

  write(bytes: Uint8Array): void {
    writeFully(this.descriptor!, bytes);
  }

  commit(): void {
    const descriptor = this.descriptor!;
    keepOwner(descriptor, this.original);
    fchmodSync(descriptor, Number(this.original.mode) & 0o7777);
    fsyncSync(descriptor);
    this.close();
    if (fileStamp(statSync(this.target, { bigint: true })) !== fileStamp(this.original)) {
      throw new FileError('Another program changed the file meanwhile');
    }
    renameSync(this.temporary, this.target);
  }

  dispose(): void {
    unfinished?.delete(this);
    this.close();
    rmSync(this.temporary, { force: true });
  }

  private close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** For a file that is opened with `wx`, so that a clash is an error and never an overwrite. */
export function temporaryName(): string {
  return `.xsdlens-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
}

let unfinished: Set<Replacement> | undefined;

/** The listeners are never removed: that would lose a signal that is still waiting for the event loop. */
function disposeOnInterrupt(replacement: Replacement): void {
  if (!unfinished) {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
      process.once(signal, () => {
        unfinished?.forEach((each) => each.dispose());
        process.kill(process.pid, signal);
      });
    }
  }
  (unfinished ??= new Set()).add(replacement);
}

/** Only the superuser may give a file away, but its group can often be kept all the same. */
function keepOwner(descriptor: number, { uid, gid }: BigIntStats): void {
  for (const owner of [Number(uid), -1]) {
    try {
      return fchownSync(descriptor, owner, Number(gid));
    } catch {
      // -1 leaves the owner as it is. If that fails too, the file becomes the user's.
    }
  }
}
