import { PathSettingsFiles } from '../hosts/node/paths.js';
import { streamFindings, unreadableFinding } from '../project/check-file.js';
import type { StreamedDocument } from '../project/document.js';
import { ContentError } from '../project/encoded-file.js';
import type { Finding } from '../project/finding.js';
import { describeLeftOut } from '../project/folder-files.js';
import { OtherFormatError } from '../project/other-formats.js';
import { SETTINGS_FILE } from '../project/settings.js';
import type { Arguments } from './arguments.js';
import { Documents, type DocumentWork, type ReadingWork } from './documents.js';
import { ExitStatus, Failure } from './failure.js';
import { expandPaths } from './paths.js';
import { ProgressLine } from './progress.js';
import { headline } from './reporters/text.js';
import { printMessage } from './terminal.js';

/** One run of a command over its files. A file that fails does not stop the others. */
export class Run {
  status = ExitStatus.Clean;
  private readonly progress: ProgressLine;

  /** A bad setting stops the run before it starts, since it could make a rewrite do what was not meant. */
  static async of({ paths, flags }: Arguments): Promise<Run> {
    const settingsFiles = new PathSettingsFiles();
    const { files, leftOut, problems } = await expandPaths(paths, settingsFiles);
    const documents = new Documents(flags, files, settingsFiles);
    const faults = documents.problems([...files, ...leftOut]);
    const leftOutNote = describeLeftOut(leftOut, `"fileEndings" in ${SETTINGS_FILE}`);
    if (faults.length > 0) throw new Failure([...problems, ...faults]);
    if (files.length === 0) throw new Failure(leftOutNote ? [...problems, leftOutNote] : problems);
    const run = new Run(files, documents, leftOutNote);
    for (const problem of problems) run.reportFailure(problem);
    return run;
  }

  private constructor(
    readonly files: readonly string[],
    readonly documents: Documents,
    private leftOutNote: string | undefined,
  ) {
    this.progress = new ProgressLine(files.length);
  }

  showProgressOf(index: number): void {
    this.documents.onProgress = (fraction) => this.progress.update(index, this.files[index], fraction);
  }

  /** An archive stands for its XML parts. */
  forEachDocument(work: ReadingWork): Promise<void> {
    return this.forEachPath((path) =>
      this.documents.read(path, work, (name, error) => this.reportUnreadable(name, error)),
    );
  }

  /** For work that rewrites files. An archive is refused. */
  forEachFile(work: DocumentWork<void>): Promise<void> {
    return this.forEachPath((path) =>
      this.documents.use(path, work).catch((error: unknown) => this.reportUnreadable(path, error)),
    );
  }

  /** For commands other than `check`: prints faults in markup and schemas, and the value errors that `matters` picks. */
  async reportFaults(document: StreamedDocument, matters: (finding: Finding) => boolean): Promise<number> {
    const { literalCount } = await streamFindings(document, {
      onFinding: (finding) => {
        if (finding.severity === 'info') return;
        if (finding.type !== undefined && (finding.severity !== 'error' || !matters(finding))) return;
        printMessage(headline(finding));
        if (finding.severity === 'error') this.raiseStatus(ExitStatus.Errors);
      },
    });
    return literalCount;
  }

  /** A line on the files in folders that were left out. It is given only once. */
  takeLeftOutNote(): string | undefined {
    const { leftOutNote } = this;
    this.leftOutNote = undefined;
    return leftOutNote;
  }

  /** Prints what could not be done. The run goes on, but ends with status 2. */
  reportFailure(message: string): void {
    printMessage(`xsdlens: ${message}`);
    this.raiseStatus(ExitStatus.CouldNotRun);
  }

  raiseStatus(status: ExitStatus): void {
    if (status > this.status) this.status = status;
  }

  private async forEachPath(work: (path: string) => Promise<void>): Promise<void> {
    for (const [index, path] of this.files.entries()) {
      this.showProgressOf(index);
      await work(path);
    }
    const leftOutNote = this.takeLeftOutNote();
    if (leftOutNote) printMessage(leftOutNote);
  }

  private reportUnreadable(name: string, error: unknown): void {
    printMessage(headline(unreadableFinding(name, error)));
    this.raiseStatus(statusOfUnreadable(error));
  }
}

/** A file with the wrong content has an error; one that cannot be opened has not been judged at all. */
export function statusOfUnreadable(error: unknown): ExitStatus {
  if (error instanceof OtherFormatError) return ExitStatus.Clean;
  return error instanceof ContentError ? ExitStatus.Errors : ExitStatus.CouldNotRun;
}
