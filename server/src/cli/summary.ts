import { counted } from '../../../shared/src/words.js';
import { CODES_PAGE } from '../hosts/node/code-links.js';
import type { Totals } from './totals.js';

interface RunFacts {
  readonly fileCount: number;
  /** With `--fix`. */
  readonly fixed: number | undefined;
  readonly namesSchema: boolean;
  /** Lines on the files and the findings that were left out. */
  readonly omissions: readonly string[];
}

/** The lines that end a check. They say what was found, and also what was not looked at. */
export function summary(total: Totals, { fileCount, fixed, namesSchema, omissions }: RunFacts): string[] {
  const isSchemaUnused = namesSchema && total.filesWithSchema + total.error === 0;
  const lines: (string | false)[] = [
    total.error + total.warning > 0 && `The codes are explained in ${CODES_PAGE}`,
    ...schemaNotes(total),
    isSchemaUnused && 'No element of these files is declared by a schema that --schema names',
    ...omissions,
    fixed !== undefined && `Fixed ${counted(fixed, 'literal')}`,
    `Checked ${counted(total.literals, 'literal')} in ${counted(fileCount, 'file')}: ${findingsIn(total)}`,
    ...(fixed === undefined ? fixNotes(total) : []),
    total.inferred > 0 &&
      `Types were inferred for ${counted(total.inferred, 'other literal')}, which can get only warnings: "xsdlens list --write-rules" makes them rules`,
    total.error === 0 && scopeNote(total, namesSchema),
  ];
  return lines.filter((line) => line !== false);
}

function findingsIn({ error, warning, info, hint }: Totals): string {
  const others = Object.entries({ warning, note: info, hint }).filter(([, count]) => count > 0);
  return [counted(error, 'error'), ...others.map(([noun, count]) => counted(count, noun))].join(', ');
}

function fixNotes({ fixable, fixableIfForced, brief }: Totals): (string | false)[] {
  const literals = (count: number) => `${brief > 0 ? 'at least ' : ''}${counted(count, 'literal')}`;
  return [
    fixable > 0 && `--fix can repair ${literals(fixable)}`,
    fixableIfForced > 0 &&
      `Repairing ${literals(fixableIfForced)} would break a signature, so it takes --force`,
    brief > 0 && `Repairs were not looked for in ${counted(brief, 'finding')}`,
  ];
}

function schemaNotes({ filesWithUnusedHint, unusedHints, schemaFaults, unusedSchemas }: Totals): string[] {
  const lines = [
    ...schemaFaults.map((fault) => `A schema has faults, so less was checked: ${fault}`),
    ...unusedSchemas.map(
      (path) => `${path} matches a document beside it, but was not used: name it with --schema`,
    ),
  ];
  if (filesWithUnusedHint === 0) return lines;
  const remedy = unusedHints.some((hint) => /^https?:/i.test(hint))
    ? '"xsdlens fetch-schemas" downloads remote schemas'
    : '--schema or --catalog can say where a schema is';
  const names = filesWithUnusedHint === 1 ? 'names a schema that is' : 'name schemas that are';
  return [
    ...lines,
    `${counted(filesWithUnusedHint, 'file')} ${names} not at hand (${unusedHints.join(', ')}): ${remedy}`,
  ];
}

/** "0 errors" is easily read as "valid". */
function scopeNote({ literals, inferred }: Totals, namesSchema: boolean): string {
  return literals + inferred === 0
    ? `No value had a known type${namesSchema ? '' : ': name a schema with --schema, or give types in .xsdlens.json'}`
    : 'Only values of a known type were checked, and not structure, totals or business rules';
}
