import type { Problem } from '../../../shared/src/problem.js';
import type { Encoding } from '../xml/encodings/encoded-source.js';
import type { TextSource } from '../xml/text-source.js';
import type { DocumentText } from './document.js';
import { FileError } from './file-errors.js';
import type { ReadableFile } from './host.js';
import { mislabeledUtf8 } from './mislabeled.js';
import { refuseOtherFormat } from './other-formats.js';
import { Splicer } from './splicer.js';

/** The file can be opened, but it is empty, binary or in an encoding that we do not read. */
export class ContentError extends FileError {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** An open file as text. */
export class EncodedFile<Content extends ReadableFile = ReadableFile> implements DocumentText {
  readonly problem: Problem | undefined;
  private readonly encoding: Encoding;
  private readonly origin: number;

  constructor(
    readonly name: string,
    readonly url: string,
    readonly bytes: Content,
  ) {
    refuseOtherFormat(name, bytes);
    const detection = bytes.detectEncoding();
    if (!detection.encoding) throw new ContentError(detection.problem);
    const { encoding, origin, problem } = detection;
    this.encoding = encoding;
    this.origin = origin;
    this.problem = encoding.takesAnyBytes ? mislabeledUtf8(bytes, encoding.name) : problem;
  }

  newSource(): TextSource {
    return this.encoding.source(this.bytes, this.origin);
  }

  spliceTo(write: (bytes: Uint8Array) => void): Splicer {
    return new Splicer(this.bytes, this.encoding, this.origin, write);
  }
}
