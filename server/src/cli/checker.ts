import { streamFindings, unreadableFinding } from '../project/check-file.js';
import type { StreamedDocument } from '../project/document.js';
import type { Documents } from './documents.js';
import { ExitStatus } from './failure.js';
import { excerptAt } from './reporters/excerpts.js';
import { githubReporter } from './reporters/github.js';
import { jsonReporter, type Report, type Reporter } from './reporters/reporter.js';
import { sarifReporter } from './reporters/sarif.js';
import { textReporter } from './reporters/text.js';
import { statusOfUnreadable } from './run.js';
import { emptyTotals, type Totals } from './totals.js';

/** Plain data, so that another thread can make the same checker. */
export interface CheckerOptions {
  readonly format: string;
  readonly hasColor: boolean;
  readonly hints: boolean;
}

export interface FileResult {
  readonly totals: Totals;
  readonly status: ExitStatus;
}

/** Turns one file at a time into the entries of a report. */
export class Checker {
  readonly reporter: Reporter;

  constructor(
    private readonly documents: Documents,
    private readonly options: CheckerOptions,
  ) {
    this.reporter = reporterFor(options);
  }

  async check(path: string, emit: Report['add']): Promise<FileResult> {
    const totals = emptyTotals();
    let status = ExitStatus.Clean;
    await this.documents.read(
      path,
      (document) => this.checkDocument(document, totals, emit),
      (name, error) => {
        const finding = unreadableFinding(name, error);
        totals[finding.severity]++;
        emit(
          this.reporter.entry(finding, () => undefined),
          finding.severity,
        );
        status = Math.max(status, statusOfUnreadable(error));
      },
    );
    return { totals, status: Math.max(status, totals.error > 0 ? ExitStatus.Errors : ExitStatus.Clean) };
  }

  private async checkDocument(
    document: StreamedDocument,
    totals: Totals,
    emit: Report['add'],
  ): Promise<void> {
    const { reporter, options } = this;
    const { typed, text } = document;
    const source = text.newSource();
    let hasUnusedHint = false;
    let shown = 0;
    const briefForm = () => (reporter.brief && shown >= reporter.brief.after ? reporter.brief : undefined);
    const { literalCount, inferredCount } = await streamFindings(document, {
      hints: options.hints,
      get fixes() {
        return reporter.showsFixes && !briefForm();
      },
      onFinding: (finding, found) => {
        if (found.unusedHint !== undefined && finding.severity === 'info') {
          hasUnusedHint = true;
          totals.unusedHints.push(found.unusedHint);
          // The summary mentions these once. Only JSON lists each of them.
          if (options.format !== 'json') return;
        }
        totals[finding.severity]++;
        if (finding.fixes[0]?.safe) totals[typed.isSigned ? 'fixableIfForced' : 'fixable']++;
        const brief = briefForm();
        if (shown++ === brief?.after) emit(brief.notice(finding.file), 'info');
        if (brief) totals.brief++;
        emit(
          brief?.entry(finding) ?? reporter.entry(finding, () => excerptAt(source, found.start, found.end)),
          finding.severity,
        );
      },
    });
    if (hasUnusedHint) totals.filesWithUnusedHint++;
    if (typed.schemas.usedUrls().length > 0) totals.filesWithSchema++;
    totals.inferred += inferredCount;
    totals.literals += literalCount;
    const unusedSchema = this.documents.unusedSchemaBeside(document);
    if (unusedSchema) totals.unusedSchemas.push(unusedSchema);
    totals.schemaFaults.push(...typed.schemas.faultsOfSchemas());
  }
}

function reporterFor({ format, hasColor }: CheckerOptions): Reporter {
  if (format === 'json') return jsonReporter;
  if (format === 'github') return githubReporter;
  return format === 'sarif' ? sarifReporter : textReporter(hasColor);
}
