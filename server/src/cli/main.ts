import { type Arguments, type CommandName, COMMANDS, parseArguments, usageFailure } from './arguments.js';
import { canonicalize } from './commands/canonicalize.js';
import { check } from './commands/check.js';
import { extract } from './commands/extract.js';
import { fetchRemoteSchemas } from './commands/fetch-schemas.js';
import { list } from './commands/list.js';
import { lsp } from './commands/lsp.js';
import { ExitStatus, Failure } from './failure.js';
import { commandHelp, generalHelp } from './help.js';
import { WORKER_ARGUMENT, runWorker } from './worker-threads.js';
import { clearStatus, stdout, printMessage } from './terminal.js';
import { VERSION } from './version.js';

type CommandRunner = (args: Arguments) => Promise<ExitStatus> | ExitStatus;

// The commands are imported statically for speed: esbuild wraps a lazily imported module and all its imports in
// functions, where V8 cannot treat tables and classes as constants.
const RUNNERS: Record<CommandName, CommandRunner> = {
  check,
  canonicalize,
  list,
  extract,
  'fetch-schemas': fetchRemoteSchemas,
  lsp,
};

void (process.argv[2] === WORKER_ARGUMENT ? runWorker() : main(process.argv.slice(2)));

async function main(args: string[]): Promise<void> {
  try {
    process.exitCode = await dispatch(args);
    stdout.flush();
  } catch (error) {
    process.exitCode = ExitStatus.CouldNotRun;
    const details = error instanceof Error ? error.stack! : String(error);
    const lines =
      error instanceof Failure ? error.lines : `This is a fault in xsdlens: ${details}`.split('\n');
    for (const line of lines) printMessage(`xsdlens: ${line}`);
  } finally {
    clearStatus();
  }
}

async function dispatch([first, ...rest]: string[]): Promise<ExitStatus> {
  if (first === undefined) throw usageFailure(undefined, 'Name a command, such as "xsdlens check"');
  if (first === '--version' || first === '-V' || first === '-v') return print(`${VERSION}\n`);
  if (first === '--help' || first === '-h' || first === 'help') {
    return print(isCommand(rest[0]) ? commandHelp(rest[0]) : generalHelp());
  }
  if (!isCommand(first)) {
    throw usageFailure(
      undefined,
      `"${first}" is not a command; the commands are ${Object.keys(COMMANDS).join(', ')}`,
    );
  }
  const args = parseArguments(first, rest);
  return args.flags.help ? print(commandHelp(first)) : RUNNERS[first](args);
}

function isCommand(word: string): word is CommandName {
  return Object.hasOwn(COMMANDS, word);
}

function print(text: string): ExitStatus {
  stdout.write(text);
  return ExitStatus.Clean;
}
