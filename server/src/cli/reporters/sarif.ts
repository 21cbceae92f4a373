import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DEFAULT_SEVERITY, type ProblemCode, type Severity } from '../../../../shared/src/problem.js';
import { remembered } from '../../../../shared/src/remembered.js';
import { codeLink } from '../../hosts/node/code-links.js';
import type { Finding } from '../../project/finding.js';
import { printable, printableJson } from '../terminal.js';
import { VERSION } from '../version.js';
import { DESCRIPTIONS } from './descriptions.js';
import { JSON_ARRAY, type Reporter } from './reporter.js';

const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note', hint: 'note' };

/** SARIF 2.1.0. Its one run ends with the results, so that they can be written as they are found. */
export function sarifReporter(): Reporter {
  const rules = Object.entries(DEFAULT_SEVERITY).map(([id, severity]) => ({
    id,
    ...describe(id as ProblemCode),
    helpUri: codeLink(id as ProblemCode),
    defaultConfiguration: { level: LEVELS[severity] },
  }));
  const emptyLog = JSON.stringify({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'xsdlens', version: VERSION, rules } },
        columnKind: 'utf16CodeUnits',
        results: [],
      },
    ],
  });
  const results = emptyLog.lastIndexOf('[]') + 1;
  return {
    frame: { ...JSON_ARRAY, opening: emptyLog.slice(0, results), closing: `${emptyLog.slice(results)}\n` },
    showsFixes: false,
    entry: (finding) => printableJson(result(finding)),
  };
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

/** Relative to the current folder where it can be, as code scanning services match paths in the repository. */
const artifactUri = remembered((file: string) => {
  const path = relative('', file);
  const segments = path.split(sep);
  if (isAbsolute(path) || segments[0] === '..') return pathToFileURL(file).href;
  return segments.map(encodeURIComponent).join('/');
});
