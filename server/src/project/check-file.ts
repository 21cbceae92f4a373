import type { Problem } from '../../../shared/src/problem.js';
import { checkDocument, fixesOf, type SourceFinding } from '../analysis/index.js';
import type { StreamedDocument } from './document.js';
import { ContentError } from './encoded-file.js';
import { fileErrorMessage } from './file-errors.js';
import type { Finding, Fix } from './finding.js';
import { OtherFormatError } from './other-formats.js';

/** Where a finding is in the source, and what its public form leaves out. */
type FindingSource = Pick<SourceFinding, 'start' | 'end' | 'unusedHint'>;

export interface FindingOptions {
  /** Findings of the severity `hint` are wanted too. */
  readonly hints?: boolean;
  /** Findings come with their fixes, which are slow to work out. A getter may turn this off during a check. */
  readonly fixes?: boolean;
  readonly onFinding: (finding: Finding, source: FindingSource) => void;
}

export interface CheckSummary {
  /** How many typed literals were checked. */
  readonly literalCount: number;
  /** How many others had an inferred type. */
  readonly inferredCount: number;
}

const NO_LITERAL = { type: undefined, declaration: undefined, literal: undefined };

export async function streamFindings(
  document: StreamedDocument,
  options: FindingOptions,
): Promise<CheckSummary> {
  const { hints = false, onFinding } = options;
  const report = (source: SourceFinding) => onFinding(toFinding(document, source, options.fixes), source);
  for (const problem of problemsBeforeScan(document)) {
    const severity = document.typed.severityOf(problem.code);
    if (severity && (hints || severity !== 'hint')) {
      report({ ...problem, ...NO_LITERAL, severity });
    }
  }
  const summary = { literalCount: 0, inferredCount: 0 };
  await document.run(checkDocument(document.typed, { hints }), (chunk) => {
    summary.literalCount += chunk.literalCount;
    summary.inferredCount += chunk.inferredCount;
    chunk.findings.forEach(report);
  });
  return summary;
}

/** No setting turns this off, so that such a file never passes as clean. Any other error is thrown again. */
export function unreadableFinding(file: string, error: unknown): Finding {
  const code = error instanceof ContentError ? error.problem.code : 'xml-unreadable';
  const severity = error instanceof OtherFormatError ? 'info' : 'error';
  const message = fileErrorMessage(error);
  return { file, line: 1, column: 1, endLine: 1, endColumn: 1, severity, code, message, fixes: [] };
}

/** A fix holds the literal's whole new value, so a longer literal gets none. */
const LONGEST_LITERAL_WITH_FIXES = 1 << 20;

function problemsBeforeScan({ text, typed }: StreamedDocument): Problem[] {
  const ruleProblems = typed.ruleProblems.map((message): Problem => ({
    code: 'schema-problem',
    message,
    start: 0,
    end: 0,
  }));
  return text.problem ? [...ruleProblems, text.problem] : ruleProblems;
}

function toFinding(document: StreamedDocument, source: SourceFinding, withFixes = false): Finding {
  const { severity, code, type, related } = source;
  const { line, column, endLine, endColumn } = document.spanOf(source.start, source.end);
  const file = document.text.name;
  const other = related && document.spanOf(related.start, related.start);
  const message = other
    ? `${source.message} (see line ${other.line}, column ${other.column})`
    : source.message;
  const fixes = withFixes ? fixesFor(document, source) : [];
  return type === undefined
    ? { file, line, column, endLine, endColumn, severity, code, message, fixes }
    : { file, line, column, endLine, endColumn, severity, code, message, type, fixes };
}

function fixesFor({ typed }: StreamedDocument, { code, literal }: SourceFinding): Fix[] {
  if (!literal || literal.end - literal.start > LONGEST_LITERAL_WITH_FIXES) return [];
  const fixes = fixesOf(typed, literal, () => typed.isSigned);
  return fixes.filter((fix) => fix.code === code).map(({ title, text, safe }) => ({ title, text, safe }));
}
