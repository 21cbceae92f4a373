import type { Severity } from '../../../../shared/src/problem.js';
import { remembered } from '../../../../shared/src/remembered.js';
import { counted } from '../../../../shared/src/words.js';
import type { Finding } from '../../project/finding.js';
import { printable } from '../terminal.js';
import { type Excerpt, truncated } from './excerpts.js';
import { LINES, type Reporter, ReportWriter } from './reporter.js';

const enum Style {
  Bold = '1',
  Dim = '2',
  Green = '32',
}

const SEVERITY_STYLES: Record<Severity, string> = {
  error: '1;31',
  warning: '1;33',
  info: '1;34',
  hint: '1;36',
};
const MAX_FINDINGS_IN_FULL = 1000;
const MAX_FIXES = 3;
const MAX_VALUE_LENGTH = 60;

type Paint = (style: string, text: string) => string;

const colored: Paint = (style, text) => `\x1b[${style}m${text}\x1b[0m`;
const plain: Paint = (_style, text) => text;

/** Formats `file:line:column: …`, which editors and terminals turn into a link. The parts that recur are cached. */
function headlineFormatter(paint: Paint, ending: string): (finding: Finding) => string {
  const [beforePlace, afterPlace] = paint(Style.Bold, '\0').split('\0');
  const opening = remembered((file: string) => `${beforePlace}${printable(file)}:`);
  const label = remembered(
    (severity: Severity) => `:${afterPlace} ${paint(SEVERITY_STYLES[severity], `${severity}:`)} `,
  );
  const closing = remembered((code: string) => ` ${paint(Style.Dim, `[${code}]`)}${ending}`);
  return ({ file, line, column, severity, code, message }) =>
    `${opening(file)}${line}:${column}${label(severity)}${printable(message)}${closing(code)}`;
}

export const headline = headlineFormatter(plain, '');

export function textReporter(hasColor: boolean): Reporter {
  const paint = hasColor ? colored : plain;
  const firstLine = headlineFormatter(paint, '\n');

  function source(finding: Finding, excerpt: Excerpt, margin: string): string {
    const [before, marked, after] = [excerpt.before, excerpt.marked, excerpt.after].map((part) =>
      printable(part.replaceAll('\t', ' ')),
    );
    const carets = paint(SEVERITY_STYLES[finding.severity], '^'.repeat(Math.max(1, width(marked))));
    const type = finding.type === undefined ? '' : ` ${paint(Style.Dim, printable(finding.type))}`;
    return (
      `${paint(Style.Dim, `  ${finding.line} |`)} ${before}${marked}${after}\n` +
      `${paint(Style.Dim, `${margin}|`)} ${' '.repeat(width(before))}${carets}${type}\n`
    );
  }

  return {
    start: (output) => new ReportWriter(LINES, output),
    showsFixes: true,
    entry(finding, readExcerpt) {
      const { line, code } = finding;
      let text = firstLine(finding);
      const margin = ' '.repeat(String(line).length + 3);
      const excerpt = readExcerpt();
      if (excerpt) text += source(finding, excerpt, margin);
      for (const { title, text: value, safe } of finding.fixes.slice(0, MAX_FIXES)) {
        const kind = paint(Style.Green, safe || code === 'non-canonical' ? 'fix:' : 'perhaps:');
        const shown = truncated(value, MAX_VALUE_LENGTH);
        const advice = title.includes(shown.slice(0, 20)) ? title : `${title}: ${shown}`;
        text += `${margin}${kind} ${printable(advice)}\n`;
      }
      return `${text}\n`;
    },
    brief: {
      after: MAX_FINDINGS_IN_FULL,
      notice: (file) =>
        `After ${counted(MAX_FINDINGS_IN_FULL, 'finding')} in ${printable(file)}, each further one takes one line; --format json has the repairs of all\n`,
      entry: firstLine,
    },
  };
}

/** How many cells a terminal gives the text: none for a combining mark, two for East Asian scripts and emoji. */
function width(text: string): number {
  if (/^[ -\u02ff\u2026]*$/.test(text)) return text.length;
  return text
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(WIDE, '..')
    .replace(/[\u{10000}-\u{10ffff}]/gu, '.').length;
}

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/gu;
