// Large documents in real formats, and in one that nothing knows. They are mostly tags and indentation.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seeded, writeParts } from './documents.js';

/** A document of the conformance corpus, and the element in it that is repeated. Paths are in the corpus. */
interface RealFormat {
  readonly name: string;
  readonly document: string;
  readonly entry: string;
  readonly schema: string;
}

export const FORMATS: readonly RealFormat[] = [
  {
    name: 'bank statement',
    document: 'iso20022/docs/genkgo-camt053-v8.xml',
    entry: 'Ntry',
    schema: 'iso20022/schemas/camt.053.001.08.xsd',
  },
  {
    name: 'invoice',
    document: 'ubl/docs/en16931-example5.xml',
    entry: 'cac:InvoiceLine',
    schema: 'ubl/schemas/maindoc/UBL-Invoice-2.1.xsd',
  },
  {
    name: 'GPS track',
    document: 'gpx/docs/runkeeper.gpx',
    entry: 'wpt',
    schema: 'gpx/schemas/corpus-all.xsd',
  },
];

/** Writes the document with its first entry repeated to about `size` bytes, and gives its path. */
export function writeFormat(folder: string, corpus: string, format: RealFormat, size: number): string {
  const text = readFileSync(join(corpus, format.document), 'utf8');
  const match = new RegExp(`\\s*<${format.entry}[ >][^]*?</${format.entry}>`).exec(text)!;
  const path = join(folder, `${format.name.replace(' ', '-')}.xml`);
  return writeParts(path, size, [text.slice(0, match.index), () => match[0], text.slice(match.index)]);
}

/** Writes cells of numbers, shared strings and formulas, as Excel does. */
export function writeWorksheet(folder: string, size: number): string {
  const random = seeded(7);
  const cell = (name: string) =>
    [
      `<c r="${name}" s="${random(9)}"><v>${random(1e6) / 100}</v></c>`,
      `<c r="${name}" t="s"><v>${random(5000)}</v></c>`,
      `<c r="${name}"><f>SUM(A1:A9)</f><v>${random(1e5)}</v></c>`,
    ][name.charCodeAt(0) % 3];
  const row = (order: number) =>
    `<row r="${order + 1}" spans="1:8">${[...'ABCDEFGH'].map((column) => cell(column + (order + 1))).join('')}</row>`;
  const head = '<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>';
  return writeParts(join(folder, 'worksheet.xml'), size, [head, row, '</sheetData></worksheet>']);
}
