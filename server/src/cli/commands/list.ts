import { counted } from '../../../../shared/src/words.js';
import { trimXmlSpace } from '../../../../shared/src/text/characters.js';
import { type Literal, typedLiterals } from '../../analysis/index.js';
import type { Span, StreamedDocument } from '../../project/document.js';
import type { TypeSource } from '../../typing/typing.js';
import { formatCount } from '../../xml/limits.js';
import type { Arguments } from '../arguments.js';
import type { ExitStatus } from '../failure.js';
import { truncated } from '../reporters/excerpts.js';
import { JSON_ARRAY, LINES, ReportWriter } from '../reporters/reporter.js';
import { Run } from '../run.js';
import { printable, printableJson, stdout, printMessage } from '../terminal.js';
import { writeInferredRules } from '../write-rules.js';

interface ListEntry extends Span {
  readonly file: string;
  readonly name: string;
  readonly type: string;
  readonly source: TypeSource['kind'];
  readonly sourceName: string;
  readonly valid: boolean;
  readonly value: string;
}

const VALUE_LENGTH = 80;
const HEAD_LENGTH = 1024;

export async function list(args: Arguments): Promise<ExitStatus> {
  const run = await Run.of(args);
  if (args.flags['write-rules']) return writeInferredRules(run);
  const asJson = args.flags.format?.at(-1) === 'json';
  const report = new ReportWriter(asJson ? JSON_ARRAY : LINES, stdout);
  let literalCount = 0;
  let inferredCount = 0;
  await run.forEachDocument(async (document) => {
    await run.reportFaults(document, () => false);
    await document.run(typedLiterals(document.typed), ({ literals }) => {
      literalCount += literals.length;
      for (const literal of literals) {
        if (literal.isInferred) inferredCount++;
        const entry = entryFor(document, literal);
        report.add(asJson ? printableJson(entry) : `${printable(lineFor(entry))}\n`);
      }
    });
  });
  report.close();
  const inferred = inferredCount > 0 ? `, of which ${formatCount(inferredCount)} by inference` : '';
  printMessage(
    `Listed ${counted(literalCount, 'literal')} in ${counted(run.files.length, 'file')}${inferred}`,
  );
  return run.status;
}

function entryFor(document: StreamedDocument, literal: Literal): ListEntry {
  const { type, source } = literal.binding!;
  return {
    file: document.text.name,
    ...document.spanOf(literal.start, literal.end),
    name: literal.name,
    type: type.name,
    source: source.kind,
    sourceName: source.name,
    valid: literal.problem === undefined,
    value: truncated(trimXmlSpace(literal.head(HEAD_LENGTH)), VALUE_LENGTH),
  };
}

function lineFor({ file, line, column, name, type, source, sourceName, valid, value }: ListEntry): string {
  const shown = value.replace(/[ \t\r\n]+/g, ' ');
  return `${file}:${line}:${column}: ${name} ${type} (${source}: ${sourceName}) ${valid ? '' : 'invalid '}"${shown}"`;
}
