import { counted } from '../../../../shared/src/words.js';
import type { StreamedDocument } from '../../project/document.js';
import type { DiskFile } from '../../hosts/node/paths.js';
import { fileErrorMessage } from '../../project/file-errors.js';
import { type Arguments, usageFailure } from '../arguments.js';
import { ExitStatus } from '../failure.js';
import { STANDARD_INPUT } from '../paths.js';
import { Rewrite, SignedError } from '../rewrite.js';
import { Run } from '../run.js';
import { printable, stdout, printMessage } from '../terminal.js';

export async function canonicalize(args: Arguments): Promise<ExitStatus> {
  const { flags, paths } = args;
  const refuse = (message: string) => usageFailure('canonicalize', message);
  if (flags.write && flags.check) throw refuse('Give --write or --check, not both');
  if (flags.write && paths.includes(STANDARD_INPUT))
    throw refuse('Standard input cannot be rewritten: leave out --write');
  const mode = flags.write ? 'write' : flags.check ? 'check' : 'print';
  const needsMode = refuse('Name one file to print, or give --write or --check');
  if (mode === 'print' && paths.length !== 1) throw needsMode;
  const run = await Run.of(args);
  if (mode === 'print' && run.files.length > 1) throw needsMode;

  const bulk = { kind: 'canonicalize', keepOffset: flags['keep-offset'] !== undefined } as const;
  async function change(document: StreamedDocument, file: DiskFile): Promise<number> {
    const rewrite = new Rewrite(document, file, bulk, flags.force !== undefined);
    try {
      if (mode === 'print') return await rewrite.copyTo((bytes) => stdout.writeBytes(bytes));
      return await (mode === 'write' ? rewrite.inPlace() : rewrite.count());
    } catch (error) {
      if (mode === 'check' && error instanceof SignedError)
        printMessage(`${file.name}: Skipped, as it is signed`);
      else run.reportFailure(`${file.name} is not canonicalized. ${fileErrorMessage(error)}`);
      return 0;
    }
  }

  const verb = mode === 'write' ? 'changed' : 'would change';
  let literalCount = 0;
  let changedCount = 0;
  let readCount = 0;
  await run.forEachFile(async (document, file) => {
    readCount++;
    literalCount += await run.reportFaults(document, () => true);
    const changed = await change(document, file);
    changedCount += changed;
    if (changed > 0 && mode !== 'print')
      stdout.write(`${printable(file.name)}: ${counted(changed, 'literal')} ${verb}\n`);
  });
  // With a clean status, a script would take the empty output for the document.
  if (mode === 'print') return readCount > 0 ? run.status : Math.max(run.status, ExitStatus.Errors);
  const checked = `${counted(literalCount, 'literal')} in ${counted(run.files.length, 'file')}`;
  stdout.write(`Checked ${checked}: ${counted(changedCount, 'literal')} ${verb}\n`);
  if (mode === 'check' && changedCount > 0) run.raiseStatus(ExitStatus.Errors);
  return run.status;
}
