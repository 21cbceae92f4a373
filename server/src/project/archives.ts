import type { StoredFile } from './host.js';
import { endingsOf, hasEnding, XML_ENDINGS } from './xml-files.js';

/** Joins an archive's name and a part's: `book.xlsx!/xl/worksheets/sheet1.xml`. */
export const PART_MARK = '!/';

export const ARCHIVE_ENDINGS = endingsOf(
  'zip docx docm dotx xlsx xlsm xltx pptx pptm odt ods odp kmz epub mxl gz svgz',
);
const PART_ENDINGS = [...XML_ENDINGS, '.rels', '.xhtml', '.smil'];

/** Only a file that was named is taken for an archive: a folder check finds none of these endings. */
export function isArchiveName(name: string): boolean {
  return hasEnding(name, ARCHIVE_ENDINGS);
}

export function isXmlPartName(path: string): boolean {
  return hasEnding(path.slice(path.lastIndexOf('/') + 1), PART_ENDINGS);
}

/** A part's name comes from the archive, so it is never made into a path on disk. */
export function partOf(archive: StoredFile, path: string, open: StoredFile['open']): StoredFile {
  // Dots alone would let a URL climb out of the archive.
  const steps = path.split('/').map((step) => encodeURIComponent(step.replace(/^\.\.?$|\p{Cs}/gu, '_')));
  return { name: archive.name + PART_MARK + path, url: archive.url + PART_MARK + steps.join('/'), open };
}
