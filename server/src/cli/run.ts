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
import { tell } from './terminal.js';

/** One command's way through its files. A file that fails does not stop the others. */
export class Run {
  status = ExitStatus.Clean;
  private readonly progress: ProgressLine;

  /** Nothing is done under a bad setting, which could make a rewrite do what was not meant. */
  static async of({ paths, flags }: Arguments): Promise<Run> {
    const settingsFiles = new PathSettingsFiles();
    const { files, leftOut, problems } = await expandPaths(paths, settingsFiles);
    const documents = new Documents(flags, files, settingsFiles);
    const faults = documents.problems([...files, ...leftOut]);
    const omission = describeLeftOut(leftOut, `"fileEndings" in ${SETTINGS_FILE}`);
    if (faults.length > 0) throw new Failure([...problems, ...faults]);
    if (files.length === 0) throw new Failure(omission ? [...problems, omission] : problems);
    const run = new Run(files, documents, omission);
    for (const problem of problems) run.complain(problem);
    return run;
  }

  private constructor(
    readonly files: readonly string[],
    readonly documents: Documents,
    private omission: string | undefined,
  ) {
    this.progress = new ProgressLine(files.length);
  }

  /** Says which file the progress that follows is about. */
  turnTo(index: number): void {
    this.documents.onProgress = (fraction) => this.progress.update(index, this.files[index], fraction);
  }

  /** An archive stands for its XML parts. */
  forEachDocument(work: ReadingWork): Promise<void> {
    return this.forEachPath((path) =>
      this.documents.read(path, work, (name, error) => this.tellUnreadable(name, error)),
    );
  }

  /** For work that rewrites, which an archive is refused. */
  forEachFile(work: DocumentWork<void>): Promise<void> {
    return this.forEachPath((path) =>
      this.documents.use(path, work).catch((error: unknown) => this.tellUnreadable(path, error)),
    );
  }

  /** For commands other than `check`: tells on standard error what keeps them from a part of the document. */
  async tellFaults(document: StreamedDocument, matters: (finding: Finding) => boolean): Promise<number> {
    const { literalCount } = await streamFindings(document, {
      onFinding: (finding) => {
        if (finding.severity === 'info') return;
        if (finding.type !== undefined && (finding.severity !== 'error' || !matters(finding))) return;
        tell(headline(finding));
        if (finding.severity === 'error') this.raise(ExitStatus.Errors);
      },
    });
    return literalCount;
  }

  /** A line on the files in folders that were left out. It is given only once. */
  takeOmission(): string | undefined {
    const { omission } = this;
    this.omission = undefined;
    return omission;
  }

  complain(message: string): void {
    tell(`xsdlens: ${message}`);
    this.raise(ExitStatus.CouldNotRun);
  }

  raise(status: ExitStatus): void {
    if (status > this.status) this.status = status;
  }

  private async forEachPath(work: (path: string) => Promise<void>): Promise<void> {
    for (const [index, path] of this.files.entries()) {
      this.turnTo(index);
      await work(path);
    }
    const omission = this.takeOmission();
    if (omission) tell(omission);
  }

  private tellUnreadable(name: string, error: unknown): void {
    tell(headline(unreadableFinding(name, error)));
    this.raise(statusOfUnreadable(error));
  }
}

/** A file with the wrong content has an error; one that cannot be opened has not been judged at all. */
export function statusOfUnreadable(error: unknown): ExitStatus {
  if (error instanceof OtherFormatError) return ExitStatus.Clean;
  return error instanceof ContentError ? ExitStatus.Errors : ExitStatus.CouldNotRun;
}
