// A schema may have hundreds of files, which are read one after another. So their scanners share what they can.
import type { ScanHandler } from '../../xml/handler.js';
import { NameTable } from '../../xml/names.js';
import { Scanner } from '../../xml/scanner.js';
import { REUSED_LENGTH, StringSource } from '../../xml/text-source.js';

export const SCHEMA_NAMES = new NameTable();
const BUFFER = new Uint8Array(REUSED_LENGTH);

export function scannerOf<Data>(text: string, handler: ScanHandler<Data>): Scanner<Data> {
  return new Scanner(new StringSource(text, BUFFER), handler);
}
