import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DEFAULT_SEVERITY, type ProblemCode, type Severity } from '../../../../shared/src/problem.js';
import { remembered } from '../../../../shared/src/remembered.js';
import { counted, listedWithAnd } from '../../../../shared/src/words.js';
import { PART_MARK, splitPartName } from '../../project/archives.js';
import type { Finding } from '../../project/finding.js';
import { formatCount } from '../../xml/limits.js';
import { printable, printableJson } from '../terminal.js';
import { VERSION } from '../version.js';
import { DESCRIPTIONS } from './descriptions.js';
import { JSON_ARRAY, type Output, type Report, type Reporter, ReportWriter } from './reporter.js';

const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note', hint: 'note' };

/** GitHub's code scanning refuses a whole log whose run has more results. */
const MAX_RESULTS = 25_000;

/** SARIF 2.1.0. */
export const sarifReporter: Reporter = {
  start: (output) => new SarifLog(output),
  showsFixes: false,
  entry: (finding) => printableJson(result(finding)),
};

/** Holds the most severe results until the run has ended. */
class SarifLog implements Report {
  /** From the most severe to the least. */
  private readonly kept: Record<Severity, string[]> = { error: [], warning: [], info: [], hint: [] };
  private readonly dropped: Record<Severity, number> = { error: 0, warning: 0, info: 0, hint: 0 };
  private readonly severities = Object.keys(this.kept) as Severity[];
  private count = 0;

  constructor(private readonly output: Output) {}

  add(entry: string, severity: Severity): void {
    this.kept[severity].push(entry);
    if (++this.count <= MAX_RESULTS) return;
    const least = this.severities.findLast((each) => this.kept[each].length > 0)!;
    this.kept[least].pop();
    this.dropped[least]++;
  }

  close(): string | undefined {
    const omission = this.count > MAX_RESULTS ? this.describeDropped() : undefined;
    const log = emptyLog(omission);
    const results = log.lastIndexOf('[]') + 1;
    const frame = { ...JSON_ARRAY, opening: log.slice(0, results), closing: `${log.slice(results)}\n` };
    const writer = new ReportWriter(frame, this.output);
    for (const entry of Object.values(this.kept).flat()) writer.add(entry);
    writer.close();
    return omission;
  }

  private describeDropped(): string {
    const counts = this.severities
      .filter((severity) => this.dropped[severity] > 0)
      .map((severity) => counted(this.dropped[severity], severity === 'info' ? 'note' : severity));
    const limit = `The SARIF log keeps the ${formatCount(MAX_RESULTS)} most severe results, which is GitHub's limit`;
    return `${limit}, and leaves out ${listedWithAnd(counts)}: --format json has them all`;
  }
}

/** Its one run ends with the array of results. */
function emptyLog(omission: string | undefined): string {
  const rules = Object.entries(DEFAULT_SEVERITY).map(([id, severity]) => ({
    id,
    ...describe(id as ProblemCode),
    defaultConfiguration: { level: LEVELS[severity] },
  }));
  const toolExecutionNotifications = [{ level: 'warning', message: { text: omission } }];
  return JSON.stringify({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'xsdlens', version: VERSION, rules } },
        invocations: omission && [{ executionSuccessful: true, toolExecutionNotifications }],
        columnKind: 'utf16CodeUnits',
        results: [],
      },
    ],
  });
}

function describe(code: ProblemCode): object {
  const [meaning, advice] = DESCRIPTIONS[code];
  return {
    shortDescription: { text: `${meaning}.` },
    fullDescription: { text: `${meaning}. ${advice}` },
    help: { text: advice },
  };
}

function result({ file, line, column, endLine, endColumn, severity, code, message }: Finding): object {
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return {
    ruleId: code,
    level: LEVELS[severity],
    message: { text: sarifText(message) },
    locations: [{ physicalLocation: { artifactLocation: { uri: artifactUri(file) }, region } }],
  };
}

/** In a SARIF message, `[text](target)` is a link and `{0}` is a placeholder. */
function sarifText(message: string): string {
  const text = printable(message).replace(/[{}]/g, '$&$&');
  return text.includes('](') ? text.replace(/[[\]\\]/g, '\\$&') : text;
}

const artifactUri = remembered((file: string) => {
  const [path, part] = splitPartName(file);
  if (part === undefined) return fileUri(path);
  const steps = part.split('/');
  // As a step of its own, `..` would lead out of the archive, even with its dots escaped.
  const slash = steps.includes('..') ? '%2F' : '/';
  return fileUri(path) + PART_MARK + steps.map(encodeURIComponent).join(slash);
});

/** Relative to the current folder where it can be, as code scanning services match paths in the repository. */
function fileUri(file: string): string {
  const path = relative('', file);
  const segments = path.split(sep);
  if (isAbsolute(path) || segments[0] === '..') return pathToFileURL(file).href;
  return segments.map(encodeURIComponent).join('/');
}
