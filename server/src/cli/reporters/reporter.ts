import type { Severity } from '../../../../shared/src/problem.js';
import type { Finding } from '../../project/finding.js';
import { printableJson } from '../terminal.js';
import type { Excerpt } from './excerpts.js';

/** The text around and between the entries of a report, which is written as it is made. */
interface ReportFrame {
  readonly opening: string;
  readonly beforeFirst: string;
  readonly between: string;
  readonly afterLast: string;
  readonly closing: string;
}

export interface Output {
  write(text: string): void;
}

/** Takes the entries of one run. */
export interface Report {
  readonly add: (entry: string, severity: Severity) => void;
  /** Gives a line on what the report has left out, if anything. */
  close(): string | undefined;
}

/** Keeps no state, so that entries can be made in any thread. */
export interface Reporter {
  start(output: Output): Report;
  readonly showsFixes: boolean;
  entry(finding: Finding, excerpt: () => Excerpt | undefined): string;
  readonly brief?: BriefForm;
}

/** The one-line form, without fixes, that a document's findings take after the first `after` of them. */
interface BriefForm {
  readonly after: number;
  notice(file: string): string;
  entry(finding: Finding): string;
}

export const LINES: ReportFrame = { opening: '', beforeFirst: '', between: '', afterLast: '', closing: '' };

export const JSON_ARRAY: ReportFrame = {
  opening: '[',
  beforeFirst: '\n  ',
  between: ',\n  ',
  afterLast: '\n',
  closing: ']\n',
};

export const jsonReporter: Reporter = {
  start: (output) => new ReportWriter(JSON_ARRAY, output),
  showsFixes: true,
  entry: (finding) => printableJson(finding),
};

export class ReportWriter {
  private isEmpty = true;

  constructor(
    private readonly frame: ReportFrame,
    private readonly output: Output,
  ) {
    output.write(frame.opening);
  }

  add(entry: string): void {
    this.output.write((this.isEmpty ? this.frame.beforeFirst : this.frame.between) + entry);
    this.isEmpty = false;
  }

  close(): undefined {
    this.output.write((this.isEmpty ? '' : this.frame.afterLast) + this.frame.closing);
  }
}
