import type { StoredFile } from './host.js';
import { endingsOf, hasEnding, XML_ENDINGS } from './xml-files.js';

/** Joins an archive's name and a part's: `book.xlsx!/xl/worksheets/sheet1.xml`. */
export const PART_MARK = '!/';

export const ARCHIVE_ENDINGS = endingsOf(
  'zip docx docm dotx xlsx xlsm xltx pptx pptm odt ods odp kmz epub mxl gz svgz',
);
const PART_ENDINGS = [...XML_ENDINGS, '.rels', '.xhtml', '.smil'];

/** Archives are read only when the user names them: a folder check does not look for these endings. */
export function isArchiveName(name: string): boolean {
  return hasEnding(name, ARCHIVE_ENDINGS);
}

export function isXmlPartName(path: string): boolean {
  return hasEnding(path.slice(path.lastIndexOf('/') + 1), PART_ENDINGS);
}

/** The file on disk that a name stands for, and the part in it, if any. A folder's name may end in `!` too. */
export function splitPartName(name: string): [path: string, part?: string] {
  const pieces = name.split(PART_MARK);
  const partStart = pieces.slice(0, -1).findIndex(isArchiveName) + 1;
  if (partStart === 0) return [name];
  return [pieces.slice(0, partStart).join(PART_MARK), pieces.slice(partStart).join(PART_MARK)];
}

/** A part's name comes from the archive, so it is never made into a path on disk. */
export function partOf(archive: StoredFile, path: string, open: StoredFile['open']): StoredFile {
  // Dots alone would let a URL climb out of the archive.
  const steps = path.split('/').map((step) => encodeURIComponent(step.replace(/^\.\.?$|\p{Cs}/gu, '_')));
  return { name: archive.name + PART_MARK + path, url: archive.url + PART_MARK + steps.join('/'), open };
}
