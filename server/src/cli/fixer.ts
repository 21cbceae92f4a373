import { fileErrorMessage } from '../project/file-errors.js';
import { Spool } from '../hosts/node/spool.js';
import { ArchiveError } from './documents.js';
import { STANDARD_INPUT } from './paths.js';
import { Rewrite, SignedError } from './rewrite.js';
import type { Run } from './run.js';
import { stdout, printMessage } from './terminal.js';

/** Applies the safe repairs to a file before it is checked. */
export class Fixer {
  fixed = 0;

  constructor(
    private readonly run: Run,
    private readonly force: boolean,
  ) {}

  /** Standard input is repaired to standard output, and the result takes its place. */
  async fix(path: string): Promise<void> {
    if (path !== STANDARD_INPUT) {
      await this.attempt(path, (rewrite) => rewrite.inPlace());
      return;
    }
    const { documents } = this.run;
    const output = new Spool();
    const write = (bytes: Uint8Array) => {
      stdout.writeBytes(bytes);
      output.write(bytes);
    };
    // A filter that printed nothing would empty the buffer of an editor that runs it.
    if (!(await this.attempt(path, (rewrite) => rewrite.copyTo(write))))
      documents.standardInput.copyTo(write);
    documents.standardInput = output.finish();
  }

  private async attempt(path: string, apply: (rewrite: Rewrite) => Promise<number>): Promise<boolean> {
    let isReadable = false;
    try {
      this.fixed += await this.run.documents.use(path, (document, file) => {
        isReadable = true;
        return apply(new Rewrite(document, file, { kind: 'repair', withReasons: false }, this.force));
      });
      return true;
    } catch (error) {
      const message = `${path} is not fixed. ${fileErrorMessage(error)}`;
      // The check that follows reports a signed document's errors, and a file that cannot be read.
      if (error instanceof SignedError) printMessage(`xsdlens: ${message}`);
      else if (isReadable || error instanceof ArchiveError) this.run.reportFailure(message);
      return false;
    }
  }
}
