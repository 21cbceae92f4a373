import { stringOfUnits } from '../../../../shared/src/text/units.js';
import type { TextSource } from '../../xml/text-source.js';

/** A stretch of the source for patterns to search, with one character for each unit, so that indexes are offsets. */
export function codesOf(source: TextSource, start: number, end: number): string {
  const { codes, length } = source.read(Math.max(0, start), Math.min(end, source.length));
  return stringOfUnits(codes.subarray(0, length));
}
