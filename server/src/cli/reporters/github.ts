import { sep } from 'node:path';
import type { Severity } from '../../../../shared/src/problem.js';
import { remembered } from '../../../../shared/src/remembered.js';
import { printable } from '../terminal.js';
import { LINES, type Reporter, ReportWriter } from './reporter.js';

const WORKFLOW_COMMANDS: Record<Severity, string> = {
  error: 'error',
  warning: 'warning',
  info: 'notice',
  hint: 'notice',
};

const pathOf = remembered((file: string) => escapeProperty(file.replaceAll(sep, '/').replace(/^\.\//, '')));

/** Workflow commands, which GitHub Actions shows as annotations. */
export const githubReporter: Reporter = {
  start: (output) => new ReportWriter(LINES, output),
  showsFixes: false,
  entry({ file, line, column, endLine, endColumn, severity, code, message }) {
    // GitHub takes columns only for a range on one line.
    const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
    const properties = `file=${pathOf(file)},line=${line},endLine=${endLine}${columns},title=xsdlens (${code})`;
    return `::${WORKFLOW_COMMANDS[severity]} ${properties}::${escapeData(message)}\n`;
  },
};

function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}
