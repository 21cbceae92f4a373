export const enum ExitStatus {
  Clean,
  Errors,
  CouldNotRun,
}

/** The command cannot go on. Each line of the message is shown to the user. */
export class Failure extends Error {
  constructor(readonly lines: readonly string[]) {
    super(lines.join('\n'));
  }
}
