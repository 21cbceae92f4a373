import { readFile, writeFile } from 'node:fs/promises';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { checkFile, type Finding } from '../../server/src/index.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { compare, isAlarm, readPins, summaryOf } from './pins.js';
import type { SuiteResult } from './suite.js';

interface Entry {
  path: string;
  schema: string | null;
  schemaValid: boolean | null;
  valueErrorLines: number[] | null;
  probes: { name: string; byteOffset: number; line: number }[];
}

type Check = (bytes: Buffer) => Promise<Finding[]>;

const PROBES_WITHOUT_SCHEMA = 0.95;

/** Counts what should hold, and keeps a line for each time that it does not. */
class Tally {
  total = 0;
  readonly misses: string[] = [];

  constructor(
    readonly title: string,
    readonly bar = 1,
  ) {}

  get passed(): boolean {
    return this.total > 0 && this.total - this.misses.length >= this.bar * this.total;
  }

  get lines(): string[] {
    const figure = `${this.title}: ${this.total - this.misses.length} of ${this.total}`;
    return [figure, ...this.misses.map((miss) => `  MISS ${miss}`)];
  }

  add(holds: boolean, miss: string): void {
    this.total++;
    if (!holds) this.misses.push(miss);
  }
}

/** Public documents, each checked with its schema and with none. */
export async function run(referenceDir: string): Promise<SuiteResult> {
  const corpus = join(referenceDir, 'corpus');
  const entries: Entry[] = JSON.parse(await readFile(join(corpus, 'manifest.json'), 'utf8'));
  const modes = ['with the schema', 'without a schema'].map((mode, index) => ({
    mode,
    usesSchema: index === 0,
    clean: new Tally(`Valid files with no error, ${mode}`),
    probes: new Tally(`Probes caught ${mode}`, index === 0 ? 1 : PROBES_WITHOUT_SCHEMA),
    alarms: [] as Finding[],
  }));
  const valueErrors = new Tally('Value errors found with the schema');
  // Away from the corpus, a document cannot find a schema by itself.
  const folder = temporaryFolder('corpus');
  for (const entry of entries) {
    const bytes = await readFile(join(corpus, entry.path));
    for (const { usesSchema, clean, probes, alarms } of modes) {
      if (usesSchema && !entry.schema) continue;
      const check = checker(
        join(folder, basename(entry.path)),
        usesSchema ? schemaOptions(corpus, entry) : {},
      );
      const findings = await check(bytes);
      const errors = findings.filter(isError);
      if (entry.schemaValid)
        clean.add(errors.length === 0, errors.map((error) => describe(entry, error)).join('; '));
      alarms.push(...findings.filter(isAlarm).map((finding) => ({ ...finding, file: entry.path })));
      for (const line of (usesSchema && entry.valueErrorLines) || []) {
        valueErrors.add(
          errors.some((error) => isReportedAt(error, line, bytes)),
          `${entry.path}:${line}`,
        );
      }
      for (const { name, byteOffset, line } of entry.probes) {
        const broken = Buffer.concat([
          bytes.subarray(0, byteOffset),
          Buffer.from('!'),
          bytes.subarray(byteOffset),
        ]);
        const isCaught = errorsOn(await check(broken), line) > errorsOn(findings, line);
        probes.add(isCaught, `${entry.path}:${line} ${name}`);
      }
    }
  }
  const tallies = [...modes.map(({ clean }) => clean), valueErrors, ...modes.map(({ probes }) => probes)];
  const pinned = modes.map(({ mode, usesSchema, alarms }) => {
    const { met, differences } = compare(alarms, readPins('corpus'), usesSchema ? 'schema' : 'plain');
    return {
      passed: differences.length === 0,
      lines: [
        `Errors and warnings in all files, ${mode}: ${alarms.length}`,
        ...[...summaryOf(met), ...differences].map((line) => `  ${line}`),
      ],
    };
  });
  const results = [...tallies, ...pinned];
  return {
    passed: results.every(({ passed }) => passed),
    lines: results.flatMap(({ lines }) => lines),
  };
}

function checker(path: string, options: Parameters<typeof checkFile>[1]): Check {
  return async (bytes) => {
    await writeFile(path, bytes);
    return checkFile(path, options);
  };
}

function schemaOptions(corpus: string, { path, schema }: Entry) {
  const catalog = join(corpus, path.split('/')[0], 'schemas', 'catalog.xml');
  return { schemas: [join(corpus, schema!)], catalogs: existsSync(catalog) ? [catalog] : [] };
}

function isError({ severity }: Finding): boolean {
  return severity === 'error';
}

function errorsOn(findings: Finding[], line: number): number {
  return findings.filter((finding) => isError(finding) && finding.line <= line && line <= finding.endLine)
    .length;
}

/** Xerces names the line on which the value's tag, or its end tag, closes. */
function isReportedAt(error: Finding, line: number, bytes: Buffer): boolean {
  const lines = bytes
    .toString()
    .split(/\r\n?|\n/)
    .slice(error.endLine - 1);
  lines[0] = lines[0].slice(error.endColumn - 1);
  const closingLine = error.endLine + lines.findIndex((text) => text.includes('>'));
  return error.line <= line && line <= closingLine;
}

function describe({ path }: Entry, { line, severity, code, message }: Finding): string {
  return `${path}:${line} ${severity} ${code}: ${message}`;
}
